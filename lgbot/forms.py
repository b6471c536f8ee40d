"""Forms: a command's arguments as fields to fill in, and the filled fields as a command."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from lgbot.command import Command
from lgbot.commands import command_names, declared
from lgbot.context import Context
from lgbot.errors import UserError
from lgbot.language.cleaning import clean
from lgbot.language.kinds import Choice
from lgbot.language.options import Options
from lgbot.language.request import Argument
from lgbot.language.sentence import Pair, Sentence, split

MODEL = "model"
"""The key of the field that holds the words before a command's keys."""


@dataclass(frozen=True)
class Field:
    argument: Argument
    values: Sequence[str]
    usual: bool
    """It is required, filled in, or used by one of the command's examples."""


@dataclass(frozen=True)
class Form:
    name: str
    model: str | None
    """None if the command takes no model."""
    needs_model: bool
    fields: Sequence[Field]
    left_out: Sequence[Pair]
    """What was typed and has no field to go in."""


def has_form(name: str) -> bool:
    return name in command_names() and _has_form(name)


@cache
def _has_form(name: str) -> bool:
    return any(member.form for member in declared(name).members())


def form_for(sentence: Sentence, context: Context) -> Form:
    """The form of the command `sentence`, filled in with its arguments, good or bad."""
    name, *words = sentence.words
    command = _member(name, words, context)
    request = command.request
    values: dict[str, list[str]] = {key: [] for key in request.arguments()}
    left_out = []
    for pair in sentence.pairs:
        argument = request.argument_called(pair.key)
        value = _field_value(argument, pair.value) if argument else None
        if argument and value and (argument.most > 1 or not values[argument.key]):
            values[argument.key].append(value)
        elif not Options.argument_called(pair.key):
            left_out.append(pair)
    in_examples = {pair.key for example in command.examples for pair in split(example).pairs}
    fields = [
        Field(argument, values[key], argument.required or bool(values[key]) or key in in_examples)
        for key, argument in request.arguments().items()
    ]
    model = None if request.TAKES == "nothing" else " ".join(words)
    return Form(name, model, request.TAKES == "model", fields, left_out)


def filled(name: str, entries: Mapping[str, str]) -> Sentence:
    """The command that a form's entries spell. Each line of an entry is one value."""
    pairs = [
        _pair(key, line)
        for key, entry in entries.items()
        if key != MODEL
        for line in clean(entry).replace('"', "").splitlines()
        if line.strip()
    ]
    return Sentence((name, *entries.get(MODEL, "").replace('"', "").split()), tuple(pairs))


def _member(name: str, words: Sequence[str], context: Context) -> Command[Any, Any]:
    try:
        return declared(name).member_for(words, context)
    except UserError:
        return declared(name).members()[0]


def _field_value(argument: Argument, typed: str) -> str | None:
    return argument.kind.find(typed) if isinstance(argument.kind, Choice) else typed


def _pair(key: str, entry: str) -> Pair:
    """`700 kg` is read as it is when typed, but no entry can spill into another argument."""
    typed = split(f"{key}={entry}")
    return typed.pairs[0] if len(typed.pairs) == 1 and not typed.words else Pair(key, entry.strip())
