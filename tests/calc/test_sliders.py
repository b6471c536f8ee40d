import pytest

from calc.load_factor import Capacity, CarriageLoad
from calc.sliders import equivalent_load_n, plain_safety, slider_life_km

TCA28 = Capacity(2170, 640, 6.3, 16, 27.3)


def test_equivalent_load_and_life_by_hand():
    # Each of the other four loads is a tenth of its capacity: 200 + 0.4 × 2170.
    load_n = equivalent_load_n(CarriageLoad(-200, 64, 0.63, -1.6, 2.73), TCA28)
    assert load_n == pytest.approx(1068)
    # 4285 / (1068 × 1.5) = 2.67478, whose cube is 19.137.
    assert slider_life_km(4285, load_n, 1.5, 100) == pytest.approx(1913.7, rel=1e-4)


def test_a_load_at_its_own_capacity_is_the_radial_capacity():
    assert equivalent_load_n(CarriageLoad(mx_nm=6.3), TCA28) == pytest.approx(2170)


def test_static_safety_by_hand():
    load_n = equivalent_load_n(CarriageLoad(235, 100), Capacity(870, 435))
    assert plain_safety(870, load_n) == pytest.approx(2)


def test_no_load_gives_no_figure():
    assert equivalent_load_n(CarriageLoad(), TCA28) == 0
    assert slider_life_km(4285, 0, 1, 100) is None
    assert plain_safety(870, 0) is None
