"""SBC's and Jiuda's profile-rail data, against figures read from their catalogs."""

import csv
from collections import Counter, defaultdict
from importlib.resources import files

import pytest

from catalogs.tables.blocks import Block, RailVariant, Successor


def read(table):
    rows = []
    for vendor in ("sbc", "jiuda"):
        path = files("catalogs") / "data" / vendor / f"{table.TABLE}.csv"
        if path.is_file():
            lines = csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines())
            rows += [table(**{key: cell for key, cell in line.items() if cell}) for line in lines]
    return rows


ROWS = read(Block)
BLOCKS = {block.model: block for block in ROWS}


def figures(model, *columns):
    return tuple(getattr(BLOCKS[model], column) for column in columns)


def noted_columns(model):
    return {column for note in BLOCKS[model].notes() for column in note.columns}


def test_model_counts():
    named_only = Counter(SBS=2, EG=20)
    tabled = Counter(SBI=69, SBG=30, SBS=13, SBM=8, SBMW=6, SBRO=20)
    tabled += Counter(HG=79, MGN=24, MGW=19, RG=30, HRG=12)
    assert Counter(block.series for block in ROWS if block.width_mm) == tabled
    assert Counter(block.series for block in ROWS if not block.width_mm) == named_only
    assert len(BLOCKS) == len(ROWS)


@pytest.mark.parametrize(
    ("model", "outline", "holes", "rail"),
    [
        ("SBG25FL", (36, 70, 86.9), (57, 45), (23, 21.8, 60)),
        ("SBI25FL", (36, 70, 92), (57, 45), (23, 20, 60)),
        ("SBI20CLS", (28, 42, 65.5), (32, 32), (20, 16.5, 60)),
        ("SBI20FV", (28, 63, 49.1), (53, 0), (20, 16.5, 60)),
        ("SBMWL15", (16, 60, 73.4), (45, 35), (42, 9.5, 40)),
        ("SBRO35LL", (48, 100, 142.3), (82, 62), (34, 32, 40)),
        ("HGH30HA", (45, 60, 120.4), (40, 60), (28, 26, 80)),
        ("HGW25HC", (36, 70, 104.6), (57, 45), (23, 22, 60)),
        ("RGH45CA", (70, 86, 153.2), (60, 60), (45, 38, 52.5)),
        ("MGN12H", (13, 27, 45.4), (20, 20), (12, 8, 25)),
        ("MGW9H", (12, 30, 50.7), (23, 24), (18, 7, 30)),
        ("HRG10LB", (13, 20, 41.7), (13, 12), (10, 8, 25)),
    ],
)
def test_dimensions(model, outline, holes, rail):
    assert figures(model, "height_mm", "width_mm", "length_mm") == outline
    assert figures(model, "hole_span_across_mm", "hole_span_along_mm") == holes
    assert figures(model, "rail_width_mm", "rail_height_mm", "rail_pitch_mm") == rail


@pytest.mark.parametrize(
    ("model", "loads", "moments"),
    [
        ("SBG25FL", (20900, 39200, 50), (350, 310, 300)),
        ("SBI65SLL", (232500, 354100, 50), (11150, 9860, 9860)),
        ("SBM12", (2460, 3620, 50), (14.7, 8.04, 8.72)),
        ("SBRO25SC", (28700, 57600, 100), (860, 570, None)),
        ("HGH30CA", (38740, 52190, 50), (660, 530, 530)),
        ("RGW35CC", (57900, 105200, 100), (2170, 1440, 1440)),
        ("MGN20H", (8510, 12900, 50), (131.37, 101.96, 85.29)),
        ("HRG12SA", (3720, 8710, 100), (69.87, 27.15, 27.15)),
    ],
)
def test_ratings(model, loads, moments):
    assert figures(model, "dynamic_load_n", "static_load_n", "rating_basis_km") == loads
    assert figures(model, "roll_moment_nm", "pitch_moment_nm", "yaw_moment_nm") == moments


