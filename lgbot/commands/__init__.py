"""One module a command, named after it, that declares `COMMAND`. Each loads when first used."""

import importlib
import pkgutil
from collections.abc import Mapping
from functools import cache
from typing import cast

from lgbot.command import Declared
from lgbot.language.cleaning import fold
from lgbot.wording import names_in_any_language

PARTS_LIST_COMMAND = "bom"


@cache
def command_names() -> tuple[str, ...]:
    return tuple(info.name for info in pkgutil.iter_modules(__path__))


@cache
def declared(name: str) -> Declared:
    return cast("Declared", importlib.import_module(f"{__name__}.{name}").COMMAND)


def command_called(word: str) -> str | None:
    """The English name of the command that goes by `word`, in any language."""
    word = fold(word)
    if word in command_names():
        return word
    return None if any(char.isdigit() for char in word) else _aliases().get(word)


@cache
def _aliases() -> Mapping[str, str]:
    names = command_names()
    return {fold(alias): name for name in names for alias in names_in_any_language(f"{name}.name")}
