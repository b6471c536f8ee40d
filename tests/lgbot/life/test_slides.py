"""`life` for carriages, sliders, heavy rollers, bushings, cross rollers and slide tables."""

import pytest
from pytest import approx

from catalogs.tables.bushings import Bushing
from catalogs.tables.carriages import Carriage, HeavyRoller
from catalogs.tables.cross_rollers import CrossRoller, CrossRollerTable

CONTRACT = {"part", "life_km", "life_h", "static_safety", "verdict", "steps", "load_factor"}
G = 9.80665


def codes(answer):
    return {warning["code"] for warning in answer["warnings"]}


@pytest.mark.parametrize(
    ("command", "factor", "life_km"),
    [
        ("life SB-LGA25 fy=49N fz=10N mx=0.98Nm f=1.1", 0.2314, 4716),
        ("life SB-LGB20 fy=58.8N fz=10N mx=0.40Nm f=1.1", 0.182, 8849),
        ("life SB-LGC130 fy=588N fz=100N mx=29.4Nm f=1.1", 0.2372, 4405),
        ("life LGA25 mass=5kg@0,20,0 force=0,10,0N rails=1 blocks=1 f=1.1", 0.2314, 4716),
        ("寿命 LGA25 Y向载荷=49N Z向载荷=10N X向力矩=0.98Nm 应用系数=1.1", 0.2314, 4716),
    ],
)
def test_saibos_worked_examples(ask, command, factor, life_km):
    answer = ask(command)
    assert answer["load_factor"] == approx(factor, rel=0.005)
    assert answer["life_km"] == approx(life_km, rel=0.005)
    assert (answer["verdict"], answer["static_safety"]) == ("ok", None)


@pytest.mark.parametrize(
    ("command", "life_km", "safety"),
    [
        # P = 200 + 0.4 × 2170 = 1068 N.
        ("TCA28 fy=200N fz=64N mx=0.63Nm my=1.6Nm mz=2.73Nm f=1.5", 1913.7, None),
        # The lower Mz, 54.4 N·m, so P = 217 N.
        ("TCA28L4B mz=5.44Nm f=1", 100 * (4285 / 217) ** 3, None),
        ("SE30 fy=235N fz=100N", None, 2),
        ("SCE45 radial=580N", None, 3),
        ("SB-HV62-RC62 radial=8.2kN f=1.2", 55096, 59.3 / 8.2),
        ("SB-HV62-RH62.1R fy=2kN fz=-8.2kN f=1.2", 55096, None),
        ("SB20UU load=215N fw=2", 400, 1370 / 215),
        ("SB20UU force=0,0,-860N block-span=100 rail-span=100 fw=2", 400, 1370 / 215),
        # C = 7^0.75 × 363 = 1562.18 N, and 2^(10/3) = 10.079.
        ("SCVR3-100 load=520.727N fw=1.5", 1007.9, 1925 / 520.727),
        ("SCVRT2-65 load=425N fw=1", 1007.9, 980 / 425),
        # 327 + 980 × 0.562 / 5.62 = 425 N.
        ("SCVRT2-65 load=327N my=0.562Nm fw=1", 1007.9, 980 / 425),
        ("SCVRT2-65 mx=0.85Nm fw=1", 100 * (850 / 196) ** (10 / 3), 5),
    ],
)
def test_each_method_by_hand(ask, command, life_km, safety):
    answer = ask(f"life {command}")
    assert answer.keys() >= CONTRACT
    assert answer["life_km"] == (life_km and approx(life_km, rel=1e-4))
    assert answer["static_safety"] == (safety and approx(safety, rel=1e-4))


def test_a_weight_is_y_on_a_shaft_rail_and_z_in_a_c_rail(ask):
    alone = "mass=10kg rails=1 blocks=1"
    assert ask(f"life SB-LGA25 {alone}")["load_factor"] == approx(10 * G / 520)
    assert ask(f"life TCA28 {alone}")["load_factor"] == approx(10 * G / 640)
    assert ask(f"life TCA28 {alone} mount=wall")["load_factor"] == approx(10 * G / 2170)


def test_a_load_in_one_stroke_does_half_the_damage(ask):
    answer = ask("life TCA28 force=0,2000,0N:forward block-span=300 rail-span=300 f=1")
    assert answer["life_km"] == approx(2 * 100 * (4285 / 500) ** 3)
    assert [block["max_load_n"] for block in answer["blocks"]] == approx([500] * 4)


@pytest.mark.parametrize(
    ("arguments", "f"),
    [
        ("SB-LGA25 fy=50N", 1.5),
        ("SB-LGA25 fy=50N speed=0.9m/s", 1.5),
        ("SB-LGA25 fy=50N speed=1m/s", 2),
        ("SB-LGA25 fy=50N speed=3m/s", 3.5),
        ("SB-LGA25 fy=50N stroke=2000 cycles=30", 2),
        ("SB-HV62-RC62 radial=1kN speed=0.5m/s", 1.2),
        ("SB-HV62-RC62 radial=1kN speed=2m/s", 1.5),
    ],
)
def test_f_is_the_top_of_the_range_for_the_speed(ask, arguments, f):
    assert ask(f"life {arguments}")["factors"] == {"f": f}


def test_hours(ask):
    answer = ask("life SB20UU load=215N fw=2 stroke=500 cycles=10")
    assert answer["life_h"] == approx(400e6 / (2 * 500 * 10 * 60))


