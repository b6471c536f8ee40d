"""A customer's whole message, as the commands that answer it."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from catalogs.naming.mentions import LONGEST_TEXT
from lgbot.context import Context
from lgbot.engine import Engine
from lgbot.language.cleaning import clean, unwrap
from lgbot.questions import cues
from lgbot.questions.clauses import is_a_request
from lgbot.questions.intents import intent_of
from lgbot.questions.leftovers import unread_words
from lgbot.questions.question import Question, Subject, take_apart
from lgbot.questions.understanding import Ask, understand
from lgbot.reading import language_of
from lgbot.wording import Words

MOST_COMMANDS = 8
_MOST_SENTENCES = 120
_LONGEST_SENTENCE = 600
_SENTENCE_END = re.compile(r"(?<=[?!;？！；。])\s*|(?<=\.)\s+(?=\D)|\n+")
# A long line that goes on in lower case was broken by the mail program.
_SOFT_BREAK = re.compile(r"(?<=[^\n]{50}[^\s.?!:])[ \t]{0,9}\n(?=[a-z]{2}|\d+ ?[a-zA-Z]+[ .,?])")
_QUOTE_MARK = re.compile(r"^[> \t]+", re.MULTILINE)
_BULLET = re.compile(r"^(?:[-•*·]|\(?\d{1,2}[.)、](?!\d))\s*", re.MULTILINE)


class Found(NamedTuple):
    commands: list[str]
    """Texts for the engine. A question that can't be a command is passed on as it was asked."""
    left_out: int


def commands_in(text: str, engine: Engine) -> Found:
    """A command for each question, then one for each part that no question was about."""
    text = unwrap(text[:LONGEST_TEXT]).replace("\r", "")
    latest, earlier = _without_history(text)
    language = language_of(latest.strip() or text) or engine.settings.language
    context = Context(engine.store.open().catalog, Words(language))
    questions, history = _sentences(latest, context), _sentences(earlier, context)
    # A reply may ask about a part that only the quoted message names. A forward asks nothing.
    quoted = [subject for question in history for subject in question.subjects]
    commands = list(_commands(questions, quoted, context)) or list(_commands(history, [], context))
    commands = list(dict.fromkeys(commands))
    pinned = [f"{command} lang={language}" for command in commands[:MOST_COMMANDS]]
    return Found(pinned, len(commands) - len(pinned))


def _without_history(text: str) -> tuple[str, str]:
    """The newest message, and what it quotes."""
    lines = text.split("\n")
    starts = (i for i, line in enumerate(lines) if i and cues.says(line[:200], "mail.history"))
    end = next(starts, len(lines))
    own = [line for line in lines[:end] if not line.startswith(">")]
    return "\n".join(own), "\n".join([*(x for x in lines[:end] if x.startswith(">")), *lines[end:]])


def _sentences(text: str, context: Context) -> list[Question]:
    text = _BULLET.sub("", _SOFT_BREAK.sub(" ", _QUOTE_MARK.sub("", text)))
    pieces = filter(None, (clean(each[:_LONGEST_SENTENCE]) for each in _SENTENCE_END.split(text)))
    return [take_apart(piece, context.catalog) for piece in list(pieces)[:_MOST_SENTENCES]]


def _commands(questions: list[Question], quoted: list[Subject], context: Context) -> Iterator[str]:
    asked: set[str] = set()
    for index, question in enumerate(questions):
        if not _asks(question):
            continue
        for ask in understand(_in_its_setting(index, questions, quoted), context).asks:
            if text := _text_for(ask):
                asked.update(map(str, ask.question.subjects if ask.command else ()))
                yield text
    for subject in (subject for question in questions for subject in question.subjects):
        if subject.name not in asked:
            yield f"{'spec' if subject.is_on_sale else 'equiv'} {subject}"


def _asks(question: Question) -> bool:
    """A greeting, an address or a statement is no question, whatever words are in it."""
    if question.says("mail.courtesy") and not question.subjects:
        return False
    return is_a_request(question) or question.says("intents.equiv")


def _in_its_setting(index: int, questions: list[Question], quoted: list[Subject]) -> Question:
    """A question, with the parts that it means and, for a calculation, the figures around it."""
    question = questions[index]
    if question.says("intents.life") or question.says("intents.select"):
        duty = [each for each in questions if not _asks(each) and _states_a_duty(each)]
        question = question.after(duty)
    subjects = _parts_meant(index, questions) or quoted
    if question.subjects or not subjects:
        return question
    stands_alone = intent_of(question)
    if stands_alone and stands_alone.command in ("select", "find", "axis", "help"):
        return question
    return question.about(subjects)


def _states_a_duty(question: Question) -> bool:
    in_motion = question.has("force", "mass", "speed", "acceleration", "distance", "hours")
    return in_motion or question.labelled("stroke", "rail-span", "block-span", "cycles")


def _parts_meant(index: int, questions: list[Question]) -> list[Subject]:
    """Those of the list that a question introduces, or else of the nearest lines that name any."""
    before, after = questions[:index][::-1], questions[index + 1 :]
    sides = (after, before) if questions[index].text.endswith(":") else (before, after)
    for side in sides:
        found: list[Subject] = []
        for question in side:
            if found and (not question.subjects or _asks(question)):
                break
            found += question.subjects
            if found and _asks(question):
                break
        if found:
            return sorted(found, key=lambda subject: _place(subject, questions))
    return []


def _place(subject: Subject, questions: list[Question]) -> int:
    return next(i for i, question in enumerate(questions) if subject in question.subjects)


def _text_for(ask: Ask) -> str | None:
    """None for small talk, and for a request that only names its part."""
    question = ask.question
    if ask.command:
        is_general = ask.command.words[0] in ("spec", "help") and not ask.command.pairs
        return None if is_general else str(ask.command)
    unknown = question.subjects and question.text.endswith(("?", "吗")) and unread_words(question)
    return str(question).replace("=", " ") if ask.error or unknown else None
