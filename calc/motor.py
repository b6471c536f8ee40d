"""What a ball screw drive asks of its motor. Torques and inertias are at the motor's shaft."""

from collections.abc import Sequence
from dataclasses import dataclass

from calc.drive import Drive, PhaseLoad, phase_loads
from calc.guards import CalcError, require_non_negative, require_positive
from calc.motion import Phase
from calc.screw import screw_speed_rpm
from calc.working import UNRECORDED, Working

STEEL_KG_M3 = 7850.0


@dataclass(frozen=True, slots=True)
class Transmission:
    """All that turns between the motor and the table. `ratio` is motor turns per screw turn.

    The shaft's inertia and the torques of preload and bearings are at the screw, and the rest at
    the motor.
    """

    lead_mm: float
    efficiency: float = 0.9
    ratio: float = 1.0
    preload_torque_nm: float = 0.0
    shaft_inertia_kgm2: float = 0.0
    extra_inertia_kgm2: float = 0.0
    motor_inertia_kgm2: float = 0.0
    bearing_torque_nm: float = 0.0

    def __post_init__(self) -> None:
        require_positive(lead_mm=self.lead_mm, efficiency=self.efficiency, ratio=self.ratio)
        require_non_negative(
            preload_torque_nm=self.preload_torque_nm,
            bearing_torque_nm=self.bearing_torque_nm,
            shaft_inertia_kgm2=self.shaft_inertia_kgm2,
            extra_inertia_kgm2=self.extra_inertia_kgm2,
            motor_inertia_kgm2=self.motor_inertia_kgm2,
        )
        if self.efficiency > 1:
            raise CalcError("efficiency", "at most 1", self.efficiency)


@dataclass(frozen=True, slots=True)
class PhaseTorque:
    """The torque in one phase, positive forward: `steady_nm` without inertia, `torque_nm` with."""

    phase: Phase
    steady_nm: float
    torque_nm: float


@dataclass(frozen=True, slots=True)
class Demand:
    """The duty of the motor, before any margin. `load_inertia_kgm2` leaves out the rotor."""

    torques: tuple[PhaseTorque, ...]
    speed_rpm: float | None
    load_inertia_kgm2: float
    steady_torque_nm: float
    peak_torque_nm: float
    rms_torque_nm: float
    holding_torque_nm: float
    steady_power_w: float | None
    peak_power_w: float | None


def shaft_inertia_kgm2(
    diameter_mm: float, length_mm: float, working: Working | None = None
) -> float:
    """A solid steel shaft about its own axis: Js = π·ρ·d⁴·L / 32."""
    require_positive(diameter_mm=diameter_mm, length_mm=length_mm)
    equation = "Js = pi * ρ * (d / 1000)**4 * Ls / 1000 / 32"
    step = (working or UNRECORDED).step
    return step("shaft_inertia", equation, "kg·m²", ρ=STEEL_KG_M3, d=diameter_mm, Ls=length_mm)


def demand(
    drive: Drive, train: Transmission, dwell_s: float = 0.0, working: Working | None = None
) -> Demand:
    """The torque in every phase, T = Fs·r/η ± (Tp + Tb)/i + (J + Jm)·a/r, and what follows.

    r is the travel for one radian of the motor. The moving mass is counted once, in J. The
    efficiency divides the load torque even when the load drives the screw, which is cautious.
    `dwell_s` is the rest in one round trip, and needs a profile that has times.
    """
    require_non_negative(dwell_s=dwell_s)
    if dwell_s and drive.profile.moving_time_s is None:
        raise CalcError("dwell_s", "0 without a stroke and a speed", dwell_s)
    working = working or UNRECORDED
    loads = phase_loads(drive, working)
    radius_m = _radius_m(train, working)
    inertias = {
        mass_kg: _load_inertia_kgm2(mass_kg, radius_m, train, working)
        for mass_kg in dict.fromkeys(load.mass_kg for load in loads)
    }
    torques = _phase_torques(loads, inertias, radius_m, train, working)
    holding_nm = working.step(
        "holding_torque",
        "Th = Fg * r / η",
        "N·m",
        Fg=drive.standing_load_n,
        r=radius_m,
        η=train.efficiency,
    )
    forward, back = torques[0].steady_nm, torques[-1].steady_nm
    steady_nm = working.step(
        "steady_torque", "Ts = max(abs(Tf), abs(Tr))", "N·m", Tf=forward, Tr=back
    )
    each = {f"T{number}": torque.torque_nm for number, torque in enumerate(torques, 1)}
    terms = ", ".join(f"abs({name})" for name in each)
    peak_nm = working.step("peak_torque", f"Tpk = max({terms}, Th)", "N·m", Th=holding_nm, **each)
    rms_nm = _rms_torque_nm(torques, holding_nm, dwell_s, working)

    speed_rpm = steady_w = peak_w = None
    if drive.profile.peak_speed_m_s is not None:
        screw_rpm = screw_speed_rpm(drive.profile.peak_speed_m_s, train.lead_mm, working)
        speed_rpm = working.step("motor_speed", "nm = n * i", "rpm", n=screw_rpm, i=train.ratio)
        steady_w = working.step(
            "steady_power", "Ps = Ts * nm * pi / 30", "W", Ts=steady_nm, nm=speed_rpm
        )
        peak_w = working.step(
            "peak_power", "Ppk = Tpk * nm * pi / 30", "W", Tpk=peak_nm, nm=speed_rpm
        )
    inertia = max(inertias.values())
    return Demand(
        torques, speed_rpm, inertia, steady_nm, peak_nm, rms_nm, holding_nm, steady_w, peak_w
    )


