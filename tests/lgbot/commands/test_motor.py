import math

import pytest
from pytest import approx

from lgbot.engine import TERMINAL

TRANSFER = (
    "motor dia=20 lead=40 mass=80kg mu=0.003 drag=15N stroke=1000 speed=1m/s accel=6.667"
    " screw-length=1200 motor-inertia=0.001kgm2 dwell=5.2"
)
LIFT = (
    "motor SDK2510 mount=vertical mass=200kg drag=20N stroke=800 speed=0.3m/s accel=3"
    " screw-length=1100 motor-inertia=1.5kgcm2"
)


def figures(answer, *keys):
    return [answer[key] for key in keys]


def test_the_horizontal_transfer(ask):
    answer = ask(TRANSFER)
    found = figures(
        answer, "speed_rpm", "load_inertia_kgm2", "peak_torque_nm", "rms_torque_nm", "inertia_ratio"
    )
    assert found == approx([1500, 3.39e-3, 4.73, 1.305, 3.39], rel=5e-3)
    assert (answer["servo_power_w"], answer["warnings"]) == (750, [])


def test_the_vertical_lift_is_told_that_it_back_drives(ask):
    answer = ask(f"{LIFT} dwell=2")
    found = figures(
        answer, "load_inertia_kgm2", "steady_torque_nm", "peak_torque_nm", "rms_torque_nm"
    )
    assert found == approx([8.38e-4, 3.50, 5.37, 3.49], rel=5e-3)
    (warning,) = answer["warnings"]
    assert warning["code"] == "back-drives"
    assert "3.47 N·m" in warning["message"]


def test_the_rest_follows_from_the_round_trips(ask):
    # Each stroke takes 1.15 s, so 8 round trips a minute leave 5.2 s of rest.
    answer = ask(TRANSFER.replace("dwell=5.2", "cycles=8"))
    assert answer["rms_torque_nm"] == approx(1.305, rel=5e-3)


def test_gearing_divides_torque_once_and_inertia_twice(ask):
    answer = ask(f"{LIFT} ratio=1.5 extra-inertia=0.2kgcm2")
    found = figures(answer, "speed_rpm", "steady_torque_nm", "load_inertia_kgm2")
    assert found == approx([2700, 3.504 / 1.5, 8.377e-4 / 2.25 + 0.2e-4], rel=1e-3)


@pytest.mark.parametrize(
    ("keys", "results", "verdict"),
    [
        ("", {}, None),
        ("rated-torque=2.39Nm peak-torque=7.16Nm", {"peak-torque": True, "rms-torque": True}, "ok"),
        ("rated-torque=1.27Nm peak-torque=5Nm", {"rms-torque": False, "peak-torque": True}, "fail"),
        ("rated-torque=1.35Nm", {"rms-torque": True, "peak-torque": None}, "marginal"),
        ("rated-speed=1400 inertia-ratio=3", {"speed": False, "inertia-ratio": False}, "fail"),
        ("rated-speed=1500", {"speed": True}, "ok"),
        ("type=stepper rated-torque=9Nm", {"stepper-torque": False}, "fail"),
    ],
)
@pytest.mark.parametrize("language", ["en", "zh"])
def test_the_users_motor_is_checked_limit_by_limit(ask, keys, results, verdict, language):
    answer = ask(f"{TRANSFER} {keys} lang={language}")
    assert {check["name"]: check["ok"] for check in answer["checks"]} == results
    assert answer["verdict"] == verdict


def test_a_servos_encoder_and_a_steppers_steps(ask):
    assert ask(f"{TRANSFER} least-feed=0.02 ratio=2")["resolution_per_rev"] == approx(1000)
    stepper = ask(f"{TRANSFER} least-feed=0.02 type=stepper")["stepper"]
    found = figures(stepper, "step_angle_deg", "microsteps", "pulse_rate_hz", "torque_nm")
    assert found == approx([0.18, 10, 50_000, 2 * 4.73], rel=5e-3)


def test_torques_alone_give_the_thrust(ask):
    answer = ask("motor STK2505 rated-torque=1.27Nm peak-torque=3.8Nm")
    per_nm = 2 * math.pi * 0.9 / 0.005
    assert figures(answer, "continuous_thrust_n", "peak_thrust_n") == approx(
        [1.27 * per_nm, 3.8 * per_nm]
    )
    assert answer["peak_torque_nm"] is None


