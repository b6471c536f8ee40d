"""`lgbot serve` and `lgbot doctor`."""

from collections.abc import Sequence
from typing import Any

from lgbot.engine import Engine
from lgbot.errors import UserError
from lgbot.language.kinds import Count
from lgbot.reading import language_of
from lgbot.reply import Reply
from lgbot.settings import Settings
from lgbot.slack.settings import SlackSettings
from lgbot.terminal.output import Printer
from lgbot.views import Entries, Entry, View
from lgbot.wording import Words

_PORT = Count(0, 65535)
_SERVE_FLAGS = ("--port", "--host")


def serve(arguments: Sequence[str], settings: Settings, printer: Printer) -> int:
    words = Words(settings.language)
    if {"--help", "-h"} & set(arguments):
        return _usage("serve", words, printer)
    given = [piece for word in arguments if word != "--http" for piece in word.split("=", 1)]
    flags = dict(zip(given[::2], given[1::2], strict=False))
    if len(given) != 2 * len(flags) or not set(flags) <= set(_SERVE_FLAGS):
        raise UserError("bad-input", "terminal.serve-usage")
    port = _PORT.read(flags["--port"], "--port") if "--port" in flags else None
    from lgbot.slack import service

    slack, host = SlackSettings.from_environment(), flags.get("--host", "127.0.0.1")
    service.serve(Engine(settings), slack, "--http" in arguments, host, port)
    return 0


def doctor(arguments: Sequence[str], settings: Settings, printer: Printer) -> int:
    words = Words(language_of(" ".join(arguments)) or settings.language)
    if {"--help", "-h"} & set(arguments):
        return _usage("doctor", words, printer)
    if any(word != "--http" and not language_of(word) for word in arguments):
        raise UserError("bad-input", "terminal.doctor-usage")
    from lgbot.slack.doctor import examine

    slack = SlackSettings.from_environment()
    findings = list(examine(settings, slack, "--http" in arguments, words))
    failed = [finding.message for finding in findings if finding.verdict == "fail"]
    headline = words("doctor.unwell" if failed else "doctor.well", count=len(failed))
    entries = [
        Entry(words(f"doctor.checks.{name}"), [message], tone=verdict)
        for name, verdict, message in findings
    ]
    checks = [finding._asdict() for finding in findings]
    data: dict[str, Any] = {"command": "doctor", "checks": checks, "warnings": []}
    error = UserError("bad-input", "doctor.unwell") if failed else None
    if error:
        data["error"] = {"code": error.code, "message": words.sentences(failed), "suggestions": []}
    view = View(headline, [Entries(entries)], "fail" if failed else "ok")
    return printer.show(Reply("doctor", view, words, lambda: data, error))


def _usage(name: str, words: Words, printer: Printer) -> int:
    usage = words(f"terminal.{name}-usage")
    data = {"command": "help", "topic": name, "usage": usage, "warnings": []}
    return printer.show(Reply("", View(usage), words, lambda: data))
