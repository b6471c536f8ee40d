"""Read access to the catalog database, as typed rows."""

import importlib
import json
import sqlite3
import threading
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property, lru_cache, partial
from typing import Any, Concatenate, NamedTuple, ParamSpec, TypeVar, cast

from catalogs.naming.spelling import key_of, shape_of
from catalogs.parts import Part
from catalogs.rows import Row
from catalogs.tables.vendors import Vendor

P = ParamSpec("P")
R = TypeVar("R", bound=Row)
T = TypeVar("T")
_REMEMBERED_QUERIES = 4096
_REMEMBERED_RESULTS = 1024


class Between(NamedTuple):
    """An inclusive range. A missing end is open."""

    low: float | None = None
    high: float | None = None

    def holds(self, value: float | None) -> bool:
        if value is None:
            return False
        return (self.low is None or value >= self.low) and (self.high is None or value <= self.high)


class Name(NamedTuple):
    key: str
    vendor: str
    model: str


class Catalog:
    """One unchanging state of the catalog files. Safe to share between threads."""

    def __init__(self, connection: sqlite3.Connection) -> None:
        connection.row_factory = sqlite3.Row
        self._connection = connection
        self._lock = threading.Lock()
        self._tables = {entry["name"]: entry for entry in self._query("select * from tables")}
        self._objects: dict[tuple[str, int], Row] = {}
        self._derived: dict[Callable[[Catalog], Any], Any] = {}
        self._remembered: dict[object, object] = {}
        self._select = lru_cache(_REMEMBERED_QUERIES)(self._run_select)
        self._named = lru_cache(_REMEMBERED_QUERIES)(self._run_named)

    def rows(self, table: type[R], /, **where: object) -> tuple[R, ...]:
        """The rows whose columns equal the given values, or lie `Between` them, in file order."""
        return cast("tuple[R, ...]", self._select(table, tuple(where.items())))

    def first(self, table: type[R], /, **where: object) -> R | None:
        return next(iter(self.rows(table, **where)), None)

    def column(self, table: type[Row], name: str) -> list[tuple[int, object]]:
        """Each row's number and its value in one column that holds no lists. No row is built."""
        _check_column(table, name)
        return list(map(tuple, self._query(f'select _id, "{name}" from "{table.TABLE}"')))

    def row(self, table: type[R], number: int) -> R:
        return cast("R", self._object(table.TABLE, number))

    def named(self, name: str) -> tuple[Part, ...]:
        """Every vendor's part that has this name or alias, however it is spaced."""
        return self._named("key", key_of(name)) if shape_of(name) in self._shapes else ()

    def looking_like(self, name: str) -> tuple[Part, ...]:
        """As `named`, with I and 1, and O and 0, taken for each other."""
        shape = shape_of(name)
        return self._named("shape", shape) if shape in self._shapes else ()

    def part(self, vendor: str, model: str) -> Part | None:
        return next((part for part in self.named(model) if part.vendor == vendor), None)

    def part_tables(self) -> list[type[Part]]:
        """The tables of parts that can be offered."""
        names = [name for name, entry in self._tables.items() if entry["offered_parts"]]
        return [cast("type[Part]", self._row_type(name)) for name in names]

    def derived(self, build: Callable[["Catalog"], T]) -> T:
        """`build(self)`, worked out once for this state of the catalog."""
        if build not in self._derived:
            self._derived[build] = build(self)
        return cast("T", self._derived[build])

    def remembered(self, find: Callable[Concatenate["Catalog", P], T]) -> Callable[P, T]:
        """`find` on this state of the catalog, which keeps its latest results."""
        if find not in self._remembered:
            self._remembered[find] = lru_cache(_REMEMBERED_RESULTS)(partial(find, self))
        return cast("Callable[P, T]", self._remembered[find])

    @cached_property
    def names(self) -> tuple[Name, ...]:
        """Every name and alias of the parts that can be offered."""
        found = self._query("select key, vendor, model from names where offered")
        return tuple(Name(*entry) for entry in found)

    @cached_property
    def spellings(self) -> Sequence[tuple[str, str]]:
        """The key and model of every name, other brands' too."""
        return [(key, model) for key, model in self._query("select key, model from names")]

    def starting_with(self, key: str) -> list[Name]:
        """Every brand's names whose key begins with `key`, ours first."""
        sql = "select key, vendor, model from names where key >= ?1 and key < ?1 || '~'"
        return [Name(*entry) for entry in self._query(f"{sql} order by not offered, rowid", [key])]

    @cached_property
    def vendors(self) -> tuple[str, ...]:
        """The vendors whose parts can be offered."""
        found = self._query("select distinct vendor from names where offered order by vendor")
        return tuple(entry["vendor"] for entry in found)

    def vendor_called(self, name: str) -> str | None:
        """The vendor or other brand that goes by `name`, in any language."""
        return self._vendor_names.get(key_of(name))

    @cached_property
    def _shapes(self) -> frozenset[str]:
        """Most of what is tried as a name is none, which this tells without a query."""
        return frozenset(entry[0] for entry in self._query("select shape from names"))

    @cached_property
    def _vendor_names(self) -> Mapping[str, str]:
        names = {key_of(vendor): vendor for vendor in self.vendors}
        for row in self.rows(Vendor):
            names |= {key_of(name): row.vendor for name in (row.vendor, *row.aliases)}
        return names

    def _query(self, sql: str, parameters: Sequence[object] = ()) -> list[sqlite3.Row]:
        with self._lock:
            return self._connection.execute(sql, parameters).fetchall()

    def _row_type(self, table: str) -> type[Row]:
        entry = self._tables[table]
        return cast("type[Row]", getattr(importlib.import_module(entry["module"]), entry["class"]))

    def _run_select(
        self, table: type[Row], where: tuple[tuple[str, object], ...]
    ) -> tuple[Row, ...]:
        clauses, parameters = ["true"], []
        for column, wanted in where:
            _check_column(table, column)
            tests: list[tuple[str, object]] = [("is", wanted)]
            if isinstance(wanted, Between):
                ends = (">=", wanted.low), ("<=", wanted.high)
                tests = [("is not", None), *(end for end in ends if end[1] is not None)]
            clauses += [f'"{column}" {operator} ?' for operator, _ in tests]
            parameters += [value for _, value in tests]
        sql = f'select _id from "{table.TABLE}" where {" and ".join(clauses)}'
        numbers = sorted(entry[0] for entry in self._query(sql, parameters))
        return tuple(self._object(table.TABLE, number) for number in numbers)

    def _run_named(self, column: str, value: str) -> tuple[Part, ...]:
        sql = f'select distinct "table", id from names where {column} = ?'
        return tuple(cast("Part", self._object(*entry)) for entry in self._query(sql, [value]))

    def _object(self, table: str, number: int) -> Row:
        row = self._objects.get((table, number))
        if row is None:
            record = dict(self._query(f'select * from "{table}" where _id = ?', [number])[0])
            del record["_id"]
            for column in self._tables[table]["list_columns"].split():
                record[column] = record[column] and json.loads(record[column])
            row = self._row_type(table).model_validate(record)
            row = self._objects.setdefault((table, number), row)
        return row


def _check_column(table: type[Row], name: str) -> None:
    if name not in table.model_fields:
        raise KeyError(f"{table.TABLE} has no column {name}")
