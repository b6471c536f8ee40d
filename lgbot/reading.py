"""Which command a text asks for."""

import re
from dataclasses import dataclass, replace

from lgbot.commands import PARTS_LIST_COMMAND, command_called
from lgbot.context import Context
from lgbot.errors import UserError
from lgbot.language.cleaning import clean, unwrap
from lgbot.language.options import Options
from lgbot.language.sentence import Pair, Sentence, split
from lgbot.wording import CHINESE, Language, language_called

LONGEST_COMMAND = 4000
_LANGUAGE_KEY = re.compile(
    r"(?<![\w-])(?:lang|language|语言|語言)\s*[=:]\s*([\w-]+)", re.IGNORECASE
)
# What a button adds to a command doesn't count towards its length.
_BUTTON_KEYS = re.compile(r"(?: (?:lang|show|page)=\w{1,8}){1,3}$")
_TERMINAL_ONLY = ("serve", "doctor", "catalog check")
TYPED_PAIR = re.compile(r'(?<!\S)[^\W\d]{2,24}(?:-[a-z]{2,12}){0,2} ?[=＝] ?(?:"[^"]*"|\S+)')
_OWN_NAME = re.compile(r"^(/lg|lgbot)(?:\s+|$)", re.IGNORECASE)


@dataclass(frozen=True)
class Reading:
    name: str | None
    sentence: Sentence
    """From the command's English name on, without `options`."""
    options: tuple[Pair, ...] = ()
    understood_as: str | None = None
    """The command that a plain question became."""
    also_asked: tuple[str, ...] = ()
    """The commands for the rest of a plain question, and others that it suggests."""
    names_its_command: bool = True
    pasted: str = ""


def language_of(text: str) -> Language | None:
    """The language that `text` asks for or is written in. None leaves it to the settings."""
    text = text[: LONGEST_COMMAND + 100]
    if text.isascii() and "lang" not in text.lower():
        return None
    named = _LANGUAGE_KEY.search(text if text.isascii() else clean(text))
    language = language_called(named[1]) if named else None
    return language or ("zh" if CHINESE.search(text) else None)


def read(text: str) -> Reading:
    head, pasted = _take_pasted(text)
    reading = _read_command(head)
    return replace(reading, pasted=pasted) if pasted else reading


def _take_pasted(text: str) -> tuple[str, str]:
    """A parts list is data, and no part of its command: only key=value on its first line is."""
    first, _, rest = _OWN_NAME.sub("", text.strip().strip("`").strip()).partition("\n")
    word, *after = first[:LONGEST_COMMAND].split(maxsplit=1) or [""]
    if not rest.strip() or command_called(clean(word).rstrip(":")) != PARTS_LIST_COMMAND:
        return text, ""
    line = "".join(after)
    keys = " ".join(TYPED_PAIR.findall(line))
    lines = [TYPED_PAIR.sub("", line).strip(" "), rest]
    return f"{PARTS_LIST_COMMAND} {keys}", unwrap("\n".join(filter(None, lines))).replace("```", "")


def _read_command(text: str) -> Reading:
    if len(_BUTTON_KEYS.sub("", text[: 2 * LONGEST_COMMAND])) > LONGEST_COMMAND:
        raise UserError("too-large", "errors.too-long", most=LONGEST_COMMAND)
    sentence = split(cleaned(text))
    options = tuple(pair for pair in sentence.pairs if Options.argument_called(pair.key))
    pairs = tuple(pair for pair in sentence.pairs if pair not in options)
    words = sentence.words
    if name := command_called(words[0]) if words else None:
        return Reading(name, Sentence((name, *words[1:]), pairs), options)
    if " ".join(words).lower() in _TERMINAL_ONLY:
        raise UserError("bad-input", "errors.terminal-only", command=" ".join(words).lower())
    name = "spec" if words or pairs else "help"
    return Reading(name, Sentence((name, *words), pairs), options, names_its_command=False)


def cleaned(text: str) -> str:
    return _OWN_NAME.sub("", clean(text))


def has_a_stray_colon(text: str, error: UserError) -> bool:
    """As in "pick me a guide: 4 kN", where the word before the colon was taken for a key."""
    return error.message == "errors.unknown-key" and "=" not in cleaned(text)


def read_as_question(text: str, first: Reading, error: UserError, context: Context) -> Reading:
    """Raises `error` again unless the text, which failed as a command, may be a plain question."""
    words, pairs = first.sentence.words[1:], first.sentence.pairs
    about_its_words = words and error.argument in ("model", "topic", None)
    about_its_words = about_its_words or (
        len(words) > 1 and (not pairs or has_a_stray_colon(text, error))
    )
    if first.names_its_command and (first.name == PARTS_LIST_COMMAND or not about_its_words):
        raise error
    from lgbot.questions.rereading import reread

    return reread(text, first, error, context)
