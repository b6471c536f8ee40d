"""`screw`: a ball screw's life and limits under a drive, or the screws that meet them."""

from calc.working import Working
from catalogs.tables.screws import Screw
from lgbot.command import Command
from lgbot.context import Context
from lgbot.errors import Suggestion, UserError
from lgbot.screws import selection
from lgbot.screws.answer import CandidateAnswer, ScrewAnswer, screw_answer
from lgbot.screws.request import ScrewRequest
from lgbot.screws.shaft import named_screw
from lgbot.screws.sizing import size
from lgbot.screws.view import view


def run(request: ScrewRequest, context: Context) -> ScrewAnswer:
    request, part = named_screw(request, context)
    selecting = part is None and not _describes_a_screw(request)
    turning = request.nut_preload_n or request.rpm or request.speed_m_s or request.grade
    if not request.has_load and (selecting or not turning):
        options = [Suggestion(example, example) for example in COMMAND.examples[:2]]
        raise UserError("bad-input", "screw.needs-load", suggestions=options, argument="load")
    if part and request.has_load and not (request.dynamic_load_n or part.dynamic_load_n):
        raise UserError("missing-data", "screw.unrated", argument="Ca", model=part.model)
    request.warn_of_unused(context)
    return _select(request, context) if selecting else _check(request, part, context)


def _describes_a_screw(request: ScrewRequest) -> bool:
    """A diameter or a lead alone only narrows the selection."""
    return bool(
        request.given("Ca", "C0a", "root", "ball-circle") or len(request.given("dia", "lead")) > 1
    )


def _check(request: ScrewRequest, part: Screw | None, context: Context) -> ScrewAnswer:
    working = Working()
    return screw_answer(size(request, part, context, working), context, working)


def _select(request: ScrewRequest, context: Context) -> ScrewAnswer:
    """The best screw's answer, with all that pass. If none does, the answer of the closest."""
    sizings = selection.size_each(request, context)
    passing = selection.passing(sizings)
    closest = min(sizings, key=lambda each: selection.shortfall(each.failures))
    if request.life is None:
        context.warn("screw.no-life-target")
    answer = _check(request, (passing[0] if passing else closest).shaft.part, context)
    return answer.model_copy(update={"candidates": [*map(CandidateAnswer.of, passing)]})


COMMAND = Command(
    ScrewRequest,
    run,
    view,
    examples=(
        "screw STK2505 load=2kN rpm=1500 fw=1.2",
        "screw SDK2510 mount=vertical mass=200kg drag=20N stroke=800 speed=0.3m/s accel=3",
        "screw mass=150kg force=500N stroke=900 speed=0.5m/s accel=3 cycles=6 life=20000h",
        "screw Ca=13.6kN C0a=27kN dia=20 lead=20 root=17.5 load=600N rpm=2000 span=1100",
        "screw dia=31.6 ball-circle=32 lead=10 nut-preload=2000N thread-length=1500 grade=C5",
    ),
    form=True,
)
