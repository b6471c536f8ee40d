"""A whole order code at another vendor: the nearest of each option, and what doesn't carry over."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, NamedTuple

from calc.guards import CalcError
from catalogs.codes import OrderCode, nearest
from catalogs.codes.building import build, completed
from catalogs.codes.checking import Finding, check, check_numbers, check_options
from catalogs.codes.codebook import NUMBERS, Codebook
from catalogs.codes.converting import Carried, carry_numbers, carry_options, form_for
from catalogs.codes.writing import LENGTH_OF
from catalogs.parts import Part
from catalogs.replacing.fit import Fit
from catalogs.tables.order_codes import FieldName, Form, kind_of
from lgbot.context import Context
from lgbot.orders import findings, meanings
from lgbot.orders.ends import ends_for
from lgbot.wording import Words

_CLASSES = ("preload", "accuracy", "seals")
# Whether a part sold alone fits the one already there is the fit's to say.
_ABOUT_SUPPLY = ("apart-unknown", "sets-only", "class-in-sets-only")


class Loss(NamedTuple):
    """Something that the old code says and the new one doesn't. Unread text has no field."""

    field: str | None
    text: str
    message: str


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


class _Options(NamedTuple):
    """The part of a conversion that counts and lengths have no bearing on."""

    stated: Mapping[FieldName, str]
    settled: Mapping[FieldName, str]
    """`stated`, and what is chosen where the old code is silent."""
    line: str
    losses: list[Loss]
    findings: list[Finding]


class Converter:
    """Remembers how options were matched, since a list's codes often differ only in length."""

    def __init__(self, context: Context) -> None:
        self._book = context.catalog.derived(Codebook)
        self._words = context.words
        self._matched: dict[tuple[object, ...], _Options] = {}

    def convert(self, fit: Fit, order: OrderCode) -> Conversion:
        """The code of `fit.candidate` that is nearest to `order`, a code of `fit.original`."""
        book, words, part = self._book, self._words, fit.candidate
        options, numbers = self._options(fit, order), carry_numbers(book, part, order)
        lost = [each for each in numbers if each.new is None]
        losses = [*options.losses, *_losses(book, lost, fit, words), *_unread(order, words)]
        scheme = book.own_scheme(part)
        if scheme is None:
            return Conversion(part, OrderCode(part.model), [], losses, [])
        form = form_for(book, part, order.form)
        counts = {each.field: each.new for each in numbers if each.new is not None}
        figures = self._equal_ends(part, form, counts) | counts
        code = completed(part, scheme, form, {**options.settled, **figures})
        found = [*options.findings, *check_numbers(book, part, code)]
        worded = (findings.worded(each, part, code, words) for each in found)
        cautions = [words(key, **values) for key, values in worded]
        if code.blocks and code.rail_length_mm is None:
            cautions.append(words("equiv.code.needs-length"))
        assumed = [f for f in code.values if f not in options.stated and f not in counts]
        lines = list(filter(None, [options.line, meanings.assumed(part, code, assumed, words)]))
        made = not any(each.is_impossible for each in found)
        return Conversion(part, code if made else None, lines, losses, cautions)

    def _options(self, fit: Fit, order: OrderCode) -> _Options:
        coded = [(f, None if kind_of(f) in NUMBERS else value) for f, value in order.values.items()]
        old, new = fit.original, fit.candidate
        key = (old.vendor, old.model, new.vendor, new.model, order.form, *coded)
        if key not in self._matched:
            self._matched[key] = self._match(fit, order)
        return self._matched[key]

    def _match(self, fit: Fit, order: OrderCode) -> _Options:
        book, words, part = self._book, self._words, fit.candidate
        carried = carry_options(book, fit, order)
        stated = {each.field: each.new for each in carried if each.new is not None}
        settled: Mapping[FieldName, str] = {}
        found: list[Finding] = []
        if scheme := book.own_scheme(part):
            form = form_for(book, part, order.form)
            # A code has a rail type only if it has a length.
            has_length = "length" in order.values and "length" in book.places(part, form)
            length: dict[FieldName, str] = {"length": order.values["length"]} if has_length else {}
            code = build(book, part, scheme, form, stated | length)
            settled = code.values
            found = [f for f in check_options(book, part, code) if f.kind not in _ABOUT_SUPPLY]
        losses = list(_losses(book, carried, fit, words))
        return _Options(stated, settled, _classes(carried, part, words), losses, found)

    def _equal_ends(
        self, part: Part, form: Form, stated: Mapping[FieldName, str]
    ) -> dict[FieldName, str]:
        """Ends for a code that needs them. A length that no layout suits goes without."""
        found = {}
        for ends in self._book.places(part, form):
            if LENGTH_OF.get(ends) in stated and ends not in stated:
                with suppress(CalcError):
                    if text := ends_for(self._book.rail(part), float(stated[LENGTH_OF[ends]])):
                        found[ends] = text
        return found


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


def _losses(book: Codebook, carried: Sequence[Carried], fit: Fit, words: Words) -> Iterator[Loss]:
    oiled = any(each.field == "lubricator" and each.new for each in carried)
    for each in carried:
        lacking = sorted(_seals_lacking(each) - ({"lubricator"} if oiled else set()))
        if reason := _reason(each, fit, lacking):
            if reason == "unlisted" and not book.lists(fit.candidate, each.field):
                reason = "none-listed"
            meaning = meanings.figures(each.old_choice, words) if each.old_choice else None
            label = meanings.label(fit.original, each.field, words)
            text = meanings.short(each.field, each.old, words)
            values = {"label": label, "text": text, "meaning": meaning}
            parts = [words(f"care.seals.parts.{part}") for part in lacking]
            said = words(f"equiv.code.lost.{reason}", parts=parts, **values)
            yield Loss(each.field, each.old, said)


def _seals_lacking(each: Carried) -> frozenset[str]:
    if each.field != "seals":
        return frozenset()
    return nearest.seal_parts(each.old_choice) - nearest.seal_parts(each.new_choice)


def _reason(each: Carried, fit: Fit, seals_lacking: Sequence[str]) -> str | None:
    """Why a field falls short, if it does."""
    old, new = each.old_choice, each.new_choice
    if each.new is None:
        return _reason_for_none(each, fit)
    if old is None or new is None:
        return None
    if each.field == "preload":
        return nearest.preload_shift(old, new)
    if each.field == "accuracy":
        return "looser" if any(r > 1 for r in nearest.tolerance_ratios(old, new)) else None
    return "lacks" if seals_lacking else None


def _reason_for_none(each: Carried, fit: Fit) -> str | None:
    field = each.field
    if kind_of(field) == "ends":
        pitches = {getattr(part, "rail_pitch_mm", None) for part in (fit.original, fit.candidate)}
        return "in-words" if len(pitches) == 1 else "other-pitch"
    if kind_of(field) in NUMBERS:
        return None if each.old == "1" else "in-words"
    is_standard = each.old_choice and each.old_choice.standard
    if is_standard and (kind_of(field) == "rail_type" or not each.old):
        return None
    return "special" if field.startswith("special_") else "unlisted"


def _unread(order: OrderCode, words: Words) -> Iterator[Loss]:
    return (Loss(None, text, words("equiv.code.lost.unread", text=text)) for text in order.unread)
