"""What must hold of a profile-rail block's figures, alone and beside its neighbours."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator
from itertools import pairwise

from catalogs.catalog import Catalog
from catalogs.checks import Finding
from catalogs.ratings import RATINGS
from catalogs.tables.blocks import Block, RailVariant, Successor
from catalogs.tables.references import ReferenceBlock

_INSIDE = (
    ("hole_span_across_mm", "width_mm"),
    ("hole_span_along_mm", "length_mm"),
    ("hole_span_along_mm", "body_length_mm"),
    ("body_length_mm", "length_mm"),
    ("rail_width_mm", "width_mm"),
    ("rail_height_mm", "height_mm"),
    ("clearance_mm", "rail_height_mm"),
    ("rail_hole_span_mm", "rail_width_mm"),
    ("rail_hole_mm", "rail_counterbore_mm"),
    ("rail_counterbore_mm", "rail_width_mm"),
    ("rail_counterbore_depth_mm", "rail_height_mm"),
    ("rail_end_mm", "rail_pitch_mm"),
    ("pitch_moment_nm", "double_pitch_moment_nm"),
    ("yaw_moment_nm", "double_yaw_moment_nm"),
)
_RAIL_COLUMNS = ("rail_width_mm", "rail_height_mm", "rail_pitch_mm", "rail_bolt")
# The raceways lie near the rail's sides, so the roll rating is near C0 times half its width.
_ROLL_OVER_LEVER = (0.6, 1.6)
# A block tips about its middle, on a lever of about a tenth of its length.
_PITCH_OVER_LEVER = (0.04, 0.2)
_STATIC_OVER_DYNAMIC = (0.9, 3.5)
# C0 over the square of the rail width, in N/mm². It catches kN in a column of newtons.
_STATIC_STRESS = (3.0, 400.0)
_STEEL_KG_PER_MM3 = 7.85e-6


def _straight(catalog: Catalog) -> list[Block]:
    """A cross block has a rail on each face, so the rules for one rail don't hold for it."""
    return [block for block in catalog.rows(Block) if block.style != "cross"]


def _grouped(blocks: Iterable[Block], key: Callable[[Block], Hashable]) -> Iterable[list[Block]]:
    groups = defaultdict(list)
    for block in blocks:
        groups[key(block)].append(block)
    return groups.values()


def smaller_inside_larger(catalog: Catalog) -> Iterator[Finding]:
    for block in _straight(catalog):
        for inner, outer in _INSIDE:
            small, large = getattr(block, inner), getattr(block, outer)
            if small and large and small >= large:
                yield Finding("not-inside", block, inner, value=small, other=outer, limit=large)


def block_centred_on_rail(catalog: Catalog) -> Iterator[Finding]:
    for block in _straight(catalog):
        if block.width_mm and block.rail_width_mm and block.side_offset_mm:
            expected = block.rail_width_mm + 2 * block.side_offset_mm
            if abs(expected - block.width_mm) > 0.11:
                yield Finding("off-centre", block, "width_mm", value=block.width_mm, sum=expected)


def figures_in_proportion(catalog: Catalog) -> Iterator[Finding]:
    for block in _straight(catalog):
        c0, rail_mm, length_mm = block.static_load_n, block.rail_width_mm, block.length_mm
        roll_lever = c0 * rail_mm / 2000 if c0 and rail_mm else None
        pitch_lever = c0 * length_mm / 1000 if c0 and length_mm else None
        for code, column, base, (low, high) in (
            ("roll-proportion", "roll_moment_nm", roll_lever, _ROLL_OVER_LEVER),
            ("tilt-proportion", "pitch_moment_nm", pitch_lever, _PITCH_OVER_LEVER),
            ("tilt-proportion", "yaw_moment_nm", pitch_lever, _PITCH_OVER_LEVER),
            ("rating-proportion", "static_load_n", block.dynamic_load_n, _STATIC_OVER_DYNAMIC),
            ("size-proportion", "static_load_n", rail_mm and rail_mm**2, _STATIC_STRESS),
        ):
            value = getattr(block, column)
            if value and base and not low <= value / base <= high:
                yield Finding(code, block, column, value=value, low=low * base, high=high * base)


