"""How one part fits in another's place, in words and as JSON."""

from collections.abc import Iterable, Sequence
from typing import Any, Literal

from catalogs.codes import OrderCode
from catalogs.parts import Part
from catalogs.ratings import RATINGS
from catalogs.replacing.bolts import BOLT_HOLES
from catalogs.replacing.fit import Difference, Fit, is_lower
from catalogs.replacing.lettered import letters_apart
from lgbot.answers import Answer
from lgbot.context import Context
from lgbot.parts import describing
from lgbot.replacing import rails
from lgbot.wording import Words
from lgbot.wording.numbers import unit_of


class DifferenceAnswer(Answer):
    key: str
    original: Any
    value: Any


class FitAnswer(Answer):
    vendor: str
    model: str
    fit: Literal["drop-in", "near"] | None
    """None between parts that work on different principles."""
    differences: list[DifferenceAnswer]
    dynamic_ratio: float | None
    static_ratio: float | None
    to_check: list[str]
    rail_variant: str | None


def fit_fields(fit: Fit) -> dict[str, Any]:
    """The fields of a `FitAnswer`."""
    return {
        "vendor": fit.candidate.vendor,
        "model": fit.candidate.model,
        "fit": fit.grade if fit.same_principle else None,
        "differences": [
            {"key": d.key, "original": d.original, "value": d.value} for d in fit.differences
        ],
        "dynamic_ratio": fit.dynamic_ratio,
        "static_ratio": fit.static_ratio,
        "to_check": fit.fastening.unchecked,
        "rail_variant": fit.fastening.rail_variant,
    }


def grade(fit: Fit, words: Words) -> str:
    """The fit in a few words, with a loss of strength if there is one."""
    if not fit.same_principle:
        return words("fit.other-principle")
    terms = [words(f"fit.{fit.grade}")]
    if fit.weaker:
        terms.append(words("fit.weaker"))
    if fit.unrated:
        terms.append(words("fit.unrated"))
    return words.join(terms)


def verdict(fit: Fit) -> Literal["drops-in", "cannot-tell", "does-not", "other-principle"]:
    """As the grade, but it tells a part that differs from one that may yet fit."""
    if not fit.same_principle:
        return "other-principle"
    if fit.drops_in:
        return "drops-in"
    is_open = all(None in (d.original, d.value) or d.doubtful for d in fit.obstacles)
    return "cannot-tell" if is_open else "does-not"


def change(difference: Difference, table: str, words: Words) -> str:
    """`Length 86.9 → 92 mm`."""
    key, old, new = difference.key, difference.original, difference.value
    label = words.label(key, table)
    if key == "other_dimensions" and old and new:
        old_only, new_only = letters_apart(str(old), str(new))
        old, new = old_only or old, new_only or new
    if old is None and new is None:
        return words("fit.both-unknown", label=label)
    before, after = words.cell(key, old), words.cell(key, new)
    short = words.show(old) if unit_of(key) == "mm" and new is not None else before
    template = "fit.change" if old != new else "fit.same"
    text = words(template, label=label, old=short, old_with_unit=before, new=after)
    return describing.doubted(text, difference.doubtful, words)


def fit_lines(fit: Fit, words: Words) -> list[str]:
    """What stands in the way, what else differs, the ratings, the rail to order, what to check."""
    table = fit.candidate.TABLE
    unknown = [d for d in fit.obstacles if d.original is None and d.key in fit.original.MOUNTING]
    lines = []
    if known := [change(d, table, words) for d in fit.obstacles if d not in unknown]:
        lines.append(words("fit.obstacles", changes=words.clauses(known)))
    if unknown:
        figures = _figures(fit.candidate, [d.key for d in unknown], words)
        lines.append(words("fit.measure", figures=figures))
    others = (d for d in fit.others if d.key not in RATINGS and None not in (d.original, d.value))
    if changes := [change(d, table, words) for d in others]:
        lines.append(words.clauses(changes))
    if ratings := _ratings(fit, words):
        lines.append(ratings)
    if fit.fastening.rail_variant:
        lines.append(words("fit.order-variant", rail=fit.fastening.rail_variant))
    if unchecked := [_telling(fit.candidate, column) for column in fit.fastening.unchecked]:
        lines.append(words("fit.to-check", items=_figures(fit.candidate, unchecked, words)))
    return lines


def _ratings(fit: Fit, words: Words) -> str:
    part = fit.candidate
    shown = []
    for column, ratio in zip(RATINGS, (fit.dynamic_ratio, fit.static_ratio), strict=True):
        if (value := getattr(part, column)) is None:
            continue
        # A lower rating must not be rounded up to 100 %.
        ratio = min(ratio, 0.99) if ratio and is_lower(ratio) else ratio
        key = "fit.rating" if ratio is None else "fit.rating-ratio"
        text = words(key, symbol=words(f"fit.symbols.{column}"), rating=value, ratio=ratio)
        shown.append(describing.doubted(text, column in part.doubtful, words))
    return words.clauses(shown)


def _telling(part: Part, column: str) -> str:
    """Where a catalog doesn't name a bolt, its hole is the figure to check."""
    hole = BOLT_HOLES.get(column)
    return hole if hole and not getattr(part, column) and getattr(part, hole, None) else column


def _figures(part: Part, columns: Sequence[str], words: Words) -> str:
    return words.clauses(
        words("fit.same", label=words.label(c, part.TABLE), new=words.cell(c, getattr(part, c)))
        for c in columns
    )


def warn_about(
    fits: Sequence[Fit], context: Context, order: OrderCode | None = None, more: Sequence[Fit] = ()
) -> None:
    """The cautions that hold for these replacements of one part, and their catalog notes.

    `order` is that part's code, which may settle what rail it is on. `more` are the replacements
    behind a button, whose need of a new rail must be told too.
    """
    fits = [fit for fit in fits if fit.same_principle]
    for fit in fits:
        differing = [each.key for each in fit.differences]
        relevant = [*fit.original.MOUNTING, *RATINGS, *differing, *fit.fastening.unchecked]
        context.cite(fit.original, relevant)
        context.cite(fit.candidate, relevant)
    rails.warn([*fits, *more], context)
    context.notes.extend(rails.other_drillings(fits, order, context))
    if any(fit.candidate.family == "ball-screw" for fit in fits):
        context.warn("screw.replace-shaft")
    if any(fit.dynamic_ratio for fit in fits):
        _warn_about_bases([fits[0].original, *(fit.candidate for fit in fits)], context)
    if any(fit.fastening.unchecked for fit in fits):
        context.warn("fit.check-bolts")


def _warn_about_bases(parts: Iterable[Part], context: Context) -> None:
    rated = [part for part in parts if part.dynamic_load_n]
    if len({part.rating_basis_km for part in rated}) > 1:
        context.warn("fit.bases-differ")
    warn_of_assumed_basis(rated, context)


def warn_of_assumed_basis(parts: Iterable[Part], context: Context) -> None:
    for part in parts:
        if part.dynamic_load_n and getattr(part, "rating_basis_assumed", False):
            context.warn("parts.assumed-basis", vendor=part.vendor)
