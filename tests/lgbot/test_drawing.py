"""MSA25A is 36 high, 70 wide and 81.6 long, with M8 holes at 57 × 45, on a 23 × 22 rail."""

import math
from io import BytesIO

import pytest
from PIL import Image

from catalogs.tables.blocks import Block
from lgbot.figures import Circle, Dimension, Label, Polygon, Rectangle
from lgbot.parts.drawing import drawing
from lgbot.wording import Words


@pytest.fixture
def block(catalog):
    return lambda model, /, **changes: catalog.rows(Block, model=model)[0].model_copy(
        update=changes
    )


def sketch(*parts, language="en"):
    [figure] = drawing(parts, Words(language))()
    return figure


def of(kind, *views):
    return [shape for view in views for shape in view.shapes if isinstance(shape, kind)]


def figures(*views):
    return {dimension.text for dimension in of(Dimension, *views)}


def test_a_block_is_drawn_at_its_catalog_dimensions(block):
    front, top = sketch(block("MSA25A")).views
    assert figures(front) == {"36", "70", "57", "23", "22", "6.5"}
    assert figures(top) == {"81.6", "59", "45", "57", "60"}
    [outline] = of(Polygon, front)
    assert {(35, 36), (-35, 6.5), (11.5, 22)} <= set(outline.points)
    assert Rectangle((0, 0), 81.6, 70) in top.shapes
    holes = {circle.centre for circle in of(Circle, top) if circle.diameter_mm == 8}
    assert holes == {(x, y) for x in (-22.5, 22.5) for y in (-28.5, 28.5)}


def test_every_dimension_of_every_block_reads_the_distance_that_it_spans(catalog):
    drawn = [make for row in catalog.rows(Block) if (make := drawing([row], Words("zh")))]
    assert len(drawn) > 500
    for make in drawn:
        for dimension in of(Dimension, *make()[0].views):
            written = float(dimension.text.rstrip("?"))
            assert math.dist(dimension.start, dimension.end) == pytest.approx(written)


def test_overlaid_parts_share_equal_figures_and_number_the_rest(block):
    both = sketch(block("MSA25A"), block("SBI25FL"))
    assert {"36", "70", "① 81.6", "② 92", "① 22", "② 20"} <= figures(*both.views)
    assert [key.text for key in both.legend] == ["① PMI MSA25A", "② SBC SBI25FL"]
    assert Rectangle((0, 0), 92, 70, both.legend[1].style) in both.views[1].shapes


def test_a_figure_that_one_part_lacks_is_not_shown_as_shared(block):
    lacking = block("MSA25A", model="X", hole_span_along_mm=None, block_thread=None)
    both = sketch(block("MSA25A"), lacking)
    top = both.views[1]
    assert "① 45" in figures(top)
    assert "① M8" in [label.text for label in of(Label, top)]
    assert "PMI X: unknown, so not drawn: Hole span along, Block thread." in both.notes


def test_nothing_is_invented_for_unknown_figures(block):
    bare = block("MSA25A", clearance_mm=None, hole_span_across_mm=None, rail_hole_span_mm=None)
    views = sketch(bare).views
    assert not of(Circle | Polygon, *views)
    assert not {"6.5", "57"} & figures(*views)


def test_a_part_with_no_height_is_drawn_only_from_the_top(block):
    drawn = sketch(block("MSA25A", height_mm=None), language="zh")
    assert [view.title for view in drawn.views] == ["俯视图"]
    assert "PMI MSA25A 只有俯视图。未知数据：高度。" in drawn.notes


def test_a_doubtful_figure_is_marked(block):
    drawn = sketch(block("MSA25A", doubtful=("width_mm",)))
    assert "70?" in figures(drawn.views[0])
    assert any("in doubt" in note and "Width" in note for note in drawn.notes)
    one_row = block("MSA25A", hole_span_across_mm=0, doubtful=("hole_span_across_mm",))
    assert "0?" in figures(*sketch(one_row).views)


def test_parts_that_are_left_out_are_named(block):
    sizes = [block(f"MSA{size}A") for size in (15, 20, 25, 30, 35, 45)]
    notes = sketch(block("SBI25FL", length_mm=None), *sizes, block("SBI20FL")).notes
    assert "SBC SBI25FL is not drawn. Unknown: Length." in notes
    assert any(note.startswith("SBC SBI20FL is not drawn") for note in notes)


@pytest.mark.parametrize(
    "changes", [{"width_mm": None}, {"style": "cross"}, {"family": "curved-rail"}]
)
def test_no_drawing_is_offered_for_what_cannot_be_drawn(block, changes):
    assert drawing([block("MSA25A", **changes)], Words("en")) is None


@pytest.mark.parametrize("command", ["spec MSA25A", "compare MSA25A SBI25FL", "equiv SBG25FL"])
def test_commands_attach_the_drawing(engine, command):
    attachment = engine.answer(f"{command} show=picture").attachment
    assert Image.open(BytesIO(attachment.build())).format == "PNG"
