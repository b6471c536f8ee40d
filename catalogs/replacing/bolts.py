"""Whether the bolts that held one block and its rail will hold another."""

from collections.abc import Iterator

from catalogs.catalog import Catalog
from catalogs.replacing.fit import Fastening, difference
from catalogs.tables.blocks import Block, RailVariant

BOLT_HOLES = {"rail_bolt": "rail_hole_mm", "through_bolt": "through_hole_mm"}
_BOLT_SIZES_MM = (1.6, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24)
# Even a close clearance hole is a twentieth wider than its bolt.
_LEAST_CLEARANCE = 1.05

Drilling = Block | RailVariant


def block_fastening(original: Block, candidate: Block, catalog: Catalog) -> Fastening:
    findings = list(_block_bolts(original, candidate))
    rail_findings = list(_rail_bolts(original, candidate))
    variant = None
    if any(differs for _, differs in rail_findings):
        variant = _variant_like(original, "above", candidate, catalog)
        if variant:
            rail_findings = list(_rail_bolts(original, variant))
    findings += rail_findings
    return Fastening(
        tuple(difference(original, candidate, column) for column, differs in findings if differs),
        tuple(column for column, differs in findings if not differs),
        variant.variant if variant else None,
    )


def _block_bolts(original: Block, candidate: Block) -> Iterator[tuple[str, bool]]:
    """The columns that are known to differ (True), or are unknown (False)."""
    if original.bolting and candidate.bolting:
        accepted = ("both",) if "bolting" in original.doubtful else ("both", original.bolting)
        if candidate.bolting not in accepted or "bolting" in candidate.doubtful:
            yield "bolting", True
    else:
        yield "bolting", candidate.bolting == "below"
    directions = (original.bolting, candidate.bolting)
    if "below" not in directions:
        yield from _compare(original, candidate, "block_thread")
    if original.bolting in ("below", "both") and candidate.bolting != "above":
        yield from _compare_bolts(original, candidate, "through_bolt")
    if _may_have_more_holes(original) or _may_have_more_holes(candidate):
        yield from _compare(original, candidate, "hole_count")


def _may_have_more_holes(block: Block) -> bool:
    """Its holes are counted, or a note says that the spans may not tell their number."""
    return bool(block.hole_count) or "hole_count" in (block.note or "")


def _rail_bolts(original: Drilling, candidate: Drilling) -> Iterator[tuple[str, bool]]:
    yield from _compare_bolts(original, candidate, "rail_bolt")
    if original.rail_hole_span_mm or candidate.rail_hole_span_mm:
        yield from _compare(original, candidate, "rail_hole_span_mm")


def _compare(original: Drilling, candidate: Drilling, column: str) -> Iterator[tuple[str, bool]]:
    old, new = getattr(original, column), getattr(candidate, column)
    if old is None or new is None:
        yield column, False
    elif old != new or column in original.doubtful + candidate.doubtful:
        yield column, True


def _compare_bolts(
    original: Drilling, candidate: Drilling, bolt: str
) -> Iterator[tuple[str, bool]]:
    """By the bolt's size, or by its clearance hole where a catalog gives only that."""
    hole = BOLT_HOLES[bolt]
    bolts = getattr(original, bolt), getattr(candidate, bolt)
    holes = getattr(original, hole), getattr(candidate, hole)
    old, new = (named or _bolt_through(wide) for named, wide in zip(bolts, holes, strict=True))
    in_doubt = {bolt, hole}.intersection(original.doubtful + candidate.doubtful)
    if all(bolts) or not (old and new):
        yield from _compare(original, candidate, bolt)
    elif old != new or in_doubt:
        yield hole if all(holes) else bolt, True
    elif holes[0] != holes[1]:
        yield bolt, False


def _bolt_through(hole_mm: float | None) -> str | None:
    """The largest standard bolt that the hole clears."""
    fitting = [size for size in _BOLT_SIZES_MM if size * _LEAST_CLEARANCE <= (hole_mm or 0)]
    return f"M{fitting[-1]}" if fitting else None


def rail_variants(block: Block, catalog: Catalog) -> tuple[RailVariant, ...]:
    return catalog.rows(RailVariant, vendor=block.vendor, rail=block.rail)


def variant_pairs(
    original: Block, candidate: Block, catalog: Catalog
) -> list[tuple[RailVariant, str | None]]:
    """For each other drilling of the original's rail, the candidate's rail that matches, if any."""
    pairs: list[tuple[RailVariant, str | None]] = []
    for drilling in rail_variants(original, catalog):
        variant = _variant_like(drilling, drilling.bolting, candidate, catalog, original)
        if variant:
            pairs.append((drilling, variant.variant))
        elif drilling.bolting == "above" and _same_drilling(drilling, candidate, original):
            pairs.append((drilling, candidate.rail))
        else:
            pairs.append((drilling, None))
    return pairs


def _variant_like(
    drilling: Drilling, bolting: str, block: Block, catalog: Catalog, owner: Block | None = None
) -> RailVariant | None:
    for variant in rail_variants(block, catalog):
        complete = variant.model_copy(
            update={"rail_pitch_mm": variant.rail_pitch_mm or block.rail_pitch_mm}
        )
        if variant.bolting == bolting and _same_drilling(drilling, complete, owner):
            return variant
    return None


def _same_drilling(wanted: Drilling, offered: Drilling, owner: Block | None) -> bool:
    pitch_mm = wanted.rail_pitch_mm or (owner.rail_pitch_mm if owner else None)
    return pitch_mm == offered.rail_pitch_mm and not any(_rail_bolts(wanted, offered))
