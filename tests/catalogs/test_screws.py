from collections import Counter

import pytest

from catalogs.checks import screws as rules
from catalogs.tables.screws import Screw, support_units


def test_every_screw_and_support_unit_is_there(catalog):
    screws = Counter(screw.series for screw in catalog.rows(Screw, vendor="SBC"))
    assert screws == {"STK": 8, "STC": 1, "SLK": 6, "SDK": 9, "SDH": 8}
    units = Counter(unit.model[:2] for unit in support_units(catalog) if unit.vendor == "SBC")
    assert units == {"FK": 21, "BK": 18, "EK": 7, "AK": 4, "FF": 21, "BF": 18, "EF": 7, "AF": 4}


def test_a_screws_name_gives_its_diameter_and_lead(catalog):
    for screw in catalog.rows(Screw, vendor="SBC"):
        assert screw.model.endswith(f"{screw.diameter_mm:02.0f}{screw.lead_mm:02.0f}")


def test_a_units_bore_is_that_of_its_bearings_number(catalog):
    for unit in support_units(catalog):
        digits = unit.bearing.rstrip("AZ")
        code = int(digits[-2:])
        bore = (
            int(digits[-1])
            if len(digits) == 3
            else {0: 10, 1: 12, 2: 15, 3: 17}.get(code, 5 * code)
        )
        assert unit.bore_mm == bore, unit.model


@pytest.mark.parametrize(
    ("model", "figures"),
    [
        (
            "SDK2510",
            {"diameter_mm": 25, "outer_diameter_mm": 24.6, "ball_circle_mm": 25.5, "lead_mm": 10},
        ),
        ("SDK2510", {"root_diameter_mm": 21.7, "dynamic_load_n": 19000, "static_load_n": 38000}),
        ("STK4010", {"root_diameter_mm": 34, "nut_diameter_mm": 76, "nut_length_mm": 93}),
        ("SLKN1616", {"dynamic_load_n": 7100, "max_length_mm": 1500, "axial_play_mm": None}),
        ("BK12", {"dynamic_load_n": 7100, "static_load_n": 3000, "centre_height_mm": 25}),
        ("FK8", {"dynamic_load_n": 1600, "static_load_n": None}),
        ("FK40DS", {"shaft_end": "A3", "drive_length_mm": 70}),
        ("BK40DS", {"shaft_end": "A3", "drive_length_mm": 50}),
        ("EK20", {"centre_offset_mm": 47.5}),
        ("BF12", {"bore_mm": 10, "dynamic_load_n": None}),
    ],
)
def test_spec_gives_the_catalogs_figures(ask, model, figures):
    part = ask(f"spec sbc {model}")["parts"][0]
    assert {key: part[key] for key in figures} == figures


def test_screws_and_supports_name_each_other(ask):
    assert set(ask("spec SDK1605")["goes_with"]) == {
        "BK12",
        "BK12DS",
        "EK12",
        "AK12",
        "FK12",
        "FK12DS",
    }
    assert ask("spec BK12")["goes_with"] == [
        "BF12",
        "STK1605",
        "SLKN1616",
        "SDK1605",
        "SDH1610",
        "SDH1616",
    ]


def test_find_filters_screws_by_diameter_and_lead(ask):
    found = ask("find family=ball-screw dia=25 lead=10")["parts"]
    assert {part["model"] for part in found} == {"STK2510", "STC2510", "SDK2510"}


def fits(ask, model):
    return {each["model"]: each["fit"] for each in ask(f"equiv {model}")["equivalents"]}


def test_a_nut_drops_in_only_with_the_same_lead_body_and_flange(ask):
    assert fits(ask, "SDK2510") == {"STC2510": "drop-in", "STK2510": "near"}
    assert "drop-in" not in fits(ask, "SDK2505").values()
    assert ask("equiv SDK2510")["equivalents"][0]["to_check"] == ["hole_count"]


def test_a_support_must_match_its_side_holes_and_shaft_end(ask):
    assert fits(ask, "BK15")["BK15DS"] == "drop-in"
    assert "BF15" not in fits(ask, "BK15")
    assert fits(ask, "FK12")["FK12DS"] == "near"
    assert fits(ask, "EF20")["AF20"] == "drop-in"


class OneRow:
    def __init__(self, catalog, model, **changes):
        self.row = catalog.part("SBC", model).model_copy(update=changes)
        self.part = catalog.part

    def rows(self, table):
        return [self.row] if isinstance(self.row, table) else []


@pytest.mark.parametrize(
    ("model", "changes", "code"),
    [
        ("STK4010", {"root_diameter_mm": 36.7}, "ball-circle"),
        ("SDK1605", {"bolt_circle_mm": 83}, "screw-sizes"),
        ("BK12", {"centre_height_mm": 22}, "support-mate"),
        ("BK12", {"mate": "BK12DS"}, "support-mate"),
        ("FK12", {"mate": "FF13"}, "support-mate"),
    ],
)
def test_catalog_check_finds_a_wrong_figure(catalog, model, changes, code):
    def codes(**changes):
        return [
            found.code for rule in rules.RULES for found in rule(OneRow(catalog, model, **changes))
        ]

    assert (codes(), codes(**changes)) == ([], [code])
