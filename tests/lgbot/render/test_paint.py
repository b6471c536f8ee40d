"""Geometry is read from the painted drawing, in the coordinates of the page."""

import math
from concurrent.futures import ThreadPoolExecutor
from io import BytesIO
from itertools import combinations

import pytest
from PIL import Image, ImageChops
from reportlab.graphics import shapes
from reportlab.graphics.transform import mmult, transformPoints

from lgbot.figures import (
    Arrow,
    Axes,
    BarChart,
    Bars,
    Chart,
    Circle,
    Dimension,
    Key,
    Limit,
    Mark,
    Mass,
    Projection,
    Rectangle,
    Series,
    Sketch,
)
from lgbot.render.paint.figure import paint
from lgbot.render.paint.font import printable, text_width, wrap
from lgbot.render.paint.palette import SERIES, STYLES
from lgbot.render.paint.pen import Box
from lgbot.render.paint.scales import scale_for
from lgbot.render.picture import picture


def leaves(group, transform=(1, 0, 0, 1, 0, 0)):
    transform = mmult(transform, group.transform)
    for shape in group.contents:
        if isinstance(shape, shapes.Group):
            yield from leaves(shape, transform)
        else:
            yield shape, transform


def points(shape, transform):
    flat = shape.getBounds() if isinstance(shape, shapes.String | shapes.Circle) else shape.points
    return transformPoints(transform, list(zip(flat[::2], flat[1::2], strict=True)))


def boxes(drawing, **wanted):
    return [
        Box.around(points(shape, transform))
        for shape, transform in leaves(drawing)
        if all(getattr(shape, name, None) == value for name, value in wanted.items())
    ]


def first_series(drawing):
    lines = (leaf for leaf in leaves(drawing) if isinstance(leaf[0], shapes.PolyLine))
    return next(points(*leaf) for leaf in lines if leaf[0].strokeColor == SERIES[0])


PLATES = Sketch(
    "Plates",
    [
        Projection("Long", [Rectangle((0, 0), 200, 50), Dimension((-100, 0), (100, 0), "200")]),
        Projection("Tall", [Rectangle((0, 0), 20, 80), Circle((0, 0), 10, "accent")]),
    ],
)
CROWD = Sketch(
    "拥挤的图 " * 12,
    [
        Projection(
            "Top",
            [
                Rectangle((0, 0), 900, 400),
                Axes((0, 0), "x", "y"),
                *(Mass((5 * index, 0), f"mass {index}, 700 kg") for index in range(6)),
                Arrow((0, 0), (0, 0), "into the paper"),
                Arrow((450, 0), (1, 0), "2,000 N"),
                *(Dimension((0, 0), (x, x), f"{x}.5", "above") for x in (3, 9, 100)),
                *(Dimension((0, 0), (y, y), f"{y}.25", "left") for y in (-3, 9, 100)),
            ],
        )
    ],
    [Key(f"A long name for part {index}", "overlay") for index in range(5)],
    ["外形仅为示意，尺寸单位为毫米。" * 5],
)
AWKWARD = [
    CROWD,
    Sketch("A point", [Projection("", [Mass((0, 0))])]),
    Chart("Empty", "x", "y", []),
    Chart("Flat", "x", "y", [Series("zero", [(0, 0), (1, 0)])]),
    Chart("Odd", "x", "y", [Series("", [(0, 0), (1, math.inf), (2, 1e12), (3, 1e-9)])], log_y=True),
    Chart("Corner", "x", "y", [Series("a", [(0, 0), (10, 10)])], [Mark((10, 10), "Here we run")]),
    BarChart("Many", "N", [f"Block {n}" for n in range(24)], [Bars("a", range(-4, 20))] * 6),
    BarChart("Gaps", "N", ["a", "b"], [Bars("none", [None, math.nan])]),
]


@pytest.mark.parametrize("width", [300, 500])
def test_views_share_one_scale_in_both_directions(width):
    drawing = paint(PLATES, width)
    long, tall = boxes(drawing, fillColor=STYLES["part"].fill)
    [hole] = boxes(drawing, fillColor=STYLES["accent"].fill)
    scale = long.width / 200
    sizes = [long.height, tall.width, tall.height, hole.width]
    assert sizes == pytest.approx([50 * scale, 20 * scale, 80 * scale, 10 * scale])
    assert not long.overlaps(tall)


