"""The guides' friction, from a vendor's coefficient and seal drag."""

from calc.guide_life import DriveForce, drive_forces
from calc.working import Working
from catalogs.catalog import Catalog
from catalogs.methods import method_for
from catalogs.rails import seal_drag_n
from catalogs.tables.blocks import Block
from lgbot.guides.assessment import Assessment


def guide_drag(catalog: Catalog, block: Block) -> tuple[float, float | None]:
    """The friction coefficient, at the top of its range, and one block's seal drag if known."""
    known, key = catalog.derived(_known_drags), (block.vendor, block.model)
    if key not in known:
        friction = method_for(catalog, block).figure("friction_max")
        known[key] = friction.value if friction else 0, seal_drag_n(catalog, block)
    return known[key]


def _known_drags(_: Catalog) -> dict[tuple[str, str], tuple[float, float | None]]:
    return {}


def forces_on_drive(found: Assessment, catalog: Catalog, working: Working) -> list[DriveForce]:
    friction, drag_n = guide_drag(catalog, found.block)
    return list(drive_forces(found.loading.phases, found.duties, friction, drag_n or 0, working))
