"""A motor for a screw drive: its duty, the size that meets it, and the user's own motor checked."""

import math
from dataclasses import dataclass

from calc import motor, motor_size
from calc.checks import Check, up_to
from calc.motor import Demand, Transmission
from calc.motor_size import ServoClass
from calc.screw import travel_speed_m_s
from calc.working import Working
from catalogs.tables.screws import Screw
from lgbot.answers import Answer
from lgbot.context import Context
from lgbot.errors import UserError
from lgbot.screws.request import DriveRequest
from lgbot.screws.shaft import Shaft, at_its_speed, shaft_of

USUAL_INERTIA_RATIO = 10.0


class Stepper(Answer):
    """`torque_nm` is the peak with the catalog's margin, to be met at the top speed."""

    step_angle_deg: float
    microsteps: int
    feed_mm: float
    pulse_rate_hz: float | None
    torque_nm: float | None


class Thrust(Answer):
    continuous_n: float | None
    peak_n: float | None
    speed_m_s: float | None


_SMALL_TORQUE_NM = 0.1
"""Below this peak, friction that isn't counted may matter more than all that is."""


@dataclass(frozen=True)
class MotorSizing:
    """With no load there is no `duty`: the motor's torques then give only a `thrust`."""

    request: DriveRequest
    shaft: Shaft
    duty: Demand | None
    thrust: Thrust
    servo: ServoClass | None
    stepper: Stepper | None
    resolution_per_rev: float | None
    inertia_ratio: float | None
    least_rotor_kgm2: float | None
    checks: list[Check]

    @property
    def unchecked(self) -> list[str]:
        """The checks of the user's own motor that lack a figure. Its torques are always due."""
        made = {check.name for check in self.checks if check.ok is not None}
        torques = ("stepper-torque",) if self.stepper else ("peak-torque", "rms-torque")
        due = dict.fromkeys([*torques, *(check.name for check in self.checks)])
        return [name for name in due if name not in made] if self.checks else []


def size_motor(
    request: DriveRequest, part: Screw | None, context: Context, working: Working
) -> MotorSizing:
    _refuse_peak_below_rated(request)
    shaft = shaft_of(request, part, context, working)
    request = at_its_speed(request, shaft, working)
    train = _transmission(request, shaft, working)
    duty = servo = stepper = resolution = ratio = rotor = None
    if request.has_load:
        duty = motor.demand(request.drive(working), train, request.rest_s(), working)
        limit = request.inertia_ratio or USUAL_INERTIA_RATIO
        rotor = motor_size.least_rotor_kgm2(duty.load_inertia_kgm2, limit, working) or None
        if request.motor_inertia_kgm2 and duty.load_inertia_kgm2:
            ratio = motor_size.inertia_ratio(
                duty.load_inertia_kgm2, request.motor_inertia_kgm2, working
            )
    if request.motor_type == "stepper":
        stepper = _stepper(request, shaft, train, duty, working)
    else:
        if duty and duty.speed_rpm:
            servo = motor_size.servo_class(
                duty.rms_torque_nm, duty.peak_torque_nm, duty.speed_rpm, working
            )
        if request.least_feed_mm:
            resolution = motor_size.resolution_per_rev(
                train.lead_mm, train.ratio, request.least_feed_mm, working
            )
    checks = _checks(request, duty, stepper, ratio) if duty else []
    thrust = _thrust(request, train, working)
    return MotorSizing(
        request, shaft, duty, thrust, servo, stepper, resolution, ratio, rotor, checks
    )


