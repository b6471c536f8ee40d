"""`life` for a profile-rail block: from one load, or for a whole axis."""

from collections.abc import Iterator
from dataclasses import fields

from calc.guide_life import Factors
from calc.motion import service_years
from calc.working import Working
from lgbot.command import Command
from lgbot.context import Context
from lgbot.guides import disclosure, report
from lgbot.guides.advice import remedies
from lgbot.guides.assessment import Assessment
from lgbot.guides.assessor import Assessor
from lgbot.guides.friction import forces_on_drive, guide_drag
from lgbot.guides.life_view import view
from lgbot.guides.report import AdviceAnswer, RailAnswer
from lgbot.guides.subject import RailRequest, Subject, subject_of

_FACTORS = [each.name for each in fields(Factors)]


def run(typed: RailRequest, context: Context) -> RailAnswer:
    subject = subject_of(typed, context)
    request, working = subject.request, Working()
    found = Assessor(request, context.catalog, working).assess(subject.block)
    life_h = request.hours(found.life_km, working)
    years = life_h and service_years(life_h, request.hours_per_day, request.days_per_year, working)
    drive = forces_on_drive(found, context.catalog, working) if found.layout else []
    factors = found.conditions.factors
    _disclose(subject, found, context)
    return RailAnswer(
        part=subject.part,
        life_km=found.life_km,
        life_h=life_h,
        life_years=years,
        static_safety=found.static_safety,
        verdict=found.verdict,
        mean_load_n=found.duties[found.shortest_lived].mean_load_n,
        max_load_n=found.duties[found.most_loaded].max_load_n,
        factors={name: getattr(factors, name) for name in _FACTORS},
        preload_n=found.rule.preload_n,
        friction_n=max((each.friction_n for each in drive), default=None),
        drive_force_n=max((abs(each.force_n) for each in drive), default=None),
        governing=report.governing(found),
        blocks=report.block_answers(found),
        advice=list(_advice(subject, found, context)),
        assumptions=list(_assumptions(request, found, context)),
        steps=report.steps_that_decide(working.steps, found),
        subject=subject,
        found=found,
        drive=drive,
    )


def _disclose(subject: Subject, found: Assessment, context: Context) -> None:
    request, block = subject.request, found.block
    disclosure.warn_of_result(found, context)
    disclosure.warn_of_axis(request, found, context)
    if subject.part and request.overrides():
        context.warn("guides.cautions.overridden", model=block.model)
    if block.family == "curved-rail":
        context.warn("guides.cautions.curved")
    if block.style == "cross":
        context.warn("guides.cautions.cross-block")
    disclosure.cite_figures(found, context, frozenset(request.overrides()))
    disclosure.cite_method(request, found, context)


def _assumptions(request: RailRequest, found: Assessment, context: Context) -> Iterator[str]:
    words = context.words
    yield from disclosure.assumptions(request, found, words)
    if found.layout:
        friction, drag_n = guide_drag(context.catalog, found.block)
        key = "guides.notes.friction" if drag_n else "guides.notes.friction-no-seals"
        yield words(key, friction=friction, drag=drag_n)
    if not (found.block.vendor or request.element):
        yield words("guides.notes.balls")
    if found.block.length_mm is None and (request.stroke_mm or request.block_span_mm):
        yield words("guides.notes.no-length")


def _advice(subject: Subject, found: Assessment, context: Context) -> Iterator[AdviceAnswer]:
    request = subject.request
    swappable = subject.part and not request.overrides() and found.block.family != "curved-rail"
    for remedy in remedies(request, found, context.catalog, other_blocks=bool(swappable)):
        result = remedy.result
        name = None
        if subject.part:
            name = context.name(subject.part if remedy.keys else result.block)
        yield AdviceAnswer(
            change=remedy.change,
            command=context.again(name, **{**subject.from_code, **remedy.keys}),
            life_km=result.life_km,
            static_safety=result.static_safety,
            verdict=result.verdict,
            remedy=remedy,
        )


COMMAND = Command(
    RailRequest,
    run,
    view,
    examples=(
        "life jiuda HGH30CA load=2.29kN fw=2",
        "life MSA35LA mass=700kg@135,60,400 mass=450kg@0,0,175 block-span=650 rail-span=450"
        " stroke=1500 speed=0.75m/s accel=15 decel=5 fw=1.5",
        "life SBI25FL mount=vertical mass=120kg@0,0,180 block-span=200 rail-span=250"
        " stroke=600 cycles=12 preload=K2 life=20000h",
        "life C=38.74kN C0=52.19kN basis=50km load=2.29kN",
    ),
    form=True,
)
