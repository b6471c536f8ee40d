"""How a command is declared."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from lgbot.answers import Answer
from lgbot.context import Context
from lgbot.language.request import Request
from lgbot.views import View

Q = TypeVar("Q", bound=Request)
A = TypeVar("A", bound=Answer)


@dataclass(frozen=True)
class Command(Generic[Q, A]):
    request: type[Q]
    run: Callable[[Q, Context], A]
    view: Callable[[Q, A, Context], View]
    examples: Sequence[str]
    """Whole commands, for help and the manual. The tests run each."""
    form: bool = False
    """Given no arguments, a door that has forms opens one."""

    def member_for(self, words: Sequence[str], context: Context) -> "Command[Any, Any]":
        return self

    def members(self) -> Sequence["Command[Any, Any]"]:
        return [self]


@dataclass(frozen=True)
class CommandGroup:
    """One command word whose arguments depend on the part that is named.

    The first member is the one that forms and short help describe.
    """

    member_for: Callable[[Sequence[str], Context], Command[Any, Any]]
    members: Callable[[], Sequence[Command[Any, Any]]]


Declared = Command[Any, Any] | CommandGroup
