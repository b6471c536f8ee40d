"""A whole order code at another vendor: the nearest of each option, and what doesn't carry over."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from calc.guards import CalcError
from catalogs.codes import OrderCode, nearest
from catalogs.codes.building import build
from catalogs.codes.checking import Finding, Limits, check, check_options
from catalogs.codes.codebook import NUMBERS, Codebook
from catalogs.codes.converting import Carried, carry_numbers, carry_options, form_for
from catalogs.codes.stencil import Stencil
from catalogs.codes.writing import LENGTH_OF
from catalogs.parts import Part
from catalogs.replacing.fit import Fit
from catalogs.tables.order_codes import CodeScheme, FieldName, Form, kind_of
from lgbot.context import Context
from lgbot.orders import findings, meanings
from lgbot.orders.ends import ends_for
from lgbot.orders.losses import Loss, losses_in, unread_in
from lgbot.wording import Words

_CLASSES = ("preload", "accuracy", "seals")
# Whether a part sold alone fits the one already there is the fit's to say.
_ABOUT_SUPPLY = ("apart-unknown", "sets-only", "class-in-sets-only")


@dataclass(frozen=True)
class Conversion:
    part: Part
    code: OrderCode | None
    """None if the part isn't made as the code would ask: `cautions` says why."""
    lines: Sequence[str]
    """What each class became, and what was chosen where the old code is silent."""
    losses: Sequence[Loss]
    cautions: Sequence[str]

    def around(self, fit_lines: Sequence[str], words: Words) -> list[str]:
        """The code to order, then how the part fits, then how the code differs."""
        order = [words("equiv.code.order", code=self.code.text)] if self.code else []
        return [*order, *fit_lines, *self.remarks(words)]

    def remarks(self, words: Words) -> Iterator[str]:
        yield from self.lines if self.code else ()
        if self.losses:
            lost = words.clauses(loss.message for loss in self.losses)
            yield words("equiv.code.not-carried", losses=lost)
        yield from self.cautions


class Converter:
    def __init__(self, context: Context) -> None:
        self._context = context
        self._said: dict[Hashable, str] = {}

    def convert(self, fit: Fit, order: OrderCode) -> Conversion:
        """The code of `fit.candidate` that is nearest to `order`, a code of `fit.original`."""
        return self.recipe(fit, order).convert(order)

    def recipe(self, fit: Fit, order: OrderCode) -> "Recipe":
        """For a list, whose codes often differ only in their counts and lengths."""
        return Recipe(fit, order, self._context, self._said)


class Recipe:
    """Matches one code's options, and then converts any code of the same `outline`.

    Recipes keep their sentences in `said`, since a series' parts mostly get the same ones.
    """

    def __init__(
        self, fit: Fit, order: OrderCode, context: Context, said: dict[Hashable, str]
    ) -> None:
        self._book = book = context.catalog.derived(Codebook)
        self._words, self._fit, self._said = context.words, fit, said
        part = fit.candidate
        self._scheme, self._limits = book.own_scheme(part), Limits(book, part)
        self._form: Form = form_for(book, part, order.form)
        places = book.places(part, self._form)
        numbers = [field for field in order.values if kind_of(field) in NUMBERS]
        self._numbers = [field for field in numbers if field in places]
        self._may_lose = numbers != self._numbers or not LENGTH_OF.keys().isdisjoint(numbers)
        self._ends = [field for field in places if LENGTH_OF.get(field) in self._numbers]
        carried = carry_options(book, fit, order)
        self._line = self._classes(carried)
        self._losses = tuple(losses_in(book, carried, fit, context.words))
        self._stated = {each.field: each.new for each in carried if each.new is not None}
        self._stencils: dict[tuple[FieldName, ...], Stencil] = {}
        self._settled: Mapping[FieldName, str] = {}
        self._findings: list[Finding] = []
        if self._scheme:
            # A code has a rail type only if it has a length. Its ends wait for that length.
            fixed = {f: order.values[f] for f in self._numbers if f not in LENGTH_OF}
            code = build(book, part, self._scheme, self._form, self._stated | fixed)
            self._settled = code.values
            found = check_options(book, part, code)
            self._findings = [each for each in found if each.kind not in _ABOUT_SUPPLY]
            self._chosen = self._assumed(code, fixed)

    def convert(self, order: OrderCode) -> Conversion:
        words, part = self._words, self._fit.candidate
        counts, losses = self._carry(order)
        if self._scheme is None:
            return Conversion(part, OrderCode(part.model), [], losses, [])
        equal_ends = self._equal_ends(counts) if self._ends else {}
        code = self._written(self._scheme, counts | equal_ends)
        cautions, made = [], True
        for finding in self._findings + self._limits.findings(code):
            key, values = findings.worded(finding, part, code, words)
            cautions.append(words(key, **values))
            made = made and not finding.is_impossible
        if code.blocks and code.rail_length_mm is None:
            cautions.append(words("equiv.code.needs-length"))
        chosen = self._assumed(code, counts) if equal_ends else self._chosen
        lines = list(filter(None, (self._line, chosen)))
        return Conversion(part, code if made else None, lines, losses, cautions)

    def _carry(self, order: OrderCode) -> tuple[dict[FieldName, str], list[Loss]]:
        """The numbers that carry over, and all that doesn't."""
        if not (self._may_lose or order.unread):
            return {field: order.values[field] for field in self._numbers}, list(self._losses)
        numbers = carry_numbers(self._book, self._fit.candidate, order)
        counts = {each.field: each.new for each in numbers if each.new is not None}
        lost = losses_in(self._book, [n for n in numbers if n.new is None], self._fit, self._words)
        return counts, [*self._losses, *lost, *unread_in(order, self._words)]

    def _equal_ends(self, counts: Mapping[FieldName, str]) -> dict[FieldName, str]:
        """Ends for a code that needs them. A length that no layout suits goes without."""
        found, rail = {}, self._book.rail(self._fit.candidate)
        for ends in self._ends:
            if ends not in counts:
                with suppress(CalcError):
                    if text := ends_for(rail, float(counts[LENGTH_OF[ends]])):
                        found[ends] = text
        return found

    def _written(self, scheme: CodeScheme, numbers: Mapping[FieldName, str]) -> OrderCode:
        stated = tuple(numbers)
        if stated not in self._stencils:
            fields = {**self._settled, **numbers}
            self._stencils[stated] = Stencil(self._fit.candidate, scheme, self._form, fields)
        return self._stencils[stated].filled(numbers)

    def _classes(self, carried: Sequence[Carried]) -> str:
        part = self._fit.candidate
        # A catalog has one object for each of its rows.
        key = (
            part.family,
            *(
                (each.field, each.old, each.new, id(each.old_choice.row), id(each.new_choice.row))
                for each in carried
                if each.old_choice and each.new_choice
            ),
        )
        if key not in self._said:
            self._said[key] = _classes(carried, part, self._words)
        return self._said[key]

    def _assumed(self, code: OrderCode, counts: Mapping[FieldName, str]) -> str:
        part, stated = self._fit.candidate, self._stated
        chosen = {f: v for f, v in code.values.items() if f not in stated and f not in counts}
        key = part.family, *chosen.items()
        if key not in self._said:
            self._said[key] = meanings.assumed(part, code, chosen, self._words)
        return self._said[key]


