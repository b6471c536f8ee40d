import pytest

from calc.cross_rollers import cage_rating
from calc.guards import CalcError


def test_a_cage_by_hand():
    # 7^0.75 = 4.30352.
    assert cage_rating(14, 363, 275) == pytest.approx((1562.18, 1925), rel=1e-5)


def test_one_roller_is_no_cage():
    with pytest.raises(CalcError, match="rollers"):
        cage_rating(1, 363, 275)
