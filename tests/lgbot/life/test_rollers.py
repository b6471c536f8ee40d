"""`life` for rollers on V rails and flat rails, against hand calculation."""

import pytest

from catalogs.tables.rollers import LimitedRoller, Roller, RollerBlock

CONTRACT = {"part", "life_km", "life_h", "static_safety", "verdict", "steps"}


def codes(answer):
    return [warning["code"] for warning in answer["warnings"]]


def test_v_roller(ask):
    # Pw = 1.25 × (1500 + 3 × 300) = 3000 N, and (18000 / 3000)³ = 216.
    answer = ask("life VR20B radial=1.5kN axial=300N f=1.25 stroke=2000 cycles=10")
    assert answer["life_km"] == pytest.approx(1.882 * 216 * 100)
    assert answer["life_h"] == pytest.approx(40651.2 / 2.4)
    assert answer["static_safety"] == pytest.approx(0.7 * 9500 / 3000)
    assert answer["verdict"] == "ok"
    # The row rates it 9 kN for 1000 km, and (9000 / 3000)³ = 27.
    assert answer["own_row_life_km"] == pytest.approx(27_000)
    assert codes(answer) == ["lower-row-ratings"]


def test_heavy_roller_and_its_block_agree(ask):
    # Pw = 1.5 × 1100 = 1650 N, and (13200 / 1650)^(10/3) = 1024.
    for model in ("GBR40", "KGB40.2L"):
        answer = ask(f"life {model} radial=1.1kN speed=2m/s")
        assert answer["life_km"] == pytest.approx(1.257 * 1024 * 100)
        assert answer["life_h"] == pytest.approx(128_716.8 / 7.2)
        assert (answer["own_row_life_km"], codes(answer)) == (None, [])


@pytest.mark.parametrize(("shock", "factor"), [("no", 1.2), ("yes", 1.5), ("heavy", 2.5)])
def test_the_service_factor_is_the_top_of_its_range(ask, shock, factor):
    assert ask(f"life FR25A radial=1kN shock={shock}")["factors"]["f"] == factor


@pytest.mark.parametrize(
    ("arguments", "verdict"),
    [
        # VR20B at 3 kN lasts 40,651 km by the formula and 27,000 km by its row; fs is 2.22.
        ("VR20B radial=3kN f=1 life=25000km", "ok"),
        ("VR20B radial=3kN f=1 life=30000km", "marginal"),
        ("VR20B radial=3kN f=1 life=41000km", "fail"),
        ("VR20B radial=3kN f=1 speed=1m/s life=11300h", "fail"),
        ("VR20B radial=3kN f=1 speed=1m/s life=7000h", "ok"),
        ("VR20B radial=3kN f=1 fs=2.3", "fail"),
        ("VR20B radial=7kN f=1 fs=0.5", "fail"),
        ("FR20B radial=1kN axial=10N", "marginal"),
        # 1800 rpm on a 90 mm roller is 8.48 m/s.
        ("GBR90 radial=1kN speed=8.6m/s", "fail"),
        ("GBR90 radial=1kN speed=8.4m/s", "ok"),
        ("KGB62.1R radial=14kN f=1 hanging=no", "ok"),
        ("KGB62.1R radial=14kN f=1 hanging=yes", "fail"),
        ("RKU65 radial=8kN axial=2kN", "ok"),
        ("RKU65 radial=12kN axial=3kN", "marginal"),
        ("RKU65 radial=17kN", "marginal"),
        ("RKU65 radial=17.1kN", "fail"),
        ("BL252 axial=8.5kN", "fail"),
    ],
)
def test_verdicts(ask, read, arguments, verdict):
    assert ask(f"life {arguments}")["verdict"] == verdict
    assert ("不满足要求" in read(f"life {arguments} lang=zh").splitlines()[0]) == (
        verdict == "fail"
    )


def test_an_unstated_hanging_limit_is_pointed_out(ask):
    assert codes(ask("life KGB62.1R radial=14kN f=1")) == ["above-hanging-limit"]


