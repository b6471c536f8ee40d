"""Another part's nearest option, by the figures: the same letter differs from vendor to vendor."""

import math
from collections.abc import Iterable, Sequence
from typing import Literal, get_args

from catalogs.codes.building import has_play
from catalogs.codes.choices import Choice
from catalogs.tables.accuracy import AccuracyClass, AccuracyLevel
from catalogs.tables.blocks import RailVariant
from catalogs.tables.methods import Preload
from catalogs.tables.screw_method import ScrewGrade
from catalogs.tables.seals import SealOption

# Play has no fraction of C. It counts as just below no preload, so that it finds its like first.
_PLAY = -0.01
_LEVELS = get_args(AccuracyLevel)
_LIGHTER_SEAL = {"low-friction-end-seal": "end-seal", "double-end-seal": "end-seal"}


def preload_fraction(choice: Choice) -> float | None:
    """The middle of a class's range, as a fraction of C."""
    row = choice.row
    if not isinstance(row, Preload) or row.fraction_max is None:
        return None
    return _PLAY if has_play(choice) else ((row.fraction_min or 0) + row.fraction_max) / 2


def nearest_preload(original: Choice, choices: Sequence[Choice]) -> Choice | None:
    """The class whose middle is nearest. Of two as near, it is the lighter."""
    wanted = preload_fraction(original)
    if wanted is None:
        return None
    known = [(choice, preload_fraction(choice)) for choice in choices]
    return _least((c, round(abs(f - wanted), 6)) for c, f in known if f is not None)


def preload_shift(original: Choice, other: Choice) -> Literal["lighter", "heavier"] | None:
    """Which way the other class lies, if its range leaves out the middle of the original's."""
    wanted, middle = preload_fraction(original), preload_fraction(other)
    if wanted is None or middle is None:
        return None
    reach = 0 if has_play(other) else getattr(other.row, "fraction_max", 0) - middle
    if abs(middle - wanted) <= reach + 1e-9:
        return None
    return "heavier" if middle > wanted else "lighter"


def tolerances(choice: Choice) -> tuple[float | None, float | None]:
    """The whole band of the height's tolerance, and the variation in a set or a screw, in mm."""
    row = choice.row
    if isinstance(row, ScrewGrade):
        return None, row.variation_300_um / 1000
    if not isinstance(row, AccuracyClass):
        return None, None
    band = round((row.height_upper_mm or 0) - (row.height_lower_mm or 0), 6)
    return band or None, row.height_variation_mm


def tolerance_ratios(original: Choice, other: Choice) -> list[float]:
    """The other class's tolerances over the original's, where both are known.

    For a class that has a name but no figures, each level finer counts as half the tolerance.
    """
    pairs = zip(tolerances(original), tolerances(other), strict=True)
    if ratios := [theirs / ours for ours, theirs in pairs if ours and theirs]:
        return ratios
    old, new = _level(original), _level(other)
    return [] if old is None or new is None else [2.0 ** (old - new)]


def nearest_accuracy(original: Choice, choices: Sequence[Choice]) -> Choice | None:
    """The class whose tolerances differ by the least factor. Of two as near, it is the finer."""
    known = [(choice, tolerance_ratios(original, choice)) for choice in reversed(choices)]
    return _least(
        (choice, round(sum(abs(math.log(ratio)) for ratio in ratios), 6))
        for choice, ratios in known
        if ratios
    )


def _level(choice: Choice) -> int | None:
    level = getattr(choice.row, "level", None) or getattr(choice.row, "kind", None)
    return _LEVELS.index(level) if level in _LEVELS else None


def seal_parts(choice: Choice | None) -> frozenset[str]:
    """What a seal code gives. A double or low-friction end seal is also an end seal."""
    parts = choice.row.consists_of if choice and isinstance(choice.row, SealOption) else ()
    return frozenset({*parts, *(_LIGHTER_SEAL[part] for part in parts if part in _LIGHTER_SEAL)})


def nearest_seals(wanted: frozenset[str], choices: Sequence[Choice]) -> Choice | None:
    """The option with the fewest parts missing or added. Of two as near, it is the standard."""
    return _least((c, len(seal_parts(c) ^ wanted)) for c in choices if seal_parts(c))


def same_kind(original: Choice, choices: Sequence[Choice]) -> Choice | None:
    """A fitting or material of the same kind, or a rail that is bolted from the same side."""
    kind = _kind(original)
    return next((choice for choice in choices if kind and _kind(choice) == kind), None)


def _kind(choice: Choice) -> str | None:
    row = choice.row
    return row.bolting if isinstance(row, RailVariant) else getattr(row, "kind", None)


def _least(distances: Iterable[tuple[Choice, float]]) -> Choice | None:
    nearest = min(distances, key=lambda pair: pair[1], default=None)
    return nearest[0] if nearest else None
