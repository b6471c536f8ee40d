"""`life` for a whole axis."""

import math
import random

import pytest
from pytest import approx

from lgbot.engine import CHAT
from lgbot.figures import Arrow, BarChart, Chart, Dimension, Mass, Sketch

G = 9.80665
PMI = (
    "mass=700kg@135,60,400 mass=450kg@0,0,175 block-span=650 rail-span=450"
    " stroke=1500 speed=0.75m/s accel=15 decel=5 fw=1.5"
)
SPANS = "block-span=400 rail-span=300"


def warned(answer):
    return {warning["code"] for warning in answer["warnings"]}


def largest(answer):
    return [block["max_load_n"] for block in answer["blocks"]]


def test_pmi_example(ask):
    answer = ask(f"life MSA35LA {PMI}")
    assert answer["life_km"] == approx(56231, rel=0.005)
    assert answer["static_safety"] == approx(11.7, rel=0.005)
    blocks = answer["blocks"]
    corners = [(-325, 225), (325, 225), (325, -225), (-325, -225)]
    assert [(block["x_mm"], block["y_mm"]) for block in blocks] == corners
    means = [block["mean_load_n"] for block in blocks]
    assert means == approx([2700.7, 4077.2, 3187.7, 1872.6], rel=0.005)
    lives = [block["life_km"] for block in blocks]
    assert lives == approx([193500, 56231, 117700, 580400], rel=0.005)
    governing = {"life_block": 2, "safety_block": 2, "safety_phase": "return-accel"}
    assert (answer["governing"], answer["verdict"], answer["warnings"]) == (governing, "ok", [])


def test_pmi_example_in_chinese(ask):
    answer = ask(
        "寿命 MSA35LA 质量=700公斤（135，60，400） 质量=450kg(0,0,175) 滑块跨距=650 导轨跨距=450"
        " 行程=1.5m 速度=45m/min 加速度=15 减速度=5"
    )
    assert answer["life_km"] == approx(56231, rel=0.005)


def test_jiuda_vertical_example(ask):
    answer = ask(
        "life jiuda HGH30CA mount=vertical force=-15,0,0kN@0,0,200 force=1,0,0kN@0,0,250"
        " block-span=600 rail-span=400 fw=2"
    )
    assert answer["life_km"] == approx(30193, rel=1e-4)


@pytest.mark.parametrize(
    ("named", "tilted"),
    [("mount=wall", "roll=90"), ("mount=vertical", "pitch=90"), ("mount=inverted", "roll=180")],
)
def test_a_named_mounting_is_a_tilt(ask, named, tilted):
    axis = f"life MSA25A mass=80kg@30,40,90 force=0,0,-500N {SPANS}"
    assert ask(f"{axis} {named}")["blocks"] == ask(f"{axis} {tilted}")["blocks"]
    assert ask(f"{axis} {named}")["blocks"] != ask(axis)["blocks"]


@pytest.mark.parametrize(("model", "load_n"), [("jiuda MGN15C", 125), ("jiuda HGH15CA", 150)])
def test_equivalent_load_follows_the_series(ask, model, load_n):
    assert largest(ask(f"life {model} force=0,200,-400N {SPANS}")) == approx([load_n] * 4)


def test_a_single_figure_opposes_the_motion(ask):
    phases = ask(f"life MSA25A force=800N@0,0,100 {SPANS}")["blocks"][0]["phases"]
    assert [phase["radial_n"] for phase in phases] == approx([100, -100])


def test_a_mass_in_one_stroke_only(ask):
    answer = ask(f"life MSA25A mass=400kg:return {SPANS}")
    assert answer["mean_load_n"] == approx(100 * G / 2 ** (1 / 3))


def test_one_block_takes_all_three_moments(ask):
    answer = ask("life MSA25A force=0,100,-1000N@50,20,0 rails=1 blocks=1")
    part = answer["part"]
    moments = 20 / part["roll_moment_nm"] + 50 / part["pitch_moment_nm"] + 5 / part["yaw_moment_nm"]
    assert largest(answer) == approx([1100 + 42400 * moments])
    assert "raceway-lever" in warned(answer)


@pytest.mark.parametrize("blocks", ["touching=yes", "block-span=82"])
def test_touching_blocks_use_the_double_rating_and_fc(ask, blocks):
    answer = ask(f"life MSA25A force=0,0,-1000N@200,0,0 rails=1 {blocks}")
    load_n = 500 + 42400 * 200 / answer["part"]["double_pitch_moment_nm"]
    assert largest(answer) == approx([load_n] * 2)
    assert answer["static_safety"] == approx(0.81 * 42400 / load_n)


