"""Replies for a salesperson to paste into an email."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING

from catalogs.fit import Fit
from catalogs.parts import Part
from lgbot import describing, fits
from lgbot.context import Context
from lgbot.wording import Words

if TYPE_CHECKING:
    from lgbot.conversion import Conversion

_FOR_THE_SENDER_ONLY = {"corrected", "shared-name", "stale-catalog"}
# A sentence that shows something to type is advice on using the bot.
_SENTENCE_WITH_A_COMMAND = re.compile(r"(?:^|(?<=[.;] )|(?<=[。；]))[^.;。；`]*`[^`]*=[^`]*`.*")


def letter(context: Context, paragraphs: Sequence[str]) -> str:
    """`paragraphs` between a greeting and a closing, with the answer's warnings as caveats."""
    words = context.words
    caveats = [
        _SENTENCE_WITH_A_COMMAND.sub("", warning.message).strip()
        for warning in context.warnings
        if warning.code not in _FOR_THE_SENDER_ONLY
    ]
    listed = [f"- {caveat}" for caveat in caveats if caveat]
    notes = "\n".join([words("customer.please-note"), *listed]) if listed else ""
    parts = [words("customer.greeting"), *paragraphs, notes, words("customer.closing")]
    return "\n\n".join(filter(None, parts)).replace("`", "")


def listed(heading: str, rows: Iterable[tuple[str, str]], words: Words) -> str:
    """A paragraph of a letter: `heading`, then a bullet for each label and its value."""
    lines = (words("common.labelled", label=label, value=value) for label, value in rows)
    return "\n- ".join([heading, *lines])


def replacement_letter(
    offers: Sequence[Fit], context: Context, codes: "Mapping[Part, Conversion] | None" = None
) -> Callable[[], str] | None:
    """The letter that offers these replacements of one part, if any, each with its order code."""

    def write() -> str:
        words, original = context.words, offers[0].original
        subject = describing.title(original) if original.model else words("customer.your-block")
        opening = words("customer.replacements", original=subject)
        each = (_offer(fit, (codes or {}).get(fit.candidate), context) for fit in offers)
        return letter(context, [opening, *each])

    return write if offers else None


def _offer(fit: Fit, converted: "Conversion | None", context: Context) -> str:
    words = context.words
    verdict = "drops-in" if fit.drops_in else "near" if fit.same_principle else "other-principle"
    sentences = [words(f"customer.{verdict}", part=describing.title(fit.candidate))]
    if fit.weaker:
        sentences.append(words("customer.weaker"))
    if fit.unrated:
        sentences.append(words("customer.unrated"))
    lines = [*fits.fit_lines(fit, words), fits.bolts_to_check(fit, words)]
    details = filter(None, converted.around(lines, words) if converted else lines)
    return "\n".join([words.sentences(sentences), *(f"- {line}" for line in details)])
