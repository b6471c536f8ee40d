"""Errors as replies."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from calc.guards import CalcError
from catalogs.files.problems import BrokenCatalog, Problem
from lgbot.errors import Suggestion, UserError
from lgbot.language.cleaning import clean, fold
from lgbot.language.request import Request
from lgbot.language.sentence import Pair, Sentence, split
from lgbot.reply import Reply
from lgbot.views import Action, Paragraph, View
from lgbot.wording import Words
from lgbot.wording.numbers import unit_of

_LONGEST_ECHO = 200
_MOST_PROBLEMS = 5
_MOST_BUTTONS = 8
_NAMING_A_KEY = ("key", "other", "counted", "load")


def as_user_error(fault: Exception, words: Words) -> UserError:
    """Any fault that input can cause, in terms of the input."""
    if isinstance(fault, UserError):
        return fault
    if isinstance(fault, BrokenCatalog):
        problems = [describe(problem, words) for problem in fault.problems[:_MOST_PROBLEMS]]
        return UserError("bad-input", "errors.broken-catalog", problems=words.sentences(problems))
    if isinstance(fault, CalcError):
        key = fault.argument.removesuffix(f"_{unit_of(fault.argument)}").replace("_", "-")
        return UserError("bad-input", "errors.impossible", argument=key, key=key, value=fault.value)
    return UserError("bad-input", "errors.overflow")


def name_keys_as_typed(error: UserError, request: type[Request], pairs: Sequence[Pair]) -> None:
    """Somebody who types Chinese keys may not know the English ones that errors go by."""
    if all(pair.key.isascii() for pair in pairs):
        return
    names = {key: argument.chinese_key() for key, argument in request.arguments().items()}
    names |= {each.key: key for key, _ in pairs if (each := request.argument_called(key))}
    for slot, value in error.values.items():
        if slot in _NAMING_A_KEY and isinstance(value, str):
            error.values[slot] = names.get(value, value)
        elif slot == "keys" and isinstance(value, list):
            error.values[slot] = [names.get(key, key) for key in value]


def describe(problem: Problem, words: Words) -> str:
    place = [str(problem.file)]
    if problem.row:
        place.append(words("check.row", row=str(problem.row)))
    if problem.column:
        place.append(words("check.column", column=problem.column))
    text = words(f"check.{problem.code}", **problem.values)
    return words("check.problem", place=place, text=text)


def failure(error: UserError, words: Words, sentence: Sentence, name: str | None) -> Reply:
    """`name` is the command that was asked for, if one was."""
    message = words(error.message, **{key: _clip(value) for key, value in error.values.items()})
    options = [_completed(option, error, sentence) for option in error.suggestions]
    actions = [Action(text, command) for text, command in options[:_MOST_BUTTONS] if command]
    listed = words("common.did-you-mean", options=[f"`{option.text}`" for option in options[:24]])
    if len(actions) == len(options):
        outside = error.code in ("out-of-scope", "missing-data")
        listed = words("common.what-there-is" if outside else "common.did-you-mean-one-of")
    if not actions:
        topic = f"help {name}" if name and name != "help" else "help"
        actions = [Action(words("common.buttons.help"), topic)]

    def data() -> dict[str, Any]:
        suggestions = [option.text for option in options]
        details = {"code": error.code, "message": message, "suggestions": suggestions}
        return {"command": name, "error": details, "warnings": []}

    view = View(message, [Paragraph(listed)] if options else [], "error", actions)
    return Reply(str(sentence), view, words, data, error)


def _completed(option: Suggestion, error: UserError, sentence: Sentence) -> Suggestion:
    """A suggested `key=value` becomes the whole command, with it in place of the faulty pair."""
    pairs = split(clean(option.text)).pairs
    if option.command or len(pairs) != 1 or not error.argument:
        return option
    faulty = [
        pair
        for pair in sentence.pairs
        if (fold(pair.key) == fold(error.argument) or pair.key == error.values.get("key"))
        and error.values.get("value", pair.value) == pair.value
    ]
    if len(faulty) != 1:
        return option
    mended = tuple(pairs[0] if pair is faulty[0] else pair for pair in sentence.pairs)
    return Suggestion(option.text, str(replace(sentence, pairs=mended)))


def _clip(value: object) -> object:
    """What a user typed is echoed only so far. Sentences of our own are longer, and end as such."""
    if isinstance(value, str) and len(value) > _LONGEST_ECHO and not value.endswith((".", "。")):
        return value[:_LONGEST_ECHO] + "…"
    return value
