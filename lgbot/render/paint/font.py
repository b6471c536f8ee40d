"""The one font: WenQuanYi Micro Hei, which has Latin, Greek, signs and both Chinese scripts."""

import re
import threading
import unicodedata
from functools import cache
from importlib.resources import as_file, files

from reportlab.pdfbase.pdfmetrics import registerFont
from reportlab.pdfbase.ttfonts import TTFont

FONT = "MicroHei"

RENDERING = threading.Lock()
"""Held while a document is made. Neither pdfium nor reportlab's font subsetting is thread-safe."""

_LOOK_ALIKES = str.maketrans({"⌀": "Ø", "✗": "×", "⚠": "!"})
_POWER = re.compile("[⁺⁻⁰¹²³⁴-⁹]+")
# A line may break at a space or beside a Chinese character, but not before closing punctuation.
_WORD = re.compile(
    r"[（“《]*(?:[\u2e80-\u9fff]|[^\s\u2e80-\u9fff（“《，。、；：]+|\S)[，。、；：）”》！？]* *| +"
)


@cache
def load_font() -> TTFont:
    with as_file(files("paperang_p2_fonts_cjk") / "fonts" / "wqy-microhei.ttc") as path:
        font = TTFont(FONT, str(path))
    registerFont(font)
    return font


def printable(text: str) -> str:
    """`text` on one line, in characters that the font has."""
    text = _POWER.sub(_power, re.sub(r"\s", " ", text).translate(_LOOK_ALIKES))
    return text if _covered(text) else "".join(map(_stand_in, text))


def text_width(text: str, size: float) -> float:
    return float(load_font().stringWidth(printable(text), size))


def wrap(text: str, width: float, size: float) -> list[str]:
    """Break `text` into lines no wider than `width`. A word is cut only if no line can hold it."""
    lines = []
    for paragraph in text.split("\n"):
        line, used = "", 0.0
        for word in _WORD.findall(printable(paragraph)):
            for piece in word if text_width(word.rstrip(), size) > width else [word]:
                if line and used + text_width(piece.rstrip(), size) > width:
                    lines.append(line.rstrip())
                    line, used = "", 0.0
                line += piece
                used += text_width(piece, size)
        lines.append(line.rstrip())
    return lines


def widest_word(text: str, size: float) -> float:
    words = _WORD.findall(printable(text))
    return max((text_width(word.rstrip(), size) for word in words), default=0.0)


def _covered(text: str) -> bool:
    glyphs = load_font().face.charToGlyph
    return all(ord(character) in glyphs for character in text)


def _power(match: re.Match[str]) -> str:
    # Most raised digits are missing, and flattening them would turn 10⁶ into 106.
    return match[0] if _covered(match[0]) else "^" + unicodedata.normalize("NFKC", match[0])


def _stand_in(character: str) -> str:
    if unicodedata.category(character) in ("Cc", "Cf", "Mn"):
        return ""
    if _covered(character):
        return character
    plain = unicodedata.normalize("NFKC", character)
    return plain if _covered(plain) else "□"
