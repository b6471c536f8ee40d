"""`care`: what a vendor's catalog says of using a part, and its advice for a type of machine."""

import difflib
from collections.abc import Sequence

from catalogs.naming import names
from lgbot.care import pages
from lgbot.care.advice import advise
from lgbot.care.answer import CareAnswer
from lgbot.care.machines import machine_called
from lgbot.care.request import FIGURE_KEYS, TOPIC, TOPIC_KEYS, CareRequest
from lgbot.care.subject import Subject, find_subject
from lgbot.command import Command
from lgbot.context import Context
from lgbot.errors import Suggestion, UserError
from lgbot.wording import names_in_any_language

_LONGEST_TOPIC_WORDS = 3


def run(request: CareRequest, context: Context) -> CareAnswer:
    words, topics = _take_topics(request)
    machine = request.machine
    if not machine and machine_called(" ".join(words)):
        machine, words = " ".join(words), []
    words = _with_vendor(words, request.vendor, context)
    if machine:
        return advise(machine, words, topics, request, context)
    if not words or (len(words) == 1 and context.catalog.vendor_called(words[0])):
        raise UserError("bad-input", "care.no-subject", argument="model")
    _refuse_unknown_topic(words, context)
    topics = topics or _implied_topics(request) or list(TOPIC_KEYS)
    _refuse_other_keys(request, topics)

    def knows(subject: Subject) -> int:
        return sum(pages.has_topic(topic, subject, request, context) for topic in topics)

    subject = find_subject(words, context, knows)
    if len(topics) == 1:
        return pages.one_topic(topics[0], subject, request, context)
    return pages.summary(topics, subject, request, context)


def _with_vendor(words: list[str], typed: str | None, context: Context) -> list[str]:
    """`vendor=` means the same as the vendor before the model."""
    if typed is None:
        return words
    vendor = context.vendor(typed)
    named = context.catalog.vendor_called(words[0]) if words else None
    if named not in (None, vendor):
        raise UserError(
            "bad-input", "errors.contradicts", argument="vendor", key="vendor", other=words[0]
        )
    return words if named else [vendor, *words]


def _refuse_unknown_topic(words: list[str], context: Context) -> None:
    """A word with no digits after a model was meant for a topic, unless it ends the name."""
    *before, last = words
    name = " ".join(word for word in words if not context.catalog.vendor_called(word))
    if not last.isalpha() or not any(map(str.isdigit, "".join(before))):
        return
    if names.recognise(context.catalog, name) or (last.isascii() and len(last) < 3):
        return
    known = {
        n.lower(): t for t in TOPIC_KEYS for n in (t, *names_in_any_language(f"care.topics.{t}"))
    }
    close = dict.fromkeys(known[n] for n in difflib.get_close_matches(last.lower(), known, 3, 0.7))
    options = [Suggestion(topic, context.again(" ".join([*before, topic]))) for topic in close]
    topics = [TOPIC.show(topic, context.words).lower() for topic in TOPIC_KEYS]
    raise UserError(
        "bad-input", "care.unknown-topic", suggestions=options, word=last, topics=topics
    )


def _take_topics(request: CareRequest) -> tuple[list[str], list[str]]:
    """The words that are left, and the topics that stood among them."""
    words, left = list(request.words), []
    topics = [request.topic] if request.topic else []
    while words:
        runs = ((n, TOPIC.find("".join(words[:n]))) for n in range(_LONGEST_TOPIC_WORDS, 0, -1))
        count, topic = next((run for run in runs if run[1]), (1, None))
        topics += [topic] if topic else []
        left += [] if topic else words[:1]
        del words[:count]
    return left, list(dict.fromkeys(topics))


def _implied_topics(request: CareRequest) -> list[str]:
    """With `rail-span=` and no topic, the question is about mounting."""
    given = set(request.given(*FIGURE_KEYS))
    return [topic for topic, keys in TOPIC_KEYS.items() if given and given <= set(keys)][:1]


def _refuse_other_keys(request: CareRequest, topics: Sequence[str]) -> None:
    for key in request.given(*FIGURE_KEYS):
        if not any(key in TOPIC_KEYS[topic] for topic in topics):
            suited = [topic for topic, keys in TOPIC_KEYS.items() if key in keys]
            raise UserError("bad-input", "care.other-topic", argument=key, key=key, topics=suited)


COMMAND = Command(
    CareRequest,
    run,
    lambda request, answer, context: answer.page,
    examples=(
        "care MSA25A",
        "care MSA25A torque base=aluminium",
        "care HGR20 accuracy length=1500",
        "care jiuda HGH25CA lubrication stroke=500 cycles=10 hours=16",
        "care MSA25A mounting rail-span=800",
        "care machine=surface-grinder",
    ),
)
