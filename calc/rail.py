"""Cutting a profile rail: its holes, its end distances, its pieces and the stroke that it leaves.

Every layout obeys length = (holes − 1) × pitch + first end + last end, where an end distance runs
from the rail's end to the centre of the nearest hole. Holes lie a pitch apart all along the rail,
so an end that is longer than a pitch less the hole's radius would cut through the next one.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from calc.guards import CalcError, require_non_negative, require_positive
from calc.working import UNRECORDED, Working

MAX_LENGTH_MM = 200_000
_SLACK_MM = 1e-6


class HoleCutError(CalcError):
    """No layout of this length keeps its ends out of the holes. The two nearest lengths do."""

    def __init__(self, length_mm: float, shorter_mm: float, longer_mm: float) -> None:
        super().__init__(
            "length_mm", f"at most {shorter_mm:g} or at least {longer_mm:g}", length_mm
        )
        self.shorter_mm = shorter_mm
        self.longer_mm = longer_mm


@dataclass(frozen=True, slots=True)
class Drilling:
    """A rail's hole pattern, and its maker's shortest end distance.

    `hole_mm` is the hole at its widest (the counterbore), or 0 if that is unknown. `min_end_mm`
    is 0 where the maker gives none.
    """

    pitch_mm: float
    hole_mm: float = 0
    min_end_mm: float = 0

    def __post_init__(self) -> None:
        require_positive(pitch_mm=self.pitch_mm)
        require_non_negative(hole_mm=self.hole_mm, min_end_mm=self.min_end_mm)
        if self.shortest_end_mm > self.pitch_mm / 2:
            raise CalcError("pitch_mm", f"at least {2 * self.shortest_end_mm:g}", self.pitch_mm)

    @property
    def shortest_end_mm(self) -> float:
        """The maker's minimum, or else the hole's radius and 1 mm of steel."""
        if self.min_end_mm > self.hole_mm / 2:
            return self.min_end_mm
        return min(self.hole_mm / 2 + 1, max(self.pitch_mm, self.hole_mm) / 2)

    @property
    def longest_end_mm(self) -> float:
        """The longest end that stays clear of the next hole of the pattern."""
        return self.pitch_mm - self.hole_mm / 2


@dataclass(frozen=True, slots=True)
class Layout:
    """One rail, or one piece of a jointed rail."""

    length_mm: float
    holes: int
    end_mm: tuple[float, float]


def lay_out(
    length_mm: float,
    drilling: Drilling,
    first_end_mm: float | None = None,
    working: Working | None = None,
) -> Layout:
    """The most holes that leave both ends long enough; the ends are equal unless one is given.

    n = floor((L − E1 − Emin) / P) + 1, with E1 = Emin for equal ends. Valid up to 200 m.
    Raises `HoleCutError` if an end would then fall in the next hole of the pattern.

    >>> lay_out(1000, Drilling(pitch_mm=60, hole_mm=11, min_end_mm=7))
    Layout(length_mm=1000, holes=17, end_mm=(20.0, 20.0))
    """
    working = working or UNRECORDED
    shortest, longest = drilling.shortest_end_mm, drilling.longest_end_mm
    if first_end_mm is not None and not shortest <= first_end_mm <= longest:
        raise CalcError("first_end_mm", f"from {shortest:g} to {longest:g}", first_end_mm)
    _require_length(length_mm, at_least_mm=shortest + (first_end_mm or shortest))
    sizes = {"L": length_mm, "P": drilling.pitch_mm}
    if first_end_mm is None:
        equation = "n = floor((L - 2 * Emin) / P + 1e-9) + 1"
        holes = working.step("rail-holes", equation, "", **sizes, Emin=shortest)
        first = last = working.step("rail-end", "E = (L - (n - 1) * P) / 2", "mm", **sizes, n=holes)
    else:
        first = sizes["E1"] = first_end_mm
        equation = "n = floor((L - E1 - Emin) / P + 1e-9) + 1"
        holes = working.step("rail-holes", equation, "", **sizes, Emin=shortest)
        last = working.step("rail-end", "E2 = L - E1 - (n - 1) * P", "mm", **sizes, n=holes)
    if last <= longest + _SLACK_MM:
        return Layout(length_mm, int(holes), (first, last))
    free_ends = 2 if first_end_mm is None else 1
    shorter = length_mm - free_ends * (last - longest)
    longer = length_mm - free_ends * (last - shortest) + drilling.pitch_mm
    raise HoleCutError(length_mm, shorter, longer)


def length_with_ends(
    at_least_mm: float, pitch_mm: float, end_mm: float, working: Working | None = None
) -> float:
    """The shortest rail of at least this length with two ends E: L = k × P + 2E, k whole.

    >>> length_with_ends(1181.6, pitch_mm=60, end_mm=20)
    1240.0
    """
    require_positive(at_least_mm=at_least_mm, pitch_mm=pitch_mm, end_mm=end_mm)
    equation = "L = max(0, ceil((Lmin - 2 * E) / P - 1e-9)) * P + 2 * E"
    step = (working or UNRECORDED).step
    return step("rail-length", equation, "mm", Lmin=at_least_mm, P=pitch_mm, E=end_mm)


def length_for_stroke(
    stroke_mm: float,
    block_length_mm: float,
    block_span_mm: float = 0,
    margin_mm: float = 0,
    working: Working | None = None,
) -> float:
    """The least rail that keeps every block on it: stroke + span + one block + a margin each end.

    The span is between the centres of the outermost blocks, and 0 for a single block.
    """
    require_positive(stroke_mm=stroke_mm, block_length_mm=block_length_mm)
    require_non_negative(block_span_mm=block_span_mm, margin_mm=margin_mm)
    sizes = {"S": stroke_mm, "span": block_span_mm, "Lb": block_length_mm, "m": margin_mm}
    step = (working or UNRECORDED).step
    return step("rail-least-length", "Lmin = S + span + Lb + 2 * m", "mm", **sizes)


def stroke_left(
    length_mm: float,
    block_length_mm: float,
    block_span_mm: float = 0,
    margin_mm: float = 0,
    working: Working | None = None,
) -> float:
    """The stroke that a rail leaves; negative if the blocks don't fit on it."""
    require_positive(length_mm=length_mm, block_length_mm=block_length_mm)
    require_non_negative(block_span_mm=block_span_mm, margin_mm=margin_mm)
    sizes = {"L": length_mm, "span": block_span_mm, "Lb": block_length_mm, "m": margin_mm}
    step = (working or UNRECORDED).step
    return step("rail-stroke", "S = L - span - Lb - 2 * m", "mm", **sizes)


