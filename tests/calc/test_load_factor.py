import math

import pytest

from calc.guards import CalcError
from calc.load_factor import (
    Capacity,
    CarriageLoad,
    combined_life_km,
    load_factor,
    load_factor_life_km,
    on_makers_axes,
    roller_load_factor,
)
from calc.rigid_table import BlockLoad
from calc.working import Working

LGA25 = Capacity(520, 1200, 7.6, 26, 15)


@pytest.mark.parametrize(
    ("load", "capacity", "factor", "life_km"),
    [
        (CarriageLoad(49, 10, 0.98), LGA25, 0.2314, 4716),
        (CarriageLoad(58.8, 10, 0.4), Capacity(520, 1200, 6.6, 45, 15), 0.182, 8849),
        (CarriageLoad(588, 100, 29.4), Capacity(6000, 6000, 240, 240, 240), 0.2372, 4405),
    ],
)
def test_saibos_worked_examples(load, capacity, factor, life_km):
    found = load_factor(load, capacity)
    assert found == pytest.approx(factor, rel=0.005)
    assert load_factor_life_km(found, 1.1, 100) == pytest.approx(life_km, rel=0.005)


def test_each_load_counts_against_its_own_capacity_whatever_its_sign():
    load = CarriageLoad(-52, 240, -0.38, 3.9, -3.75)
    assert load_factor(load, LGA25) == pytest.approx(0.1 + 0.2 + 0.05 + 0.15 + 0.25)


def test_the_working_shows_only_the_loads_that_are_present():
    working = Working()
    load_factor(CarriageLoad(fy_n=49, mx_nm=0.98), LGA25, working)
    assert working.steps[0].substituted() == "49 / 520 + 0.98 / 7.6"


def test_a_heavy_roller_by_hand():
    # 0.03 + 0.97 × 0.2 × 1.2 = 0.2628, whose cube is 0.01815.
    factor = roller_load_factor(8200, 41000)
    assert load_factor_life_km(factor, 1.2, 1000) == pytest.approx(55096, rel=1e-4)


def test_a_maker_whose_y_is_normal_swaps_the_forces_and_the_two_moments():
    load = BlockLoad(radial_n=-1, lateral_n=2, roll_nm=3, pitch_nm=-4, yaw_nm=5)
    assert on_makers_axes(load, "z") == (2, 1, 3, 4, 5)
    assert on_makers_axes(load, "y") == (1, 2, 3, 5, 4)


def test_phases_add_their_damage():
    assert combined_life_km([(0.25, 100), (0.75, 300), (0, 1)]) == pytest.approx(200)
    assert combined_life_km([(1, None)]) is None


@pytest.mark.parametrize(
    ("call", "argument"),
    [
        (lambda: load_factor(CarriageLoad(fz_n=math.nan), LGA25), "fz_n"),
        (lambda: load_factor(CarriageLoad(my_nm=1), Capacity(870, 435)), "my_nm"),
        (lambda: load_factor(CarriageLoad(1), Capacity(0, 435)), "max_fy_n"),
        (lambda: load_factor_life_km(0.2, 0, 100), "service_factor"),
        (lambda: roller_load_factor(-1, 41000), "load_n"),
    ],
)
def test_bad_input_is_named(call, argument):
    with pytest.raises(CalcError) as error:
        call()
    assert error.value.argument == argument
