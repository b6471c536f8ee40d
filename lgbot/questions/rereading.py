"""The second reading of a text that failed as a command."""

import difflib
import re

from lgbot.commands import command_names
from lgbot.context import Context
from lgbot.errors import Suggestion, UserError
from lgbot.language.options import Options
from lgbot.language.sentence import Sentence, split
from lgbot.questions.question import take_apart
from lgbot.questions.understanding import LOOK_UPS, refusal, understand
from lgbot.reading import TYPED_PAIR, Reading, cleaned
from lgbot.wording import CHINESE


def reread(text: str, first: Reading, error: UserError, context: Context) -> Reading:
    """A second reading, as a plain question, of a text that failed as a command with `error`."""
    pairs = first.sentence.pairs
    if first.names_its_command and pairs:
        # In a calculation a stray word may be a forgotten key, so it is never passed over.
        if first.name not in LOOK_UPS:
            raise error
        prose = " ".join(first.sentence.words)
    else:
        prose = cleaned(text)
        typed = split(" ".join(TYPED_PAIR.findall(prose))).pairs
        pairs = tuple(pair for pair in typed if not Options.argument_called(pair.key))
        prose = TYPED_PAIR.sub(" ", prose)
    understood = understand(prose, context, pairs)
    if understood is None:
        raise error if first.names_its_command else _not_understood(prose, first, error, context)
    if understood.command == first.sentence or _only_drops_words(understood.command, first):
        raise error
    if understood.passed_over:
        context.warn("questions.passed-over", amounts=understood.passed_over)
    command = understood.command
    return Reading(command.words[0], command, first.options, understood_as=str(command))


def _only_drops_words(command: Sentence, first: Reading) -> bool:
    """As `care MSA25A` for `care MSA25A tourque`, which would hide the slip."""
    same_words = set(map(str.upper, command.words)) < set(map(str.upper, first.sentence.words))
    return same_words and not command.pairs and first.name not in LOOK_UPS


def _not_understood(prose: str, first: Reading, error: UserError, context: Context) -> UserError:
    """The likeliest fault: a misspelled command, an unknown name, or another subject."""

    words, pairs = first.sentence.words[1:], first.sentence.pairs
    if not words:
        return UserError("bad-input", "errors.no-command", commands=command_names())
    question = take_apart(prose, context.catalog)
    word = words[0].lower()
    close = difflib.get_close_matches(word, command_names(), 2, 0.72) if word.isalpha() else []
    if close and not question.says("intents.asking"):
        options = [Suggestion(name, str(Sentence((name, *words[1:]), pairs))) for name in close]
        values = {"word": word, "commands": command_names()}
        return UserError(
            "bad-input", "errors.unknown-command", suggestions=options, argument=None, **values
        )
    is_a_name = len(words) <= 4 and re.fullmatch(r"(?:[^a-z]|[a-z]{1,4}(?![a-z]))*", prose)
    if is_a_name and re.search(r"\d", prose) and not CHINESE.search(prose):
        return error
    return refusal(question, None, "questions.refusals.unknown")
