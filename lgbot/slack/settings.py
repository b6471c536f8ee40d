"""The Slack settings, read from the environment."""

import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from urllib.parse import urlsplit

from lgbot.errors import UserError

SLACK_API_URL = "https://slack.com/api/"


@dataclass(frozen=True)
class SlackSettings:
    bot_token: str = field(repr=False)
    app_token: str = field(default="", repr=False)
    signing_secret: str = field(default="", repr=False)
    api_url: str = SLACK_API_URL

    @classmethod
    def from_environment(cls, environment: Mapping[str, str] = os.environ) -> "SlackSettings":
        def setting(name: str) -> str:
            return environment.get(f"SLACK_{name}", "").strip()

        api_url = (setting("API_URL") or SLACK_API_URL).rstrip("/") + "/"
        return cls(setting("BOT_TOKEN"), setting("APP_TOKEN"), setting("SIGNING_SECRET"), api_url)

    def uses_socket(self, http: bool) -> bool:
        """`http` is whether HTTP was asked for. Without an app token it is the only way."""
        return bool(self.app_token) and not http

    def faults(self, http: bool) -> Iterator[UserError]:
        if not _is_web_address(self.api_url):
            yield _fault("api-url")
        if not self.bot_token:
            yield _fault("no-bot-token")
        elif not _is_token(self.bot_token) or self.bot_token.startswith(("xapp-", "xoxp-")):
            yield _fault("wrong-bot-token")
        if self.uses_socket(http):
            if not _is_token(self.app_token) or self.app_token.startswith("xox"):
                yield _fault("wrong-app-token")
        elif not self.signing_secret:
            yield _fault("no-signing-secret" if http else "no-transport")


def _fault(name: str) -> UserError:
    return UserError("bad-input", f"doctor.{name}")


def _is_token(text: str) -> bool:
    return text.isascii() and text.isprintable() and not set(text) & set(" \"'")


def _is_web_address(url: str) -> bool:
    try:
        parts = urlsplit(url)
        return parts.scheme in ("http", "https") and bool(parts.hostname) and parts.port != 0
    except ValueError:
        return False
