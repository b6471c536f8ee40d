"""The arguments of `care`. Each topic uses a few of them."""

from typing import Annotated, Self

from lgbot.care.machines import machine_called
from lgbot.errors import UserError
from lgbot.language.kinds import FORCE, LENGTH, PER_MINUTE, SPEED, TEMPERATURE, Choice, Number, Text
from lgbot.language.request import Arg, Request
from lgbot.language.sentence import Pair, Sentence

TOPIC_KEYS = {
    "lubrication": ("stroke", "cycles", "speed", "hours"),
    "torque": ("base", "bolt"),
    "accuracy": ("length", "accuracy"),
    "preload": ("preload",),
    "seals": ("seal", "stroke"),
    "coatings": (),
    "mounting": ("rail-span", "block-span", "preload"),
    "friction": ("load", "seal"),
    "limits": ("speed", "temp"),
    "installation": (),
    "jointing": (),
}
"""Every topic, in the order of the summary, with the keys that it takes."""

FIGURE_KEYS = tuple(dict.fromkeys(key for keys in TOPIC_KEYS.values() for key in keys))
TOPIC = Choice("care.topics", tuple(TOPIC_KEYS))
BASE = Choice("care.bases", ("steel", "cast-iron", "aluminium"))
_LONGEST_MACHINE_WORDS = 3
_MOST_WORDS = 30
_SIZE = LENGTH.positive(200_000)


class CareRequest(Request):
    WORDING = "care"
    TAKES = "optional-model"

    topic: Annotated[str | None, Arg(TOPIC)] = None
    machine: Annotated[str | None, Arg(Text())] = None
    vendor: Annotated[str | None, Arg(Text())] = None
    length_mm: Annotated[float | None, Arg(_SIZE)] = None
    accuracy: Annotated[str | None, Arg(Text())] = None
    preload: Annotated[str | None, Arg(Text())] = None
    seal: Annotated[str | None, Arg(Text())] = None
    stroke_mm: Annotated[float | None, Arg(_SIZE)] = None
    cycles: Annotated[float | None, Arg(PER_MINUTE.positive(10_000))] = None
    speed_m_s: Annotated[float | None, Arg(SPEED.positive(100))] = None
    hours: Annotated[float | None, Arg(Number("hours", "h").positive(24))] = None
    base: Annotated[str | None, Arg(BASE)] = None
    bolt: Annotated[str | None, Arg(Text())] = None
    rail_span_mm: Annotated[float | None, Arg(_SIZE)] = None
    block_span_mm: Annotated[float | None, Arg(_SIZE)] = None
    load_n: Annotated[float | None, Arg(FORCE.within(0))] = None
    temp_c: Annotated[float | None, Arg(TEMPERATURE)] = None

    @classmethod
    def read(cls, sentence: Sentence) -> Self:
        """`machine=surface grinder` needs no quotes: the words that complete a name join it."""
        if len(sentence.words) > _MOST_WORDS:
            raise UserError("too-large", "care.too-many-words", most=_MOST_WORDS)
        words, pairs = list(sentence.words), list(sentence.pairs)
        for index, (key, value) in enumerate(pairs):
            if cls.argument_called(key) is cls.arguments()["machine"]:
                for start in range(max(0, len(words) - _LONGEST_MACHINE_WORDS), len(words)):
                    if machine_called(name := " ".join([value, *words[start:]])):
                        pairs[index], words = Pair(key, name), words[:start]
                        break
        return super().read(Sentence(tuple(words), tuple(pairs)))
