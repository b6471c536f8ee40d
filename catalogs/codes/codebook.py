"""What a catalog knows about order codes, worked out on first use and then remembered."""

import re
from collections import defaultdict
from functools import cache, cached_property

from catalogs.catalog import Catalog
from catalogs.codes.choices import Choice, all_choices, one_each, squeezed
from catalogs.codes.order import OrderCode
from catalogs.codes.reading import SIGN, Reader
from catalogs.codes.writing import rail_stem
from catalogs.parts import Part
from catalogs.rails import Rail, rail_of
from catalogs.tables.blocks import Block
from catalogs.tables.order_codes import CodeScheme, FieldName, Form, kind_of
from catalogs.tables.references import ReferenceBlock
from catalogs.tables.screw_method import ScrewGrade

NUMBERS: tuple[FieldName, ...] = ("blocks", "length", "ends", "rails")
"""The fields that hold a number. All others hold a code from a list."""

_Spellings = tuple[tuple[re.Pattern[str], str], ...]


class Codebook:
    """Schemes and options by part. Get it with `catalog.derived(Codebook)`."""

    def __init__(self, catalog: Catalog) -> None:
        self.catalog = catalog
        self._all = cache(lambda field: all_choices(catalog, field))
        self._of_series = cache(self._find_of_series)
        self._schemes: dict[tuple[str, str], CodeScheme | None] = {}
        self._offered: dict[tuple[str, str, str], tuple[Choice, ...]] = {}
        self._chosen: dict[tuple[str, str, str, str], Choice] = {}
        self._rail_figures: dict[tuple[str, str], Rail] = {}
        self._places: dict[tuple[str, str, Form], list[FieldName]] = {}
        self._readers: dict[tuple[str, str, Form], Reader] = {}
        self._vocabulary = cache(self._find_vocabulary)
        self._spellings = cache(self._find_spellings)
        self._reader = cache(self._make_reader)

    def scheme(self, part: Part) -> CodeScheme | None:
        """The part's own scheme. A brand that another vendor follows has that vendor's."""
        key = (part.vendor, part.model)
        if key not in self._schemes:
            schemes = self.catalog.rows(CodeScheme)
            own = [scheme for scheme in schemes if scheme.covers(part)]
            if not own and isinstance(part, Block):
                own = [scheme for scheme in schemes if scheme.follows == part.vendor]
            self._schemes[key] = own[0] if own else None
        return self._schemes[key]

    def own_scheme(self, part: Part) -> CodeScheme | None:
        """The scheme that codes may be built in: one that the part's own vendor has."""
        scheme = self.scheme(part)
        return scheme if scheme and scheme.vendor == part.vendor else None

    def places(self, part: Part, form: Form) -> list[FieldName]:
        """The fields that a code of this form has, in order. There are none if it isn't sold."""
        key = (part.vendor, part.model, form)
        if key not in self._places:
            scheme = self.own_scheme(part)
            self._places[key] = [slot.field for slot in scheme.slots(form)] if scheme else []
        return self._places[key]

    def offered(self, part: Part, field: FieldName) -> tuple[Choice, ...]:
        """What the part is made with. It is empty where the catalog doesn't say."""
        key = (part.vendor, part.model, kind_of(field))
        if key not in self._offered:
            choices = self._of_series(part.vendor, part.series, kind_of(field))
            self._offered[key] = one_each([c for c in choices if c.covers(part)])
        return self._offered[key]

    def choice(self, part: Part, field: FieldName, code: str) -> Choice | None:
        key = (part.vendor, part.model, field, code)
        if key in self._chosen:
            return self._chosen[key]
        found = next((c for c in self.offered(part, field) if c.answers_to(code)), None)
        # Only codes that exist are kept, so that what people type can't fill the memory.
        return self._chosen.setdefault(key, found) if found else None

    def stand_in(self, part: Part, field: FieldName, code: str) -> Choice | None:
        """The same code on the most similar part in the scheme, for a part that lacks its own."""
        scheme = self.scheme(part) or _plain_scheme(part)
        return max(
            (c for c in self._vocabulary(scheme, kind_of(field)) if c.answers_to(code)),
            key=lambda choice: _likeness(choice, part),
            default=None,
        )

    def meant(self, part: Part, order: OrderCode, field: FieldName) -> Choice | None:
        """What a code's field stands for: the part's own option, or else a stand-in."""
        code = order.values[field]
        choice = self.choice(part, field, code) or self.stand_in(part, field, code)
        return choice and choice.sold_as(order.form)

    def lists(self, part: Part, field: FieldName) -> bool:
        """Whether the vendor offers this field on any part of the series."""
        choices = self._of_series(part.vendor, part.series, kind_of(field))
        return any(choice.series for choice in choices)

    def rail(self, part: Part) -> Rail:
        key = (part.vendor, part.model)
        if key not in self._rail_figures:
            self._rail_figures[key] = rail_of(self.catalog, part)
        return self._rail_figures[key]

    def reader(self, part: Part, form: Form) -> Reader:
        key = (part.vendor, part.model, form)
        if key not in self._readers:
            scheme = self.scheme(part) or _plain_scheme(part)
            self._readers[key] = self._reader(scheme, form, part.size)
        return self._readers[key]

    @cached_property
    def rails(self) -> dict[str, tuple[Block, ...]]:
        """The blocks on each rail, by the rail's stem (HGR20) and by series and size (HG20)."""
        blocks = defaultdict(list)
        for block in (*self.catalog.rows(Block), *self.catalog.rows(ReferenceBlock)):
            if block.rail and block.size:
                for name in {rail_stem(block.rail), f"{block.series}{block.size:g}"}:
                    blocks[squeezed(name)].append(block)
        return {name: tuple(found) for name, found in blocks.items()}

    def _find_of_series(self, vendor: str, series: str, field: FieldName) -> list[Choice]:
        """What a vendor offers on some part of a series, or whatever the series."""
        offered = (c for c in self._all(field) if c.offered and c.row.vendor == vendor)
        return [choice for choice in offered if series in (choice.series or (series,))]

    def _make_reader(self, scheme: CodeScheme, form: Form, size: float | None) -> Reader:
        slots = scheme.slots(form)
        kinds = {slot.kind for slot in slots}.difference(NUMBERS)
        spellings = {kind: self._spellings(scheme, kind) for kind in kinds}
        return Reader(slots, spellings, scheme.roman_rails, size)

    def _find_vocabulary(self, scheme: CodeScheme, field: FieldName) -> tuple[Choice, ...]:
        """The codes that are read in a field: more than one part has, so as to refuse the rest."""
        if not scheme.vendor:
            return tuple(c for c in self._all(field) if isinstance(c.row, ScrewGrade))
        kin = [scheme]
        if scheme.follows:
            kin += [s for s in self.catalog.rows(CodeScheme) if s.follows == scheme.follows]
        vendors = {other.vendor for other in kin}
        series = {name for other in kin for name in other.series}
        return tuple(
            choice
            for choice in self._all(field)
            if choice.row.vendor in vendors
            and (not series or not choice.series or not series.isdisjoint(choice.series))
        )

    def _find_spellings(self, scheme: CodeScheme, field: FieldName) -> _Spellings:
        names = {name for c in self._vocabulary(scheme, field) for name in (c.code, *c.aliases)}
        longest_first = sorted(names - {""}, key=lambda name: (-len(name), name))
        return tuple((_pattern(name), squeezed(name)) for name in longest_first)


def _pattern(name: str) -> re.Pattern[str]:
    """A code as people type it: Z0 is often ZO, and the plus in MF+DD may be any sign."""
    words = [re.escape(word).replace("0", "[0O]") for word in name.upper().split("+")]
    return re.compile(f"{SIGN}*".join(words))


def _likeness(choice: Choice, part: Part) -> tuple[bool, bool, bool]:
    sizes = getattr(choice.row, "sizes", ())
    return (
        part.series in choice.series,
        choice.row.vendor == part.vendor,
        not sizes or part.size in sizes,
    )


def _plain_scheme(part: Part) -> CodeScheme:
    """What is plain in any maker's code: a count of blocks, a length, a screw's grade."""
    if isinstance(part, Block):
        return _scheme_of(("blocks", "-length"))
    if part.family == "ball-screw":
        return _scheme_of(("-length", "-accuracy"))
    return _scheme_of(("-length",) if part.family == "track-roller" else ())


@cache
def _scheme_of(fields: tuple[str, ...]) -> CodeScheme:
    return CodeScheme(vendor="", source="", set_form=fields, rail_form=fields[-1:])
