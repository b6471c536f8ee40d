"""Requests: a command's arguments, declared once for reading, help, forms and errors."""

import difflib
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, ClassVar, Literal, Self

from pydantic import BaseModel, ConfigDict

from lgbot.errors import Suggestion, UserError
from lgbot.language.cleaning import fold
from lgbot.language.kinds import Kind
from lgbot.language.sentence import Pair, Sentence
from lgbot.wording import Words, names_in_any_language
from lgbot.wording.numbers import unit_of


@dataclass(frozen=True)
class Arg:
    """Marks a request's field as an argument: `load_n: Annotated[float, Arg(FORCE)]`.

    The key is the field's name without its unit and with hyphens, unless `key` gives it. With
    `most` above 1 the key may repeat, and the field is a tuple.
    """

    kind: Kind[Any]
    key: str | None = None
    most: int = 1


@dataclass(frozen=True)
class Argument:
    """An `Arg` with all that its request class tells of it."""

    field: str
    key: str
    kind: Kind[Any]
    most: int
    required: bool
    wording: str

    def label(self, words: Words) -> str:
        return words(f"{self.wording}.keys.{self.key}")

    def hint(self, words: Words) -> str:
        return words(f"{self.wording}.hints.{self.key}")

    def chinese_key(self) -> str:
        """The first of its Chinese names that is one word."""
        names = Words("zh").names(f"{self.wording}.keys.{self.key}")
        return next((name for name in names if name.isalnum()), self.key)

    def names(self) -> list[str]:
        """What may be typed as its key: the key, its labels and their aliases."""
        return [self.key, *names_in_any_language(f"{self.wording}.keys.{self.key}")]


class Request(BaseModel):
    """A command's arguments, in computing units. Validators raise `UserError`."""

    model_config = ConfigDict(frozen=True, arbitrary_types_allowed=True, defer_build=True)

    WORDING: ClassVar[str]
    """The topic whose `keys` and `hints` describe the arguments that this class adds."""
    TAKES: ClassVar[Literal["nothing", "model", "optional-model", "models", "words"]] = "nothing"
    """What may stand before the keys."""

    words: tuple[str, ...] = ()
    typed: tuple[Pair, ...] = ()
    """The arguments as they were typed, under their English keys."""

    @classmethod
    def arguments(cls) -> Mapping[str, Argument]:
        return _arguments(cls)

    @classmethod
    def argument_called(cls, name: str) -> Argument | None:
        return _by_key(cls).get(fold(name)) or _by_name(cls).get(fold(name))

    @classmethod
    def read(cls, sentence: Sentence) -> Self:
        """`sentence` has no command word, and none of the keys that all commands share."""
        if sentence.words and cls.TAKES == "nothing":
            raise UserError("bad-input", "errors.stray-words", text=" ".join(sentence.words))
        values: dict[str, list[object]] = {}
        typed = []
        for name, text in sentence.pairs:
            argument = cls.argument_called(name)
            if argument is None:
                raise cls._unknown_key(name, text, sentence)
            found = values.setdefault(argument.key, [])
            _check_room(argument, text, len(found))
            found.append(argument.kind.read(text, argument.key))
            typed.append(Pair(argument.key, text))
        fields: dict[str, object] = {}
        for key, argument in cls.arguments().items():
            if key in values:
                fields[argument.field] = tuple(values[key]) if argument.most > 1 else values[key][0]
            elif argument.required:
                raise missing(key)
        return cls.model_validate({**fields, "words": sentence.words, "typed": tuple(typed)})

    def given(self, *keys: str) -> list[str]:
        """Those of `keys` that were typed."""
        typed = {pair.key for pair in self.typed}
        return [key for key in keys if key in typed]

    def refuse_together(self, key: str, *others: str) -> None:
        if self.given(key) and (clash := self.given(*others)):
            raise UserError(
                "bad-input", "errors.contradicts", argument=key, key=key, other=clash[0]
            )

    def require_with(self, key: str, *needed: str) -> None:
        """`key` would have no effect without `needed`."""
        for other in needed if self.given(key) else ():
            if not self.given(other):
                raise UserError(
                    "bad-input", "errors.needs-other", argument=other, key=key, other=other
                )

    def understood(self, words: Words) -> list[tuple[str, str]]:
        """The label and the value of each argument that was typed."""
        rows = []
        for key in dict.fromkeys(pair.key for pair in self.typed):
            argument = self.arguments()[key]
            value = getattr(self, argument.field)
            for item in value if argument.most > 1 else [value]:
                rows.append((argument.label(words), argument.kind.show(item, words)))
        return rows

    def left_out(self, keys: Iterable[str], words: Words) -> list[tuple[str, str]]:
        """The label and the default of each of `keys` that this request takes and wasn't given."""
        every = self.arguments()
        untyped = (every[key] for key in keys if key in every and not self.given(key))
        return [
            (each.label(words), each.kind.show(getattr(self, each.field), words))
            for each in untyped
        ]

    @classmethod
    def _unknown_key(cls, name: str, text: str, sentence: Sentence) -> UserError:
        """Suggests the like-named keys that are still free, and that can take the value."""
        names = _by_name(cls)
        close = difflib.get_close_matches(fold(name), names, 3, 0.6)
        used = [cls.argument_called(pair.key) for pair in sentence.pairs]
        free = (names[name] for name in close if names[name].most > 1 or names[name] not in used)
        keys = dict.fromkeys(argument.key for argument in free if _can_take(argument, text))
        return UserError(
            "bad-input",
            "errors.unknown-key" if names else "errors.no-keys",
            suggestions=[Suggestion(str(Pair(key, text))) for key in keys],
            argument=name,
            key=name,
            keys=cls._own_keys_first(),
        )

    @classmethod
    def _own_keys_first(cls) -> list[str]:
        """The keys that set this request apart come before those that it shares with others."""
        shared_by = Counter(
            key for base in cls.__mro__ if issubclass(base, Request) for key in base.arguments()
        )
        return sorted(cls.arguments(), key=shared_by.__getitem__)