def no_heavier_than_steel(catalog: Catalog) -> Iterator[Finding]:
    for block in _straight(catalog):
        if block.block_mass_kg and block.height_mm and block.width_mm and block.length_mm:
            solid = block.height_mm * block.width_mm * block.length_mm * _STEEL_KG_PER_MM3
            if block.block_mass_kg > solid:
                mass = block.block_mass_kg
                yield Finding("too-heavy", block, "block_mass_kg", value=mass, limit=solid)


def ratings_rise_with_size(catalog: Catalog) -> Iterator[Finding]:
    typed = (block for block in _straight(catalog) if block.size and block.block_type)
    for group in _grouped(typed, lambda b: (b.vendor, b.series, b.block_type)):
        yield from _rising(group, "size", "falls-with-size")


def ratings_rise_with_length(catalog: Catalog) -> Iterator[Finding]:
    measured = (block for block in _straight(catalog) if block.length_mm and block.size)
    for group in _grouped(measured, lambda b: (b.vendor, b.series, b.size, b.style, b.height_mm)):
        yield from _rising(group, "length_mm", "falls-with-length")


def _rising(blocks: list[Block], along: str, code: str) -> Iterator[Finding]:
    for column in RATINGS:
        rated = [block for block in blocks if getattr(block, column)]
        for small, large in pairwise(sorted(rated, key=lambda block: getattr(block, along))):
            value, before = getattr(large, column), getattr(small, column)
            if getattr(large, along) > getattr(small, along) and value < before:
                yield Finding(code, large, column, value=value, other=small.model, before=before)


def one_rail_one_section(catalog: Catalog) -> Iterator[Finding]:
    on_rails = (block for block in _straight(catalog) if block.rail)
    for group in _grouped(on_rails, lambda block: (block.vendor, block.rail)):
        yield from _dissenters(group, _RAIL_COLUMNS, "rail-differs")


def vendors_agree(catalog: Catalog) -> Iterator[Finding]:
    """Blocks of one name, and the standard envelopes of height and width, share their holes."""
    blocks = _straight(catalog)
    for group in _grouped(blocks, lambda block: block.model):
        yield from _dissenters(group, Block.MOUNTING, "namesakes-differ")
    sized = (block for block in blocks if block.height_mm and block.width_mm and block.size)
    for group in _grouped(sized, lambda b: (b.size, b.height_mm, b.width_mm)):
        if len({block.vendor for block in group}) > 1:
            yield from _dissenters(group, ("hole_span_across_mm", "rail_width_mm"), "off-standard")


def _dissenters(blocks: list[Block], columns: Iterable[str], code: str) -> Iterator[Finding]:
    for column in columns:
        known = [block for block in blocks if getattr(block, column) is not None]
        votes = Counter(getattr(block, column) for block in known)
        if len(votes) > 1:
            usual = votes.most_common(1)[0][0]
            peer = next(block for block in known if getattr(block, column) == usual)
            other = f"{peer.vendor} {peer.model}"
            for block in known:
                if (value := getattr(block, column)) != usual:
                    yield Finding(code, block, column, value=value, usual=usual, other=other)


def references_hold(catalog: Catalog) -> Iterator[Finding]:
    for variant in catalog.rows(RailVariant):
        on_rail = {"vendor": variant.vendor, "rail": variant.rail}
        if not (catalog.rows(Block, **on_rail) or catalog.rows(ReferenceBlock, **on_rail)):
            yield Finding("unused-rail", variant, "rail", rail=variant.rail)
    for row in catalog.rows(Successor):
        successor = catalog.part(row.vendor, row.successor)
        if successor and successor.status != "current":
            yield Finding("retired-successor", row, "successor", successor=row.successor)


RULES = (
    smaller_inside_larger,
    block_centred_on_rail,
    figures_in_proportion,
    no_heavier_than_steel,
    ratings_rise_with_size,
    ratings_rise_with_length,
    one_rail_one_section,
    vendors_agree,
    references_hold,
)
