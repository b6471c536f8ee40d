import math

import pytest
from pytest import approx

from calc import screw
from calc.checks import Check, tightest, worst
from calc.guards import CalcError
from calc.working import Working

YOUNG_MPA, STEEL_KG_MM3 = 2.06e5, 7.85e-6


def test_preload_torque_of_the_catalog_example():
    torque = screw.preload_torque_nm(2000, 10, 32)
    assert torque == approx(0.5048, rel=1e-3)
    assert screw.torque_band_nm(torque, 50) == approx((0.2524, 0.7572), rel=1e-3)


def test_life_and_limits_of_the_vertical_lift():
    revolutions = screw.life_rev(19e3, 1968, 1.2)
    assert revolutions == approx(5.20e8, rel=5e-3)
    assert screw.life_km(revolutions, 10) == approx(5205, rel=5e-3)
    assert screw.static_safety(38e3, 2581) == approx(14.7, rel=5e-3)
    assert screw.buckling_load_n(21.7, 1000, 10) == approx(22174, rel=1e-4)
    assert screw.permissible_speed_rpm(21.7, 1000, 15.1) == approx(3277, rel=1e-3)


def test_hours_speed_and_dn_by_hand():
    assert screw.life_h(9e7, 1500) == approx(1000)
    assert screw.travel_speed_m_s(1500, 40) == approx(1)
    assert screw.dn_value(25.5, 1800) == approx(45900)


@pytest.mark.parametrize(("euler", "factor"), [(0.25, 1.3), (1, 5), (2, 10), (4, 20)])
def test_buckling_load_is_half_of_eulers(euler, factor):
    second_moment = math.pi * 16.7**4 / 64
    eulers = euler * math.pi**2 * YOUNG_MPA * second_moment / 1200**2
    assert screw.buckling_load_n(16.7, 1200, factor) == approx(eulers / 2, rel=0.05)


@pytest.mark.parametrize(
    ("mode", "factor"), [(1.875, 3.4), (3.142, 9.7), (3.927, 15.1), (4.73, 21.9)]
)
def test_permissible_speed_is_four_fifths_of_the_first_bending_mode(mode, factor):
    gyration_mm = 16.7 / 4
    omega = (mode / 1200) ** 2 * gyration_mm * math.sqrt(YOUNG_MPA * 1e3 / STEEL_KG_MM3)
    expected = 0.8 * omega * 30 / math.pi
    assert screw.permissible_speed_rpm(16.7, 1200, factor) == approx(expected, rel=0.015)


def test_tension_limit_is_the_permissible_stress_on_the_root_section():
    assert screw.tension_load_n(21.7, 116) == approx(147 * math.pi * 21.7**2 / 4, rel=5e-3)


def test_short_leads_get_ten_millimetres_of_overrun():
    assert screw.thread_length_mm(500, 48.5, 5) == 570


def test_the_shown_working_gives_the_answer():
    working = Working()
    screw.preload_torque_nm(2000, 10, 32, working)
    screw.buckling_load_n(21.7, 1000, 10, working)
    assert len(working.steps) == 3
    for step in working.steps:
        assert eval(step.substituted(12), vars(math).copy()) == approx(step.value)


@pytest.mark.parametrize("bad", [0, -1, math.nan, math.inf])
def test_a_bad_span_is_named(bad):
    with pytest.raises(CalcError, match="span_mm"):
        screw.permissible_speed_rpm(21.7, bad, 15.1)


@pytest.mark.parametrize(
    ("check", "verdict"),
    [
        (Check("speed", 100, "at-most", 200, "rpm"), "ok"),
        (Check("speed", 195, "at-most", 200, "rpm"), "marginal"),
        (Check("speed", 200, "at-most", 200, "rpm"), "marginal"),
        (Check("speed", 201, "at-most", 200, "rpm"), "fail"),
        (Check("speed", 200, "at-most", 200, "rpm", comfortable=200), "ok"),
        (Check("safety", 1.9, "at-least", 2, "", comfortable=3), "fail"),
        (Check("safety", 2.9, "at-least", 2, "", comfortable=3), "marginal"),
        (Check("safety", 3, "at-least", 2, "", comfortable=3), "ok"),
        (Check("safety", None, "at-least", 2, ""), None),
    ],
)
def test_a_check_gives_its_verdict(check, verdict):
    assert check.verdict == verdict


def test_the_tightest_check_is_found_across_both_kinds_of_bound():
    speed = Check("speed", 100, "at-most", 200, "rpm")
    life = Check("life", 150, "at-least", 100, "km")
    assert tightest([speed, life, Check("dn", None, "at-most", 5e4, "")]) is life
    assert worst(["ok", None, "marginal"]) == "marginal"
