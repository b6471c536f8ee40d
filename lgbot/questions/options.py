"""The keys that a question gives in words or codes: a mount, a bolt, a class."""

import re
from collections.abc import Iterator

from catalogs.catalog import Catalog
from lgbot.language.sentence import Pair
from lgbot.questions import cues
from lgbot.questions.classes import classes_named
from lgbot.questions.intents import Intent
from lgbot.questions.question import Question

_BOLT = re.compile(r"(?<![A-Za-z\d])M\d{1,2}(?![\d.])")
_ANY_CLASS = r"(?-i:[A-Z]{1,2}\d?)"
_ONE_OF_TWO = re.compile(rf"{_ANY_CLASS}级? ?(?:and|or|vs|[和与跟或/,]|还是) ?{_ANY_CLASS}", re.I)
# The shape of a code tells whose it is: in 重预压P级, P is no preload. "A" and "I" are words.
_GRADE = r"[A-Z]P|[CQ]\d\d?"
_ACCURACY = rf"{_GRADE}|(?![AI])[A-Z]"
_NOT_AN_ACCURACY = rf"(?!{_GRADE})[A-Z][A-Z\d]\d?"


def options(question: Question, intent: Intent) -> Iterator[Pair]:
    text, topic = question.text, intent.words[-1] if intent.words else ""
    yield from (Pair("mount", mount) for mount in cues.named(text, "mounts")[:1])
    if intent.command in ("motor", "axis") and question.says("intents.stepper"):
        yield Pair("type", "stepper")
    if intent.command != "code" and question.says("intents.one-rail"):
        yield Pair("rails", "1")
    # Of "an aluminium table on a steel bed" neither is picked, and the reply gives every base.
    if topic == "torque" and len(bases := cues.named(text, "bases")) == 1:
        yield Pair("base", bases[0])
    if bolt := _BOLT.search(text):
        yield Pair("bolt" if topic == "torque" else "thread", bolt[0])
    for key in cues.group("classes"):
        stated = _codes_of(key, text)
        if intent.command == "code":
            stated = stated or cues.named(text, f"{key}-names")
        yield from _class_pair(key, stated, intent)


def lone_classes(question: Question, intent: Intent, catalog: Catalog) -> Iterator[Pair]:
    """The classes that are known by their codes alone, unless the order code has its own."""
    for field, codes in classes_named(question, catalog).items():
        match = question.subjects[0].mention.match
        if not (match and match.code and match.code.values.get(field)):
            yield from _class_pair(field, [code.upper() for code in codes], intent)


def _class_pair(key: str, stated: list[str], intent: Intent) -> Iterator[Pair]:
    topic = intent.words[-1] if intent.words else ""
    if len(stated) == 1 and (intent.command != "care" or topic_takes(topic, key)):
        yield Pair("seal" if key == "seals" and intent.command != "code" else key, stated[0])


def topic_takes(topic: str, key: str) -> bool:
    """Whether a class of this kind bears on a topic of `care`."""
    return topic.startswith(key) or (topic, key) in {("mounting", "preload"), ("friction", "seals")}


def _codes_of(key: str, text: str) -> list[str]:
    """The `ZA` of "ZA preload" or "preload ZA". "ZA or ZB preload" asks about them all."""
    word = cues.cue(f"classes.{key}").pattern
    shape = _ACCURACY if key == "accuracy" else _NOT_AN_ACCURACY
    code = rf"(?<![A-Za-z\d])(?-i:{shape})(?![A-Za-z\d])"
    pattern = rf"(?P<before>{code})[\s级]*(?:{word})|(?:{word})\s*(?P<after>{code})"
    found = (each["before"] or each["after"] for each in re.finditer(pattern, text, re.I))
    pairs = " ".join(_ONE_OF_TWO.findall(text))
    return [] if len(re.findall(code, pairs)) > 1 else list(dict.fromkeys(found))
