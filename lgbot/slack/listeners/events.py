"""Mentions, direct messages and the Home tab."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from slack_bolt import App, BoltContext

from lgbot.commands import PARTS_LIST_COMMAND, declared
from lgbot.forms import opening_of
from lgbot.language.cleaning import clean
from lgbot.language.options import Options
from lgbot.language.sentence import Sentence, split
from lgbot.reading import LONGEST_COMMAND
from lgbot.slack.desk import Desk
from lgbot.slack.downloads import download
from lgbot.slack.home import home
from lgbot.slack.places import Payload, Place
from lgbot.slack.recent import Recent
from lgbot.wording import Words, language_called

MOST_FILES = 5
_REMEMBERED = 10_000
_WRITTEN_BY_A_USER = (None, "file_share", "thread_broadcast")


def register(app: App, desk: Desk) -> None:
    # Slack resends an event when it misses the acknowledgement.
    seen: Recent[bool] = Recent(_REMEMBERED)

    # Every event is taken, since Slack would resend one that no listener matched.
    @app.event(re.compile(""))
    def any_event(body: Payload, context: BoltContext) -> None:
        event = body["event"]
        if body.get("event_id") and seen.put(body["event_id"], True):
            return
        if event["type"] == "app_home_opened" and event.get("tab") == "home":
            language = (event.get("view") or {}).get("private_metadata") or ""
            show_home(desk, event["user"], language)
        elif _is_for_the_bot(event):
            text = _without_mention(event.get("text") or "", context.bot_user_id)
            repeated = seen.put((event.get("channel"), event.get("ts"), hash(text)), True)
            if not (repeated and event.get("edited")):
                _answer(desk, event, text)


def show_home(desk: Desk, user: str, language: str) -> None:
    words = Words(language_called(language) or desk.engine.settings.language)
    client = desk.courier.client
    desk.unprompted(lambda: client.views_publish(user_id=user, view=home(words)))


def _is_for_the_bot(event: Payload) -> bool:
    in_private = event.get("channel_type") == "im" or str(event.get("channel")).startswith("D")
    addressed = event["type"] == "app_mention" or (event["type"] == "message" and in_private)
    by_a_bot = event.get("bot_id") or event.get("bot_profile") or event.get("user") == "USLACKBOT"
    written = event.get("subtype") in _WRITTEN_BY_A_USER and event.get("user")
    return bool(addressed and written and not by_a_bot)


def _without_mention(text: str, bot_user: str | None) -> str:
    return re.sub(rf"<@{bot_user}(\|[^<>]*)?>[:,，：]?", " ", text).strip()


def _answer(desk: Desk, event: Payload, text: str) -> None:
    files = event.get("files") or []
    place = Place.of_message(event, in_thread=event["type"] == "app_mention" or bool(files))
    if files:
        desk.later(place, text, partial(_answer_files, desk, files, text, place))
    else:
        desk.answer_later(text, place)


def _answer_files(desk: Desk, files: Sequence[Payload], text: str, place: Place) -> None:
    lists = [file for file in files if not str(file.get("mimetype")).startswith("image/")]
    if not lists and text and opening_of(text).name != PARTS_LIST_COMMAND:
        reply = desk.answer(text)
        notes = [*reply.view.notes, reply.words("slack.files.picture")]
        desk.deliver(place, replace(reply, view=replace(reply.view, notes=notes)))
    elif len(lists) > MOST_FILES:
        desk.courier.tell(place, desk.words_for(text)("slack.files.too-many", most=MOST_FILES))
    else:
        for file in lists or files[:1]:
            _convert_file(desk, file, text, place)


def _convert_file(desk: Desk, file: Payload, caption: str, place: Place) -> None:
    """A caption is talk between people, apart from its language and any arguments in it."""
    caption = clean(caption[:LONGEST_COMMAND])
    request = declared(PARTS_LIST_COMMAND).members()[0].request
    pairs = tuple(
        pair
        for pair in split(caption).pairs
        if f"{pair.key}=" in caption
        or request.argument_called(pair.key)
        or Options.argument_called(pair.key)
    )
    text = str(Sentence((PARTS_LIST_COMMAND,), pairs))
    if (words := desk.words_for(caption)) != desk.words_for(text):
        text += f" lang={words.language}"
    desk.convert_list(text, place, partial(download, desk.courier.client, file))
