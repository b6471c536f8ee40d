"""The reply of `axis`."""

from collections.abc import Iterator
from dataclasses import replace

from lgbot import customer
from lgbot.axis.answer import AxisAnswer, Link, weakest
from lgbot.axis.request import HOUSING, AxisRequest
from lgbot.context import Context
from lgbot.figures import Figure
from lgbot.guides import disclosure, phrases
from lgbot.guides.figures import axis_figures
from lgbot.motion import MACHINE
from lgbot.motors import view as motor_view
from lgbot.motors.chart import torque_against_time
from lgbot.parts import describing
from lgbot.screws import showing
from lgbot.screws.charts import speed_against_span
from lgbot.screws.checks import check_in_words, check_name, checks_table, margin_text
from lgbot.screws.showing import Rows
from lgbot.screws.view import accuracy_text, life_and_safety, life_text
from lgbot.views import Action, Entries, Entry, Facts, Later, Paragraph, Section, View
from lgbot.wording import Words, capitalised

_COMMAND_OF = {"guide": 0, "screw": 1, "motor": 2}
_SAID_OF_THE_MOTOR = (
    "speed",
    "steady-torque",
    "peak-torque",
    "rms-torque",
    "holding-torque",
    "power",
)


def view(request: AxisRequest, answer: AxisAnswer, context: Context) -> View:
    words, fits = context.words, answer.verdict != "fail"
    unsized = fits and answer.guide.static_safety is None
    entries = [_entry(link, answer, words) for link in answer.links]
    body: list[Section] = [Entries(entries, "" if fits else words("axis.closest"))]
    if cure := _cure(answer, words):
        body.insert(0, Paragraph(cure))

    def defaults() -> Rows:
        return list(_inputs(request, answer, words))

    def details() -> Iterator[Section]:
        for link in answer.links:
            if link.checks:
                title = capitalised(_name(link, answer, words))
                yield replace(checks_table(link.checks, words), title=title)
        yield Facts(defaults(), words("axis.defaults"))

    def letter() -> str:
        lines = ("\n  ".join([f"- {entry.heading}", *entry.lines[:2]]) for entry in entries)
        offer = "\n".join([words("axis.letter"), *lines])
        basis = [*request.understood(words), *defaults()]
        return customer.letter(
            context, [offer, customer.listed(words("drive.rests-on"), basis, words)]
        )

    return View(
        _headline(answer, words),
        body,
        "plain" if unsized else answer.verdict,
        notes=[
            _assumed(request, answer, words),
            *disclosure.assumptions(answer.request, answer.chosen_guide.found, words),
            *([words("axis.no-miniatures")] if answer.chosen_guide.miniature_passed_over else []),
            words("axis.support-note"),
            *motor_view.notes(answer.train.motor, words),
        ],
        details=Later(details),
        details_label=words("axis.all-checks"),
        steps=answer.steps,
        figures=lambda: _figures(answer, words),
        sheet_title=words("axis.sheet-title"),
        customer_text=letter if fits and not unsized else None,
    )


def _headline(answer: AxisAnswer, words: Words) -> str:
    link, train = weakest(answer.links), answer.train
    role = words(f"axis.roles.{link.role}")
    check = check_in_words(link.decisive, words) if link.decisive else ""
    if answer.verdict == "fail":
        return words("axis.blocked", role=role, check=check)
    motor = _name(answer.links[-1], answer, words)
    guide = describing.title(answer.chosen_guide.found.block)
    picks = words("axis.picks", guide=guide, screw=train.part.model, motor=motor)
    if answer.guide.static_safety is None:
        return words.sentences([picks, words("axis.guide-unloaded")])
    if link.decisive is None:
        return picks
    name, margin = check_name(link.decisive, words), margin_text(link.decisive, words)
    return words.sentences([picks, words("axis.weakest", role=role, check=name, margin=margin)])


def _cure(answer: AxisAnswer, words: Words) -> str | None:
    link = weakest(answer.links)
    if link.verdict != "fail" or link.decisive is None:
        return None
    name = link.decisive.name
    if link.role == "screw":
        cure = next(check.cure for check in answer.screw.checks if check.name == name)
        return words("screw.to-cure", check=check_name(link.decisive, words), cure=cure)
    return words(f"motor.cures.{name}" if link.role == "motor" else f"axis.cures.{link.role}")


def _name(link: Link, answer: AxisAnswer, words: Words) -> str:
    if link.part:
        return describing.title(link.part)
    motor = answer.train.motor
    if motor.request.rated_torque_nm or motor.request.peak_torque_nm:
        return words("axis.your-motor")
    if motor.stepper:
        return words("axis.stepper", torque=motor.stepper.torque_nm)
    return words("axis.servo", power=motor.servo.power_w) if motor.servo else words("axis.special")


