"""The keys that every command takes. They shape the reply, not the answer."""

from typing import Annotated

from lgbot.language.kinds import Choice, Count, Kind, Text, unreadable
from lgbot.language.request import Arg, Request
from lgbot.wording import LANGUAGES, Language, Words, language_called

SHOW = Choice("common.choices.show", ("all", "working", "customer", "sheet", "picture"))


class LanguageName(Kind[Language]):
    def read(self, text: str, key: str) -> Language:
        language = language_called(text)
        if language is None:
            raise unreadable("errors.not-a-choice", key, text, options=LANGUAGES)
        return language

    def show(self, value: Language, words: Words) -> str:
        return words(f"common.choices.lang.{value}")


class Options(Request):
    WORDING = "common"

    lang: Annotated[Language | None, Arg(LanguageName())] = None
    show: Annotated[str | None, Arg(SHOW)] = None
    page: Annotated[int | None, Arg(Count(1, 10_000))] = None
    out: Annotated[str | None, Arg(Text())] = None
