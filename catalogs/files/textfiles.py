"""Delimited text as people and spreadsheets save it: any usual encoding and separator."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

SEPARATORS = ",;\t|"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE = 65536
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")
_CODE_FENCE = re.compile(r"^```\w*(?=\r?$)", re.MULTILINE)
_SEPARATOR_LINE = re.compile(r'"?sep=(.)"?[,;\t]*\r?\n', re.IGNORECASE)
# Characters that parts lists and catalogs are full of, in both scripts. GBK and Big5 bytes often
# decode in either, so the reading that yields more of these wins.
_EVERYDAY = frozenset(
    "型号號数數量名称稱规規格备備注註序单單位件品料物零部编編导導轨軌滑块塊线線性直丝絲杆桿螺母"
    "轴軸承个個套条條根支只的上银銀泰久达達赛賽博电電机機马馬清表明细細用图圖材质質价價长長度"
)


class UnreadableText(ValueError):
    """Bytes that are not delimited text. `code` is `not-text` or `open-quote`."""

    def __init__(self, code: str, row: int | None = None) -> None:
        super().__init__(code)
        self.code = code
        self.row = row


class Grid(NamedTuple):
    rows: list[list[str]]
    separator: str


def read_grid(data: bytes) -> Grid:
    return split_cells(decode(data))


def decode(data: bytes) -> str:
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    # Fixed-width exports pad with NUL. A byte that fits no character shows as U+FFFD.
    text = data.decode(encoding or _unmarked_encoding(data), "replace").replace("\0", "")
    if _CONTROL.search(text, 0, _SAMPLE):
        raise UnreadableText("not-text")
    return text.lstrip("\ufeff").rstrip("\x1a")


def _unmarked_encoding(data: bytes) -> str:
    sample = data[:_SAMPLE]
    if sample.count(0) > len(sample) / 20:
        return "utf-16-le" if sample[1::2].count(0) > sample[::2].count(0) else "utf-16-be"
    if _decodes(data, "utf-8") or _is_mostly_utf8(data):
        return "utf-8"
    chinese = [name for name in ("gb18030", "cp950") if _decodes(data, name)]
    scores = {name: _chinese_score(sample.decode(name, "ignore"), name) for name in chinese}
    best = max(scores, key=scores.__getitem__, default=None)
    if best and scores[best] > 0:
        return best
    return "cp1252" if _decodes(data, "cp1252") else "latin-1"


def _decodes(data: bytes, encoding: str) -> bool:
    try:
        data.decode(encoding)
    except UnicodeDecodeError:
        return False
    return True


def _is_mostly_utf8(data: bytes) -> bool:
    """In another encoding, most bytes beyond ASCII fail as UTF-8. Here only a stray one does."""
    text = data.decode("utf-8", "replace")
    stray = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) - stray >= 3 * stray


def _chinese_score(text: str, encoding: str) -> int:
    """Positive for real Chinese. A Western accent and its next letter also decode, but rarely
    to a character of the encoding's most used range."""
    low, high, least_trail = (0xA1, 0xD7, 0xA1) if encoding == "gb18030" else (0xA1, 0xC6, 0x40)
    score = 0
    for char, count in Counter(char for char in text if not char.isascii()).items():
        code = char.encode(encoding, "replace")
        usual = len(code) == 2 and low <= code[0] <= high and code[1] >= least_trail
        score += count * (5 if char in _EVERYDAY else 1 if usual else -1)
    return score


def split_cells(text: str) -> Grid:
    text = _CODE_FENCE.sub("", text)
    declared = _SEPARATOR_LINE.match(text)
    if declared:
        text = "\n" + text[declared.end() :]
    separator = declared[1] if declared else _separator(text[:_SAMPLE])
    rows: list[list[str]] = []
    # A last line of its own survives only if every quote before it was closed.
    try:
        rows.extend(_reader(text + "\n\x01", separator))
    except csv.Error:
        raise UnreadableText("open-quote", len(rows) + 1) from None
    if rows.pop() != ["\x01"]:
        raise UnreadableText("open-quote", len(rows) + 1)
    while rows and not rows[-1]:
        rows.pop()
    return Grid(rows, separator)


def _reader(text: str, separator: str) -> Iterator[list[str]]:
    return csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)


def _separator(sample: str) -> str:
    """The separator that cuts the most rows into the same number of cells."""

    def evenness(separator: str) -> tuple[int, int]:
        widths = Counter(len(row) for row in _reader(sample, separator) if len(row) > 1)
        return max(((count, width) for width, count in widths.items()), default=(0, 0))

    return max(SEPARATORS, key=evenness)
