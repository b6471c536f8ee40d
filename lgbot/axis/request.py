"""A whole axis as it is typed, and the commands that each of its parts becomes."""

from collections.abc import Collection, Sequence
from typing import Annotated, Self

from pydantic import model_validator

from lgbot.errors import Suggestion, UserError
from lgbot.guides.request import GuideLoad
from lgbot.guides.selection import SelectRequest
from lgbot.language.kinds import LENGTH, Choice
from lgbot.language.request import Arg, missing
from lgbot.language.sentence import Sentence
from lgbot.screws.request import Gearing, Mounting

HOUSING = Choice("axis.housings", ("block", "flange"))


class AxisRequest(Gearing, Mounting, SelectRequest):
    """The filters of `select` narrow the guides, and `dia`, `lead` and `housing` the drive."""

    WORDING = "axis"

    diameter_mm: Annotated[float | None, Arg(LENGTH.positive(), "dia")] = None
    lead_mm: Annotated[float | None, Arg(LENGTH.positive())] = None
    housing: Annotated[str, Arg(HOUSING)] = "block"

    @classmethod
    def read(cls, sentence: Sentence) -> Self:
        """`load` is the usual slip here, and the key that looks most like it is `preload`."""
        for name, _ in sentence.pairs:
            argument = not cls.argument_called(name) and GuideLoad.argument_called(name)
            if argument and argument.key == "load":
                raise UserError("bad-input", "axis.takes-no-load", argument="mass", key=name)
        return super().read(sentence)

    @model_validator(mode="after")
    def _can_be_driven(self) -> Self:
        for key in ("stroke", "speed"):
            if self.typed and not self.given(key):
                raise missing(key)
        if self.ends == "supported-supported":
            options = [Suggestion("ends=fixed-supported")]
            raise UserError(
                "out-of-scope", "axis.needs-fixed-end", suggestions=options, argument="ends"
            )
        return self

    def with_cycles(self) -> "AxisRequest":
        """The guide's life counts round trips, so a rest alone is turned into those."""
        implied = self.cycles_with_dwell(self.profile())
        if self.cycles or not implied:
            return self
        timed = Sentence((), self.typed).setting(cycles=f"{implied:.6g}")
        return AxisRequest.read(timed)

    def sentence(self, words: Sequence[str], keys: Collection[str], **changes: object) -> Sentence:
        """A command with those of the typed arguments that it takes, and some more."""
        pairs = tuple(pair for pair in self.typed if pair.key in keys)
        return Sentence(tuple(words), pairs).setting(**changes)
