"""Look-ups in the shipped catalog, and in one with ten times as many parts.

The added parts are the shipped blocks again, as new series of the same vendors or of new ones. Each
copy is a little higher, so `equiv` finds no more drop-ins, but ten times as many near misses.
Times are warm: each command has been answered once before, and `equiv` remembers its searches.
"""

import csv
import statistics
import sys
import tempfile
from collections.abc import Sequence
from functools import partial
from itertools import product
from pathlib import Path
from string import ascii_uppercase

from benchmarks.timing import milliseconds, report, time_commands
from catalogs.store import SHIPPED_DIR
from catalogs.tables.blocks import Block
from lgbot.engine import Engine
from lgbot.settings import Settings

GROWTH = 10


def part_count(engine: Engine) -> int:
    catalog = engine.store.open().catalog
    return sum(len(catalog.rows(table)) for table in catalog.part_tables())


def write_copies(folder: Path, wanted: int, new_vendors: bool) -> None:
    blocks = []
    for file in sorted(SHIPPED_DIR.glob("*/blocks.csv")):
        with file.open(encoding="utf-8-sig", newline="") as stream:
            blocks += csv.DictReader(stream)
    blocks = list({block["model"]: block for block in blocks}.values())
    rows = []
    for number, letters in enumerate(product("QZ", ascii_uppercase), 1):
        prefix = "".join(letters)
        for block in blocks[: max(wanted - len(rows), 0)]:
            names = {key: prefix + block[key] for key in ("model", "series", "rail") if block[key]}
            vendor = f"{prefix}co" if new_vendors else block["vendor"]
            height = block["height_mm"] and f"{float(block['height_mm']) + number / 4:g}"
            rows.append(block | names | {"vendor": vendor, "aliases": "", "height_mm": height})
    with (folder / "blocks.csv").open("w", encoding="utf-8", newline="") as stream:
        writer = csv.DictWriter(stream, list(dict.fromkeys(key for row in rows for key in row)))
        writer.writeheader()
        writer.writerows(rows)


def first_searches_ms(engine: Engine, blocks: Sequence[Block]) -> float:
    """The median for parts not asked for before, since a search is remembered once made."""
    engine.store.open().catalog.rows(Block)
    commands = [f"equiv {block.vendor} {block.model}" for block in blocks[1::5]]
    return statistics.median(milliseconds(partial(engine.answer, each)) for each in commands)


def compare(shipped: Engine, new_vendors: bool) -> bool:
    blocks = shipped.store.open().catalog.rows(Block)
    met = []
    with tempfile.TemporaryDirectory() as folder:
        write_copies(Path(folder), (GROWTH - 1) * part_count(shipped), new_vendors)
        large = Engine(Settings(catalog_dir=Path(folder)))
        vendors = len(large.store.open().catalog.vendors)
        first = [first_searches_ms(engine, blocks) for engine in (Engine(Settings()), large)]
        label = f"equiv, first time, {vendors} vendors"
        remark = f"(median {first[0]:.2f} → {first[1]:.2f} ms)"
        met.append(report(label, first[1] / first[0], 2, "×", remark))
        for name in ("spec", "equiv"):
            commands = [f"{name} {block.vendor} {block.model}" for block in blocks[::5]]
            small, big = (
                statistics.median(time_commands(e, commands, 2)) for e in (shipped, large)
            )
            label = f"{name}, {part_count(large)} parts of {vendors} vendors"
            met.append(report(label, big / small, 2, "×", f"(median {small:.2f} → {big:.2f} ms)"))
    return all(met)


def main() -> bool:
    shipped = Engine(Settings())
    met = [compare(shipped, new_vendors) for new_vendors in (False, True)]
    return all(met)


if __name__ == "__main__":
    sys.exit(not main())
