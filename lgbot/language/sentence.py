"""A command cut into its words and its `key=value` pairs, and put together again."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from lgbot.language.units import is_unit

_HAN = r"\u3400-\u9fff"
_TOKEN = re.compile(r'(?:"[^"\n]*"|[^\s])+')
_KEY = re.compile(
    rf'"[^"\n]*"'
    rf"|(?:(?<![^\s,;])|(?<=[A-Za-z0-9])(?=[{_HAN}]))"
    rf"(?![\w-]{{0,40}}\d[A-Za-z]*[{_HAN}])([^\W\d_][\w-]{{0,40}})[ \t]*(=|:(?![/\\]))"
)
_STROKE = re.compile(r"\s*(forward|return|去程|正向|回程|反向)", re.IGNORECASE)
_NEEDS_QUOTES = re.compile(r"[\s=]")
_SCRIPT_RUN = re.compile(rf"[{_HAN}]+|[^{_HAN}]+")
_JOINS_NEXT = (",", "@", "(", "..", ":", "×", "*", "/", "·")
_JOINS_LAST = re.compile(r"[,@():×*/·\d]|\.\.|[-+.]\d|x(\d|$)", re.IGNORECASE)


class Pair(NamedTuple):
    key: str
    value: str

    def __str__(self) -> str:
        return f"{self.key}={quoted(self.value)}"


@dataclass(frozen=True)
class Sentence:
    words: tuple[str, ...]
    pairs: tuple[Pair, ...] = ()

    def __str__(self) -> str:
        return " ".join([*map(quoted, self.words), *map(str, self.pairs)])

    def without(self, *keys: str) -> "Sentence":
        return Sentence(self.words, tuple(pair for pair in self.pairs if pair.key not in keys))

    def setting(self, **values: object) -> "Sentence":
        """The same sentence with these keys set, or dropped where the value is None."""
        named = {key.replace("_", "-"): value for key, value in values.items()}
        pairs = [pair for pair in self.pairs if pair.key not in named]
        pairs += [Pair(key, str(value)) for key, value in named.items() if value is not None]
        return Sentence(self.words, tuple(pairs))


def quoted(text: str) -> str:
    return f'"{text}"' if _NEEDS_QUOTES.search(text) and '"' not in text else text


@lru_cache(maxsize=8)
def split(text: str) -> Sentence:
    """`text` is already cleaned. A value ends where its units and coordinates do."""
    keys = [
        key
        for key in _KEY.finditer(text)
        if key[1] and not (key[2] == ":" and _STROKE.match(text, key.end()))
    ]
    ends = [*(key.start() for key in keys), len(text)]
    words = list(_words(_TOKEN.findall(text[: ends[0]])))
    pairs = []
    for key, end in zip(keys, ends[1:], strict=True):
        value, rest = _value(_TOKEN.findall(text[key.end() : end].rstrip(" \t\r\n,;。")))
        pairs.append(Pair(unicodedata.normalize("NFKC", key[1]), value))
        words += _words(rest)
    return Sentence(tuple(words), tuple(pairs))


def _words(tokens: Iterable[str]) -> Iterable[str]:
    """Chinese has no spaces, so a change of script ends a word too."""
    for token in tokens:
        if _is_quoted(token):
            yield token[1:-1]
        else:
            for piece in re.split(r"[,;]", token):
                yield from filter(None, (run.strip("。?!:") for run in _SCRIPT_RUN.findall(piece)))


def _value(tokens: list[str]) -> tuple[str, list[str]]:
    if tokens and _is_quoted(tokens[0]):
        return tokens[0][1:-1], tokens[1:]
    value, used = "", 0
    for token in (unicodedata.normalize("NFKC", token) for token in tokens):
        if value and not _continues(value, token):
            break
        # Two figures with only a space between them must not fuse into one.
        value += " " + token if value[-1:].isdigit() and token[0].isdigit() else token
        used += 1
    return value, tokens[used:]


def _continues(value: str, token: str) -> bool:
    if value.endswith(_JOINS_NEXT) and not (value.endswith("..") and token[0].isalpha()):
        return True
    lead = re.split(r"[,@(:]|\.\.", token)[0]
    return bool(_JOINS_LAST.match(token)) or (value[-1].isdigit() and is_unit(lead))


def _is_quoted(token: str) -> bool:
    return len(token) > 1 and token[0] == token[-1] == '"'