@pytest.mark.parametrize(
    ("model", "bolts"),
    [
        ("SBI25FL", ("both", "M8", "M6", None)),
        ("SBI25SL", ("above", "M6", None, None)),
        ("SBG25FL", (None, None, None, None)),
        ("HGW25CA", ("above", "M8", None, None)),
        ("HGW25CB", ("below", None, None, 7)),
        ("HGW15CC", ("both", "M5", None, None)),
        ("HGW25CC", ("both", None, None, None)),
    ],
)
def test_bolting(model, bolts):
    assert figures(model, "bolting", "block_thread", "through_bolt", "through_hole_mm") == bolts


@pytest.mark.parametrize(
    ("model", "column", "value", "doubtful"),
    [
        ("SBI20CLL", "hole_span_across_mm", 32, False),
        ("SBS20SLL", "hole_span_across_mm", 35, True),
        ("SBI35HLS", "dynamic_load_n", 49500, True),
        ("SBMWL15", "pitch_moment_nm", None, False),
        ("SBRO25LC", "rail_width_mm", 23, False),
        ("SBRO25LC", "clearance_mm", 6.5, False),
        ("SBRO55LL", "rail_mass_kg_m", 15.2, False),
        ("SBRO65SL", "dynamic_load_n", 276000, False),
        ("HGH65CA", "hole_span_along_mm", 70, False),
        ("HGH85CA", "width_mm", 163, True),
        ("HGW25CC", "dynamic_load_n", 26480, False),
        ("MGN9C", "height_mm", None, False),
        ("MGN7S", "block_mass_kg", None, False),
        ("MGW5C", "rail_end_mm", 5, False),
        ("MGW7H", "rail_height_mm", 5.2, False),
        ("MGW15C", "block_thread", "M4", False),
        ("MGW15C", "rail_pitch_mm", 40, False),
        ("HRG10LB", "dynamic_load_n", 3920, True),
        ("EGH20CA", "length_mm", 69.1, False),
    ],
)
def test_repaired_lost_and_doubtful_figures_are_noted(model, column, value, doubtful):
    assert figures(model, column) == (value,)
    assert column in noted_columns(model)
    assert (column in BLOCKS[model].doubtful) == doubtful


def test_lost_ratings_are_not_borrowed():
    long_blocks = {b.model for b in ROWS if b.series in ("HG", "RG") and b.length_class == "long"}
    named_only = {b.model for b in ROWS if b.series == "EG"} | {"SBS15SLL", "SBS20SLS"}
    assert {b.model for b in ROWS if b.dynamic_load_n is None} == long_blocks | named_only
    assert all(BLOCKS[model].note for model in long_blocks | named_only)


def test_width_is_the_rail_and_two_offsets_unless_doubtful():
    measured = [b for b in ROWS if b.side_offset_mm]
    odd = [b for b in measured if abs(b.rail_width_mm + 2 * b.side_offset_mm - b.width_mm) > 0.01]
    assert odd == [b for b in measured if "width_mm" in b.doubtful]


def test_statuses():
    planned = {(b.series, b.size) for b in ROWS if b.status == "planned"}
    assert planned == {("MGW", 14), ("RG", 15), ("RG", 20), ("RG", 25)}
    assert all((b.status == "discontinued") == (b.series in ("SBG", "SBS")) for b in ROWS)


def test_successors():
    successors = defaultdict(set)
    for row in read(Successor):
        successors[row.model].add(row.successor)
    assert successors.pop("SBS-SV") == {"SBI-SV"}
    assert successors.pop("SBS-FV") == {"SBI-FV"}
    assert set(successors) == {b.model for b in ROWS if b.status == "discontinued"}
    assert all(BLOCKS[new].series == "SBI" for news in successors.values() for new in news)
    assert successors["SBG25FL"] == {"SBI25FL"}
    assert successors["SBS20SL"] == {"SBI20CL", "SBI20CLS"}
    assert successors["SBS15SLL"] == {"SBI15HLL"}


def test_tapped_rails():
    variants = {row.variant: row for row in read(RailVariant)}
    assert len(variants) == 6 + 8
    assert {row.rail for row in variants.values()} <= {block.rail for block in ROWS}
    assert (variants["SBI25-B"].rail_bolt, variants["SBI25-B"].thread_depth_mm) == ("M6", 9)
    assert (variants["RGR65T"].rail_bolt, variants["RGR65T"].thread_depth_mm) == ("M20", 30)