def test_a_dimension_spans_what_it_measures_and_lies_outside_it():
    drawing = paint(PLATES, 400)
    plate = boxes(drawing, fillColor=STYLES["part"].fill)[0]
    [line], [text] = boxes(drawing, strokeWidth=0.4), boxes(drawing, text="200")
    assert (line.left, line.right) == pytest.approx((plate.left, plate.right))
    assert line.top < text.bottom < text.top < plate.bottom


@pytest.mark.parametrize("figure", AWKWARD, ids=lambda figure: figure.title[:8])
def test_nothing_is_clipped_and_no_text_overlaps(figure):
    drawing = paint(figure, 336)
    page = Box(-1, -2, drawing.width + 1, drawing.height + 2)  # a line of text overstates its ink
    assert all(map(page.holds, boxes(drawing)))
    texts = [
        Box(*(edge + inset for edge, inset in zip(box, (1, 1, -1, -1), strict=True)))
        for box in boxes(drawing, textAnchor="start")
    ]
    assert texts
    assert not [pair for pair in combinations(texts, 2) if Box.overlaps(*pair)]


def test_bars_are_as_tall_as_their_values_and_a_limit_is_at_its_own():
    drawing = paint(BarChart("", "N", "abc", [Bars("", [100, 300, -50])], [Limit(200)]), 400)
    one, three, negative = boxes(drawing, fillColor=SERIES[0])
    [limit] = boxes(drawing, strokeWidth=0.9)
    assert three.height == pytest.approx(3 * one.height)
    assert (negative.top, negative.height) == pytest.approx((one.bottom, one.height / 2))
    assert limit.top == pytest.approx(one.bottom + 2 * one.height)


def test_a_log_axis_spaces_decades_evenly_and_its_ticks_stand_at_their_values():
    chart = Chart("", "", "", [Series("", [(1, 10), (2, 100), (3, 1000)])], log_y=True)
    drawing = paint(chart, 400)
    low, middle, high = (y for _, y in first_series(drawing))
    [tick] = boxes(drawing, text="100")
    assert high - middle == pytest.approx(middle - low)
    assert tick.bottom < middle < tick.top


def test_steps_hold_each_value_until_the_next_point():
    chart = Chart("", "", "", [Series("", [(0, 5), (1, 2), (3, 2)], steps=True)])
    start, edge, foot, *_ = first_series(paint(chart, 400))
    assert start[1] == edge[1] > foot[1]
    assert start[0] < edge[0] == foot[0]


def test_a_linear_axis_has_round_ticks_from_zero():
    assert scale_for([310, 4077]).ticks == [0, 1000, 2000, 3000, 4000, 5000]


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("· × − µ ² η λ ≥ → Ø ① 滑块 滑塊", "· × − µ ² η λ ≥ → Ø ① 滑块 滑塊"),
        ("10⁶ rev, 10⁻³ m, C₀", "10^6 rev, 10^-3 m, C0"),
        ("a\u202fb\x00 🙂", "a b □"),
    ],
)
def test_a_character_that_the_font_lacks_keeps_its_meaning(text, shown):
    assert printable(text).replace("^−", "^-") == shown


@pytest.mark.parametrize(
    "text", ["额定动载荷为 38.7 kN，（按样本）。" * 6, "x" * 200, "a word " * 40]
)
def test_wrapping_keeps_all_the_text_within_the_width(text):
    lines = wrap(text, 100, 9)
    assert "".join(lines).replace(" ", "") == text.replace(" ", "")
    assert all(text_width(line, 9) <= 100 and line[0] not in "，。）" for line in lines)


def test_chinese_characters_are_drawn_as_themselves():
    first, second = (Image.open(BytesIO(picture([Chart(c, "", "", [])]))) for c in "滑轨")
    assert (first.format, first.width) == ("PNG", 1080)
    assert ImageChops.difference(first, second).getbbox()


def test_pictures_made_at_once_match_one_made_alone():
    with ThreadPoolExecutor(4) as pool:
        assert set(pool.map(picture, [[PLATES]] * 4)) == {picture([PLATES])}