def rail_mass(length_mm: float, mass_kg_m: float, working: Working | None = None) -> float:
    require_positive(length_mm=length_mm, mass_kg_m=mass_kg_m)
    step = (working or UNRECORDED).step
    return step("rail-mass", "m = q * L / 1000", "kg", q=mass_kg_m, L=length_mm)


def bellows_lengths(
    stroke_mm: float, extension_ratio: float, working: Working | None = None
) -> tuple[float, float]:
    """The closed and open lengths of end bellows: Lmax = A·Lmin, and Lmax − Lmin ≥ the stroke.

    The closed length is rounded up to a whole millimetre. A must be above 1.
    """
    require_positive(stroke_mm=stroke_mm, extension_ratio=extension_ratio - 1)
    step = (working or UNRECORDED).step
    closed = step(
        "bellows-closed", "Lmin = ceil(S / (A - 1))", "mm", S=stroke_mm, A=extension_ratio
    )
    return closed, step("bellows-open", "Lmax = A * Lmin", "mm", A=extension_ratio, Lmin=closed)


def split(rail: Layout, pitch_mm: float, max_piece_mm: float) -> tuple[Layout, ...]:
    """The fewest pieces of at most `max_piece_mm`, as even as the holes allow.

    Each joint lies midway between two holes, so the pitch runs on across it.
    """
    require_positive(pitch_mm=pitch_mm, max_piece_mm=max_piece_mm)
    if rail.length_mm <= max_piece_mm + _SLACK_MM:
        return (rail,)
    half = pitch_mm / 2
    for count in range(math.ceil(rail.length_mm / max_piece_mm - 1e-9), rail.holes + 1):
        ends = [(half, half)] * count
        ends[0], ends[-1] = (rail.end_mm[0], half), (half, rail.end_mm[1])
        room = [math.floor((max_piece_mm - sum(end)) / pitch_mm + 1e-9) + 1 for end in ends]
        if min(room) >= 1 and sum(room) >= rail.holes:
            return _pieces(_share(rail.holes, room), ends, pitch_mm)
    raise CalcError("max_piece_mm", "long enough for one hole and its ends", max_piece_mm)


def stagger(pieces: Sequence[Layout], pitch_mm: float) -> tuple[Layout, ...]:
    """The same rail in one more piece, with a joint near the middle of each of `pieces`.

    Laid beside them, it keeps the blocks of the two rails from crossing joints together.
    """
    half = pitch_mm / 2
    before = [piece.holes // 2 for piece in pieces]
    after = [piece.holes - holes for piece, holes in zip(pieces, before, strict=True)]
    counts = [left + right for left, right in zip([0, *after], [*before, 0], strict=True)]
    require_positive(holes=counts[0])
    ends = [(half, half)] * len(counts)
    ends[0], ends[-1] = (pieces[0].end_mm[0], half), (half, pieces[-1].end_mm[1])
    return _pieces(counts, ends, pitch_mm)


def _pieces(
    counts: Sequence[int], ends: Sequence[tuple[float, float]], pitch_mm: float
) -> tuple[Layout, ...]:
    return tuple(
        Layout((holes - 1) * pitch_mm + sum(end), holes, end)
        for holes, end in zip(counts, ends, strict=True)
    )


def _share(holes: int, room: list[int]) -> list[int]:
    """Deal the holes out evenly, giving no piece more than it has room for."""
    shares = [0] * len(room)
    for dealt, piece in enumerate(sorted(range(len(room)), key=room.__getitem__)):
        shares[piece] = min(room[piece], holes // (len(room) - dealt))
        holes -= shares[piece]
    return shares


def _require_length(length_mm: float, at_least_mm: float) -> None:
    require_positive(length_mm=length_mm)
    if not at_least_mm <= length_mm <= MAX_LENGTH_MM:
        raise CalcError("length_mm", f"from {at_least_mm:g} to {MAX_LENGTH_MM}", length_mm)
