"""How one part fits in another's place, in words and as JSON."""

from collections.abc import Iterable, Sequence
from typing import Any, Literal

from catalogs.bolts import variant_pairs
from catalogs.codes import OrderCode
from catalogs.fit import RATINGS, Difference, Fit
from catalogs.parts import Part
from catalogs.tables.blocks import Block
from lgbot.answers import Answer
from lgbot.context import Context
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


def change(difference: Difference, table: str, words: Words) -> str:
    """`Length 86.9 → 92 mm`."""
    key, old, new = difference.key, difference.original, difference.value
    label = words.label(key, table)
    if key == "other_dimensions" and old and new:
        old, new = (_letters_apart(str(a), str(b)) or a for a, b in ((old, new), (new, old)))
    if old is None and new is None:
        return words("fit.both-unknown", label=label)
    shortened = unit_of(key) == "mm" and new is not None
    before = words.show(old) if shortened else words.cell(key, old)
    template = "fit.change" if old != new else "fit.same"
    text = words(template, label=label, old=before, new=words.cell(key, new))
    return words("parts.in-doubt", value=text) if difference.doubtful else text


def _letters_apart(own: str, other: str) -> str:
    return " ".join(pair for pair in own.split() if pair not in other.split())


def fit_lines(fit: Fit, words: Words) -> list[str]:
    """What stands in the way, what else differs, the ratings, and the rail to order."""
    table = fit.candidate.TABLE
    unknown = [d for d in fit.obstacles if d.original is None and d.key in fit.original.MOUNTING]
    lines = []
    if known := [change(d, table, words) for d in fit.obstacles if d not in unknown]:
        lines.append(words("fit.obstacles", changes=words.clauses(known)))
    if unknown:
        figures = [
            words("fit.same", label=words.label(d.key, table), new=words.cell(d.key, d.value))
            for d in unknown
        ]
        lines.append(words("fit.measure", figures=words.clauses(figures)))
    others = (d for d in fit.others if d.key not in RATINGS and None not in (d.original, d.value))
    if changes := [change(d, table, words) for d in others]:
        lines.append(words.clauses(changes))
    if ratings := _ratings(fit, words):
        lines.append(ratings)
    if fit.fastening.rail_variant:
        lines.append(words("fit.order-variant", rail=fit.fastening.rail_variant))
    return lines


def _ratings(fit: Fit, words: Words) -> str:
    part = fit.candidate
    shown = []
    for symbol, value, ratio in (
        ("C", part.dynamic_load_n, fit.dynamic_ratio),
        ("C0", part.static_load_n, fit.static_ratio),
    ):
        if value is not None:
            key = "fit.rating" if ratio is None else "fit.rating-ratio"
            shown.append(words(key, symbol=symbol, rating=value, ratio=ratio))
    return words.clauses(shown)


def bolts_to_check(fit: Fit, words: Words) -> str:
    """The bolts that can't be compared, with what the new part takes."""
    part = fit.candidate
    items = [
        words("fit.same", label=words.label(c, part.TABLE), new=words.cell(c, getattr(part, c)))
        for c in fit.fastening.unchecked
    ]
    return words("fit.to-check", items=words.clauses(items)) if items else ""


def warn_about(fits: Sequence[Fit], context: Context, order: OrderCode | None = None) -> None:
    """The cautions that hold for these replacements of one part, and their catalog notes.

    `order` is that part's code, which may settle what rail it is on.
    """
    fits = [fit for fit in fits if fit.same_principle]
    for fit in fits:
        relevant = [*fit.original.MOUNTING, *RATINGS, *(d.key for d in fit.differences)]
        context.cite(fit.original, relevant)
        context.cite(fit.candidate, relevant)
    blocks = [
        (fit.original, fit.candidate)
        for fit in fits
        if isinstance(fit.original, Block) and isinstance(fit.candidate, Block)
    ]
    _warn_about_rails(blocks, context)
    if order is None or "rail_type" not in order.values:
        _note_other_drillings(blocks, context)
    if any(fit.candidate.family == "ball-screw" for fit in fits):
        context.warn("screw.replace-shaft")
    if any(fit.dynamic_ratio for fit in fits):
        _warn_about_bases([fits[0].original, *(fit.candidate for fit in fits)], context)
    if any(fit.fastening.unchecked for fit in fits):
        context.warn("fit.check-bolts")


def _warn_about_rails(pairs: Sequence[tuple[Block, Block]], context: Context) -> None:
    for old, new in pairs:
        if (old.vendor, old.series, old.rail) != (new.vendor, new.series, new.rail):
            context.warn("fit.replace-rail")
            continue
        sold = {True: "interchangeable", False: "not-interchangeable", None: "ask-interchangeable"}
        context.warn(f"fit.{sold[new.interchangeable]}", vendor=new.vendor, model=new.model)


def _note_other_drillings(pairs: Sequence[tuple[Block, Block]], context: Context) -> None:
    words = context.words
    drillings: dict[str, list[str]] = {}
    for old, new in pairs:
        for variant, match in variant_pairs(old, new, context.catalog):
            how = words(f"fit.drilled-{variant.bolting}", bolt=variant.rail_bolt)
            found = drillings.setdefault(words("fit.variant", rail=variant.variant, how=how), [])
            if match and match != variant.variant and f"{new.vendor} {match}" not in found:
                found.append(f"{new.vendor} {match}")
    for variant_text, matches in drillings.items():
        key = "fit.variant-matches" if matches else "fit.variant-alone"
        context.notes.append(words(key, variant=variant_text, matches=matches))


def _warn_about_bases(parts: Iterable[Part], context: Context) -> None:
    rated = [part for part in parts if part.dynamic_load_n]
    if len({part.rating_basis_km for part in rated}) > 1:
        context.warn("fit.bases-differ")
    warn_of_assumed_basis(rated, context)


def warn_of_assumed_basis(parts: Iterable[Part], context: Context) -> None:
    for part in parts:
        if part.dynamic_load_n and getattr(part, "rating_basis_assumed", False):
            context.warn("parts.assumed-basis", vendor=part.vendor)
