"""Shows that long work is under way. Work that ends quickly shows nothing."""

import threading
from contextlib import suppress
from dataclasses import replace

from lgbot.render.blocks import notice
from lgbot.slack.courier import Courier
from lgbot.slack.places import Place
from lgbot.slack.web import FAULTS

# Slack allows about one message a second in a channel.
EVERY_S = 1.5


class Progress:
    """Call `show` to say how far the work is, and `end` before its result is sent."""

    def __init__(self, courier: Courier, place: Place, text: str) -> None:
        self._courier, self._text = courier, text
        # What is said through a response_url can't be updated or cleared.
        self._place = place if place.private else replace(place, response_url=None)
        self._ended = threading.Event()
        self._thread = threading.Thread(target=self._keep_shown, name="progress", daemon=True)
        self._thread.start()

    def show(self, text: str) -> None:
        self._text = text

    def end(self) -> None:
        self._ended.set()
        self._thread.join()

    def _keep_shown(self) -> None:
        if self._ended.wait(EVERY_S):
            return
        shown, client = self._text, self._courier.client
        posted = self._courier.tell(self._place, shown)
        if posted is None:
            # A private message can't be changed later, so it is said just once.
            return
        while not self._ended.wait(EVERY_S):
            if shown != self._text:
                shown = self._text
                body = notice(shown)
                with suppress(*FAULTS):
                    client.chat_update(
                        channel=posted.channel,
                        ts=posted.ts,
                        text=body["text"],
                        blocks=body["blocks"],
                    )
        with suppress(*FAULTS):
            client.chat_delete(channel=posted.channel, ts=posted.ts)
