"""The `lgbot` program."""

import io
import logging
import os
import sys
from collections.abc import Sequence

from lgbot.errors import UserError
from lgbot.language.cleaning import fold
from lgbot.settings import Settings
from lgbot.terminal.output import Format, Printer
from lgbot.terminal.shell import answer_lines, command_text
from lgbot.wording import Words, names_in_any_language

_FORMATS: dict[str, Format] = {"--json": "json", "--blocks": "blocks"}
_INTERRUPTED = 130


def main(arguments: Sequence[str] | None = None) -> int:
    """The exit status is 0 for an answer and 2 for an error."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    logging.getLogger("lgbot").addHandler(logging.NullHandler())
    arguments = list(sys.argv[1:] if arguments is None else arguments)
    formats = list(dict.fromkeys(_FORMATS[word] for word in arguments if word in _FORMATS))
    printer = Printer(formats[0] if formats else "text")
    words = Words("en")
    try:
        settings = Settings.from_environment()
        words = Words(settings.language)
        if len(formats) > 1:
            raise UserError("bad-input", "errors.contradicts", key="--json", other="--blocks")
        return _dispatch([word for word in arguments if word not in _FORMATS], settings, printer)
    except UserError as error:
        return printer.fail(error, words)
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:
        # The reader has gone, as `head` does. Python would complain again on exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0


def _dispatch(arguments: list[str], settings: Settings, printer: Printer) -> int:
    first = fold(arguments[0]) if arguments else ""
    if first in names_in_any_language("terminal.catalog"):
        from lgbot.terminal.checking import catalog_check

        return catalog_check(arguments[1:], settings, printer)
    for name in ("serve", "doctor"):
        if first in names_in_any_language(f"terminal.{name}"):
            from lgbot.terminal import operating

            run = operating.serve if name == "serve" else operating.doctor
            return run(arguments[1:], settings, printer)
    if arguments == ["--version"]:
        from importlib.metadata import version

        print("lgbot", version("lgbot"))
        return 0
    if {"--help", "-h"} & set(arguments):
        arguments = ["help", *[word for word in arguments[:1] if not word.startswith("-")]]
    for word in arguments:
        if word.startswith("--"):
            raise UserError("bad-input", "terminal.unknown-flag", flag=word)
    if arguments in ([], ["-"]) and (
        arguments or printer.format != "text" or not sys.stdin.isatty()
    ):
        return answer_lines(sys.stdin.buffer, settings, printer)
    return answer_lines([command_text(arguments)], settings, printer)
