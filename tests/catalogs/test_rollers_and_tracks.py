"""Jiuda's rollers, tracks and curved rails, against figures read from its catalog."""

from collections import Counter

import pytest

from catalogs.checks import rollers as roller_rules
from catalogs.checks import tracks as track_rules
from catalogs.companions import companions
from catalogs.replacing.equivalents import equivalents
from catalogs.replacing.fit import assess
from catalogs.tables.curved import Arc, CurvedBlock, StraightCurvedBlock
from catalogs.tables.rollers import LimitedRoller, Roller, RollerBlock
from catalogs.tables.tracks import Pairing, Track

TABLES = (Roller, RollerBlock, LimitedRoller, Track, CurvedBlock, StraightCurvedBlock)


@pytest.fixture(scope="module")
def parts(catalog):
    return {part.model: part for table in TABLES for part in catalog.rows(table, vendor="Jiuda")}


def test_model_counts_by_family(parts):
    counts = {"curved-rail": 30, "v-guide": 112, "heavy-roller": 58, "accessory": 36}
    assert Counter(part.family for part in parts.values()) == counts


RATED = "dynamic_load_n rating_basis_km load_for_100000_km_n static_load_n max_speed_rpm"
FORMULA = "formula_dynamic_load_n formula_static_load_n size_factor"
LIMITS = "dynamic_load_n rating_basis_km radial_limit_n axial_limit_n static_load_n"
CURVED = "height_mm width_mm hole_span_along_mm body_length_mm dynamic_load_n static_load_n"


@pytest.mark.parametrize(
    ("model", "columns", "printed"),
    [
        ("VR15A", RATED, (6500, 1000, 1400, 6100, 9000)),
        ("VR15A", FORMULA, (13400, 6800, 1.555)),
        ("FR35B", RATED, (28400, 1000, 6150, 32000, 3600)),
        ("FR35B", FORMULA, (43000, 32000, 3.142)),
        ("KGB52.2L", RATED, (14000, 1000, 3500, 28000, 3800)),
        ("KGB72.3R", "rollers hanging_limit_n", (("GER72", "GBR72", "GER72"), 17000)),
        ("GER90", FORMULA, (63000, 82000, 2.827)),
        ("RKUR95", LIMITS, (134000, 100, 29000, 12700, None)),
        ("BL4115", LIMITS, (550000, 100, 157200, 78600, None)),
        ("GU50M1500SB", "length_mm mass_kg material", (1500, 9.99, "42CrMo")),
        ("SVGH251006", "length_mm module_mm tooth_grade", (1230, 2.3873, "DIN6e25")),
        ("KGS40129", "length_mm tooth_pitch_mm", (1200, 10)),
        # Cells that a size shares stand on its middle row, and hold for the rows above it too.
        ("HCR15A+60/150R", CURVED, (24, 47, 24, 39.4, 5330, 8640)),
        ("HCR15A+60/168R", CURVED, (24, 47, 30, 42.2, 5330, 8640)),
        ("HCR25A+60/400R", CURVED, (36, 70, 45, 58, 15900, 27500)),
        ("HCR25A+60/595R", "radius_mm outer_radius_mm inner_radius_mm", (595, 606.5, 583.5)),
        ("HCR65A+30/3000R", "arc_deg chord_mm roll_moment_nm", (30, 1553, 5820)),
        ("HMG15A", "dynamic_load_n static_load_n upper_static_load_n", (2560, 440, 4230)),
        ("HMG65A", "radii_mm height_mm", ((1000, 1500, 2000, 2500, 3000), None)),
    ],
)
def test_figures(parts, model, columns, printed):
    assert tuple(getattr(parts[model], column) for column in columns.split()) == printed


@pytest.mark.parametrize(
    ("misprint", "model"),
    [("GU28M2002SB", "GU28M2000SB"), ("KGK702019", "KGK722019"), ("KGC92201", "KGC90201")],
)
def test_a_misprinted_name_finds_its_part(catalog, misprint, model):
    assert [part.model for part in catalog.named(misprint)] == [model]


def test_pairs_are_read_both_ways(catalog, parts):
    def paired(model):
        found = companions(catalog, parts[model])
        return {each.part.model: each.pairing.assembly_dimensions for each in found}

    assert paired("GU80M1000SB") == {"BL2115": "155", "BL4115": "155"}
    assert paired("KGT90202")["KGK902029"] == "G=120 F=80 L=165.84"
    assert paired("KGT90202")["KGB90.1R"] == "G=227 E=120 F=80 C=40 D=108"
    assert "KEP20" in paired("VR20B") and "KEP20" not in paired("VR20A")
    assert not any(model.startswith("SV") for model in paired("FR20A"))


