"""The letter that offers a customer replacements for one part."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from catalogs.codes import OrderCode
from catalogs.parts import Part
from catalogs.replacing.fit import Fit
from catalogs.tables.references import GENERIC
from lgbot import customer
from lgbot.context import Context
from lgbot.orders import conversion
from lgbot.orders.conversion import Conversion
from lgbot.parts import describing, fits
from lgbot.replacing import rails
from lgbot.wording import CHINESE, Words

_SPACE_IN_CHINESE = re.compile(f"(?<={CHINESE.pattern}) (?={CHINESE.pattern})")


class _ToCustomer(Words):
    """Wording in which `customer.instead.KEY` stands in for the salesperson's shorthand at KEY."""

    def names(self, key: str) -> Sequence[str]:
        spelled_out = f"customer.instead.{key}"
        return super().names(spelled_out if self.has(spelled_out) else key)


def offer_letter(
    offers: Sequence[Fit], context: Context, order: OrderCode | None = None, convert: bool = False
) -> Callable[[], str] | None:
    """`order` is the old part's code. With `convert`, each offer gets the code nearest to it."""
    own = replace(context.aside(), words=_ToCustomer(context.words.language))
    return (lambda: _write(offers, own.aside(), order, convert)) if offers else None


def _write(offers: Sequence[Fit], context: Context, order: OrderCode | None, convert: bool) -> str:
    """The caveats are worked out afresh, so that they are about these offers alone."""
    words, original = context.words, offers[0].original
    codes: Mapping[Part, Conversion] = {}
    if order and convert:
        converter = conversion.Converter(context)
        codes = {fit.candidate: converter.convert(fit, order) for fit in offers}
        conversion.warn_about(original, order, list(codes.values()), context)
    elif order:
        conversion.warn_about_code(original, order, context)
    for fit in offers:
        describing.warn_of_status(fit.candidate, context)
    for part in (original, *(fit.candidate for fit in offers)):
        if not part.OFFERED:
            context.warn("customer.second-hand", model=part.model)
    fits.warn_about(offers, context, order)
    each = (_offer(fit, codes.get(fit.candidate), words) for fit in offers)
    drillings = rails.other_drillings(offers, order, context)
    return customer.letter(context, [_opening(offers, words), *each], drillings)


def _opening(offers: Sequence[Fit], words: Words) -> str:
    original = offers[0].original
    name = original.model if original.vendor == GENERIC else describing.title(original)
    gone = words("parts.discontinued", model=name) if original.status == "discontinued" else ""
    subject = words("customer.it") if gone else name if original.model else words("customer.yours")
    on_sale = all(fit.candidate.OFFERED and fit.candidate.status == "current" for fit in offers)
    key = "replacements" if on_sale and any(fit.drops_in for fit in offers) else "compared"
    opening = words.sentences([gone, words(f"customer.{key}", original=subject)])
    return _SPACE_IN_CHINESE.sub("", opening)


def _offer(fit: Fit, converted: Conversion | None, words: Words) -> str:
    sentences = [words(f"customer.{fits.verdict(fit)}", part=describing.title(fit.candidate))]
    if fit.weaker:
        sentences.append(words("customer.weaker"))
    if fit.unrated and fit.same_principle:
        sentences.append(words("customer.unrated"))
    lines = fits.fit_lines(fit, words)
    details = converted.around(lines, words) if converted else lines
    return "\n".join([words.sentences(sentences), *(f"- {line}" for line in details)])
