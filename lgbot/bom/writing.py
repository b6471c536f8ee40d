"""The annotated list as a workbook or as CSV. No cell becomes a formula in either."""

import csv
import io
import re
import shutil
import tempfile
import zipfile
from collections.abc import Iterable, Mapping, Sequence
from contextlib import ExitStack
from typing import IO, Any, NamedTuple

from lgbot.bom.annotating import AnnotatedRow, HeaderHints
from lgbot.bom.collecting import fewer_collections
from lgbot.bom.sheet_xml import RowWriter, Style, column_letters
from lgbot.bom.sheets import Cell, cell_text

Sheets = Sequence[tuple[str, Iterable[AnnotatedRow]]]
_FORMULA_START = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r]")
_COLUMN_WIDTH = 20
_PROSE_WIDTH = 60
_FORMATS: dict[Style, dict[str, object]] = {
    Style.HEADING: {"bold": True, "bg_color": "#E7E6E6", "text_wrap": True},
    Style.DOUBT: {"bg_color": "#FFF2CC"},
    Style.DATE: {"num_format": "yyyy-mm-dd"},
    Style.TIME: {"num_format": "[h]:mm:ss"},
}
_ROUND_THE_ROWS = re.compile(rb"(.*)<dimension [^>]*>(.*<sheetData>).*(</sheetData>.*)", re.DOTALL)


class _Body(NamedTuple):
    """A sheet's rows, as XML in a temporary file."""

    file: IO[bytes]
    last_cell: str


def workbook(sheets: Sheets) -> bytes:
    """XlsxWriter makes the workbook with its formats and filters, and the rows are put into it."""
    import xlsxwriter

    frame, bodies = io.BytesIO(), {}
    with fewer_collections(), ExitStack() as files:
        with xlsxwriter.Workbook(frame, {"in_memory": True}) as book:
            formats = [book.add_format(_FORMATS[style]) for style in sorted(_FORMATS)]
            for number, (name, rows) in enumerate(sheets, 1):
                try:
                    sheet = book.add_worksheet(name)
                except xlsxwriter.exceptions.XlsxInputError:
                    sheet = book.add_worksheet(f"{number}-{re.sub(r'[^0-9A-Za-z]', '', name)[:25]}")
                # A format is kept only if it is used, and is numbered by its first use.
                for column, each in enumerate(formats):
                    sheet.write_blank(0, column, None, each)
                file = files.enter_context(tempfile.TemporaryFile(buffering=2**16))
                bodies[f"xl/worksheets/sheet{number}.xml"] = _write_rows(rows, sheet, file)
        return _filled(frame, bodies)


def _write_rows(rows: Iterable[AnnotatedRow], sheet: Any, file: IO[bytes]) -> _Body:
    writer, width, number = RowWriter(), 1, 1
    for number, row in enumerate(rows, 1):
        if row.header:
            _lay_out(sheet, number - 1, len(row.cells), row.header)
        style = Style.HEADING if row.header else Style.DOUBT if row.is_doubtful else Style.PLAIN
        file.write(writer.xml(number, row.cells, style))
        width = max(width, len(row.cells))
    return _Body(file, f"{column_letters(width - 1)}{number}")


def _filled(frame: IO[bytes], bodies: Mapping[str, _Body]) -> bytes:
    output = io.BytesIO()
    with (
        zipfile.ZipFile(frame) as empty,
        zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as full,
    ):
        for name in empty.namelist():
            with full.open(name, "w") as entry:
                if name in bodies:
                    _write_sheet(empty.read(name), bodies[name], entry)
                else:
                    entry.write(empty.read(name))
    return output.getvalue()


def _write_sheet(empty: bytes, body: _Body, entry: IO[bytes]) -> None:
    pieces = _ROUND_THE_ROWS.fullmatch(empty)
    assert pieces
    entry.write(pieces[1] + f'<dimension ref="A1:{body.last_cell}"/>'.encode() + pieces[2])
    body.file.seek(0)
    shutil.copyfileobj(body.file, entry)
    entry.write(pieces[3])


def _lay_out(sheet: Any, index: int, width: int, header: HeaderHints) -> None:
    """The header stays in view and filters the rows, so the doubtful ones are a click away."""
    sheet.freeze_panes(index + 1, 0)
    sheet.autofilter(index, 0, index + header.rows_below, width - 1)
    for column in range(width):
        sheet.set_column(column, column, _PROSE_WIDTH if column in header.prose else _COLUMN_WIDTH)


def csv_file(sheets: Sheets) -> bytes:
    """UTF-8 with a byte-order mark, which is how Excel knows. Several sheets follow each other."""
    output = io.StringIO()
    writer = csv.writer(output)
    for name, rows in sheets:
        if len(sheets) > 1:
            writer.writerow([_inert(name)])
        writer.writerows(map(_inert, row.cells) for row in rows)
    return output.getvalue().encode("utf-8-sig", "replace")


def _inert(cell: Cell) -> str:
    if not isinstance(cell, str):
        return cell_text(cell)
    return f"'{cell}" if _FORMULA_START.match(cell) else cell
