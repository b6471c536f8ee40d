"""Whose part an order code is for, where vendors share its name."""

from collections.abc import Mapping, Sequence

from catalogs.codes import OrderCode
from catalogs.codes.checking import check
from catalogs.codes.codebook import Codebook
from catalogs.naming import names
from catalogs.parts import Part
from lgbot.context import Context


def maker(match: names.Match, needs: Sequence[str], context: Context) -> Part:
    """As `Context.choose`, but a vendor whose catalog has the code's options comes first."""
    if match.code is None:
        return context.choose(match, needs)
    book = context.catalog.derived(Codebook)
    faults = {}
    for part in match.parts:
        found = check(book, part, match.code)
        lacking = sum(getattr(part, column, None) is None for column in needs)
        faults[part] = (lacking, sum(each.is_impossible for each in found), len(found))
    return least_at_fault(faults, match.parts[0].model, context)


def coded_name(part: Part, code: OrderCode | None, context: Context) -> str:
    """What to type for this very part with its code, after its vendor if the name is shared."""
    name = context.name(part)
    return name.removesuffix(part.model) + code.text if code else name


def least_at_fault(faults: Mapping[Part, tuple[int, ...]], name: str, context: Context) -> Part:
    """The part with the fewest faults, saying who else makes it."""
    fewest = min(faults.values())
    part = names.choose(context.catalog, [each for each in faults if faults[each] == fewest])
    if others := [other.vendor for other in faults if other is not part]:
        context.warn("names.shared-name", model=name, vendor=part.vendor, others=others)
    return part
