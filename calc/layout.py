"""Where the blocks of an axis are, and what its table carries."""

from dataclasses import dataclass

from calc.guards import CalcError, require_finite, require_non_negative, require_positive
from calc.motion import Direction, Vector

ORIGIN: Vector = (0.0, 0.0, 0.0)
MAX_RAILS = 4
MAX_BLOCKS = 6


@dataclass(frozen=True, slots=True)
class Layout:
    """1 to 4 rails with 1 to 6 blocks on each, evenly spaced between the outermost centres.

    `paired` treats the two blocks of a rail as one unit, which takes pitch and yaw as moments
    rather than as a couple: the way to use a catalog's double-block ratings.
    """

    rails: int = 2
    blocks: int = 2
    rail_span_mm: float = 0
    block_span_mm: float = 0
    paired: bool = False

    def __post_init__(self) -> None:
        if self.rails not in range(1, MAX_RAILS + 1):
            raise CalcError("rails", f"1 to {MAX_RAILS}", self.rails)
        if self.blocks not in range(1, MAX_BLOCKS + 1):
            raise CalcError("blocks", f"1 to {MAX_BLOCKS}", self.blocks)
        if self.paired and self.blocks != 2:
            raise CalcError("blocks", "2 when paired", self.blocks)
        if self.rails > 1:
            require_positive(rail_span_mm=self.rail_span_mm)
        if self.blocks > 1:
            require_positive(block_span_mm=self.block_span_mm)

    @property
    def count(self) -> int:
        return self.rails * self.blocks

    @property
    def takes_roll_as_forces(self) -> bool:
        return self.rails > 1

    @property
    def takes_pitch_as_forces(self) -> bool:
        """Yaw goes the same way as pitch."""
        return self.blocks > 1 and not self.paired

    def positions_mm(self) -> list[tuple[float, float]]:
        """Each block's x and y. Block 1 is at −x, +y, and the count snakes from rail to rail.

        >>> Layout(2, 2, 400, 600).positions_mm()
        [(-300.0, 200.0), (300.0, 200.0), (300.0, -200.0), (-300.0, -200.0)]
        """
        along = _spaced(self.blocks, self.block_span_mm)
        across = reversed(_spaced(self.rails, self.rail_span_mm))
        return [(x, y) for rail, y in enumerate(across) for x in along[:: -1 if rail % 2 else 1]]

    def corners(self) -> list[int]:
        """The outermost blocks, as indices. One of them always governs life and static safety.

        Loads are linear in a block's position, and equivalent and mean load are convex in them.

        >>> Layout(3, 3, 400, 600).corners()
        [0, 2, 6, 8]
        """
        return sorted({0, self.blocks - 1, self.count - self.blocks, self.count - 1})


def _spaced(count: int, span_mm: float) -> list[float]:
    if count == 1:
        return [0.0]
    return [span_mm * (2 * index - count + 1) / (2 * (count - 1)) for index in range(count)]


@dataclass(frozen=True, slots=True)
class Mass:
    """A moving mass at its centre of gravity, carried in one stroke `only` or in both."""

    mass_kg: float
    at_mm: Vector = ORIGIN
    only: Direction | None = None

    def __post_init__(self) -> None:
        require_non_negative(mass_kg=self.mass_kg)
        _require_vector("at_mm", self.at_mm)


@dataclass(frozen=True, slots=True)
class Force:
    """A process force on the table, acting in one stroke `only` or in both."""

    force_n: Vector
    at_mm: Vector = ORIGIN
    only: Direction | None = None

    def __post_init__(self) -> None:
        _require_vector("force_n", self.force_n)
        _require_vector("at_mm", self.at_mm)


def _require_vector(argument: str, vector: Vector) -> None:
    if len(vector) != len(ORIGIN):
        raise CalcError(argument, "three numbers", vector)
    for part in vector:
        require_finite(**{argument: part})
