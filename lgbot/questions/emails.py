"""A customer's whole message, as the commands that answer it."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from catalogs.mentions import LONGEST_TEXT
from lgbot.context import Context
from lgbot.engine import Engine
from lgbot.errors import UserError
from lgbot.language.cleaning import clean, unwrap
from lgbot.questions import cues
from lgbot.questions.question import Question, Subject, take_apart
from lgbot.questions.understanding import understand
from lgbot.reading import language_of
from lgbot.wording import Words

MOST_COMMANDS = 8
_LONGEST_SENTENCE = 600
_SENTENCE_END = re.compile(r"(?<=[?!;？！；。])\s*|(?<=\.)\s+(?=\D)|\n+")
# A line that goes on in lower case was broken by the mail program.
_SOFT_BREAK = re.compile(r"(?<=[^\s.?!:])[ \t]*\n[> \t]*(?=[a-z])")


class Found(NamedTuple):
    commands: list[str]
    """Texts for the engine. A question that can't be a command is passed on as it was asked."""
    left_out: int


def commands_in(text: str, engine: Engine) -> Found:
    """A command for each question, then one for each part that no question was about."""
    text = _SOFT_BREAK.sub(" ", unwrap(text[:LONGEST_TEXT]))
    language = language_of(text) or engine.settings.language
    context = Context(engine.store.open().catalog, Words(language))
    sentences = (clean(each[:_LONGEST_SENTENCE]) for each in _SENTENCE_END.split(text))
    commands = list(dict.fromkeys(_commands(filter(None, sentences), context)))
    pinned = [f"{command} lang={language}" for command in commands[:MOST_COMMANDS]]
    return Found(pinned, len(commands) - len(pinned))


def _commands(sentences: Iterator[str], context: Context) -> Iterator[str]:
    latest: list[Subject] = []
    unasked: dict[str, Subject] = {}
    asked: set[str] = set()
    for sentence in sentences:
        question = take_apart(sentence, context.catalog)
        latest = list(question.subjects) or latest
        unasked |= {subject.name: subject for subject in question.subjects}
        if not _asks(question):
            continue
        for subjects, command in _readings(sentence, question, latest, context):
            asked.update(subject.name for subject in subjects)
            yield command
    for name, subject in unasked.items():
        if name not in asked:
            ours = subject.part and subject.part.OFFERED and subject.part.status == "current"
            yield f"{'spec' if ours else 'equiv'} {name}"


def _asks(question: Question) -> bool:
    """A signature's address or a greeting is no question, whatever words are in it."""
    return (
        bool(question.subjects) or question.says("intents.asking") or question.says("intents.wish")
    )


def _readings(
    sentence: str, question: Question, latest: list[Subject], context: Context
) -> Iterator[tuple[list[Subject], str]]:
    """A sentence that names no part is about the parts that were named last."""
    if question.subjects or not latest or cues.named(question.text, "outside"):
        variants = [(list(question.subjects), sentence)]
    elif len(latest) > 1 and question.says("intents.compare"):
        variants = [(latest, " and ".join(each.name for each in latest) + f", {sentence}")]
    else:
        variants = [([subject], f"{subject.name}, {sentence}") for subject in latest]
    for subjects, text in variants:
        try:
            understood = understand(text, context)
        except UserError as refusal:
            yield [] if refusal.code == "out-of-scope" else subjects, text.replace("=", " ")
            continue
        if understood is None:
            if re.search(r"[?吗]", sentence) and question.subjects:
                yield [], text.replace("=", " ")
        elif understood.command.words[0] == "equiv" and len(subjects) > 1:
            yield from (([subject], f"equiv {subject.name}") for subject in subjects)
        elif understood.command.words[0] not in ("spec", "help") or understood.command.pairs:
            yield subjects, str(understood.command)
