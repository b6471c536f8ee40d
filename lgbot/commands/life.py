"""`life`: each kind of part is checked by its own method, which has its own arguments."""

import importlib
import pkgutil
from collections.abc import Sequence
from typing import Any

from catalogs.parts import Part
from lgbot import life
from lgbot.command import Command, CommandGroup
from lgbot.context import Context
from lgbot.errors import UserError

_WITHOUT_A_MODEL = "rail"


def _method(name: str) -> Command[Any, Any] | None:
    return getattr(importlib.import_module(f"{life.__name__}.{name}"), "COMMAND", None)


def _part(words: Sequence[str], context: Context) -> Part:
    try:
        return context.aside().part(words)
    except UserError as miss:
        # The usual reply to such a name is about replacing it, which isn't what was asked.
        if miss.message.startswith("names.name-only."):
            miss.message = "guides.other-brand.name-only"
        raise


def _method_for(words: Sequence[str], context: Context) -> Command[Any, Any]:
    part = _part(words, context) if words else None
    name = part.life_calculation if part else _WITHOUT_A_MODEL
    method = _method(name) if name else None
    if method is None:
        raise UserError("missing-data", "life.no-method", model=part and part.model)
    return method


def _methods() -> list[Command[Any, Any]]:
    names = [info.name for info in pkgutil.iter_modules(life.__path__)]
    names.sort(key=lambda name: name != _WITHOUT_A_MODEL)
    return [method for method in map(_method, names) if method]


COMMAND = CommandGroup(_method_for, _methods)
