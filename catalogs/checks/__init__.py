"""`catalog check`: the files' form, and whether their figures can be true.

Every module here is found without a list. Its `RULES` are functions from a catalog to findings.
"""

import importlib
import pkgutil
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from catalogs import database
from catalogs.catalog import Catalog
from catalogs.files.loading import Placed, load
from catalogs.files.problems import BrokenCatalog, Problem
from catalogs.rows import Row
from catalogs.store import SHIPPED_DIR, csv_files, site_files
from catalogs.tables.vendors import Oddity


class Finding:
    """`row` breaks the rule named `code` in `column`. `values` are the figures that show it."""

    def __init__(self, code: str, row: Row, column: str, /, **values: object) -> None:
        self.code = code
        self.row = row
        self.column = column
        self.values = values


Rule = Callable[[Catalog], Iterable[Finding]]


@dataclass(frozen=True)
class Report:
    files: int
    rows: int
    problems: list[Problem]
    known: list[tuple[Problem, str]]
    """Findings that a row of `oddities` accepts, with its reason."""


def check(site_dir: Path | None = None) -> Report:
    try:
        files = [*csv_files(SHIPPED_DIR), *site_files(site_dir)]
    except BrokenCatalog as broken:
        return Report(0, 0, list(broken.problems), [])
    loaded = load(files)
    report = Report(len(files), len(loaded.rows), loaded.problems, [])
    if site_dir and not site_files(site_dir):
        report.problems.append(Problem("no-files", site_dir))
    if not report.problems:
        _apply_rules(loaded.rows, report)
    return report


def findings(catalog: Catalog) -> Iterator[Finding]:
    for info in pkgutil.iter_modules(__path__):
        for rule in getattr(importlib.import_module(f"{__name__}.{info.name}"), "RULES", ()):
            yield from rule(catalog)


def _apply_rules(rows: list[Placed], report: Report) -> None:
    places: Mapping[Row, Placed] = {placed.row: placed for placed in rows}
    catalog = Catalog(database.build(places))
    oddities = {
        (oddity.vendor, oddity.rule, model): oddity
        for oddity in catalog.rows(Oddity)
        for model in oddity.models
    }
    unused = dict(oddities)
    for finding in findings(catalog):
        name = _name(finding.row)
        values = {"model": name, **finding.values}
        problem = places[finding.row].problem(finding.code, finding.column, **values)
        key = (finding.row.vendor, finding.code, name)
        if key in oddities:
            unused.pop(key, None)
            report.known.append((problem, oddities[key].reason))
        else:
            report.problems.append(problem)
    for (_, rule, model), oddity in unused.items():
        report.problems.append(places[oddity].problem("stale", "models", model=model, rule=rule))


def _name(row: Row) -> str:
    """What `oddities` calls a row: its model, or else its key's cells joined by slashes."""
    cells = (getattr(row, column) for column in row.KEY if column != "vendor")
    key = "/".join(f"{cell:g}" if isinstance(cell, float) else str(cell) for cell in cells)
    return getattr(row, "model", None) or key.replace(" ", "")
