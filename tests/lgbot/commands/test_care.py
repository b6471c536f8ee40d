"""Every expected figure is read from its vendor's catalog, or worked by hand from one."""

import pytest

from catalogs.tables.advice import MachineAdvice
from lgbot.care.machines import BROADER, machine_called, machine_in
from lgbot.care.request import TOPIC_KEYS
from lgbot.engine import TERMINAL, Engine
from lgbot.settings import Settings
from lgbot.wording import CHINESE, Words, names_in_any_language, topic_entries


@pytest.fixture(scope="module")
def care(ask):
    """The figures of the one topic that the command is about."""

    def figures(command):
        answer = ask(f"care {command}")
        return answer["topics"][answer["topic"]]

    return figures


def codes(answer):
    return [warning["code"] for warning in answer["warnings"]]


def one(rows, **where):
    (row,) = [row for row in rows if all(row[key] == value for key, value in where.items())]
    return row


@pytest.mark.parametrize(
    ("model", "supply", "code", "height", "spreads"),
    [
        ("MSA25A", "set", "P", (0, -0.04), (0.007, 0.007)),
        ("MSR65LE", "set", "UP", (0, -0.03), (0.005, 0.007)),
        ("MSC9M", "interchangeable", "H", (0.02, -0.02), (0.015, 0.02)),
        ("SBI25FL", None, "H", (0.04, -0.04), (0.015, 0.015)),
        ("SBRO35SC", None, "Q0", (0.005, -0.005), (0.003, 0.003)),
        ("saibo HGH45CA", None, "P", (0.025, -0.025), (0.007, 0.01)),
        ("jiuda HGH45CA", "set", "P", (0, -0.05), (0.007, 0.01)),
        ("jiuda HGH25CA", "interchangeable", "P", (0.02, -0.02), (0.007, 0.007)),
        ("RGH15CA", "interchangeable", "H", (0.03, -0.03), (0.01, 0.01)),
        ("SCVR3-100x14Z", None, "P", (0.01, -0.01), (0.005, None)),
    ],
)
def test_accuracy_classes(care, model, supply, code, height, spreads):
    row = one(care(f"{model} accuracy")["classes"], supply=supply, accuracy=code)
    assert (row["height_upper_mm"], row["height_lower_mm"]) == height
    assert (row["height_variation_mm"], row["width_variation_mm"]) == spreads


@pytest.mark.parametrize(
    ("command", "expected"),
    [
        ("MSA25A length=1250", {"N": 22, "H": 16, "P": 10, "SP": 5, "UP": 2.5}),
        ("MSA25A length=1251 accuracy=h", {"H": 18}),
        ("MSC12M length=700", {"N": 23, "H": 13, "P": 5}),
        ("saibo HGR20 length=1.5m", {"C": 26, "H": 18, "P": 11}),
        ("saibo MGN12 length=2100", {"C": 31, "H": 22, "P": 16}),
        ("jiuda MGN12 length=300", {"C": 17}),
        ("RGH25CA length=2000", {"H": 22, "P": 15}),
        ("HCR25A+60/500R length=200", {"C": None, "H": 14, "P": 10}),
    ],
)
def test_running_parallelism(care, command, expected):
    assert care(command)["running_parallelism_um"] == expected


def test_screw_accuracy(care):
    grades = care("STK2505 accuracy length=800")["grades"]
    assert one(grades, grade="C5")["travel_error_um"] == 35
    assert one(grades, grade="C7")["variation_300_um"] == 50


@pytest.mark.parametrize(
    ("model", "code", "force", "stiffness"),
    [
        ("MSA35LA", "F0", (0.03 * 63_600, 0.05 * 63_600), None),
        ("SBI15FL", "K2", (0.04 * 14_100, 0.06 * 14_100), None),
        ("saibo HGH20CA", "ZB", (0.10 * 17_750, 0.12 * 17_750), None),
        ("jiuda HGH30CA", "ZA", (0.05 * 38_740, 0.07 * 38_740), 618),
        ("jiuda HGH30HA", "ZA", (None, None), 820),
        ("jiuda MGN12H", "Z1", (74.4, 74.4), 175),
    ],
)
def test_preload(care, model, code, force, stiffness):
    (row,) = care(f"{model} preload preload={code}")["classes"]
    assert (row["min_force_n"], row["max_force_n"]) == pytest.approx(force)
    assert row["stiffness_n_um"] == stiffness


