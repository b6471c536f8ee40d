"""Buttons. Each click is answered from its payload alone."""

import re
from dataclasses import replace
from functools import partial

from slack_bolt import Ack, App

from lgbot.render.blocks import message, without_blocks
from lgbot.render.blocks.buttons import pressed
from lgbot.render.blocks.markup import context, marked
from lgbot.render.text import text
from lgbot.reply import Attachment
from lgbot.slack.desk import Desk
from lgbot.slack.listeners.events import show_home
from lgbot.slack.listeners.modals import open_form
from lgbot.slack.places import SHARED, Payload, Place, is_shared

_TURNS_A_PAGE = re.compile(r" page=\d+( lang=\w+)?$")
_LONGEST_QUOTATION = 200


def register(app: App, desk: Desk) -> None:
    @app.action(re.compile(""))
    def click(ack: Ack, body: Payload, action: Payload) -> None:
        ack()
        place = Place.of_click(body)
        match pressed(action.get("action_id", ""), action.get("value", "")):
            case ("run", command):
                replacing = bool(_TURNS_A_PAGE.search(command)) and not is_shared(body)
                desk.later(place, command, partial(_run, desk, command, place, replacing))
            case ("share", command):
                desk.later(place, command, partial(_share, desk, command, place))
            case ("whole", command):
                desk.later(place, command, partial(_send_whole, desk, command, place))
            case ("edit", command):
                open_form(desk, command, place, body.get("trigger_id", ""))
            case ("home", language):
                show_home(desk, place.user, language)
            case _:
                sentence = desk.words_for()("slack.unknown-button")
                desk.later(place, "", lambda: desk.courier.tell(place, sentence))


def _run(desk: Desk, command: str, place: Place, replacing: bool) -> None:
    reply = desk.answer(command)
    if reply.attachment and not reply.view.files:
        # The answer that this sheet or picture is of is already on the screen.
        desk.send_file(place, reply.attachment, reply.words)
    else:
        desk.deliver(place, reply, replacing and not reply.error)


def _share(desk: Desk, command: str, place: Place) -> None:
    reply = desk.answer(command)
    if reply.error:
        desk.deliver(place, reply)
        return
    asked = reply.command[:_LONGEST_QUOTATION] + "…" * (len(reply.command) > _LONGEST_QUOTATION)
    credit = reply.words("slack.shared-by", user=f"<@{place.user}>", command=marked(f"`{asked}`"))
    body = message(reply, private=False)
    body["delete_original"] = True
    body["blocks"].append(context(credit) | {"block_id": SHARED})
    desk.courier.send(replace(place, private=False), body, lambda: without_blocks(reply))


def _send_whole(desk: Desk, command: str, place: Place) -> None:
    reply = desk.answer(command)
    whole = text(replace(reply.view, actions=()), reply.words)
    file = Attachment(f"{reply.command.partition(' ')[0]}.txt", lambda: whole.encode("utf-8-sig"))
    desk.send_file(place, file, reply.words)