def _entry(link: Link, answer: AxisAnswer, words: Words) -> Entry:
    role = words(f"axis.headings.{link.role}")
    heading = words("common.labelled", label=role, value=_name(link, answer, words))
    lines = list(_lines(link, answer, words))
    if link.decisive:
        check, margin = check_in_words(link.decisive, words), margin_text(link.decisive, words)
        lines.append(words("axis.margin", margin=margin, check=check))
    index = _COMMAND_OF.get(link.role)
    action = None
    if index is not None:
        action = Action(words("axis.full-check"), answer.commands[index])
    elif link.part:
        action = Action(words("parts.buttons.spec"), f"spec {link.part.vendor} {link.part.model}")
    return Entry(heading, lines, action, link.verdict or "plain")


def _lines(link: Link, answer: AxisAnswer, words: Words) -> Iterator[str]:
    """What to order comes first, then how it fares."""
    request, train, found = answer.request, answer.train, answer.chosen_guide.found
    if link.role == "guide":
        yield words(
            "axis.guide", blocks=link.quantity, rails=request.rails, length=answer.rail_length_mm
        )
        yield capitalised(phrases.figures(request, found, words))
        yield from phrases.in_service(request, answer.guide.life_h, words)
    elif link.role == "screw":
        shaft = train.screw.shaft
        yield words("axis.screw", length=shaft.length_mm, thread=shaft.thread_mm)
        yield life_and_safety(train.screw, words)
        yield from phrases.in_service(request, train.screw.life.hours, words)
        if accuracy := accuracy_text(answer.screw, words):
            yield words("common.labelled", label=words("screw.facts.accuracy"), value=accuracy)
    elif link.role == "motor":
        yield from _motor_lines(answer, words)
    else:
        yield words("axis.support", count=link.quantity, end=getattr(link.part, "shaft_end", None))
        life = life_text(train.bearing_life, words)
        if link.role == "fixed-support":
            yield words("axis.bearing-life", life=life)
            yield from phrases.in_service(request, train.bearing_life.hours, words)
        else:
            yield words("axis.no-thrust")


def _motor_lines(answer: AxisAnswer, words: Words) -> Iterator[str]:
    motor = answer.train.motor
    if motor.duty:
        yield motor_view.duty_text(motor.duty, words)
    facts = motor_view.facts_of(motor, words, skip=_SAID_OF_THE_MOTOR)
    yield words.clauses(
        words("common.labelled", label=label, value=value) for label, value in facts
    )


def _assumed(request: AxisRequest, answer: AxisAnswer, words: Words) -> str:
    """`_inputs` in brief, without what the parts list shows: rails, blocks and housing."""
    guide, screw = answer.chosen_guide, answer.train.screw

    def untyped(**values: object) -> list[str]:
        return [
            words(f"axis.assumed.{key}", value=value)
            for key, value in values.items()
            if not request.given(key)
        ]

    mount = [shown for _, shown in disclosure.default_mount(request, words)]
    machine = MACHINE.show(request.machine, words)
    drive = request.arguments()["drive"].kind.show(request.drive_mm, words)
    groups = {
        "axis": [
            *mount,
            *untyped(machine=machine, shock=request.shock, dwell=screw.request.rest_s()),
        ],
        "guide": [
            *untyped(drive=drive, reliability=request.reliability_percent),
            disclosure.factors(guide.found, words),
        ],
        "screw": [
            *untyped(
                ends=words.cell("ends", request.ends),
                span=screw.shaft.span_mm,
                fw=screw.life.fw,
                mu=guide.friction,
            ),
            words("axis.assumed.drag", value=guide.drag_n),
            *untyped(efficiency=request.efficiency, ratio=request.ratio),
        ],
    }
    listed = words("axis.assumed.comma").join
    return words.sentences(
        words(f"axis.assumed.of-{name}", items=listed(items))
        for name, items in groups.items()
        if items
    )


def _inputs(request: AxisRequest, answer: AxisAnswer, words: Words) -> Iterator[tuple[str, str]]:
    guide, screw = answer.chosen_guide, answer.train.screw
    yield from disclosure.defaults(request, words)
    yield words("axis.guide-factors"), disclosure.factors(guide.found, words)
    yield words("axis.screw-fw"), words.show(screw.life.fw)
    yield words("axis.drag"), words.show(guide.drag_n, "n")
    values = [
        ("mu", guide.friction, ""),
        ("cycles", answer.request.cycles, ""),
        ("dwell", screw.request.rest_s(), "s"),
        ("span", screw.shaft.span_mm, "mm"),
        ("ends", words.cell("ends", request.ends), ""),
        ("housing", HOUSING.show(request.housing, words), ""),
        ("efficiency", request.efficiency, ""),
        ("ratio", request.ratio, ""),
    ]
    yield from showing.defaults(request, words, values)


def _figures(answer: AxisAnswer, words: Words) -> list[Figure]:
    of_guide = axis_figures(answer.request, answer.chosen_guide.found, words)
    motor = answer.train.motor
    torque = torque_against_time(motor.duty, motor.request, words) if motor.duty else None
    charts = filter(None, (speed_against_span(answer.train.screw, words), torque))
    return [*of_guide, *charts]
