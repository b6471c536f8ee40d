"""The load on every block of a rigid table, in every phase of its motion.

The blocks are equally stiff and the table does not bend, so a block's load is linear in its
position. The loads do not depend on which block is used.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import repeat
from typing import NamedTuple

from calc.guards import CalcError, require_finite
from calc.layout import Force, Layout, Mass
from calc.motion import Phase, Profile, Vector, gravity_m_s2, steady_travel
from calc.on_demand import on_demand
from calc.terms import Column, Term, total
from calc.working import UNRECORDED, Working

STATIONS = 9
"""Where the rail moves, loads are found at this many evenly spaced points of each phase."""

_STEADY = steady_travel()
_HORIZONTAL = gravity_m_s2()
_SHARED = ("Fy", "Fz", "Mx", "My", "Mz")
_Terms = tuple[Term, Term, Term]


@dataclass(frozen=True, slots=True)
class Table:
    """What is carried, and how it moves.

    The drive takes up all force along x, at `drive_mm` (y, z). With `moving_rail` the blocks
    stand still, and positions, given at mid-stroke, travel with the rail.
    """

    masses: tuple[Mass, ...] = ()
    forces: tuple[Force, ...] = ()
    profile: Profile = _STEADY
    gravity_m_s2: Vector = _HORIZONTAL
    drive_mm: tuple[float, float] = (0.0, 0.0)
    moving_rail: bool = False

    def __post_init__(self) -> None:
        for coordinate in self.drive_mm:
            require_finite(drive_mm=coordinate)
        if self.moving_rail and self.profile.stroke_mm is None:
            raise CalcError("stroke_mm", "given when the rail moves", None)


class Resultant(NamedTuple):
    """Weight, inertia and process forces, and their moments about the origin with the drive's."""

    fx_n: float
    fy_n: float
    fz_n: float
    mx_nm: float
    my_nm: float
    mz_nm: float


Applied = Sequence[tuple[Phase, tuple[Resultant, ...]]]


class BlockLoad(NamedTuple):
    """What the table puts on one block. Radial load presses it onto the rail; lateral is along +y.

    The moments, right-handed about x, y and z, are those that the pattern cannot take as forces.
    """

    radial_n: float
    lateral_n: float = 0.0
    roll_nm: float = 0.0
    pitch_nm: float = 0.0
    yaw_nm: float = 0.0


class PhaseLoads(NamedTuple):
    """`blocks[i]` holds block i's load: one, or `STATIONS` of them where the rail moves."""

    phase: Phase
    resultants: tuple[Resultant, ...]
    blocks: Sequence[tuple[BlockLoad, ...]]


def block_loads(
    layout: Layout, table: Table, working: Working | None = None
) -> tuple[PhaseLoads, ...]:
    """Every block's load in every phase.

    radial = −Fz/n − Mx·y/Σy² + My·x/Σx², and lateral = Fy/n + Mz·x/Σx². A moment with no lever
    (roll on one rail; pitch and yaw with one block a rail) is shared equally as a moment.

    >>> pressed = Table(forces=(Force((0, 0, -1000), at_mm=(150, 0, 0)),))
    >>> [block[0].radial_n for block in block_loads(Layout(2, 2, 400, 600), pressed)[0].blocks]
    [125.0, 375.0, 375.0, 125.0]
    """
    return share_loads(layout, applied_loads(table, working), working)


def applied_loads(table: Table, working: Working | None = None) -> Applied:
    """The first half of `block_loads`: each phase's resultants, which hold for any layout."""
    working = working or UNRECORDED
    return [(phase, _resultants(table, phase, working)) for phase in table.profile.phases]


def share_loads(
    layout: Layout, applied: Applied, working: Working | None = None
) -> tuple[PhaseLoads, ...]:
    """The second half of `block_loads`."""
    working = working or UNRECORDED
    pattern = _Pattern(layout, working)
    return tuple(pattern.share(phase, resultants, working) for phase, resultants in applied)


def _shifts_mm(table: Table, phase: Phase) -> list[float]:
    """How far the loads are from their mid-stroke positions, at each point that is worked out."""
    if not (table.moving_rail and table.profile.stroke_mm):
        return [0.0]
    along = (phase.start + (phase.end - phase.start) * i / (STATIONS - 1) for i in range(STATIONS))
    return [(fraction - 0.5) * table.profile.stroke_mm for fraction in along]


def station_scopes(working: Working, phase: Phase, stations: int) -> list[Working]:
    """The working of each point of a phase."""
    if not working.record:
        return [working] * stations
    scoped = working.about(phase=phase.name)
    return [scoped.about(station=i + 1) for i in range(stations)] if stations > 1 else [scoped]


def _applied(table: Table, phase: Phase) -> Iterator[tuple[_Terms, _Terms]]:
    """The force and position of each mass and process force that is present in `phase`."""
    shift = Term("u" if table.moving_rail else "", {})
    gx, gy, gz = _named("g{}", table.gravity_m_s2)
    along = gx - Term.named("a", phase.acceleration_m_s2)
    items: tuple[Mass | Force, ...] = (*table.masses, *table.forces)
    for number, item in enumerate(items, 1):
        if item.only not in (None, phase.direction):
            continue
        x, y, z = _named(f"{{}}{number}", item.at_mm)
        position = (x + shift, y, z)
        if isinstance(item, Mass):
            mass = Term.named(f"m{number}", item.mass_kg)
            yield (mass * along, mass * gy, mass * gz), position
        else:
            yield _named(f"F{{}}{number}", item.force_n), position


