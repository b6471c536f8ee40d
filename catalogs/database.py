"""The SQLite database that is derived from the rows."""

import sqlite3
from collections import defaultdict
from collections.abc import Iterable, Iterator

import sqlite_utils

from catalogs.files.loading import table_types
from catalogs.naming.spelling import key_of, shape_of
from catalogs.parts import Part
from catalogs.rows import Row


def build(rows: Iterable[Row]) -> sqlite3.Connection:
    """An in-memory database: a table for each kind of row, `tables` and `names`."""
    connection = sqlite3.connect(":memory:", check_same_thread=False)
    database = sqlite_utils.Database(connection, execute_plugins=False)
    grouped: dict[str, list[Row]] = defaultdict(list)
    for row in rows:
        grouped[row.TABLE].append(row)
    for name, row_type in table_types().items():
        _add_table(database, row_type, grouped[name])
    names = database.table("names")
    names.insert_all(entry for group in grouped.values() for entry in _names(group))
    names.create_index(["shape"])
    names.create_index(["key"])
    connection.commit()
    return connection


def _add_table(database: sqlite_utils.Database, row_type: type[Row], rows: list[Row]) -> None:
    records = [{"_id": number, **row.model_dump()} for number, row in enumerate(rows)]
    table = database.table(row_type.TABLE)
    if records:
        # A column of nothing but numbers and blanks must not become text.
        table.insert_all(records, pk="_id", batch_size=len(records), columns=_types(records))
    else:
        table.create({"_id": int, **dict.fromkeys(row_type.model_fields, str)}, pk="_id")
    for columns in sorted({row_type.KEY, *row_type.INDEXES}):
        table.create_index(columns)
    lists = {name for record in records for name in record if isinstance(record[name], tuple)}
    database.table("tables").insert(
        {
            "name": row_type.TABLE,
            "module": row_type.__module__,
            "class": row_type.__name__,
            "list_columns": " ".join(sorted(lists)),
            "offered_parts": issubclass(row_type, Part) and row_type.OFFERED,
        }
    )


def _types(records: list[dict[str, object]]) -> dict[str, type]:
    return {
        name: float if isinstance(value, float) else int if isinstance(value, int) else str
        for record in records
        for name, value in record.items()
        if value is not None
    }


def _names(rows: list[Row]) -> Iterator[dict[str, object]]:
    for number, row in enumerate(rows):
        if isinstance(row, Part):
            for name in {key_of(name): name for name in (*row.aliases, row.model)}.values():
                yield {
                    "key": key_of(name),
                    "shape": shape_of(name),
                    "vendor": row.vendor,
                    "model": row.model,
                    "offered": row.OFFERED,
                    "table": row.TABLE,
                    "id": number,
                }
