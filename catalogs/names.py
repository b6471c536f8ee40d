"""From what somebody typed to the part that it names, or to suggestions. Never to a guess."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from catalogs.catalog import Catalog
from catalogs.codes import OrderCode
from catalogs.parts import Part
from catalogs.ratings import comparable_rating
from catalogs.spelling import key_of
from catalogs.suggestions import completions, similar
from catalogs.tables.vendors import Vendor

_LONGEST_NAME_WORDS = 8


@dataclass(frozen=True)
class Match:
    """One model. `parts` holds a row for each vendor that makes it."""

    typed: str
    parts: tuple[Part, ...]
    corrected: bool = False
    code: OrderCode | None = None


class NoMatch(LookupError):
    """`reason` is `unknown`, `ambiguous` (several parts fit) or `other-vendor`."""

    def __init__(
        self, reason: str, typed: str, suggestions: Sequence[str], vendor: str | None = None
    ) -> None:
        super().__init__(f"{typed}: {reason}")
        self.reason = reason
        self.typed = typed
        self.suggestions = suggestions
        self.vendor = vendor


def resolve(catalog: Catalog, typed: str, vendor: str | None = None) -> Match:
    """The model that `typed` names, with its spelling repaired. Raises `NoMatch`."""
    match = recognise(catalog, typed, vendor)
    if match:
        return match
    if vendor and (elsewhere := recognise(catalog, typed)):
        names = [f"{part.vendor} {part.model}" for part in elsewhere.parts]
        raise NoMatch("other-vendor", typed, names, vendor)
    if fuller := completions(catalog, typed, vendor):
        raise NoMatch("ambiguous" if len(fuller) > 1 else "unknown", typed, fuller, vendor)
    raise NoMatch("unknown", typed, similar(catalog, typed, vendor), vendor)


def recognise(catalog: Catalog, typed: str, vendor: str | None = None) -> Match | None:
    """As `resolve`, but None for a name that isn't one model, with no search for suggestions."""
    parts = _of_vendor(catalog.named(typed), vendor)
    parts = parts or _of_vendor(catalog.looking_like(typed), vendor)
    parts = [part for part in parts if key_of(part.model) == key_of(typed)] or parts
    if len({part.model for part in parts}) != 1:
        return None
    return Match(typed, tuple(parts), corrected=typed.upper() != parts[0].model)


def _of_vendor(parts: Iterable[Part], vendor: str | None) -> list[Part]:
    """A name that is both ours and another brand's is ours, unless that brand is named."""
    if vendor:
        return [part for part in parts if part.vendor == vendor]
    parts = list(parts)
    return [part for part in parts if part.OFFERED] or parts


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

    return min(parts, key=rank)
