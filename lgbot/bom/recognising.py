"""What each row of a parts list is, and what we can offer for it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache, partial
from typing import Literal, NamedTuple

from catalogs.catalog import Catalog
from catalogs.naming import names
from catalogs.naming.amounts import bare_count, length_in
from catalogs.naming.brands import sole_brand
from catalogs.naming.mentions import Mention, models_meant, plain
from catalogs.naming.names import Match, NoMatch
from catalogs.parts import Part
from catalogs.replacing.equivalents import Equivalent, best_of_each_vendor
from catalogs.replacing.fit import assess
from lgbot.bom.finding import Finder
from lgbot.bom.layout import Layout, read_quantity
from lgbot.bom.sheets import Cell, cell_text, text_at
from lgbot.bom.vocabulary import has_word
from lgbot.context import Context

Status = Literal["matched", "ambiguous", "unknown", "not-linear-motion"]
_MOST_CANDIDATES = 8
_LONGEST_QUOTE = 40
_SHORTEST_PART_MM = 10
_THREE_PLACES = re.compile(r"[1-9][.,]\d{3}")


class Line(NamedTuple):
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
    _suggestions: dict[tuple[str, str | None], Sequence[str]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self._mentions = lru_cache(20_000)(Finder(self.context.catalog).mentions)
        self._brand = lru_cache(1000)(partial(_brand_in, self.context.catalog))
        self._makers: dict[tuple[str, ...], Part] = {}

    def names_a_part(self, text: str) -> bool:
        return bool(self._mentions(text, None))

    def line(self, row: list[Cell], layout: Layout) -> Line:
        maker = text_at(row, layout.brand)[:_LONGEST_QUOTE]
        brand = self._brand(maker)
        texts = [text for column in layout.names if (text := text_at(row, column))]
        found = [self._judge(text, seen) for text in texts if (seen := self._mentions(text, brand))]
        line = self._agreed(found) if found else self._unnamed(texts, row, layout)
        if (
            line.part
            and line.part.OFFERED
            and brand != line.vendor
            and any(map(str.isalpha, maker))
        ):
            line = self._remarked(line, "bom.other-maker", brand=maker, vendor=line.vendor)
        return self._with_length(self._with_quantity(line, row, layout), row, layout)

    def _with_quantity(self, line: Line, row: list[Cell], layout: Layout) -> Line:
        if stated := text_at(row, layout.quantity):
            line = line._replace(quantity=read_quantity(stated, layout.decimal_mark))
            if line.quantity is None and line.status != "not-linear-motion":
                return self._remarked(line, "bom.no-quantity", text=stated[:_LONGEST_QUOTE])
        elif len(row) == 1 and line.quantity is None and (seen := self._mentions(line.text, None)):
            return line._replace(quantity=bare_count(plain(line.text)[seen[-1].end :]))
        return line

    def _with_length(self, line: Line, row: list[Cell], layout: Layout) -> Line:
        """A length column is the rail's or the shaft's, unless it only repeats the part's own."""
        stated = text_at(row, layout.length)
        if not stated or line.length_mm or line.status == "not-linear-motion":
            return line
        length_mm = _read_length(stated, layout)
        if length_mm is None and any(char in "123456789" for char in stated):
            return self._remarked(line, "bom.no-length", text=stated[:_LONGEST_QUOTE])
        own_mm = getattr(line.part, "length_mm", None) or 0
        return (
            line._replace(length_mm=length_mm) if length_mm and length_mm > 1.1 * own_mm else line
        )

    def _remarked(self, line: Line, key: str, **values: object) -> Line:
        words = self.context.words
        return line._replace(remark=words.sentences([line.remark, words(key, **values)]))

    def offers(self, part: Part) -> list[Equivalent]:
        """Each vendor's best. For the vendor of a part that is on sale, that is the part."""
        key = part.vendor, part.model
        if key not in self._offers:
            catalog = self.context.catalog
            vendors = {self.vendor} if self.vendor else set(catalog.vendors)
            itself = []
            if part.status == "current" and part.OFFERED and part.vendor in vendors:
                vendors.remove(part.vendor)
                itself = [Equivalent(assess(catalog, part, part))]
            self._offers[key] = best_of_each_vendor(catalog, part, vendors) + itself
        return self._offers[key]

    def _judge(self, text: str, mentions: list[Mention]) -> Line:
        words = self.context.words
        first, *others = meant = models_meant(mentions)
        length_mm = next((each.length_mm for each in (first, *mentions) if each.length_mm), None)
        if others:
            each_name = [each.typed for each in meant]
            remark = words("bom.several", names=each_name)
            return Line(text, "ambiguous", candidates=each_name, remark=remark)
        if first.miss:
            return self._missed(Line(text, "ambiguous", first.quantity, length_mm), first.miss)
        assert first.match
        part = self._maker_of(first.match)
        if has_word(text, "made-for") and part.family not in ("support-unit", "shaft-support"):
            remark = words("bom.made-for", model=part.model)
            return Line(
                text, "ambiguous", first.quantity, length_mm, candidates=[part.model], remark=remark
            )
        return Line(
            text,
            "matched",
            first.quantity,
            length_mm,
            model=part.model,
            vendor=part.vendor,
            part=part,
            match=first.match,
            remark=words.sentences(self._remarks(first.match, part)),
        )

    def _maker_of(self, match: Match) -> Part:
        part, *namesakes = match.parts
        if not namesakes:
            return part
        key = part.model, *(each.vendor for each in match.parts)
        if key not in self._makers:
            self._makers[key] = names.choose(self.context.catalog, match.parts, part.MOUNTING)
        return self._makers[key]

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
            known = line._replace(vendor=brand, candidates=miss.fitting, remark=remark)
            return known._replace(status="unknown", model=model) if miss.complete else known
        found = miss.fitting or self._similar(miss)
        remark = words(f"bom.misses.{miss.reason}", name=miss.name)
        if found:
            key = "bom.candidates" if len(found) <= _MOST_CANDIDATES else "bom.some-candidates"
            remark = words.sentences([remark, words(key, models=found[:_MOST_CANDIDATES])])
        status: Status = "ambiguous" if miss.reason in ("ambiguous", "rail") else "unknown"
        return line._replace(status=status, candidates=found, remark=remark)

    def _similar(self, miss: NoMatch) -> Sequence[str]:
        key = miss.typed, miss.vendor
        if key not in self._suggestions:
            self._suggestions[key] = miss.suggestions(self.context.catalog)
        return self._suggestions[key]

    def _agreed(self, lines: list[Line]) -> Line:
        """The likeliest column's part, unless another column names a different one."""
        matched = [line for line in lines if line.status == "matched"]
        first = lines[0]
        if not matched or (first.status != "matched" and matched[0].model not in first.candidates):
            return first
        models = list(dict.fromkeys(line.model or "" for line in matched))
        if len(models) == 1 and (first.status != "unknown"):
            return matched[0]._replace(length_mm=matched[0].length_mm or first.length_mm)
        remark = self.context.words("bom.several", names=[line.text for line in lines])
        return Line(first.text, "ambiguous", candidates=models, remark=remark)

    def _unnamed(self, texts: list[str], row: list[Cell], layout: Layout) -> Line:
        """A part in the notes counts only for a row that is plainly about one of our kinds."""
        words = self.context.words
        text = texts[0] if texts else " ".join(filter(None, map(cell_text, row)))
        if not any(has_word(each, "linear") for each in texts):
            return Line(text, "not-linear-motion")
        notes = [text_at(row, column) for column in layout.notes]
        noted = [each.typed for note in notes for each in self._mentions(note, None)]
        if noted:
            return Line(text, "ambiguous", candidates=noted, remark=words("bom.noted", names=noted))
        return Line(text, "unknown", remark=words("bom.no-model"))


def _read_length(cell: str, layout: Layout) -> float | None:
    """1.200 is 1200 mm, whether its mark groups millimetres or divides metres."""
    if _THREE_PLACES.fullmatch(cell):
        return float(re.sub("[.,]", "", cell))
    figure = cell.removesuffix("mm").strip()
    is_bare = figure[-1:].isdigit()
    length_mm = read_quantity(figure, layout.decimal_mark) if is_bare else None
    length_mm = length_mm or length_in(plain(cell))
    return length_mm if length_mm and length_mm >= _SHORTEST_PART_MM else None


def _brand_in(catalog: Catalog, cell: str) -> str | None:
    return catalog.vendor_called(cell) or sole_brand(catalog, cell)
