"""Folders of CSV files in, validated rows and the problems found out."""

import difflib
import importlib
import pkgutil
import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Literal, NamedTuple, get_args, get_origin

from pydantic import ValidationError

from catalogs import tables
from catalogs.files.numerals import DecimalMark, decimal_mark, plain_number
from catalogs.files.problems import Problem
from catalogs.files.textfiles import UnreadableText, read_grid
from catalogs.naming.spelling import key_of
from catalogs.parts import Part
from catalogs.rows import Row
from catalogs.tables.blocks import Successor

MAX_FILE_BYTES = 20_000_000
_OWN_COLUMN = "#"
_CELL_PROBLEMS = {
    "missing": "empty-cell",
    "float_parsing": "not-a-number",
    "finite_number": "not-a-number",
    "int_parsing": "not-a-whole-number",
    "greater_than": "not-positive",
    "greater_than_equal": "negative",
    "bool_parsing": "not-yes-or-no",
    "literal_error": "not-a-choice",
}


class Placed(NamedTuple):
    row: Row
    file: Path
    number: int

    def problem(self, code: str, column: str | None, /, **values: object) -> Problem:
        return Problem(code, self.file, self.number, column, values)


@dataclass
class Loaded:
    rows: list[Placed] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)


@cache
def table_types() -> Mapping[str, type[Row]]:
    """Every table declared in `catalogs.tables`, by name."""
    found = {}
    for info in pkgutil.iter_modules(tables.__path__):
        module = importlib.import_module(f"{tables.__name__}.{info.name}")
        for member in vars(module).values():
            if isinstance(member, type) and issubclass(member, Row) and "TABLE" in vars(member):
                found[member.TABLE] = member
    return found


def load(files: Iterable[Path]) -> Loaded:
    loaded = Loaded()
    vendors: dict[str, str] = {}
    for file in files:
        for item in _read_file(file, vendors):
            if isinstance(item, Problem):
                loaded.problems.append(item)
            else:
                loaded.rows.append(item)
    loaded.problems += [*_duplicates(loaded.rows), *_dangling_successors(loaded.rows)]
    return loaded


