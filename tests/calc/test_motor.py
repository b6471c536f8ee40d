import math
import random

import pytest
from pytest import approx

from calc import motor_size
from calc.drive import Burden, Drive, largest_load_n, mean_load_n, phase_loads
from calc.guards import CalcError
from calc.motion import G_M_S2, gravity_m_s2, steady_travel, trapezoid
from calc.motor import Transmission, demand, shaft_inertia_kgm2, thrust_n


def drive(profile, burden, pitch=0, friction=0.0, drag=0.0):
    both = {"forward": burden, "return": burden}
    return Drive(profile, gravity_m_s2(0, pitch), both, friction, drag)


TRANSFER = drive(trapezoid(1000, 1, 6.667), Burden(80), friction=0.003, drag=15)
TRANSFER_TRAIN = Transmission(
    40, shaft_inertia_kgm2=shaft_inertia_kgm2(20, 1200), motor_inertia_kgm2=1e-3
)
LIFT = drive(trapezoid(800, 0.3, 3), Burden(200), pitch=90, friction=0.005, drag=20)
LIFT_TRAIN = Transmission(
    10, shaft_inertia_kgm2=shaft_inertia_kgm2(25, 1100), motor_inertia_kgm2=1.5e-4
)


def test_axial_loads_of_the_horizontal_transfer():
    loads = phase_loads(TRANSFER)
    assert [load.axial_n for load in loads] == approx([550, 17.4, -516, -550, -17.4, 516], rel=5e-3)
    assert mean_load_n(loads) == approx(284, rel=5e-3)


def test_axial_loads_of_the_lift_follow_the_catalogs_six_formulas():
    mg, f, ma = 200 * G_M_S2, 20, 600
    expected = [mg + f + ma, mg + f, mg + f - ma, mg - f - ma, mg - f, mg - f + ma]
    loads = phase_loads(LIFT)
    assert [load.axial_n for load in loads] == approx(expected)
    assert (largest_load_n(loads), mean_load_n(loads)) == approx((2581, 1968), rel=1e-3)


def test_an_incline_splits_the_weight_between_screw_and_guides():
    up, down = phase_loads(drive(steady_travel(), Burden(100), pitch=30, friction=0.1))
    along, friction = 50 * G_M_S2, 10 * G_M_S2 * math.sqrt(3) / 2
    assert (up.axial_n, down.axial_n) == approx((along + friction, along - friction))


def test_a_resistance_turns_with_the_motion_and_a_force_does_not():
    burden = Burden(force_n=(-300, 0, -1000), resistance_n=500)
    loads = phase_loads(drive(steady_travel(), burden, friction=0.01))
    assert [load.axial_n for load in loads] == approx([810, -210])


def test_motor_of_the_horizontal_transfer():
    duty = demand(TRANSFER, TRANSFER_TRAIN, dwell_s=5.2)
    found = (duty.speed_rpm, duty.load_inertia_kgm2, duty.peak_torque_nm, duty.rms_torque_nm)
    assert found == approx((1500, 3.39e-3, 4.73, 1.305), rel=5e-3)
    assert duty.holding_torque_nm == 0


def test_motor_of_the_lift():
    duty = demand(LIFT, LIFT_TRAIN, dwell_s=2)
    found = (duty.load_inertia_kgm2, duty.steady_torque_nm, duty.peak_torque_nm, duty.rms_torque_nm)
    assert found == approx((8.38e-4, 3.50, 5.37, 3.49), rel=5e-3)
    assert duty.steady_power_w == approx((200 * G_M_S2 + 20) * 0.3 / 0.9)


def test_braking_torque_opposes_the_motion_and_friction_helps_it():
    speeding, steady, braking = (t.torque_nm for t in demand(TRANSFER, TRANSFER_TRAIN).torques[:3])
    assert braking < 0 < steady < speeding
    assert speeding + braking == approx(2 * steady)


def test_lowering_differs_from_lifting():
    torques = {t.phase.name: t.torque_nm for t in demand(LIFT, LIFT_TRAIN).torques}
    assert all(torque > 0 for torque in torques.values())
    assert torques["forward-steady"] - torques["return-steady"] == approx(
        40 * 0.01 / (2 * math.pi * 0.9)
    )
    assert torques["return-accel"] < torques["return-steady"] < torques["return-brake"]