@pytest.mark.parametrize(
    ("model", "code", "length", "parts"),
    [
        ("MSA25A", "KK", 81.6 + 12.6, "double-end-seal bottom-seal scraper"),
        ("MSR25E", "ZZ", 97.5 + 6, "end-seal bottom-seal inner-seal scraper"),
        ("SBI25FL", "MF+ZZ", 111.4, "end-seal bottom-seal scraper lubricator"),
        ("SBI65FLL", "DD", 279.2, "double-end-seal bottom-seal"),
        ("jiuda HGH25HA", "ZH", 109.6, "end-seal bottom-seal scraper inner-seal high-dust"),
        ("jiuda EGH20SA", "KK", 55.6, "double-end-seal bottom-seal scraper"),
    ],
)
def test_seals(care, model, code, length, parts):
    (row,) = care(f"{model} seal={code}")["options"]
    assert row["block_length_mm"] == pytest.approx(length)
    assert row["consists_of"] == parts.split()


def test_lubricators_and_bellows(care):
    assert one(care("MSA25LA seals")["extras"], code="SL")["block_length_mm"] == 120.6
    assert one(care("SBI30SL bellows")["extras"], kind="bellows")["extension_ratio"] == 6
    assert one(care("SB-LGB20 seals")["extras"], kind="lubricator")["added_length_mm"] == 5


@pytest.mark.parametrize(
    ("model", "lubricant", "amounts", "nipple"),
    [
        ("MSA25LA", "grease", (5.1, 1.7, None), "G-M6"),
        ("MSB20TS", "grease", (0.7, 0.2, None), "G-M6"),
        ("MSR45E", "oil", (1.2, None, 0.4), "G-PT1/8"),
        ("SDK4010", "oil", (None, None, 4), ...),
        ("HGH35HA", "grease", (12, None, None), ...),
        ("EGH25SA", "oil", (None, None, 0.167), ...),
    ],
)
def test_lubricant_amounts(care, model, lubricant, amounts, nipple):
    figures = care(f"{model} lubrication")
    row = one(figures["amounts"], lubricant=lubricant)
    assert (row["first_fill_cm3"], row["refill_cm3"], row["feed_cm3_h"]) == amounts
    assert nipple in (..., figures["nipple"])


def test_lubricants(care):
    assert one(care("MSA25A oil")["lubricants"], lubricant="oil")["viscosity_max_cst"] == 150
    assert care("SBI45FL grease")["nipple"] == "PT1/8"
    assert care("SBRO35SC grease")["lubricants"][0]["max_months"] == 6
    assert one(care("SB-HV72-RC72 grease")["lubricants"], point="rollers")["interval_km"] == 1000


@pytest.mark.parametrize("model", ["MSA25A", "SBI25FL", "HGH25CA", "SB-HV62-RC62"])
def test_the_interval_comes_in_days(care, model):
    # 10 round trips of 0.5 m are 600 m an hour, so 100 km take 166.7 h.
    assert care(f"{model} stroke=500 cycles=10")["interval_days"] == pytest.approx(
        166.67 / 24, 1e-4
    )
    assert care(f"{model} speed=10m/min hours=8")["interval_days"] == pytest.approx(
        166.67 / 8, 1e-4
    )


@pytest.mark.parametrize(
    ("command", "expected"),
    [
        ("MSA25A", {"bolt": "M6", "steel_base_nm": 13.7, "cast_iron_base_nm": 9.2}),
        ("MSA45A base=aluminum", {"bolt": "M12", "torque_nm": 58}),
        ("MSB15U", {"bolt": "M4", "steel_base_nm": 4}),
        ("MSA25A bolt=m10x30", {"bolt": "M10", "steel_base_nm": 68}),
        ("SBI30FL", {"carbon_steel_bolt_nm": 30.4, "stainless_bolt_nm": 20.1}),
        ("SBI30FL base=steel", {"steel_base_nm": None, "torque_nm": None}),
        ("HGR20", {"bolt": "M5", "steel_base_nm": 8.83, "aluminium_base_nm": 4.41}),
        ("jiuda MGW5C", {"bolt": "M2.5", "cast_iron_base_nm": 0.784}),
        ("TCA43", {"roller_torque_nm": 12}),
        ("VR25A", {"tightening_torque_nm": 83}),
    ],
)
def test_torque(care, command, expected):
    assert expected.items() <= care(f"{command} topic=torque").items()


