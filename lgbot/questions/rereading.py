"""The second reading of a text that failed as a command."""

import difflib
import re
from collections.abc import Sequence

from lgbot.commands import command_names
from lgbot.context import Context
from lgbot.errors import Suggestion, UserError
from lgbot.language.cleaning import fold
from lgbot.language.options import Options
from lgbot.language.sentence import Pair, Sentence, split
from lgbot.questions import cues
from lgbot.questions.clauses import is_a_request
from lgbot.questions.leftovers import classes_shown, unheeded, unread_words
from lgbot.questions.question import Question, take_apart
from lgbot.questions.spelling import respelled
from lgbot.questions.understanding import LOOK_UPS, Ask, refusal, understand
from lgbot.reading import TYPED_PAIR, Reading, cleaned, has_a_stray_colon
from lgbot.wording import CHINESE

_LONGEST_QUOTE = 80


def reread(text: str, first: Reading, error: UserError, context: Context) -> Reading:
    """A second reading, as a plain question, of a text that failed as a command with `error`."""
    prose, pairs = _prose_and_pairs(text, first, error)
    question = take_apart(prose, context.catalog)
    is_a_command = first.names_its_command and not _is_a_sentence(question)
    calculates = first.names_its_command and first.name not in LOOK_UPS
    if calculates and _stands_as_typed(first, error, question, is_a_command, pairs):
        raise error
    if not first.names_its_command and (slip := _misspelled_command(first, question)):
        raise slip
    asks, declined = understand(question, context, pairs)
    answered = next((ask for ask in asks if ask.command), None)
    if answered is None or answered.command is None:
        raise asks[0].error or (error if is_a_command else _not_understood(question, first, error))
    command = answered.command
    unread = unread_words(question) if is_a_command or answered.is_a_fallback else []
    # The command that was typed stands, unless its other words ask for another.
    loses_its_verb = is_a_command and command.words[0] == "spec" and command.pairs == pairs
    is_the_same = fold(str(command)) == fold(str(first.sentence))
    if is_the_same or (calculates and (unread or loses_its_verb)):
        raise error
    others = [ask for ask in asks if ask is not answered]
    _warn_of_the_rest(others, context)
    if answered.passed_over:
        context.warn("questions.passed-over", amounts=_quoted(answered.passed_over))
    context.notes.extend(answered.notes)
    shown = classes_shown(answered.question, command, context.catalog)
    phrases = dict.fromkeys([*declined, *unread, *unheeded(answered.question, command)])
    if left_out := [phrase for phrase in phrases if phrase not in shown]:
        context.warn("questions.left-out", phrases=_quoted(left_out))
    options = tuple(pair for pair in command.pairs if Options.argument_called(pair.key))
    return Reading(
        command.words[0],
        command.without(*(pair.key for pair in options)),
        first.options or options,
        understood_as=str(command),
        also_asked=(*_side_by_side(asks), *(str(ask.command) for ask in others if ask.command)),
    )


def _side_by_side(asks: Sequence[Ask]) -> list[str]:
    """Somebody who looks up several parts at once may want them compared."""
    specs = [ask.command for ask in asks if ask.command and ask.command.words[0] == "spec"]
    names = list(dict.fromkeys(" ".join(spec.words[1:]) for spec in specs))
    if len(names) < 2:
        return []
    from lgbot.commands.compare import MOST_PARTS

    return [" ".join(["compare", *names])] if len(names) <= MOST_PARTS else []


def _stands_as_typed(
    first: Reading, error: UserError, question: Question, is_a_command: bool, pairs: Sequence[Pair]
) -> bool:
    """In a calculation a stray word may be a slip or a forgotten key, and is never passed over."""
    words = " ".join(first.sentence.words)
    was_read = error.code in ("missing-data", "out-of-scope") and not question.amounts
    has_a_slip = words.isascii() and respelled(words) != words
    has_strays = bool(question.amounts or unread_words(question))
    return (is_a_command and (was_read or has_a_slip)) or (bool(pairs) and has_strays)


def _prose_and_pairs(text: str, first: Reading, error: UserError) -> tuple[str, tuple[Pair, ...]]:
    if first.names_its_command and first.sentence.pairs and not has_a_stray_colon(text, error):
        return " ".join(first.sentence.words), first.sentence.pairs
    prose = cleaned(text)
    typed = split(" ".join(pair.rstrip("?!") for pair in TYPED_PAIR.findall(prose))).pairs
    pairs = tuple(pair for pair in typed if not Options.argument_called(pair.key))
    return TYPED_PAIR.sub(" ", prose), pairs


def _is_a_sentence(question: Question) -> bool:
    """Whether a command's name begins it only as an ordinary word, as in "find me a…"."""
    rest = question.text.partition(" ")[2]
    return cues.says(rest, "words.plain") or cues.says(rest, "intents.asking")


def _warn_of_the_rest(others: list[Ask], context: Context) -> None:
    words, rest = context.words, []
    for ask in others:
        if ask.command:
            rest.append(words("questions.rest.command", command=str(ask.command)))
        elif ask.error and ask.error.code == "out-of-scope":
            rest.append(words(ask.error.message.replace("refusals", "rest")))
        else:
            rest.append(words("questions.rest.unknown", question=_quoted([str(ask.question)])))
    if rest:
        context.warn("questions.unanswered", rest=words.sentences(dict.fromkeys(rest)))


def _quoted(phrases: Sequence[str]) -> list[str]:
    return [f"`{phrase[:_LONGEST_QUOTE]}`" for phrase in phrases[:8]]


def _misspelled_command(first: Reading, question: Question) -> UserError | None:
    words, pairs = first.sentence.words[1:], first.sentence.pairs
    if not words:
        is_prose = question.subjects or is_a_request(question) or len(question.amounts) > 1
        return (
            None
            if is_prose
            else UserError("bad-input", "errors.no-command", commands=command_names())
        )
    word = words[0].lower()
    if _is_a_sentence(question) or [w.lower() for w in unread_words(question)[:1]] != [word]:
        return None
    close = difflib.get_close_matches(word, command_names(), 2, 0.72)
    options = [Suggestion(name, str(Sentence((name, *words[1:]), pairs))) for name in close]
    values = {"word": word, "commands": command_names()}
    if not close:
        return None
    return UserError(
        "bad-input", "errors.unknown-command", suggestions=options, argument=None, **values
    )


def _not_understood(question: Question, first: Reading, error: UserError) -> UserError:
    """An unknown name keeps its own error. Anything else is about another subject."""
    words = first.sentence.words[1:]
    text = " ".join(words)
    is_a_name = len(words) <= 4 and not re.search(r"[a-z]{5}", text) and re.search(r"\d", text)
    if is_a_name and not CHINESE.search(text) and not question.says("intents.asking"):
        return error
    return refusal(question, "unknown")
