"""Carriages, heavy rollers, bushings and cross rollers: their data, equivalents and checks."""

import pytest

from catalogs.checks import check
from catalogs.replacing.equivalents import equivalents
from catalogs.replacing.fit import assess
from catalogs.tables.bushings import Bushing, ShaftSupport
from catalogs.tables.carriages import Carriage, HeavyRoller
from catalogs.tables.cross_rollers import CrossRoller, CrossRollerTable

COUNTS = {
    Carriage: 30,
    HeavyRoller: 24,
    Bushing: 142,
    ShaftSupport: 18,
    CrossRoller: 62,
    CrossRollerTable: 76,
}


@pytest.fixture
def part(catalog):
    def only(name):
        (found,) = catalog.named(name)
        return found

    return only


@pytest.mark.parametrize(("table", "count"), COUNTS.items())
def test_every_model_is_there_and_each_name_is_its_own(catalog, table, count):
    parts = catalog.rows(table)
    assert len(parts) == count
    for each in parts:
        assert all(catalog.named(name) == (each,) for name in (each.model, *each.aliases))


@pytest.mark.parametrize(
    ("name", "figures"),
    [
        ("LGA25", {"height_mm": 32.5, "max_fy_n": 520, "max_fz_n": 1200, "max_mx_nm": 7.6}),
        ("TCA28L4B", {"length_mm": 140, "max_mzs_nm": 109, "max_mz_nm": 54.4}),
        ("SE45", {"max_fy_n": 1740, "max_fz_n": 935, "dynamic_load_n": None}),
        ("RH72.2L", {"dynamic_load_n": 17000, "eccentric_load_n": 5000, "static_load_n": None}),
        ("SB 20 UU", {"outer_diameter_mm": 32, "length_mm": 42, "dynamic_load_n": 860}),
        ("SBH16L-A", {"pilot_length_mm": 6, "hole_span_along_mm": 31, "flange_width_mm": 34}),
        ("SCVRT2-80", {"mass_kg": 0.184, "dynamic_load_n": 980, "roll_moment_nm": 5.52}),
        ("SCVRU9-510", {"hole_span_across_mm": None, "static_load_n": 78500}),
        ("SCVR6-150", {"roller_static_load_n": 1760, "static_load_n": 8800}),
    ],
)
def test_figures_are_the_catalogs(part, name, figures):
    assert {column: getattr(part(name), column) for column in figures} == figures


@pytest.mark.parametrize(
    ("name", "column", "value"),
    [
        ("SC13UU", "dynamic_load_n", 510),
        ("SK10", "mounting_bolt", "M5"),
        ("SCVR4-440", "length_mm", 440),
        ("SCVR9-400", "stroke_mm", 238),
        ("SCVRU3-55", "base_span_along_mm", 35),
        ("SCVRT3-80", "base_pitch_mm", 25),
    ],
)
def test_a_repair_carries_its_reason(part, name, column, value):
    assert getattr(part(name), column) == value
    for language in ("en", "zh"):
        assert any(column in note.columns for note in part(name).notes(language))


def test_only_sliders_that_share_a_body_drop_in_for_each_other(catalog):
    pairs = {
        (original.model[:6], found.part.model[:6])
        for table in COUNTS
        for original in catalog.rows(table)
        for found in equivalents(catalog, original)
        if found.fit.drops_in
    }
    assert pairs == {("TCA28L", "TCA28L"), ("TCA43L", "TCA43L")}


@pytest.mark.parametrize(
    ("original", "candidate", "obstacles"),
    [
        ("SBF20UU", "SBK20UU", {"style"}),
        ("SBF20UU", "SBF20UU-A", {"pilot_length_mm"}),
        ("SB20UU", "SB20LUU", {"length_mm"}),
        ("SCVRT2-65", "SCVRT2-65A", {"base_holes", "base_span_along_mm"}),
        ("SE45", "SSE45", {"rail"}),
    ],
)
def test_what_keeps_a_near_part_from_dropping_in(catalog, part, original, candidate, obstacles):
    assert {d.key for d in assess(catalog, part(original), part(candidate)).obstacles} == obstacles


@pytest.mark.parametrize(
    ("name", "changes", "drops_in"),
    [
        ("SB20UU", {}, True),
        ("SC20UU", {}, True),
        ("SBK20UU", {"bolt_circle_mm": 44}, False),
        ("SBH20UU", {"hole_span_along_mm": None}, False),
        ("SK20", {"centre_height_mm": 30}, False),
        ("SCVRT2-65", {}, True),
        ("SCVRT2-65", {"base_thread": "M4"}, False),
        ("SCVRU9-510", {}, False),
        ("SB-LGA25", {}, True),
        ("SE30", {}, False),
        ("RC62", {}, False),
    ],
)
def test_another_makers_copy(catalog, part, name, changes, drops_in):
    copy = part(name).model_copy(update={"vendor": "Other", **changes})
    assert assess(catalog, part(name), copy).drops_in is drops_in


@pytest.mark.parametrize(
    ("original", "candidate"),
    [("SB20UU", "SBF20UU"), ("SCVR3-75", "SCVRT3-80"), ("TCA43", "SE45"), ("SK20", "SHF20")],
)
def test_other_working_principles_are_not_compared(catalog, part, original, candidate):
    assert not assess(catalog, part(original), part(candidate)).same_principle


@pytest.mark.parametrize(
    ("name", "companions"),
    [("TCA28L3A", {"TV28", "TV28C"}), ("SCE45", {"STE45"}), ("SB20", {"SK20", "SHF20"})],
)
def test_what_goes_with_a_part(catalog, part, name, companions):
    assert {other.model for other in part(name).goes_with(catalog)} == companions


FAULTS = {
    "SB20UU": {"outer_diameter_mm": 3.2},
    "SB25UU": {"bore_mm": 20},
    "SC13UU": {"dynamic_load_n": 51},
    "SK10": {"mounting_bolt": "M4"},
    "SCVR4-440X43Z": {"rail_end_mm": 10},
    "SCVR9-400X20Z": {"stroke_mm": 138},
    "SCVR1-20X5Z": {"dynamic_load_n": 98},
    "SB-LGA25": {"max_mx_nm": 0.0076},
    "TCA28": {},
}


def test_catalog_check_finds_misprints_in_a_sites_files(part, tmp_path):
    for name, changes in FAULTS.items():
        row = part(name).model_dump(exclude={"aliases", "doubtful", "note", "note_zh"})
        row |= {"vendor": "Other", "source": "Other", **changes}
        cells = ("" if value is None else str(value) for value in row.values())
        file = tmp_path / f"{part(name).TABLE}.csv"
        header = "" if file.exists() else ",".join(row) + "\n"
        with file.open("a", encoding="utf-8") as out:
            out.write(header + ",".join(cells) + "\n")
    found = {
        (problem.values["model"], problem.code)
        for problem in check(tmp_path).problems
        if problem.values.get("model") in FAULTS
    }
    assert found == {
        ("SB20UU", "out-of-order"),
        ("SB25UU", "bushing-bore"),
        ("SC13UU", "bushing-ratings"),
        ("SK10", "support-bolt"),
        ("SCVR4-440X43Z", "cross-roller-length"),
        ("SCVR9-400X20Z", "cross-roller-stroke"),
        ("SCVR1-20X5Z", "cage-rating"),
        ("SB-LGA25", "carriage-lever"),
        ("TCA28", "carriage-rail"),
    }