def warn_about_motor(sizing: MotorSizing, context: Context) -> None:
    request, duty = sizing.request, sizing.duty
    if duty is None:
        return
    if unmade := sizing.unchecked:
        context.warn(
            "motor.not-checked", checks=[context.words(f"drive.checks.{name}") for name in unmade]
        )
    if sizing.stepper and request.rated_torque_nm and request.peak_torque_nm:
        context.warn("motor.stepper-has-no-peak")
    if duty.holding_torque_nm:
        context.warn("motor.back-drives", torque=duty.holding_torque_nm)
    if not request.masses and (duty.load_inertia_kgm2 or request.motor_inertia_kgm2):
        context.warn("motor.no-mass")
    if request.accel_m_s2 and not request.motor_inertia_kgm2:
        context.warn("motor.no-rotor")
    if duty.peak_torque_nm < _SMALL_TORQUE_NM and not request.given("bearing-torque"):
        context.warn("motor.friction-left-out")
    if not request.inertia_ratio and (sizing.inertia_ratio or 0) > USUAL_INERTIA_RATIO:
        context.warn(
            "motor.high-inertia-ratio", ratio=sizing.inertia_ratio, usual=USUAL_INERTIA_RATIO
        )


def _refuse_peak_below_rated(request: DriveRequest) -> None:
    if (request.rated_torque_nm or 0) > (request.peak_torque_nm or math.inf):
        raise UserError("bad-input", "motor.peak-below-rated", argument="peak-torque")


def _transmission(request: DriveRequest, shaft: Shaft, working: Working) -> Transmission:
    if not shaft.lead_mm or (request.has_load and not shaft.diameter_mm):
        raise UserError("bad-input", "motor.needs-screw", argument="model")
    inertia = 0.0
    if shaft.diameter_mm and shaft.length_mm:
        inertia = motor.shaft_inertia_kgm2(shaft.diameter_mm, shaft.length_mm, working)
    return Transmission(
        shaft.lead_mm,
        request.efficiency,
        request.ratio,
        shaft.preload_torque_nm(request.nut_preload_n, working) or 0,
        inertia,
        request.extra_inertia_kgm2,
        request.motor_inertia_kgm2,
        request.bearing_torque_nm,
    )


def _stepper(
    request: DriveRequest, shaft: Shaft, train: Transmission, duty: Demand | None, working: Working
) -> Stepper:
    """With no least feed, the motor takes full steps."""
    angle, feed = motor_size.FULL_STEP_DEG, request.least_feed_mm
    if feed:
        angle = motor_size.step_angle_deg(train.lead_mm, train.ratio, feed, working)
    else:
        feed = motor_size.step_feed_mm(train.lead_mm, train.ratio, angle, working)
    speed, margin = request.profile().peak_speed_m_s, shaft.method.rules.stepper_margin
    return Stepper(
        step_angle_deg=angle,
        microsteps=max(math.ceil(motor_size.FULL_STEP_DEG / angle - 1e-9), 1),
        feed_mm=feed,
        pulse_rate_hz=motor_size.pulse_rate_hz(speed, feed, working) if speed else None,
        torque_nm=motor_size.stepper_torque_nm(duty.peak_torque_nm, margin, working)
        if duty
        else None,
    )


def _thrust(request: DriveRequest, train: Transmission, working: Working) -> Thrust:
    rated, peak, rpm = request.rated_torque_nm, request.peak_torque_nm, request.rated_speed_rpm
    return Thrust(
        continuous_n=rated and motor.thrust_n(rated, train, working.about(rating="rated")),
        peak_n=peak and motor.thrust_n(peak, train, working.about(rating="peak")),
        speed_m_s=rpm and travel_speed_m_s(rpm / train.ratio, train.lead_mm, working),
    )


def _checks(
    request: DriveRequest, duty: Demand, stepper: Stepper | None, inertia_ratio: float | None
) -> list[Check]:
    """One for each of the user's limits. Once one torque is given, the other is due as well."""
    rated, peak = request.rated_torque_nm, request.peak_torque_nm
    checks = []
    if stepper and (rated or peak):
        checks.append(up_to("stepper-torque", stepper.torque_nm, rated or peak, "nm"))
    elif rated or peak:
        checks.append(Check("peak-torque", duty.peak_torque_nm, "at-most", peak, "nm"))
        checks.append(Check("rms-torque", duty.rms_torque_nm, "at-most", rated, "nm"))
    if request.rated_speed_rpm:
        checks.append(up_to("speed", duty.speed_rpm, request.rated_speed_rpm, "rpm"))
    if request.inertia_ratio:
        checks.append(up_to("inertia-ratio", inertia_ratio, request.inertia_ratio, ""))
    return checks
