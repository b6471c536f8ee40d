"""Answers commands for every listener: at once where it can, and later where it must."""

import logging
import os
import time
from collections.abc import Callable
from concurrent.futures import Future
from dataclasses import replace
from functools import partial

from lgbot.commands import PARTS_LIST_COMMAND
from lgbot.context import Context, Door, Upload
from lgbot.engine import Engine
from lgbot.errors import UserError
from lgbot.failures import failure
from lgbot.forms import opening_of
from lgbot.language.sentence import Sentence
from lgbot.reading import language_of
from lgbot.reply import Attachment, Reply
from lgbot.slack.courier import Courier
from lgbot.slack.logs import log, log_bug
from lgbot.slack.lookups import Lookups
from lgbot.slack.places import Place
from lgbot.slack.progress import Progress
from lgbot.slack.web import FAULTS, reason_for
from lgbot.slack.work import Lane, Work
from lgbot.wording import Words

# Slack waits 3 seconds for an acknowledgement, the network's share included.
PATIENCE_S = 1.8
MOST_FILES_IN_HAND = 30


class Desk:
    def __init__(self, engine: Engine, courier: Courier) -> None:
        self.engine, self.courier = engine, courier
        self.work = Work()
        self.lookups = Lookups(engine)

    def words_for(self, text: str = "") -> Words:
        return Words(language_of(text) or self.engine.settings.language)

    def context(self, words: Words) -> Context:
        return Context(self.engine.store.open().catalog, words)

    def answer(self, text: str, door: Door | None = None) -> Reply:
        """The reply to `text`, or an apology if there is a bug."""
        start = time.perf_counter()
        try:
            reply = self.engine.answer(text, door) if door else self.lookups.answer(text)
        except Exception as bug:
            return error_reply(apology(bug), self.words_for(text))
        name = reply.command.partition(" ")[0] if not reply.error else None
        spent_ms = round((time.perf_counter() - start) * 1000, 1)
        log("answered", command=name, error=reply.error and reply.error.code, ms=spent_ms)
        return reply

    def answer_in_time(
        self, text: str, place: Place, begun: "Future[Reply] | None" = None
    ) -> Reply | None:
        """The reply, if it is ready in time to acknowledge with. If not, it is sent when it is."""
        if opening_of(text).name == PARTS_LIST_COMMAND:
            self.convert_list(text, place)
            return None
        pending = begun or self.work.answers.start(partial(self.answer, text))
        try:
            return pending.result(PATIENCE_S)
        except TimeoutError:
            self.later(place, text, lambda: self.deliver(place, pending.result()))
            return None

    def answer_later(self, text: str, place: Place) -> None:
        if opening_of(text).name == PARTS_LIST_COMMAND:
            self.convert_list(text, place)
        else:
            self.later(place, text, lambda: self.deliver(place, self.answer(text)))

    def deliver(self, place: Place, reply: Reply, replacing: bool = False) -> None:
        self.courier.reply(place, reply, replacing)
        if reply.attachment:
            self.send_file(place, reply.attachment, reply.words)

    def send_file(self, place: Place, file: Attachment, words: Words) -> None:
        def make(progress: Progress) -> None:
            data = file.build()
            progress.end()
            self.courier.send_file(place, file.name, data, words)

        self._slowly(place, words, words("slack.making", name=file.name), make)

    def convert_list(
        self, text: str, place: Place, fetch: Callable[[], Upload] | None = None
    ) -> None:
        """Answer a parts list, which is in `text` or is the file that `fetch` gets."""

        def convert(progress: Progress) -> None:
            upload = fetch() if fetch else None
            door = Door(upload=upload, progress=progress.show, give_way=self.work.give_way)
            reply = self.answer(text, door)
            file = reply.attachment
            if file:
                progress.show(reply.words("slack.making", name=file.name))
            data = file.build() if file else b""
            progress.end()
            self.courier.reply(place, reply)
            if file:
                self.courier.send_file(place, file.name, data, reply.words)

        words = self.words_for(text)
        self._slowly(place, words, words("slack.reading"), convert)

    def later(
        self, place: Place, text: str, job: Callable[[], object], lane: Lane | None = None
    ) -> None:
        """Do `job` on another thread. If it fails, say so at `place`, in the language of `text`."""
        (lane or self.work.talk).start(partial(self._safely, place, self.words_for(text), job))

    def unprompted(self, job: Callable[[], object]) -> None:
        """As `later`, for work that nobody waits on a message from. A failure is only logged."""

        def logged() -> None:
            try:
                job()
            except FAULTS as fault:
                log("refused", logging.WARNING, way="view", reason=reason_for(fault))
            except Exception as bug:
                apology(bug)

        self.work.talk.start(logged)

    def _slowly(
        self, place: Place, words: Words, doing: str, job: Callable[[Progress], None]
    ) -> None:
        if self.work.files.in_hand.count >= MOST_FILES_IN_HAND:
            self.later(place, "", lambda: self.courier.tell(place, words("slack.busy")))
            return
        progress = Progress(self.courier, place, doing)

        def shown() -> None:
            try:
                job(progress)
            finally:
                progress.end()

        self.work.files.start(partial(self._safely, place, words, shown))

    def _safely(self, place: Place, words: Words, job: Callable[[], object]) -> None:
        try:
            job()
        except Exception as fault:
            error = fault if isinstance(fault, UserError) else apology(fault)
            self.courier.reply(place, error_reply(error, words))


def apology(bug: Exception) -> UserError:
    """Log the bug under a new reference, which the error gives."""
    reference = os.urandom(4).hex()
    log_bug(bug, reference)
    return UserError("bad-input", "slack.bug", reference=reference)


def error_reply(error: UserError, words: Words) -> Reply:
    """An error of this door's own, which no page of help would explain."""
    reply = failure(error, words, Sentence(()), None)
    return replace(reply, view=replace(reply.view, actions=()))
