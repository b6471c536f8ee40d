"""`/lg`, answered in the acknowledgement itself."""

import re
from collections.abc import Callable
from concurrent.futures import Future
from functools import partial

from slack_bolt import Ack, App, BoltContext, BoltRequest

from lgbot.commands import PARTS_LIST_COMMAND
from lgbot.forms import has_form, opening_of
from lgbot.render.blocks import Message, message, notice
from lgbot.reply import Reply
from lgbot.slack.desk import Desk, apology, error_reply
from lgbot.slack.listeners.modals import open_form
from lgbot.slack.places import Payload, Place

_BEGUN = "begun_answer"


def register(app: App, desk: Desk) -> None:
    # Any name, so that a workspace in which /lg is taken need only change the manifest.
    @app.command(re.compile(""))
    def slash_command(ack: Ack, command: Payload, context: BoltContext) -> None:
        text = command.get("text") or ""
        try:
            ack(_acknowledgement(desk, text, command, context.get(_BEGUN)) or "")
        except Exception as bug:
            ack(message(error_reply(apology(bug), desk.words_for(text))))


def begin(desk: Desk, request: BoltRequest) -> Callable[[], object] | None:
    """A job that works out a command's answer, which its listener then need only wait for."""
    text = request.body.get("text") if "command" in request.body else None
    if not isinstance(text, str) or desk.work.answers.in_hand.count:
        return None
    name, bare = opening_of(text)
    if bare or name == PARTS_LIST_COMMAND:
        return None
    request.context[_BEGUN], job = desk.work.answers.borrowing(partial(desk.answer, text))
    return job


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
