"""Where an answer is to go."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

Payload = Mapping[str, Any]
SHARED = "v1:shared"
"""The id of the block that marks a message as shared by a user."""


@dataclass(frozen=True)
class Place:
    """With no `channel`, it is the bot's direct messages with `user`."""

    user: str
    channel: str | None = None
    thread: str | None = None
    response_url: str | None = None
    private: bool = False
    """Others are in the conversation, and the answer is not for them."""

    @classmethod
    def of_command(cls, command: Payload) -> "Place":
        channel, url = command.get("channel_id"), command.get("response_url")
        return cls(command.get("user_id", ""), channel, None, url, private=True)

    @classmethod
    def of_message(cls, event: Payload, in_thread: bool) -> "Place":
        thread = event.get("thread_ts") or (event.get("ts") if in_thread else None)
        return cls(event["user"], event.get("channel"), thread)

    @classmethod
    def of_click(cls, body: Payload) -> "Place":
        """A click continues a thread or a direct conversation. Anywhere else it is private."""
        container, message = body.get("container") or {}, body.get("message") or {}
        channel = (body.get("channel") or {}).get("id") or container.get("channel_id")
        url = body.get("response_url")
        if not (channel or url):
            return cls(body["user"]["id"])
        thread = message.get("thread_ts") or container.get("thread_ts")
        conversing = thread or (channel or "").startswith("D")
        private = bool(container.get("is_ephemeral") or is_shared(body) or not conversing)
        return cls(body["user"]["id"], channel, thread, url, private)


def is_shared(click: Payload) -> bool:
    blocks = (click.get("message") or {}).get("blocks") or ()
    return any(block.get("block_id") == SHARED for block in blocks)
