"""The counts and gaps of the shipped data."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence

from catalogs.catalog import Catalog
from catalogs.files.loading import table_types
from catalogs.parts import Part
from catalogs.tables.gaps import Gap
from docs.markdown import table
from lgbot.wording import Words

_WORDS = Words("en")
_LAST_NUMBER = re.compile(r"(.*?)(\d+)(\D*)")
# Empty in whole series, and never enough to rule out a drop-in or a life.
_MINOR = {"block_thread", "bolting", "rail_bolt", "block_mass_kg"}


def counts(catalog: Catalog) -> str:
    parts = _parts(catalog)
    series: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    for part in parts:
        series[part.vendor, part.family][part.series] += 1
    rows = [
        (vendor, _WORDS.cell("family", family), found.total(), _tally(found))
        for (vendor, family), found in sorted(series.items())
    ]
    withheld = Counter[str](part.status for part in parts if part.status != "current")
    return (
        f"{len(parts):,} models: {_tally(Counter(part.vendor for part in parts))}. "
        f"Some are known but never offered: {_tally(withheld)}.\n\n"
        + table(("Vendor", "Family", "Models", "By series"), rows)
    )


def lost_tables(catalog: Catalog) -> str:
    gaps = sorted(catalog.rows(Gap), key=lambda gap: gap.vendor)
    rows = [(gap.vendor, gap.subject, gap.consequence) for gap in gaps]
    return table(("Vendor", "Missing", "What follows"), rows)


def empty_figures(catalog: Catalog) -> str:
    return table(("Vendor", "Models", "Unknown"), _grouped(catalog, _empty_columns))


def doubtful_figures(catalog: Catalog) -> str:
    elsewhere = Counter(
        f"`{name}`"
        for name, row_type in sorted(table_types().items())
        if not issubclass(row_type, Part)
        for row in catalog.rows(row_type)
        if row.doubtful
    )
    rows = _grouped(catalog, lambda part: part.doubtful)
    return (
        table(("Vendor", "Models", "In doubt"), rows)
        + f"\n\nRows in doubt in the other tables: {_tally(elsewhere)}."
    )


def _parts(catalog: Catalog) -> list[Part]:
    parts = (part for row_type in catalog.part_tables() for part in catalog.rows(row_type))
    return sorted(parts, key=lambda part: (part.vendor, part.TABLE))


def _tally(counted: Counter[str]) -> str:
    return ", ".join(f"{name} {count}" for name, count in counted.items())


def _empty_columns(part: Part) -> list[str]:
    """The empty cells that decide a fit or lead a reply, or that a note speaks of."""
    noted = (column for note in part.notes() for column in note.columns)
    columns = (*(c for c in part.SUMMARY if c not in _MINOR), *part.MOUNTING, *noted)
    return [column for column in dict.fromkeys(columns) if getattr(part, column) is None]


def _grouped(
    catalog: Catalog, columns_of: Callable[[Part], Sequence[str]]
) -> Iterator[tuple[str, str, str]]:
    """One line for all of a vendor's parts that have the same columns to report."""
    parts = _parts(catalog)
    sizes = Counter((part.vendor, part.series) for part in parts)
    groups: dict[tuple[str, frozenset[str]], list[Part]] = defaultdict(list)
    for part in parts:
        if columns := columns_of(part):
            groups[part.vendor, frozenset(columns)].append(part)
    for (vendor, _), group in groups.items():
        found = Counter(part.series for part in group)
        whole = [name for name, count in found.items() if count == sizes[vendor, name] > 1]
        rest = shortened(part.model for part in group if part.series not in whole)
        labels = (_WORDS.label(column, group[0].TABLE) for column in columns_of(group[0]))
        yield vendor, ", ".join([*(f"all {name}" for name in whole), *rest]), "; ".join(labels)


def shortened(models: Iterable[str]) -> list[str]:
    """Names that differ only in their last number, as one: `HGH20/25HA`."""
    numbers: dict[tuple[str, str], list[str]] = defaultdict(list)
    for model in models:
        match = _LAST_NUMBER.fullmatch(model)
        before, number, after = match.groups() if match else (model, "", "")
        numbers[before, after].append(number)
    return [before + "/".join(found) + after for (before, after), found in numbers.items()]


SECTIONS = {
    "counts": counts,
    "lost-tables": lost_tables,
    "empty-figures": empty_figures,
    "doubtful-figures": doubtful_figures,
}
