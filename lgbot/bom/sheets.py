"""A file or pasted lines, as sheets of cells."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, time, timedelta

from catalogs.files.numerals import DecimalMark, decimal_mark
from catalogs.files.textfiles import UnreadableText, read_grid, split_cells
from lgbot.errors import UserError

MOST_BYTES = 20 * 2**20
MOST_UNPACKED_BYTES = 100 * 2**20
MOST_ROWS = 50_000
MOST_COLUMNS = 200
MOST_CELLS = 2_000_000
MOST_SHEETS = 100
# Titles and headers don't count as rows, but can't be told apart until the file is read.
_ROWS_WITH_HEADERS = MOST_ROWS + 1000
_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "old-excel",
    b"%PDF": "document",
    b"\x89PNG": "document",
    b"\xff\xd8\xff": "document",
    b"GIF8": "document",
    b"{\\rtf": "document",
}
_MARKUP = re.compile(rb"\W*<(!doctype|html|\?xml|table|head)", re.IGNORECASE)

Cell = str | float | bool | date | time | timedelta | None


@dataclass(frozen=True)
class Sheet:
    name: str
    rows: list[list[Cell]]
    decimal_mark: DecimalMark = "."


def cell_text(cell: Cell) -> str:
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return "" if cell is None else str(cell).strip()


def text_at(row: Sequence[Cell], column: int | None) -> str:
    return cell_text(row[column]) if column is not None and column < len(row) else ""


def is_empty(row: Sequence[Cell]) -> bool:
    return not any(map(cell_text, row))


def too_large(limit: str, most: int) -> UserError:
    return UserError("too-large", f"bom.too-many-{limit}", most=most)


def read_file(data: bytes) -> list[Sheet]:
    """The format is told from the bytes, since a file's name is often wrong."""
    if len(data) > MOST_BYTES:
        raise too_large("bytes", MOST_BYTES // 2**20)
    if data.startswith(b"PK"):
        return _within_limits(_read_workbook(data))
    for start, kind in _OTHER_FORMATS.items():
        if data.startswith(start):
            raise UserError("bad-input", f"bom.{kind}")
    if _MARKUP.match(data[:200]):
        raise UserError("bad-input", "bom.web-page")
    try:
        grid = read_grid(data)
    except UnreadableText as fault:
        raise UserError("bad-input", f"bom.{fault.code}", row=str(fault.row)) from None
    return _within_limits([Sheet("", [list(row) for row in grid.rows], decimal_mark(grid))])


def read_lines(text: str) -> list[Sheet]:
    """Pasted lines are a table if they are cut alike. Otherwise a comma is just a comma."""
    if len(text) > MOST_BYTES:
        raise too_large("bytes", MOST_BYTES // 2**20)
    rows = [[line] for line in text.strip("\r\n").splitlines()]
    try:
        grid = split_cells(text.strip("\r\n"))
    except UnreadableText:
        pass  # A lone quotation mark in typed lines is an inch sign.
    else:
        widths = [len(row) for row in grid.rows if row]
        if grid.separator == "\t" or widths.count(max(widths, default=0)) >= 0.75 * len(widths):
            rows = grid.rows
    return _within_limits([Sheet("", [list(row) for row in rows])])


def _within_limits(sheets: list[Sheet]) -> list[Sheet]:
    rows = [row for sheet in sheets for row in sheet.rows if row]
    if len(rows) > _ROWS_WITH_HEADERS and sum(map(any, rows)) > _ROWS_WITH_HEADERS:
        raise too_large("rows", MOST_ROWS)
    for row in rows:
        while row and row[-1] in (None, ""):
            row.pop()
    _check_width(max(map(len, rows), default=0), sum(map(len, rows)))
    for sheet in sheets:
        while sheet.rows and not sheet.rows[-1]:
            sheet.rows.pop()
    if sum(len(sheet.rows) for sheet in sheets) > 20 * MOST_ROWS:
        raise too_large("rows", MOST_ROWS)
    return sheets


def _check_width(columns: int, cells: int) -> None:
    if columns > MOST_COLUMNS:
        raise too_large("columns", MOST_COLUMNS)
    if cells > MOST_CELLS:
        raise too_large("cells", MOST_CELLS)


def _read_workbook(data: bytes) -> list[Sheet]:
    try:
        has_formulas = _inspect(data)
        sheets = list(_sheets(data, computed=True))
        if has_formulas:
            _fill_in_formulas(sheets, data)
    except UserError:
        raise
    except Exception:
        # A damaged workbook can fail anywhere in zipfile, the XML parser or openpyxl.
        raise UserError("bad-input", "bom.damaged") from None
    return sheets


def _inspect(data: bytes) -> bool:
    """Refuse what is too large before any XML is parsed. Returns whether it has formulas."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > MOST_UNPACKED_BYTES:
            raise too_large("unpacked", MOST_UNPACKED_BYTES // 2**20)
        if "xl/workbook.xml" not in archive.namelist():
            raise UserError("bad-input", "bom.other-archive")
        names = [name for name in archive.namelist() if re.fullmatch(r"xl/worksheets/[^/]+", name)]
        if len(names) > MOST_SHEETS:
            raise too_large("sheets", MOST_SHEETS)
        rows, formulas = 0, False
        for xml in map(archive.read, names):
            rows += xml.count(b"</c></row>")
            formulas = formulas or b"</f>" in xml or b":f>" in xml
        if rows > _ROWS_WITH_HEADERS:
            raise too_large("rows", MOST_ROWS)
    return formulas


def _sheets(data: bytes, *, computed: bool) -> Iterator[Sheet]:
    import openpyxl

    warnings.filterwarnings("ignore", module="openpyxl")
    book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=computed)
    cells = 0
    for sheet in book.worksheets:
        # Other programs often state a sheet's extent wrongly.
        sheet.reset_dimensions()
        rows = []
        for values in sheet.iter_rows(values_only=True):
            cells += len(values) or 1
            _check_width(0, cells)
            rows.append([_cell(value) for value in values])
        yield Sheet(sheet.title, rows)


def _cell(value: object) -> Cell:
    if value is None or isinstance(value, str | bool | float | date | time | timedelta):
        return value
    return float(value) if isinstance(value, int) else str(getattr(value, "text", value))


def _fill_in_formulas(sheets: list[Sheet], data: bytes) -> None:
    """A formula that was never computed has no value, so its text is kept."""
    for sheet, written in zip(sheets, _sheets(data, computed=False), strict=True):
        for row, formulas in zip(sheet.rows, written.rows, strict=True):
            row[:] = [f if v is None else v for v, f in zip(row, formulas, strict=True)]
