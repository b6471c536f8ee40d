"""`life` from one given load. Expected lives are the catalog formula, worked by hand."""

import pytest
from pytest import approx

from catalogs.tables.blocks import Block

HGH = "life jiuda HGH30CA load=2.29kN"  # C 38.74 kN, C0 52.19 kN
AT_FW_1 = (38.74 / 2.29) ** 3 * 50


def codes(answer):
    return [warning["code"] for warning in answer["warnings"]]


def test_jiuda_example(ask):
    answer = ask(f"{HGH} fw=2")
    assert answer["life_km"] == approx(30258, abs=1)
    assert answer["static_safety"] == approx(52.19 / 2.29)
    assert (answer["verdict"], answer["life_h"], answer["warnings"]) == ("ok", None, [])
    assert answer["part"]["model"] == "HGH30CA"


def test_a_roller_block_has_its_own_exponent_and_basis(ask):
    answer = ask("life MSR25E load=3kN fw=1")
    assert answer["life_km"] == approx((answer["part"]["dynamic_load_n"] / 3000) ** (10 / 3) * 100)


@pytest.mark.parametrize(
    ("speed", "fw"),
    [("", 1.5), ("15m/min", 1.2), ("16m/min", 1.5), ("60m/min", 1.5), ("2m/s", 2), ("3m/s", 3.5)],
)
def test_fw_is_the_top_of_the_range_for_the_speed(ask, speed, fw):
    answer = ask(f"{HGH} speed={speed}" if speed else HGH)
    assert answer["life_km"] == approx(AT_FW_1 / fw**3)


@pytest.mark.parametrize(
    ("keys", "derating"),
    [
        ("hrc=50", 0.6),
        ("hrc=58", 1),
        ("hrc=45", 0.45),
        ("temp=20", 1),
        ("temp=175", 0.85),
        ("fh=0.9 ft=0.8 fc=0.81", 0.9 * 0.8 * 0.81),
    ],
)
def test_derating_lowers_life_and_static_safety(ask, keys, derating):
    answer = ask(f"{HGH} fw=1 {keys}")
    assert answer["life_km"] == approx(AT_FW_1 * derating**3)
    assert answer["static_safety"] == approx(derating * 52.19 / 2.29)


@pytest.mark.parametrize(("percent", "factor"), [("95", 0.62), ("99%", 0.21)])
def test_reliability(ask, percent, factor):
    assert ask(f"{HGH} fw=1 reliability={percent}")["life_km"] == approx(AT_FW_1 * factor)


def test_hours_and_years(ask):
    answer = ask(f"{HGH} fw=2 stroke=500 cycles=10 hours-per-day=16 days-per-year=250")
    assert answer["life_h"] == approx(30258.6 / 0.6, rel=1e-4)
    assert answer["life_years"] == approx(30258.6 / 0.6 / 4000, rel=1e-4)
    assert ask(f"{HGH} fw=2 speed=30m/min")["life_h"] == approx(30258.6 / 1.8, rel=1e-4)


@pytest.mark.parametrize(
    ("preload", "force_n"),
    [("ZA", 0.07 * 38740), ("heavy", 0.12 * 38740), ("0.05C", 1937), ("5%", 1937), ("1kN", 1000)],
)
def test_preload_raises_a_small_load(ask, preload, force_n):
    load_n = force_n * (1 + 2290 / (2.83 * force_n)) ** 1.5
    answer = ask(f"{HGH} fw=1 preload={preload}")
    assert answer["life_km"] == approx((38740 / load_n) ** 3 * 50)
    assert answer["static_safety"] == approx(52.19 / 2.29)


@pytest.mark.parametrize("preload", ["Z0", "none", "0", "500N"])
def test_a_slight_preload_or_one_that_has_lifted_off_changes_nothing(ask, preload):
    assert ask(f"{HGH} fw=1 preload={preload}")["life_km"] == approx(AT_FW_1)


def test_the_reply_shows_its_defaults(read):
    reply = read(HGH)
    assert "fw 1.5, fh 1, ft 1, fc 1" in reply
    assert "Preload is not counted" in reply
    assert "未计入预压" in read("寿命 久达 HGH30CA 载荷=2.29千牛")


def test_typed_ratings_use_the_general_method(ask):
    answer = ask("life C=38.74kN C0=52.19kN basis=50km load=2.29kN fw=2")
    assert answer["life_km"] == approx(30258, abs=1)
    assert (answer["part"], codes(answer)) == (None, ["general-method"])
    rollers = ask("life C=20kN C0=40kN basis=100km element=roller load=2kN fw=1")
    assert rollers["life_km"] == approx(10 ** (10 / 3) * 100)


def test_without_a_static_rating_there_is_no_clear_pass(ask):
    answer = ask("life C=20kN basis=50km load=1kN")
    assert (answer["static_safety"], answer["verdict"]) == (None, "marginal")


