"""From a plain question to a command, or to a refusal. Nothing that it asks is dropped unsaid."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from lgbot.commands import declared
from lgbot.context import Context
from lgbot.errors import Suggestion, UserError
from lgbot.language.sentence import Pair, Sentence
from lgbot.questions import cues
from lgbot.questions.amounts import Amount
from lgbot.questions.arguments import arguments
from lgbot.questions.clauses import separate, without_negations
from lgbot.questions.intents import NO_SUCH_FIGURE, Intent, intent_of
from lgbot.questions.intents.common import topics_in
from lgbot.questions.options import lone_classes
from lgbot.questions.question import Question, Subject
from lgbot.questions.years import Service, service_in

LOOK_UPS = ("spec", "equiv", "compare")
"""The commands whose answer doesn't depend on how many are wanted, or how long the rail is."""
_ONE_PART_AT_A_TIME = ("spec", "equiv", "care", "life", "screw", "motor", "rail", "code")
_MOST_ASKS = 8
_COUNTS = ("count", "blocks", "blocks-in-all", "rails")
_NOT_ABOUT_USE = ("price", "stock", "files")


class Ask(NamedTuple):
    """One thing that was asked. It has a `command`, or else an `error`, or was not understood."""

    question: Question
    command: Sentence | None = None
    error: UserError | None = None
    passed_over: Sequence[str] = ()
    """Counts and lengths that have no bearing on the answer."""
    is_a_fallback: bool = False
    notes: Sequence[str] = ()


class Understood(NamedTuple):
    asks: list[Ask]
    declined: list[str]
    """The phrases, such as "not PMI", and the parts named in passing, that were left out."""


def understand(question: Question, context: Context, pairs: Sequence[Pair] = ()) -> Understood:
    """`pairs` are arguments that were typed as such."""
    question, declined = without_negations(question)
    each = [one for ask in separate(question) for one in _for_each_part(ask)]
    asks = [_read(one, context, pairs) for one in each[:_MOST_ASKS]]
    asks += [Ask(one) for one in each[_MOST_ASKS : _MOST_ASKS + 1]]
    commands = [ask.command for ask in asks]
    new = [ask for i, ask in enumerate(asks) if not ask.command or ask.command not in commands[:i]]
    about = {subject.name for ask in new for subject in ask.question.subjects}
    return Understood(new, declined + [s.name for s in question.subjects if s.name not in about])


def refusal(question: Question, reason: str) -> UserError:
    """ "I don't have that", with buttons for what there is on the parts that were named."""
    command = "equiv" if question.says("intents.equiv") else "spec"
    texts = [f"{command} {subject}" for subject in question.subjects if subject.part]
    if command == "spec" and reason not in _NOT_ABOUT_USE:
        texts = [*_advice(question, reason), *texts]
    options = [Suggestion(text, text) for text in texts[:3]]
    return UserError("out-of-scope", f"questions.refusals.{reason}", suggestions=options)


def _advice(question: Question, reason: str) -> Iterator[str]:
    """The nearest that `care` has: the topic that was touched on, or else all of them."""
    topic = topics_in(question)[:1]
    for subject in question.subjects[:1] if topic or reason != "figure" else ():
        miss = subject.mention.miss
        if subject.part.OFFERED if subject.part else miss and miss.reason == "rail":
            yield " ".join(["care", subject.name, *topic])


def _for_each_part(question: Question) -> Iterator[Question]:
    several = len(question.subjects) > 1 and not cues.named(question.text, "outside")
    intent = intent_of(question) if several else None
    if intent and intent.command in _ONE_PART_AT_A_TIME:
        yield from (question.about([s]) for s in question.subjects if s.name in intent.words)
    else:
        yield question


def _read(question: Question, context: Context, pairs: Sequence[Pair]) -> Ask:
    if outside := cues.named(question.text, "outside"):
        return Ask(question, error=refusal(question, outside[0]))
    intent = intent_of(question)
    if intent is None:
        return Ask(question)
    if intent.command == NO_SUCH_FIGURE:
        return Ask(question, error=refusal(question, intent.refusal))
    words = tuple(word for name in intent.words for word in name.split())
    try:
        keys = _keys(intent.command, words, context)
    except UserError:
        # The name is at fault. Its command says so, with suggestions.
        return Ask(question, Sentence((intent.command, *words)))
    service = service_in(question, keys)
    found, left_over = arguments(service.rest, intent, keys)
    free = set(keys) - {*intent.keys, *(pair.key for pair in (*found, *pairs))}
    found += [pair for pair in lone_classes(question, intent, context.catalog) if pair.key in free]
    chosen = (Pair(key, value) for key, value in intent.keys.items())
    command = Sentence((intent.command, *words), (*chosen, *found, *service.pairs(keys), *pairs))
    if service.years and not service.hours:
        return Ask(question, error=_needs_a_duty(service))
    unplaced = [each for each in left_over if not _has_no_bearing(each, question, intent)]
    # A name that is incomplete is the first thing to put right, and `spec` asks for that.
    if unplaced and not (intent.command == "spec" and not any(s.part for s in question.subjects)):
        return Ask(question, error=_unplaced(command, unplaced))
    passed_over = [] if intent.command == "help" else [*map(str, left_over)]
    notes = []
    if service.hours:
        notes = [context.words("questions.years-as-hours", life=service.hours, **service._asdict())]
    return Ask(question, command, None, passed_over, intent.is_a_fallback, notes)


def _needs_a_duty(service: Service) -> UserError:
    lacking = "days" if service.hours_per_day else "hours" if service.days_per_year else "both"
    return UserError("bad-input", f"questions.years-need.{lacking}")


def _unplaced(command: Sentence, amounts: list[Amount]) -> UserError:
    options = [str(command), f"help {command.words[0]}"]
    return UserError(
        "bad-input",
        "questions.unplaced",
        suggestions=[Suggestion(text, text) for text in options],
        command=str(command),
        amounts=[str(amount)[:24] for amount in amounts[:8]],
    )


def _keys(name: str, words: Sequence[str], context: Context) -> Sequence[str]:
    keys = list(declared(name).member_for(words, context.aside()).request.arguments())
    # With a model, `equiv` takes no measurements.
    return ["vendor"] if name == "equiv" and words else keys


def _has_no_bearing(amount: Amount, question: Question, intent: Intent) -> bool:
    if intent.command == "help":
        return True
    is_count = amount.dimension is None and amount.label in _COUNTS
    if intent.command not in LOOK_UPS or not question.subjects:
        return is_count and (intent.command == "care" or question.labelled("each"))
    counts = {mark.mention.quantity for mark in question.marks if isinstance(mark, Subject)}
    is_wanted = cues.cue("between.how-many-are-wanted").search(question.text[: amount.start])
    is_whole = not (amount.unit or amount.label) and amount.figure.isdigit()
    is_count = is_count or (not amount.unit and amount.size in counts - {None})
    is_count = is_count or bool(is_wanted and is_whole)
    # "Is it 80 mm long?" is answered by its length, and "2 x 1500 mm" only describes the order.
    describes = intent.command == "spec" and amount.dimension in ("length", None)
    describes = describes or "figure" in intent.keys
    is_length = amount.dimension == "length" and amount.label in (None, "length")
    is_a_date = re.fullmatch(r"(19|20)\d\d ?年?|\d+ (years?|年)", str(amount))
    return is_count or describes or is_length or bool(is_a_date)
