"""The HTTP side: `/slack/events` and `/healthz`, on waitress."""

import hmac
import logging
import threading
import time
from collections.abc import Callable, Iterable
from http import HTTPStatus
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from slack_bolt import BoltRequest, BoltResponse
from slack_sdk.signature import SignatureVerifier
from waitress import wasyncore
from waitress.server import create_server

from lgbot.slack.app import Bot
from lgbot.slack.listeners import slash
from lgbot.slack.logs import log
from lgbot.slack.loop import Begin, Channel, Loop
from lgbot.slack.work import REQUEST_THREADS

LARGEST_BODY = 2**20
_OLDEST_REQUEST_S = 300
_FLUSH_S = 2.0
_EVENTS = "/slack/events"
_ADMITTED, _BEGUN = "lgbot.admitted", "lgbot.begun"


class Routes:
    """With no `bot`, there is only the health check. `healthy` also gates Slack's requests."""

    def __init__(self, healthy: Callable[[], bool], bot: Bot | None = None) -> None:
        self._healthy, self._bot = healthy, bot

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        response = self._respond(environ)
        body = response.body.encode()
        headers = [*response.first_headers().items(), ("Content-Length", str(len(body)))]
        start_response(f"{response.status} {HTTPStatus(response.status).phrase}", headers)
        return [] if environ["REQUEST_METHOD"] == "HEAD" else [body]

    def begin(self, environ: WSGIEnvironment) -> Callable[[], object] | None:
        """Admit a request of Slack's, and give the work on it that can be done ahead."""
        is_slacks = (environ["REQUEST_METHOD"], environ.get("PATH_INFO")) == ("POST", _EVENTS)
        if not (is_slacks and self._bot and self._healthy()):
            return None
        request = environ[_ADMITTED] = _admit(self._bot, environ)
        if isinstance(request, BoltRequest) and (
            begun := slash.begin(self._bot.desk, request.body)
        ):
            environ[_BEGUN] = begun
            return begun.job
        return None

    def _respond(self, environ: WSGIEnvironment) -> BoltResponse:
        path = environ.get("PATH_INFO")
        if path == "/healthz":
            return _status(HTTPStatus.OK if self._healthy() else HTTPStatus.SERVICE_UNAVAILABLE)
        if path != _EVENTS or self._bot is None:
            return _status(HTTPStatus.NOT_FOUND)
        if environ["REQUEST_METHOD"] != "POST":
            return _status(HTTPStatus.METHOD_NOT_ALLOWED)
        with self._bot.desk.work.in_hand.one():
            if begun := environ.get(_BEGUN):
                # It is verified and routed already. Bolt would only do both again, at some cost.
                return BoltResponse(status=HTTPStatus.OK.value, body=begun.acknowledge())
            if _ADMITTED not in environ and not self._healthy():
                return _status(HTTPStatus.SERVICE_UNAVAILABLE)
            request = environ.get(_ADMITTED) or _admit(self._bot, environ)
            return self._bot.app.dispatch(request) if isinstance(request, BoltRequest) else request


class Server:
    """Listens from the moment it is made. Raises `OSError` or `ValueError` if it can't.

    With `begin`, requests are served in turn by a `Loop`. Without, each has a thread.
    """

    def __init__(
        self, application: WSGIApplication, host: str, port: int, begin: Begin | None = None
    ) -> None:
        self._sockets: dict[int, Any] = {}
        self._server: Any = create_server(
            application,
            self._sockets,
            host=host,
            port=port,
            threads=REQUEST_THREADS,
            connection_limit=900,
            asyncore_use_poll=True,
            max_request_body_size=LARGEST_BODY,
            ident="lgbot",
            # No route reads a proxy's headers.
            clear_untrusted_proxy_headers=False,
        )
        self._listener = next(each for each in self._sockets.values() if each.accepting)
        self._listener.channel_class = Channel
        self.port = int(self._listener.effective_port)
        loop = Loop(self._listener, self._sockets, begin) if begin else self._server
        self._thread = threading.Thread(target=loop.run, name="http", daemon=True)
        self._thread.start()

    def close(self) -> None:
        """Let the responses that are on their way out leave first."""
        deadline = time.monotonic() + _FLUSH_S
        while time.monotonic() < deadline and any(map(_is_busy, list(self._sockets.values()))):
            time.sleep(0.01)
        self._listener.task_dispatcher.shutdown(timeout=_FLUSH_S)
        self._listener.trigger.pull_trigger(lambda: wasyncore.close_all(self._sockets))
        self._thread.join(_FLUSH_S)


def _is_busy(channel: object) -> bool:
    return bool(getattr(channel, "requests", 0) or getattr(channel, "total_outbufs_len", 0))


def _admit(bot: Bot, environ: WSGIEnvironment) -> BoltRequest | BoltResponse:
    """The request for Bolt, or the response that refuses it."""
    body = environ["wsgi.input"].read(int(environ.get("CONTENT_LENGTH") or 0))
    timestamp = environ.get("HTTP_X_SLACK_REQUEST_TIMESTAMP", "")
    signature = environ.get("HTTP_X_SLACK_SIGNATURE", "")
    headers: dict[str, Any] = {
        "content-type": environ.get("CONTENT_TYPE", ""),
        "x-slack-request-timestamp": timestamp,
        "x-slack-signature": signature,
    }
    try:
        if not _is_from_slack(bot.settings.signing_secret, body.decode(), timestamp, signature):
            return _status(HTTPStatus.UNAUTHORIZED)
        return BoltRequest(body=body.decode(), headers=headers)
    except (ValueError, TypeError, AttributeError, RecursionError):
        return _status(HTTPStatus.BAD_REQUEST)


def _is_from_slack(secret: str, body: str, timestamp: str, signature: str) -> bool:
    """Bolt checks too, but only after it has parsed the body, and it doesn't say what is wrong."""
    if not (signature and timestamp.isdecimal() and len(timestamp) < 20):
        log("rejected", logging.WARNING, reason="unsigned")
        return False
    expected = SignatureVerifier(secret).generate_signature(timestamp=timestamp, body=body) or ""
    if not hmac.compare_digest(expected.encode(), signature.encode()):
        log("rejected", logging.WARNING, reason="wrong-signature", check="SLACK_SIGNING_SECRET")
        return False
    if abs(age_s := time.time() - int(timestamp)) > _OLDEST_REQUEST_S:
        log("rejected", logging.WARNING, reason="stale", age_s=round(age_s), check="the clock")
        return False
    return True


def _status(status: HTTPStatus) -> BoltResponse:
    return BoltResponse(status=status.value, body=status.phrase.lower())
