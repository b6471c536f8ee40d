"""The `preload` argument: a vendor's class, a force, or a fraction of C."""

import re
from typing import Literal, NamedTuple

from calc.working import Working
from catalogs.tables.methods import Preload
from lgbot.language.cleaning import fold
from lgbot.language.kinds import FORCE, NUMBER, PERCENT, Kind
from lgbot.wording import Words, names_in_any_language

NEGLIGIBLE_FRACTION = 0.02
"""A class up to this fraction of C counts as none, as in the catalogs' worked examples."""
_MOST_FRACTION = 0.3


class PreloadAsked(NamedTuple):
    kind: Literal["class", "force", "fraction"]
    amount: float = 0
    name: str = ""

    def names(self, row: Preload) -> bool:
        """Whether this is the row's class, by its letters (`ZA`) or its name (`medium`)."""
        wanted = fold(self.name)
        spoken = (row.name, row.name.split()[0], row.name_zh or row.name)
        return wanted.replace("o", "0") == fold(row.preload) or wanted in map(fold, spoken)

    def force_n(self, dynamic_load_n: float, row: Preload | None, working: Working) -> float:
        """A class counts at the top of its range."""
        if self.kind == "force":
            return self.amount
        fraction = self.amount
        if row and (row.fraction_max or 0) > NEGLIGIBLE_FRACTION:
            fraction = row.fraction_max or 0
        if not fraction:
            return 0
        return working.step("guide_preload", "Fp = p * C", "N", p=fraction, C=dynamic_load_n)


class PreloadKind(Kind[PreloadAsked]):
    def read(self, text: str, key: str) -> PreloadAsked:
        if text == "0" or fold(text) in map(fold, names_in_any_language("guides.no-preload")):
            return PreloadAsked("force")
        if not re.match(r"[-+.\d]", text):
            return PreloadAsked("class", name=text.upper())
        if text.endswith("%"):
            return PreloadAsked("fraction", PERCENT.within(0, 30).read(text, key) / 100)
        if text.upper().endswith("C"):
            return PreloadAsked("fraction", NUMBER.within(0, _MOST_FRACTION).read(text[:-1], key))
        return PreloadAsked("force", FORCE.within(0).read(text, key))

    def show(self, value: PreloadAsked, words: Words) -> str:
        if value.kind == "fraction":
            return f"{words.show(value.amount)} C"
        return value.name or FORCE.show(value.amount, words)
