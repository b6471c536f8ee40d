"""Prints replies as text, JSON or Slack blocks."""

import json
import shutil
import sys
from dataclasses import dataclass, replace
from typing import Literal

from lgbot.errors import UserError
from lgbot.failures import failure
from lgbot.language.sentence import Sentence
from lgbot.render.text import text
from lgbot.reply import Reply
from lgbot.wording import Words

Format = Literal["text", "json", "blocks"]
ERROR_STATUS = 2
_WIDEST = 110


@dataclass
class Printer:
    format: Format
    _has_printed: bool = False

    def show(self, reply: Reply, saved_as: str | None = None) -> int:
        """Print `reply`, and return its exit status."""
        if self.format == "text":
            self._print_text(reply, saved_as)
        else:
            if self.format == "blocks":
                from lgbot.render.blocks import message

                data = message(reply)
            else:
                data = reply.data() | ({"file": saved_as} if saved_as else {})
            print(json.dumps(data, ensure_ascii=False, allow_nan=False), flush=True)
        return ERROR_STATUS if reply.error else 0

    def fail(self, error: UserError, words: Words) -> int:
        return self.show(failure(error, words, Sentence(()), None))

    def _print_text(self, reply: Reply, saved_as: str | None) -> None:
        view = reply.view
        if saved_as:
            view = replace(view, notes=[*view.notes, reply.words("terminal.saved", path=saved_as)])
        width = min(shutil.get_terminal_size((_WIDEST, 24)).columns, _WIDEST)
        gap = "\n" if self._has_printed else ""
        stream = sys.stderr if reply.error else sys.stdout
        print(gap + text(view, reply.words, max(width, 40), reply.command), file=stream, flush=True)
        self._has_printed = True
