"""From a plain question to a command, or to a refusal. No number is ever dropped."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from lgbot.commands import declared
from lgbot.context import Context
from lgbot.errors import Suggestion, UserError
from lgbot.language.sentence import Pair, Sentence
from lgbot.questions import cues
from lgbot.questions.amounts import Amount
from lgbot.questions.arguments import arguments
from lgbot.questions.intents import Intent, intent_of
from lgbot.questions.question import Question, take_apart

LOOK_UPS = ("spec", "equiv", "compare")
"""The commands whose answer doesn't depend on how many are wanted, or how long the rail is."""


class Understood(NamedTuple):
    command: Sentence
    passed_over: Sequence[str] = ()
    """Counts and lengths that have no bearing on the answer."""


def understand(text: str, context: Context, pairs: Sequence[Pair] = ()) -> Understood | None:
    """None where no rule knows the question. `pairs` are arguments that were typed as such."""
    question = take_apart(text, context.catalog)
    intent = intent_of(question)
    if outside := cues.named(question.text, "outside"):
        raise refusal(question, intent, f"questions.refusals.{outside[0]}")
    if intent is None:
        return None
    words = tuple(word for name in intent.words for word in name.split())
    found, left_over = arguments(question, intent, _keys(intent.command, words, context))
    chosen = (Pair(key, value) for key, value in intent.keys.items())
    command = Sentence((intent.command, *words), (*chosen, *found, *pairs))
    idle = [amount for amount in left_over if _has_no_bearing(amount, question, intent)]
    if unplaced := [amount.figure + amount.unit for amount in left_over if amount not in idle]:
        raise UserError(
            "bad-input",
            "questions.unplaced",
            suggestions=[Suggestion(f"help {intent.command}", f"help {intent.command}")],
            command=str(command),
            amounts=unplaced,
        )
    shown = [] if intent.command == "help" else [amount.figure + amount.unit for amount in idle]
    return Understood(command, shown)


def refusal(question: Question, intent: Intent | None, message: str) -> UserError:
    """ "I don't have that", with buttons for what there is on the parts that were named."""
    names = [subject.name for subject in question.subjects if subject.part]
    command = "equiv" if intent and intent.command == "equiv" else "spec"
    options = [Suggestion(f"{command} {name}", f"{command} {name}") for name in names[:3]]
    return UserError("out-of-scope", message, suggestions=options)


def _keys(name: str, words: Sequence[str], context: Context) -> Sequence[str]:
    keys = list(declared(name).member_for(words, context.aside()).request.arguments())
    # With a model, `equiv` takes no measurements.
    return ["vendor"] if name == "equiv" and words else keys


def _has_no_bearing(amount: Amount, question: Question, intent: Intent) -> bool:
    if intent.command == "help":
        return True
    is_count = amount.dimension is None and amount.label in ("count", "blocks", "rails")
    if intent.command not in LOOK_UPS or not question.subjects:
        return is_count and intent.command == "care"
    counts = {subject.mention.quantity for subject in question.subjects}
    is_count = is_count or (amount.figure.isdigit() and float(amount.figure) in counts)
    # "Is it 80 mm long?" is answered by its length, and "2 x 1500 mm" only describes the order.
    describes = intent.command == "spec" and amount.dimension in ("length", None)
    is_length = amount.dimension == "length" and amount.label in (None, "length")
    return is_count or describes or is_length or bool(re.fullmatch(r"20\d\d", amount.value))
