"""Replies for a salesperson to paste into an email."""

import re
from collections.abc import Iterable, Sequence

from lgbot.context import Context
from lgbot.wording import Words

_FOR_THE_SENDER_ONLY = {"corrected", "shared-name", "stale-catalog", "check-bolts"}
_SECOND_HAND = {"second-hand", "other-brand"}
# A sentence that shows something to type is advice on using the bot.
_SENTENCE_WITH_A_COMMAND = re.compile(r"(?:^|(?<=[.;] )|(?<=[。；]))[^.;。；`]*`[^`]*=[^`]*`.*")


def letter(context: Context, paragraphs: Sequence[str], caveats: Sequence[str] = ()) -> str:
    """`paragraphs` between a greeting and a closing, with the answer's warnings as caveats."""
    words = context.words
    warned = [
        _SENTENCE_WITH_A_COMMAND.sub("", warning.message).strip()
        for warning in context.warnings
        if warning.code not in _FOR_THE_SENDER_ONLY
    ]
    listed = [f"- {caveat}" for caveat in dict.fromkeys([*warned, *caveats]) if caveat]
    notes = "\n".join([words("customer.please-note"), *listed]) if listed else ""
    first_hand = _SECOND_HAND.isdisjoint(warning.code for warning in context.warnings)
    closing = words.sentences([words("customer.source") * first_hand, words("customer.closing")])
    parts = [words("customer.greeting"), *paragraphs, notes, closing]
    return "\n\n".join(filter(None, parts)).replace("`", "")


def listed(heading: str, rows: Iterable[tuple[str, str]], words: Words) -> str:
    """A paragraph of a letter: `heading`, then a bullet for each label and its value."""
    lines = (words("common.labelled", label=label, value=value) for label, value in rows)
    return "\n- ".join([heading, *lines])
