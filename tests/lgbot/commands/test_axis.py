import random

import pytest
from pytest import approx

from lgbot.engine import TERMINAL

TABLE = "axis mass=120kg@0,0,100 block-span=250 rail-span=300"
TRANSFER = f"{TABLE} stroke=800 speed=0.5m/s accel=3 cycles=6 life=20000h"
LIFT = (
    "axis mount=vertical mass=200kg@0,0,150 block-span=200 rail-span=250"
    " stroke=600 speed=0.2m/s accel=2 dwell=10 life=10000h"
)


def parts(answer):
    return {part["role"]: part for part in answer["parts"]}


def random_axis(seed):
    pick = random.Random(seed).choice
    return " ".join(
        [
            f"axis mass={pick([15, 90, 400])}kg@{pick([0, 60])},{pick([0, -80])},120",
            pick(["", "mass=40kg:forward", "force=600N", "force=-300,0,-900N@50,0,80:return"]),
            pick(["", "mount=vertical", "mount=wall", "pitch=25"]),
            pick(
                [
                    "block-span=250 rail-span=300",
                    "rails=1 block-span=200",
                    "rail-span=300 touching=yes",
                ]
            ),
            f"stroke={pick([250, 700, 1600])} speed={pick([0.1, 0.4, 0.9])}m/s",
            pick(["accel=1", "accel=6 decel=3"]),
            pick(["", "cycles=1.5", "dwell=4"]),
            pick(["", "life=3000km", "life=15000h fs=4"]),
            pick(
                [
                    "",
                    "ends=fixed-fixed",
                    "ends=fixed-free housing=flange",
                    "ratio=2 motor-inertia=1kgcm2",
                ]
            ),
            pick(
                [
                    "",
                    "vendor=saibo",
                    "preload=1kN nut-preload=300N",
                    "type=stepper mu=0.01 drag=9N",
                ]
            ),
        ]
    )


@pytest.mark.parametrize("command", [TRANSFER, LIFT, *map(random_axis, range(20))])
def test_each_command_gives_the_same_figures_alone(ask, command):
    answer = ask(command)
    assert [text.split()[0] for text in answer["commands"]] == ["life", "screw", "motor"]
    life, screw, motor = map(ask, answer["commands"])
    guide = parts(answer)["guide"]
    assert [life["part"][key] for key in ("vendor", "model")] == [guide["vendor"], guide["model"]]
    assert life["verdict"] == guide["verdict"]
    for key in ("life_km", "life_h", "static_safety"):
        assert life[key] == answer["guide"][key]
    for alone in (screw, motor):
        within = answer[alone["command"]]
        assert {key: alone[key] for key in within} | {"steps": []} == within
        assert "unused" not in {warning["code"] for warning in alone["warnings"]}


def test_the_parts_fit_each_other_and_the_stroke(ask):
    answer = ask(TRANSFER)
    guide, screw, fixed, far = parts(answer).values()
    assert (answer["verdict"], guide["quantity"], guide["size"]) == ("ok", 4, 15)
    assert fixed["screw_min_mm"] <= screw["diameter_mm"] <= fixed["screw_max_mm"]
    assert (fixed["side"], far["side"], far["model"]) == ("fixed", "supported", fixed["mate"])
    assert answer["rail_length_mm"] >= 800 + 250 + guide["length_mm"]
    ends = fixed["journal_length_mm"] + fixed["drive_length_mm"] + far["journal_length_mm"]
    assert answer["screw_length_mm"] == answer["screw"]["span_mm"] + ends
    assert answer["screw"]["span_mm"] > 800 + screw["nut_length_mm"]
    assert answer["motor"]["servo_power_w"]


def test_the_guides_friction_feeds_the_screw_and_the_screw_the_motor(ask):
    answer = ask(f"{LIFT} vendor=pmi")
    # The overhang is a couple of 1961 N × 150 / 200 on each pair of blocks, though N is zero.
    weight = 200 * 9.80665
    pressed = answer["guide"]["friction"] * 2 * weight * 150 / 200
    drag = answer["guide"]["drag_n"]
    assert drag > pressed > 0
    assert ask(f"{LIFT} vendor=pmi drag=0N")["guide"]["drag_n"] == approx(pressed, abs=0.1)
    assert answer["screw"]["phases"][1]["axial_load_n"] == approx(weight + drag)
    lead_m = parts(answer)["screw"]["lead_mm"] / 1000
    assert answer["motor"]["steady_torque_nm"] == approx((weight + drag) * lead_m / 6.28319 / 0.9)
    assert "back-drives" in {warning["code"] for warning in answer["warnings"]}


def test_the_weakest_link_has_the_least_margin(ask):
    answer = ask(TRANSFER)
    margins = [part["margin"] for part in answer["parts"] if part["margin"]]
    assert 1 <= answer["weakest_link"]["check"]["margin"] <= min(margins)


