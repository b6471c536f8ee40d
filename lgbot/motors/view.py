"""The reply of `motor`."""

import math
from collections.abc import Collection, Iterator

from calc import motor_size
from calc.checks import tightest
from calc.motor import Demand
from lgbot.context import Context
from lgbot.motors.answer import MotorAnswer
from lgbot.motors.chart import torque_against_time
from lgbot.motors.sizing import USUAL_INERTIA_RATIO, MotorSizing
from lgbot.screws import showing
from lgbot.screws.checks import check_in_words, checks_table
from lgbot.screws.request import MotorRequest, ScrewRequest, inertia_text
from lgbot.screws.showing import Rows
from lgbot.views import Action, Facts, Paragraph, Section, Table, View
from lgbot.wording import Words


def view(request: MotorRequest, answer: MotorAnswer, context: Context) -> View:
    words, sizing, duty = context.words, answer.sizing, answer.sizing.duty
    headline = _duty_headline(answer, duty, words) if duty else _thrust_headline(sizing, words)
    facts = Facts(facts_of(sizing, words))
    inputs = _inputs(request, sizing, words)
    body: list[Section] = [Paragraph(check.cure) for check in answer.checks if check.cure]
    body += [checks_table(sizing.checks, words)] if sizing.checks else []
    chart = torque_against_time(duty, sizing.request, words) if duty else None
    return View(
        headline,
        [*body, facts],
        answer.verdict or "plain",
        list(_actions(sizing, context)),
        inputs,
        list(notes(sizing, words)),
        details=[_phases(duty, words)] if duty else [],
        steps=answer.steps,
        figures=(lambda: [chart]) if chart else None,
        sheet_title=words("motor.sheet-title", screw=sizing.shaft.title(words)),
        customer_text=lambda: showing.customer_letter(
            headline, facts, [*request.understood(words), *inputs], context
        ),
    )


def facts_of(sizing: MotorSizing, words: Words, skip: Collection[str] = ()) -> Rows:
    figures = (figure for figure in _figures(sizing, words) if figure[0] not in skip)
    return showing.known_facts(words, "motor", figures)


def notes(sizing: MotorSizing, words: Words) -> Iterator[str]:
    """The assumptions behind the size that is named."""
    if sizing.duty is None:
        yield words("motor.thrust-note")
    elif sizing.stepper:
        yield words("motor.stepper-note", margin=sizing.shaft.method.rules.stepper_margin)
    elif sizing.duty.speed_rpm:
        rpm, share = motor_size.SERVO_RATED_RPM, motor_size.SERVO_UTILISATION
        yield words("motor.servo-note", rpm=rpm, overload=motor_size.SERVO_OVERLOAD, share=share)


def _need_text(sizing: MotorSizing, duty: Demand, words: Words) -> str:
    """The motor that the duty asks for, as a phrase."""
    if sizing.stepper:
        key = "motor.a-stepper" if duty.speed_rpm else "motor.a-stepper-any-speed"
        return words(key, torque=sizing.stepper.torque_nm, rpm=duty.speed_rpm)
    if sizing.servo:
        return words("motor.a-servo", power=sizing.servo.power_w)
    return words("motor.a-special" if duty.speed_rpm else "motor.a-motor")


def duty_text(duty: Demand, words: Words) -> str:
    key = "motor.duty" if duty.speed_rpm else "motor.duty-no-speed"
    return words(key, rms=duty.rms_torque_nm, peak=duty.peak_torque_nm, rpm=duty.speed_rpm)


def _duty_headline(answer: MotorAnswer, duty: Demand, words: Words) -> str:
    sizing = answer.sizing
    decisive = tightest(check for check in sizing.checks if check.verdict == answer.verdict)
    if decisive:
        verdict = "ok-so-far" if answer.verdict == "ok" and sizing.unchecked else answer.verdict
        return words(f"motor.yours.{verdict}", check=check_in_words(decisive, words))
    key = "motor.needs-stepper" if sizing.stepper else "motor.needs"
    need, name = _need_text(sizing, duty, words), sizing.shaft.title(words)
    return words(key, screw=name, motor=need, duty=duty_text(duty, words))


