"""`bom`: a customer's whole parts list, turned into our parts."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import cache
from typing import Annotated, Any

from pydantic import computed_field

from catalogs.parts import Part
from lgbot.answers import Answer, ViewOnly
from lgbot.bom import writing
from lgbot.bom.annotating import Annotator, ReadSheet
from lgbot.bom.collecting import fewer_collections
from lgbot.bom.layout import find_layout
from lgbot.bom.offering import Offer, Offers, Wanted
from lgbot.bom.recognising import Line, Recogniser
from lgbot.bom.sheets import MOST_ROWS, Sheet, is_empty, too_large
from lgbot.bom.sources import open_list
from lgbot.command import Command
from lgbot.context import Context
from lgbot.errors import UserError
from lgbot.language.kinds import Text
from lgbot.language.request import Arg, Request
from lgbot.orders.conversion import json_fields
from lgbot.parts import describing, fits
from lgbot.views import Entries, Entry, Tone, View
from lgbot.wording import Words

_ROWS_BETWEEN_REPORTS = 2500
_SHOWN_IN_A_CHAT = 10
_SHOWN_IN_A_TERMINAL = 200
_LONGEST_TEXT_SHOWN = 80
_ORDER = ("ambiguous", "unknown", "matched")
_JSON_FIELDS = [
    "text",
    "quantity",
    "length_mm",
    "status",
    "model",
    "vendor",
    "candidates",
    "remark",
]


class BomRequest(Request):
    WORDING = "bom"
    TAKES = "words"

    vendor: Annotated[str | None, Arg(Text())] = None


class BomAnswer(Answer):
    name: ViewOnly[str]
    sheets: ViewOnly[list[ReadSheet]]
    recogniser: ViewOnly[Recogniser]
    offers: ViewOnly[Offers]

    @computed_field  # type: ignore[prop-decorator]
    @property
    def rows(self) -> list[dict[str, Any]]:
        """Built only for JSON, as a chat has no use for it."""

        @cache
        def equivalents(wanted: Wanted) -> list[dict[str, Any]]:
            return [
                fits.fit_fields(each.fit) | {"successor": each.successor} | json_fields(converted)
                for each, converted in self.offers.of(wanted)
            ]

        rows = []
        for read, index, line in _lines(self):
            wanted = self.offers.wanted_in(line)
            row = {"sheet": read.sheet.name or None, "row": index + 1}
            row |= {name: getattr(line, name) for name in _JSON_FIELDS}
            row["code"] = wanted.code.text if wanted and wanted.code else None
            rows.append(row | {"equivalents": equivalents(wanted) if wanted else []})
        return rows


def run(request: BomRequest, context: Context) -> BomAnswer:
    recogniser = Recogniser(context, context.vendor(request.vendor) if request.vendor else None)
    with fewer_collections():
        name, sheets = open_list(request.words, context)
        read = _read(sheets, recogniser)
    if not any(each.lines for each in read):
        raise UserError("bad-input", "bom.empty")
    return BomAnswer(name=name, sheets=read, recogniser=recogniser, offers=Offers(recogniser))


def _read(sheets: list[Sheet], recogniser: Recogniser) -> list[ReadSheet]:
    context = recogniser.context
    read = [ReadSheet(sheet, find_layout(sheet, recogniser.names_a_part), {}) for sheet in sheets]
    rows = [
        (each, index, row)
        for each in read
        for index, row in enumerate(each.sheet.rows)
        if index >= each.layout.first_row and not is_empty(row)
    ]
    if len(rows) > MOST_ROWS:
        raise too_large("rows", MOST_ROWS)
    for done, (each, index, row) in enumerate(context.door.paced(rows)):
        if context.door.progress and len(rows) > 1000 and done % _ROWS_BETWEEN_REPORTS == 0:
            context.door.progress(context.words("bom.progress", done=done, total=len(rows)))
        each.lines[index] = recogniser.line(row, each.layout)
    return read


def _lines(answer: BomAnswer) -> Iterator[tuple[ReadSheet, int, Line]]:
    return ((read, index, line) for read in answer.sheets for index, line in read.lines.items())


def view(request: BomRequest, answer: BomAnswer, context: Context) -> View:
    words = context.words
    counts = Counter(line.status for _, _, line in _lines(answer))
    doubtful = counts["ambiguous"] + counts["unknown"]
    ours = [each for each in _lines(answer) if each[2].status in _ORDER]
    ours.sort(key=lambda each: _ORDER.index(each[2].status))
    shown = ours[: _SHOWN_IN_A_CHAT if context.door.pages else _SHOWN_IN_A_TERMINAL]
    notes = [words("bom.more", count=len(ours) - len(shown))] if len(shown) < len(ours) else []
    if counts["matched"]:
        notes.append(words("bom.caution"))
    if context.door.local_files:
        notes.append(words("bom.how-to-save"))

    def annotated() -> writing.Sheets:
        wanted = (answer.offers.wanted_in(line) for _, _, line in _lines(answer))
        with_codes = any(each and each.code for each in wanted)
        annotator = Annotator(answer.recogniser, answer.offers, with_codes)
        return [(s.sheet.name or words("bom.sheet"), annotator.rows(s)) for s in answer.sheets]

    stem = re.sub(r"[^\w.-]+", "-", answer.name)[:80] or "parts"
    return View(
        words(
            "bom.headline",
            rows=counts.total(),
            matched=counts["matched"],
            doubtful=doubtful,
            other=counts["not-linear-motion"],
        ),
        [Entries([_entry(*each, answer, context) for each in shown])] if shown else [],
        "marginal" if doubtful else "plain",
        notes=notes,
        files={
            f"{stem}-lgbot.xlsx": lambda: writing.workbook(annotated()),
            f"{stem}-lgbot.csv": lambda: writing.csv_file(annotated()),
        },
    )


def _entry(read: ReadSheet, index: int, line: Line, answer: BomAnswer, context: Context) -> Entry:
    words = context.words
    place = words("bom.row", row=str(index + 1))
    if len(answer.sheets) > 1:
        place = words.join([read.sheet.name, place])
    text = " ".join(line.text.split())
    text = text if len(text) <= _LONGEST_TEXT_SHOWN else text[:_LONGEST_TEXT_SHOWN] + "…"
    wanted = answer.offers.wanted_in(line)
    offers = answer.offers.of(wanted) if wanted else []
    lines = [_as_read(line, wanted.part, words)] if wanted else []
    others = [_offered(offer, words) for offer in offers if offer.equivalent.part is not line.part]
    lines += [f"→ {words.clauses(others)}"] if others else []
    fitting = any(each.part is line.part or each.fit.drops_in for each, _ in offers)
    tone: Tone = "ok" if fitting else "marginal"
    heading = words("common.labelled", label=place, value=text)
    return Entry(heading, list(filter(None, [*lines, line.remark])), tone=tone)


def _as_read(line: Line, part: Part, words: Words) -> str:
    name = describing.title(part)
    if line.quantity is not None:
        name = words("bom.counted", part=name, quantity=line.quantity)
    return words.join([name, words.show(line.length_mm, "mm")]) if line.length_mm else name


def _offered(offer: Offer, words: Words) -> str:
    each, converted = offer
    name = converted.code.text if converted and converted.code else each.part.model
    return words("bom.graded", part=f"{each.part.vendor} {name}", grade=fits.grade(each.fit, words))


COMMAND = Command(
    BomRequest,
    run,
    view,
    examples=("bom 2x MGN12H 350mm rail", "bom 4x SBG25FL vendor=pmi"),
)
