"""`axis`: a guide, a screw, its support units and a motor size, from one description."""

from calc.checks import worst
from calc.working import UNRECORDED, Working
from lgbot.axis.answer import AxisAnswer, GuideAnswer, WeakestLink, links_of, weakest
from lgbot.axis.drivetrain import Designer, Drivetrain
from lgbot.axis.guide import Guide, choose_guide
from lgbot.axis.request import AxisRequest
from lgbot.axis.view import view
from lgbot.command import Command
from lgbot.context import Context
from lgbot.errors import Suggestion, UserError
from lgbot.guides import disclosure
from lgbot.guides.assessor import Assessor
from lgbot.guides.report import steps_that_decide
from lgbot.guides.request import GuideAxis
from lgbot.motors.answer import motor_answer
from lgbot.motors.sizing import warn_about_motor
from lgbot.screws.answer import screw_answer
from lgbot.screws.checks import DriveCheckAnswer
from lgbot.screws.request import MotorRequest, ScrewRequest


def run(typed: AxisRequest, context: Context) -> AxisAnswer:
    if not typed.typed:
        options = [Suggestion(example, example) for example in COMMAND.examples[:1]]
        raise UserError("bad-input", "axis.needs-description", suggestions=options, argument="mass")
    request = typed.with_cycles()
    guide = choose_guide(request, context)
    found, designer = guide.found, Designer(request, guide, context)
    of_guide, of_drive = Working(), Working()
    Assessor(request, context.catalog, of_guide.about(part="guide")).assess(found.block)
    train = designer.build(*designer.best(), context, of_drive)
    _disclose(request, guide, train, context)
    links = links_of(request, guide, train)
    link = weakest(links)
    life = request.sentence(["life", *context.name(found.block).split()], GuideAxis.arguments())
    return AxisAnswer(
        parts=[each.as_part() for each in links if each.part],
        verdict=worst(each.verdict for each in links),
        weakest_link=WeakestLink(
            role=link.role,
            model=link.part.model if link.part else None,
            check=DriveCheckAnswer.of(link.decisive) if link.decisive else None,
        ),
        commands=[
            str(life),
            designer.command("screw", ScrewRequest, train),
            designer.command("motor", MotorRequest, train),
        ],
        rail_length_mm=guide.rail_mm,
        screw_length_mm=train.screw.shaft.length_mm,
        guide=GuideAnswer(
            life_km=found.life_km,
            life_h=request.hours(found.life_km),
            static_safety=found.static_safety,
            friction=guide.friction,
            drag_n=guide.drag_n,
        ),
        screw=screw_answer(train.screw, context, UNRECORDED),
        motor=motor_answer(train.motor, context.words, UNRECORDED),
        steps=[*steps_that_decide(of_guide.steps, found), *of_drive.steps],
        request=request,
        links=links,
        chosen_guide=guide,
        train=train,
    )


def _disclose(request: AxisRequest, guide: Guide, train: Drivetrain, context: Context) -> None:
    block = guide.found.block
    if request.life is None:
        context.warn("axis.no-life-target")
    disclosure.warn_of_result(guide.found, context)
    disclosure.warn_of_axis(request, guide.found, context)
    disclosure.cite_figures(guide.found, context)
    if not guide.seals_known:
        context.warn("axis.seal-drag-unknown", vendor=block.vendor, model=block.model)
    if guide.rail_mm and guide.longest_rail_mm and guide.rail_mm > guide.longest_rail_mm:
        context.warn("axis.jointed-rail", longest=guide.longest_rail_mm)
    for unit in filter(None, (train.ends.fixed, train.ends.far)):
        context.cite(unit, ("dynamic_load_n", "static_load_n", "journal_length_mm"))
    warn_about_motor(train.motor, context)


COMMAND = Command(
    AxisRequest,
    run,
    view,
    examples=(
        "axis mass=120kg@0,0,100 block-span=250 rail-span=300 stroke=800 speed=0.5m/s accel=3"
        " cycles=6 life=20000h",
        "axis mount=vertical mass=60kg@0,0,150 force=800N:return block-span=200 rail-span=200"
        " stroke=400 speed=0.25m/s accel=2 dwell=6 life=10000h vendor=sbc",
    ),
    form=True,
)
