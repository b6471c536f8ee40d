"""The facts, defaults, buttons and letter that `screw`, `motor` and `axis` show alike."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from lgbot import customer
from lgbot.context import Context
from lgbot.language.request import Request
from lgbot.screws.request import DriveRequest
from lgbot.screws.shaft import Shaft
from lgbot.views import Facts
from lgbot.wording import Words

Rows = list[tuple[str, str]]


def known_facts(words: Words, topic: str, figures: Iterable[tuple[str, object, str]]) -> Rows:
    """A row for each (key, value, unit) whose value is known."""
    return [
        (words(f"{topic}.facts.{key}"), words.show(value, unit))
        for key, value, unit in figures
        if value is not None
    ]


def defaults(request: Request, words: Words, values: Iterable[tuple[str, object, str]]) -> Rows:
    """The inputs among (key, value, unit) that were not typed, and have a value."""
    return [
        (request.arguments()[key].label(words), words.show(value, unit))
        for key, value, unit in values
        if value is not None and not request.given(key)
    ]


def drive_defaults(request: DriveRequest, words: Words) -> Iterator[tuple[str, object, str]]:
    if request.masses and not request.given("pitch", "roll"):
        yield "mount", words("motion.mounts.horizontal"), ""
    if request.masses or request.forces:
        yield "mu", request.friction, ""


def as_command(name: str, keeps: type[DriveRequest], shaft: Shaft, context: Context) -> str:
    """This drive as the sister command, without the keys that it has no use for."""
    sentence = context.sentence.without(*keeps.UNUSED)
    named = sentence.words[1:] or (context.name(shaft.part).split() if shaft.part else ())
    return str(replace(sentence, words=(name, *named)))


def customer_letter(headline: str, facts: Facts, inputs: Rows, context: Context) -> str:
    words = context.words
    result = customer.listed(headline, facts.rows, words)
    return customer.letter(
        context, [result, customer.listed(words("drive.rests-on"), inputs, words)]
    )
