"""`motor`: the motor that a ball screw drive needs, or the thrust that a motor gives."""

from calc.motor_size import SERVO_RATED_RPM
from calc.screw import permissible_speed_rpm
from calc.working import Working
from lgbot.command import Command
from lgbot.context import Context
from lgbot.errors import Suggestion, UserError
from lgbot.motors.answer import MotorAnswer, motor_answer
from lgbot.motors.sizing import MotorSizing, size_motor, warn_about_motor
from lgbot.motors.view import view
from lgbot.screws.request import MotorRequest
from lgbot.screws.shaft import Shaft, named_screw

_ONLY_WITH_A_LOAD = (
    *("mount", "pitch", "roll", "stroke", "speed", "rpm", "accel", "decel", "cycles", "dwell"),
    *("mu", "motor-inertia", "extra-inertia", "inertia-ratio"),
    *("span", "thread-length", "screw-length"),
)


def run(request: MotorRequest, context: Context) -> MotorAnswer:
    request, part = named_screw(request, context)
    if not (request.has_load or request.rated_torque_nm or request.peak_torque_nm):
        options = [Suggestion(example, example) for example in COMMAND.examples[::3]]
        raise UserError("bad-input", "motor.needs-load", suggestions=options, argument="mass")
    request.warn_of_unused(context, *(() if request.has_load else _ONLY_WITH_A_LOAD))
    working = Working()
    sizing = size_motor(request, part, context, working)
    if part:
        context.cite(part, ("diameter_mm", "lead_mm"))
    sizing.request.warn_of_motion(context)
    _warn_of_speed(sizing, context)
    warn_about_motor(sizing, context)
    return motor_answer(sizing, context.words, working)


def _warn_of_speed(sizing: MotorSizing, context: Context) -> None:
    request, shaft, duty = sizing.request, sizing.shaft, sizing.duty
    motor_rpm = duty.speed_rpm if duty else request.rated_speed_rpm
    if motor_rpm and shaft.part and shaft.top_rpm and motor_rpm / request.ratio > shaft.top_rpm:
        context.warn("motor.screw-too-fast", rpm=motor_rpm / request.ratio, most=shaft.top_rpm)
    if duty and motor_rpm:
        _warn_of_whirl(shaft, motor_rpm / request.ratio, context)
        if motor_rpm > SERVO_RATED_RPM * (1 + 1e-9) and not (
            sizing.stepper or request.rated_speed_rpm
        ):
            context.warn("motor.above-usual-speed", rpm=motor_rpm, usual=SERVO_RATED_RPM)
    if request.masses and not request.accel_m_s2:
        context.warn("motor.no-acceleration")


def _warn_of_whirl(shaft: Shaft, screw_rpm: float, context: Context) -> None:
    """`motor` isn't told how the ends are held, so it warns where no fixing would do."""
    if shaft.part and shaft.part.root_diameter_mm and shaft.span_mm:
        stiffest = shaft.method.end_fixing("fixed-fixed").speed_factor
        most_rpm = permissible_speed_rpm(shaft.part.root_diameter_mm, shaft.span_mm, stiffest)
        if screw_rpm > most_rpm:
            context.warn("motor.screw-whirls", rpm=screw_rpm, most=most_rpm, span=shaft.span_mm)


COMMAND = Command(
    MotorRequest,
    run,
    view,
    examples=(
        "motor SDK2510 mount=vertical mass=200kg stroke=800 speed=0.3m/s accel=3 dwell=2",
        "motor dia=20 lead=40 mass=80kg stroke=1000 speed=1m/s accel=6.7 dwell=5.2"
        " motor-inertia=10kgcm2 rated-torque=2.39Nm peak-torque=7.16Nm rated-speed=3000",
        "motor SDK1605 mass=20kg stroke=300 speed=50mm/s accel=0.5 type=stepper least-feed=0.005",
        "motor STK2505 rated-torque=1.27Nm peak-torque=3.8Nm",
    ),
    form=True,
)
