"""A parts list, from a workbook's bytes to the answer's workbook, at three lengths."""

import io
import random
import sys
import tracemalloc

import xlsxwriter

from benchmarks.timing import milliseconds, report
from catalogs.catalog import Catalog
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
    output = io.BytesIO()
    with xlsxwriter.Workbook(output) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["No.", "Part", "Qty", "Notes"])
        for row in range(1, rows + 1):
            count, length = chance.randint(1, 9), chance.randint(100, 3000)
            text = chance.choice(FORMS).format(
                model=chance.choice(models), count=count, length=length
            )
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
    return all(
        [
            report("10,000 rows", seconds[10_000], 5, "s"),
            report("time for 4 times the rows", seconds[40_000] / seconds[10_000], 4.4, "×"),
            report("memory for 4 times the rows", megabytes[40_000] / megabytes[10_000], 4.4, "×"),
        ]
    )


if __name__ == "__main__":
    sys.exit(not main())
