import re
from dataclasses import replace
from datetime import date

import pypdfium2
import pytest

from calc.working import Working
from lgbot.figures import Chart, Series
from lgbot.render.pdf import sheet
from lgbot.views import Entries, Entry, Facts, Paragraph, Table, View
from lgbot.wording import Words

SIGNS = "· × − µ ² η λ ≥ →"
VIEW = View(
    "Life 56,200 km 寿命足够",
    [Facts([("Static safety", "11.7")]), Entries([Entry("Next size", ["Try `MSA45A`"])])],
    inputs=[("Mass", "700 kg")],
    warnings=["The stroke is short."],
    notes=[SIGNS],
    sources=["PMI, MSA-A/MSA-LA"],
    details=[Table(["Block", "Load"], [["B2", "4,077 N"]], "Loads")],
    figures=lambda: [Chart("速度曲线", "Time", "Speed", [Series("", [(0, 0), (1, 1)])])],
    sheet_title="Guide life",
)


def pages(view, language="en", command="life MSA35LA"):
    """Each page's text, having checked that all of it lies within the margins."""
    texts = []
    with pypdfium2.PdfDocument(sheet(view, Words(language), command)) as document:
        for page in document:
            text = page.get_textpage()
            for index in range(text.count_rects()):
                left, bottom, right, top = text.get_rect(index)
                assert 48 < left < right < 547.5 and 25 < bottom < top < 794
            texts.append(text.get_text_range())
    return texts


def squeezed(text):
    return re.sub(r"\s", "", text).replace("μ", "µ")


def test_the_sheet_holds_every_part_of_the_view():
    text = squeezed("".join(pages(VIEW)))
    for expected in (
        "Guide life",
        date.today().isoformat(),
        "life MSA35LA",
        "Life 56,200 km 寿命足够",
        "Static safety 11.7",
        "Try MSA45A",
        "The stroke is short.",
        "Mass 700 kg",
        "速度曲线",
        "B2 4,077 N",
        SIGNS,
        "PMI, MSA-A/MSA-LA",
    ):
        assert squeezed(expected) in text


def test_the_working_shows_formula_numbers_and_result():
    working = Working()
    working.step("guide_life", "L = (C / P)**3 * 50", "km", C=20e3, P=4e3)
    text = "".join(pages(View("Life", steps=working.steps)))
    assert "L = (C / P)^3 × 50 = (20000 / 4000)^3 × 50 6250 km" in text


def test_the_font_is_embedded():
    assert b"/FontFile2" in sheet(VIEW, Words("zh"), "寿命")


@pytest.mark.parametrize(
    ("language", "footer"), [("en", "Page {} of {}"), ("zh", "第 {} 页，共 {} 页")]
)
def test_a_long_table_keeps_every_row_and_repeats_its_header(language, footer):
    rows = [[f"row-{number}.", "x"] for number in range(120)]
    texts = pages(View("Long", [Table(["Model", "Fit"], rows, per_page=5)]), language)
    assert len(texts) > 2
    assert re.findall(r"row-\d+\.", "".join(texts)) == [name for name, _ in rows]
    for number, text in enumerate(texts, 1):
        assert squeezed(footer.format(number, len(texts))) in squeezed(text)
        assert "Model Fit" in text or "row-" not in text


@pytest.mark.parametrize(
    "section",
    [
        Paragraph("§ " * 12_000),
        Facts([("长" * 80, "§" * 12_000)]),
        Table(["a", "b"], [["short", "§+" * 12_000]]),
        Table([f"Heading{n}" for n in range(20)], [["§" * 30] * 20] * 20),
        Entries([Entry("Tall", ["§" * 100] * 120)]),
    ],
    ids=["paragraph", "fact", "cell", "wide", "entry"],
)
def test_text_too_large_for_a_page_wraps_and_none_is_lost(section):
    assert "".join(pages(View("Large", [section]))).count("§") == 12_000


def test_markup_stays_text():
    typed = '<b>x</b> &amp; <img src="missing.png"/> (a) \\n'
    view = replace(VIEW, headline=typed, sheet_title="T", body=[Table([typed], [[typed]])])
    assert squeezed("".join(pages(view, command=typed))).count(squeezed(typed)) == 4


@pytest.mark.parametrize(("language", "working"), [("en", "Working"), ("zh", "计算过程")])
def test_the_sheet_of_an_axis_has_its_sketch_and_the_catalog_example_figures(
    engine, language, working
):
    reply = engine.answer(
        "life MSA35LA mass=700kg@135,60,400 mass=450kg@0,0,175 block-span=650 rail-span=450"
        f" stroke=1500 speed=0.75m/s accel=15 decel=5 fw=1.5 lang={language} show=sheet"
    )
    with pypdfium2.PdfDocument(reply.attachment.build()) as document:
        text = "\n".join(page.get_textpage().get_text_range() for page in document)
    assert {"650", "450", "135", "400"} <= set(text.splitlines())  # the sketch's dimensions
    assert all(expected in text for expected in ("11.7", "4.08 kN", "PMI, MSA-A", working))
