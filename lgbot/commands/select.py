"""`select`: the smallest guides that are adequate for an axis, across all vendors."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from calc.checks import Verdict
from calc.working import Step, Working
from lgbot import customer
from lgbot.answers import Answer, ViewOnly
from lgbot.command import Command
from lgbot.context import Context
from lgbot.errors import Suggestion, UserError
from lgbot.guides import disclosure, phrases
from lgbot.guides.assessment import Assessment
from lgbot.guides.assessor import Assessor
from lgbot.guides.deferred import BuiltOnce, pictures
from lgbot.guides.report import steps_that_decide
from lgbot.guides.request import GuideLoad
from lgbot.guides.selection import Selection, SelectRequest, rank
from lgbot.language.sentence import Sentence
from lgbot.parts import describing
from lgbot.views import Action, Deferred, Entries, Entry, Paragraph, Table, View
from lgbot.wording import Words, capitalised

_ROWS_PER_PAGE = 20


class Request(SelectRequest, GuideLoad):
    TAKES = "words"
    # The filters' topic comes first otherwise, and to it `stroke` is a cross roller guide's.
    WORDING = "motion"


class Candidate(Answer):
    vendor: str
    model: str
    life_km: float | None
    life_h: float | None
    static_safety: float | None
    verdict: Verdict


class SelectAnswer(Answer):
    candidates: list[Candidate]
    closest: Candidate | None
    """Where nothing passes."""
    checked: int
    unrated: int
    selection: ViewOnly[Selection]


def run(request: Request, context: Context) -> SelectAnswer:
    selection = rank(_with_vendor(request, context), context)
    shown = _shown(selection)
    if shown:
        disclosure.warn_of_result(shown[0], context)
        disclosure.warn_of_axis(request, shown[0], context)
    request.warn_of_weight_as_load(context, "select")
    if not _is_unloaded(selection):
        if selection.passing and not request.life:
            context.warn("select.no-life-target")
        for found in shown:
            disclosure.cite_figures(found, context)
    hours_per_km = request.hours(1)

    def candidate(found: Assessment) -> Candidate:
        return Candidate(
            vendor=found.block.vendor,
            model=found.block.model,
            life_km=found.life_km,
            life_h=found.life_km and hours_per_km and found.life_km * hours_per_km,
            static_safety=found.static_safety,
            verdict=found.verdict,
        )

    return SelectAnswer(
        candidates=list(map(candidate, selection.passing)),
        closest=candidate(shown[0]) if shown and not selection.passing else None,
        checked=len(selection.passing) + len(selection.failing),
        unrated=selection.unrated,
        selection=selection,
    )


def _with_vendor(request: Request, context: Context) -> Request:
    """A vendor's name may stand before the keys, as in other commands."""
    if not request.words:
        return request
    name = " ".join(request.words)
    if not context.catalog.vendor_called(name):
        life = Suggestion(f"life {name}", str(replace(context.sentence, words=("life", name))))
        options = [life] if context.catalog.named(name) else []
        raise UserError("bad-input", "select.takes-no-model", suggestions=options, text=name)
    if request.vendor:
        raise UserError("bad-input", "errors.repeated-key", argument="vendor", key="vendor")
    return request.model_copy(update={"vendor": name})


def _is_unloaded(selection: Selection) -> bool:
    """Every block passes with no load, and the smallest of them all is no choice to offer."""
    return bool(selection.passing) and selection.passing[0].static_safety is None


def _shown(selection: Selection) -> list[Assessment]:
    """Each vendor's best, or else the one that comes closest."""
    closest = None if selection.passing else selection.closest
    return [closest] if closest else selection.best_of_each_vendor()


def view(request: Request, answer: SelectAnswer, context: Context) -> View:
    words, selection = context.words, answer.selection
    shown = _shown(selection)
    notes = [words("select.unrated", count=answer.unrated)] if answer.unrated else []
    if not shown:
        return View(words("select.no-blocks"), actions=_looser(request, context), notes=notes)
    best, passes = shown[0], bool(selection.passing)
    inputs = [*disclosure.defaults(request, words), _factors(best, words)]
    if _is_unloaded(selection):
        return replace(
            _unloaded(request, words), inputs=inputs, figures=pictures(request, best, words)
        )
    name = describing.title(best.block)
    figures = phrases.figures(request, best, words)
    headline = words("select.best" if passes else "select.none", name=name, figures=figures)
    entries = [_entry(found, request, selection, context) for found in shown]
    if best.verdict == "marginal":
        entries += _clear_pass(request, selection, shown, context)
    counts = words("select.counts", passing=len(selection.passing), checked=answer.checked)

    def steps() -> list[Step]:
        working = Working()
        Assessor(request, context.catalog, working).assess(best.block)
        return steps_that_decide(working.steps, best)

    def letter() -> str:
        offers = (_offer(found, request, words) for found in shown)
        opening = "\n".join([words("select.letter"), *offers])
        return customer.letter(context, [opening, phrases.basis_of_letter(request, words)])

    return View(
        headline,
        [Entries(entries, words("select.each-vendor") if len(shown) > 1 else "")],
        best.verdict,
        [] if passes else _looser(request, context),
        inputs=inputs,
        notes=[counts, *notes, *disclosure.assumptions(request, best, words)],
        details=[_all(selection.passing, words)] if len(selection.passing) > 1 else [],
        details_label=words("select.show-all", count=len(selection.passing)),
        steps=BuiltOnce(steps) if best.life_km else (),
        figures=pictures(request, best, words),
        sheet_title=words("select.sheet"),
        customer_text=letter if passes else None,
    )


