"""The annotated list as a workbook or as CSV. No cell becomes a formula in either."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from datetime import date, time, timedelta
from typing import Any

from lgbot.bom.annotating import AnnotatedRow, HeaderHints
from lgbot.bom.sheets import Cell, cell_text

Sheets = Sequence[tuple[str, Iterable[AnnotatedRow]]]
_FORMULA_START = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r]")
_COLUMN_WIDTH = 20
_PROSE_WIDTH = 60


def workbook(sheets: Sheets) -> bytes:
    import xlsxwriter

    output = io.BytesIO()
    options = {
        "constant_memory": True,
        "default_date_format": "yyyy-mm-dd",
        "nan_inf_to_errors": True,
        "remove_timezone": True,
    }
    with xlsxwriter.Workbook(output, options) as book:
        heading = book.add_format({"bold": True, "bg_color": "#E7E6E6", "text_wrap": True})
        doubt = book.add_format({"bg_color": "#FFF2CC"})
        for number, (name, rows) in enumerate(sheets, 1):
            try:
                sheet = book.add_worksheet(name)
            except xlsxwriter.exceptions.XlsxInputError:
                sheet = book.add_worksheet(f"{number}-{re.sub(r'[^0-9A-Za-z]', '', name)[:25]}")
            for index, row in enumerate(rows):
                if row.header:
                    _lay_out(sheet, index, len(row.cells), row.header)
                style = heading if row.header else doubt if row.is_doubtful else None
                for column, cell in enumerate(row.cells):
                    if cell is not None and cell != "":
                        _write_cell(sheet, index, column, cell, style)
    return output.getvalue()


def _lay_out(sheet: Any, index: int, width: int, header: HeaderHints) -> None:
    """The header stays in view and filters the rows, so the doubtful ones are a click away."""
    sheet.freeze_panes(index + 1, 0)
    sheet.autofilter(index, 0, index + header.rows_below, width - 1)
    for column in range(width):
        sheet.set_column(column, column, _PROSE_WIDTH if column in header.prose else _COLUMN_WIDTH)


def _write_cell(sheet: Any, row: int, column: int, cell: Cell, style: object) -> None:
    if isinstance(cell, str):
        if cell.startswith("<r>") and cell.endswith("</r>"):
            # XlsxWriter would take this for its own rich-text XML.
            cell += " "
        sheet.write_string(row, column, cell, style)
    elif isinstance(cell, float):
        sheet.write_number(row, column, cell, style)
    elif isinstance(cell, date | time | timedelta):
        sheet.write_datetime(row, column, cell)
    else:
        sheet.write(row, column, cell, style)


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
