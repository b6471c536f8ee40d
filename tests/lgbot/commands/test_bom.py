import csv
import datetime
import io
import zipfile

import openpyxl
import pytest

from lgbot.bom import sheets
from lgbot.context import Door, Upload
from lgbot.engine import TERMINAL

ROWS = [
    ["序号", "名称", "型号", "数量", "备注"],
    ["1", "滑块", "SBG25FL", "4", "急, 先发"],
    ["2", "导轨", "HGR20-1000mm", "2", ""],
    ["3", "螺栓", "M3x8", "40", "配 MGN12H"],
    ["4", "滑块", "MSA26A", "1", ""],
]
EXPECTED = [
    ("SBG25FL", 4, "matched", "SBG25FL"),
    ("HGR20-1000mm", 2, "ambiguous", None),
    ("M3x8", 40, "not-linear-motion", None),
    ("MSA26A", 1, "unknown", None),
]
TRADITIONAL = str.maketrans("号称数备块导轨发", "號稱數備塊導軌發")


def delimited(rows, separator=","):
    output = io.StringIO()
    csv.writer(output, delimiter=separator).writerows(rows)
    return output.getvalue()


def workbook(**named_rows):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in named_rows.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    output = io.BytesIO()
    book.save(output)
    return output.getvalue()


def archive(name, content):
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as file:
        file.writestr(name, content)
    return output.getvalue()


def summary(reply):
    assert not reply.error, reply.view.headline
    return [(r["text"], r["quantity"], r["status"], r["model"]) for r in reply.data()["rows"]]


@pytest.fixture
def share(engine):
    return lambda data, text="bom": engine.answer(text, Door(upload=Upload("list.xlsx", data)))


@pytest.mark.parametrize("separator", [",", ";", "\t"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "gbk", "big5"])
def test_every_encoding_and_separator_gives_the_same_result(share, encoding, separator):
    untidy = [["Parts list, line 3"], [], *ROWS[:2], [""] * 5, *ROWS[2:], []]
    for rows in (ROWS, untidy):
        text = delimited(rows, separator)
        text = text.translate(TRADITIONAL) if encoding == "big5" else text
        assert summary(share(text.encode(encoding))) == EXPECTED


def test_western_accents_are_not_taken_for_chinese(share):
    text = "Bezeichnung;Menge\nFührungswagen HGH20CA größer;2\n"
    assert summary(share(text.encode("cp1252")))[0][:2] == ("Führungswagen HGH20CA größer", 2)


@pytest.mark.parametrize(
    ("text", "quantity"),
    [
        ("Part;Qty;Price\nMSA25A;1.200;9,90\n", 1200),
        ("Part;Qty;Price\nMSA25A;4,000;9,90\n", 4),
        ('Part,Qty\nMSA25A,"1,200"\n', 1200),
        ("Part;Qty\nMSA25A;1.200\n", None),
    ],
)
def test_a_quantity_follows_the_files_decimal_mark_or_is_left_open(share, text, quantity):
    (row,) = share(text.encode()).data()["rows"]
    assert (row["quantity"], "1.200" in row["remark"]) == (quantity, quantity is None)


def test_a_stray_byte_doesnt_garble_the_rest(share):
    assert summary(share(delimited(ROWS).encode() + b"5,bolt \xb5,M4,1\n"))[:4] == EXPECTED


def test_every_sheet_is_read_with_its_own_layout(share):
    second = [["Axis Y"], ["QTY", "Item", "Part No."], [2, "Block", "msb15s"]]
    assert summary(share(workbook(X=ROWS, Empty=[], Y=second))) == [
        *EXPECTED,
        ("msb15s", 2, "matched", "MSB15S"),
    ]


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        ("2x MGN12H 350mm rail\nNEMA17, long\n上银HGW25CC滑块4个", [2, None, 4]),
        ("MGN12H, 2\n608ZZ, 6", [2, 6]),
        ("1\tMGN12H\t8\n2\t608ZZ\t6", [8, 6]),
        ("Model\nMGN12H x3\nbelt", [3, None]),
        ("Belt\nMGN12H x3", [None, 3]),
    ],
)
def test_pasted_lines_need_no_header(engine, lines, expected):
    for text in (f"bom\n{lines}", f"bom vendor=pmi\n```{lines}```"):
        assert [row[1] for row in summary(engine.answer(text))] == expected


@pytest.mark.parametrize(
    ("row", "status", "model"),
    [
        (["Block", "HGH20CA", "SAIBO", ""], "matched", "HGH20CA"),
        (["HGH20CA block", "X-1042", "", ""], "matched", "HGH20CA"),
        (["HGH20CA block", "HGH25CA", "", ""], "ambiguous", None),
        (["Bracket for MGN12H", "", "", ""], "ambiguous", None),
        (["Linear guide", "", "", "was HGH20CA"], "ambiguous", None),
        (["Linear guide, 20 mm", "", "", ""], "unknown", None),
        (["Table", "", "", "on HGH20CA"], "not-linear-motion", None),
        (["Block", "HGH20CA", "PMI", ""], "matched", "HGH20CA"),
    ],
)
def test_columns_are_weighed_together(share, row, status, model):
    rows = [["Description", "Model", "Brand", "Notes"], row]
    assert summary(share(delimited(rows).encode()))[0][2:] == (status, model)


