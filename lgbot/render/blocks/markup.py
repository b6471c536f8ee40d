"""Plain text as Slack's mrkdwn, such that it stays text: no mention, link or stray emphasis."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import Any

Block = dict[str, Any]
LONGEST_TEXT = 3000

_CONTROLS = r"\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff"
_CONTROL = re.compile(f"[{_CONTROLS}]")
_SPECIAL = re.compile(rf"[`*_~&<>{_CONTROLS}]")
_CODE = re.compile(r"`([^`\n]+)`")
# mrkdwn has no escape for its marks, so one that could open a span becomes a look-alike.
_OPENING_MARK = re.compile(r"[*`]|(?<![A-Za-z0-9])[_~](?=\S)")
_LOOK_ALIKES = {"*": "∗", "`": "ˋ", "_": "＿", "~": "∼"}


def escape(text: str) -> str:
    return _CONTROL.sub(" ", text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def marked(text: str) -> str:
    """A view's text, with its pairs of backticks as code."""
    if not _SPECIAL.search(text):
        return text
    pieces = _CODE.split(escape(text))
    for index, piece in enumerate(pieces):
        if index % 2:
            pieces[index] = f"`{piece}`"
            continue
        piece = _OPENING_MARK.sub(lambda mark: _LOOK_ALIKES[mark[0]], piece)
        # A span needs a word boundary, and Chinese punctuation is not relied on to be one.
        before = " " if index and not piece[:1].isascii() else ""
        after = " " if index < len(pieces) - 1 and not piece[-1:].isascii() else ""
        pieces[index] = before + piece + after
    return "".join(pieces)


def bold(text: str) -> str:
    return "\n".join([f"*{marked(kept)}*" for line in text.split("\n") if (kept := line.strip())])


def fenced(text: str) -> str:
    return "```\n" + escape(text).replace("``", "ˋˋ") + "\n```"


def size(text: str) -> int:
    """In UTF-16 units, the stricter of the ways in which Slack may count characters."""
    return len(text) if text.isascii() else len(text.encode("utf-16-le")) // 2


def in_pieces(text: str, mark: Callable[[str], str] = marked) -> list[str]:
    """`text`, marked up, in as many pieces as it takes for each to fit a text object."""
    whole = mark(text)
    if size(whole) <= LONGEST_TEXT:
        return [whole]
    middle = len(text) // 2
    for gap in "\n ":
        if (cut := text.rfind(gap, middle // 2, middle)) > 0:
            return in_pieces(text[:cut], mark) + in_pieces(text[cut + 1 :], mark)
    return in_pieces(text[:middle], mark) + in_pieces(text[middle:], mark)


def packed(lines: list[str]) -> list[str]:
    """Marked lines, joined into as few texts as will hold them."""
    if size(whole := "\n".join(lines)) <= LONGEST_TEXT:
        return [text] if (text := whole.strip()) else []
    texts: list[list[str]] = []
    room = 0
    for line in lines:
        needed = size(line) + 1
        if needed > room:
            texts.append([])
            room = LONGEST_TEXT + 1
        texts[-1].append(line)
        room -= needed
    return [text for text in ("\n".join(each).strip() for each in texts) if text]


def clipped(text: str, most: int) -> str:
    """Escaped, and shortened to `most` characters without breaking an entity. Never blank."""
    whole = escape(text[: most + 1])
    if not whole.strip():
        return "…"
    if size(whole) <= most:
        return whole
    text = text[: most - 1]
    while (excess := size(escape(text)) - most + 1) > 0:
        text = text[: -max(1, excess // 5)]
    return escape(text) + "…"


def plain(text: str, most: int) -> Block:
    """A label, for places that take no marks."""
    return {"type": "plain_text", "text": _label(text, most)}


@lru_cache(maxsize=256)
def _label(text: str, most: int) -> str:
    return clipped(text.replace("`", "").strip(), most)


def mrkdwn(text: str) -> Block:
    # Unless it is verbatim, Slack makes mentions of @here and links of bare addresses.
    return {"type": "mrkdwn", "text": text, "verbatim": True}


def section(text: str) -> Block:
    return {"type": "section", "text": mrkdwn(text)}


def context(text: str) -> Block:
    return {"type": "context", "elements": [mrkdwn(text)]}
