"""The parts that a catalog pairs with one another."""

from typing import NamedTuple

from catalogs.catalog import Catalog
from catalogs.parts import Part
from catalogs.tables.tracks import Pairing


class Companion(NamedTuple):
    part: Part
    pairing: Pairing


def companions(catalog: Catalog, part: Part) -> list[Companion]:
    """What goes with `part`, whichever way round the pair is listed."""
    forward = catalog.rows(Pairing, vendor=part.vendor, model=part.model)
    backward = catalog.rows(Pairing, vendor=part.vendor, goes_with=part.model)
    named = [*((row.goes_with, row) for row in forward), *((row.model, row) for row in backward)]
    return [
        Companion(other, row) for model, row in named if (other := catalog.part(row.vendor, model))
    ]
