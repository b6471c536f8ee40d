"""What replacing a block means for the rail under it."""

from collections.abc import Iterable, Sequence

from catalogs.catalog import Catalog
from catalogs.codes import OrderCode
from catalogs.replacing.bolts import variant_pairs
from catalogs.replacing.fit import Fit
from catalogs.tables.blocks import Block, RailVariant
from lgbot.context import Context

_SOLD = {True: "interchangeable", False: "not-interchangeable", None: "ask-interchangeable"}


def warn(fits: Sequence[Fit], context: Context) -> None:
    """Whether the rail is replaced too, or the maker sells blocks that fit it."""
    pairs = _blocks(fits)
    kin = [new for old, new in pairs if _same_rail(old, new)]
    if len(kin) < len(pairs):
        key = "fit.beside-its-own.replace-rail" if kin else "fit.replace-rail"
        context.warn(key, series=pairs[0][0].series)
    if kin:
        sold = {block.interchangeable for block in kin}
        key = f"fit.{_SOLD[sold.pop() if len(sold) == 1 else None]}"
        context.warn(key, vendor=kin[0].vendor, series=kin[0].series)


def other_drillings(fits: Sequence[Fit], order: OrderCode | None, context: Context) -> list[str]:
    """The rails that match each other drilling of the old one, unless its code names it."""
    if order and "rail_type" in order.values:
        return []
    words = context.words
    drillings: dict[str, dict[str, None]] = {}
    for old, new in _blocks(fits):
        for variant, match in context.catalog.remembered(_matching_rails)(old, new):
            how = words(f"fit.drilled-{variant.bolting}", bolt=variant.rail_bolt)
            found = drillings.setdefault(words("fit.variant", rail=variant.variant, how=how), {})
            if match:
                found[f"{new.vendor} {match}"] = None
    return [
        words(f"fit.variant-{'matches' if found else 'alone'}", variant=text, matches=list(found))
        for text, found in drillings.items()
    ]


def _matching_rails(
    catalog: Catalog, old: Block, new: Block
) -> list[tuple[RailVariant, str | None]]:
    return [] if _same_rail(old, new) else variant_pairs(old, new, catalog)


def _blocks(fits: Iterable[Fit]) -> list[tuple[Block, Block]]:
    pairs = ((fit.original, fit.candidate) for fit in fits)
    return [(old, new) for old, new in pairs if isinstance(old, Block) and isinstance(new, Block)]


def _same_rail(old: Block, new: Block) -> bool:
    return (old.vendor, old.series, old.rail) == (new.vendor, new.series, new.rail)
