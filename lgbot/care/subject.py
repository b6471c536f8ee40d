"""What a question is about: one part, or a rail and all the blocks that run on it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import TypeVar

from catalogs.catalog import Catalog
from catalogs.codes import OrderCode, decode
from catalogs.naming import names
from catalogs.naming.spelling import key_of
from catalogs.parts import Part
from catalogs.scope import rows_for
from catalogs.tables.blocks import Block, RailVariant
from catalogs.tables.order_codes import CodeOption, FieldName
from lgbot.context import Context
from lgbot.errors import Suggestion, UserError
from lgbot.parts import describing

PROFILE_RAILS = ("ball-rail", "roller-rail", "miniature-rail")
V = TypeVar("V")


@dataclass(frozen=True)
class Subject:
    """`parts` are of one vendor. Unless `exact`, they are the blocks of a rail or a series."""

    name: str
    parts: tuple[Part, ...]
    exact: bool = False
    code: OrderCode | None = None
    variant: RailVariant | None = None

    @property
    def part(self) -> Part:
        """The part itself, or one that stands for the rest in what they share."""
        return self.parts[0]

    @property
    def title(self) -> str:
        return f"{self.part.vendor} {self.name}"

    @property
    def is_profile_rail(self) -> bool:
        return self.part.family in PROFILE_RAILS

    def typed(self, context: Context) -> str:
        """What to type for this very subject."""
        if self.exact and not self.code:
            return context.name(self.part)
        return f"{self.part.vendor.replace(' ', '')} {self.code.text if self.code else self.name}"

    def stated(self, field: FieldName) -> str | None:
        """A field of the order code, if one was typed and it has that field."""
        return self.code.values.get(field) if self.code else None


def settled(key: str, given: V | None, in_code: V | None) -> V | None:
    """An argument, or else what the order code says. The two must agree."""
    if None not in (given, in_code) and key_of(str(given)) != key_of(str(in_code)):
        raise UserError("bad-input", "care.against-code", argument=key, key=key, value=in_code)
    return in_code if given is None else given


def find_subject(
    words: Sequence[str],
    context: Context,
    knows: Callable[[Subject], float],
    any_size: bool = False,
) -> Subject:
    """The subject that `words` name. Of vendors that share it, the one that `knows` most."""
    candidates = _rails_called(words, context.catalog, any_size)
    if not candidates:
        match = context.match(words)
        candidates = [Subject(part.model, (part,), True, match.code) for part in match.parts]
    subject = candidates[0]
    _refuse_other_brand(subject, context)
    if len(candidates) > 1:
        scores = [knows(each) for each in candidates]
        best = [each for each, n in zip(candidates, scores, strict=True) if n == max(scores)]
        part = names.choose(context.catalog, [each.part for each in best])
        subject = next(each for each in best if each.part is part)
        others = [each.part.vendor for each in candidates if each is not subject]
        context.warn("names.shared-name", model=subject.name, vendor=part.vendor, others=others)
    if subject.exact:
        describing.warn_of_status(subject.part, context)
    elif subject.code and subject.code.unread:
        context.warn("code.unread", text=subject.code.unread, model=subject.name)
    return _with_coded_rail(subject, context.catalog) if subject.code else subject


def _refuse_other_brand(subject: Subject, context: Context) -> None:
    if not subject.part.OFFERED:
        instead = f"equiv {context.name(subject.part)}"
        options = [Suggestion(instead, instead)]
        raise UserError("missing-data", "care.other-brand", suggestions=options, part=subject.title)


def _rails_called(words: Sequence[str], catalog: Catalog, any_size: bool) -> list[Subject]:
    """Each vendor's blocks under a name that isn't a model: HGR20, MSA25, MSB15U, HGR20R1000C."""
    vendor = catalog.vendor_called(words[0]) if len(words) > 1 else None
    typed = " ".join(words[1:] if vendor else words)
    if not typed or catalog.looking_like(typed):
        return []
    name, code = key_of(typed), None
    variants = [row for row in catalog.rows(RailVariant) if key_of(row.variant) == name]
    blocks: Sequence[Part] = _blocks_under(name, variants, catalog, any_size)
    if not blocks and (decoded := decode(catalog, typed, vendor)) and decoded.rail:
        name, code, blocks = decoded.rail, decoded.code, decoded.rail_blocks
    # A standard block stands for the rest, as its row is the most complete.
    blocks = sorted(blocks, key=lambda b: (b.vendor, getattr(b, "length_class", "") != "standard"))
    return [
        Subject(
            name, tuple(group), False, code, next((v for v in variants if v.vendor == maker), None)
        )
        for maker, group in groupby(blocks, lambda block: block.vendor)
        if vendor in (None, maker)
    ]


def _with_coded_rail(subject: Subject, catalog: Catalog) -> Subject:
    """The subject on the drilling that its order code names, whose bolt may be unknown."""
    letter, part = subject.stated("rail_type"), subject.part
    rail = getattr(part, "rail", None)
    options = [row for row in rows_for(catalog, CodeOption, part) if row.field == "rail_type"]
    option = next((row for row in options if row.code == letter), None)
    if not (letter and rail) or (option and option.standard):
        return subject
    listed = catalog.rows(RailVariant, vendor=part.vendor, rail=rail)
    variant = next((row for row in listed if row.variant.endswith(letter)), None)
    if variant is None and option:
        cells = {"vendor": part.vendor, "source": option.source, "bolting": option.kind}
        variant = RailVariant.model_validate(cells | {"rail": rail, "variant": rail + letter})
    return replace(subject, variant=variant)


def _blocks_under(
    key: str, variants: Sequence[RailVariant], catalog: Catalog, any_size: bool
) -> list[Block]:
    blocks = [
        *(b for row in variants for b in catalog.rows(Block, vendor=row.vendor, rail=row.rail)),
        *catalog.rows(Block, rail=key),
        *(catalog.rows(Block, series=key) if any_size else ()),
    ]
    letters = key.rstrip("0123456789")
    if not blocks and letters and letters != key:
        sized = catalog.rows(Block, size=float(key.removeprefix(letters)))
        blocks = [b for b in sized if b.series == letters or b.model.startswith(key)]
    return list(dict.fromkeys(blocks))