@pytest.mark.parametrize(
    ("arguments", "verdict", "said"),
    [
        ("SB-LGA25 fy=520N", "fail", "must be below 1"),
        ("SB-LGA25 fy=500N", "marginal", "within 10 % of 1"),
        ("SB-LGA25 fy=50N speed=11m/s", "fail", "top speed of 10 m/s"),
        ("SB-LGA25 fy=50N temp=90", "fail", "limit of 80 °C"),
        ("SB-LGA25 fy=200N life=20000km", "fail", "short of 20,000 km"),
        ("SB-LGA25 fy=50N speed=3m/s f=1.1", "ok", "gives f as 2 to 3.5"),
        ("SE30 fy=100N", "ok", "static check only"),
        ("SE30 fy=900N fs=0.5", "fail", "below the minimum of 1"),
        ("SE30 fy=100N temp=-10", "marginal", "doesn't say"),
        (
            "SE30 mass=5kg block-span=200 rail-span=200 stroke=900 speed=1m/s accel=3",
            "fail",
            "2 m/s²",
        ),
        ("SB-HV62-RH62.1R radial=14kN", "fail", "allows only 13 kN"),
        ("SB-HV62-RH62.1R fy=5kN fz=5kN", "fail", "eccentric roller"),
        ("SB-HV62-RH62.2L fz=5kN", "ok", "in position 2"),
        ("SB-HV62-RC62 radial=20kN", "ok", "only 13 kN"),
        ("SB20UU load=100N", "ok", "no life method for bushings"),
        ("SB20UU load=100N stroke=50", "marginal", "two bushing lengths"),
        ("SCVR3-100 load=100N stroke=60", "fail", "at most 58 mm"),
        ("SCVR3-100 load=1kN", "fail", "below the minimum of 2.5"),
        ("SCVR3-50 load=100N", "ok", "static safety 8.25"),
    ],
)
def test_verdicts_and_their_reasons(ask, read, arguments, verdict, said):
    assert ask(f"life {arguments}")["verdict"] == verdict
    assert said in read(f"life {arguments}")
    assert "输入：" in read(f"life {arguments} lang=zh")


@pytest.mark.parametrize(
    ("arguments", "larger"),
    [
        ("SB-LGA25 fy=600N", "SB-LGA30"),
        ("SB-HV62-RH62.2L radial=14kN", "SB-HV72-RH72.2L"),
        ("SCVR3-100 load=100N stroke=60", "SCVR3-125X17Z"),
        ("SB-LGA25 fy=6kN", None),
    ],
)
def test_the_next_model_that_passes(ask, arguments, larger):
    assert ask(f"life {arguments}")["larger"] == larger


@pytest.mark.parametrize(
    ("arguments", "code", "said"),
    [
        ("SB-LGA25", "bad-input", "`fy=`"),
        ("SB-LGA25 load=1kN", "bad-input", "fy, fz, mx, my, mz, f"),
        ("SB-LGA25 fy=49N fw=1.2", "bad-input", "`fw` doesn't apply"),
        ("SB-LGA25 fy=49", "bad-input", "needs a unit"),
        ("SB-LGA25 fy=49N mount=wall", "bad-input", "`mount` would have no effect"),
        ("SE30 fy=49N life=100km", "bad-input", "`life` doesn't apply"),
        ("SE30 mass=5kg@0,20,0 rails=1 blocks=1", "missing-data", "no moment rating"),
        ("SB-HV62-RC62 radial=1kN axial=1kN", "bad-input", "`axial` doesn't apply"),
        ("SB-HV62-RH62.1R radial=1kN fy=1kN", "bad-input", "can't both"),
        ("SB20UU load=100N preload=K1", "bad-input", "`preload` doesn't apply"),
        ("SB20UU mass=5kg@20,0,0 blocks=1 rail-span=100", "missing-data", "no moment rating"),
        ("SCVR3-100 mass=5kg", "bad-input", "`mass` doesn't apply"),
        ("SCVR3-100 load=100N speed=2m/s", "missing-data", "`fw=`"),
        ("SK20 load=100N", "missing-data", "no life"),
    ],
)
def test_refusals(ask, arguments, code, said):
    error = ask(f"life {arguments}")["error"]
    assert error["code"] == code
    assert said in error["message"]


@pytest.mark.parametrize(
    "arguments",
    ["SB-LGA25 fy=0N", "TCA28 fy=0N", "SE30 fy=0N", "RC62 radial=0N", "SCVR3-50 load=0N"],
)
def test_no_load_is_said(ask, arguments):
    assert "unloaded" in codes(ask(f"life {arguments}"))


@pytest.mark.parametrize(
    ("table", "load"),
    [
        (Carriage, "fy=10N"),
        (HeavyRoller, "radial=1kN"),
        (Bushing, "load=5N"),
        (CrossRoller, "load=5N"),
        (CrossRollerTable, "load=5N"),
    ],
)
def test_every_model_passes_a_light_load(ask, catalog, table, load):
    for part in catalog.rows(table):
        answer = ask(f"life {part.model} {load}")
        assert (answer["part"]["model"], answer["verdict"]) == (part.model, "ok")


@pytest.mark.parametrize("language", ["en", "zh"])
@pytest.mark.parametrize(
    ("arguments", "formula"),
    [
        ("SB-LGB20 mass=5kg rails=1 blocks=1", "(0.03 + 0.97 × LF × f)^3"),
        ("TCA28 fy=100N fz=10N", "Fy + Fz / Fz_max × Fy_max"),
        ("SE30 fy=100N", "fs = C0 / P"),
        ("SCVR3-100 load=100N", "(Z / 2)^(3 / 4) × Cz"),
    ],
)
def test_the_working_and_the_letter(read, arguments, formula, language):
    assert formula in read(f"life {arguments} show=working lang={language}")
    assert arguments.split()[0] in read(f"life {arguments} show=customer lang={language}")
