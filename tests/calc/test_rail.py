import itertools
import math
import random

import pytest

from calc.guards import CalcError
from calc.rail import (
    Drilling,
    HoleCutError,
    Layout,
    lay_out,
    length_for_stroke,
    length_with_ends,
    rail_mass,
    split,
    stroke_left,
)

MSA25 = Drilling(pitch_mm=60, hole_mm=11, min_end_mm=7)
# Pitch, counterbore and least end of ball, roller and miniature rails, with and without a limit.
DRILLINGS = [
    MSA25,
    Drilling(105, 20, 11),
    Drilling(30, 11, 7),
    Drilling(52.5, 20),
    Drilling(60, 24),
    Drilling(15, 4.2),
    Drilling(10, 2.8),
    Drilling(40),
]


def assert_sound(rail, drilling):
    assert rail.length_mm == pytest.approx((rail.holes - 1) * drilling.pitch_mm + sum(rail.end_mm))
    # Every hole of the pattern, the two just past the ends included, is wholly on or off the rail.
    radius = drilling.hole_mm / 2 - 1e-6
    for index in (-1, 0, rail.holes - 1, rail.holes):
        centre = rail.end_mm[0] + index * drilling.pitch_mm
        assert min(abs(centre), abs(centre - rail.length_mm)) >= radius
    assert min(rail.end_mm) >= drilling.min_end_mm - 1e-6


@pytest.mark.parametrize("drilling", DRILLINGS)
def test_any_length_adds_up_and_no_end_cuts_a_hole(drilling):
    rng = random.Random(7)
    for _ in range(400):
        length = round(rng.uniform(2 * drilling.pitch_mm, 6000), rng.choice([0, 1]))
        given = rng.uniform(drilling.shortest_end_mm, drilling.longest_end_mm)
        first = rng.choice([None, given])
        try:
            rails = [lay_out(length, drilling, first)]
        except HoleCutError as error:
            assert error.shorter_mm < length < error.longer_mm
            rails = [lay_out(near, drilling, first) for near in (error.shorter_mm, error.longer_mm)]
        for rail in rails:
            assert_sound(rail, drilling)
            assert rail.end_mm[0] == (rail.end_mm[1] if first is None else first)


@pytest.mark.parametrize("drilling", DRILLINGS[:4])
def test_pieces_make_up_the_rail_and_keep_its_pitch(drilling):
    rng = random.Random(11)
    for _ in range(100):
        length = length_with_ends(rng.uniform(500, 199_000), drilling.pitch_mm, 20)
        longest = rng.choice([1000, 3000, 4000])
        rail = lay_out(length, drilling, 20)
        pieces = split(rail, drilling.pitch_mm, longest)
        assert sum(piece.length_mm for piece in pieces) == pytest.approx(length)
        assert sum(piece.holes for piece in pieces) == rail.holes
        assert len(pieces) <= math.ceil(length / (longest - drilling.pitch_mm))
        for piece in pieces:
            assert piece.length_mm <= longest
            assert_sound(piece, drilling)
        for left, right in itertools.pairwise(pieces):
            assert left.end_mm[1] + right.end_mm[0] == drilling.pitch_mm


@pytest.mark.parametrize(
    ("length", "drilling", "holes", "end"),
    [
        (1240, Drilling(60, 11), 21, 20),  # Jiuda's standard lengths, printed with their holes
        (2985, Drilling(105, 20), 29, 22.5),
        (3982.5, Drilling(52.5, 20), 76, 22.5),
        (695, Drilling(25, 6), 28, 10),
        (970, MSA25, 16, 35),  # 17 holes would leave 5 mm, under the limit of 7
    ],
)
def test_equal_ends(length, drilling, holes, end):
    assert lay_out(length, drilling) == Layout(length, holes, (end, end))


def test_one_end_given():
    assert lay_out(1200, MSA25, 20) == Layout(1200, 20, (20, 40))


def test_an_end_in_a_hole_names_the_nearest_lengths():
    with pytest.raises(HoleCutError) as caught:
        lay_out(980, MSA25, 20)  # the 17th hole's centre is at 980
    assert (caught.value.shorter_mm, caught.value.longer_mm) == (974.5, 987)


def test_a_rail_of_the_longest_length_is_one_piece():
    assert len(split(lay_out(4000, MSA25), 60, 4000)) == 1
    assert [p.length_mm for p in split(lay_out(6040, MSA25), 60, 4000)] == [2990, 3050]


def test_stroke_and_length_are_inverse():
    assert length_for_stroke(800, 81.6, 300, margin_mm=5) == pytest.approx(1191.6)
    assert stroke_left(1191.6, 81.6, 300, margin_mm=5) == pytest.approx(800)
    assert length_with_ends(1181.6, 60, 20) == 1240
    assert length_with_ends(1180, 60, 20) == 1180
    assert rail_mass(1500, 3.4) == pytest.approx(5.1)


@pytest.mark.parametrize(
    ("length", "first", "argument"),
    [
        (math.nan, None, "length_mm"),
        (10, None, "length_mm"),
        (200_001, None, "length_mm"),
        (1000, 6, "first_end_mm"),
        (1000, 58, "first_end_mm"),
        (1000, math.nan, "first_end_mm"),
    ],
)
def test_bad_input_names_its_argument(length, first, argument):
    with pytest.raises(CalcError) as caught:
        lay_out(length, MSA25, first)
    assert caught.value.argument == argument
