import math
import re

import pytest
from pytest import approx

from catalogs.tables.screws import Screw
from lgbot.engine import TERMINAL, Engine
from lgbot.settings import Settings

LIFT = "mount=vertical mass=200kg drag=20N stroke=800 speed=0.3m/s accel=3"
WHIRLING = "screw STK1605 mass=20kg stroke=2000 span=2200 speed=0.2m/s accel=2"


def codes(answer):
    return {warning["code"] for warning in answer["warnings"]}


def checks(answer):
    return {check["name"]: check for check in answer["checks"]}


def test_the_catalogs_preload_torque_example(ask):
    answer = ask(
        "screw dia=31.6 ball-circle=32 lead=10 nut-preload=2000N thread-length=1500 grade=C5"
    )
    found = [answer[f"preload_torque{end}_nm"] for end in ("", "_min", "_max")]
    assert found == approx([0.5048, 0.2524, 0.7572], rel=1e-3)
    assert (answer["accuracy"]["travel_error_um"], answer["accuracy"]["variation_um"]) == (54, 35)


@pytest.mark.parametrize(
    ("keys", "share"),
    [
        ("thread-length=1264 grade=C5", 0.45),
        ("thread-length=1265 grade=c3", 0.45),
        ("thread-length=1000 grade=C0", 0.25),
        ("thread-length=2000 grade=C5", None),
        ("thread-length=4500 grade=C5", None),
        ("thread-length=1500 grade=C7", None),
    ],
)
def test_the_torque_band_follows_slenderness_and_grade_and_is_never_guessed(ask, keys, share):
    answer = ask(f"screw dia=31.6 ball-circle=32 lead=10 nut-preload=2000N {keys}")
    assert answer["preload_torque_max_nm"] == (share and approx(0.5048 * (1 + share), rel=1e-3))
    assert ("no-band" in codes(answer)) == (share is None)


def test_the_vertical_lift(ask):
    answer = ask(f"screw SDK2510 {LIFT} span=1000 fw=1.2")
    expected = {
        "max_axial_load_n": 2581,
        "mean_axial_load_n": 1968,
        "static_safety": 14.7,
        "life_rev": 5.20e8,
        "life_km": 5205,
        "permissible_buckling_load_n": 22174,
        "permissible_speed_rpm": 3277,
        "speed_rpm": 1800,
        "dn": 25.5 * 1800,
    }
    assert {key: answer[key] for key in expected} == approx(expected, rel=5e-3)
    assert (answer["verdict"], answer["life_h"]) == ("ok", None)


@pytest.mark.parametrize("command", ["screw", "life", "丝杠"])
def test_one_load_and_speed(ask, command):
    answer = ask(f"{command} STK2505 load=2kN rpm=1500 fw=1.2")
    turns = (12.5 / 2.4) ** 3 * 1e6
    found = answer["life_rev"], answer["life_km"], answer["life_h"], answer["static_safety"]
    assert found == approx((turns, turns * 5e-6, turns / 90_000, 15.2))
    assert checks(answer)["buckling"]["ok"] is None
    assert "not-checked" in codes(answer)


@pytest.mark.parametrize(
    ("timing", "trips"), [("cycles=5", 5), ("dwell=2", 60 / (2 + 2 * (0.8 / 0.3 + 0.1)))]
)
def test_hours_come_from_the_round_trips(ask, timing, trips):
    answer = ask(f"screw SDK2510 {LIFT} fw=1.2 {timing}")
    assert answer["life_h"] == approx(5205e3 / (1.6 * trips * 60), rel=5e-3)


@pytest.mark.parametrize(
    ("speed", "fw"), [("15m/min", 1.2), ("0.26m/s", 1.5), ("2m/s", 2), ("2.1m/s", 3.5)]
)
def test_fw_is_the_top_of_the_band_for_the_speed(ask, speed, fw):
    assert ask(f"screw SDH4040 load=1kN speed={speed}")["fw"] == fw