def json_fields(conversion: Conversion | None) -> dict[str, Any]:
    """What an equivalent gains in JSON. They are empty where no code was typed."""
    if conversion is None:
        return {"code": None, "not_carried": [], "cautions": []}
    return {
        "code": conversion.code.text if conversion.code else None,
        "not_carried": [loss._asdict() for loss in conversion.losses],
        "cautions": list(conversion.cautions),
    }


def warn_about(
    original: Part, order: OrderCode, shown: Sequence[Conversion], context: Context
) -> None:
    """The cautions on the typed code, and on the codes that are offered for it."""
    warn_about_code(original, order, context)
    for conversion in shown:
        if conversion.code:
            findings.warn_of_layout(conversion.part, conversion.code, context)
    if order.form == "block" and any(each.code and each.code.form == "block" for each in shown):
        context.warn("equiv.code.block-alone")


def warn_about_code(part: Part, order: OrderCode, context: Context) -> None:
    """Say so if the typed code can't be right, since it may have been miscopied."""
    found = check(context.catalog.derived(Codebook), part, order)
    told = [each for each in found if each.stops_order and each.kind not in _ABOUT_SUPPLY]
    findings.warn_of_findings(told, part, order, context)


def summary(part: Part, order: OrderCode, context: Context) -> str:
    """The typed code's classes, with the figures that the others were matched by."""
    book, words = context.catalog.derived(Codebook), context.words
    classes = [
        words(
            "equiv.code.class",
            label=meanings.label(part, field, words),
            code=meanings.mark(value, words),
            meaning=meanings.meaning(book, part, order, field, words, meanings.figures),
        )
        for field, value in order.values.items()
        if field in _CLASSES
    ]
    return words("equiv.code.yours", classes=words.clauses(classes)) if classes else ""


def _classes(carried: Sequence[Carried], part: Part, words: Words) -> str:
    changes = []
    for each in carried:
        if each.new_choice and each.old_choice and each.field in (*_CLASSES, "lubricator"):
            old, new = (meanings.figures(c, words) for c in (each.old_choice, each.new_choice))
            in_seal_code = each.field == "lubricator" and nearest.seal_parts(each.new_choice)
            if in_seal_code or (each.old, old) == (each.new, new):
                continue
            changes.append(
                words(
                    "equiv.code.same" if old == new else "equiv.code.nearest",
                    label=meanings.label(part, each.field, words),
                    old=meanings.mark(each.old, words),
                    new=meanings.mark(each.new or "", words),
                    figures=new,
                )
            )
    return words.clauses(changes)