@pytest.mark.parametrize(
    ("model", "expected"),
    [
        ("MSR35E", (5.5, 10, 1, 1)),
        ("SBI45FL", (8, 16, 1.6, 1.6)),
        ("EGH25CA", (5, 7.5, 1, 1)),
        ("MGW15C", (3, 5, 0.4, 0.8)),
    ],
)
def test_shoulders(care, model, expected):
    figures = care(f"{model} mounting")
    keys = ("rail_shoulder_mm", "block_shoulder_mm", "rail_radius_mm", "block_radius_mm")
    assert tuple(figures[key] for key in keys) == expected


@pytest.mark.parametrize(
    ("command", "parallelism", "level", "span"),
    [
        ("MSA30A preload=F0", 30, 110, 500),
        ("MSA30A preload=FO rail-span=250", 30, 55, 250),
        ("MSC12M preload=FC rail-span=100", 9, 25, 100),
        ("SBRO45SC preload=P3 rail-span=500", 9, 60, 500),
        ("RGH35CA preload=Z0 rail-span=500", 14, 110, 500),
        ("SBI35FL preload=K2 rail-span=1000", 35, 150, None),
        ("HGH15CA preload=ZB rail-span=1000", 13, 35, None),
    ],
)
def test_mounting_errors_scale_only_from_a_stated_span(care, command, parallelism, level, span):
    (row,) = care(f"mounting {command}")["errors"]
    assert (row["parallelism_um"], row["at_span_mm"]) == (parallelism, span)
    assert row["level_um"] == pytest.approx(level)


@pytest.mark.parametrize(
    ("model", "friction", "drag"),
    [
        ("MSA35A", 0.003, 10),
        ("MSR35E", 0.002, 12),
        ("SBI30FL", 0.003, 3.9),
        ("HGH25CA", 0.004, 6.28),
    ],
)
def test_friction(care, model, friction, drag):
    figures = care(f"{model} load=5kN")
    assert (figures["friction_max"], figures["seal_drag_n"]) == (friction, drag)
    assert figures["friction_force_n"] == pytest.approx(5000 * friction + drag)


@pytest.mark.parametrize(
    ("model", "expected"),
    [
        ("MSA25A", {"max_temperature_c": 80, "peak_temperature_c": 100}),
        ("SBI25FL", {"peak_temperature_c": 80}),
        ("HGH25CA", {"max_grease_speed_m_s": 1}),
        ("SB-LGA25", {"min_temperature_c": -20, "max_speed_m_s": 10, "max_accel_m_s2": 50}),
        ("TCA35", {"max_speed_m_s": 6, "max_temperature_c": 120}),
        ("VR20A", {"max_speed_rpm": 7000}),
        ("STK2505", {"dn_limit": 50_000}),
    ],
)
def test_limits(care, model, expected):
    assert expected.items() <= care(f"{model} limits").items()


@pytest.mark.parametrize(
    ("keys", "tone"),
    [("temp=80", "ok"), ("temp=81", "fail"), ("temp=-21", "fail"), ("speed=11m/s", "fail")],
)
def test_limits_are_checked(engine, keys, tone):
    assert engine.answer(f"care SB-LGA25 limits {keys}").view.tone == tone


@pytest.mark.parametrize("part", ["MSA25A", "jiuda HGH20CA", "SBI20FL", "STK2505"])
def test_frost_is_not_passed_where_the_catalog_has_no_lowest_temperature(engine, part):
    reply = engine.answer(f"care {part} limits temp=-30")
    assert reply.view.tone == "marginal"
    assert "no lowest temperature" in reply.view.headline
    assert "within" not in reply.view.headline
    unmade = {"name": "min_temperature_c", "value": -30, "limit": None, "ok": None}
    assert unmade in reply.data()["topics"]["limits"]["checks"]


def test_a_limit_for_grease_is_not_a_top_speed(read):
    assert "gives no top speed" in read("care jiuda HGH25CA limits speed=50m/s")


