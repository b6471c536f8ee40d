"""The threads that do the work, apart from those that Slack's requests arrive on."""

import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from typing import TypeVar

T = TypeVar("T")
_GIVE_WAY_S, _LULL_S = 0.1, 0.025
REQUEST_THREADS = 256
"""They mostly wait. With one for each request of a burst, each can be acknowledged in time."""


class InHand:
    """Counts what has been started and not finished."""

    def __init__(self) -> None:
        self.count = 0
        self.changed_at = 0.0
        self._changed = threading.Condition()

    def add(self, change: int) -> None:
        with self._changed:
            self.count += change
            self.changed_at = time.monotonic()
            if not self.count:
                self._changed.notify_all()

    @contextmanager
    def one(self) -> Iterator[None]:
        self.add(1)
        try:
            yield
        finally:
            self.add(-1)

    def wait(self, seconds: float) -> bool:
        """Whether all was finished in time."""
        with self._changed:
            return self._changed.wait_for(lambda: not self.count, seconds)


class Lane:
    """Threads for one kind of work, so that no kind can hold up another."""

    def __init__(self, name: str, threads: int, everything: InHand) -> None:
        self._pool = ThreadPoolExecutor(threads, name)
        self._everything = everything
        self.in_hand = InHand()

    def start(self, job: Callable[[], T]) -> "Future[T]":
        self._count(1)
        future = self._pool.submit(job)
        future.add_done_callback(lambda _: self._count(-1))
        return future

    def borrowing(self, job: Callable[[], T]) -> tuple["Future[T]", Callable[[], None]]:
        """As `start`, on the thread that calls the function returned, which saves a hand-over."""
        future: Future[T] = Future()

        def run() -> None:
            self._count(1)
            try:
                future.set_result(job())
            except Exception as fault:
                future.set_exception(fault)
            finally:
                self._count(-1)

        return future, run

    def _count(self, change: int) -> None:
        self.in_hand.add(change)
        self._everything.add(change)


class Work:
    def __init__(self) -> None:
        self.in_hand = InHand()
        self.answers = Lane("answers", 2, self.in_hand)
        """Answers to acknowledge with. More threads would only compete, and spoil their order."""
        self.forms = Lane("forms", 8, self.in_hand)
        """Forms to open, which Slack allows 3 seconds for."""
        self.talk = Lane("talk", 16, self.in_hand)
        """Messages to send, which may have to sit out a rate limit."""
        self.files = Lane("files", 2, self.in_hand)
        """Sheets, pictures and parts lists. Few at once, since each takes time and memory."""

    def give_way(self) -> None:
        """Wait a little while answers are due. Threads share one interpreter, with no priority.

        Requests that are served in turn are never in hand together, so this waits for a lull.
        """
        answers, until = self.answers.in_hand, time.monotonic() + _GIVE_WAY_S
        while (now := time.monotonic()) < until:
            if not answers.count and now - answers.changed_at > _LULL_S:
                return
            time.sleep(_LULL_S)
