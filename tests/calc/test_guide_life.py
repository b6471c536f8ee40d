import random

import pytest
from pytest import approx

from calc.guards import CalcError
from calc.guide_duty import (
    LoadRule,
    MomentRatings,
    block_duties,
    equivalent_load_n,
    moments_taken,
    preloaded_n,
)
from calc.guide_life import Factors, chart_factor, drive_forces, rated_life_km, static_safety
from calc.layout import Force, Layout, Mass
from calc.motion import G_M_S2, gravity_m_s2, steady_travel, trapezoid
from calc.rigid_table import BlockLoad, Table, block_loads

FOUR_BLOCKS = Layout(2, 2, 400, 600)


def duties_of(layout, table, **rule):
    return block_duties(block_loads(layout, table), LoadRule(**rule))


def test_pmi_worked_example():
    masses = (Mass(700, (135, 60, 400)), Mass(450, (0, 0, 175)))
    duties = duties_of(Layout(2, 2, 450, 650), Table(masses, (), trapezoid(1500, 0.75, 15, 5)))
    factors = Factors(fw=1.5)
    steady = [duty.phases[1].equivalent_n for duty in duties]
    assert steady == approx([2562.4, 3987.2, 3072.6, 1647.8], rel=0.005)
    means = [duty.mean_load_n for duty in duties]
    assert means == approx([2700.7, 4077.2, 3187.7, 1872.6], rel=0.005)
    lives = [rated_life_km(63600, mean, factors) for mean in means]
    assert lives == approx([193500, 56231, 117700, 580400], rel=0.005)
    assert duties[1].worst_phase.phase.name == "return-accel"
    assert duties[1].max_load_n == approx(8611.2, rel=0.005)
    assert static_safety(100600, duties[1].max_load_n, factors) == approx(11.7, rel=0.005)


def test_jiuda_vertical_example():
    forces = (Force((-15000, 0, 0), (0, 0, 200)), Force((1000, 0, 0), (0, 0, 250)))
    for duty in duties_of(FOUR_BLOCKS, Table((), forces, gravity_m_s2=gravity_m_s2(0, 90))):
        assert duty.mean_load_n == approx(2290, rel=0.005)
        assert rated_life_km(38740, duty.mean_load_n, Factors(fw=2)) == approx(30193, rel=1e-4)


@pytest.mark.parametrize(("exponent", "ratio"), [(3, 8), (10 / 3, 10.0794)])
@pytest.mark.parametrize("seed", range(15))
def test_doubling_all_loads_divides_the_life(seed, exponent, ratio):
    def lives(scale):
        rng = random.Random(seed)
        layout = Layout(rng.randint(1, 4), rng.randint(1, 6), 300, 500)
        point = tuple(rng.uniform(-300, 300) for _ in range(3))
        table = Table(
            (Mass(scale * rng.uniform(1, 200), point),),
            (Force((scale * 300, scale * -200, scale * 500), point[::-1], "forward"),),
            trapezoid(700, 1, 8, 3),
            gravity_m_s2(rng.uniform(-180, 180), rng.uniform(-90, 90)),
            moving_rail=seed % 3 == 0,
        )
        duties = duties_of(layout, table, exponent=exponent, moments=MomentRatings(5e4, 5, 4, 3))
        return [rated_life_km(3e4, duty.mean_load_n, Factors(), 50, exponent) for duty in duties]

    assert lives(1) == approx([life * ratio for life in lives(2)], rel=1e-5)


def test_one_rail_puts_roll_into_the_moment_rating():
    loads = block_loads(Layout(1, 2, 0, 200), Table(forces=(Force((0, 0, -1000), (0, 50, 0)),)))
    assert moments_taken(loads) == ("roll_nm",)
    duty, _ = block_duties(loads, LoadRule(moments=MomentRatings(40000, roll_nm=500)))
    assert duty.max_load_n == approx(500 + 40000 * 50 / (2 * 500))


def test_a_moment_without_its_rating_is_refused():
    with pytest.raises(CalcError, match="pitch_nm"):
        equivalent_load_n(BlockLoad(0, pitch_nm=3), LoadRule(moments=MomentRatings(1e4, 20)))


def test_a_load_in_one_stroke_counts_for_half_the_distance():
    duty = duties_of(FOUR_BLOCKS, Table(forces=(Force((0, 0, -4000), only="forward"),)))[0]
    assert duty.mean_load_n == approx(1000 * 0.5 ** (1 / 3))


@pytest.mark.parametrize("stroke", [400, 1200, 3000])
def test_mean_load_under_a_moving_rail_is_the_integral(stroke):
    table = Table((), (Force((0, 0, -4000)),), steady_travel(stroke), moving_rail=True)
    low, high = (1000 + sign * 4000 * stroke / 2 / 1200 for sign in (-1, 1))
    mean_cube = (high**4 - low**3 * abs(low)) / (4 * (high - low))
    duty = duties_of(FOUR_BLOCKS, table)[0]
    assert duty.mean_load_n == approx(mean_cube ** (1 / 3), rel=1e-3)
    assert duty.max_load_n == approx(high)


def test_preload_meets_the_plain_load_where_it_lifts_off():
    assert preloaded_n(1415, 1000) == approx(1000 * 1.5**1.5)
    assert preloaded_n(2829.9, 1000) == approx(2830, rel=1e-3)
    assert preloaded_n(2831, 1000) == 2831


def test_an_unloaded_block_has_no_life_and_no_safety_to_give():
    assert rated_life_km(1e4, 1e-12, Factors()) is None
    assert static_safety(1e4, 0, Factors()) is None


def test_factors_enter_life_and_safety():
    factors = Factors(fw=2, fh=0.5, ft=0.8, fc=0.5, reliability_percent=99)
    assert rated_life_km(100_000, 1000, factors) == approx(0.21 * 10**3 * 50)
    assert static_safety(100_000, 1000, factors) == approx(20)


def test_a_chart_is_not_read_past_its_derated_end():
    with pytest.raises(CalcError, match="100 to 250"):
        chart_factor([(100, 1), (250, 0.7)], 251)


def test_friction_of_sbc_example():
    loads = block_loads(FOUR_BLOCKS, Table(forces=(Force((0, 0, -5000)),)))
    forward, back = drive_forces(loads, block_duties(loads, LoadRule()), 0.003)
    assert (forward.force_n, back.force_n) == approx((15, -15))


def test_drive_force_of_a_lift():
    loads = block_loads(FOUR_BLOCKS, Table((Mass(10),), (), trapezoid(500, 1, 4), (-G_M_S2, 0, 0)))
    forces = drive_forces(loads, block_duties(loads, LoadRule()), 0.003, seal_drag_n=2)
    assert forces[0].force_n == approx(10 * (G_M_S2 + 4) + 8)
    assert forces[4].force_n == approx(10 * G_M_S2 - 8)
