"""The force that a drive must put on a table, in each phase of a round trip."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from calc.guards import require_finite, require_non_negative
from calc.motion import DIRECTIONS, Direction, Phase, Profile, Vector
from calc.working import UNRECORDED, Working


@dataclass(frozen=True, slots=True)
class Burden:
    """What the table carries in one stroke.

    `force_n` keeps its direction whichever way the table moves, and `resistance_n` always opposes
    the motion.
    """

    mass_kg: float = 0.0
    force_n: Vector = (0.0, 0.0, 0.0)
    resistance_n: float = 0.0

    def __post_init__(self) -> None:
        require_non_negative(mass_kg=self.mass_kg, resistance_n=self.resistance_n)
        for part in self.force_n:
            require_finite(force_n=part)


@dataclass(frozen=True, slots=True)
class Drive:
    """A table on its guides. `friction` is their coefficient, and `drag_n` their seal drag."""

    profile: Profile
    gravity_m_s2: Vector
    burdens: Mapping[Direction, Burden]
    friction: float = 0.0
    drag_n: float = 0.0

    def __post_init__(self) -> None:
        require_non_negative(friction=self.friction, drag_n=self.drag_n)

    @property
    def largest_mass_kg(self) -> float:
        return max(burden.mass_kg for burden in self.burdens.values())

    @property
    def standing_load_n(self) -> float:
        """The weight along the travel, which the drive holds at rest with no help from friction."""
        return self.largest_mass_kg * abs(self.gravity_m_s2[0])


@dataclass(frozen=True, slots=True)
class PhaseLoad:
    """The drive's force along +x in one phase: `steady_n` without inertia, `axial_n` with it."""

    phase: Phase
    mass_kg: float
    steady_n: float
    axial_n: float


def normal_load_n(burden: Burden, gravity_m_s2: Vector, working: Working | None = None) -> float:
    """The load that presses the blocks on their rails: the lateral and the radial load, added."""
    step = (working or UNRECORDED).step
    (_, gy, gz), (_, fy, fz) = gravity_m_s2, burden.force_n
    equation = "N = abs(m * gy + Fy) + abs(m * gz + Fz)"
    return step("normal_load", equation, "N", m=burden.mass_kg, gy=gy, gz=gz, Fy=fy, Fz=fz)


def phase_loads(drive: Drive, working: Working | None = None) -> tuple[PhaseLoad, ...]:
    """Fa = ±(μ·N + f + R) − m·gx − Fx + m·a, with the upper sign going forward."""
    working = working or UNRECORDED
    steady = {way: _steady_load_n(drive, way, working.about(direction=way)) for way in DIRECTIONS}
    loads = []
    for phase in drive.profile.phases:
        mass_kg, steady_n = drive.burdens[phase.direction].mass_kg, steady[phase.direction]
        axial_n = working.about(phase=phase.name).step(
            "axial_load", "Fa = Fs + m * a", "N", Fs=steady_n, m=mass_kg, a=phase.acceleration_m_s2
        )
        loads.append(PhaseLoad(phase, mass_kg, steady_n, axial_n))
    return tuple(loads)


def _steady_load_n(drive: Drive, direction: Direction, working: Working) -> float:
    burden = drive.burdens[direction]
    sign = "" if direction == "forward" else "-"
    return working.step(
        "steady_axial_load",
        f"Fs = {sign}(mu * N + f + R) - m * gx - Fx",
        "N",
        mu=drive.friction,
        N=normal_load_n(burden, drive.gravity_m_s2, working),
        f=drive.drag_n,
        R=burden.resistance_n,
        m=burden.mass_kg,
        gx=drive.gravity_m_s2[0],
        Fx=burden.force_n[0],
    )


def largest_load_n(loads: Sequence[PhaseLoad], working: Working | None = None) -> float:
    """The largest axial load of any phase, whichever way it points."""
    step = (working or UNRECORDED).step
    forces = {f"Fa{number}": load.axial_n for number, load in enumerate(loads, 1)}
    terms = ", ".join(f"abs({name})" for name in forces)
    return step("max_axial_load", f"Fmax = max({terms})", "N", **forces)


def mean_load_n(loads: Sequence[PhaseLoad], working: Working | None = None) -> float:
    """The cube mean of the absolute loads, each weighted by its share u of the distance.

    Both directions are pooled, as if they wore the same flank of the thread. That is cautious.
    """
    step = (working or UNRECORDED).step
    inputs: dict[str, float] = {}
    for number, load in enumerate(loads, 1):
        inputs |= {f"Fa{number}": load.axial_n, f"u{number}": load.phase.share}
    terms = " + ".join(f"abs(Fa{n})**3 * u{n}" for n in range(1, len(loads) + 1))
    return step("mean_axial_load", f"Fm = ({terms})**(1/3)", "N", **inputs)
