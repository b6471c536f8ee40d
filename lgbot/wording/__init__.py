"""All wording: a folder for each language, with a TOML file, or a folder of them, for each topic.

A key is `topic.name`. A value is a template, or a list of names whose first is the one shown.
"""

import re
import tomllib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from string import Formatter
from typing import Literal

from lgbot.wording.numbers import format_number, format_quantity, unit_of

Language = Literal["en", "zh"]
LANGUAGES: tuple[Language, ...] = ("en", "zh")
CHINESE = re.compile(r"[\u3400-\u9fff]")
_FOLDER = Path(__file__).parent


@dataclass(frozen=True)
class Words:
    """The wording of one language. Call it with a key and the values for its template.

    In a template, `{load:n}` shows a figure with its unit, by the unit's column suffix (see
    `numbers.UNITS`). A bare figure gets three significant digits, a list is joined, and None
    reads "unknown".
    """

    language: Language

    def __call__(self, key: str, /, **values: object) -> str:
        shown, fields = _template(type(self), self.language, key)  # type: ignore[arg-type]
        for name, unit, text in fields:
            value = values[name]
            shown += (value if type(value) is str else self.show(value, unit)) + text
        return shown

    def names(self, key: str) -> Sequence[str]:
        topic, _, rest = key.partition(".")
        return topic_entries(self.language, topic)[rest]

    def has(self, key: str) -> bool:
        topic, _, rest = key.partition(".")
        return rest in topic_entries(self.language, topic)

    def show(self, value: object, unit: str = "") -> str:
        if isinstance(value, str):
            return value
        if value is None:
            return self("common.unknown")
        if isinstance(value, bool):
            return self("common.yes" if value else "common.no")
        if isinstance(value, (int, float)):
            return format_quantity(value, unit) if unit else format_number(value)
        if isinstance(value, (list, tuple)):
            return self.join(self.show(item, unit) for item in value)
        return str(value)

    def join(self, items: Iterable[str]) -> str:
        return self("common.comma").join(items)

    def clauses(self, items: Iterable[str]) -> str:
        return self("common.semicolon").join(items)

    def sentences(self, items: Iterable[str]) -> str:
        return self("common.between-sentences").join(filter(None, items))

    def label(self, column: str, table: str = "") -> str:
        """The name of a catalog column. `columns.TABLE.column` overrides `columns.column`."""
        return _label(type(self), self.language, column, table)  # type: ignore[arg-type]

    def cell(self, column: str, value: object) -> str:
        """A catalog value with its unit, or an identifier in words (`values.column.value`)."""
        if isinstance(value, tuple):
            return self.join(self.cell(column, item) for item in value)
        if isinstance(value, str) and self.has(key := f"values.{column}.{value}"):
            return self(key)
        return self.show(value, unit_of(column))


def capitalised(text: str) -> str:
    """Unlike `str.capitalize`, it leaves the other letters alone, as in "kN"."""
    return text[:1].upper() + text[1:]


def names_in_any_language(key: str) -> list[str]:
    every = (Words(language) for language in LANGUAGES)
    return [name for words in every if words.has(key) for name in words.names(key)]


def language_called(name: str) -> Language | None:
    """The language for `zh`, `zh_CN.UTF-8`, `中文` or `English`."""
    name = re.split(r"[-_.]", name.strip().lower())[0]
    for language in LANGUAGES:
        if name == language:
            return language
    for language in LANGUAGES:
        if name in map(str.lower, names_in_any_language(f"common.choices.lang.{language}")):
            return language
    return None


def topic_files(language: Language, topic: str) -> list[Path]:
    file = _FOLDER / language / f"{topic}.toml"
    return [file] if file.exists() else sorted(file.with_suffix("").glob("*.toml"))


@cache
def topic_entries(language: Language, topic: str) -> Mapping[str, Sequence[str]]:
    return {key: names for file in topic_files(language, topic) for key, names in entries(file)}


def entries(file: Path) -> Iterator[tuple[str, Sequence[str]]]:
    return _flatten(tomllib.loads(file.read_text(encoding="utf-8")), "")


def _flatten(table: Mapping[str, object], prefix: str) -> Iterator[tuple[str, Sequence[str]]]:
    for name, value in table.items():
        if isinstance(value, dict):
            yield from _flatten(value, f"{prefix}{name}.")
        else:
            yield prefix + name, value if isinstance(value, list) else [str(value)]


@cache
def _template(
    kind: type[Words], language: Language, key: str
) -> tuple[str, list[tuple[str, str, str]]]:
    """The text before the first field, then each field's name and unit, and the text after it.

    The class is part of the key, since a subclass may word things its own way.
    """
    texts, fields = [""], []
    for text, name, unit, _ in Formatter().parse(kind(language).names(key)[0]):
        texts[-1] += text
        if name is not None:
            fields.append((name, unit or ""))
            texts.append("")
    return texts[0], [(*field, text) for field, text in zip(fields, texts[1:], strict=True)]


@cache
def _label(kind: type[Words], language: Language, column: str, table: str) -> str:
    words, special = kind(language), f"columns.{table}.{column}"
    return words(special if words.has(special) else f"columns.{column}")
