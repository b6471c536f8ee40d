"""Undoes what Slack, phones and Chinese keyboards do to typed text."""

import re
import unicodedata

_QUOTES = str.maketrans("“”„‟「」", '""""""')
_PLAIN = str.maketrans(
    dict.fromkeys("‐‑‒–—―−", "-")
    | dict.fromkeys("‘’", "'")
    | {"、": ",", "…": "..", "～": "..", "~": "~"}
    | dict.fromkeys("\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\u00ad`", "")
)
_LINK = re.compile(r"<((?:https?|mailto|tel):[^<>|]*)(?:\|([^<>]*))?>")
_EMPHASIS = re.compile(r"(?<![^\s=])([*_~]{1,2})(?=\S)([^\n]{1,400}?)(?<=\S)\1(?![^\s,.?!])")
_QUOTED = re.compile(r'("[^"\n]*")')
_SUPERSCRIPT_POWER = re.compile(r"(?<=\d)(?=[⁰¹²³⁴-⁹⁻¼-¾①-⑳])")
_FULL_WIDTH_NAME = re.compile(r"([０-９Ａ-Ｚａ-ｚ]+)")
_MAY_NEED_CLEANING = re.compile(r"[^ -~]|[<&`*_~]")
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff]")


def unwrap(text: str) -> str:
    """Slack's links and entities, as they were typed."""
    text = _LINK.sub(lambda link: link[2] or re.sub(r"^(mailto|tel):", "", link[1]), text)
    text = text.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&")
    return _CONTROL.sub(" ", text)


def clean(text: str) -> str:
    """Plain signs and spaces, and no emphasis marks. Text in double quotes is kept as it is.

    Full-width letters and digits stay, so that a model typed with them shows as repaired.
    """
    if not _MAY_NEED_CLEANING.search(text):
        return text.strip()
    pieces = _QUOTED.split(unwrap(text).translate(_QUOTES))
    pieces[::2] = map(_plain, pieces[::2])
    return "".join(pieces).strip()


def fold(name: str) -> str:
    """The form in which commands, keys and choices are compared."""
    if name.isascii() and name.isalnum():
        return name.lower()
    return re.sub(r"[\s_-]", "", unicodedata.normalize("NFKC", name).casefold())


def _plain(text: str) -> str:
    if not text.isascii():
        # Without the caret, 10³ would become 103.
        pieces = _FULL_WIDTH_NAME.split(_SUPERSCRIPT_POWER.sub("^", text).translate(_PLAIN))
        pieces[::2] = (unicodedata.normalize("NFKC", piece) for piece in pieces[::2])
        text = "".join(pieces)
    text = text.replace("`", "")
    for _ in range(3):
        text = _EMPHASIS.sub(r"\2", text)
    return text