def test_a_torque_says_which_bolts_it_is_for(read):
    assert "M6 rail bolts" in read("care MSA25A torque").splitlines()[0]


def test_buttons_work_for_the_rail_of_a_vendor_of_two_words(tmp_path):
    (tmp_path / "blocks.csv").write_text(
        "vendor,model,family,series,size,rail,rail_pitch_mm,source\n"
        "Acme Motion,AC25A,ball-rail,AC,25,ACR25,60,Acme\n"
    )
    engine = Engine(Settings(catalog_dir=tmp_path, cache_dir=tmp_path / "cache"))
    button = engine.answer("rail ACR25 length=1000").view.actions[0]
    assert engine.answer(button.command).error.message == "care.missing-all"


@pytest.mark.parametrize(
    ("command", "text"),
    [
        ("MSA25A installation", "marked MR"),
        ("MSA25A jointing", "stagger"),
        ("SBI25FL installation", "from the middle outwards"),
        ("SBI25FL jointing", "1-1, 1-2"),
        ("HGH25CA installation", "marked MA"),
        ("HGH25CA 拼接", "错开"),
        ("HCR25A+60/500R jointing", "10 µm"),
        ("SB-LGB20 installation", "eccentric"),
        ("TCA28 jointing", "no procedure"),
        ("STK2505 seals", "labyrinth"),
    ],
)
def test_each_vendor_has_its_own_steps(read, command, text):
    assert text in read(f"care {command}")


@pytest.mark.parametrize("topic", sorted(set(TOPIC_KEYS) - {"accuracy", "preload", "coatings"}))
def test_saibo_never_gets_jiudas_figures(ask, topic):
    error = ask(f"care saibo HGH25CA {topic}")["error"]
    assert error["code"] == "missing-data"
    assert "SAIBO" in error["message"]
    shared = ask(f"care HGH25CA {topic}")
    assert (shared["vendor"], codes(shared)[0]) == ("Jiuda", "shared-name")


@pytest.mark.parametrize(("model", "length_mm"), [("SBI55FL", 179.4), ("SBI55FLL", 218.6)])
def test_zz_adds_less_to_a_long_sbi55_than_to_a_standard_one(care, model, length_mm):
    assert one(care(f"{model} seals")["options"], code="ZZ")["block_length_mm"] == length_mm


@pytest.mark.parametrize(
    ("model", "cap"), [("MSB15S", "M3C"), ("MSB30S", "M6C"), ("MSA30A", "M8C"), ("MSG27E", "M4C")]
)
def test_pmi_names_the_cap_for_each_rail(care, model, cap):
    assert one(care(f"{model} seals")["extras"], kind="cap")["item"] == cap


@pytest.mark.parametrize(
    ("model", "code", "in_doubt"),
    [
        ("MSB15S", "/MC", True),
        ("MSB15S", "/MD", True),
        ("MSB20S", "/MC", False),
        ("MSH20LS", "/CC", True),
        ("SMH45LS", "/CC", True),
        ("MSA20A", "/CC", False),
    ],
)
def test_a_rail_cover_is_in_doubt_where_its_own_page_omits_the_rail(care, model, code, in_doubt):
    assert bool(one(care(f"{model} seals")["extras"], code=code)["doubtful"]) == in_doubt


def test_bellows_are_sized_for_a_stroke_as_in_sbcs_sample(care, read):
    # The sample SH15DA-70/280 opens by 210 mm.
    figures = care("SBI15FL bellows stroke=210")
    assert figures["bellows"] == {"code": "SH15DA", "closed_mm": 70, "open_mm": 280}
    bellows = one(care("SBI45FL seals")["extras"], kind="bellows")
    assert bellows["other_dimensions"] == "W=100 H=48"
    assert (bellows["block_screw"], bellows["rail_screw"]) == ("M4×25", "M5×10")
    assert "SH25DA-201/1005" in read("care SBI25FL seals stroke=801")


def test_a_lubricator_in_the_code_counts_in_the_blocks_length(read):
    assert "101.6 mm" in read("care MSA25A2SSFC/SL+R1000-20/20N seals").splitlines()[0]


