"""A loop for waitress that serves requests on its own thread, in the order that they came.

Threads gain nothing on work that needs only the interpreter: passing it between them costs more
than an answer does. But no request may hold up the rest, so once one is overdue, a new thread takes
over the loop, and all that are waiting go to waitress's pool of threads.
"""

import threading
import time
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from typing import Any
from wsgiref.types import WSGIEnvironment

from waitress import wasyncore
from waitress.channel import HTTPChannel
from waitress.task import WSGITask

Begin = Callable[[WSGIEnvironment], Callable[[], object] | None]
"""Sees a request first, and must be quick. It may return a job to do before the request is served.

If the job runs late, the request is served meanwhile on another thread, with the same environment.
"""
LONGEST_TURN_S = 0.15
_WATCH_S = 0.05
_LONGEST_POLL_S = 1


class _Task(WSGITask):
    def get_environment(self) -> Any:
        """One for each request, so that what `Begin` leaves in it reaches the application."""
        kept = vars(self.request)
        if "environ" not in kept:
            kept["environ"] = super().get_environment()
        return kept["environ"]


class Channel(HTTPChannel):
    task_class = _Task

    def writable(self) -> bool:
        """Not while a thread is answering on it, or waitress's loop would spin and starve it."""
        return not self.requests and bool(super().writable())


class Loop:
    def __init__(self, listener: Any, sockets: dict[int, Any], begin: Begin) -> None:
        self._listener, self._sockets, self._begin = listener, sockets, begin
        self._waiting: deque[tuple[float, Any]] = deque()
        self._lock = threading.Lock()
        self._leader: threading.Thread | None = None
        self._due_at: float | None = None
        """When the leader must be done with its request. None between requests."""
        listener.add_task = lambda channel: self._waiting.append((time.monotonic(), channel))
        listener.pull_trigger = self._wake

    def run(self) -> None:
        """Watch over the leader, until the sockets are closed."""
        self._hand_over()
        while self._sockets:
            time.sleep(_WATCH_S)
            with self._lock:
                if self._due_at is not None and time.monotonic() > self._due_at:
                    self._hand_over()

    def _hand_over(self) -> None:
        self._due_at = None
        while self._waiting:
            self._listener.task_dispatcher.add_task(self._waiting.popleft()[1])
        self._leader = threading.Thread(target=self._lead, name="http", daemon=True)
        self._leader.start()

    def _is_leader(self) -> bool:
        return threading.current_thread() is self._leader

    def _wake(self) -> None:
        if not self._is_leader():
            self._listener.trigger.pull_trigger()

    def _lead(self) -> None:
        while self._sockets and self._is_leader():
            self._poll()
            # One request a poll, since batches spoil the order of arrival and so the slowest 1 %.
            if self._waiting:
                self._serve_next()

    def _poll(self) -> None:
        """Waitress accepts one connection a poll, and any left unaccepted would age unseen."""
        timeout = 0 if self._waiting else _LONGEST_POLL_S
        while True:
            before = len(self._sockets)
            wasyncore.loop(timeout, use_poll=True, map=self._sockets, count=1)
            if len(self._sockets) <= before:
                return
            timeout = 0

    def _serve_next(self) -> None:
        arrived_at, channel = self._waiting[0]
        request, job = channel.requests[0], None
        # The application meets the same fault again, and is the one to report it.
        with suppress(Exception):
            job = None if request.error else self._begin(_Task(channel, request).get_environment())
        self._due_at = arrived_at + LONGEST_TURN_S
        if job:
            job()
        with self._lock:
            if not self._is_leader():
                return
            self._waiting.popleft()
        channel.service()
        with self._lock:
            if self._is_leader():
                self._due_at = None
