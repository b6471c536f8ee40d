"""The rules for a question that names no part, in the order that they are tried."""

import re

from lgbot.commands.help import TERM
from lgbot.questions import cues
from lgbot.questions.figures import UNKNOWN, figures_asked
from lgbot.questions.intents.common import (
    Intent,
    Rule,
    care,
    is_loaded,
    topics_in,
    vendor_key,
)
from lgbot.questions.question import Question

_FILTER_CUES = (("family", "families"), ("style", "styles"))


def _help(question: Question) -> Intent | None:
    text = cues.cue("intents.meaning").sub(" ", question.text)
    text = cues.cue("intents.compare").sub(" ", text)
    pieces = [_term(piece) for piece in cues.cue("words.and").sub("&", text).split("&", 4)]
    if all(pieces):
        return Intent("help", ["glossary" if len(pieces) > 1 else str(pieces[0])])
    if re.search(r"50\D{1,12}100\s*(km|公里)", question.text):
        return Intent("help", ["basis"])
    return Intent("help") if question.says("intents.help") else None


def _term(text: str) -> str | None:
    short = " ".join(cues.words_beyond(text, "words.plain", "intents.term"))
    forms = (
        text.strip(" ?.!。,"),
        short,
        short.removesuffix("s"),
        cues.cue("words.article").sub("", text).strip(" ?.!。,"),
    )
    return next(filter(None, map(TERM.find, forms)), None)


def _measured(question: Question) -> Intent | None:
    exact = {amount.label for amount in question.amounts if not amount.bound}
    replacing = question.says("intents.equiv") and not topics_in(question)
    if replacing or len(exact & {"height", "width", "holes", "rail"}) > 1:
        return Intent("equiv", keys=vendor_key(question))
    return None


def _choice(question: Question) -> Intent | None:
    loaded, families = is_loaded(question), cues.named(question.text, "families")
    if loaded and question.says("intents.axis"):
        return Intent("axis")
    if not loaded:
        vague = question.amounts or question.machine or topics_in(question)
        if vague or not question.says("intents.select") or not _about_parts(question):
            return None
    elif question.says("intents.life") and not _offers_a_choice(question):
        return Intent("life")
    if question.says("intents.motor"):
        return Intent("motor" if question.labelled("lead") else "axis")
    if "ball-screw" in families:
        return Intent("axis" if question.says("components.rail") else "screw")
    if all(family.endswith("-rail") for family in families):
        return Intent("select", keys=vendor_key(question) | _filters(question))
    return None


def _offers_a_choice(question: Question) -> bool:
    """Unlike "will it last at 3 kN?", which is about a part that wasn't named."""
    return question.says("intents.select") or question.says("intents.find-one")


def _about_parts(question: Question) -> bool:
    nouns = question.says("intents.part-noun") or question.says("intents.motor")
    return nouns or bool(cues.named(question.text, "families"))


def _filters(question: Question) -> dict[str, str]:
    found = {key: cues.named(question.text, name) for key, name in _FILTER_CUES}
    return {key: values[0] for key, values in found.items() if len(values) == 1}


def _search(question: Question) -> Intent | None:
    keys = _filters(question) | vendor_key(question)
    listed = question.amounts or (keys and question.says("intents.find"))
    return Intent("find", keys=keys) if listed and _about_parts(question) else None


def _of_which_part(question: Question) -> Intent | None:
    """A question that lacks only its part becomes the command that asks for it."""
    if question.says("intents.life") and (_about_parts(question) or _is_plain(question)):
        return Intent("life")
    asked = figures_asked(question)
    if asked and asked != [UNKNOWN] and _is_plain(question):
        return Intent("spec")
    return None


def _is_plain(question: Question) -> bool:
    """Whether it has no word from outside the trade."""
    groups = ("periods", "figures", "attributes")
    keys = [f"{name}.{key}" for name in groups for key in cues.group(name)]
    return cues.is_only(question.text, "intents.life", *keys, "intents.part-noun", "words.plain")


RULES: tuple[Rule, ...] = (_help, _measured, _choice, care, _search, _of_which_part)
