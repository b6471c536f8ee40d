"""`compare`: parts side by side, and whether each drops in for the first."""

from collections.abc import Sequence

from catalogs.codes import OrderCode
from catalogs.codes.codebook import Codebook
from catalogs.codes.converting import as_both_ordered
from catalogs.parts import Part
from catalogs.replacing.fit import Fit, assess
from lgbot.answers import Answer, AnyPart, ViewOnly
from lgbot.command import Command
from lgbot.context import Context
from lgbot.errors import UserError
from lgbot.language.request import Request
from lgbot.orders import conversion, differences
from lgbot.orders.makers import coded_name, maker
from lgbot.orders.meanings import label
from lgbot.parts import describing, fits
from lgbot.parts.drawing import drawing
from lgbot.replacing.letter import offer_letter
from lgbot.views import Action, Entries, Entry, Section, Tone, View

MOST_PARTS = 6


class CompareRequest(Request):
    WORDING = "compare"
    TAKES = "models"


class FieldDifferenceAnswer(Answer):
    field: str
    values: list[str | None]
    meanings: list[str | None]


class CompareAnswer(Answer):
    parts: list[AnyPart]
    fits: list[fits.FitAnswer]
    """How each later part fits in place of the first."""
    codes: list[str | None]
    code_differences: list[FieldDifferenceAnswer]
    """Empty unless some of the parts were given as order codes."""
    order: ViewOnly[OrderCode | None]
    assessed: ViewOnly[list[Fit]]
    differing: ViewOnly[list[differences.FieldDifference]]


def run(request: CompareRequest, context: Context) -> CompareAnswer:
    parts, typed = _parts(request, context)
    codes = [code or OrderCode(part.model) for part, code in zip(parts, typed, strict=True)]
    book = context.catalog.derived(Codebook)
    assessed = [
        as_both_ordered(book, assess(context.catalog, parts[0], part), codes[0], code)
        for part, code in zip(parts[1:], codes[1:], strict=True)
    ]
    for part, code in zip(parts, typed, strict=True):
        describing.warn_of_status(part, context)
        if code:
            conversion.warn_about_code(part, code, context)
    if not _one_model_coded(parts, typed):
        for part in parts:
            context.cite(part, part.SUMMARY)
        fits.warn_about(assessed, context, typed[0])
    differing = differences.differences(parts, codes, context)
    return CompareAnswer(
        parts=parts,
        fits=[fits.FitAnswer(**fits.fit_fields(fit)) for fit in assessed],
        codes=[code.text if code else None for code in typed],
        code_differences=[FieldDifferenceAnswer(**each._asdict()) for each in differing],
        order=typed[0],
        assessed=assessed,
        differing=differing,
    )


def _parts(request: CompareRequest, context: Context) -> tuple[list[Part], list[OrderCode | None]]:
    matches = context.matches(request.words)
    if len(matches) > MOST_PARTS:
        raise UserError("too-large", "compare.too-many", most=MOST_PARTS)
    # One shared name asks how its vendors differ.
    one_name = len({match.parts for match in matches}) == 1
    alone = one_name and (len(matches) == 1 or not any(match.code for match in matches))
    if alone and len(matches[0].parts) > 1:
        return list(matches[0].parts), [matches[0].code] * len(matches[0].parts)
    if alone or not matches:
        raise UserError("bad-input", "compare.needs-two", argument="model")
    # Codes for one shared name are all read as one vendor's.
    chosen: dict[tuple[Part, ...], Part] = {}
    for match in sorted(matches, key=lambda each: -len(each.code.values if each.code else ())):
        if match.parts not in chosen:
            chosen[match.parts] = maker(match, match.parts[0].SUMMARY, context)
    return [chosen[match.parts] for match in matches], [match.code for match in matches]


def _one_model_coded(parts: Sequence[Part], codes: Sequence[object]) -> bool:
    return len(set(parts)) == 1 and any(codes)


def view(request: CompareRequest, answer: CompareAnswer, context: Context) -> View:
    words, parts = context.words, answer.parts
    if _one_model_coded(parts, answer.codes):
        return _codes_view(answer, context)
    summary = describing.summary_columns(parts)
    headline = [_verdict(fit, context) for fit in answer.assessed]
    body: list[Section] = [Entries([_entry(fit, context) for fit in answer.assessed])]
    figures = [describing.side_by_side(parts, summary, words)]
    details = [describing.side_by_side(parts, describing.other_columns(parts, summary), words)]
    if any(answer.codes):
        headline.append(_fields_verdict(answer, context))
        figures, details = _fields_table(answer, context), [*figures, *details]
    return View(
        words.sentences(headline),
        [*body, *figures],
        actions=[Action(words("parts.buttons.equiv"), f"equiv {_first(answer, context)}")],
        details=details,
        figures=drawing(parts, words),
        customer_text=offer_letter(answer.assessed, context, answer.order),
    )


def _codes_view(answer: CompareAnswer, context: Context) -> View:
    """Codes of one model differ in nothing but their fields."""
    words = context.words
    same = words("compare.codes.one-model", part=describing.title(answer.parts[0]))
    return View(
        words.sentences([same, _fields_verdict(answer, context)]),
        _fields_table(answer, context),
        actions=[Action(words("equiv.code.explain"), f"code {_first(answer, context)}")],
    )


def _first(answer: CompareAnswer, context: Context) -> str:
    return coded_name(answer.parts[0], answer.order, context)


def _fields_verdict(answer: CompareAnswer, context: Context) -> str:
    words = context.words
    labels = [label(answer.parts[0], each.field, words).lower() for each in answer.differing]
    return words("compare.codes.differ" if labels else "compare.codes.agree", fields=labels)


def _fields_table(answer: CompareAnswer, context: Context) -> list[Section]:
    pairs = zip(answer.parts, answer.codes, strict=True)
    titles = [code or part.model for part, code in pairs]
    found = answer.differing
    return [differences.table(found, answer.parts, titles, context.words)] if found else []


def _verdict(fit: Fit, context: Context) -> str:
    loss = "-unrated" if fit.unrated else "-weaker" if fit.weaker else ""
    key = f"compare.{fits.verdict(fit)}{loss if fit.drops_in else ''}"
    return context.words(
        key, new=describing.title(fit.candidate), old=describing.title(fit.original)
    )


def _entry(fit: Fit, context: Context) -> Entry:
    words = context.words
    lines = fits.fit_lines(fit, words)
    if fit.drops_in and not assess(context.catalog, fit.candidate, fit.original).drops_in:
        lines.append(words("compare.one-way"))
    heading = (
        f"{describing.beside(fit.original, fit.candidate)} → {describing.title(fit.candidate)}"
    )
    spec = describing.spec_button(fit.candidate, context)
    tone: Tone = "fail" if not fit.drops_in else "marginal" if fit.weaker or fit.unrated else "ok"
    return Entry(heading, lines, spec, tone)


COMMAND = Command(
    CompareRequest,
    run,
    view,
    examples=(
        "compare MSA25A SBI25FL saibo HGW25CC",
        "compare HGH20CA HGW20CC",
        "compare MSA25A2SSFC+R1000-20/20N SBI25FL-2-K2-1000-H",
    ),
)