def test_the_workbook_keeps_every_cell_and_adds_each_vendors_best(share):
    day = datetime.datetime(2026, 3, 4)
    rows = [["Order 7"], [], ["Part", "Qty", "Due"], ["SBG25FL", 4, day], [], ["007", 1.5, None]]
    reply = share(workbook(Order=rows))
    sheet = openpyxl.load_workbook(io.BytesIO(reply.attachment.build()))["Order"]
    written = [list(row) for row in sheet.iter_rows(values_only=True)]
    assert [row[:3] for row in written] == [[*row, None, None, None][:3] for row in rows]
    added = dict(zip(written[2], written[3], strict=True))
    assert (added["Recognised part"], added["Status"]) == ("SBC SBG25FL", "matched")
    assert (added["SBC equivalent"], added["SBC fit"]) == ("SBI25FL", "successor, drop-in")
    assert "86.9 → 92 mm" in added["SBC differences"]
    assert "Replace the rail too" in added["PMI differences"]


def test_nothing_that_was_typed_becomes_a_formula(share):
    cells = ["=1+1", "+1+1", "-1+1", "@SUM(A1)", "<r>x</r> ", "http://example.com"]
    for data in (delimited([["Part"], *zip(cells)]).encode(), workbook(S=[["Part"], *zip(cells)])):
        build_workbook, build_csv = share(data).view.files.values()
        column = openpyxl.load_workbook(io.BytesIO(build_workbook())).active["A"][1:]
        assert [(cell.value, cell.data_type) for cell in column] == [(cell, "s") for cell in cells]
        assert build_csv().startswith(b"\xef\xbb\xbf")
        written = list(csv.reader(io.StringIO(build_csv().decode("utf-8-sig"))))
        assert [row[0] for row in written[1:5]] == [f"'{cell}" for cell in cells[:4]]


def test_doubtful_rows_come_first_and_one_vendor_can_be_asked_for(share):
    reply = share(delimited(ROWS).encode(), "bom vendor=pmi")
    assert [entry.heading[:5] for entry in reply.view.body[0].rows] == ["Row 3", "Row 5", "Row 2"]
    assert [each["vendor"] for each in reply.data()["rows"][0]["equivalents"]] == ["PMI"]


def test_long_work_gives_way_while_it_reads_and_while_it_writes(engine):
    pauses = []
    door = Door(upload=Upload("a.csv", b"MSA25A\n" * 100), give_way=lambda: pauses.append(1))
    reply = engine.answer("bom", door)
    assert len(pauses) == 5
    reply.attachment.build()
    assert len(pauses) == 10


def test_long_work_reports_progress(engine):
    reports = []
    door = Door(upload=Upload("a.csv", b"Part\n" + b"MSA25A\n" * 3000), progress=reports.append)
    assert len(summary(engine.answer("bom", door))) == 3000
    assert "2500 of 3000" in reports[-1]


@pytest.mark.parametrize(
    ("make", "code", "named"),
    [
        (lambda: workbook(S=ROWS)[:-200], "bad-input", "damaged"),
        (lambda: b"\xd0\xcf\x11\xe0" + bytes(99), "bad-input", ".xls"),
        (lambda: b"%PDF-1.7", "bad-input", "PDF"),
        (lambda: b"<!DOCTYPE html><title>Sign in</title>", "bad-input", "web page"),
        (lambda: archive("content.xml", ""), "bad-input", ".ods"),
        (lambda: bytes(range(1, 200)), "bad-input", "neither"),
        (lambda: b'Part,Qty\n"MSA25A,1\nMSA30A,2\n', "bad-input", "row 2"),
        (lambda: b"", "bad-input", "no rows"),
        (lambda: b"Part,Qty\n", "bad-input", "no rows"),
        (lambda: b"x" * (sheets.MOST_BYTES + 1), "too-large", "20 MB"),
        (lambda: b"Part\n" + b"M3\n" * 50_001, "too-large", "50,000 rows"),
        (lambda: b"a," * 300, "too-large", "200 columns"),
        (lambda: archive("xl/workbook.xml", bytes(101 * 2**20)), "too-large", "unpacks"),
    ],
)
def test_a_file_that_cannot_be_read_says_why(share, make, code, named):
    error = share(make()).data()["error"]
    assert error["code"] == code
    assert named in error["message"]


def test_only_the_terminal_opens_a_path(engine, tmp_path):
    file = tmp_path / "my list（1）.csv"
    file.write_text(delimited(ROWS), encoding="utf-8")
    assert summary(engine.answer(f'bom "{file}"', TERMINAL)) == EXPECTED
    assert engine.answer(f'bom "{file}"').error.message == "bom.share-the-file"
    assert engine.answer("bom missing.xlsx", TERMINAL).error.message == "bom.cannot-open"
