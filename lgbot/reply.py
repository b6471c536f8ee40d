"""What a door gets back for one command."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

from lgbot.errors import UserError
from lgbot.views import View
from lgbot.wording import Words


class Attachment(NamedTuple):
    """A file to deliver. `build` may take seconds, so a door calls it when it can afford to."""

    name: str
    build: Callable[[], bytes]


@dataclass(frozen=True)
class Reply:
    command: str
    """The command in its plain English form, which gives this same reply when run again."""
    view: View
    words: Words
    data: Callable[[], dict[str, Any]]
    """The JSON object."""
    error: UserError | None = None
    attachment: Attachment | None = None
    out: str | None = None
    """Where the attachment is to be written, at a door that has local files."""
