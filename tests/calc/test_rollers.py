"""One roller's life, against hand calculation and the loads that its catalog tabulates."""

import math
from dataclasses import replace

import pytest

from calc.guards import CalcError
from calc.rollers import RollerRating, roller_life, share_of_limits, top_speed_m_s
from calc.working import Working

VR20 = RollerRating(18e3, 9.5e3, 1.882, 100, 3, 0.7, axial_factor=3)
GBR40 = RollerRating(13.2e3, 13.8e3, 1.257, 100, 10 / 3, 0.7)


def test_v_roller_by_hand():
    # P = 1500 + 3·300 = 2400, Pw = 3000, (18000/3000)³ = 216, fs = 6650/3000.
    result = roller_life(VR20, radial_n=1500, axial_n=300, service_factor=1.25)
    assert result.equivalent_load_n == 2400
    assert result.life_km == pytest.approx(1.882 * 216 * 100)
    assert result.static_safety == pytest.approx(2.21667, rel=1e-5)


def test_heavy_roller_by_hand():
    # Pw = 1650, 13200/1650 = 8, and 8^(10/3) = 1024.
    result = roller_life(GBR40, radial_n=1100, service_factor=1.5)
    assert result.life_km == pytest.approx(128_716.8)
    assert result.static_safety == pytest.approx(5.85455, rel=1e-5)


@pytest.mark.parametrize(("load_n", "life_km"), [(7000, 1000), (1800, 100_000)])
def test_heavy_roller_lasts_as_its_table_says(load_n, life_km):
    assert roller_life(GBR40, load_n).life_km == pytest.approx(life_km, rel=0.05)


def test_a_purely_axial_load_counts_three_times():
    assert roller_life(VR20, 0, 500) == roller_life(VR20, 1500)


def test_the_working_evaluates_to_the_answer():
    working = Working()
    result = roller_life(VR20, 1500, 300, 1.25, working)
    assert [step.symbol for step in working.steps] == ["P", "Pw", "L", "fs"]
    assert eval(working.steps[2].substituted()) == pytest.approx(result.life_km)


def test_speed_follows_from_the_diameter():
    assert top_speed_m_s(GBR40, 5000) == pytest.approx(5000 / 60 * math.pi * 0.040, rel=1e-3)


def test_two_loads_within_their_limits_can_exceed_them_together():
    assert share_of_limits(8925, 1950, 11900, 3900) == pytest.approx(1.25)


@pytest.mark.parametrize(
    ("call", "argument"),
    [
        (lambda: roller_life(VR20, 0, 0), "radial_n"),
        (lambda: roller_life(VR20, -1, 100), "radial_n"),
        (lambda: roller_life(VR20, 100, math.nan), "axial_n"),
        (lambda: roller_life(GBR40, 100, 1), "axial_n"),
        (lambda: roller_life(VR20, 100, service_factor=0), "service_factor"),
        (lambda: replace(VR20, size_factor=math.inf), "size_factor"),
        (lambda: replace(VR20, axial_factor=-3), "axial_factor"),
        (lambda: top_speed_m_s(VR20, 0), "max_speed_rpm"),
        (lambda: share_of_limits(1, 1, 0, 1), "radial_limit_n"),
    ],
)
def test_bad_numbers_are_named(call, argument):
    with pytest.raises(CalcError) as error:
        call()
    assert error.value.argument == argument
