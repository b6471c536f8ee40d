"""What each vendor offers for a row, with its order code where the row has one."""

from collections.abc import Hashable, Iterable
from typing import NamedTuple

from catalogs.codes import OrderCode
from catalogs.codes.checking import Finding, Limits, check_options
from catalogs.codes.codebook import Codebook
from catalogs.codes.converting import as_ordered, special_rail
from catalogs.codes.stencil import outline
from catalogs.parts import Part
from catalogs.replacing.equivalents import Equivalent
from lgbot.bom.recognising import Line, Recogniser
from lgbot.orders.conversion import Conversion, Converter, Recipe


class Offer(NamedTuple):
    equivalent: Equivalent
    conversion: Conversion | None = None


class Wanted(NamedTuple):
    """What a row asks for. Rows that ask for the same get the same offers."""

    part: Part
    code: OrderCode | None


class _Plan:
    """One vendor's offer for every code of one part and `outline`."""

    def __init__(
        self, equivalent: Equivalent, code: OrderCode, book: Codebook, converter: Converter
    ) -> None:
        part = equivalent.part
        self._equivalent, self._converter = equivalent, converter
        self._as_ordered = Equivalent(as_ordered(book, equivalent.fit, code), equivalent.successor)
        self._recipe: Recipe | None = None
        self._limits = Limits(book, part) if book.own_scheme(part) else None
        self._may_stand = part is equivalent.fit.original and not (
            self._limits and _rule_out(check_options(book, part, code))
        )

    def offer(self, code: OrderCode) -> Offer:
        """A code stands as it was typed if it is this vendor's own, and such a part is made."""
        if self._may_stand and not (self._limits and _rule_out(self._limits.findings(code))):
            return Offer(self._equivalent, Conversion(self._equivalent.part, code, (), (), ()))
        self._recipe = self._recipe or self._converter.recipe(self._as_ordered.fit, code)
        return Offer(self._as_ordered, self._recipe.convert(code))


def _rule_out(findings: Iterable[Finding]) -> bool:
    return any(each.is_impossible for each in findings)


class Offers:
    def __init__(self, recogniser: Recogniser) -> None:
        self._recogniser = recogniser
        self._book = recogniser.context.catalog.derived(Codebook)
        self._converter = Converter(recogniser.context)
        self._plans: dict[Hashable, list[_Plan]] = {}

    def wanted_in(self, line: Line) -> Wanted | None:
        """A model with only a length is no order code, and isn't given classes it never named."""
        if line.part is None:
            return None
        code = line.match.code if line.match else None
        says_more = code and (
            not code.values.keys() <= {"length", "rail_type"}
            or special_rail(self._book, line.part, code)
        )
        return Wanted(line.part, code if says_more else None)

    def of(self, wanted: Wanted) -> list[Offer]:
        part, code = wanted
        if code is None:
            return [Offer(each) for each in self._recogniser.offers(part)]
        key = part.vendor, part.model, outline(code)
        if key not in self._plans:
            found = self._recogniser.offers(part)
            self._plans[key] = [_Plan(each, code, self._book, self._converter) for each in found]
        return [plan.offer(code) for plan in self._plans[key]]
