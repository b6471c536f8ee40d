"""Checks the settings, tokens, scopes and catalog, and says how to mend what is wrong."""

import tempfile
import time
from collections.abc import Iterator, Mapping
from email.utils import parsedate_to_datetime
from typing import NamedTuple
from urllib.parse import urlsplit

from slack_sdk import WebClient
from slack_sdk.errors import SlackApiError

from calc.checks import Verdict
from catalogs.checks import check
from lgbot.errors import UserError
from lgbot.failures import describe
from lgbot.settings import Settings
from lgbot.slack.settings import SlackSettings
from lgbot.slack.web import FAULTS, reason_for, web_client
from lgbot.wording import Words

SCOPES = ("app_mentions:read", "chat:write", "commands", "files:read", "files:write", "im:history")
_MOST_PROBLEMS = 5
_CLOCK_TOLERANCE_S = 240


class Finding(NamedTuple):
    check: str
    verdict: Verdict
    message: str


def examine(
    settings: Settings, slack: SlackSettings, http: bool, words: Words
) -> Iterator[Finding]:
    faults = list(slack.faults(http))
    yield from (_failed("settings", fault, words) for fault in faults)
    if not faults:
        socket_mode = slack.uses_socket(http)
        yield Finding("settings", "ok", words("doctor.socket" if socket_mode else "doctor.http"))
        client = web_client(slack)
        yield from _bot_token(client, slack, socket_mode, words)
        if socket_mode:
            yield _app_token(client, slack, words)
    yield _catalog(settings, words)
    yield _cache(settings, words)


def token_fault(fault: Exception, variable: str, settings: SlackSettings) -> UserError:
    """Why the first call made with the token in `variable` failed."""
    reason = reason_for(fault)
    if isinstance(fault, SlackApiError) and reason.isidentifier() and reason != "ratelimited":
        return UserError("bad-input", f"doctor.refused.{variable}", reason=reason)
    host = urlsplit(settings.api_url).hostname
    return UserError("bad-input", "doctor.unreachable", host=host, reason=reason)


def _failed(name: str, error: UserError, words: Words) -> Finding:
    return Finding(name, "fail", words(error.message, **error.values))


def _bot_token(
    client: WebClient, slack: SlackSettings, socket_mode: bool, words: Words
) -> Iterator[Finding]:
    try:
        identity = client.auth_test()
    except FAULTS as fault:
        yield _failed("bot-token", token_fault(fault, "SLACK_BOT_TOKEN", slack), words)
        return
    who = {"user": identity.get("user"), "team": identity.get("team")}
    yield Finding("bot-token", "ok", words("doctor.signed-in", **who))
    headers = {name.lower(): value for name, value in identity.headers.items()}
    yield _scopes(headers.get("x-oauth-scopes"), words)
    if not socket_mode:
        yield from _clock(headers, words)


def _scopes(granted: str | None, words: Words) -> Finding:
    if granted is None:
        return Finding("scopes", "marginal", words("doctor.scopes-unknown", scopes=SCOPES))
    have = {scope.strip() for scope in granted.split(",")}
    if missing := [scope for scope in SCOPES if scope not in have]:
        return Finding("scopes", "fail", words("doctor.scopes-missing", scopes=missing))
    return Finding("scopes", "ok", words("doctor.scopes-granted"))


def _clock(headers: Mapping[str, str], words: Words) -> Iterator[Finding]:
    """Signed requests are refused when the clocks differ by five minutes."""
    try:
        off_s = abs(time.time() - parsedate_to_datetime(headers.get("date", "")).timestamp())
    except ValueError:
        return
    if off_s > _CLOCK_TOLERANCE_S:
        yield Finding("clock", "fail", words("doctor.clock-off", seconds=round(off_s)))
    else:
        yield Finding("clock", "ok", words("doctor.clock-right"))


def _app_token(client: WebClient, slack: SlackSettings, words: Words) -> Finding:
    """The address that this asks for is left unused: a connection would take users' requests."""
    try:
        client.apps_connections_open(app_token=slack.app_token)
    except FAULTS as fault:
        return _failed("app-token", token_fault(fault, "SLACK_APP_TOKEN", slack), words)
    return Finding("app-token", "ok", words("doctor.may-connect"))


def _catalog(settings: Settings, words: Words) -> Finding:
    report = check(settings.catalog_dir)
    if report.problems:
        first = [describe(problem, words) for problem in report.problems[:_MOST_PROBLEMS]]
        message = words("doctor.catalog-broken", problems=words.sentences(first))
        return Finding("catalog", "fail", message)
    return Finding(
        "catalog", "ok", words("doctor.catalog-sound", files=report.files, rows=report.rows)
    )


def _cache(settings: Settings, words: Words) -> Finding:
    if folder := settings.cache_dir:
        try:
            folder.mkdir(parents=True, exist_ok=True)
            tempfile.TemporaryFile(dir=folder).close()
            return Finding("cache", "ok", words("doctor.cache-writable", folder=folder))
        except OSError:
            pass
    return Finding("cache", "marginal", words("doctor.no-cache"))