def test_three_touching_blocks_take_the_moment_as_forces(ask):
    answer = ask("life MSA25A force=0,0,-900N@100,0,0 rails=1 blocks=3 touching=yes")
    assert answer["max_load_n"] == approx(300 + 900 * 100 / (2 * 81.6))
    assert answer["factors"]["fc"] == 0.72


def test_a_moment_without_a_rating_is_missing_data(ask):
    command = "life C=20kN C0=30kN basis=50km force=0,0,-1kN@0,10,0 rails=1 blocks=1"
    assert ask(command)["error"]["code"] == "missing-data"
    assert ask(f"{command} roll-moment=300Nm")["max_load_n"] == approx(2000)


def test_moving_rail(ask):
    answer = ask(f"life MSA25A mass=100kg moving=rail stroke=600 {SPANS}")
    assert largest(answer) == approx([100 * G * (1 / 4 + 300 / 800)] * 4)


def test_friction_and_drive_force(ask):
    """PMI gives μ up to 0.003, and 4 N of seal drag for size 25."""
    answer = ask(f"life MSA25A mass=200kg stroke=900 speed=1m/s accel=5 {SPANS}")
    assert answer["friction_n"] == approx(0.003 * 200 * G + 16)
    assert answer["drive_force_n"] == approx(1000 + 0.003 * 200 * G + 16)


def test_an_unloaded_block_has_a_null_life(ask):
    answer = ask(f"life MSA25A mass=100kg@200,0,0 {SPANS}")
    assert [block["life_km"] is None for block in answer["blocks"]] == [True, False, False, True]
    idle = ask(f"life MSA25A mass=100kg mount=vertical {SPANS} life=100km stroke=500 cycles=5")
    assert (idle["life_km"], idle["life_h"], idle["static_safety"]) == (None, None, None)


@pytest.mark.parametrize(
    ("keys", "warning"),
    [
        ("block-span=60 rail-span=300", "blocks-overlap"),
        ("blocks=3 block-span=150 rail-span=300", "blocks-overlap"),
        ("block-span=300 rail-span=60", "rails-overlap"),
        (f"{SPANS} stroke=200 speed=3m/s accel=5", "triangle"),
        (f"{SPANS} stroke=1000 speed=0.5m/s cycles=16", "too-many-cycles"),
    ],
)
def test_warnings(ask, keys, warning):
    assert warning in warned(ask(f"life MSA25A mass=50kg {keys}"))


def test_fw_follows_the_speed_that_is_reached(ask):
    answer = ask(f"life MSA25A mass=50kg {SPANS} stroke=180 speed=3m/s accel=5")
    assert answer["factors"]["fw"] == 1.5


def test_an_order_code_gives_its_preload_blocks_and_rails(ask):
    coded = ask(f"life MSA25A3SSF0+R1000-20/20PIII mass=50kg {SPANS}")
    plain = ask(f"life MSA25A mass=50kg {SPANS} blocks=3 rails=3 preload=F0")
    assert coded["preload_n"] == approx(0.05 * 28100)
    assert coded["blocks"] == plain["blocks"]
    error = ask("life MSA25A2SSF0+R1000-20/20P load=1kN preload=F1")["error"]
    assert "order code says F0" in error["message"]


@pytest.mark.parametrize(
    ("axis", "changes"),
    [
        ("MSA20A mass=150kg@300,0,100 block-span=150 rail-span=300", {"larger", "block-span"}),
        ("MSA20A mass=480kg block-span=400 rail-span=300", {"longer", "larger", "blocks"}),
        ("MSA20A mass=40kg@0,150,0 rails=1 block-span=300", {"second-rail"}),
        ("MSA20A mass=40kg@150,0,0 blocks=1 rail-span=300", {"second-block"}),
        ("MSA20A mass=80kg@250,0,0 touching=yes rail-span=300", {"block-span"}),
        ("MSA20A load=300N preload=F1", {"preload"}),
    ],
)
def test_advice_is_true_when_it_is_followed(ask, axis, changes):
    answer = ask(f"life {axis} life=70000km")
    assert answer["verdict"] == "fail"
    assert changes <= {advice["change"] for advice in answer["advice"]}
    for advice in answer["advice"]:
        followed = ask(advice["command"])
        assert followed["life_km"] == approx(advice["life_km"])
        assert followed["life_km"] >= 70000


@pytest.mark.parametrize(
    "command",
    [
        f"life MSA35LA {PMI} preload=F1 cycles=10 reliability=95 drive=10,-30",
        "life jiuda MGN12C mass=2kg@-10,15,20 rails=1 blocks=1 roll=30 moving=rail stroke=90",
        "life MSR25E force=300,200,-900N@80,0,60:forward touching=yes rail-span=200",
    ],
)
def test_each_step_of_the_working_evaluates_to_its_value(ask, read, command):
    answer = ask(command)
    for step in answer["steps"]:
        value = eval(step["substituted"], {"sqrt": math.sqrt})
        assert value == approx(step["value"], rel=1e-3, abs=0.05), step
    assert answer["life_km"] in [step["value"] for step in answer["steps"]]
    assert "Rated life" in read(f"{command} show=working")
    assert "额定寿命" in read(f"{command} show=working lang=zh")


