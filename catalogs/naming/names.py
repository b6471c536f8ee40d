"""From what somebody typed to the part that it names, or to suggestions. Never to a guess."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from catalogs.catalog import Catalog
from catalogs.codes import Decoded, OrderCode, decode
from catalogs.naming.brands import makers
from catalogs.naming.foreign import ForeignName, foreign_name, with_options
from catalogs.naming.spelling import key_of
from catalogs.naming.suggestions import completions, similar
from catalogs.parts import Part
from catalogs.ratings import comparable_rating
from catalogs.tables.references import GENERIC, GeneralSupplier
from catalogs.tables.vendors import Vendor

_LONGEST_NAME_WORDS = 16


@dataclass(frozen=True)
class Match:
    """One model. `parts` holds a row for each vendor that makes it."""

    typed: str
    parts: tuple[Part, ...]
    corrected: bool = False
    code: OrderCode | None = None


Reason = Literal["unknown", "ambiguous", "rail", "other-vendor", "name-only"]


@dataclass
class NoMatch(LookupError):
    """Why a name is not one model of the catalog."""

    reason: Reason
    typed: str
    vendor: str | None = None
    fitting: Sequence[str] = ()
    """What it may stand for: fuller names, a rail's blocks, or other vendors' parts of its name."""
    foreign: ForeignName | None = None
    rail: str | None = None
    code: OrderCode | None = None

    @property
    def name(self) -> str:
        return self.foreign.model if self.foreign else self.rail or self.typed

    @property
    def complete(self) -> bool:
        return self.foreign is None or self.foreign.complete

    def fits_ours(self, catalog: Catalog) -> bool:
        """Whether it may stand for a part that we offer."""
        parts = (part for name in self.fitting for part in catalog.named(name))
        return any(part.OFFERED for part in parts)

    def suggestions(self, catalog: Catalog) -> Sequence[str]:
        """Another brand's name is no misspelling of ours, so it gets no look-alikes."""
        return self.fitting or (() if self.foreign else similar(catalog, self.typed, self.vendor))


def resolve(catalog: Catalog, typed: str, vendor: str | None = None) -> Match:
    """The model that `typed` names, with its spelling repaired. Raises `NoMatch`."""
    match = recognise(catalog, typed, vendor)
    if match is None:
        raise diagnose(catalog, typed, vendor)
    return match


def recognise(catalog: Catalog, typed: str, vendor: str | None = None) -> Match | None:
    """The model that `typed` names, alone or in a full order code, or None."""
    vendor = None if vendor == GENERIC else vendor
    match = _recognise(catalog, typed, vendor)
    if match is None and vendor and vendor not in catalog.vendors:
        # THK's LM8UU and TBI's SFU1605 are the trade's.
        return _recognise(catalog, typed, GENERIC)
    return match


def _recognise(catalog: Catalog, typed: str, vendor: str | None) -> Match | None:
    parts = makers(catalog.named(typed), vendor)
    parts = parts or makers(catalog.looking_like(typed), vendor)
    parts = tuple(part for part in parts if key_of(part.model) == key_of(typed)) or parts
    if len({part.model for part in parts}) == 1:
        return Match(typed, parts, corrected=typed.upper() != parts[0].model)
    decoded = None if parts or _ends_in_a_word(typed) else _decode(catalog, typed, vendor)
    if decoded and decoded.parts and not _is_another_type(catalog, typed, decoded.parts[0]):
        return Match(typed, decoded.parts, decoded.corrected, decoded.code)
    if not parts and (found := with_options(catalog, typed)):
        parts = makers(catalog.named(found[0]), vendor)
        return Match(typed, parts, code=found[1]) if parts else None
    return None


def _ends_in_a_word(typed: str) -> bool:
    """In `MSA25A for`, the word is no option, though FO could be read as the preload F0."""
    first, *rest = typed.split() or [""]
    return bool(rest) and rest[-1].isalpha() and rest[-1].islower() and first.isupper()