@pytest.mark.parametrize(
    ("keys", "verdict"),
    [
        ("load=10kN", "ok"),
        ("load=12kN", "marginal"),
        ("load=16kN", "fail"),
        ("load=16kN shock=no", "ok"),
        ("load=10kN machine=machine-tool", "marginal"),
        ("load=10kN fs=4", "fail"),
        ("load=2kN fw=1.2 life=700km", "marginal"),
        ("load=2kN fw=1.2 life=710km", "fail"),
    ],
)
def test_the_verdict(ask, keys, verdict):
    assert ask(f"screw STK2505 {keys}")["verdict"] == verdict


def test_a_long_thin_fast_screw_fails_on_critical_speed_and_says_so_first(ask, read):
    command = "screw SDK1605 mass=20kg stroke=1800 speed=0.5m/s accel=2 life=1e9km"
    answer = ask(command)
    failed = [check["name"] for check in answer["checks"] if check["ok"] is False]
    assert failed == ["critical-speed", "dn", "length", "life"]
    assert "fails on critical speed" in read(command).splitlines()[0]
    assert "不通过：临界转速" in read(f"{command} lang=zh").splitlines()[0]


def test_each_cure_for_critical_speed_cures_it(ask):
    drive = {"dia": 40, "lead": 5, "root": 12.7, "span": 1200, "speed": "0.15m/s", "load": "100N"}

    def check(**changes):
        keys = " ".join(f"{key}={value}" for key, value in (drive | changes).items())
        return checks(ask(f"screw {keys}"))["critical-speed"]

    assert check()["ok"] is False
    assert "fixed-fixed" in check()["cure"]
    lead, speed, root, span = re.findall(r"([\d.]+) m", check()["cure"])
    cures = [{"lead": lead}, {"speed": f"{speed}m/s"}, {"root": root}, {"span": span}]
    assert [check(**cure)["margin"] for cure in cures] == approx([1.005] * 4, abs=0.005)
    assert check(ends="fixed-fixed")["ok"]


def test_a_change_that_falls_short_or_is_not_made_is_not_called_a_cure(ask):
    enough, helping = checks(ask(WHIRLING))["critical-speed"]["cure"].split("Not enough alone")
    assert "lead of at least 30.3 mm" in enough
    assert "fixed-fixed" not in enough
    assert "fixed-fixed ends, a larger diameter" in helping


@pytest.mark.parametrize(
    ("keys", "name", "cure"),
    [
        # 10·12.7⁴/1000²·10⁴ is 2601 N, so 4 kN needs a root of 12.7·(4000/2601)^¼ = 14.14 mm.
        ("load=4kN span=1000", "buckling", "root at least 14.2 mm"),
        ("load=20kN", "tension", "root at least 13.2 mm"),
        ("load=7kN", "static-safety", "C0a at least 14 kN"),
        ("load=1kN rpm=4000", "dn", "at most 3125 rpm"),
        ("load=1kN fw=1 life=5000km", "life", "Ca at least 10 kN"),
    ],
)
def test_a_failed_check_says_what_would_cure_it(ask, keys, name, cure):
    assert cure in checks(ask(f"screw STK1605 {keys}"))[name]["cure"]


def test_overrides_give_the_same_figures_as_the_catalog(ask):
    own = ask(f"screw Ca=19kN C0a=38kN dia=25 lead=10 root=21.7 ball-circle=25.5 {LIFT} span=1000")
    listed = ask(f"screw SDK2510 {LIFT} span=1000")
    assert own["part"] is None
    for key in ("life_km", "static_safety", "permissible_speed_rpm", "dn"):
        assert own[key] == listed[key]


def test_selection_lists_exactly_the_screws_that_pass_alone(ask, catalog):
    drive = "mass=150kg force=500N stroke=900 speed=0.5m/s accel=3 cycles=6 life=20000h"
    answer = ask(f"screw {drive}")
    alone = {screw.model: ask(f"screw {screw.model} {drive}") for screw in catalog.rows(Screw)}
    passing = {model for model, each in alone.items() if each["verdict"] != "fail"}
    assert {each["model"] for each in answer["candidates"]} == passing
    assert answer["part"]["model"] == answer["candidates"][0]["model"]
    assert answer["part"]["diameter_mm"] == min(alone[m]["part"]["diameter_mm"] for m in passing)


