"""The "Ask lgbot" message shortcut: a customer's email, answered part by part and in private."""

from dataclasses import replace
from functools import partial

from slack_bolt import Ack, App

from catalogs.naming.mentions import LONGEST_TEXT
from lgbot.questions.emails import Found, commands_in
from lgbot.reply import Reply
from lgbot.slack.desk import Desk
from lgbot.slack.places import Payload, Place
from lgbot.views import Action, Entries, Entry, View
from lgbot.wording import Words

CALLBACK_ID = "ask_lgbot"
# A response_url takes five messages: these, and the list before them.
_ANSWERED_AT_ONCE = 4


def register(app: App, desk: Desk) -> None:
    @app.message_shortcut(CALLBACK_ID)
    def ask(ack: Ack, body: Payload) -> None:
        ack()
        text, place = _text_of(body["message"]), replace(Place.of_click(body), private=True)
        desk.later(place, text, partial(_answer, desk, text, place))


def _text_of(message: Payload) -> str:
    """A quoted message is an attachment, and an email sent to Slack is a file."""
    quoted = (each.get("text") for each in message.get("attachments") or ())
    emailed = (each.get("plain_text") for each in message.get("files") or ())
    return "\n".join(filter(None, [message.get("text"), *quoted, *emailed]))


def _answer(desk: Desk, text: str, place: Place) -> None:
    words, found = desk.words_for(text), commands_in(text, desk.engine)
    cut = [words("slack.shortcut.cut", most=LONGEST_TEXT)] if len(text) > LONGEST_TEXT else []
    if not found.commands:
        desk.courier.tell(place, words.sentences([words("slack.shortcut.nothing"), *cut]))
    elif len(found.commands) > 1 or cut:
        desk.courier.reply(place, Reply("", _overview(found, cut, words), words, dict))
    for command in found.commands[:_ANSWERED_AT_ONCE]:
        desk.deliver(place, desk.answer(command))


def _overview(found: Found, warnings: list[str], words: Words) -> View:
    commands = found.commands
    entries = [
        Entry(
            f"`{command.removesuffix(f' lang={words.language}')}`",
            action=Action(words("help.run"), command) if index >= _ANSWERED_AT_ONCE else None,
        )
        for index, command in enumerate(commands)
    ]
    headline = [words("slack.shortcut.found", count=len(commands) + found.left_out)]
    if len(commands) > _ANSWERED_AT_ONCE:
        headline.append(words("slack.shortcut.more", count=_ANSWERED_AT_ONCE))
    if found.left_out:
        warnings = [*warnings, words("slack.shortcut.too-many", most=len(commands))]
    return View(words.sentences(headline), [Entries(entries)], warnings=warnings)
