"""Gets a message or a file to a user, by the first way that Slack allows."""

import json
import logging
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any, NamedTuple

from slack_sdk import WebClient

from lgbot.render.blocks import Message, message, notice, without_blocks
from lgbot.render.blocks.markup import marked
from lgbot.reply import Reply
from lgbot.slack.logs import log
from lgbot.slack.places import Place
from lgbot.slack.web import FAULTS, Refused, fetch, reason_for
from lgbot.wording import Words

_BLOCKS_REFUSED = ("invalid_blocks", "invalid_blocks_format", "msg_blocks_too_long")


class Posted(NamedTuple):
    """Where a message is, if it is one that can be changed later."""

    channel: str
    ts: str


class Courier:
    def __init__(self, client: WebClient) -> None:
        self.client = client

    def reply(self, place: Place, reply: Reply, replacing: bool = False) -> None:
        body = message(reply, place.private) | {"replace_original": replacing}
        self.send(place, body, lambda: without_blocks(reply))

    def tell(self, place: Place, sentence: str) -> Posted | None:
        return self.send(place, notice(sentence, place.private), lambda: marked(sentence))

    def send(self, place: Place, body: Message, as_text: Callable[[], str]) -> Posted | None:
        """`as_text` is sent in its stead if Slack refuses the message's blocks."""
        for way in self._ways(place):
            while True:
                try:
                    return way(place, body)
                except FAULTS as fault:
                    reason = reason_for(fault)
                    log("refused", logging.WARNING, way=way.__name__.strip("_"), reason=reason)
                if reason not in _BLOCKS_REFUSED or "blocks" not in body:
                    break
                body = _without(body, "blocks") | {"text": as_text()}
        log("undelivered", logging.ERROR, user=place.user, channel=place.channel)
        return None

    def send_file(self, place: Place, name: str, data: bytes, words: Words) -> None:
        """A file can't be private in a channel, so a private one goes by direct message."""
        try:
            if not (place.channel and not place.private and self._upload_here(place, name, data)):
                direct = self._direct_channel(place.user, words("slack.files.here", name=name))
                self._upload(direct, None, name, data)
                if place.channel not in (None, direct):
                    told = words("slack.files.sent-directly", name=name)
                    self.tell(replace(place, private=True), told)
        except FAULTS as fault:
            log("refused", logging.ERROR, way="upload", reason=reason_for(fault))
            self.tell(place, words("slack.files.not-uploaded", name=name, reason=reason_for(fault)))

    def _ways(self, place: Place) -> Iterator[Callable[[Place, Message], Posted | None]]:
        if place.response_url:
            yield self._respond
        if place.channel:
            yield self._whisper if place.private else self._post
        yield self._write_directly

    def _respond(self, place: Place, body: Message) -> None:
        # Left to its default, the answer to a click would replace the message clicked on.
        body = {"replace_original": False, **body, **_in_thread(place.thread)}
        headers = {"Content-Type": "application/json; charset=utf-8"}
        said = fetch(place.response_url or "", json.dumps(body).encode(), headers).data
        if b'"ok":false' in said.replace(b" ", b""):
            blocks = any(code.encode() in said for code in _BLOCKS_REFUSED)
            raise Refused(_BLOCKS_REFUSED[0] if blocks else "not_ok")

    def _whisper(self, place: Place, body: Message) -> None:
        content = _without(_for_web_api(body), "unfurl_links", "unfurl_media")
        channel = place.channel or ""
        self.client.chat_postEphemeral(
            channel=channel, user=place.user, thread_ts=place.thread, **content
        )

    def _post(self, place: Place, body: Message) -> Posted:
        channel = place.channel or place.user
        posted = self.client.chat_postMessage(
            channel=channel, thread_ts=place.thread, **_for_web_api(body)
        )
        return Posted(posted.get("channel", channel), posted.get("ts", ""))

    def _write_directly(self, place: Place, body: Message) -> Posted:
        return self._post(Place(place.user), body)

    def _direct_channel(self, user: str, sentence: str) -> str:
        """Writing to a user tells the conversation's id, which saves the scope to open one."""
        channel = self._post(Place(user), notice(sentence)).channel
        if channel == user:
            # A stand-in for Slack, at SLACK_API_URL, may only echo the user's id.
            channel = self.client.conversations_open(users=user)["channel"]["id"]
        return channel

    def _upload_here(self, place: Place, name: str, data: bytes) -> bool:
        try:
            self._upload(place.channel or "", place.thread, name, data)
        except FAULTS as fault:
            if reason_for(fault) not in ("not_in_channel", "channel_not_found"):
                raise
            return False
        return True

    def _upload(self, channel: str, thread: str | None, name: str, data: bytes) -> None:
        """The three steps of the SDK's `files_upload_v2`, whose middle one is never retried."""
        slot = self.client.files_getUploadURLExternal(filename=name, length=len(data))
        fetch(slot["upload_url"], data, {"Content-Type": "application/octet-stream"})
        self.client.files_completeUploadExternal(
            files=[{"id": slot["file_id"], "title": name}], channel_id=channel, thread_ts=thread
        )


def _in_thread(thread: str | None) -> dict[str, str]:
    return {"thread_ts": thread} if thread else {}


def _for_web_api(body: Message) -> dict[str, Any]:
    return _without(body, "response_type", "replace_original", "delete_original")


def _without(body: Message, *keys: str) -> Message:
    return {key: value for key, value in body.items() if key not in keys}