def _thrust_headline(sizing: MotorSizing, words: Words) -> str:
    thrusts = (("continuous", sizing.thrust.continuous_n), ("peak", sizing.thrust.peak_n))
    known = [
        words(f"motor.thrust.{key}", force=force) for key, force in thrusts if force is not None
    ]
    return words("motor.pushes", screw=sizing.shaft.title(words), thrusts=known)


def _figures(sizing: MotorSizing, words: Words) -> Iterator[tuple[str, object, str]]:
    duty, thrust = sizing.duty, sizing.thrust
    if duty is None:
        yield "continuous-thrust", thrust.continuous_n, "n"
        yield "peak-thrust", thrust.peak_n, "n"
        yield "travel-speed", thrust.speed_m_s, "m_s"
    else:
        yield from _duty_figures(sizing, duty, words)
    if sizing.resolution_per_rev:
        pulses = math.ceil(sizing.resolution_per_rev - 1e-6)
        yield "resolution", words("motor.pulses", count=f"{pulses:,}"), ""
    if stepper := sizing.stepper:
        key = "motor.microsteps" if stepper.microsteps > 1 else "motor.full-steps"
        yield "step-angle", words(key, angle=stepper.step_angle_deg, count=stepper.microsteps), ""
        yield "step-feed", stepper.feed_mm, "mm"
        yield "pulse-rate", stepper.pulse_rate_hz, "hz"


def _duty_figures(
    sizing: MotorSizing, duty: Demand, words: Words
) -> Iterator[tuple[str, object, str]]:
    yield "speed", duty.speed_rpm, "rpm"
    yield "steady-torque", duty.steady_torque_nm, "nm"
    yield "peak-torque", duty.peak_torque_nm, "nm"
    yield "rms-torque", duty.rms_torque_nm, "nm"
    yield "holding-torque", duty.holding_torque_nm or None, "nm"
    if duty.speed_rpm:
        yield "power", words("motor.powers", steady=duty.steady_power_w, peak=duty.peak_power_w), ""
    if sizing.least_rotor_kgm2:
        yield "load-inertia", inertia_text(duty.load_inertia_kgm2, words), ""
        if sizing.inertia_ratio is None:
            limit = sizing.request.inertia_ratio or USUAL_INERTIA_RATIO
            rotor = inertia_text(sizing.least_rotor_kgm2, words)
            yield "rotor", words("motor.least-rotor", value=rotor, ratio=limit), ""
    yield "inertia-ratio", sizing.inertia_ratio, ""
    if sizing.servo and sizing.checks:
        yield "servo", sizing.servo.power_w, "w"


def _inputs(request: MotorRequest, sizing: MotorSizing, words: Words) -> Rows:
    values = [
        ("efficiency", request.efficiency, ""),
        ("ratio", request.ratio, ""),
        ("bearing-torque", request.bearing_torque_nm, "nm"),
    ]
    if sizing.duty is None:
        return showing.defaults(request, words, values)
    length = sizing.shaft.length_mm or words("motor.shaft-left-out")
    rest_s = sizing.request.rest_s() if request.stroke_mm else None
    timing = [("screw-length", length, "mm"), ("dwell", rest_s, "s")]
    return showing.defaults(
        request, words, [*showing.drive_defaults(request, words), *values, *timing]
    )


def _phases(duty: Demand, words: Words) -> Table:
    rows = [
        [
            words(f"steps.phase.{each.phase.name}"),
            words.show(each.torque_nm, "nm"),
            words.show(each.phase.time_s, "s"),
        ]
        for each in duty.torques
    ]
    header = [words("drive.table.phase"), words("motor.chart.series"), words("drive.table.time")]
    return Table(header, rows, words("motor.phases-title"))


def _actions(sizing: MotorSizing, context: Context) -> Iterator[Action]:
    words, shaft = context.words, sizing.shaft
    if sizing.duty and shaft.part:
        yield Action(
            words("motor.buttons.screw"), showing.as_command("screw", ScrewRequest, shaft, context)
        )
    elif shaft.part and (force := sizing.thrust.peak_n or sizing.thrust.continuous_n):
        yield Action(
            words("motor.buttons.screw"), f"screw {context.name(shaft.part)} load={force:.4g}N"
        )
    if sizing.duty and not sizing.checks:
        other = "servo" if sizing.stepper else "stepper"
        yield Action(words(f"motor.buttons.{other}"), context.again(type=other))
