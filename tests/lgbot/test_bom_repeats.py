"""A list does once what its rows share. No row's answer may depend on the rows before it."""

import datetime
import gc
import io
import random

import openpyxl
import pytest

from catalogs.codes.building import build
from catalogs.codes.codebook import Codebook
from catalogs.naming.mentions import find_mentions
from lgbot.bom import finding, writing
from lgbot.bom.annotating import AnnotatedRow
from lgbot.context import Door, Upload


def codes_of_every_series(catalog):
    chance, book = random.Random(1), catalog.derived(Codebook)
    parts = [part for table in catalog.part_tables() for part in catalog.rows(table)]
    for part in {(part.vendor, part.series): part for part in parts}.values():
        if "blocks" in book.places(part, "set"):
            for length in (1000, 30, 125, chance.randint(100, 999), chance.randint(1001, 9999)):
                for ends in ({}, {"ends": chance.choice(["20/20", "7.5/12.25", "20.0/020"])}):
                    wanted = {"blocks": "2", "length": str(length), **ends}
                    yield build(book, part, book.own_scheme(part), "set", wanted).text


@pytest.mark.parametrize("cell", ["{}", "2x {} rail set", "导轨：{}，3套"])
def test_a_code_of_another_length_is_read_as_it_would_be_alone(catalog, monkeypatch, cell):
    in_full = []

    def counted(*arguments):
        in_full.append(arguments)
        return find_mentions(*arguments)

    monkeypatch.setattr(finding, "find_mentions", counted)
    finder, texts = finding.Finder(catalog), list(map(cell.format, codes_of_every_series(catalog)))
    for text in texts:
        assert finder.mentions(text, None) == find_mentions(catalog, text), text
    assert len(in_full) < len(texts) / 2


def answered(engine, lines):
    data = "\n".join(["Part,Brand", *lines]).encode()
    reply = engine.answer("bom", Door(upload=Upload("list.csv", data)))
    sheet = openpyxl.load_workbook(io.BytesIO(reply.attachment.build())).active
    rows = [row | {"row": None} for row in reply.data()["rows"]]
    return list(zip(rows, sheet.iter_rows(2, values_only=True), strict=True))


@pytest.mark.parametrize(
    "lines",
    [
        [f"HGH20CA{n}R{mm}ZAH," for n, mm in [(2, 1000), (2, 100), (1, 100), (2, 9000), (4, 733)]],
        [f"MSA25A2SSFC+R{rail}N," for rail in ["1000-20/20", "1010-20/20", "1010-25/25", "1010"]],
        ["SBI20SL-2-K1-1500-N,", "SBI20SL-2-K1-1500-N-XQ,", "SBI20SL-2-K1-1207-N,PMI"],
        ["MSA26A,SBC", "MSA26A,PMI", "MSA26A,"],
    ],
)
def test_each_row_is_answered_as_it_would_be_alone(engine, lines):
    assert answered(engine, lines) == [answered(engine, [line])[0] for line in lines]


def written(*cells):
    data = writing.workbook([("Parts", [AnnotatedRow(cells)])])
    return openpyxl.load_workbook(io.BytesIO(data)).active[1]


def test_every_kind_of_cell_is_written_as_it_was():
    cells = [
        "<a> & 'b'",
        " 滑块\n",
        None,
        1.0,
        True,
        0.1,
        -2.5e-7,
        "1",
        "<r>x</r>",
        *"ABCDEFGHIJ" * 3,
    ]
    cells += [datetime.datetime(2026, 3, 1), datetime.timedelta(hours=30, minutes=5)]
    found = [cell.value for cell in written(*cells)]
    assert found == cells
    assert found[3] is not True and found[4] is True


def test_a_time_of_day_is_not_shown_as_a_date():
    (cell,) = written(datetime.time(8, 30))
    assert (cell.value, cell.number_format) == (datetime.timedelta(hours=8.5), "[h]:mm:ss")


def test_what_a_workbook_cannot_hold_does_not_damage_it():
    control, long, infinite = written("a\x01\ufffe", "x" * 40_000, float("inf"))
    assert control.value == "a_x0001__xFFFE_"
    assert (len(long.value), infinite.value) == (32_767, "#NUM!")


def test_the_garbage_collector_is_left_as_it_was_found(engine):
    before = gc.get_threshold()
    answered(engine, ["MSA25A,"])
    assert engine.answer("bom", Door(upload=Upload("list.pdf", b"%PDF"))).error
    assert gc.get_threshold() == before