def _unloaded(request: Request, words: Words) -> View:
    advice = [] if request.load_n is not None else [Paragraph(words("select.place-the-load"))]
    return View(words("select.unloaded"), advice, sheet_title=words("select.sheet"))


def _factors(found: Assessment, words: Words) -> tuple[str, str]:
    return words("guides.facts.factors"), disclosure.factors(found, words)


def _entry(found: Assessment, request: Request, selection: Selection, context: Context) -> Entry:
    block, words = found.block, context.words
    sizes = {"height": block.height_mm, "width": block.width_mm, "length": block.length_mm}
    lines = [capitalised(words("select.envelope", kind=describing.kind(block, words), **sizes))]
    lines += phrases.in_service(request, request.hours(found.life_km), words)
    if found.verdict != "ok":
        lines.append(phrases.verdict(request, found, words))
    if found.verdict != "fail" and (below := selection.size_below(found)):
        lines.append(
            words(
                "select.size-below",
                model=below.block.model,
                figures=phrases.figures(request, below, words),
                reasons=phrases.reasons(request, below, words),
            )
        )
    figures = phrases.figures(request, found, words)
    heading = words("common.labelled", label=describing.title(block), value=figures)
    check = Action(words("select.check"), life_command(found, context))
    return Entry(heading, lines, check, found.verdict)


def _clear_pass(
    request: Request, selection: Selection, shown: Sequence[Assessment], context: Context
) -> Iterator[Entry]:
    """The smallest block that isn't marginal, if none of those shown is one."""
    clear = next((found for found in selection.passing if found.verdict == "ok"), None)
    if clear and all(found.verdict != "ok" for found in shown):
        entry = _entry(clear, request, selection, context)
        lines = [entry.lines[0], context.words("select.clear-pass")]
        yield Entry(entry.heading, lines, entry.action, entry.tone)


def life_command(found: Assessment, context: Context) -> str:
    """The `life` command that gives this very result."""
    pairs = tuple(pair for pair in context.sentence.pairs if pair.key in GuideLoad.arguments())
    return str(Sentence(("life", *context.name(found.block).split()), pairs))


def _looser(request: Request, context: Context) -> list[Action]:
    filters = [key for key, _ in request.typed if key not in GuideLoad.arguments()]
    words = context.words
    return [Action(words("find.without", key=k), context.again(**{k: None})) for k in filters[:4]]


def _all(passing: Sequence[Assessment], words: Words) -> Table:
    names = ("find.model", "guides.columns.life", "guides.facts.safety", "select.verdict")
    rows = Deferred(passing, lambda found: _row(found, words))
    return Table([words(name) for name in names], rows, words("select.all"), _ROWS_PER_PAGE)


def _row(found: Assessment, words: Words) -> Sequence[str]:
    return [
        describing.title(found.block),
        "–" if found.life_km is None else words.show(found.life_km, "km"),
        phrases.safety(found.static_safety, words),
        words(f"select.verdicts.{found.verdict}"),
    ]


def _offer(found: Assessment, request: Request, words: Words) -> str:
    figures = phrases.figures(request, found, words)
    result = words("guides.result", name=describing.title(found.block), figures=figures)
    return "- " + words.sentences([result, phrases.verdict(request, found, words)])


COMMAND = Command(
    Request,
    run,
    view,
    examples=(
        "select mass=200kg@0,0,150 block-span=300 rail-span=300 life=20000km",
        "select mass=700kg@135,60,400 mass=450kg@0,0,175 block-span=650 rail-span=450"
        " stroke=1500 speed=0.75m/s accel=15 decel=5 life=20000km fs=3",
        "select load=3kN life=30000km height=..36 style=flange",
    ),
    form=True,
)
