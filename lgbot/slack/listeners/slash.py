"""`/lg`, answered in the acknowledgement itself."""

import re

from slack_bolt import Ack, App

from lgbot.commands import PARTS_LIST_COMMAND
from lgbot.forms import has_form, opening_of
from lgbot.render.blocks import Message, message, notice
from lgbot.slack.desk import Desk, apology, error_reply
from lgbot.slack.listeners.modals import open_form
from lgbot.slack.places import Payload, Place


def register(app: App, desk: Desk) -> None:
    # Any name, so that a workspace in which /lg is taken need only change the manifest.
    @app.command(re.compile(""))
    def slash_command(ack: Ack, command: Payload) -> None:
        text = command.get("text") or ""
        try:
            ack(_acknowledgement(desk, text, command) or "")
        except Exception as bug:
            ack(message(error_reply(apology(bug), desk.words_for(text))))


def _acknowledgement(desk: Desk, text: str, command: Payload) -> Message | None:
    place = Place.of_command(command)
    name, bare = opening_of(text)
    if name and bare and (has_form(name) or name == PARTS_LIST_COMMAND):
        open_form(desk, text, place, command.get("trigger_id", ""))
        return None
    reply = desk.answer_in_time(text, place)
    if reply is None:
        return notice(desk.words_for(text)("slack.working"))
    if reply.attachment:
        desk.send_file(place, reply.attachment, reply.words)
    return message(reply)
