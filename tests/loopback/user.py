"""A person using Slack, whose doings reach the app over HTTP or Socket Mode."""

import hashlib
import hmac
import json
import time
from contextlib import closing
from http.client import HTTPConnection
from urllib.parse import urlencode

from tests.loopback import block_kit
from tests.loopback.workspace import BOT, DIRECT, JOINED, SIGNING_SECRET, USER

FORM = "application/x-www-form-urlencoded"


def signed(body, content_type=FORM, age_s=0, secret=SIGNING_SECRET):
    stamp = str(int(time.time()) - age_s)
    digest = hmac.new(secret.encode(), f"v0:{stamp}:".encode() + body, hashlib.sha256).hexdigest()
    return {
        "Content-Type": content_type,
        "X-Slack-Request-Timestamp": stamp,
        "X-Slack-Signature": f"v0={digest}",
    }


def request(port, method, path, body=None, headers=()):
    with closing(HTTPConnection("127.0.0.1", port, timeout=20)) as connection:
        connection.request(method, path, body, dict(headers))
        response = connection.getresponse()
        return response.status, response.read()


def over_http(port):
    def send(kind, payload, retry=0):
        if kind == "events_api":
            body, content_type = json.dumps(payload).encode(), "application/json"
        else:
            fields = payload if kind == "slash_commands" else {"payload": json.dumps(payload)}
            body, content_type = urlencode(fields).encode(), FORM
        headers = signed(body, content_type) | ({"X-Slack-Retry-Num": retry} if retry else {})
        status, data = request(port, "POST", "/slack/events", body, headers)
        assert status == 200, data
        return json.loads(data) if data else None

    return send


def over_socket(slack):
    return lambda kind, payload, retry=0: slack.send_envelope(kind, payload, retry_attempt=retry)


class User:
    """Each doing returns the new messages, once `settle` has seen the app finish its work."""

    def __init__(self, workspace, send, settle=lambda: None):
        self.workspace, self.send, self.settle = workspace, send, settle

    def slash(self, text, channel=JOINED):
        first = len(self.workspace.messages)
        if ack := self.send("slash_commands", self.slash_payload(text, channel)):
            with self.workspace.changed:
                private = ack.get("response_type") != "in_channel"
                self.workspace.record("ack", channel, ack, private)
        return sorted(self._since(first), key=lambda message: message.way != "ack")

    def slash_payload(self, text, channel=JOINED):
        who = {"team_id": "T1", "user_id": USER, "channel_id": channel}
        return {"command": "/lg", "text": text, **who, **self._handles(channel)}

    def mention(self, text, channel=JOINED, **more):
        text = f"<@{BOT}> {text}"
        return self.event({"type": "app_mention", "channel": channel, "text": text, **more})

    def write(self, text, **more):
        more = {"subtype": "file_share", **more} if "files" in more else more
        where = {"channel": DIRECT, "channel_type": "im"}
        return self.event({"type": "message", **where, "text": text, **more})

    def event(self, event, event_id=None, retry=0):
        first = len(self.workspace.messages)
        event = {"user": USER, "ts": self.workspace.new_id("1700000000."), **event}
        body = {"type": "event_callback", "team_id": "T1", "event": event}
        self.send("events_api", body | {"event_id": event_id or self.workspace.new_id("Ev")}, retry)
        return self._since(first)

    def click(self, message, label):
        return self.press(message, _button(message.body, label))

    def press(self, message, button):
        container = {"type": "message", "is_ephemeral": message.private}
        # Slack doesn't send an ephemeral message back with a click on it.
        shown = {} if message.private else {"message": {"ts": message.ts, **message.body}}
        where = {"container": container, "channel": {"id": message.channel}, **shown}
        return self._interact(
            "block_actions", actions=[button], **where, **self._handles(message.channel)
        )

    def click_at_home(self, label):
        view, trigger = self.workspace.homes[-1], self.workspace.new_trigger()
        where = {"container": {"type": "view"}, "view": view, "trigger_id": trigger}
        return self._interact("block_actions", actions=[_button(view, label)], **where)

    def shortcut(self, callback_id, text):
        about = {"channel": {"id": JOINED}, "message": {"text": text, "ts": "1.5"}}
        return self._interact(
            "message_action", callback_id=callback_id, **about, **self._handles(JOINED)
        )

    def type_model(self, typed):
        field = self._model_field()
        ack = self.send("interactive", _from_user("block_suggestion", value=typed, **field))
        block_kit.options(ack["options"])
        return [option["value"] for option in ack["options"]]

    def choose_model(self, model, **entries):
        action = self._model_field() | {"type": "external_select"}
        view = self._filled({"model": model, **entries})
        self._interact("block_actions", actions=[action], view=view, container={"type": "view"})

    def submit(self, **entries):
        """The errors shown beside the fields, and the new messages."""
        first, view = len(self.workspace.messages), self._filled(entries)
        ack = self.send("interactive", _from_user("view_submission", view=view, response_urls=[]))
        errors = ack["errors"] if ack else {}
        assert not ack or (ack["response_action"] == "errors" and set(errors) <= set(self.fields()))
        return errors, self._since(first)

    def fields(self):
        """The open modal's inputs, and what each holds to begin with."""
        return {key: _initial(element) for key, element in self._inputs().items()}

    def _inputs(self):
        blocks = self.workspace.modals[-1]["blocks"]
        return {each["block_id"]: each["element"] for each in blocks if each["type"] == "input"}

    def _model_field(self):
        return {"block_id": "model", "action_id": self._inputs()["model"]["action_id"]}

    def _filled(self, entries):
        entries = {key.replace("_", "-"): value for key, value in entries.items()}
        assert set(entries) <= set(self._inputs())
        values = {
            key: {element["action_id"]: _state(element, entries.get(key, _initial(element)))}
            for key, element in self._inputs().items()
        }
        return self.workspace.modals[-1] | {"state": {"values": values}}

    def _handles(self, channel):
        url = self.workspace.new_response_url(channel)
        return {"response_url": url, "trigger_id": self.workspace.new_trigger()}

    def _interact(self, kind, **payload):
        first = len(self.workspace.messages)
        self.send("interactive", _from_user(kind, **payload))
        return self._since(first)

    def _since(self, first):
        self.settle()
        return self.workspace.messages[first:]


def _from_user(kind, **payload):
    return {"type": kind, "team": {"id": "T1"}, "user": {"id": USER}, **payload}


def _button(body, label):
    return next(each for each in block_kit.buttons_of(body) if each["text"]["text"] == label)


def _initial(element):
    return element.get("initial_value") or element.get("initial_option", {}).get("value")


def _state(element, entry):
    kind = element["type"]
    if kind.endswith("_select"):
        return {"type": kind, "selected_option": entry and {"value": entry}}
    return {"type": kind, "files" if kind == "file_input" else "value": entry}