def test_preload_and_bearing_torque_oppose_both_strokes_through_the_gears():
    train = Transmission(10, ratio=2, preload_torque_nm=0.4, bearing_torque_nm=0.1)
    duty = demand(drive(steady_travel(), Burden()), train)
    assert [t.torque_nm for t in duty.torques] == approx([0.25, -0.25])


@pytest.mark.parametrize("seed", range(40))
def test_with_no_losses_the_motors_work_is_the_energy_gained(seed):
    uniform = random.Random(seed).uniform
    mass, pitch, lead, ratio = uniform(1, 2000), uniform(-90, 90), uniform(2, 50), uniform(0.3, 8)
    shaft, extra, rotor = uniform(0, 5e-3), uniform(0, 1e-3), uniform(0, 5e-3)
    profile = trapezoid(uniform(20, 3000), uniform(0.02, 2), uniform(0.2, 30), uniform(0.2, 30))
    train = Transmission(lead, 1, ratio, 0, shaft, extra, rotor)
    speed = profile.peak_speed_m_s
    screw_rad_s = 2 * math.pi * speed * 1000 / lead
    kinetic = (mass * speed**2 + (shaft + (extra + rotor) * ratio**2) * screw_rad_s**2) / 2

    for torque in demand(drive(profile, Burden(mass), pitch), train).torques:
        travel_mm = torque.phase.sign * torque.phase.distance_mm
        work = torque.torque_nm * 2 * math.pi * ratio * travel_mm / lead
        potential = mass * G_M_S2 * math.sin(math.radians(pitch)) * travel_mm / 1000
        gained = {"accel": kinetic, "steady": 0, "brake": -kinetic}[torque.phase.stage]
        assert work == approx(gained + potential, rel=1e-9, abs=1e-9)


def test_a_mass_carried_one_way_counts_in_that_stroke_only():
    burdens = {"forward": Burden(100), "return": Burden(25)}
    duty = demand(Drive(trapezoid(500, 0.5, 5), gravity_m_s2(), burdens), Transmission(10))
    assert duty.torques[0].torque_nm == approx(-4 * duty.torques[3].torque_nm)
    assert duty.load_inertia_kgm2 == approx(100 * (0.01 / (2 * math.pi)) ** 2)


def test_thrust_undoes_the_steady_torque():
    train = Transmission(5, 0.92, 3, preload_torque_nm=0.3)
    torque = demand(drive(steady_travel(), Burden(resistance_n=4000)), train).steady_torque_nm
    assert thrust_n(torque, train) == approx(4000)
    assert thrust_n(0.05, train) == 0


@pytest.mark.parametrize(
    ("rms", "peak", "rpm", "power"),
    # 400 W at 3000 rpm is 1.273 N·m, of which 80 % is 1.019, and three times that is 3.056.
    [
        (1.01, 3.05, 3000, 400),
        (1.03, 2, 1000, 750),
        (0.5, 3.07, 1000, 750),
        (1, 2, 3001, None),
        (30, 30, 100, None),
    ],
)
def test_the_smallest_servo_class(rms, peak, rpm, power):
    found = motor_size.servo_class(rms, peak, rpm)
    assert (found and found.power_w) == power


def test_steps_and_pulses_by_hand():
    assert motor_size.step_angle_deg(10, 2, 0.025) == approx(1.8)
    assert motor_size.step_feed_mm(10, 2, 1.8) == approx(0.025)
    assert motor_size.pulse_rate_hz(0.1, 0.025) == approx(4000)


@pytest.mark.parametrize("efficiency", [0, 1.01, math.nan])
def test_a_bad_efficiency_is_named(efficiency):
    with pytest.raises(CalcError, match="efficiency"):
        Transmission(10, efficiency)


def test_a_rest_needs_a_timed_profile():
    with pytest.raises(CalcError, match="dwell_s"):
        demand(drive(steady_travel(), Burden(10)), Transmission(10), dwell_s=1)
