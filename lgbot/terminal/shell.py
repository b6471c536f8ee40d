"""Commands from the shell's arguments or from standard input."""

import os
import traceback
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from catalogs.files.textfiles import UnreadableText, decode
from lgbot.engine import TERMINAL, Engine
from lgbot.errors import UserError
from lgbot.reply import Reply
from lgbot.settings import Settings
from lgbot.terminal.output import Printer
from lgbot.wording import Words


def command_text(arguments: Sequence[str]) -> str:
    """The arguments as one command, with file names in quotes so that nothing tidies them."""

    def protected(word: str) -> str:
        key, equals, value = word.partition("=")
        if equals and key.lower() in ("out", "输出") and '"' not in value:
            return f'{key}="{value}"'
        is_file = bool(os.path.splitext(word)[1]) and os.path.isfile(word)  # noqa: PTH113, PTH122
        return f'"{word}"' if is_file else word

    return " ".join(map(protected, arguments)) or "help"


def answer_lines(lines: Iterable[str | bytes], settings: Settings, printer: Printer) -> int:
    """Answer each line, going on after errors. The status is the worst of them."""
    engine = Engine(settings)
    words = Words(settings.language)
    door = replace(TERMINAL, pages=printer.format == "blocks")
    status = 0
    for line in lines:
        try:
            text = line if isinstance(line, str) else decode(line)
            if text.strip():
                reply = engine.answer(text, door)
                words = reply.words
                status = max(status, printer.show(reply, _save(reply)))
        except UnreadableText:
            status = printer.fail(UserError("bad-input", "terminal.not-text"), words)
        except UserError as error:
            status = printer.fail(error, words)
        except BrokenPipeError:
            raise
        except Exception as bug:
            if os.environ.get("LGBOT_DEBUG"):
                traceback.print_exc()
            fault = UserError("bad-input", "terminal.bug", fault=type(bug).__name__)
            status = printer.fail(fault, words)
    return status


def _save(reply: Reply) -> str | None:
    """Write the file that `out=` asked for, whole or not at all."""
    if not (reply.attachment and reply.out):
        return None
    data = reply.attachment.build()
    path = Path(os.path.expanduser(reply.out))  # noqa: PTH111
    draft = path.with_name(f".lgbot-{os.urandom(4).hex()}")
    try:
        draft.write_bytes(data)
        try:
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise UserError(
            "bad-input", "terminal.cannot-write", path=reply.out, reason=error.strerror
        ) from None
    return str(path)