def _decode(catalog: Catalog, typed: str, vendor: str | None) -> Decoded | None:
    """A rail's code is read once to find that it is no model, and again to say what it is."""
    return catalog.remembered(decode)(typed, vendor)


def _is_another_type(catalog: Catalog, typed: str, part: Part) -> bool:
    """Whether what looked like an option is part of the name: LM8UU-OP is no LM8UU."""
    name = None if part.OFFERED else foreign_name(catalog, typed)
    return name is not None and name.complete and part not in catalog.named(name.model)


def diagnose(catalog: Catalog, typed: str, vendor: str | None = None) -> NoMatch:
    """What a name is that `recognise` doesn't know."""
    vendor = None if vendor == GENERIC else vendor
    brand = vendor if vendor not in catalog.vendors else None
    ours = None if brand else vendor
    elsewhere = recognise(catalog, typed) if vendor else None
    namesakes = [f"{part.vendor} {part.model}" for part in elsewhere.parts] if elsewhere else []
    if elsewhere and brand:
        part = elsewhere.parts[0]
        name = ForeignName((brand,), part.model, part.family)
        return NoMatch("name-only", typed, vendor, namesakes, name)
    if elsewhere:
        return NoMatch("other-vendor", typed, vendor, namesakes)
    if (rail := _decode(catalog, typed, vendor) or _decode(catalog, typed, ours)) and rail.rail:
        blocks = list(dict.fromkeys(block.model for block in rail.rail_blocks))
        return NoMatch("rail", typed, vendor, blocks, rail=rail.rail, code=rail.code)
    if fuller := completions(catalog, typed, vendor) or completions(catalog, typed, ours):
        return NoMatch("ambiguous" if len(fuller) > 1 else "unknown", typed, ours, fuller)
    foreign = None if ours else foreign_name(catalog, typed, brand)
    if foreign and foreign.complete and not (foreign.certain or brand):
        foreign = None
    if foreign and (known := recognise(catalog, foreign.model, brand)):
        return NoMatch("unknown", typed, ours, [known.parts[0].model])
    if brand and not foreign and any(char.isdigit() for char in typed):
        foreign = ForeignName((brand,), typed.upper(), None, certain=brand not in _general(catalog))
    if foreign:
        return NoMatch("name-only", typed, brand, foreign=foreign)
    return NoMatch("unknown", typed, ours)


def _general(catalog: Catalog) -> set[str]:
    return {row.vendor for row in catalog.rows(GeneralSupplier)}


def resolve_all(catalog: Catalog, words: Sequence[str]) -> list[Match]:
    """The models in a run of words. A name may span words, and follow its vendor's."""
    matches = []
    position = 0
    while position < len(words):
        vendor = catalog.vendor_called(words[position])
        start = position + 1 if vendor and position + 1 < len(words) else position
        match, position = _longest_match(catalog, words, start, vendor)
        matches.append(match)
    return matches


def _longest_match(
    catalog: Catalog, words: Sequence[str], start: int, vendor: str | None
) -> tuple[Match, int]:
    limit = min(len(words), start + _LONGEST_NAME_WORDS)
    for end in range(limit, start, -1):
        if match := recognise(catalog, " ".join(words[start:end]), vendor):
            return match, end
    end = start + 1
    while end < limit and not (catalog.named(words[end]) or catalog.vendor_called(words[end])):
        end += 1
    return resolve(catalog, " ".join(words[start:end]), vendor), end


def choose(catalog: Catalog, parts: Sequence[Part], needs: Sequence[str] = ()) -> Part:
    """Of vendors that share a name: the row with the needed figures, then the lower rated."""

    def rank(part: Part) -> tuple[int, float, float, int]:
        vendor = catalog.first(Vendor, vendor=part.vendor)
        return (
            sum(getattr(part, column, None) is None for column in needs),
            comparable_rating(part) or float("inf"),
            part.static_load_n or float("inf"),
            -vendor.precedence if vendor else 0,
        )

    return parts[0] if len(parts) == 1 else min(parts, key=rank)
