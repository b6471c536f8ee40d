"""Names to offer for one that is unknown or unfinished."""

import re

from catalogs.catalog import Catalog, Name
from catalogs.naming.spelling import key_of

MOST_SUGGESTIONS = 6
_LEAST_SIMILARITY = 60
_LETTERS_SIZE_REST = re.compile(r"(\D*)(\d*)(.*)", re.DOTALL)


def completions(catalog: Catalog, typed: str, vendor: str | None = None) -> list[str]:
    """The models of which `typed` is the series and size: MGN12 gives MGN12C and MGN12H."""
    key = key_of(typed)
    if not any(char.isdigit() for char in key):
        return []
    fuller = (
        name.model
        for name in catalog.starting_with(key)
        if vendor in (None, name.vendor) and not (key[-1] + name.key[len(key) :])[:2].isdigit()
    )
    return sorted(dict.fromkeys(fuller), key=len)


def type_ahead(catalog: Catalog, typed: str, most: int) -> list[str]:
    """Models for a list that narrows as somebody types."""
    key = key_of(typed)
    found = sorted(
        (not name.key.startswith(key), name.model) for name in catalog.names if key in name.key
    )
    return list(dict.fromkeys(model for _, model in found))[:most] or similar(catalog, typed)


def similar(catalog: Catalog, typed: str, vendor: str | None = None) -> list[str]:
    """The models spelled most like `typed`. The same letters in a near size come first."""
    from rapidfuzz import fuzz, process

    key = key_of(typed)
    names = _names(catalog, vendor)
    keys = [name.key for name in names]
    close = process.extract(key, keys, scorer=fuzz.ratio, limit=60, score_cutoff=_LEAST_SIMILARITY)
    letters, size, rest = _split(key)

    def distance(candidate: tuple[str, float, int]) -> tuple[bool, float, int]:
        its_letters, its_size, its_rest = _split(candidate[0])
        same_type = (its_letters, its_rest) == (letters, rest)
        return not same_type, 0 if same_type else -candidate[1], abs(its_size - size)

    models = dict.fromkeys(names[index].model for *_, index in sorted(close, key=distance))
    return list(models)[:MOST_SUGGESTIONS]


def _names(catalog: Catalog, vendor: str | None) -> list[Name]:
    return [name for name in catalog.names if vendor in (None, name.vendor)]


def _split(key: str) -> tuple[str, int, str]:
    letters, size, rest = _LETTERS_SIZE_REST.findall(key)[0]
    return letters, int(size[:9] or 0), rest
