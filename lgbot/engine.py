"""Runs one command, whichever door it came through."""

import json
from dataclasses import replace
from functools import lru_cache
from typing import Any

from calc.guards import CalcError
from catalogs.files.problems import BrokenCatalog
from catalogs.store import Store
from lgbot.answers import Answer
from lgbot.citations import citations
from lgbot.commands import declared
from lgbot.context import Context, Door
from lgbot.errors import UserError
from lgbot.failures import as_user_error, describe, failure, name_keys_as_typed
from lgbot.language.options import Options
from lgbot.language.request import Request
from lgbot.language.sentence import Pair, Sentence
from lgbot.presentation import attachment, present
from lgbot.reading import Reading, language_of, read, read_as_question
from lgbot.reply import Reply
from lgbot.settings import Settings
from lgbot.views import Action
from lgbot.wording import Words

CHAT = Door()
TERMINAL = Door(local_files=True, pages=False)


class Engine:
    """Holds the settings and the catalog, and nothing about any user. Safe between threads."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.store = Store(settings.catalog_dir, settings.cache_dir)

    def answer(self, text: str, door: Door = CHAT) -> Reply:
        """The reply to `text`. Bad input gives an error reply; only a bug raises."""
        words = Words(language_of(text) or self.settings.language)
        reading = Reading(None, Sentence(()))
        try:
            catalog, problems = self.store.open()
            context = Context(catalog, words, door)
            if problems:
                context.warn("common.stale-catalog", problem=describe(problems[0], words))
            reading = read(text)
            try:
                reply = self._run(reading, context.copy())
            except UserError as error:
                reading = read_as_question(text, reading, error, context)
                reply = self._run(reading, context)
        except (UserError, BrokenCatalog, CalcError, OverflowError) as fault:
            reply = failure(as_user_error(fault, words), words, reading.sentence, reading.name)
        return self._in_its_language(_showing_the_command(reply, reading))

    def _run(self, reading: Reading, context: Context) -> Reply:
        assert reading.name
        options = _options(reading.options)
        if options.out is not None and not context.door.local_files:
            raise UserError("bad-input", "errors.no-local-files", argument="out")
        arguments = Sentence(reading.sentence.words[1:], reading.sentence.pairs)
        context = replace(context, sentence=reading.sentence, pasted=reading.pasted)
        command = declared(reading.name).member_for(arguments.words, context)
        try:
            request = _naming_the_vendor(command.request.read(arguments), context)
            if request.typed != arguments.pairs:
                context = replace(context, sentence=Sentence(reading.sentence.words, request.typed))
            answer = command.run(request, context)
        except UserError as error:
            name_keys_as_typed(error, command.request, arguments.pairs)
            raise
        view = command.view(request, answer, context)
        view = replace(
            view,
            inputs=[*request.understood(context.words), *view.inputs],
            warnings=[
                each.message for each in context.warnings if each.message not in view.headline
            ],
            notes=[*view.notes, *context.notes],
            sources=citations(context.sources, context.words),
        )
        return Reply(
            context.again(show=options.show, page=options.page),
            present(view, options, context),
            context.words,
            lambda: _json(reading, answer, context),
            attachment=attachment(view, options, context),
            out=options.out,
        )

    def _in_its_language(self, reply: Reply) -> Reply:
        """Make the reply's commands answer in the reply's language, whatever their script."""

        def pinned(command: str) -> str:
            natural = language_of(command) or self.settings.language
            language = reply.words.language
            return command if natural == language else f"{command} lang={language}"

        def mended(action: Action) -> Action:
            return Action(action.label, pinned(action.command))

        commands = [reply.command, *(action.command for action in reply.view.every_action())]
        if all(pinned(command) is command for command in commands):
            return reply
        return replace(reply, command=pinned(reply.command), view=reply.view.with_actions(mended))


@lru_cache(maxsize=64)
def _options(pairs: tuple[Pair, ...]) -> Options:
    return Options.read(Sentence((), pairs))


def _naming_the_vendor(request: Request, context: Context) -> Request:
    """The inputs are shown as understood, so `vendor=sbc` reads SBC."""
    typed = vars(request).get("vendor")
    vendor = context.catalog.vendor_called(typed) if typed else None
    return request.model_copy(update={"vendor": vendor}) if vendor else request


def _showing_the_command(reply: Reply, reading: Reading) -> Reply:
    """The reply to a plain question says which command it became, and offers the rest."""
    command = reading.understood_as
    if command is None:
        return reply
    notes = [reply.words("common.understood-as", command=command), *reply.view.notes]
    rest = [Action(text, text) for text in reading.also_asked]
    view = replace(reply.view, notes=notes, actions=[*rest, *reply.view.actions])
    return replace(reply, view=view, data=lambda: reply.data() | {"understood_as": command})


def _json(reading: Reading, answer: Answer, context: Context) -> dict[str, Any]:
    data = {"command": reading.name, **json.loads(answer.model_dump_json(by_alias=True))}
    return data | {"warnings": [warning._asdict() for warning in context.warnings]}
