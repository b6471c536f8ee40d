"""The one error that a user is shown. It is put into words at the edge, in the user's language."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

ErrorCode = Literal[
    "unknown-model", "ambiguous", "bad-input", "missing-data", "out-of-scope", "too-large"
]


class Suggestion(NamedTuple):
    """`text` is what to type instead, and `command` the whole command with it put in."""

    text: str
    command: str | None = None


class UserError(Exception):
    """`message` is a wording key, and `values` fill it in.

    `argument` is the key of the argument at fault, so that a form can point at its field.
    """

    def __init__(
        self,
        code: ErrorCode,
        message: str,
        /,
        *,
        suggestions: Sequence[Suggestion] = (),
        argument: str | None = None,
        **values: object,
    ) -> None:
        super().__init__(code, message, values)
        self.code: ErrorCode = code
        self.message = message
        self.suggestions = suggestions
        self.argument = argument
        self.values = values
