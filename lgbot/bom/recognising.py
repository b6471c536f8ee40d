"""What each row of a parts list is, and what we can offer for it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, lru_cache
from typing import Literal

from catalogs import names
from catalogs.equivalents import Equivalent, equivalents
from catalogs.fit import assess
from catalogs.mentions import Mention, find_mentions, models_meant
from catalogs.names import Match, NoMatch
from catalogs.parts import Part
from lgbot.bom.layout import Layout, read_quantity, text_at
from lgbot.bom.sheets import Cell, cell_text
from lgbot.context import Context
from lgbot.wording import names_in_any_language

Status = Literal["matched", "ambiguous", "unknown", "not-linear-motion"]
_LONGEST_CELL = 500
_MOST_CANDIDATES = 8


@dataclass(frozen=True)
class Line:
    """`remark` says why a row is doubtful, or what to know about its part."""

    text: str
    status: Status
    quantity: float | None = None
    length_mm: float | None = None
    model: str | None = None
    vendor: str | None = None
    part: Part | None = None
    match: Match | None = None
    candidates: Sequence[str] = ()
    remark: str = ""


@dataclass
class Recogniser:
    """Remembers what it has seen, since a long list repeats itself."""

    context: Context
    vendor: str | None
    _offers: dict[tuple[str, str], list[Equivalent]] = field(default_factory=dict)
    _suggestions: dict[str, Sequence[str]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self._mentions = lru_cache(20_000)(self._find)

    def names_a_part(self, text: str) -> bool:
        return bool(self._mentions(text, None))

    def line(self, row: list[Cell], layout: Layout) -> Line:
        brand = self.context.catalog.vendor_called(text_at(row, layout.brand))
        texts = [text for column in layout.names if (text := text_at(row, column))]
        found = [self._judge(text, seen) for text in texts if (seen := self._mentions(text, brand))]
        line = self._agreed(found) if found else self._unnamed(texts, row, layout)
        stated = text_at(row, layout.quantity)
        if not stated:
            return line
        quantity, words = read_quantity(stated, layout.decimal_mark), self.context.words
        doubt = words("bom.no-quantity", text=stated[:40]) if quantity is None else ""
        return replace(line, quantity=quantity, remark=words.sentences([line.remark, doubt]))

    def offers(self, part: Part) -> list[Equivalent]:
        """Each vendor's best. For the vendor of a part that is on sale, that is the part."""
        key = part.vendor, part.model
        if key not in self._offers:
            catalog = self.context.catalog
            best: dict[str, Equivalent] = {}
            for each in equivalents(catalog, part, self.vendor):
                best.setdefault(each.part.vendor, each)
            if part.OFFERED and part.status == "current" and self.vendor in (None, part.vendor):
                best.pop(part.vendor, None)
                best[part.vendor] = Equivalent(assess(catalog, part, part))
            self._offers[key] = list(best.values())
        return self._offers[key]

    def _find(self, text: str, brand: str | None) -> list[Mention]:
        return find_mentions(self.context.catalog, text[:_LONGEST_CELL], brand)

    def _judge(self, text: str, mentions: list[Mention]) -> Line:
        words = self.context.words
        first, *others = meant = models_meant(mentions)
        length_mm = next((each.length_mm for each in (first, *mentions) if each.length_mm), None)
        line = Line(text, "ambiguous", first.quantity, length_mm)
        if others:
            each_name = [each.typed for each in meant]
            remark = words("bom.several", names=each_name)
            return Line(text, "ambiguous", candidates=each_name, remark=remark)
        if first.miss:
            return self._missed(line, first.miss)
        assert first.match
        part = names.choose(self.context.catalog, first.match.parts, first.match.parts[0].MOUNTING)
        if _has_word(text, "made-for") and part.family not in ("support-unit", "shaft-support"):
            remark = words("bom.made-for", model=part.model)
            return replace(line, candidates=[part.model], remark=remark)
        return replace(
            line,
            status="matched",
            model=part.model,
            vendor=part.vendor,
            part=part,
            match=first.match,
            remark=words.sentences(self._remarks(first.match, part)),
        )

    def _remarks(self, match: Match, part: Part) -> Iterator[str]:
        words = self.context.words
        if part.status != "current":
            yield words(f"parts.{part.status}", model=part.model)
        if match.code and match.code.unread:
            yield words("bom.unread", text=match.code.unread)
        if not part.OFFERED:
            yield words("bom.other-brand")
        if not self.offers(part):
            yield words("bom.no-equivalent")

    def _missed(self, line: Line, miss: NoMatch) -> Line:
        words = self.context.words
        if miss.foreign:
            brand, model = " / ".join(miss.foreign.brands), miss.foreign.model
            remark = words("bom.name-only", brand=brand, model=model)
            known = replace(line, vendor=brand, candidates=miss.fitting, remark=remark)
            return replace(known, status="unknown", model=model) if miss.complete else known
        if miss.typed not in self._suggestions:
            self._suggestions[miss.typed] = miss.suggestions(self.context.catalog)
        found = self._suggestions[miss.typed]
        remark = words(f"bom.misses.{miss.reason}", name=miss.name)
        if found:
            listed = [*found[:_MOST_CANDIDATES], *["…"][: len(found) > _MOST_CANDIDATES]]
            remark = words.sentences([remark, words("bom.candidates", models=listed)])
        status: Status = "ambiguous" if miss.reason in ("ambiguous", "rail") else "unknown"
        return replace(line, status=status, candidates=found, remark=remark)

    def _agreed(self, lines: list[Line]) -> Line:
        """The likeliest column's part, unless another column names a different one."""
        matched = [line for line in lines if line.status == "matched"]
        first = lines[0]
        if not matched or (first.status != "matched" and matched[0].model not in first.candidates):
            return first
        models = list(dict.fromkeys(line.model or "" for line in matched))
        if len(models) == 1 and (first.status != "unknown"):
            return replace(matched[0], length_mm=matched[0].length_mm or first.length_mm)
        remark = self.context.words("bom.several", names=[line.text for line in lines])
        return Line(first.text, "ambiguous", candidates=models, remark=remark)

    def _unnamed(self, texts: list[str], row: list[Cell], layout: Layout) -> Line:
        """A part in the notes counts only for a row that is plainly about one of our kinds."""
        words = self.context.words
        text = texts[0] if texts else " ".join(filter(None, map(cell_text, row)))
        if not any(_has_word(each, "linear") for each in texts):
            return Line(text, "not-linear-motion")
        notes = [text_at(row, column) for column in layout.notes]
        noted = [each.typed for note in notes for each in self._mentions(note, None)]
        if noted:
            return Line(text, "ambiguous", candidates=noted, remark=words("bom.noted", names=noted))
        return Line(text, "unknown", remark=words("bom.no-model"))


def _has_word(text: str, vocabulary: str) -> bool:
    return bool(_vocabulary(vocabulary).search(text[:_LONGEST_CELL]))


@cache
def _vocabulary(name: str) -> re.Pattern[str]:
    terms = (term.replace(" ", r"[\s_-]*") for term in names_in_any_language(f"bom.words.{name}"))
    return re.compile("|".join(terms), re.IGNORECASE)
