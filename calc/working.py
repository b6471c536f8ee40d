"""The working of a calculation. The formula that is shown is the text that is evaluated."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from types import CodeType

_FUNCTIONS: dict[str, object] = {
    "__builtins__": {},
    "abs": abs,
    "max": max,
    "min": min,
    "floor": math.floor,
    "ceil": math.ceil,
    "sqrt": math.sqrt,
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "atan": math.atan,
    "radians": math.radians,
    "pi": math.pi,
}
_NAME = re.compile(r"(?<![\w.])[^\W\d]\w*")


@dataclass(frozen=True, slots=True)
class Step:
    """One line of working: `symbol = formula = value unit`.

    `name` says which quantity it is, and `subject` what it belongs to, such as
    `{"block": 2, "phase": "forward-steady"}`. Both are identifiers, for a caller to put in words.
    """

    name: str
    symbol: str
    formula: str
    inputs: Mapping[str, float]
    value: float
    unit: str
    subject: Mapping[str, int | str] = field(default_factory=dict)

    def substituted(self, digits: int = 6) -> str:
        """The formula with the numbers put in."""

        def number(match: re.Match[str]) -> str:
            if match[0] not in self.inputs:
                return match[0]
            rounded = float(f"{self.inputs[match[0]] + 0.0:.{digits}g}")
            text = f"{rounded:.{max(digits, 8)}g}"
            enclosed = self.formula[match.start() - 1 : match.end() + 1] == f"({match[0]})"
            return f"({text})" if text.startswith("-") and not enclosed else text

        return _NAME.sub(number, self.formula)


class Working:
    """Evaluates formulas and keeps each as a `Step`. `record=False` keeps none, for bulk work."""

    def __init__(self, *, record: bool = True) -> None:
        self.record = record
        self.steps: list[Step] = []
        self._subject: Mapping[str, int | str] = {}

    def about(self, **subject: int | str) -> "Working":
        """The same working, with later steps marked as belonging to `subject`."""
        if not self.record:
            return self
        scoped = Working()
        scoped.steps = self.steps
        scoped._subject = {**self._subject, **subject}
        return scoped

    def step(self, name: str, equation: str, unit: str, /, **inputs: float) -> float:
        """Evaluate `"symbol = formula"` with `inputs`, and return the value.

        The equation is Python written by the programmer, never a user's text.

        >>> Working().step("life", "L = (C / P)**3 * 50", "km", C=20e3, P=2e3)
        50000.0
        """
        symbol, formula, code = _compile(equation)
        value = float(eval(code, _FUNCTIONS, inputs))
        if self.record:
            self.steps.append(Step(name, symbol, formula, inputs, value, unit, self._subject))
        return value


UNRECORDED = Working(record=False)
"""For a caller that wants the value alone. It keeps nothing, so all may share it."""


@lru_cache(maxsize=1024)
def _compile(equation: str) -> tuple[str, str, CodeType]:
    symbol, formula = (side.strip() for side in equation.split("=", 1))
    return symbol, formula, compile(formula, "<formula>", "eval")