def missing(key: str) -> UserError:
    return UserError("bad-input", "errors.missing-key", argument=key, key=key)


def _can_take(argument: Argument, text: str) -> bool:
    try:
        argument.kind.read(text, argument.key)
    except UserError as error:
        # With the key put right, the next reply offers the units.
        return error.message == "errors.needs-unit"
    return True


def _check_room(argument: Argument, text: str, earlier: int) -> None:
    key, most = argument.key, argument.most
    if not text:
        raise UserError("bad-input", "errors.empty-value", argument=key, key=key)
    if earlier and most == 1:
        raise UserError("bad-input", "errors.repeated-key", argument=key, key=key)
    if earlier >= most:
        raise UserError("too-large", "errors.too-many", argument=key, key=key, most=most)


@cache
def _arguments(request: type[Request]) -> Mapping[str, Argument]:
    found = {}
    for name, field in request.model_fields.items():
        for arg in field.metadata:
            if isinstance(arg, Arg):
                key = arg.key or name.removesuffix(f"_{unit_of(name)}").replace("_", "-")
                found[key] = Argument(
                    name, key, arg.kind, arg.most, field.is_required(), _wording(request, key)
                )
    return found


def _wording(request: type[Request], key: str) -> str:
    """The topic of the nearest class that describes `key`."""
    topics = [vars(base)["WORDING"] for base in request.__mro__ if "WORDING" in vars(base)]
    described = (topic for topic in topics if Words("en").has(f"{topic}.keys.{key}"))
    return str(next(described, topics[0]))


@cache
def _by_key(request: type[Request]) -> Mapping[str, Argument]:
    return {fold(key): argument for key, argument in _arguments(request).items()}


@cache
def _by_name(request: type[Request]) -> Mapping[str, Argument]:
    arguments = _arguments(request).values()
    return {fold(name): argument for argument in arguments for name in argument.names()}
