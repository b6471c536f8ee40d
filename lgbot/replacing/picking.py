"""Which of a part's equivalents a reply shows first, and which a customer is offered."""

from collections.abc import Iterator, Sequence
from itertools import islice

from catalogs.replacing.equivalents import Equivalent
from catalogs.replacing.fit import Fit

PER_PAGE = 6


def best_of(found: Sequence[Equivalent]) -> list[Equivalent]:
    """The successors, and the best of each vendor that has none, as far as one page holds."""
    needed = (each for each in _firsts(found) if not _needless(each.fit))
    return list(islice(needed, PER_PAGE)) or list(islice(_firsts(found), PER_PAGE))


def _firsts(found: Sequence[Equivalent]) -> Iterator[Equivalent]:
    vendors = set()
    for each in found:
        if each.successor or each.part.vendor not in vendors:
            vendors.add(each.part.vendor)
            yield each


def telling(found: Sequence[Equivalent]) -> Iterator[Fit]:
    """Enough to tell what the whole list means for the rail. Drop-ins come before near parts."""
    for each in found:
        fit = each.fit
        if fit.drops_in or fit.candidate.series != fit.original.series:
            yield fit
            if not (fit.drops_in or each.successor):
                return


def _needless(fit: Fit) -> bool:
    """A vendor that still sells the original has better to offer than a part that is only near."""
    old = fit.original
    return not fit.drops_in and old.status == "current" and old.vendor == fit.candidate.vendor


def to_offer(best: Sequence[Equivalent]) -> list[Fit]:
    """A customer who can have a drop-in isn't troubled with parts that need machining."""
    drop_ins = [each for each in best if each.fit.drops_in]
    return [each.fit for each in drop_ins or [each for each in best if each.successor] or best]