def test_a_missing_rating_is_never_borrowed_but_can_be_typed(ask):
    assert ask("life jiuda HGH30HA load=2kN")["error"]["code"] == "missing-data"
    answer = ask("life jiuda HGH30HA load=2kN fw=1 C=40kN C0=60kN")
    assert (answer["life_km"], codes(answer)) == (approx(20**3 * 50), ["overridden"])


def test_a_shared_name_takes_the_row_that_is_rated(ask):
    answer = ask("life HGH30HA load=2kN")
    assert answer["part"]["vendor"] == "SAIBO"
    assert {"shared-name", "assumed-basis", "general-method"} <= set(codes(answer))


@pytest.mark.parametrize(
    ("command", "verdict", "warning"),
    [
        (f"{HGH} fw=2 life=30300km", "fail", None),
        (f"{HGH} fw=2 life=28000km", "marginal", None),
        (f"{HGH} fw=2 life=27000km", "ok", None),
        (f"{HGH} fw=2 life=51000h stroke=500 cycles=10", "fail", None),
        (f"{HGH} fs=23", "fail", None),
        (f"{HGH} fs=22", "marginal", None),
        # Jiuda asks for 3 to 5 with shock, and 1 to 3 without.
        ("life jiuda HGH30CA load=13kN", "marginal", None),
        ("life jiuda HGH30CA load=18kN", "fail", None),
        ("life jiuda HGH30CA load=13kN shock=no", "ok", None),
        ("life jiuda HGH30CA load=18kN fs=2", "fail", "below-safety-for-shock"),
        # MSA25A has C0 42.4 kN; PMI asks for 2 to 3, and on a machine tool for 2.5 to 7.
        ("life MSA25A load=8kN", "ok", None),
        ("life MSA25A load=8kN machine=machine-tool", "marginal", None),
        ("life MSA25A load=15kN shock=no", "marginal", "above-half-c"),
        ("life MSA25A load=43kN fs=0.5", "fail", "above-static-rating"),
        ("life MSA25A load=1kN stroke=160", "marginal", "short-stroke"),
        ("life MSA25A load=1kN stroke=164 temp=80", "ok", None),
        ("life MSA25A load=1kN temp=81", "marginal", "too-hot"),
        ("life SBI25FL load=1kN temp=50", "marginal", "too-hot"),
        ("life saibo HGH25CA load=1kN temp=120", "marginal", "no-temperature-limit"),
        (f"{HGH} speed=1.5m/s", "ok", "too-fast-for-grease"),
        (f"{HGH} stroke=1000 cycles=40", "ok", "fast-cycles"),
        ("life HRG10LB load=100N", "marginal", "catalog-conflict"),
        ("life SBG25FL load=1kN", "ok", "discontinued"),
        ("life HMG25A load=500N", "marginal", "curved"),
        ("life MSA25A load=0N", "ok", "unloaded"),
    ],
)
def test_verdicts_and_warnings(ask, command, verdict, warning):
    answer = ask(command)
    assert answer["verdict"] == verdict
    assert warning in codes(answer) if warning else not codes(answer)


@pytest.mark.parametrize(
    ("command", "named"),
    [
        ("life MSA25A load=2000", "needs a unit"),
        ("life MSA25A load=-2kN", "load"),
        ("life MSA25A", "load="),
        ("life load=2kN", "Which block"),
        ("life C=20kN load=2kN", "basis"),
        ("life C0=20kN basis=50km load=2kN", "`C="),
        (f"{HGH} element=roller", "element"),
        (f"{HGH} mass=2kg", "mass"),
        (f"{HGH} blocks=2", "blocks"),
        (f"{HGH} fw=0.5", "fw"),
        (f"{HGH} fh=0.5 hrc=50", "hrc"),
        (f"{HGH} hrc=5", "hrc"),
        (f"{HGH} temp=300", "temp"),
        (f"{HGH} reliability=93", "reliability"),
        (f"{HGH} preload=K2", "Z0, ZA, ZB"),
        (f"{HGH} preload=500", "needs a unit"),
        ("life SBI15FL load=1kN preload=K3", "K1, K2"),
        (f"{HGH} cycles=10", "stroke"),
        (f"{HGH} life=1000h", "cycles"),
        (f"{HGH} hours-per-day=8", "hours-per-day"),
    ],
)
def test_bad_input_names_its_cause(ask, command, named):
    error = ask(command)["error"]
    assert error["code"] == "bad-input"
    assert named in error["message"]


def test_every_block_has_a_life_or_says_that_its_rating_is_missing(ask, catalog):
    for block in catalog.rows(Block):
        answer = ask(f"life {block.vendor} {block.model} load=20N fw=1")
        if block.dynamic_load_n and block.static_load_n:
            exponent = 10 / 3 if block.element == "roller" else 3
            expected = (block.dynamic_load_n / 20) ** exponent * block.rating_basis_km
            assert answer["life_km"] == approx(expected), block.model
        else:
            assert answer["error"]["code"] == "missing-data", block.model
