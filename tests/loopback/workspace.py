"""What Slack keeps, and its Web API. It refuses what Slack would."""

import itertools
import json
import threading
import time
from dataclasses import dataclass, field

from tests.loopback import block_kit

BOT_TOKEN, APP_TOKEN, SIGNING_SECRET = "xoxb-loopback", "xapp-loopback", "loopback-secret"
BOT, USER = "UBOT", "UANN"
JOINED, NOT_JOINED, DIRECT = "CJOINED", "CELSEWHERE", "DANN"
SCOPE_OF = {
    "chat": "chat:write",
    "files.info": "files:read",
    "files": "files:write",
    "conversations.open": "im:write",
}


class ApiError(Exception):
    pass


@dataclass
class Message:
    way: str
    channel: str
    body: dict
    private: bool
    ts: str

    @property
    def text(self):
        return block_kit.text_of(self.body)

    @property
    def thread(self):
        return self.body.get("thread_ts")

    @property
    def labels(self):
        return [button["text"]["text"] for button in block_kit.buttons_of(self.body)]


@dataclass
class File:
    name: str
    data: bytes = b""
    channel: str | None = None
    thread: str | None = None


@dataclass
class Workspace:
    """`scopes` are those that the app was granted."""

    url: str
    socket_url: str
    scopes: list
    calls: list = field(default_factory=list)
    messages: list = field(default_factory=list)
    uploads: list = field(default_factory=list)
    modals: list = field(default_factory=list)
    homes: list = field(default_factory=list)
    edits: list = field(default_factory=list)
    violations: list = field(default_factory=list)
    """Payloads that broke Block Kit's rules."""
    refuses_blocks: bool = False
    response_urls: dict = field(default_factory=dict)
    triggers: dict = field(default_factory=dict)
    shared: dict = field(default_factory=dict)
    _slots: dict = field(default_factory=dict)
    _numbers = itertools.count(1)
    changed: threading.Condition = field(default_factory=threading.Condition)

    def new_id(self, prefix=""):
        return f"{prefix}{next(self._numbers):06}"

    def new_response_url(self, channel):
        key = self.new_id("R")
        self.response_urls[key] = {"channel": channel, "uses": 5}
        return f"{self.url}/respond/{key}"

    def new_trigger(self):
        trigger = self.new_id("T")
        self.triggers[trigger] = time.monotonic()
        return trigger

    def share(self, name, data, **changes):
        """A user's file, as events describe it."""
        key = self.new_id("F")
        about = {"id": key, "name": name, "size": len(data), "mimetype": "application/octet-stream"}
        about |= {"url_private_download": f"{self.url}/download/{key}", **changes}
        self.shared[key] = (about, data)
        return about

    def wait_for(self, condition, seconds=20):
        with self.changed:
            assert self.changed.wait_for(condition, seconds), f"still waiting after {self.calls}"

    def check(self, rule, payload):
        try:
            rule(payload)
        except block_kit.Invalid as invalid:
            self.violations.append(str(invalid))
            raise ApiError("invalid_blocks") from None

    def record(self, way, channel, body, private):
        self.check(block_kit.message, body)
        if self.refuses_blocks and "blocks" in body:
            raise ApiError("invalid_blocks")
        self.messages.append(Message(way, channel, body, private, self.new_id("1700000000.")))
        return self.messages[-1]

    def respond(self, key, body):
        url = self.response_urls.get(key)
        if not url or not url["uses"]:
            raise ApiError("used_url" if url else "expired_url")
        self.record("response_url", url["channel"], body, body.get("response_type") != "in_channel")
        url["uses"] -= 1

    def receive(self, key, data):
        self._slots[key][1].data = data

    def call(self, method, token, arguments):
        if token != (APP_TOKEN if method == "apps.connections.open" else BOT_TOKEN):
            raise ApiError("invalid_auth")
        scope = SCOPE_OF.get(method) or SCOPE_OF.get(method.split(".")[0])
        if scope and scope not in self.scopes:
            raise ApiError("missing_scope")
        return getattr(self, method.replace(".", "_"))(**arguments) or {}

    def auth_test(self):
        return {"user": "lgbot", "user_id": BOT, "bot_id": "BBOT", "team": "Acme", "team_id": "T1"}

    def apps_connections_open(self):
        return {"url": self.socket_url}

    def chat_postMessage(self, channel, **body):
        posted = self.record(
            "chat", _member_of(DIRECT if channel == USER else channel), body, False
        )
        return {"channel": posted.channel, "ts": posted.ts}

    def chat_postEphemeral(self, channel, user, **body):
        self.record("chat", _member_of(channel), body, private=True)

    def chat_update(self, channel, ts, **body):
        self.check(block_kit.message, body)
        self._posted(channel, ts).body |= body
        self.edits.append(block_kit.text_of(body))

    def chat_delete(self, channel, ts):
        self.messages.remove(self._posted(channel, ts))

    def views_open(self, trigger_id, view):
        self.check(block_kit.view, view)
        if time.monotonic() - self.triggers.pop(trigger_id, float("-inf")) > 3:
            raise ApiError("expired_trigger_id")
        self.modals.append(view | {"id": self.new_id("V"), "hash": self.new_id()})

    def views_update(self, view_id, hash, view):
        self.check(block_kit.view, view)
        if (view_id, hash) != (self.modals[-1]["id"], self.modals[-1]["hash"]):
            raise ApiError("hash_conflict")
        self.modals[-1] = view | {"id": view_id, "hash": self.new_id()}

    def views_publish(self, user_id, view):
        self.check(block_kit.view, view)
        self.homes.append(view)

    def files_info(self, file):
        return {"file": self.shared[file][0]}

    def files_getUploadURLExternal(self, filename, length):
        key = self.new_id("F")
        self._slots[key] = (int(length), File(filename))
        return {"file_id": key, "upload_url": f"{self.url}/upload/{key}"}

    def files_completeUploadExternal(self, files, channel_id, thread_ts=None):
        length, file = self._slots.pop(json.loads(files)[0]["id"])
        if len(file.data) != length:
            raise ApiError("file_not_found")
        file.channel, file.thread = _member_of(channel_id), thread_ts
        self.uploads.append(file)

    def _posted(self, channel, ts):
        return next(each for each in self.messages if (each.channel, each.ts) == (channel, ts))


def _member_of(channel):
    if channel not in (JOINED, DIRECT):
        raise ApiError("not_in_channel" if channel == NOT_JOINED else "channel_not_found")
    return channel