def test_selection_keeps_to_a_lead_and_names_what_blocks(ask, read):
    found = ask("screw load=1kN rpm=500 lead=20")["candidates"]
    assert {each["model"] for each in found} == {"SLK2020", "SDH2020", "SDH3220", "SDH4020"}
    blocked = "screw mass=50kg stroke=3500 speed=1m/s accel=2"
    assert (ask(blocked)["candidates"], ask(blocked)["verdict"]) == ([], "fail")
    assert "critical speed" in read(blocked).splitlines()[0]


@pytest.mark.parametrize(
    ("command", "code"),
    [
        ("screw SDH4040 load=1kN", "catalog-conflict"),
        ("screw SDK2510 load=1kN ratio=2", "unused"),
        ("screw SDK2510 load=1kN Ca=20kN", "overridden"),
        ("screw SDK2510 load=1kN nut-preload=500N", "preload-not-in-life"),
        ("screw SDK2510 mass=10kg speed=0.1m/s", "no-acceleration"),
        ("screw SDK2510 mass=10kg mu=0", "not-checked"),
        ("screw SDK2510 load=1kN stroke=800 span=500", "short-span"),
        ("screw SDK2510 load=1kN stroke=800 thread-length=820", "no-room-for-nut"),
        (f"screw SDK2510 {LIFT} cycles=2 dwell=1", "dwell-and-cycles"),
        ("screw SDK2510 grade=C3", "grade-not-offered"),
    ],
)
@pytest.mark.parametrize("language", ["en", "zh"])
def test_warnings(ask, command, code, language):
    assert code in codes(ask(f"{command} lang={language}"))


@pytest.mark.parametrize(
    ("command", "named"),
    [
        ("screw SDK2510", "load="),
        ("screw MSA25A load=1kN", "isn't a ball screw"),
        ("screw SDK2510 load=1kN mass=5kg", "`mass`"),
        ("screw SDK2510 load=1kN rpm=100 speed=1m/s", "`rpm`"),
        ("screw SDK2510 load=1kN lead=5", "`lead`"),
        ("screw SDK2510 load=1kN life=100h", "hours"),
        ("screw SDK2510 load=1kN grade=C4", "`grade`"),
        ("screw SDK2510 load=1kN stroke=900 screw-length=800", "`stroke`"),
        ("screw dia=20 lead=5 root=21 load=1kN", "`root`"),
        ("screw load=1kN lead=7", "`lead`"),
        ("screw SDK2510 load=40kg mount=vertical", "give `mass=`"),
        ("screw Ca=9kN mass=5kg stroke=500 rpm=900 accel=1", "`lead=`"),
        ("screw Ca=9kN load=1kN nut-preload=1kN", "`lead=`"),
    ],
)
def test_bad_input_names_its_cause(ask, command, named):
    error = ask(command)["error"]
    assert error["code"] == "bad-input"
    assert named in error["message"]


@pytest.mark.parametrize("name", ["screw", "motor"])
def test_the_working_evaluates_to_its_values_and_reads_in_both_languages(ask, read, name):
    command = f"{name} SDK2510 {LIFT} cycles=5 nut-preload=2kN grade=C5"
    for step in ask(command)["steps"]:
        value = eval(step["substituted"], vars(math).copy())
        assert value == approx(step["value"], rel=1e-4, abs=1e-4), step
    assert "Preload torque" in read(f"{command} show=working")
    assert "预压扭矩" in read(f"{command} show=working lang=zh")


def test_the_speed_chart_marks_the_operating_point_on_its_curve(engine):
    chart = engine.answer(f"screw SDK2510 {LIFT} span=1000", TERMINAL).view.figures()[0]
    (solid,) = (series for series in chart.series if not series.dashed)
    assert chart.marks[0].at == approx((1000, 1800))
    assert dict(solid.points)[1000] == approx(3277, rel=1e-3)
    assert chart.limits[0].value == approx(50_000 / 25.5)


@pytest.mark.parametrize(
    "command",
    [
        WHIRLING,
        f"screw {LIFT}",
        f"丝杠 SDK2510 {LIFT}",
        f"motor SDK2510 {LIFT}",
        "motor STK2505 peak-torque=2Nm",
    ],
)
def test_every_button_answers(engine, command):
    for action in engine.answer(command).view.actions:
        assert engine.answer(action.command).error is None, action


