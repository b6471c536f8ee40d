"""`compare`: parts side by side, and whether each drops in for the first."""

from catalogs.fit import Fit, assess
from catalogs.parts import Part
from lgbot import describing, fits
from lgbot.answers import Answer, AnyPart, ViewOnly
from lgbot.command import Command
from lgbot.context import Context
from lgbot.drawing import drawing
from lgbot.errors import UserError
from lgbot.language.request import Request
from lgbot.views import Action, Entries, Entry, Tone, View

MOST_PARTS = 6


class CompareRequest(Request):
    WORDING = "compare"
    TAKES = "models"


class CompareAnswer(Answer):
    parts: list[AnyPart]
    fits: list[fits.FitAnswer]
    """How each later part fits in place of the first."""
    assessed: ViewOnly[list[Fit]]


def run(request: CompareRequest, context: Context) -> CompareAnswer:
    parts = _parts(request, context)
    assessed = [assess(context.catalog, parts[0], part) for part in parts[1:]]
    for part in parts:
        describing.warn_of_status(part, context)
        context.cite(part, part.SUMMARY)
    fits.warn_about(assessed, context)
    rows = [fits.FitAnswer(**fits.fit_fields(fit)) for fit in assessed]
    return CompareAnswer(parts=parts, fits=rows, assessed=assessed)


def _parts(request: CompareRequest, context: Context) -> list[Part]:
    matches = context.matches(request.words)
    if len(matches) > MOST_PARTS:
        raise UserError("too-large", "compare.too-many", most=MOST_PARTS)
    # One shared name asks how its vendors differ.
    if len({match.parts for match in matches}) == 1 and len(matches[0].parts) > 1:
        return list(matches[0].parts)
    if len(matches) < 2:
        raise UserError("bad-input", "compare.needs-two", argument="model")
    return [context.choose(match, match.parts[0].SUMMARY) for match in matches]


def view(request: CompareRequest, answer: CompareAnswer, context: Context) -> View:
    words, parts = context.words, answer.parts
    summary = list(dict.fromkeys(column for part in parts for column in part.SUMMARY))
    verdicts = [_verdict(fit, context) for fit in answer.assessed]
    entries = [_entry(fit, context) for fit in answer.assessed]
    return View(
        words.sentences(verdicts),
        [Entries(entries), describing.side_by_side(parts, summary, words)],
        actions=[Action(words("parts.buttons.equiv"), f"equiv {context.name(parts[0])}")],
        details=[describing.side_by_side(parts, describing.other_columns(parts, summary), words)],
        figures=drawing(parts, words),
    )


def _verdict(fit: Fit, context: Context) -> str:
    if not fit.same_principle:
        key = "compare.other-principle"
    elif fit.drops_in:
        loss = "-unrated" if fit.unrated else "-weaker" if fit.weaker else ""
        key = f"compare.drops-in{loss}"
    elif all(None in (d.original, d.value) or d.original == d.value for d in fit.obstacles):
        key = "compare.cannot-tell"
    else:
        key = "compare.does-not"
    return context.words(
        key, new=describing.title(fit.candidate), old=describing.title(fit.original)
    )


def _entry(fit: Fit, context: Context) -> Entry:
    words = context.words
    lines = [*fits.fit_lines(fit, words), fits.bolts_to_check(fit, words)]
    if fit.drops_in and not assess(context.catalog, fit.candidate, fit.original).drops_in:
        lines.append(words("compare.one-way", old=fit.original.model, new=fit.candidate.model))
    heading = f"{describing.title(fit.original)} → {describing.title(fit.candidate)}"
    spec = Action(words("parts.buttons.spec"), f"spec {context.name(fit.candidate)}")
    tone: Tone = "fail" if not fit.drops_in else "marginal" if fit.weaker or fit.unrated else "ok"
    return Entry(heading, list(filter(None, lines)), spec, tone)


COMMAND = Command(
    CompareRequest,
    run,
    view,
    examples=("compare MSA25A SBI25FL saibo HGW25CC", "compare HGH20CA HGW20CC"),
)
