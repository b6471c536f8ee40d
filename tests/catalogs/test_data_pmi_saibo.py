"""PMI's and SAIBO's profile-rail files, against figures read from their catalogs."""

import csv
from collections import Counter
from pathlib import Path

import pytest

import catalogs
from catalogs.tables.blocks import Block, RailVariant

DATA = Path(catalogs.__file__).parent / "data"


def read(vendor, table):
    with (DATA / vendor / f"{table.TABLE}.csv").open(encoding="utf-8-sig", newline="") as file:
        return [table(**{k: v for k, v in row.items() if v}) for row in csv.DictReader(file)]


ROWS = read("pmi", Block) + read("saibo", Block)
BLOCKS = {block.model: block for block in ROWS}
VARIANTS = {rail.variant: rail for rail in read("pmi", RailVariant)}


def noted_columns(row, language):
    return [column for note in row.notes(language) for column in note.columns]


def figures(row, columns):
    return tuple(getattr(row, column) for column in columns.split())


def test_model_counts_by_series():
    pmi = {"MSA": 41, "MSB": 22, "MSG": 6, "MSC": 8, "MSD": 8, "MSH": 2}
    pmi |= {"MSR": 24, "SMR": 22, "SME": 44, "SMH": 1}
    saibo = {"HG": 41, "EG": 16, "MGN": 9, "MGW": 8}
    assert Counter(block.series for block in ROWS) == pmi | saibo
    assert len(BLOCKS) == len(ROWS)


@pytest.mark.parametrize(
    ("model", "printed"),
    [
        ("MSA25A", (36, 70, 81.6, 57, 45, "M8", "above")),
        ("MSA65LS", (90, 126, 253, 76, 120, "M16", "above")),
        ("MSB15TE", (24, 52, 40.2, 41, 0, "M5", "both")),
        ("MSB35LE", (48, 100, 137.5, 82, 62, "M10", "both")),
        ("MSG27S", (27, 62, 72.2, 46, 32, "M6", "above")),
        ("MSD9M", (12, 30, 38.7, 21, 12, "M3", "above")),
        ("MSD9LM", (12, 30, 50.7, 23, 24, "M3", "above")),
        ("SMR45LE", (60, 120, 189.4, 100, 80, "M12", "both")),
        ("SME25LSV", (36, 48, 109, 35, 50, "M6", "above")),
        ("HGW25HC", (36, 70, 104.6, 57, 45, "M8", "both")),
        ("HGL55HA", (70, 100, 204.8, 75, 95, "M12", "above")),
        ("EGH25SA", (33, 48, 59.7, 35, 0, "M6", "above")),
        ("MGN5C", (6, 12, 16, 8, 0, "M2", "above")),
    ],
)
def test_mounting_dimensions(model, printed):
    columns = "height_mm width_mm length_mm hole_span_across_mm hole_span_along_mm"
    assert figures(BLOCKS[model], f"{columns} block_thread bolting") == printed


@pytest.mark.parametrize(
    ("model", "printed"),
    [
        ("MSA35LA", (63600, 100600, 50, 1670, 1600, 8670, 2.11)),
        ("MSB35LS", (63600, 100600, 50, 1670, 1600, 8670, 1.49)),
        ("MSC7LM", (1360, 2240, 50, 8.3, 7.4, 37.92, 0.013)),
        ("MSR25E", (29600, 63800, 100, 730, 650, 3820, 0.75)),
        ("SME20LEB", (25300, 43600, 50, 440, 490, 2240, 0.55)),
        ("HGH30CA", (38740, 52190, 50, 660, 530, None, 0.88)),
        ("EGH20SA", (7230, 12740, 50, 130, 60, None, 0.15)),
        ("MGN12C", (2840, 3920, 50, 25.48, 13.72, None, 0.034)),
    ],
)
def test_ratings_are_in_newtons_metres_and_kilograms(model, printed):
    loads = "dynamic_load_n static_load_n rating_basis_km"
    moments = "roll_moment_nm pitch_moment_nm double_pitch_moment_nm"
    assert figures(BLOCKS[model], f"{loads} {moments} block_mass_kg") == printed


