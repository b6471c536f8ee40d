"""The index and the lazy shortlist, against a plain search through every row."""

from collections import Counter

import pytest

from catalogs.index import Index
from catalogs.replacing import equivalents
from catalogs.replacing.equivalents import measured_shortlist, shortlist
from catalogs.replacing.fit import assess
from catalogs.replacing.nearest import departure
from catalogs.replacing.ranking import rank
from catalogs.tables.blocks import Block


def test_sets_of_rows_hold_what_a_filter_finds(catalog):
    index, blocks = Index(catalog, Block), catalog.rows(Block)
    chosen = index.equal("vendor", "PMI", "SBC") & index.near("height_mm", 38, 2)
    wanted = {b for b in blocks if b.vendor in ("PMI", "SBC") and 36 <= (b.height_mm or 0) <= 40}
    assert set(index.rows(chosen)) == wanted
    assert {block.height_mm for block in wanted} >= {36, 40}
    assert set(index.rows(index.equal("height_mm", None))) == {b for b in blocks if not b.height_mm}
    assert index.equal("vendor", "nobody") == index.near("height_mm", 9000, 1) == 0
    with pytest.raises(KeyError, match="no column"):
        index.equal('x" from blocks --', 1)


def plain_search(catalog, original):
    """Every neighbour is assessed and ranked. Each vendor keeps three of those that differ."""
    official = [p for p in equivalents.successors(catalog, original) if p.status == "current"]
    fits = [
        assess(catalog, original, part)
        for part in catalog.rows(original.offered_table(), status="current")
        if part not in (original, *official)
        and any(vars(part)[c] == vars(original)[c] is not None for c in original.NEIGHBOURS)
        and departure(original, part)
    ]
    found, taken = [], Counter()
    for fit in sorted((fit for fit in fits if fit.same_principle), key=rank):
        differs = departure(original, fit.candidate).changes > 0
        taken[fit.candidate.vendor] += differs
        if not differs or taken[fit.candidate.vendor] <= 3:
            found.append(fit.candidate)
    return found


def test_a_shortlist_is_what_ranking_every_neighbour_gives(catalog):
    parts = [part for table in catalog.part_tables() for part in catalog.rows(table)][::9]
    listed = 0
    for part in parts:
        found = shortlist(catalog, part)
        assert [each.part for each in found if not each.successor] == plain_search(catalog, part)
        assert len(found) == len(list(found))
        listed += len(found)
    assert listed > len(parts)


def test_only_what_is_read_of_a_shortlist_is_assessed(catalog, monkeypatch):
    assessed = []
    monkeypatch.setattr(equivalents, "assess", lambda *a: assessed.append(a) or assess(*a))
    measured = {"height_mm": 36.2, "width_mm": 70.0, "rail_width_mm": 23.0}
    found = measured_shortlist(catalog, measured, 0.5, None)
    assert found and not assessed
    assert (found[0].part.height_mm, found[0].part.width_mm) == (36, 70)
    at_first, whole = len(assessed), list(found)
    assert at_first < len(assessed)
    assert (found[-1], found[1:3]) == (whole[-1], whole[1:3])
    assert equivalents.matching_measurements(catalog, measured, 0.5, None) == whole
