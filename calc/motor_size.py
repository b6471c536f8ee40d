"""From a motor's duty to a kind of motor: a servo's power class and encoder, a stepper's steps."""

import math
from dataclasses import dataclass

from calc.guards import require_non_negative, require_positive
from calc.working import UNRECORDED, Working

SERVO_POWERS_W = (50, 100, 200, 400, 750, 1000, 1500, 2000, 3000, 4000, 5000, 7500)
SERVO_RATED_RPM = 3000.0
SERVO_OVERLOAD = 3.0
"""Peak torque over rated torque."""
SERVO_UTILISATION = 0.8
"""The share of either torque that is used. The rest covers the rotor, bearings and seals."""
FULL_STEP_DEG = 1.8


@dataclass(frozen=True, slots=True)
class ServoClass:
    """A usual size of servo motor, of no one maker."""

    power_w: float

    @property
    def rated_torque_nm(self) -> float:
        return self.power_w * 30 / (math.pi * SERVO_RATED_RPM)

    @property
    def peak_torque_nm(self) -> float:
        return SERVO_OVERLOAD * self.rated_torque_nm


def servo_class(
    rms_torque_nm: float, peak_torque_nm: float, speed_rpm: float, working: Working | None = None
) -> ServoClass | None:
    """The smallest usual servo for a duty, or `None` if it is too fast or too heavy for them all.

    >>> servo_class(1.0, 2.0, 1500)
    ServoClass(power_w=400)
    """
    require_non_negative(rms_torque_nm=rms_torque_nm, peak_torque_nm=peak_torque_nm)
    require_positive(speed_rpm=speed_rpm)
    step = (working or UNRECORDED).step
    least_w = step(
        "least_power",
        "P = max(Trms, Tpk / k) / u * nr * pi / 30",
        "W",
        Trms=rms_torque_nm,
        Tpk=peak_torque_nm,
        k=SERVO_OVERLOAD,
        u=SERVO_UTILISATION,
        nr=SERVO_RATED_RPM,
    )
    if speed_rpm > SERVO_RATED_RPM * (1 + 1e-9):
        return None
    return next((ServoClass(power) for power in SERVO_POWERS_W if power >= least_w), None)


def inertia_ratio(load_kgm2: float, rotor_kgm2: float, working: Working | None = None) -> float:
    """The load's inertia over the rotor's."""
    require_non_negative(load_kgm2=load_kgm2)
    require_positive(rotor_kgm2=rotor_kgm2)
    step = (working or UNRECORDED).step
    return step("inertia_ratio", "C = J / Jm", "", J=load_kgm2, Jm=rotor_kgm2)


def least_rotor_kgm2(load_kgm2: float, ratio_limit: float, working: Working | None = None) -> float:
    """The lightest rotor that keeps the inertia ratio within its limit: Jm = J / C."""
    require_non_negative(load_kgm2=load_kgm2)
    require_positive(ratio_limit=ratio_limit)
    step = (working or UNRECORDED).step
    return step("least_rotor_inertia", "Jm = J / C", "kg·m²", J=load_kgm2, C=ratio_limit)


def resolution_per_rev(
    lead_mm: float, ratio: float, least_feed_mm: float, working: Working | None = None
) -> float:
    """The pulses in a motor turn for which one pulse moves the table by the least feed.

    >>> resolution_per_rev(10, 2, 0.001)
    5000.0
    """
    require_positive(lead_mm=lead_mm, ratio=ratio, least_feed_mm=least_feed_mm)
    equation = "R = Ph / (i * Smin)"
    step = (working or UNRECORDED).step
    return step("resolution", equation, "p/rev", Ph=lead_mm, i=ratio, Smin=least_feed_mm)


def step_angle_deg(
    lead_mm: float, ratio: float, least_feed_mm: float, working: Working | None = None
) -> float:
    """The largest step that moves the table by no more than the least feed."""
    require_positive(lead_mm=lead_mm, ratio=ratio, least_feed_mm=least_feed_mm)
    equation = "θ = 360 * Smin * i / Ph"
    step = (working or UNRECORDED).step
    return step("step_angle", equation, "°", Smin=least_feed_mm, i=ratio, Ph=lead_mm)


def step_feed_mm(
    lead_mm: float, ratio: float, angle_deg: float, working: Working | None = None
) -> float:
    """How far one step moves the table."""
    require_positive(lead_mm=lead_mm, ratio=ratio, angle_deg=angle_deg)
    equation = "Smin = θ * Ph / (360 * i)"
    step = (working or UNRECORDED).step
    return step("step_feed", equation, "mm", θ=angle_deg, Ph=lead_mm, i=ratio)


def pulse_rate_hz(speed_m_s: float, least_feed_mm: float, working: Working | None = None) -> float:
    """The pulses a second at top speed, when each moves the table by the least feed."""
    require_positive(speed_m_s=speed_m_s, least_feed_mm=least_feed_mm)
    step = (working or UNRECORDED).step
    return step("pulse_rate", "fp = 1000 * v / Smin", "Hz", v=speed_m_s, Smin=least_feed_mm)


def stepper_torque_nm(
    peak_torque_nm: float, margin: float, working: Working | None = None
) -> float:
    """What a stepper's speed-torque curve must show at top speed. It has no overload to draw on."""
    require_non_negative(peak_torque_nm=peak_torque_nm)
    require_positive(margin=margin)
    step = (working or UNRECORDED).step
    return step("stepper_torque", "Tst = k * Tpk", "N·m", k=margin, Tpk=peak_torque_nm)
