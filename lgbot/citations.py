"""A reply's sources: each catalog once, with the tables that were used."""

import re
from collections.abc import Iterable

from catalogs.rows import Row
from lgbot.wording import Words

# A number to look a table up by, such as 2-1-15 or B1-232. A series or a symbol is none.
_TABLE_NUMBER = re.compile(r"(?<!\S)(?:[A-Z](?=\d+-))?\d[^\s,]*(?: \(\d+\))?")


def citations(rows: Iterable[Row], words: Words) -> list[str]:
    """A part's table is cited as its row has it, and any other by its subject and number."""
    catalogs: dict[str, dict[str, list[str]]] = {}
    for row in rows:
        catalog, _, place = row.source.partition(", ")
        tables, key = catalogs.setdefault(catalog, {}), f"sources.{row.TABLE}"
        if catalog.startswith(row.vendor) and words.has(key):
            tables.setdefault(words(key), []).extend(_TABLE_NUMBER.findall(place))
        elif place:
            tables.setdefault(place, [])
    return [
        ", ".join([catalog, *(_table(name, numbers, words) for name, numbers in tables.items())])
        for catalog, tables in catalogs.items()
    ]


def _table(name: str, numbers: list[str], words: Words) -> str:
    listed = ", ".join(dict.fromkeys(numbers))
    return words("sources.numbered", name=name, numbers=listed) if listed else name
