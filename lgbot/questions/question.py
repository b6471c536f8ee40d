"""A question taken apart: the parts and brands that it names, its numbers, and its other words."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from catalogs.catalog import Catalog
from catalogs.naming.brands import brand_pattern
from catalogs.naming.mentions import Mention, find_mentions, models_meant, plain
from catalogs.parts import Part
from lgbot.care.machines import machine_in
from lgbot.questions import cues
from lgbot.questions.amounts import Amount, amounts_in
from lgbot.questions.numerals import in_digits
from lgbot.questions.spelling import respelled

PART = "§"
"""Stands for a part's name in a question's text, so that cues can say where it is."""
BRAND = "¤"
"""Stands for a brand that is named apart from any part."""
_MARK = re.compile(f"[{PART}{BRAND}]")
# These would otherwise be order codes: "SBI20FL 1200N" 1200 mm long, "MSA25A at 3000 N" with the
# options A and T, and "MSA25 SP" an MSA25S.
_NAME_THEN_FORCE_OR_CLASS = re.compile(
    r"([a-z]{2}\d{1,4}[a-z]{0,4}) "
    r"(?=(?:[\d.]{1,9} ?k?N|at [\d.]{1,9} ?[Nh]|(?<=\d )(?-i:[SU]P))(?![a-z]))",
    re.IGNORECASE,
)
_NEXT_TO_A_NAME = re.compile(r"(?:'s)?[\s\-_:的]*(?:品?牌的?)?\s*")

Span = tuple[int, int]


@dataclass(frozen=True)
class Subject:
    """A part that is asked about. `name` is what to put in a command."""

    name: str
    mention: Mention

    @property
    def part(self) -> Part | None:
        return self.mention.match.parts[0] if self.mention.match else None

    @property
    def makers(self) -> list[str]:
        return [part.vendor for part in self.mention.match.parts] if self.mention.match else []

    @property
    def is_on_sale(self) -> bool:
        if self.part is None:
            return not (self.mention.miss and self.mention.miss.foreign)
        return self.part.OFFERED and self.part.status == "current"

    def __str__(self) -> str:
        return self.name


@dataclass(frozen=True)
class Question:
    text: str
    marks: Sequence[Subject | str]
    """What each `PART` and `BRAND` in the text stands for."""
    machine: str | None = None

    @cached_property
    def subjects(self) -> list[Subject]:
        named = [mark for mark in self.marks if isinstance(mark, Subject)]
        meant = models_meant([subject.mention for subject in named])
        return [next(each for each in named if each.mention is mention) for mention in meant]

    @property
    def brands(self) -> list[str]:
        return [mark for mark in self.marks if isinstance(mark, str)]

    @cached_property
    def amounts(self) -> list[Amount]:
        return amounts_in(self.text)

    def says(self, key: str) -> bool:
        return cues.says(self.text, key)

    def has(self, *dimensions: str) -> bool:
        return any(amount.dimension in dimensions for amount in self.amounts)

    def labelled(self, *labels: str) -> bool:
        return any(amount.label in labels for amount in self.amounts)

    def only(self, spans: Iterable[Span]) -> "Question":
        """These stretches of the question, as a question."""
        pieces, marks = [], list[Subject | str]()
        for start, end in spans:
            pieces.append(self.text[start:end])
            before = len(_MARK.findall(self.text, 0, start))
            marks += self.marks[before : before + len(_MARK.findall(pieces[-1]))]
        return replace(self, text=", ".join(pieces), marks=marks)

    def about(self, subjects: Sequence[Subject]) -> "Question":
        """The same question, of these parts instead."""
        text = f"{PART} " * len(subjects) + ", " + self.text.replace(PART, "it")
        return replace(self, text=text, marks=[*subjects, *self.brands])

    def after(self, others: Sequence["Question"]) -> "Question":
        """The others and this one, as one question."""
        every = [*others, self]
        marks = [mark for each in every for mark in each.marks]
        return replace(self, text=" ; ".join(each.text for each in every), marks=marks)

    def __str__(self) -> str:
        marks = iter(self.marks)
        text = _MARK.sub(lambda _: str(next(marks)), self.text)
        return re.sub(r" *,[ ,]*(?!\d)", ", ", text).strip(" ,")


def take_apart(text: str, catalog: Catalog) -> Question:
    text = _NAME_THEN_FORCE_OR_CLASS.sub(r"\1, ", _MARK.sub(" ", plain(text)))
    brands = list(catalog.derived(brand_pattern).finditer(text))
    mentions = find_mentions(catalog, text)
    owners = {
        mention.start: brand
        for mention in mentions
        for brand in brands
        if brand.end() <= mention.start and _owns(text, brand, mention, catalog)
    }
    apart = [
        brand
        for brand in brands
        if brand not in owners.values()
        and not any(each.start < brand.end() and brand.start() < each.end for each in mentions)
    ]
    if apart:
        # A brand that is asked for is not the maker of the part that is asked about.
        for brand in apart:
            text = text[: brand.start()] + "," * len(brand[0]) + text[brand.end() :]
        mentions = find_mentions(catalog, text)
    marked: dict[Span, Subject | str] = {
        brand.span(): catalog.vendor_called(brand[0]) or brand[0] for brand in apart
    }
    for mention in mentions:
        owner = owners.get(mention.start)
        start = owner.start() if owner else mention.start
        marked[start, mention.end] = _subject(mention, owner, catalog)
    return _with_marks(text, marked)


def _with_marks(text: str, marked: dict[Span, Subject | str]) -> Question:
    pieces, position = [], 0
    for start, end in sorted(marked):
        pieces += [text[position:start], BRAND if isinstance(marked[start, end], str) else PART]
        position = end
    typed = " ".join(" ".join([*pieces, text[position:]]).replace("\n", " ; ").split())
    text = in_digits(respelled(typed))
    machine = machine_in(text) or (machine_in(typed) if typed != text else None)
    return Question(text, [marked[span] for span in sorted(marked)], machine)


def _owns(text: str, brand: re.Match[str], mention: Mention, catalog: Catalog) -> bool:
    """Whether the brand is named, just before this part, as its maker."""
    if not _NEXT_TO_A_NAME.fullmatch(text, brand.end(), mention.start):
        return False
    vendor = catalog.vendor_called(brand[0])
    makers = [part.vendor for part in mention.match.parts] if mention.match else [vendor]
    return vendor in makers


def _subject(mention: Mention, owner: re.Match[str] | None, catalog: Catalog) -> Subject:
    match = mention.match
    name = match.parts[0].model if match and not match.code else mention.typed
    vendor = catalog.vendor_called(owner[0]) if owner else None
    needed = vendor and (not match or len(catalog.named(match.parts[0].model)) > 1)
    return Subject(f"{vendor} {name}" if needed else name, mention)