def test_only_a_finer_rack_of_the_same_section_and_length_drops_in(catalog, parts):
    found = {
        (part.model, equivalent.part.model)
        for part in parts.values()
        for equivalent in equivalents(catalog, part)
        if equivalent.fit.drops_in
    }
    assert ("SVFH150609", "SVGH150606") in found
    # SVFH25's A1 differs from SVGH25's, and is in doubt.
    assert ("SVFH250609", "SVGH250606") not in found
    for old, new in found:
        assert (parts[old].series, parts[new].series) in (("SVFH", "SVGH"), ("STFH", "STGH"))
        assert parts[old].length_mm == parts[new].length_mm


@pytest.mark.parametrize(
    ("old", "new", "obstacles"),
    [
        ("VR20B", "VR20A", ["eccentric"]),
        ("KGB40.1R", "KGB40.1L", ["hand", "other_dimensions"]),
        ("KGB40.1R", "KGB40.2R", ["rollers", "other_dimensions"]),
        ("KGT52201", "KGT52202", ["rail_pitch_mm", "other_dimensions"]),
        ("HCR65A+45/2000R", "HCR65A+45/2500R", ["radius_mm", "hole_pitch_deg", "hole_end_deg"]),
    ],
)
def test_what_stands_in_the_way(catalog, parts, old, new, obstacles):
    assert [d.key for d in assess(catalog, parts[old], parts[new]).obstacles] == obstacles


def test_only_the_letters_that_differ_are_named(catalog, parts):
    (difference,) = assess(catalog, parts["BL252"], parts["BL452"]).obstacles
    assert (difference.original, difference.value) == ("C=56 e=40", "C=112 e=48")


@pytest.mark.parametrize(
    ("old", "new"),
    [("VR20A", "FR20A"), ("SV2006", "ST2006"), ("HCR25A+60/500R", "HGW25CA"), ("RKU75", "BL275")],
)
def test_other_principles_never_drop_in(catalog, old, new):
    fit = assess(catalog, catalog.part("Jiuda", old), catalog.part("Jiuda", new))
    assert not fit.same_principle and not fit.drops_in


class Spoiled:
    """The catalog with one row changed, and no other row of its table."""

    def __init__(self, catalog, row, changes):
        self.catalog, self.row = catalog, row.model_copy(update=changes)
        self.first, self.part = catalog.first, catalog.part

    def rows(self, table, **where):
        return (self.row,) if table is type(self.row) else self.catalog.rows(table, **where)


@pytest.mark.parametrize(
    ("table", "model", "changes", "code"),
    [
        (CurvedBlock, "HCR25A+60/595R", {"outer_radius_mm": 595.0}, "arc-geometry"),
        (Arc, "HMG25A", {"chord_mm": 410.0}, "arc-geometry"),
        (Arc, "HMG25A", {"hole_pitch_deg": 7.0}, "arc-holes"),
        (StraightCurvedBlock, "HMG25A", {"radii_mm": (400.0,)}, "arc-radii"),
        (Track, "KGS40209", {"module_mm": 3.0}, "tooth-pitch"),
        (Track, "KGC40201", {"teeth": 21}, "pitch-diameter"),
        (Track, "SV1506", {"length_mm": 600.0}, "track-holes"),
        (Pairing, "KGS40209", {"goes_with": "KGC40999"}, "unknown-companion"),
        (Pairing, "KGS40209", {"goes_with": "KGC90201"}, "teeth-differ"),
        (Roller, "VR15A", {"dynamic_load_n": 13400.0}, "roller-life"),
        (RollerBlock, "KGB40.1R", {"rating_basis_km": 100.0}, "roller-life"),
        (Roller, "VR15A", {"roller_method": "other"}, "roller-method"),
        (LimitedRoller, "RKU55", {"axial_limit_n": 39000.0}, "roller-limits"),
    ],
)
def test_the_check_finds_a_spoiled_figure(catalog, table, model, changes, code):
    def codes(changes):
        spoiled = Spoiled(catalog, catalog.first(table, model=model), changes)
        found = (f for rule in track_rules.RULES + roller_rules.RULES for f in rule(spoiled))
        return {finding.code for finding in found if finding.row is spoiled.row}

    assert codes({}) == set()
    assert codes(changes) == {code}
