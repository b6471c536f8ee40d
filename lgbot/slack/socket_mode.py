"""The Socket Mode side: the SDK's client, made to change connections without a deaf spell."""

import logging
import select
import socket
import threading
from contextlib import suppress

from slack_bolt.adapter.socket_mode import SocketModeHandler
from slack_sdk.socket_mode import SocketModeClient
from slack_sdk.socket_mode.request import SocketModeRequest

from lgbot.slack.app import Bot
from lgbot.slack.logs import log
from lgbot.slack.web import FAULTS
from lgbot.slack.work import REQUEST_THREADS, InHand

# The SDK tries to reconnect this often, and gives up on a silent connection after four times this.
_PING_S = 5.0
_WATCH_S = 0.25
_LAST_READS_S = 0.1
_ACKNOWLEDGED_WITHIN_S = 3.0


class Socket(SocketModeHandler):
    def __init__(self, bot: Bot) -> None:
        token = bot.settings.app_token
        super().__init__(bot.app, token, ping_interval=_PING_S, concurrency=REQUEST_THREADS)
        self.client.proxy = bot.app.client.proxy
        self.client.on_message_listeners.append(self._heard)
        self._unacknowledged = InHand()
        self._closed = threading.Event()
        threading.Thread(target=self._watch, name="socket-watch", daemon=True).start()

    def handle(self, client: SocketModeClient, req: SocketModeRequest) -> None:  # type: ignore[override]
        with self._unacknowledged.one():
            super().handle(client, req)

    def close(self) -> None:
        """Acknowledge what has arrived, then leave the rest to the other replicas."""
        self._closed.set()
        self._shorten_reads()
        self._unacknowledged.wait(_ACKNOWLEDGED_WITHIN_S)
        self.client.close()

    def _heard(self, message: str) -> None:
        if '"disconnect"' in message and '"envelope_id"' not in message:
            log("reconnecting", reason="asked")
            self._shorten_reads()

    def _shorten_reads(self) -> None:
        """The SDK can't leave a connection until its read ends, which takes up to 3 seconds."""
        session = self.client.current_session
        if session and (connection := session.sock):
            with suppress(OSError):
                connection.settimeout(_LAST_READS_S)
                session.ping()

    def _watch(self) -> None:
        """The SDK takes a connection that was cut for a quiet one, until five pings have failed."""
        while not self._closed.wait(_WATCH_S):
            session = self.client.current_session
            if session and (connection := session.sock) and _is_cut(connection):
                log("reconnecting", logging.WARNING, reason="dropped")
                session.disconnect()
                with suppress(*FAULTS):
                    self.client.connect_to_new_endpoint()


def _is_cut(connection: socket.socket) -> bool:
    try:
        readable = select.select([connection], [], [], 0)[0]
        # The plain socket's method, since one wrapped in TLS refuses to peek.
        return bool(readable) and not socket.socket.recv(connection, 1, socket.MSG_PEEK)
    except (OSError, ValueError):
        return False
