"""The "Ask lgbot" message shortcut: a customer's email, answered part by part and in private."""

from dataclasses import replace
from functools import partial

from slack_bolt import Ack, App

from catalogs.mentions import LONGEST_TEXT, find_mentions, models_meant
from lgbot.language.cleaning import unwrap
from lgbot.reply import Reply
from lgbot.slack.desk import Desk
from lgbot.slack.places import Payload, Place
from lgbot.views import Action, Entries, Entry, View
from lgbot.wording import Words

CALLBACK_ID = "ask_lgbot"
# A response_url takes five messages: these, and the list before them.
_ANSWERED_AT_ONCE = 4
_MOST_LISTED = 30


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
    return unwrap("\n".join(filter(None, [message.get("text"), *quoted, *emailed])))


def _answer(desk: Desk, text: str, place: Place) -> None:
    words = desk.words_for(text)
    commands = _commands_in(text, desk, words)
    cut = [words("slack.shortcut.cut", most=LONGEST_TEXT)] if len(text) > LONGEST_TEXT else []
    if not commands:
        desk.courier.tell(place, words.sentences([words("slack.shortcut.nothing"), *cut]))
    elif len(commands) > 1 or cut:
        view = replace(_overview(commands, words), warnings=cut)
        desk.courier.reply(place, Reply("", view, words, dict))
    for command in commands[:_ANSWERED_AT_ONCE]:
        desk.deliver(place, desk.answer(f"{command} lang={words.language}"))


def _commands_in(text: str, desk: Desk, words: Words) -> list[str]:
    mentions = models_meant(find_mentions(desk.context(words).catalog, text))
    return [f"equiv {each.typed}" for each in mentions]


def _overview(commands: list[str], words: Words) -> View:
    entries = [Entry(f"`{command}`") for command in commands[:_ANSWERED_AT_ONCE]]
    entries += [
        Entry(f"`{command}`", action=Action(words("help.run"), f"{command} lang={words.language}"))
        for command in commands[_ANSWERED_AT_ONCE:_MOST_LISTED]
    ]
    headline = [words("slack.shortcut.found", count=len(commands))]
    if len(commands) > _ANSWERED_AT_ONCE:
        headline.append(words("slack.shortcut.more", count=_ANSWERED_AT_ONCE))
    too_many = len(commands) > _MOST_LISTED
    notes = [words("slack.shortcut.too-many", most=_MOST_LISTED)] if too_many else []
    return View(words.sentences(headline), [Entries(entries)], notes=notes)
