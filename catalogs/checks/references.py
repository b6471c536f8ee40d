"""Other brands' figures pass the rules that ours do, and their names keep clear of ours."""

from collections.abc import Iterator
from typing import cast

from catalogs.catalog import Catalog, R
from catalogs.checks import Finding, blocks, bushings, screws
from catalogs.naming.foreign import foreign_name
from catalogs.rows import Row
from catalogs.tables.references import (
    ForeignSeries,
    ReferenceBlock,
    ReferenceBushing,
    ReferenceScrew,
)

_IN_PLACE_OF: dict[type[Row], type[Row]] = {
    table.offered_table(): table for table in (ReferenceBlock, ReferenceBushing, ReferenceScrew)
}
_SHARED_RULES = (
    blocks.smaller_inside_larger,
    blocks.block_centred_on_rail,
    blocks.figures_in_proportion,
    blocks.ratings_rise_with_size,
    blocks.ratings_rise_with_length,
    blocks.one_rail_one_section,
    blocks.vendors_agree,
    *bushings.RULES,
    screws.sizes_nest,
)


class _ReferencesAlone(Catalog):
    """What a rule sees when the reference tables stand in for ours, and the rest are empty."""

    def __init__(self, catalog: Catalog) -> None:
        self._whole = catalog

    def rows(self, table: type[R], /, **where: object) -> tuple[R, ...]:
        stand_in = _IN_PLACE_OF.get(table)
        return cast("tuple[R, ...]", self._whole.rows(stand_in, **where) if stand_in else ())


def figures_pass_our_rules(catalog: Catalog) -> Iterator[Finding]:
    for rule in _SHARED_RULES:
        yield from rule(_ReferencesAlone(catalog))


def series_claim_none_of_ours(catalog: Catalog) -> Iterator[Finding]:
    """Otherwise a slip in one of our names would be called another brand's part."""
    claimed = {}
    for name in catalog.names:
        foreign = foreign_name(catalog, name.model)
        if foreign and foreign.certain:
            claimed[foreign.model] = name.model
    for row in catalog.rows(ForeignSeries):
        for foreign_model, ours in claimed.items():
            if foreign_model.removeprefix(row.series)[0].isdigit():
                yield Finding("claims-ours", row, "series", ours=ours)
                break


RULES = (figures_pass_our_rules, series_claim_none_of_ours)