def _named(pattern: str, vector: Vector) -> _Terms:
    x, y, z = (Term.named(pattern.format(axis), vector[i]) for i, axis in enumerate("xyz"))
    return x, y, z


def _resultants(table: Table, phase: Phase, working: Working) -> tuple[Resultant, ...]:
    applied = list(_applied(table, phase))
    yd, zd = Term.named("yd", table.drive_mm[0]), Term.named("zd", table.drive_mm[1])
    roll = total(fz * y - fy * z for (_, fy, fz), (_, y, z) in applied)
    pitch = total(fx * (z - zd) - fz * x for (fx, _, fz), (x, _, z) in applied)
    yaw = total(fy * x - fx * (y - yd) for (fx, fy, _), (x, y, _) in applied)
    along, across, normal = (total(force[axis] for force, _ in applied) for axis in range(3))
    formulas = (
        along.formula("force_along", "Fx", "N", "u"),
        across.formula("force_across", "Fy", "N", "u"),
        normal.formula("force_normal", "Fz", "N", "u"),
        roll.over(1000).formula("roll_moment", "Mx", "N·m", "u"),
        pitch.over(1000).formula("pitch_moment", "My", "N·m", "u"),
        yaw.over(1000).formula("yaw_moment", "Mz", "N·m", "u"),
    )
    shifts_mm = _shifts_mm(table, phase)
    scopes = station_scopes(working, phase, len(shifts_mm))
    return tuple(
        Resultant(*(formula([scope], [shift_mm])[0] for formula in formulas))
        for scope, shift_mm in zip(scopes, shifts_mm, strict=True)
    )


class _Pattern:
    """Shares a resultant among the blocks."""

    def __init__(self, layout: Layout, working: Working) -> None:
        self.layout = layout
        self.positions = layout.positions_mm()
        self.sum_x2 = self.sum_y2 = 0.0
        n = layout.count
        if layout.takes_pitch_as_forces:
            equation = "Sx = n * l**2 * (k + 1) / (12 * (k - 1))"
            self.sum_x2 = working.step(
                "sum_x_squared", equation, "mm²", n=n, l=layout.block_span_mm, k=layout.blocks
            )
        if layout.takes_roll_as_forces:
            equation = "Sy = n * b**2 * (r + 1) / (12 * (r - 1))"
            self.sum_y2 = working.step(
                "sum_y_squared", equation, "mm²", n=n, b=layout.rail_span_mm, r=layout.rails
            )

    def share(
        self, phase: Phase, resultants: tuple[Resultant, ...], working: Working
    ) -> PhaseLoads:
        _, *columns = zip(*resultants, strict=True)
        shares = _shares(self.layout.count, self.sum_x2, self.sum_y2, tuple(map(any, columns)))
        scopes = station_scopes(working, phase, len(resultants))
        moments = [moment(scopes, *columns) for moment in shares.moments]

        def loads_on(block: int) -> tuple[BlockLoad, ...]:
            scoped = [s.about(block=block + 1) for s in scopes] if working.record else scopes
            x, y = map(repeat, self.positions[block])
            radial, lateral = (
                shares.radial(scoped, *columns, x, y),
                shares.lateral(scoped, *columns, x),
            )
            return tuple(map(BlockLoad, radial, lateral, *moments))

        return PhaseLoads(phase, resultants, on_demand(self.layout.count, loads_on, working))


class _Shares(NamedTuple):
    radial: Column
    lateral: Column
    moments: tuple[Column, Column, Column]


@lru_cache
def _shares(count: int, sum_x2: float, sum_y2: float, present: tuple[bool, ...]) -> _Shares:
    """The formulas of a block's loads, with terms for those of `_SHARED` that are `present`."""
    there = dict(zip(_SHARED, present, strict=True))

    def even(symbol: str, squares: float = 0) -> Term:
        return Term(f"{symbol} / n" if there[symbol] and not squares else "", {"n": count})

    def couple(symbol: str, axis: str, squares: float) -> Term:
        text = f"1000 * {symbol} * {axis} / S{axis}" if there[symbol] and squares else ""
        return Term(text, {f"S{axis}": squares})

    radial = couple("My", "x", sum_x2) - couple("Mx", "y", sum_y2) - even("Fz")
    lateral = even("Fy") + couple("Mz", "x", sum_x2)
    return _Shares(
        radial.formula("radial_load", "R", "N", *_SHARED, "x", "y"),
        lateral.formula("lateral_load", "T", "N", *_SHARED, "x"),
        (
            even("Mx", sum_y2).formula("block_roll", "Mr", "N·m", *_SHARED),
            even("My", sum_x2).formula("block_pitch", "Mp", "N·m", *_SHARED),
            even("Mz", sum_x2).formula("block_yaw", "Mw", "N·m", *_SHARED),
        ),
    )