def test_coatings(ask, care, read):
    chrome = one(care("MSA25A coating")["coatings"], code="PS-C")
    assert (chrome["thickness_min_um"], chrome["thickness_max_um"]) == (10, 15)
    assert chrome["first_rust_h"] == 1.5
    # A range with no unit keeps every digit.
    assert "HV 230–350" in read("care MSA25A coating")
    assert "too-long" in codes(ask("care MSA25A2SSFC+R2020-20/20N coating"))
    assert "too-long" not in codes(ask("care MSA25A2SSFC+R1960-20/20N coating"))
    assert ask("care jiuda HGH25CA coating")["error"]["code"] == "missing-data"


def test_jiuda_lists_all_three_axes_of_an_edm(ask):
    advice = ask("care jiuda accuracy machine=edm")["advice"]
    classes = {row["axis"]: row["classes"] for row in advice}
    assert classes == {"x": ["P", "SP"], "y": ["P", "SP"], "z": ["P"]}


def test_every_series_answers_from_its_own_vendor_in_both_languages(engine, catalog):
    parts = {
        (part.vendor, part.series): part
        for table in catalog.part_tables()
        for part in catalog.rows(table)
    }
    for part in parts.values():
        for language in ("en", "zh"):
            summary = engine.answer(f"care {part.vendor} {part.model} lang={language}", TERMINAL)
            if summary.error:
                assert summary.error.code == "missing-data"
                continue
            for action in summary.view.actions:
                view = engine.answer(action.command, TERMINAL).view
                assert view.tone != "error"
                assert bool(CHINESE.search(view.headline)) == (language == "zh")
                assert view.sources
                assert all(source.startswith(part.vendor) for source in view.sources)


def test_the_summary_has_a_button_for_each_topic_and_names_what_is_missing(engine):
    assert len(engine.answer("care MSA25A").view.actions) == len(TOPIC_KEYS)
    reply = engine.answer("care saibo HGH25CA")
    assert [action.command.split()[-1] for action in reply.view.actions] == ["accuracy", "preload"]
    assert reply.data()["topics"]["torque"] is None
    assert "bolt torque" in reply.view.body[-1].text


def test_a_rail_name_gives_what_does_not_depend_on_the_block(ask, read):
    answer = ask("care MSA25 preload")
    assert answer["part"] is None
    assert {row["max_force_n"] for row in answer["topics"]["preload"]["classes"]} == {None}
    reply = read("care MSA25R lubrication")
    assert "3.5 cm³" not in reply.splitlines()[0]
    assert "(standard blocks)  3.5 cm³" in reply
    assert "5.1 cm³" in reply


@pytest.mark.parametrize(
    ("command", "code"),
    [
        ("SBI25FL length=1000", "no-parallelism"),
        ("MSA25A length=5000", "beyond-table"),
        ("SBI25FL rail-span=300", "cannot-scale"),
        ("SBI25FL base=aluminium", "not-by-base"),
        ("SBM9 torque", "inferred-bolt"),
        ("jiuda EGH15CA torque", "catalog-conflict"),
        ("HGH25CA stroke=1000 cycles=31", "too-fast-for-grease"),
        ("HGH25CA stroke=10 cycles=1", "months-come-first"),
        ("MSA25A friction seal=KK", "other-seals"),
        ("STK2505 stroke=500 cycles=10", "unused-argument"),
        ("MSA25A mounting block-span=300", "unused-argument"),
        ("SBI25FL torque accuracy base=aluminium", "not-by-base"),
        ("SBG25FL torque", "discontinued"),
        ("MSA25A machine=lathe", "class-not-offered"),
        ("jiuda machine=cmm", "class-not-offered"),
    ],
)
def test_warnings(ask, command, code):
    assert code in codes(ask(f"care {command}"))


