"""The answer of `motor`."""

from calc.checks import Verdict, verdict_of
from calc.working import Working
from lgbot.answers import Answer, AnyPart, Steps, ViewOnly
from lgbot.motors.sizing import MotorSizing, Stepper
from lgbot.screws.checks import DriveCheckAnswer, failures_first
from lgbot.wording import Words

_OF_THE_DUTY = (
    *("speed_rpm", "load_inertia_kgm2", "steady_torque_nm", "peak_torque_nm", "rms_torque_nm"),
    *("holding_torque_nm", "steady_power_w", "peak_power_w"),
)


class TorqueAnswer(Answer):
    phase: str
    torque_nm: float
    time_s: float | None


class MotorAnswer(Answer):
    """Torques are before any margin. `verdict` is null with no motor to check."""

    part: AnyPart | None
    speed_rpm: float | None
    load_inertia_kgm2: float | None
    steady_torque_nm: float | None
    peak_torque_nm: float | None
    rms_torque_nm: float | None
    holding_torque_nm: float | None
    steady_power_w: float | None
    peak_power_w: float | None
    inertia_ratio: float | None
    least_motor_inertia_kgm2: float | None
    servo_power_w: float | None
    resolution_per_rev: float | None
    stepper: Stepper | None
    continuous_thrust_n: float | None
    peak_thrust_n: float | None
    phases: list[TorqueAnswer]
    checks: list[DriveCheckAnswer]
    verdict: Verdict | None
    steps: Steps
    sizing: ViewOnly[MotorSizing]


def motor_answer(sizing: MotorSizing, words: Words, working: Working) -> MotorAnswer:
    duty = sizing.duty
    return MotorAnswer(
        part=sizing.shaft.part,
        **{name: getattr(duty, name, None) for name in _OF_THE_DUTY},
        inertia_ratio=sizing.inertia_ratio,
        least_motor_inertia_kgm2=sizing.least_rotor_kgm2,
        servo_power_w=sizing.servo.power_w if sizing.servo else None,
        resolution_per_rev=sizing.resolution_per_rev,
        stepper=sizing.stepper,
        continuous_thrust_n=sizing.thrust.continuous_n,
        peak_thrust_n=sizing.thrust.peak_n,
        phases=[
            TorqueAnswer(phase=each.phase.name, torque_nm=each.torque_nm, time_s=each.phase.time_s)
            for each in (duty.torques if duty else ())
        ],
        checks=[
            DriveCheckAnswer.of(
                check, cure=words(f"motor.cures.{check.name}") if check.ok is False else None
            )
            for check in failures_first(sizing.checks)
        ],
        verdict=verdict_of(sizing.checks),
        steps=working.steps,
        sizing=sizing,
    )
