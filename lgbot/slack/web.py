"""HTTP to Slack, tried again when Slack is busy or at fault."""

import time
from collections.abc import Mapping
from email.message import Message
from http.client import HTTPException
from typing import Any, NamedTuple
from urllib.error import HTTPError
from urllib.parse import urlsplit
from urllib.request import HTTPRedirectHandler, Request, build_opener, proxy_bypass

from slack_sdk import WebClient
from slack_sdk.errors import SlackApiError, SlackClientError
from slack_sdk.http_retry import HttpRequest, HttpResponse, RetryHandler, RetryState

from lgbot.slack.logs import library_logger, log
from lgbot.slack.settings import SlackSettings

FAULTS = (SlackClientError, OSError, HTTPException)
"""What a call to Slack raises when Slack or the network lets it down."""
_RETRIES = 3
_FIRST_PAUSE_S = 0.2
_LONGEST_PAUSE_S = 120
_TIMEOUT_S = 20


class Refused(SlackClientError):
    """An answer other than success, from an address that is not the Web API's."""

    def __init__(self, reason: str, status: int = 200) -> None:
        super().__init__(reason)
        self.reason = reason
        self.status = status


class Fetched(NamedTuple):
    content_type: str
    data: bytes


def web_client(settings: SlackSettings) -> WebClient:
    client = WebClient(
        settings.bot_token,
        settings.api_url,
        _TIMEOUT_S,
        logger=library_logger(),
        retry_handlers=[_Retries(_RETRIES)],
    )
    # The SDK takes a proxy from the environment without looking at NO_PROXY.
    if proxy_bypass(urlsplit(settings.api_url).netloc):
        client.proxy = None
    return client


def fetch(
    url: str, data: bytes | None = None, headers: Mapping[str, str] = {}, most: int = 10_000
) -> Fetched:
    """GET, or POST `data`, and read up to `most` bytes. No redirect is followed."""
    if not url.startswith(("https://", "http://")):
        raise Refused("not_a_web_address")
    attempt = 0
    while True:
        try:
            return _fetch_once(Request(url, data, dict(headers)), most)
        except HTTPError as error:
            with error:
                if attempt == _RETRIES or not _may_pass(error.code):
                    said = error.read(40).decode(errors="replace")
                    reason = said if said.isidentifier() else f"HTTP {error.code}"
                    raise Refused(reason, error.code) from None
            _pause(attempt, error.code, error.headers.get("Retry-After"))
        except (OSError, HTTPException):
            if attempt == _RETRIES:
                raise
            _pause(attempt, None, None)
        attempt += 1


def reason_for(fault: Exception) -> str:
    """Slack's own code for a fault, or else its kind: fit for a user and for the log."""
    if isinstance(fault, Refused):
        return fault.reason
    if isinstance(fault, SlackApiError):
        response = fault.response
        code = response.get("error") if isinstance(getattr(response, "data", 0), dict) else None
        known = isinstance(code, str) and code.isidentifier()
        return str(code) if known else f"HTTP {getattr(response, 'status_code', '?')}"
    return type(getattr(fault, "reason", fault)).__name__


def _fetch_once(request: Request, most: int) -> Fetched:
    with _OPENER.open(request, timeout=_TIMEOUT_S) as response:
        headers: Message = response.headers
        data = response.read(most)
        # A list that broke off halfway would otherwise be answered as if it were whole.
        if len(data) < most and response.length:
            raise ConnectionResetError
        return Fetched(headers.get_content_type(), data)


def _may_pass(status: int) -> bool:
    return status == 429 or status >= 500


def _pause(attempt: int, status: int | None, retry_after: str | None) -> None:
    asked = retry_after is not None and retry_after.isdecimal()
    seconds = (
        min(float(retry_after or 0), _LONGEST_PAUSE_S) if asked else _FIRST_PAUSE_S * 3**attempt
    )
    log("retrying", status=status, after_s=round(seconds, 1))
    time.sleep(seconds)


class _Retries(RetryHandler):
    def _can_retry(
        self,
        *,
        state: RetryState,
        request: HttpRequest,
        response: HttpResponse | None = None,
        error: Exception | None = None,
    ) -> bool:
        if response is not None:
            return _may_pass(response.status_code)
        return isinstance(error, OSError | HTTPException)

    def prepare_for_next_attempt(
        self,
        *,
        state: RetryState,
        request: HttpRequest,
        response: HttpResponse | None = None,
        error: Exception | None = None,
    ) -> None:
        headers = {
            key.lower(): value for key, value in (response.headers if response else {}).items()
        }
        retry_after = next(iter(headers.get("retry-after", ())), None)
        _pause(state.current_attempt, response.status_code if response else None, retry_after)
        state.next_attempt_requested = True
        state.increment_current_attempt()


class _NoRedirects(HTTPRedirectHandler):
    def redirect_request(self, *_: Any, **__: Any) -> None:
        """A redirect would take the token to wherever it points."""


_OPENER = build_opener(_NoRedirects)