def test_one_load_and_speed(ask):
    answer = ask("motor STK2505 load=2kN rpm=1500")
    assert figures(answer, "steady_torque_nm", "steady_power_w") == approx(
        [1.768, 2000 * 0.125 / 0.9], rel=1e-3
    )


def test_the_chart_covers_the_round_trip_with_its_rest(engine):
    (chart,) = engine.answer(TRANSFER, TERMINAL).view.figures()
    times, torques = zip(*chart.series[0].points, strict=True)
    assert (times[-1], max(torques), min(torques)) == approx((7.5, 4.73, -4.73), rel=5e-3)


@pytest.mark.parametrize(
    ("command", "code"),
    [
        (f"{LIFT} fw=1.2", "unused"),
        (f"{LIFT} rated-torque=5Nm", "not-checked"),
        (f"{LIFT} rated-speed=3000", "not-checked"),
        ("motor STK2505 rated-torque=1Nm stroke=500", "unused"),
        ("motor STK1605 mass=9kg speed=1m/s", "screw-too-fast"),
        ("motor STK1605 load=1kN rpm=3100", "above-usual-speed"),
        ("motor STK1605 load=1kN span=500", "no-mass"),
        (f"{LIFT} type=stepper rated-torque=9Nm peak-torque=20Nm", "stepper-has-no-peak"),
        ("motor STK1605 mass=9kg", "no-acceleration"),
        ("motor STK1605 mass=9kg stroke=99 speed=0.1m/s accel=1", "no-rotor"),
        (LIFT.replace("1.5kgcm2", "0.5kgcm2"), "high-inertia-ratio"),
    ],
)
@pytest.mark.parametrize("language", ["en", "zh"])
def test_warnings(ask, command, code, language):
    assert code in {warning["code"] for warning in ask(f"{command} lang={language}")["warnings"]}


@pytest.mark.parametrize(
    ("command", "named"),
    [
        ("motor SDK2510", "mass="),
        ("motor mass=5kg", "Which screw"),
        ("motor SDK2510 rated-torque=3Nm peak-torque=2Nm", "`peak-torque`"),
        ("motor SDK2510 mass=5kg dwell=1", "`stroke=`"),
        ("motor SDK2510 mass=5kg efficiency=90", "`efficiency`"),
        ("motor SDK2510 mass=5kg motor-inertia=1.5", "needs a unit"),
    ],
)
def test_bad_input_names_its_cause(ask, command, named):
    error = ask(command)["error"]
    assert error["code"] == "bad-input"
    assert named in error["message"]


def test_a_tiny_torque_is_warned_of_the_friction_that_is_left_out(read):
    command = "motor SDK1605 mass=20kg stroke=300 speed=50mm/s accel=0.5"
    assert "Add `bearing-torque=`" in read(command)
    assert "Add `bearing-torque=`" not in read(f"{command} bearing-torque=0.02Nm")


@pytest.mark.parametrize(("rpm", "whirls"), [(1180, False), (1200, True)])
def test_a_screw_that_whirls_however_it_is_held_is_warned_of(ask, rpm, whirls):
    # Fixed at both ends, 21.9 × 21.7 / 2000² × 10⁷ is 1188 rpm.
    answer = ask(f"motor SDK2510 load=1kN span=2000 rpm={rpm} ratio=2")
    assert ("screw-whirls" in {warning["code"] for warning in answer["warnings"]}) == whirls


def test_a_motor_whose_torques_are_unchecked_is_not_said_simply_to_pass(read):
    assert "the checks that could be made" in read(f"{TRANSFER} rated-speed=3000").splitlines()[0]


def test_an_unknown_inertia_is_no_ratio_of_nought(ask):
    answer = ask("motor STK2505 load=1kN motor-inertia=0.3kgcm2 inertia-ratio=5")
    assert (answer["inertia_ratio"], answer["verdict"]) == (None, None)


def test_a_typed_inertia_is_shown_in_the_unit_of_the_results(read):
    assert "Rotor inertia: 1.5 kg·cm²" in read(LIFT)
