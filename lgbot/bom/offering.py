"""What each vendor offers for a row, with its order code where the row has one."""

from dataclasses import replace
from functools import cache
from typing import NamedTuple

from catalogs.codes import OrderCode
from catalogs.codes.checking import check
from catalogs.codes.codebook import Codebook
from catalogs.codes.converting import as_ordered, special_rail
from catalogs.parts import Part
from catalogs.replacing.equivalents import Equivalent
from lgbot.bom.recognising import Line, Recogniser
from lgbot.orders.conversion import Conversion, Converter


class Offer(NamedTuple):
    equivalent: Equivalent
    conversion: Conversion | None = None


class Wanted(NamedTuple):
    """What a row asks for. Rows that ask for the same get the same offers."""

    part: Part
    code: OrderCode | None

    def __hash__(self) -> int:
        # Hashing every column of the part would be slow on a long list.
        return hash((self.part.model, self.code))


class Offers:
    def __init__(self, recogniser: Recogniser) -> None:
        self._recogniser = recogniser
        self._book = recogniser.context.catalog.derived(Codebook)
        self._converter = Converter(recogniser.context)
        self.of = cache(self._work_out)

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

    def _work_out(self, wanted: Wanted) -> list[Offer]:
        part, code = wanted
        found = self._recogniser.offers(part)
        return [self._coded(each, code) if code else Offer(each) for each in found]

    def _coded(self, equivalent: Equivalent, code: OrderCode) -> Offer:
        part = equivalent.part
        is_itself = part is equivalent.fit.original
        if is_itself and not any(each.is_impossible for each in check(self._book, part, code)):
            return Offer(equivalent, Conversion(part, code, (), (), ()))
        fit = as_ordered(self._book, equivalent.fit, code)
        return Offer(replace(equivalent, fit=fit), self._converter.convert(fit, code))
