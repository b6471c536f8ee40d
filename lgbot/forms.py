"""Forms: a command's arguments as fields to fill in, and the filled fields as a command."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any, NamedTuple

from catalogs.naming.suggestions import type_ahead
from lgbot.command import Command
from lgbot.commands import command_called, command_names, declared
from lgbot.context import Context
from lgbot.errors import UserError
from lgbot.language.cleaning import clean
from lgbot.language.kinds import Choice
from lgbot.language.options import Options
from lgbot.language.request import Argument
from lgbot.language.sentence import Pair, Sentence, split

MODEL = "model"
"""The key of the field that holds the words before a command's keys."""
_OPENING_LENGTH = 40
_USUAL_LENGTH = 400
_LONGEST_ENTRY = 3000


@dataclass(frozen=True)
class Field:
    argument: Argument
    values: Sequence[str]
    example: str | None
    """Its value in one of the command's examples."""

    @property
    def usual(self) -> bool:
        return bool(self.argument.required or self.values or self.example)


@dataclass(frozen=True)
class Form:
    name: str
    model: str | None
    """None if the command takes no model."""
    needs_model: bool
    fields: Sequence[Field]
    left_out: Sequence[Pair]
    """What was typed and has no field to go in."""


class Opening(NamedTuple):
    name: str | None
    """The command that a text begins with."""
    bare: bool
    """Nothing follows it, but perhaps a language."""


@lru_cache(maxsize=16)
def opening_of(text: str) -> Opening:
    # A command of usual length is taken whole, so that the engine finds it already split.
    start = split(clean(text[:_USUAL_LENGTH]))
    name = command_called(start.words[0]) if start.words else None
    if not name or len(start.words) > 1 or len(text) > _OPENING_LENGTH:
        return Opening(name, False)
    keys = (Options.argument_called(pair.key) for pair in start.pairs)
    return Opening(name, all(each and each.key == "lang" for each in keys))


def has_form(name: str) -> bool:
    return name in command_names() and _has_form(name)


@cache
def _has_form(name: str) -> bool:
    return any(member.form for member in declared(name).members())


def form_for(name: str, sentence: Sentence, context: Context) -> Form:
    """A command's form, filled in with the arguments of `sentence`, good or bad."""
    words = sentence.words[1:]
    command = _member(name, words, context)
    request = command.request
    values: dict[str, list[str]] = {key: [] for key in request.arguments()}
    left_out = []
    for pair in sentence.pairs:
        argument = request.argument_called(pair.key)
        value = _field_value(argument, pair.value) if argument else None
        if argument and value and _has_room(argument, values[argument.key], value):
            values[argument.key].append(value)
        elif not Options.argument_called(pair.key):
            left_out.append(pair)
    examples, arguments = _example_values(command), request.arguments()
    # The examples have their keys in the order in which one thinks of them.
    fields = [
        Field(arguments[key], values[key], examples.get(key))
        for key in dict.fromkeys([*examples, *arguments])
        if key in arguments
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


def models_for(typed: str, context: Context, most: int) -> list[str]:
    """What to offer in the model's field: names that hold `typed`, or the order code it spells."""
    catalog = context.catalog
    names = [
        context.name(part)
        for model in type_ahead(catalog, typed, most)
        for part in catalog.named(model)
    ]
    with suppress(UserError):
        match = context.match(split(clean(typed)).words)
        names[:0] = [typed.strip()] if match.code else map(context.name, match.parts)
    return list(dict.fromkeys(names))[:most]


def _member(name: str, words: Sequence[str], context: Context) -> Command[Any, Any]:
    try:
        return declared(name).member_for(words, context)
    except UserError:
        return declared(name).members()[0]


def _example_values(command: Command[Any, Any]) -> dict[str, str]:
    first: dict[str, str] = {}
    for example in command.examples:
        for key, value in split(example).pairs:
            first.setdefault(key, value)
    return first


def _has_room(argument: Argument, values: Sequence[str], value: str) -> bool:
    return (argument.most > 1 or not values) and len("\n".join([*values, value])) <= _LONGEST_ENTRY


def _field_value(argument: Argument, typed: str) -> str | None:
    return argument.kind.find(typed) if isinstance(argument.kind, Choice) else typed


def _pair(key: str, entry: str) -> Pair:
    """`700 kg` is read as it is when typed, but no entry can spill into another argument."""
    typed = split(f"{key}={entry}")
    return typed.pairs[0] if len(typed.pairs) == 1 and not typed.words else Pair(key, entry.strip())