@pytest.mark.parametrize(
    ("command", "code", "text"),
    [
        ("", "bad-input", "Which part"),
        ("MSA26 torque", "unknown-model", "MSA26"),
        ("sbc MSA25 torque", "unknown-model", "MSA25"),
        ("MSA25A tourque", "bad-input", "isn't a topic"),
        ("MSA25A torque length=100", "bad-input", "accuracy"),
        ("MSA25A preload=ZA", "bad-input", "FC, F0, F1"),
        ("SBI35FLS seal=MF", "bad-input", "DD, ZZ, KK"),
        ("MSA25A bolt=M7", "bad-input", "M6, M8"),
        ("MSA25A stroke=500", "bad-input", "cycles"),
        ("MSA25A stroke=500 cycles=60 speed=0.1m/s", "bad-input", "1 m/s"),
        ("pmi MSA25A vendor=sbc", "bad-input", "vendor"),
        ("MSA25A torque machine=lathe", "bad-input", "torque"),
        ("machine=toaster", "missing-data", "toaster"),
        ("sbc machine=valve", "missing-data", "SBC"),
        ("STK2505 machine=lathe", "missing-data", "STK2505"),
        ("MSA25T torque", "missing-data", "MSA25T"),
    ],
)
def test_refusals(ask, command, code, text):
    error = ask(f"care {command}")["error"]
    assert error["code"] == code
    assert text in error["message"]


def advised(answer):
    return {
        (row["vendor"], row["topic"], row["axis"]): " ".join(row["classes"])
        for row in answer["advice"]
    }


@pytest.mark.parametrize(
    "command", ["machine=surface-grinder", "machine=Surface Grinder", "设备=平面磨床", "平面磨床"]
)
def test_advice_for_a_surface_grinder(ask, command):
    assert advised(ask(f"care {command}")) == {
        ("Jiuda", "accuracy", None): "SP",
        ("Jiuda", "preload", None): "ZB",
        ("PMI", "accuracy", None): "SP UP",
        ("PMI", "preload", "table-feed"): "F0",
        ("PMI", "preload", "wheel-feed"): "F1 F2",
        ("SAIBO", "preload", None): "ZB",
        ("SBC", "preload", None): "K3",
    }


def test_advice_for_one_vendor_series_or_part(ask):
    assert advised(ask("care 银泰 精度 machine=木工机")) == {("PMI", "accuracy", None): "N H P"}
    assert advised(ask("care machine=welder vendor=sbc")) == {("SBC", "preload", None): "K1"}
    assert advised(ask("care RG machine=lathe")) == {
        ("Jiuda", "accuracy", "x"): "P SP UP",
        ("Jiuda", "accuracy", "z"): "P SP",
    }
    assert one(ask("care MSA25A machine=mill")["advice"], topic="preload")["not_offered"] == ["F2"]


@pytest.mark.parametrize(
    ("text", "machine"),
    [
        ("which accuracy for surface grinders?", "surface-grinder"),
        ("数控平面磨床用什么精度", "surface-grinder"),
        ("a 5-axis CNC machining center", "machining-centre"),
        ("what pressure does the gun need", None),
    ],
)
def test_a_machine_is_found_in_a_sentence(text, machine):
    assert machine_in(text) == machine


def test_every_listed_machine_has_its_own_names_in_both_languages(catalog):
    listed = {row.machine for row in catalog.rows(MachineAdvice)}
    named = {key[6:] for key in topic_entries("en", "machines") if key.startswith("names.")}
    assert listed == named >= {*BROADER, *BROADER.values()}
    for machine in listed:
        assert Words("zh").has(f"machines.names.{machine}")
        for name in names_in_any_language(f"machines.names.{machine}"):
            assert machine_called(name) == machine


def test_the_letter_has_the_figures(read):
    letter = read("care MSA25A mounting rail-span=800 show=customer")
    assert "FC 208, F0 136, F1 112" in letter


def test_an_order_code_narrows_each_topic_to_what_was_ordered(ask):
    topics = ask("care MSB15E2ZZFC+U500-10/10H")["topics"]
    assert topics["accuracy"]["running_parallelism_um"] == {"H": 9}
    assert topics["torque"]["bolt"] == "M4"
    assert [row["code"] for row in topics["seals"]["options"]] == ["ZZ"]
    assert [row["preload"] for row in topics["mounting"]["errors"]] == ["FC"]


def test_another_brands_part_gets_none_of_our_figures(tmp_path):
    (tmp_path / "reference_blocks.csv").write_text(
        "vendor,model,family,series,size,source\nAcme,AC25,ball-rail,HG,25,Acme\n"
    )
    engine = Engine(Settings(catalog_dir=tmp_path, cache_dir=tmp_path / "cache"))
    assert engine.answer("care AC25 torque").error.message == "care.other-brand"