def _read_file(file: Path, vendors: dict[str, str]) -> Iterator[Placed | Problem]:
    try:
        if file.stat().st_size > MAX_FILE_BYTES:
            yield Problem("too-large", file, values={"megabytes": MAX_FILE_BYTES // 10**6})
            return
        parsed = read_grid(file.read_bytes())
    except OSError as error:
        yield Problem("unreadable", file, values={"reason": error.strerror})
        return
    except UnreadableText as error:
        yield Problem(error.code, file, error.row)
        return
    grid, mark = parsed.rows, decimal_mark(parsed)
    top = next((i for i, cells in enumerate(grid) if "vendor" in map(_column_name, cells)), None)
    if top is None:
        yield Problem("no-header", file)
        return
    header = [_column_name(cell) for cell in grid[top]]
    table = _table_for(file, header)
    faults = list(_header_problems(table, header, file, top + 1))
    yield from faults
    reader = _RowReader(table, header, mark, vendors, file)
    for number, cells in enumerate(grid[top + 1 :] if not faults else (), top + 2):
        if any(cell.strip() for cell in cells) and cells != grid[top]:
            yield from reader.read(cells, number)


def _column_name(cell: str) -> str:
    return re.sub(r"[\s-]+", "_", unicodedata.normalize("NFKC", cell).strip().lower())


def _table_for(file: Path, header: list[str]) -> type[Row]:
    """The table that the file or its folder is named after, or else the one that suits best."""
    types = table_types()

    def misfit(table: type[Row]) -> tuple[int, bool, int]:
        columns = table.model_fields
        unknown = sum(name not in columns for name in header if name)
        missing = sum(name not in header and columns[name].is_required() for name in columns)
        return unknown + missing, not table.OFFERED, len(columns)

    named = types.get(_column_name(file.parent.name)) or types.get(_column_name(file.stem))
    return named or min(types.values(), key=misfit)


def _header_problems(
    table: type[Row], header: list[str], file: Path, row: int
) -> Iterator[Problem]:
    columns = table.model_fields
    for index, name in enumerate(header):
        if name and name not in columns and not name.startswith(_OWN_COLUMN):
            nearest = difflib.get_close_matches(name, columns, 1, 0)[0]
            yield Problem(
                "unknown-column", file, row, name, {"table": table.TABLE, "near": nearest}
            )
        elif name in columns and name in header[:index]:
            yield Problem("repeated-column", file, row, name)
    for name, column in columns.items():
        if column.is_required() and name not in header:
            yield Problem("missing-column", file, row, name, {"table": table.TABLE})


@dataclass(frozen=True)
class _RowReader:
    table: type[Row]
    header: list[str]
    mark: DecimalMark
    vendors: dict[str, str]
    """Each vendor's first spelling, by its key."""
    file: Path

    def read(self, cells: list[str], number: int) -> Iterator[Placed | Problem]:
        typed, values = {}, {}
        for index, cell in enumerate(cell.replace("\u00a0", " ").strip() for cell in cells):
            name = self.header[index] if index < len(self.header) else ""
            if cell and not name:
                yield Problem("stray-cell", self.file, number, str(index + 1), {"value": cell})
            elif cell and not name.startswith(_OWN_COLUMN):
                typed[name] = cell
                if (value := self._tidy(cell, name)) is None:
                    yield Problem("either-way", self.file, number, name, {"value": cell})
                    return
                values[name] = value
        try:
            yield Placed(self.table.model_validate(values), self.file, number)
        except ValidationError as error:
            for fault in error.errors():
                column = str(fault["loc"][0]) if fault["loc"] else None
                detail = fault.get("ctx", {}).get("expected") or fault["msg"]
                shown = {"value": typed.get(column or ""), "detail": detail}
                code = _CELL_PROBLEMS.get(fault["type"], "invalid")
                yield Problem(code, self.file, number, column, shown)

    def _tidy(self, cell: str, column: str) -> str | None:
        if column == "vendor":
            return self.vendors.setdefault(key_of(cell), unicodedata.normalize("NFKC", cell))
        choices, numeric = _cell_type(self.table, column)
        if numeric:
            return plain_number(unicodedata.normalize("NFKC", cell).replace("−", "-"), self.mark)
        return choices.get(cell.lower(), cell)


@cache
def _cell_type(table: type[Row], column: str) -> tuple[Mapping[str, str], bool]:
    """A column's fixed choices by their lower case, and whether it holds one number."""

    def leaves(annotation: object) -> Iterator[object]:
        if get_origin(annotation) in (Literal, None, tuple):
            yield annotation
        else:
            for argument in get_args(annotation):
                yield from leaves(argument)

    kinds = list(leaves(table.model_fields[column].annotation))
    choices = [str(c) for kind in kinds if get_origin(kind) is Literal for c in get_args(kind)]
    return {choice.lower(): choice for choice in choices}, float in kinds or int in kinds


def _duplicates(rows: list[Placed]) -> Iterator[Problem]:
    first: dict[tuple[object, ...], Placed] = {}
    for placed in rows:
        row = placed.row
        if isinstance(row, Part):
            key: tuple[object, ...] = (row.vendor, key_of(row.model))
        else:
            key = (row.TABLE, *(getattr(row, column) for column in row.KEY))
        earlier = first.setdefault(key, placed)
        if earlier is not placed:
            yield placed.problem("duplicate", row.KEY[-1], file=earlier.file, row=earlier.number)


def _dangling_successors(rows: list[Placed]) -> Iterator[Problem]:
    parts = [placed.row for placed in rows if isinstance(placed.row, Part)]
    names = {(part.vendor, part.model) for part in parts}
    for placed in rows:
        if isinstance(placed.row, Successor) and not placed.row.covers_a_series:
            for column in ("model", "successor"):
                model = getattr(placed.row, column)
                if (placed.row.vendor, model) not in names:
                    yield placed.problem("dangling", column, model=model)
