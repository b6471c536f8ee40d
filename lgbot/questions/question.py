"""A question taken apart: the parts and brands that it names, its numbers, and its other words."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from catalogs.brands import brand_pattern
from catalogs.catalog import Catalog
from catalogs.mentions import Mention, find_mentions, models_meant, plain
from catalogs.parts import Part
from lgbot.questions import cues
from lgbot.questions.amounts import Amount, amounts_in
from lgbot.questions.numerals import in_digits

PART = "§"
"""Stands for a part's name in a question's text, so that cues can say where it is."""
_NEXT_TO_A_NAME = re.compile(r"(?:'s)?[\s\-_:的]*(?:品?牌)?\s*")


@dataclass(frozen=True)
class Subject:
    """A part that is asked about. `name` is what to put in a command."""

    name: str
    mention: Mention

    @property
    def part(self) -> Part | None:
        return self.mention.match.parts[0] if self.mention.match else None


@dataclass(frozen=True)
class Question:
    text: str
    """With `PART` for each name, and no brands."""
    subjects: Sequence[Subject]
    brands: Sequence[str]
    """Those that are named apart from any part."""
    amounts: Sequence[Amount]

    def says(self, key: str) -> bool:
        return cues.says(self.text, key)

    def has(self, *dimensions: str) -> bool:
        return any(amount.dimension in dimensions for amount in self.amounts)

    def labelled(self, *labels: str) -> bool:
        return any(amount.label in labels for amount in self.amounts)


def take_apart(text: str, catalog: Catalog) -> Question:
    text = plain(text).replace(PART, " ")
    brands = list(catalog.derived(brand_pattern).finditer(text))
    mentions = find_mentions(catalog, text)
    owners = {
        mention.start: brand
        for mention in mentions
        for brand in brands
        if brand.end() <= mention.start and _owns(text, brand, mention, catalog)
    }
    apart = [brand for brand in brands if brand not in owners.values()]
    if apart:
        # A brand that is asked for is not the maker of the part that is asked about.
        for brand in apart:
            text = text[: brand.start()] + " " * len(brand[0]) + text[brand.end() :]
        mentions = find_mentions(catalog, text)
    subjects = [_subject(each, owners.get(each.start), catalog) for each in models_meant(mentions)]
    for mention in reversed(mentions):
        start = owners[mention.start].start() if mention.start in owners else mention.start
        text = f"{text[:start]} {PART} {text[mention.end :]}"
    text = in_digits(" ".join(text.split()))
    named = dict.fromkeys(filter(None, (catalog.vendor_called(brand[0]) for brand in apart)))
    return Question(text, subjects, list(named), amounts_in(text))


def _owns(text: str, brand: re.Match[str], mention: Mention, catalog: Catalog) -> bool:
    """Whether the brand is named as this part's maker: just before it, or in brackets after."""
    if not _NEXT_TO_A_NAME.fullmatch(text, brand.end(), mention.start):
        return False
    vendor = catalog.vendor_called(brand[0])
    makers = [part.vendor for part in mention.match.parts] if mention.match else [vendor]
    return vendor in makers


def _subject(mention: Mention, owner: re.Match[str] | None, catalog: Catalog) -> Subject:
    match = mention.match
    name = match.parts[0].model if match and not match.code else mention.typed
    if match and match.code and match.code.unread:
        name = match.parts[0].model
    vendor = catalog.vendor_called(owner[0]) if owner else None
    needed = vendor and (not match or len(catalog.named(match.parts[0].model)) > 1)
    return Subject(f"{vendor} {name}" if needed else name, mention)
