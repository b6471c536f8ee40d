"""Comparing parts whose drawings are lost, so that most dimensions are known only by a letter."""

from collections.abc import Iterable

from catalogs.parts import Part
from catalogs.replacing.fit import Difference, Fastening, difference

_COLUMN = "other_dimensions"


def letters(part: Part) -> dict[str, str]:
    """`A=14.5 B=24.5` as a mapping."""
    pairs = (text.partition("=") for text in (part.other_dimensions or "").split())
    return {letter: value for letter, _, value in pairs}


def lettered_fastening(
    original: Part, candidate: Part, deciding: Iterable[str], needed: Iterable[str] = ()
) -> Fastening:
    """Any `deciding` column or lettered dimension that differs or is in doubt rules out a drop-in.

    So does a `needed` column that is unknown, and so do letters that can't be compared.
    """
    compared = (difference(original, candidate, column) for column in deciding)
    obstacles = [
        found
        for found in compared
        if found.original != found.value
        or found.doubtful
        or (found.value is None and found.key in needed)
    ]
    if lettered := _lettered_difference(original, candidate):
        obstacles.append(lettered)
    return Fastening(tuple(obstacles))


def _lettered_difference(original: Part, candidate: Part) -> Difference | None:
    whole = difference(original, candidate, _COLUMN)
    old, new = letters(original), letters(candidate)
    # Two catalogs don't mean the same by a letter.
    if not (old and new) or original.vendor != candidate.vendor:
        return whole
    if old == new:
        return whole if whole.doubtful else None
    old_only, new_only = letters_apart(str(whole.original), str(whole.value))
    return Difference(_COLUMN, old_only or None, new_only or None, whole.doubtful)


def letters_apart(old: str, new: str) -> tuple[str, str]:
    """Each of two lists of lettered dimensions, without those that the other has too."""
    shared = set(old.split()) & set(new.split())
    old_only, new_only = (
        " ".join(pair for pair in each.split() if pair not in shared) for each in (old, new)
    )
    return old_only, new_only
