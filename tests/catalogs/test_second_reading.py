"""Faults that the second reading of the part tables found."""

import pytest

from catalogs.replacing.fit import assess
from catalogs.replacing.lettered import letters
from catalogs.tables.screws import support_units


def fixed_units(catalog):
    return [unit for unit in support_units(catalog) if unit.side == "fixed"]


def test_a_shaft_end_whose_locknut_cannot_reach_the_spacer_is_in_doubt(catalog):
    """A is the bearings, spacers and locknut together, and N is the locknut."""
    short = {
        unit.model: unit.doubtful
        for unit in fixed_units(catalog)
        if unit.journal_length_mm
        and float(letters(unit)["A"]) - float(letters(unit)["N"])
        < unit.journal_length_mm - unit.locknut_thread_length_mm
    }
    assert short == {"AK15": ("journal_length_mm",), "EK25": ("journal_length_mm",)}


def test_a_units_total_is_the_sum_of_its_pieces_or_in_doubt(catalog):
    def surplus(unit):
        mm = {letter: float(value) for letter, value in letters(unit).items()}
        return mm["A"] - 2 * mm["B"] - mm["C"] - mm.get("D", mm["C"]) - mm["N"]

    odd = {unit.model: unit.doubtful for unit in fixed_units(catalog) if surplus(unit)}
    assert odd == {"BK35DS": ("other_dimensions",)}


@pytest.mark.parametrize(("original", "candidate"), [("EK15", "AK15"), ("AK15", "EK15")])
def test_units_with_other_spacers_do_not_drop_in(catalog, original, candidate):
    fit = assess(catalog, catalog.part("SBC", original), catalog.part("SBC", candidate))
    assert [obstacle.key for obstacle in fit.obstacles] == ["journal_length_mm"]


@pytest.mark.parametrize(
    ("command", "figures"),
    [("equiv BK10", ("R=26", "R=32.5")), ("equiv FF20", ("E=14", "E=11"))],
)
def test_a_support_that_needs_other_bolts_shows_the_dimension(read, command, figures):
    reply = read(command)
    assert all(figure in reply for figure in figures)


def test_an_odd_roller_is_not_counted(catalog):
    """SCVRT1-25 has two cages of five rollers and 0.27 kN: 2 × 2 × 69 N, not 2 × 2.5 × 69 N."""
    assert catalog.part("SBC", "SCVR1-20X5Z").static_load_n == 2 * 69


@pytest.mark.parametrize(
    ("vendor", "model", "column", "other"),
    [("SAIBO", "SB-LGB25", "hole_count", 4), ("Jiuda", "HCR65A+45/2000R", "arc_deg", 30)],
)
def test_one_differing_figure_rules_out_a_twin(catalog, vendor, model, column, other):
    part = catalog.part(vendor, model)
    assert assess(catalog, part, part.model_copy()).drops_in
    fit = assess(catalog, part, part.model_copy(update={column: other}))
    assert [obstacle.key for obstacle in fit.obstacles] == [column]
