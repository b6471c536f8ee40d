"""A parts list, from a workbook's bytes to the answer's workbook, at three lengths."""

import io
import random
import sys
import tracemalloc
from collections.abc import Iterable

import xlsxwriter

from benchmarks.timing import milliseconds, report
from catalogs.catalog import Catalog
from catalogs.codes.building import build
from catalogs.codes.codebook import Codebook
from catalogs.tables.blocks import Block
from catalogs.tables.order_codes import FieldName
from lgbot.context import Door, Upload
from lgbot.engine import Engine
from lgbot.settings import Settings

FORMS = (
    "{model}",
    "{count}x {model} {length}mm rail",
    "{model}滑块{count}个 L{length}",
    "HGR20-{length}mm",
    "Bolt M{count}x{length} DIN 912",
    "MSA{count}1A",
)


def sample_workbook(catalog: Catalog, rows: int) -> bytes:
    """Every part of the catalog, in the forms that customers write, among bolts and slips."""
    chance = random.Random(1)
    models = sorted({name.model for name in catalog.names})
    lines = []
    for _ in range(rows):
        count, length = chance.randint(1, 9), chance.randint(100, 3000)
        text = chance.choice(FORMS).format(model=chance.choice(models), count=count, length=length)
        lines.append((text, count))
    return _workbook(lines)


def coded_workbook(catalog: Catalog, rows: int) -> bytes:
    """The hardest list: whole order codes, no two alike, of every block that has a code."""
    chance, book = random.Random(1), Codebook(catalog)
    blocks = [
        (block, scheme) for block in catalog.rows(Block) if (scheme := book.own_scheme(block))
    ]
    codes: dict[str, int] = {}
    while len(codes) < rows:
        wanted: dict[FieldName, str] = {
            "blocks": str(chance.randint(1, 2)),
            "length": str(chance.randint(600, 3000)),
        }
        codes[build(book, *chance.choice(blocks), "set", wanted).text] = chance.randint(1, 9)
    return _workbook(codes.items())


def _workbook(lines: Iterable[tuple[str, int]]) -> bytes:
    output = io.BytesIO()
    with xlsxwriter.Workbook(output) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["No.", "Part", "Qty", "Notes"])
        for row, (text, count) in enumerate(lines, 1):
            sheet.write_row(row, 0, [row, text, count, f"Station {row % 40}"])
    return output.getvalue()


def convert(engine: Engine, data: bytes) -> None:
    reply = engine.answer("bom", Door(upload=Upload("parts.xlsx", data)))
    assert reply.attachment, reply.view.headline
    reply.attachment.build()


def main() -> bool:
    settings = Settings.from_environment()
    seconds, megabytes = {}, {}
    for rows in (10_000, 20_000, 40_000):
        engine = Engine(settings)
        data = sample_workbook(engine.store.open().catalog, rows)
        seconds[rows] = milliseconds(lambda e=engine, d=data: convert(e, d)) / 1000
        tracemalloc.start()
        convert(engine, data)
        megabytes[rows] = tracemalloc.get_traced_memory()[1] / 2**20
        tracemalloc.stop()
        print(f"{rows} rows: {seconds[rows]:.2f} s, {megabytes[rows]:.0f} MB at the peak")
    data, engine = coded_workbook(Engine(settings).store.open().catalog, 10_000), Engine(settings)
    engine.store.open()
    coded_s = milliseconds(lambda: convert(engine, data)) / 1000
    return all(
        [
            report("10,000 rows", seconds[10_000], 5, "s"),
            report("10,000 distinct order codes", coded_s, 5, "s"),
            report("time for 4 times the rows", seconds[40_000] / seconds[10_000], 4.4, "×"),
            report("memory for 4 times the rows", megabytes[40_000] / megabytes[10_000], 4.4, "×"),
        ]
    )


if __name__ == "__main__":
    sys.exit(not main())