def thrust_n(torque_nm: float, train: Transmission, working: Working | None = None) -> float:
    """The steady thrust from a motor's torque: F = (T·i − Tp − Tb)·2π·η / Ph, and never below 0.

    >>> round(thrust_n(1, Transmission(lead_mm=5)))
    1131
    """
    require_positive(torque_nm=torque_nm)
    step = (working or UNRECORDED).step
    return step(
        "thrust",
        "F = max(T * i - Tp - Tb, 0) * 2000 * pi * η / Ph",
        "N",
        T=torque_nm,
        i=train.ratio,
        Tp=train.preload_torque_nm,
        Tb=train.bearing_torque_nm,
        η=train.efficiency,
        Ph=train.lead_mm,
    )


def _radius_m(train: Transmission, working: Working) -> float:
    equation = "r = Ph / (2000 * pi * i)"
    return working.step("travel_per_radian", equation, "m", Ph=train.lead_mm, i=train.ratio)


def _load_inertia_kgm2(
    mass_kg: float, radius_m: float, train: Transmission, working: Working
) -> float:
    return working.step(
        "load_inertia",
        "J = m * r**2 + Js / i**2 + Jx",
        "kg·m²",
        m=mass_kg,
        r=radius_m,
        Js=train.shaft_inertia_kgm2,
        i=train.ratio,
        Jx=train.extra_inertia_kgm2,
    )


def _phase_torques(
    loads: Sequence[PhaseLoad],
    inertias: dict[float, float],
    radius_m: float,
    train: Transmission,
    working: Working,
) -> tuple[PhaseTorque, ...]:
    steady: dict[str, float] = {}
    torques = []
    for load in loads:
        phase = load.phase
        if phase.direction not in steady:
            steady[phase.direction] = working.about(direction=phase.direction).step(
                "load_torque",
                f"TL = Fs * r / η {'+' if phase.sign > 0 else '-'} (Tp + Tb) / i",
                "N·m",
                Fs=load.steady_n,
                r=radius_m,
                η=train.efficiency,
                Tp=train.preload_torque_nm,
                Tb=train.bearing_torque_nm,
                i=train.ratio,
            )
        torque_nm = working.about(phase=phase.name).step(
            "phase_torque",
            "T = TL + (J + Jm) * a / r",
            "N·m",
            TL=steady[phase.direction],
            J=inertias[load.mass_kg],
            Jm=train.motor_inertia_kgm2,
            a=phase.acceleration_m_s2,
            r=radius_m,
        )
        torques.append(PhaseTorque(phase, steady[phase.direction], torque_nm))
    return tuple(torques)


def _rms_torque_nm(
    torques: Sequence[PhaseTorque], holding_nm: float, dwell_s: float, working: Working
) -> float:
    inputs = {"Th": holding_nm, "td": dwell_s}
    for number, torque in enumerate(torques, 1):
        # Steady travel with no times spends as long on each stroke, so the shares stand in.
        time_s = torque.phase.share if torque.phase.time_s is None else torque.phase.time_s
        inputs |= {f"T{number}": torque.torque_nm, f"t{number}": time_s}
    numbers = range(1, len(torques) + 1)
    heat = " + ".join(f"T{n}**2 * t{n}" for n in numbers)
    time = " + ".join(f"t{n}" for n in numbers)
    equation = f"Trms = sqrt(({heat} + Th**2 * td) / ({time} + td))"
    return working.step("rms_torque", equation, "N·m", **inputs)
