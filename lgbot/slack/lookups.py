"""The same parts are looked up all day, so their replies are kept until the catalog changes."""

from dataclasses import replace

from catalogs.files.problems import BrokenCatalog
from catalogs.store import Opened
from lgbot.engine import Engine
from lgbot.reply import Reply
from lgbot.slack.recent import Recent

_MOST_KEPT = 2048
_LONGEST_LOOKUP = 60


class Lookups:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._kept: tuple[Opened | None, Recent[Reply]] = None, Recent(_MOST_KEPT)

    def answer(self, text: str) -> Reply:
        # A calculation is seldom asked twice, and would only push look-ups out.
        if len(text) > _LONGEST_LOOKUP or "=" in text:
            return self._engine.answer(text)
        try:
            opened = self._engine.store.open()
        except BrokenCatalog:
            return self._engine.answer(text)
        valid_for, replies = self._kept
        if valid_for is not opened:
            self._kept = _, replies = opened, Recent(_MOST_KEPT)
        reply = replies.get(text) or self._engine.answer(text)
        if not (reply.error or reply.attachment):
            replies.put(text, _as_shown(reply))
        return reply


def _as_shown(reply: Reply) -> Reply:
    """Without all that a message doesn't show, which is most of a reply's memory."""
    view = replace(reply.view, details=(), steps=(), figures=None, customer_text=None)
    return replace(reply, view=view, data=dict)
