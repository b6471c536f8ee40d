"""`find`: every part that meets some conditions."""

from typing import Annotated, get_args

from catalogs.catalog import Between
from catalogs.naming.spelling import key_of
from catalogs.parts import Part, Status
from catalogs.ratings import RATINGS
from lgbot.answers import Answer, AnyPart
from lgbot.command import Command
from lgbot.context import Context
from lgbot.errors import UserError
from lgbot.language.kinds import Choice
from lgbot.language.request import Arg
from lgbot.parts import describing
from lgbot.parts.filters import FAMILY, SIZE, Filters, On
from lgbot.views import Action, Deferred, Table, View
from lgbot.wording import Words

_ROWS_PER_PAGE = 15
_DIMENSIONS_SHOWN = 3


class FindRequest(Filters):
    TAKES = "words"

    status: Annotated[str | None, Arg(Choice("values.status", get_args(Status))), On("status")] = (
        None
    )
    dia: Annotated[Between | None, Arg(SIZE), On("diameter_mm", "bore_mm", "outer_diameter_mm")] = (
        None
    )
    lead: Annotated[Between | None, Arg(SIZE), On("lead_mm")] = None
    bore: Annotated[Between | None, Arg(SIZE), On("bore_mm")] = None
    outer_dia: Annotated[Between | None, Arg(SIZE), On("outer_diameter_mm")] = None
    radius: Annotated[Between | None, Arg(SIZE)] = None
    stroke: Annotated[Between | None, Arg(SIZE), On("stroke_mm")] = None


class FindAnswer(Answer):
    parts: list[AnyPart]


def run(request: FindRequest, context: Context) -> FindAnswer:
    request, start = _with_words(request, context)
    parts = [
        part
        for table in context.catalog.part_tables()
        for part in request.matching(table, context)
        if key_of(part.model).startswith(start) and _has_radius(part, request.radius)
    ]
    families = FAMILY.options
    parts.sort(key=lambda p: (p.status != "current", families.index(p.family), p.size or 0))
    if request.dynamic_rating and len({part.rating_basis_km for part in parts}) > 1:
        context.warn("find.bases-differ")
    return FindAnswer(parts=parts)


def _has_radius(part: Part, wanted: Between | None) -> bool:
    radii = (getattr(part, "radius_mm", None), *getattr(part, "radii_mm", ()))
    return wanted is None or any(map(wanted.holds, radii))


def _with_words(request: FindRequest, context: Context) -> tuple[FindRequest, str]:
    """Bare words name a vendor, a family, or how the models begin."""
    start = ""
    for word in request.words:
        vendor, family = context.catalog.vendor_called(word), FAMILY.find(word)
        key = "vendor" if vendor else "family" if family else None
        if key and getattr(request, key):
            raise UserError("bad-input", "errors.repeated-key", argument=key, key=key)
        if key:
            request = request.model_copy(update={key: vendor or family})
        else:
            start += key_of(word)
    if start and not any(name.key.startswith(start) for name in context.catalog.names):
        raise UserError("bad-input", "find.unknown-word", text=start)
    return request, start


def view(request: FindRequest, answer: FindAnswer, context: Context) -> View:
    words, parts = context.words, answer.parts
    if not parts:
        keys = [pair.key for pair in request.typed] if len(request.typed) > 1 else []
        looser = [Action(words("find.without", key=k), context.again(**{k: None})) for k in keys]
        return View(words("find.none"), actions=looser[:5])
    specs = [Action(part.model, f"spec {context.name(part)}") for part in parts[:3]]
    headline = words("find.one" if len(parts) == 1 else "find.found", count=len(parts))
    return View(headline, [_table(parts, words)], actions=specs)


def _table(parts: list[Part], words: Words) -> Table:
    """Parts of one table show their own main figures; a mixture shows what each is."""
    alike = len({(part.TABLE, part.SUMMARY[:_DIMENSIONS_SHOWN]) for part in parts}) == 1
    figures = [column for column in parts[0].SUMMARY if column not in RATINGS] if alike else []
    columns = figures[:_DIMENSIONS_SHOWN]
    columns += [column for column in RATINGS if any(getattr(part, column) for part in parts)]
    header = [words("find.model"), *([] if alike else [words.label("kind")])]
    header += [_short_label(column, parts[0].TABLE, words) for column in columns]

    def row(part: Part) -> list[str]:
        name = describing.title(part)
        if part.status != "current":
            name += f" ({words.cell('status', part.status)})"
        cells = [describing.table_cell(part, column, words) for column in columns]
        return [name, *([] if alike else [describing.what(part, words)]), *cells]

    return Table(header, Deferred(parts, row), per_page=_ROWS_PER_PAGE)


def _short_label(column: str, table: str, words: Words) -> str:
    return {"dynamic_load_n": "C", "static_load_n": "C0"}.get(column) or words.label(column, table)


COMMAND = Command(
    FindRequest,
    run,
    view,
    examples=(
        "find family=ball-rail height=..30 C=20kN.. vendor=sbc",
        "find family=ball-screw dia=25 lead=5..10",
        "find MGN12",
    ),
)
