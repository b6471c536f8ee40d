"""Look-ups in the shipped catalog, and in one with ten times as many parts.

The added parts are the shipped blocks again, as new series of the same vendors or of new ones. Each
copy is a little higher, so `equiv` finds no more drop-ins, but ten times as many near misses.
`equiv` remembers its search for a part, so the first time is measured apart.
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

from benchmarks.timing import milliseconds, reply_to, report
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


def slowdown(label: str, engines: Sequence[Engine], commands: Sequence[str]) -> bool:
    """Each command goes to both engines in turn, so that both meet the same noise."""
    times = [[milliseconds(partial(reply_to, e, each)) for e in engines] for each in commands]
    small, large = map(statistics.median, zip(*times, strict=True))
    return report(label, large / small, 2, "×", f"(median {small:.2f} → {large:.2f} ms)")


def compare(new_vendors: bool) -> bool:
    shipped = Engine(Settings())
    blocks = shipped.store.open().catalog.rows(Block)[::3]
    names = [f"{block.vendor} {block.model}" for block in blocks]
    # At the usual 0.5 mm, two copies of each block would match too, and treble the answer.
    measured = [
        f"equiv height={b.height_mm} width={b.width_mm} rail={b.rail_width_mm} tolerance=0.2"
        for b in blocks
        if b.height_mm and b.width_mm and b.rail_width_mm
    ]
    cases = {
        "spec": [f"spec {name}" for name in names],
        "equiv, the first time": [f"equiv {name}" for name in names],
        "equiv, asked before": [f"equiv {name}" for name in names],
        "equiv by measurements": measured,
    }
    with tempfile.TemporaryDirectory() as folder:
        write_copies(Path(folder), (GROWTH - 1) * part_count(shipped), new_vendors)
        large = Engine(Settings(catalog_dir=Path(folder)))
        print(f"{part_count(large)} parts of {len(large.store.open().catalog.vendors)} vendors")
        met = [slowdown(label, (shipped, large), commands) for label, commands in cases.items()]
    return all(met)


def main() -> bool:
    met = [compare(new_vendors) for new_vendors in (False, True)]
    return all(met)


if __name__ == "__main__":
    sys.exit(not main())
