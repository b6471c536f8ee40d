"""`/lg`, answered in the acknowledgement itself."""

import re
from collections.abc import Callable
from concurrent.futures import Future
from functools import partial
from typing import NamedTuple

from slack_bolt import Ack, App

from lgbot.commands import PARTS_LIST_COMMAND
from lgbot.forms import has_form, opening_of
from lgbot.render.blocks import Message, message, notice
from lgbot.reply import Reply
from lgbot.slack.desk import Desk, apology, error_reply
from lgbot.slack.listeners.modals import open_form
from lgbot.slack.places import Payload, Place


class Begun(NamedTuple):
    """A command whose answer `job` works out, and `acknowledge` waits for and draws."""

    job: Callable[[], object]
    acknowledge: Callable[[], Message | str]


def register(app: App, desk: Desk) -> None:
    # Any name, so that a workspace in which /lg is taken need only change the manifest.
    @app.command(re.compile(""))
    def slash_command(ack: Ack, command: Payload) -> None:
        ack(_answer_or_apology(desk, command))


def begin(desk: Desk, body: Payload) -> Begun | None:
    """None for any request but a command to answer at once, and while others are waiting."""
    text = body.get("text") if "command" in body else None
    if not isinstance(text, str) or desk.work.answers.in_hand.count:
        return None
    name, bare = opening_of(text)
    if bare or name == PARTS_LIST_COMMAND:
        return None
    answer, job = desk.work.answers.borrowing(partial(desk.answer, text))
    return Begun(job, partial(_answer_or_apology, desk, body, answer))


def _answer_or_apology(
    desk: Desk, command: Payload, begun: "Future[Reply] | None" = None
) -> Message | str:
    text = command.get("text") or ""
    try:
        return _acknowledgement(desk, text, command, begun) or ""
    except Exception as bug:
        return message(error_reply(apology(bug), desk.words_for(text)))


def _acknowledgement(
    desk: Desk, text: str, command: Payload, begun: "Future[Reply] | None"
) -> Message | None:
    place = Place.of_command(command)
    name, bare = opening_of(text)
    if name and bare and (has_form(name) or name == PARTS_LIST_COMMAND):
        open_form(desk, text, place, command.get("trigger_id", ""))
        return None
    reply = desk.answer_in_time(text, place, begun)
    if reply is None:
        return notice(desk.words_for(text)("slack.working"))
    if reply.attachment:
        desk.send_file(place, reply.attachment, reply.words)
    return message(reply)
