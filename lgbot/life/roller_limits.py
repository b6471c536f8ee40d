"""`life` for a roller whose catalog has load limits and no life formula."""

from calc.checks import Check
from calc.rollers import share_of_limits
from calc.working import Working
from catalogs.tables.rollers import LimitedRoller
from lgbot import describing
from lgbot.command import Command
from lgbot.context import Context
from lgbot.rollers.report import Judgement, RollerAnswer, reply
from lgbot.rollers.request import RollerLoads
from lgbot.rollers.sizes import larger_that_passes
from lgbot.views import View


def judge(loads: RollerLoads, roller: LimitedRoller, working: Working | None = None) -> Judgement:
    """Each limit is for its direction alone, and the catalog has no rule for both at once."""
    limits = roller.radial_limit_n, roller.axial_limit_n
    share = share_of_limits(loads.radial_n, loads.axial_n, *limits, working)
    checks = [
        Check("radial-load", loads.radial_n, "at-most", roller.radial_limit_n, "n"),
        Check("axial-load", loads.axial_n, "at-most", roller.axial_limit_n, "n"),
    ]
    return Judgement(checks, ["together"] if share > 1 else [])


def run(request: RollerLoads, context: Context) -> RollerAnswer:
    roller, working = context.part(request.words), Working()
    assert isinstance(roller, LimitedRoller)
    judgement = judge(request, roller, working)
    describing.warn_of_status(roller, context)
    rating = describing.figure(roller, "dynamic_load_n", context.words)
    context.warn("rollers.no-life-formula", vendor=roller.vendor, rating=rating)
    if judgement.doubts and judgement.verdict != "fail":
        context.warn("rollers.combined-loads", vendor=roller.vendor)
    context.cite(roller, ("radial_limit_n", "axial_limit_n"))
    return RollerAnswer(
        part=roller,
        verdict=judgement.verdict,
        checks=judgement.as_json(),
        larger=larger_that_passes(roller, lambda other: judge(request, other), context),
        steps=working.steps,
        judgement=judgement,
    )


def view(request: RollerLoads, answer: RollerAnswer, context: Context) -> View:
    words = context.words
    opening = words("rollers.limits-only", name=describing.title(answer.part))
    headline = words.sentences([opening, answer.judgement.in_words("rollers.within", words)])
    facts = [
        (
            words(f"rollers.keys.{check.name.removesuffix('-load')}"),
            words("rollers.of-limit", load=check.value, limit=check.limit),
        )
        for check in answer.judgement.checks
    ]
    return reply(request, answer, context, headline, facts, [words("rollers.notes.limits")])


COMMAND = Command(RollerLoads, run, view, examples=("life RKU65 radial=8kN axial=2kN",))