def test_figures_show_the_axis(engine):
    sketch, speeds, loads = engine.answer(f"life MSA35LA {PMI}", CHAT).view.figures()
    assert (type(sketch), type(speeds), type(loads)) == (Sketch, Chart, BarChart)
    above = sketch.views[0].shapes
    assert {s.text for s in above if isinstance(s, Dimension)} == {"650", "450", "135", "60"}
    assert [s.at for s in above if isinstance(s, Mass)] == [(135, 60), (0, 0)]
    assert speeds.series[0].points[-1] == approx((4.2, 0))
    assert max(loads.bars[1].values) == approx(8611.2, rel=0.005)


@pytest.mark.parametrize(("stroke", "sign"), [("", -1), (":forward", -1), (":return", 1)])
def test_a_resistance_is_drawn_against_its_stroke(engine, stroke, sign):
    sketch, *_ = engine.answer(f"life MSA25A force=800N@0,0,99{stroke} {SPANS}").view.figures()
    (arrow,) = (shape for shape in sketch.views[0].shapes if isinstance(shape, Arrow))
    assert math.copysign(1, arrow.direction[0]) == sign


@pytest.mark.parametrize(
    ("keys", "named"),
    [
        ("mass=10kg block-span=0 rail-span=300", "block-span"),
        ("mass=10kg block-span=300", "rail-span"),
        ("mass=10kg rail-span=300", "block-span"),
        ("mass=10kg rail-span=nan block-span=300", "rail-span"),
        (f"mass=-10kg {SPANS}", "mass"),
        (f"mass=nan {SPANS}", "mass"),
        (f"mass=10 {SPANS}", "mass"),
        (f"mass=10kg@1,2 {SPANS}", "mass"),
        (f"mass=10kg@1,2,inf {SPANS}", "mass"),
        (f"mass=10kg:up {SPANS}", "mass"),
        (f"force=1,2kN {SPANS}", "force"),
        (f"force=1,2,3 {SPANS}", "force"),
        (f"force=5,0,0 {SPANS}", "force"),
        (f"force=-5N {SPANS}", "force"),
        (f"mass=10kg {SPANS} rails=1", "rail-span"),
        (f"mass=10kg {SPANS} rails=5", "rails"),
        (f"mass=10kg {SPANS} blocks=2.5", "blocks"),
        (f"mass=10kg {SPANS} touching=yes", "touching"),
        ("mass=10kg rails=1 blocks=1 touching=yes", "touching"),
        (f"mass=10kg {SPANS} mount=wall roll=10", "mount"),
        (f"mass=10kg {SPANS} accel=5 stroke=100", "speed"),
        (f"mass=10kg {SPANS} decel=5", "accel"),
        (f"mass=10kg {SPANS} moving=rail", "stroke"),
        (f"mass=10kg {SPANS} drive=1", "drive"),
    ],
)
def test_impossible_input_names_the_argument(ask, keys, named):
    error = ask(f"life MSA25A {keys}")["error"]
    assert error["code"] == "bad-input"
    assert f"`{named}" in error["message"]


@pytest.mark.parametrize("seed", range(6))
def test_no_inner_block_does_worse_than_the_corners(ask, seed):
    uniform = random.Random(seed).uniform
    at = ",".join(str(round(uniform(-300, 300))) for _ in "xyz")
    answer = ask(
        f"life jiuda MGN15H rails=3 blocks=4 rail-span=200 block-span=400 mass=30kg@{at}"
        f" roll={uniform(-180, 180):.0f} stroke=500 speed=1m/s accel=9 moving=rail preload=300N"
    )
    for figure in ("mean_load_n", "max_load_n"):
        assert answer[figure] == max(block[figure] for block in answer["blocks"])


def test_a_step_that_is_the_same_both_ways_is_shown_once(ask):
    def phases(loads):
        steps = ask(f"life MSA25A rail-span=200 block-span=200 {loads}")["steps"]
        return [step["subject"]["phase"] for step in steps if step["name"] == "radial_load"]

    assert phases("mass=90kg") == ["both-steady"]
    assert phases("mass=90kg mass=5kg:return") == ["forward-steady", "return-steady"]


def test_the_letter_about_a_failure_says_what_would_help(read):
    letter = read("life MSA25A load=3kN life=20000km show=customer")
    assert "- A longer block: MSA25LA" in letter
