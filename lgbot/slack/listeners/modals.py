"""Forms: opening one, offering models, following the model chosen, and running what was entered."""

import json
import logging
from dataclasses import asdict, dataclass
from functools import partial

from slack_bolt import Ack, App

from lgbot import forms
from lgbot.commands import PARTS_LIST_COMMAND
from lgbot.language.cleaning import clean
from lgbot.language.sentence import Sentence, split
from lgbot.render.blocks.markup import Block, escape
from lgbot.reply import Reply
from lgbot.slack import modal
from lgbot.slack.desk import Desk
from lgbot.slack.downloads import download
from lgbot.slack.logs import log
from lgbot.slack.places import Payload, Place
from lgbot.slack.web import FAULTS, reason_for
from lgbot.wording import Language, Words

_MOST_MODELS = 30
_MOST_SUGGESTIONS = 6


@dataclass(frozen=True)
class Origin:
    """All that a modal must remember. Slack keeps it, as the modal's private metadata."""

    command: str
    language: Language
    place: Place

    @classmethod
    def of(cls, view: Payload) -> "Origin":
        kept = json.loads(view["private_metadata"])
        return cls(kept["command"], kept["language"], Place(**kept["place"]))

    def __str__(self) -> str:
        return json.dumps(asdict(self))


def register(app: App, desk: Desk) -> None:
    @app.options(modal.MODEL_CHOSEN)
    def offer_models(ack: Ack, body: Payload) -> None:
        typed = body.get("value", "")[: modal.LONGEST_OPTION_VALUE]
        models = forms.models_for(typed, desk.context(desk.words_for()), _MOST_MODELS)
        ack({"options": [modal.option(model, model) for model in models]})

    @app.action(modal.MODEL_CHOSEN)
    def model_chosen(ack: Ack, body: Payload) -> None:
        ack()
        desk.unprompted(partial(_follow_model, desk, body["view"]))

    @app.view(modal.FORM)
    def form_submitted(ack: Ack, view: Payload) -> None:
        ack(_run_form(desk, view) or "")

    @app.view(modal.PARTS_LIST)
    def list_submitted(ack: Ack, view: Payload) -> None:
        ack(_run_list(desk, view) or "")


def open_form(desk: Desk, text: str, place: Place, trigger_id: str) -> None:
    """Open the form of the command `text`. No answer is worked out: a trigger lasts 3 seconds."""

    def open_modal() -> None:
        words = desk.words_for(text)
        origin = Origin(forms.opening_of(text).name or "", words.language, place)
        if origin.command == PARTS_LIST_COMMAND:
            view = modal.parts_list_modal(words, str(origin))
        else:
            view = _form(desk, origin, split(clean(text)))
        try:
            desk.courier.client.views_open(trigger_id=trigger_id, view=view)
        except FAULTS as fault:
            reason = reason_for(fault)
            log("refused", logging.WARNING, way="modal", reason=reason)
            told = words("slack.form.not-opened", reason=reason, command=origin.command)
            desk.courier.tell(place, told)

    desk.later(place, text, open_modal, desk.work.forms)


def _form(desk: Desk, origin: Origin, sentence: Sentence) -> Block:
    words = Words(origin.language)
    form = forms.form_for(origin.command, sentence, desk.context(words))
    return modal.form_modal(form, words, str(origin))


def _follow_model(desk: Desk, view: Payload) -> None:
    origin = Origin.of(view)
    fitting = _form(desk, origin, forms.filled(origin.command, modal.entries(view)))
    if set(modal.field_keys(fitting)) != set(modal.field_keys(view)):
        desk.courier.client.views_update(view_id=view["id"], hash=view.get("hash"), view=fitting)


def _run_form(desk: Desk, view: Payload) -> Block | None:
    origin, entries = Origin.of(view), modal.entries(view)
    text = escape(str(forms.filled(origin.command, entries).setting(lang=origin.language)))
    reply = desk.answer_in_time(text, origin.place)
    if reply and reply.error:
        at_fault = reply.error.argument if reply.error.argument in entries else next(iter(entries))
        return modal.field_errors(at_fault or "", _complaint(reply))
    if reply:
        desk.later(origin.place, text, partial(desk.deliver, origin.place, reply))
    return None


def _complaint(reply: Reply) -> str:
    """A field has no buttons, so the suggestions are spelled out."""
    words, options = reply.words, reply.data()["error"]["suggestions"][:_MOST_SUGGESTIONS]
    suggested = words("common.did-you-mean", options=options) if options else ""
    return words.sentences([reply.view.headline, suggested])


def _run_list(desk: Desk, view: Payload) -> Block | None:
    origin, files = Origin.of(view), modal.chosen_files(view)
    lines = modal.entries(view).get(modal.LINES, "").strip()
    if bool(files) == bool(lines):
        return modal.field_errors(modal.LINES, Words(origin.language)("slack.list.one-of-them"))
    text = f"{origin.command} lang={origin.language}"
    if files:
        desk.convert_list(text, origin.place, partial(download, desk.courier.client, files[0]))
    else:
        desk.convert_list(f"{text}\n{escape(lines)}", origin.place)
    return None