@pytest.mark.parametrize(
    ("model", "printed"),
    [
        ("MSB15S", ("MSB15R", 15, 12.5, 60, 0, "M3", 3.5)),
        ("MSB30E", ("MSB30R", 28, 23, 80, 0, "M6", 7)),
        ("MSR45LS", ("MSR45R", 45, 37, 52.5, 0, "M12", 14)),
        ("MSC9M", ("MSC9R", 9, 5.5, 20, 0, None, 3.5)),
        ("EGH30SA", ("EGR30", 28, 23, 80, 0, "M8", 9)),
        ("MGW15H", ("MGWR15", 42, 9.5, 40, 23, "M4", 4.5)),
    ],
)
def test_rails(model, printed):
    columns = "rail rail_width_mm rail_height_mm rail_pitch_mm rail_hole_span_mm"
    assert figures(BLOCKS[model], f"{columns} rail_bolt rail_hole_mm") == printed


@pytest.mark.parametrize(
    ("model", "column", "value"),
    [
        ("MSA25LE", "length_mm", 100.6),
        ("MSA65LE", "length_mm", 253),
        ("MSR35LS", "length_mm", 153.5),
        ("MSR35LS", "hole_span_along_mm", 72),
        ("MSR30LE", "roll_moment_nm", 1720),
        ("MSR55LE", "roll_moment_nm", 10260),
        ("SMR65LE", "pitch_moment_nm", 21430),
        ("SME15LSA", "hole_span_along_mm", 26),
        ("MSH20LS", "width_mm", 78),
        ("MSH20LS", "hole_span_across_mm", None),
        ("MSG21E", "rail_hole_span_mm", None),
        ("HGH25CA", "roll_moment_nm", 420),
        ("EGH20SA", "height_mm", 28),
        ("EGH25CA", "rail_bolt", "M6"),
        ("MGW9C", "hole_span_across_mm", 21),
        ("MGW9H", "hole_span_across_mm", None),
        ("MGW12H", "dynamic_load_n", None),
        ("MGW15H", "roll_moment_nm", None),
    ],
)
def test_a_repaired_or_lost_figure_has_its_note(model, column, value):
    assert getattr(BLOCKS[model], column) == value
    assert column in noted_columns(BLOCKS[model], "en")


def test_both_languages_explain_every_doubt():
    for row in [*ROWS, *VARIANTS.values()]:
        assert bool(row.note) == bool(row.note_zh), row
        assert noted_columns(row, "en") == noted_columns(row, "zh"), row
        assert set(row.doubtful) <= set(noted_columns(row, "en")), row


def test_a_block_is_centred_on_its_rail_and_holds_its_holes():
    for block in (block for block in ROWS if block.style != "cross"):
        assert block.width_mm == block.rail_width_mm + 2 * block.side_offset_mm, block.model
        assert block.hole_span_along_mm < block.body_length_mm < block.length_mm, block.model
        assert (block.hole_span_across_mm or 0) < block.width_mm, block.model


def test_ratings_rise_with_size_and_length():
    lengths = ["short", "standard", "long"]
    rated = [block for block in ROWS if block.dynamic_load_n]
    for small in rated:
        for large in (block for block in rated if block.series == small.series):
            size = large.size - small.size
            length = lengths.index(large.length_class) - lengths.index(small.length_class)
            if min(size, length) >= 0 and max(size, length) > 0:
                assert large.dynamic_load_n > small.dynamic_load_n, (small.model, large.model)
                assert large.static_load_n > small.static_load_n, (small.model, large.model)


def test_rail_variants():
    columns = "rail bolting rail_bolt thread_depth_mm rail_hole_mm"
    assert figures(VARIANTS["MSB15U"], columns) == ("MSB15R", "above", "M4", None, 4.5)
    assert figures(VARIANTS["MSA65T"], columns) == ("MSA65R", "below", "M20", 30, None)
    assert figures(VARIANTS["MSR20T"], columns) == ("MSR20R", "below", "M6", 11, None)
    assert "rail_bolt" in VARIANTS["MSB30U"].doubtful


def test_pmi_taps_every_rail_but_the_wide_and_miniature_ones():
    series = {"MSA", "MSB", "MSH", "MSR", "SMR", "SME", "SMH"}
    tapped = {rail.rail for rail in VARIANTS.values() if rail.bolting == "below"}
    assert tapped == {block.rail for block in ROWS if block.series in series}
