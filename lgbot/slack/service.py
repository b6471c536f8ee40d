"""The running bot: its transports, its health, and an end that loses no work."""

import gc
import logging
import os
import signal
import threading
from contextlib import suppress

from catalogs.files.problems import BrokenCatalog
from lgbot.commands import command_names, declared
from lgbot.engine import Engine
from lgbot.errors import UserError
from lgbot.failures import as_user_error
from lgbot.slack.app import Bot, create_bot
from lgbot.slack.doctor import token_fault
from lgbot.slack.logs import log, log_to_standard_error
from lgbot.slack.server import Routes, Server
from lgbot.slack.settings import SlackSettings
from lgbot.slack.socket_mode import Socket
from lgbot.slack.web import FAULTS
from lgbot.wording import Words

DEFAULT_PORT = 3000
GRACE_S = 25


class Service:
    """In Socket Mode, `port` is for the health check alone, and may be None."""

    def __init__(self, bot: Bot, socket_mode: bool, host: str, port: int | None) -> None:
        self._bot = bot
        self._stopping = False
        self._socket = Socket(bot) if socket_mode else None
        self.server: Server | None = None
        try:
            if port is not None or not socket_mode:
                routes = Routes(self.is_healthy, None if socket_mode else bot)
                self.server = _listen(routes, host, DEFAULT_PORT if port is None else port)
            if self._socket:
                _connect(self._socket, bot.settings)
        except UserError:
            self.stop()
            raise

    def is_healthy(self) -> bool:
        return not self._stopping and (self._socket is None or self._socket.client.is_connected())

    def stop(self) -> bool:
        """Take no more work, and say whether that in hand was finished in time."""
        self._stopping = True
        if self._socket:
            self._socket.close()
        finished = self._bot.desk.work.in_hand.wait(GRACE_S)
        if self.server:
            self.server.close()
        return finished


def serve(engine: Engine, settings: SlackSettings, http: bool, host: str, port: int | None) -> None:
    """Run until SIGTERM or SIGINT. Raises a `UserError` if the bot can't start."""
    for fault in settings.faults(http):
        raise fault
    log_to_standard_error()
    _warm_up(engine)
    try:
        bot = create_bot(engine, settings)
    except FAULTS as fault:
        raise token_fault(fault, "SLACK_BOT_TOKEN", settings) from None
    socket_mode = settings.uses_socket(http)
    service = Service(bot, socket_mode, host, port)
    stop = threading.Event()
    for number in (signal.SIGTERM, signal.SIGINT):
        signal.signal(number, lambda *_: stop.set())
    transport = "socket-mode" if socket_mode else "http"
    log("started", transport=transport, port=service.server and service.server.port)
    # A signal that lands on another thread is handled only when this one next wakes.
    while not stop.wait(0.2):
        pass
    log("stopping", in_hand=bot.desk.work.in_hand.count)
    if not service.stop():
        log("abandoned", logging.ERROR, in_hand=bot.desk.work.in_hand.count)
        # A normal exit would wait for the threads that are stuck.
        os._exit(1)
    log("stopped")


def _warm_up(engine: Engine) -> None:
    """Load the catalog and every command now, so that no user waits for it."""
    try:
        problems = engine.store.open().problems
    except BrokenCatalog as broken:
        raise as_user_error(broken, Words(engine.settings.language)) from None
    for problem in problems:
        log("stale-catalog", logging.WARNING, file=problem.file, row=problem.row, code=problem.code)
    for name in command_names():
        for member in declared(name).members():
            # A bug in one command must not keep the others down. It is logged when a user meets it.
            with suppress(Exception):
                engine.answer(member.examples[0])
    # What is loaded stays for good, so the collector need not pause requests to look through it.
    gc.freeze()
    # Replies leave few cycles, and at the default rate full collections show in the slowest 1 %.
    gc.set_threshold(20_000, 20, 50)


def _listen(routes: Routes, host: str, port: int) -> Server:
    try:
        return Server(routes, host, port, routes.begin)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or str(error)
        address = f"{host}:{port}"
        raise UserError(
            "bad-input", "terminal.cannot-listen", address=address, reason=reason
        ) from None


def _connect(socket: Socket, settings: SlackSettings) -> None:
    try:
        socket.client.connect()
    except FAULTS as fault:
        raise token_fault(fault, "SLACK_APP_TOKEN", settings) from None
