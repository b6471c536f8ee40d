"""Logs as one JSON object a line. They hold no tokens, and nothing that a user wrote."""

import json
import logging
import re
import sys
import traceback
from datetime import UTC, datetime

_ENCODER = json.JSONEncoder(default=str)
_OURS = logging.getLogger("lgbot.slack")
_SECRET = re.compile(r"(?:xox[a-z]|xapp)[-.][\w.-]+|(?:wss?|https?)://\S+")
# Slack's libraries quote a payload or a response after these.
_QUOTATION = re.compile(r"(?:\{|\bmessage:|\bbody:).*", re.DOTALL)


def log(event: str, level: int = logging.INFO, **fields: object) -> None:
    # Unlike `Logger.log`, this doesn't search the stack for a caller that no line names.
    if _OURS.isEnabledFor(level):
        _OURS.handle(
            _OURS.makeRecord(_OURS.name, level, "", 0, event, (), None, extra={"fields": fields})
        )


def log_bug(bug: BaseException, reference: str) -> None:
    _OURS.error("bug", exc_info=bug, extra={"fields": {"reference": reference}})


def library_logger() -> logging.Logger:
    """For Bolt and the Slack SDK, which log whole payloads at lower levels."""
    logger = logging.getLogger("slack")
    logger.setLevel(logging.ERROR)
    return logger


class JsonLines(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        line: dict[str, object] = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
        }
        if record.name == _OURS.name:
            line |= {"event": record.msg, **getattr(record, "fields", {})}
        else:
            said = _SECRET.sub("[hidden]", _QUOTATION.sub("…", record.getMessage()))
            line |= {"event": "library", "logger": record.name, "said": said}
        if record.exc_info and record.exc_info[1]:
            line["trace"] = _trace(record.exc_info[1])
        return _ENCODER.encode(line)


def log_to_standard_error() -> None:
    handler = logging.StreamHandler(sys.stderr)
    handler.setFormatter(JsonLines())
    logging.basicConfig(handlers=[handler], level=logging.WARNING, force=True)
    logging.captureWarnings(True)
    logging.logThreads = logging.logProcesses = logging.logMultiprocessing = False
    _OURS.setLevel(logging.INFO)
    # It warns whenever a request waits for a thread, which is no fault.
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)


def _trace(bug: BaseException) -> str:
    """Frames and types only, since an exception's message may quote the user."""
    own = "".join(["Traceback:\n", *traceback.format_tb(bug.__traceback__), type(bug).__name__])
    cause = bug.__cause__ or bug.__context__
    return f"{_trace(cause)}\n{own}" if cause and cause is not bug else own
