import math
import random

import pytest
from pytest import approx

from calc.guards import CalcError
from calc.motion import G_M_S2, MOUNT_ANGLES_DEG, gravity_m_s2, steady_travel, trapezoid


@pytest.mark.parametrize(
    ("mount", "direction"),
    [
        ("horizontal", (0, 0, -1)),
        ("inverted", (0, 0, 1)),
        ("wall", (0, -1, 0)),
        ("vertical", (-1, 0, 0)),
    ],
)
def test_gravity_of_each_mounting_is_exactly_along_one_axis(mount, direction):
    assert gravity_m_s2(*MOUNT_ANGLES_DEG[mount]) == tuple(G_M_S2 * part for part in direction)


def test_gravity_keeps_its_size_at_any_tilt():
    assert math.hypot(*gravity_m_s2(roll_deg=37, pitch_deg=-61)) == approx(G_M_S2)


def test_phases_of_the_pmi_example():
    profile = trapezoid(1500, 0.75, 15, 5)
    assert [p.distance_mm for p in profile.phases] == approx([18.75, 1425, 56.25] * 2)
    assert [p.time_s for p in profile.phases] == approx([0.05, 1.9, 0.15] * 2)
    assert [p.acceleration_m_s2 for p in profile.phases] == [15, 0, -5, -15, 0, 5]
    assert not profile.triangular


def test_short_stroke_is_a_triangle():
    profile = trapezoid(100, 5, 10)
    assert profile.triangular
    assert profile.peak_speed_m_s == approx(1)
    assert profile.moving_time_s == approx(0.4)


def test_integrating_any_profile_comes_back_to_rest_at_the_start():
    rng = random.Random(1)
    for _ in range(200):
        stroke = rng.uniform(1, 3000)
        profile = trapezoid(stroke, rng.uniform(0.01, 5), rng.uniform(0.1, 50), rng.uniform(1, 50))
        speed = position = 0.0
        for phase in profile.phases:
            position += speed * phase.time_s + phase.acceleration_m_s2 * phase.time_s**2 / 2
            speed += phase.acceleration_m_s2 * phase.time_s
            assert position * 1000 == approx(phase.end * stroke, abs=1e-6)
        assert (speed, position) == approx((0, 0), abs=1e-9)


def test_steady_travel_has_a_time_only_with_stroke_and_speed():
    assert steady_travel(500).moving_time_s is None
    assert steady_travel(500, 0.25).moving_time_s == 4


@pytest.mark.parametrize("bad", [0, -1, math.nan, math.inf])
def test_bad_acceleration_is_named(bad):
    with pytest.raises(CalcError, match="decel_m_s2"):
        trapezoid(100, 1, 1, bad)
