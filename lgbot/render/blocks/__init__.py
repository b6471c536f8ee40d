"""A reply as a Slack message, within Slack's limits whatever the view holds."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from lgbot.render.blocks.buttons import Button, rows
from lgbot.render.blocks.markup import Block, clipped, context, in_pieces, marked, packed, size
from lgbot.render.blocks.sections import blocks_of, heading, sections
from lgbot.render.text import small_print, text
from lgbot.reply import Reply
from lgbot.views import View
from lgbot.wording import Words

Message = dict[str, Any]

# Slack takes 50 blocks. One is kept for whoever sends the message, to say who shared it.
_MOST_BLOCKS = 49
# Slack is reported to refuse a message of about 13,000 characters, however legal each block is.
_MOST_CHARACTERS = 12_000
_LONGEST_NOTIFICATION = 300
_MOST_BUTTONS = 45


def message(reply: Reply, private: bool = True) -> Message:
    """A private reply has a button to share it. One that is cut has a button for all of it."""
    words, command = reply.words, reply.command
    buttons = []
    # The command alone doesn't hold a parts list, so that answer can't be made again.
    repeatable = bool(command) and not reply.view.files
    # A renderer knows no command, but the wording has a title for each form that there is.
    if repeatable and words.has(f"slack.form.titles.{command.partition(' ')[0]}"):
        label = words("slack.buttons.form" if reply.error else "slack.buttons.edit")
        buttons.append(Button(label, command, "edit"))
    if private and repeatable and not reply.error:
        buttons.append(Button(words("slack.buttons.share"), command, "share"))
    whole = [Button(words("slack.buttons.whole"), command, "whole")] if repeatable else []
    return _envelope(reply.view.headline, draw(reply.view, words, buttons, whole), private)


def notice(sentence: str, private: bool = True) -> Message:
    """A message of a sentence or two."""
    return _envelope(sentence, sections(in_pieces(sentence)), private)


def without_blocks(reply: Reply) -> str:
    """The reply for when Slack refuses its blocks. Warnings come before anything can be cut."""
    view = reply.view
    lines = [view.headline, *(f"⚠️ {warning}" for warning in view.warnings)]
    suggestions = view.actions if reply.error else ()
    rest = text(View("", view.body, actions=suggestions), reply.words, width=_MOST_CHARACTERS)
    return "\n".join([*map(marked, lines), marked(rest[:_MOST_CHARACTERS])])


def draw(
    view: View, words: Words, buttons: Sequence[Button] = (), if_cut: Sequence[Button] = ()
) -> list[Block]:
    """Room goes to the headline and the warnings first, then the small print, then the body."""
    own = [Button(action.label, action.command) for action in view.actions[:_MOST_BUTTONS]]
    actions = rows([*own, *buttons])
    # Two blocks are held back, for the word that something is cut and for its button.
    room = _Room(_MOST_BLOCKS - len(actions) - 2)
    head = sections(heading(view.headline, view.tone)) or sections(["…"])
    warned = (piece for warning in view.warnings for piece in in_pieces(f"⚠️ {warning}"))
    head, warnings = room.take(head[:4], whatever_size=True), sections(warned)
    warnings = room.take(warnings, whatever_size=True)
    notes = [piece for note in small_print(view, words) for piece in in_pieces(note)]
    small = [context(each) for each in packed(notes)]
    first_notes = room.take(small[:1])
    body = room.take(_body(view, words))
    small = first_notes + room.take(small[1:])
    if room.ran_out:
        body.append(context(marked(words("slack.cut"))))
        actions = rows([*if_cut, *own, *buttons])
    return [*head, *body, *warnings, *small, *actions]


def _body(view: View, words: Words) -> Iterator[Block]:
    for part in view.body:
        yield from blocks_of(part, words)


class _Room:
    def __init__(self, blocks: int) -> None:
        self._blocks = blocks
        self._characters = _MOST_CHARACTERS
        self.ran_out = False

    def take(self, blocks: Iterable[Block], whatever_size: bool = False) -> list[Block]:
        """As many of the first `blocks` as there is room for."""
        taken = []
        for block in blocks:
            needed = size((block.get("text") or block["elements"][0])["text"])
            if not self._blocks or (needed > self._characters and not whatever_size):
                self.ran_out = True
                break
            self._blocks -= 1
            self._characters -= needed
            taken.append(block)
        return taken


def _envelope(headline: str, blocks: list[Block], private: bool) -> Message:
    return {
        "response_type": "ephemeral" if private else "in_channel",
        "text": clipped(headline, _LONGEST_NOTIFICATION),
        "blocks": blocks,
        "unfurl_links": False,
        "unfurl_media": False,
    }
