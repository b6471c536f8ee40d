"""Parts lists in the shapes that customers send."""

import io

import openpyxl
import pytest

from catalogs.replacing.equivalents import best_of_each_vendor, equivalents
from catalogs.tables.blocks import Block
from lgbot.context import Door, Upload


@pytest.fixture
def rows(engine):
    def read(*lines, keys=("model", "quantity")):
        upload = Upload("list.csv", "\n".join(lines).encode())
        found = engine.answer("bom", Door(upload=upload)).data()["rows"]
        return [tuple(row[key] for key in keys) for row in found]

    return read


def test_a_header_of_two_rows_gives_the_brand_and_the_total(rows):
    assert rows(
        "Spare parts list,,,,,",
        "No.,Part,,,Quantity,",
        ",Name,Brand,Model,Per machine,Total",
        "1,Block,HIWIN,HGH25CA,4,8",
        keys=("vendor", "model", "quantity"),
    ) == [("HIWIN", "HGH25CA", 8)]


def test_a_heading_merged_downwards_still_counts(rows):
    lines = ["序号,物料信息,,,数量", ",名称,规格型号,品牌,", "1,滑块,MSA25A,PMI,4"]
    assert rows(*lines) == [("MSA25A", 4)]


def test_a_first_row_of_words_is_no_second_header(rows):
    assert rows("Part,Qty,", "Grease,some,as needed", "MSA25A,2,") == [(None, None), ("MSA25A", 2)]


def test_an_amount_gives_way_to_a_quantity(rows):
    assert rows("Model,Total amount,Qty", "MSA25A,480,4") == [("MSA25A", 4)]


@pytest.mark.parametrize(
    ("brand", "vendor", "remarked"),
    [
        ("上银 HIWIN", "HIWIN", False),
        ("Saibo Ltd.", "SAIBO", False),
        ("-", "Jiuda", False),
        ("NoName Co", "Jiuda", True),
        ("PMI", "Jiuda", True),
    ],
)
def test_a_brand_is_used_or_else_remarked_on(rows, brand, vendor, remarked):
    [(found, remark)] = rows("Brand,Model", f"{brand},HGH20CA", keys=("vendor", "remark"))
    assert (found, f"The list says {brand}" in remark) == (vendor, remarked)


def test_a_length_column_is_the_rails_when_it_is_in_millimetres(rows):
    lines = ["HGR20,1000,2", "MGN12H,350,1", "MSA25A,81.6,4"]
    keys = ["length_mm"]
    assert rows("Part,Length (mm),Qty", *lines, keys=keys) == [(1000,), (350,), (None,)]
    assert rows("Part,Length (in),Qty", *lines, keys=keys) == [(None,)] * 3


@pytest.mark.parametrize(
    ("pasted", "quantities"),
    [
        ("\n| Part | Qty |\n|---|---:|\n| MSA25A | 4 |\n| SBG25FL | 2 |", [4, 2]),
        ("\nModel Qty\nMSA25A 4\n2. SBG25FL - 2\nHGH20CA, 6", [4, 2, 6]),
        ("\nMGN12H 350\nMSA25A-2\nBK 12", [None, None, None]),
        (" MSA25A, SBG25FL, MGN12H", [None, None, None]),
    ],
)
def test_typed_lines_give_a_row_and_a_count_for_each_part(ask, pasted, quantities):
    found = ask(f"bom{pasted}")["rows"]
    assert [row["quantity"] for row in found] == quantities
    assert {row["status"] for row in found} == {"matched"}


def test_a_list_offers_what_equiv_would(catalog):
    for block in catalog.rows(Block)[::5]:
        first = {}
        for each in equivalents(catalog, block):
            first.setdefault(each.part.vendor, each)
        assert best_of_each_vendor(catalog, block, catalog.vendors) == list(first.values())


def test_the_workbook_filters_every_row_under_its_header(engine):
    data = b"Order 7\nPart,Qty\nMSA25A,4\nM3x8,20"
    built = engine.answer("bom vendor=sbc", Door(upload=Upload("a.csv", data))).attachment.build()
    sheet = openpyxl.load_workbook(io.BytesIO(built)).active
    # Two columns of the list's own, five about the row, and three for the vendor.
    assert (sheet.auto_filter.ref, sheet.freeze_panes) == ("A2:J4", "A3")


def test_thousands_and_dozens_are_not_read_as_ones(rows):
    counts = ["2k", "1.5 K", "1万", "2千个", "2 dozen", "2 kits"]
    found = rows("Model,Qty", *(f"MGN12H,{count}" for count in counts), keys=("quantity",))
    assert found == [(None,)] * 5 + [(2,)]


def test_a_length_column_may_state_its_units(rows):
    lengths = ["1.5 m", "1000MM", "100厘米", "40 inch"]
    found = rows("Model,Length", *(f"MGN12H,{length}" for length in lengths), keys=("length_mm",))
    assert found == [(1500,), (1000,), (1000,), (None,)]


def test_a_length_that_is_not_read_is_remarked_on(rows):
    lengths = ["1.200", "1,200", "1.2", "40 inch", "-", "0", "45.4"]
    lines = ["Model;Length", *(f"MGN12H;{length}" for length in lengths)]
    found = [
        (mm, "length" in (remark or ""))
        for mm, remark in rows(*lines, keys=("length_mm", "remark"))
    ]
    assert found == [(1200, False)] * 2 + [(None, True)] * 2 + [(None, False)] * 3