def test_an_order_code_gives_its_length_and_grade(ask):
    answer = ask("screw SDK2505-S-1-1500-C7 load=1kN rpm=1000")
    assert (answer["screw_length_mm"], answer["span_mm"]) == (1500, 1400)
    assert answer["accuracy"]["variation_300_um"] == 50
    assert "preload-unknown" in codes(ask("screw SDK2505-A-1-1500-C7 load=1kN"))


@pytest.mark.parametrize("pair", ["grade=C5", "nut-preload=1kN", "screw-length=900"])
def test_a_key_may_not_contradict_the_order_code(ask, pair):
    error = ask(f"screw SDK2505-S-1-1500-C7 load=1kN {pair}")["error"]
    assert f"`{pair.split('=')[0]}` contradicts" in error["message"]


def test_a_sites_own_screw_borrows_only_the_tables_that_its_vendor_lacks(tmp_path):
    site = tmp_path / "site"
    site.mkdir()
    (site / "screws.csv").write_text(
        "vendor,model,family,series,diameter_mm,lead_mm,root_diameter_mm,"
        "dynamic_load_n,static_load_n,source\n"
        "Acme,GS2005,ball-screw,GS,20,5,17,10000,20000,Acme\n"
    )
    (site / "screw_rules.csv").write_text(
        "vendor,dn_limit,tension_factor_mpa,stepper_margin,general_life_h,"
        "machine_tool_life_h,source\n"
        "Acme,70000,116,2,10000,20000,Acme\n"
    )
    engine = Engine(Settings(catalog_dir=site, cache_dir=tmp_path / "cache"))
    answer = engine.answer("screw GS2005 load=1kN rpm=3000 span=500").data()
    assert (checks(answer)["dn"]["limit"], answer["verdict"]) == (70_000, "ok")
    assert answer["permissible_speed_rpm"] == approx(15.1 * 17 / 500**2 * 1e7)
    assert "borrowed-factors" in codes(answer)


def test_a_span_below_the_stroke_is_offered_only_as_travelling_supports(read):
    reply = read("screw SDK1605 mass=50kg stroke=1800 speed=0.5m/s accel=3")
    assert "travelling supports" in reply
    assert "a span of at most" not in reply


@pytest.mark.parametrize("timing", ["accel=3 dwell=2", "accel=0.05 cycles=2", "dwell=0"])
def test_rpm_stands_for_the_speed_in_any_motion(ask, timing):
    # 1800 rpm of a 10 mm lead is 0.3 m/s. At 0.05 m/s² the stroke peaks at 0.2 m/s.
    for name, keys in (
        ("screw", ("speed_rpm", "max_axial_load_n", "life_h")),
        ("motor", ("speed_rpm", "peak_torque_nm", "rms_torque_nm")),
    ):
        drive = f"{name} SDK2510 mount=vertical mass=200kg stroke=800 {timing}"
        turning, moving = ask(f"{drive} rpm=1800"), ask(f"{drive} speed=0.3m/s")
        assert [turning[key] for key in keys] == approx([moving[key] for key in keys])
        assert turning["speed_rpm"] == approx(1200 if "0.05" in timing else 1800)


def test_a_screw_with_no_ratings_gets_no_tick_and_ours_of_its_size_are_offered(engine, ask):
    view = engine.answer("screw dia=16 lead=5 mass=40kg stroke=300 speed=0.2m/s accel=2").view
    assert view.tone == "plain" and "isn't known to carry the load" in view.headline
    ours = [ask(action.command)["part"]["model"] for action in view.actions[:2]]
    assert sorted(ours) == ["SDK1605", "STK1605"]


def test_a_selection_that_lacks_checks_is_not_called_a_clear_pass(ask, read):
    command = "screw mass=150kg life=20000km"
    assert "the checks that could be made" in read(command).splitlines()[0]
    assert "no-acceleration" in codes(ask(command))


@pytest.mark.parametrize("command", ["screw STK2505", "motor STK2505", "select", "选型"])
def test_a_weight_typed_as_the_load_is_pointed_to_mass(ask, command):
    assert "weight-as-load" in codes(ask(f"{command} load=150kg"))
    assert "weight-as-load" not in codes(ask(f"{command} load=150kgf"))