def test_limits_give_no_life_and_say_so(ask, read):
    answer = ask("life FKU75 radial=10kN axial=1kN")
    assert (answer["life_km"], answer["life_h"], answer["static_safety"]) == (None, None, None)
    assert [check["limit"] for check in answer["checks"]] == [28500, 10200]
    assert "no life formula" in read("life FKU75 radial=10kN")


@pytest.mark.parametrize(
    ("arguments", "larger"),
    [
        ("KGB40.3L radial=20kN f=1", "KGB62.3L"),
        ("BL252 radial=20kN", "BL275"),
        ("VR15B radial=100kN", None),
        ("VR15B radial=1kN", None),
    ],
)
def test_the_next_size_that_passes_keeps_the_form(ask, arguments, larger):
    assert ask(f"life {arguments}")["larger"] == larger


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        ("VR15A", "`radial=`"),
        ("VR15A radial=0N", "radial="),
        ("VR15A radial=100", "needs a unit"),
        ("VR15A fy=1kN", "axial, radial, f"),
        ("VR15A radial=1kN f=1.2 shock=heavy", "can't both"),
        ("VR15A radial=1kN stroke=500", "cycles"),
        ("VR15A radial=1kN life=100h", "speed="),
        ("VR15A radial=1kN hanging=yes", "hanging"),
        ("GBR40 radial=1kN axial=1kN", "radial load only"),
        ("VR15A mass=100kg", "doesn't apply"),
        ("BL252 radial=1kN speed=1m/s", "accel"),
        ("BL252 radial=1kN mass=100kg", "no effect"),
        ("RKU55 radial=1kN life=100km", "axial, radial"),
    ],
)
def test_refusals(ask, arguments, named):
    error = ask(f"life {arguments}")["error"]
    assert error["code"] == "bad-input" and named in error["message"]


def test_sliders_under_a_table(ask):
    # 40 kN, 150 mm ahead of the middle: 10 kN ± 40 × 150 / (2 × 600) on each slider.
    layout = "block-span=600 rail-span=500"
    answer = ask(f"life BL252 force=0,8,-40kN@150,0,0 {layout}")
    assert [b["max_load_n"] for b in answer["blocks"]] == pytest.approx([5e3, 15e3, 15e3, 5e3])
    # The side force gives the leading pair 2 kN + 8 × 150 / (2 × 600) each.
    assert [check["value"] for check in answer["checks"]] == pytest.approx([15e3, 3e3])
    assert answer["load_factor"] == pytest.approx(15 / 16.8 + 3 / 8.4)
    assert (answer["verdict"], answer["life_km"]) == ("marginal", None)
    overhung = ask(f"life BL252 force=0,0,-4kN@600,0,0 {layout}")
    assert overhung["verdict"] == "marginal" and "pulled-off" in codes(overhung)
    assert "unloaded" in codes(ask(f"life BL252 mass=1t mount=vertical {layout}"))
    one_rail = ask("life BL252 mass=100kg@0,50,0 rails=1 block-span=600")
    assert one_rail["error"]["code"] == "missing-data"


def test_a_rail_has_no_life(ask):
    assert ask("life SV1506 radial=1kN")["error"]["code"] == "missing-data"


def test_every_roller_answers_with_the_contracts_keys(ask, catalog):
    for table in (Roller, RollerBlock, LimitedRoller):
        for roller in catalog.rows(table):
            assert ask(f"life {roller.model} radial=1kN").keys() >= CONTRACT


def test_the_letter_has_the_result_and_its_inputs(read):
    letter = read("life VR20B radial=1.5kN axial=300N f=1.25 show=customer")
    assert "life 40,700 km" in letter and "- Axial force: 300 N" in letter


def test_curved_rails_use_the_ball_guide_method(ask):
    answer = ask("life HCR25A+60/500R load=1.59kN fw=2")
    assert answer["life_km"] == pytest.approx(5**3 * 50)
    assert ask("life HMG15A load=440N")["static_safety"] == pytest.approx(1)


@pytest.mark.parametrize("key", ["load", "载荷"])
def test_a_plain_load_is_radial(ask, key):
    assert ask(f"life VR20B {key}=1.5kN")["max_load_n"] == 1500


def test_a_life_wanted_in_hours_is_missed_in_hours(read):
    assert "short of 20,000 h" in read("life VR20B radial=3kN speed=1m/s life=20000h")