@pytest.mark.parametrize(
    ("keys", "role", "check"),
    [
        ("stroke=3000 speed=1.5m/s accel=3", "screw", "critical-speed"),
        ("stroke=4500 speed=0.02m/s accel=1", "screw", "length"),
        ("stroke=500 speed=0.1m/s accel=1 life=1e6km size=..9", "guide", "life"),
        ("stroke=300 speed=0.05m/s accel=1 force=17kN ratio=2", "fixed-support", "support-load"),
        ("stroke=500 speed=0.5m/s accel=1 ratio=10", "motor", "speed"),
        (
            "stroke=500 speed=0.5m/s accel=9 rated-torque=1Nm peak-torque=1Nm",
            "motor",
            "peak-torque",
        ),
    ],
)
def test_if_nothing_fits_it_names_the_limit_that_blocks(ask, read, keys, role, check):
    answer = ask(f"{TABLE} {keys}")
    link = answer["weakest_link"]
    assert (answer["verdict"], link["role"], link["check"]["name"]) == ("fail", role, check)
    assert "Nothing fits" in read(f"{TABLE} {keys}").splitlines()[0]
    assert "没有合适的组合" in read(f"{TABLE} {keys} lang=zh").splitlines()[0]


@pytest.mark.parametrize(
    ("keys", "units"),
    [
        ("dia=20", [("BK15", 1), ("BF15", 1)]),
        ("dia=20 housing=flange", [("FK15", 1), ("FF15", 1)]),
        ("dia=20 ends=fixed-fixed", [("BK15", 2)]),
        ("dia=32", [("EK20", 1), ("EF20", 1)]),
    ],
)
def test_the_units_follow_the_fixing_and_avoid_doubtful_ratings(ask, keys, units):
    assert [
        (part["model"], part["quantity"]) for part in ask(f"{TRANSFER} {keys}")["parts"][2:]
    ] == units


@pytest.mark.parametrize(
    ("command", "named"),
    [
        ("axis", "Describe the axis"),
        (f"{TABLE} speed=1m/s", "`stroke=`"),
        (f"{TABLE} stroke=500", "`speed=`"),
        (f"{TRANSFER} ends=supported-supported", "fixed-side"),
        (f"{TRANSFER} load=2kN", "`mass=150kg"),
        ("整轴 负载=150kg", "`质量=150kg"),
        (f"{TRANSFER} dia=21", "`dia`"),
        (f"{TRANSFER} height=1", "filters"),
    ],
)
def test_what_cannot_be_sized_says_why(ask, command, named):
    assert named in ask(command)["error"]["message"]


@pytest.mark.parametrize("language", ["en", "zh"])
def test_every_button_answers_and_the_sheet_has_both_charts(engine, language):
    view = engine.answer(f"{LIFT} lang={language}").view
    for action in (*view.actions, *(entry.action for entry in view.body[0].rows)):
        assert engine.answer(action.command).error is None, action
    *_, speed, torque = engine.answer(LIFT, TERMINAL).view.figures()
    assert (speed.x_label, torque.y_label) == ("Unsupported span (mm)", "Torque (N·m)")


def test_the_defaults_are_one_short_line_and_the_details_label_each(engine, read):
    view = engine.answer(TRANSFER).view
    assumed = view.notes[0]
    assert len(view.inputs) == TRANSFER.count("=") and len(assumed) < 250
    # Each stroke takes 0.8 / 0.5 + 0.5 / 3 s, and a round trip may take 10 s.
    for shown in ("horizontal", "6.47 s", "90 %", "fw 1.5", "fixed-supported", "efficiency 0.9"):
        assert shown in assumed
    assert "efficiency" not in engine.answer(f"{TRANSFER} efficiency=0.8").view.notes[0]
    assert "Support housing" in read(f"{TRANSFER} show=all")


@pytest.mark.parametrize("name", ["axis", "select"])
def test_the_shifts_turn_the_life_into_years(ask, read, name):
    command = TRANSFER.replace("axis", name)
    answer = ask(command)
    life_h = (answer["guide"] if name == "axis" else answer["candidates"][0])["life_h"]
    assert f"{life_h / 8 / 250:.3g} years" in read(f"{command} hours-per-day=8 days-per-year=250")
    assert "years" not in read(command)


@pytest.mark.parametrize("name", ["axis", "select"])
def test_a_guide_that_no_load_reaches_is_not_offered_as_sized(engine, name):
    view = engine.answer(
        LIFT.replace("axis", name).replace("@0,0,150", "").replace("dwell=10", "")
    ).view
    assert "load reaches" in view.headline
    assert (view.tone, view.customer_text) == ("plain", None)


@pytest.mark.parametrize("name", ["axis", "select"])
def test_help_describes_the_stroke_of_the_axis_and_not_the_filter(read, name):
    assert "One way, in mm" in read(f"help {name}")


def test_a_grade_shows_its_travel_error(read):
    assert "Travel error: C5" in read(f"{TRANSFER} grade=C5")
