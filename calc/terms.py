"""Sums over any number of masses and forces, written without the terms that are zero."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass

from calc.formula import Formula
from calc.working import Working

Column = Callable[..., list[float]]


@dataclass(frozen=True, slots=True)
class Term:
    """A piece of a formula with its inputs. Empty text stands for zero."""

    text: str
    inputs: Mapping[str, float]

    @classmethod
    def named(cls, symbol: str, value: float) -> "Term":
        return cls(symbol, {symbol: value}) if value else ZERO

    def __mul__(self, other: "Term") -> "Term":
        if not (self.text and other.text):
            return ZERO
        return Term(f"{self._factor} * {other._factor}", {**self.inputs, **other.inputs})

    def __add__(self, other: "Term") -> "Term":
        if not (self.text and other.text):
            return self if self.text else other
        joint = f"- {other.text[1:]}" if other.text.startswith("-") else f"+ {other.text}"
        return Term(f"{self.text} {joint}", {**self.inputs, **other.inputs})

    def __sub__(self, other: "Term") -> "Term":
        return self + Term(f"-{other._factor}", other.inputs) if other.text else self

    def over(self, divisor: int) -> "Term":
        return Term(f"{self._factor} / {divisor}", self.inputs) if self.text else ZERO

    def evaluate(self, working: Working, name: str, symbol: str, unit: str) -> float:
        """The value, as a step of the working unless there is nothing to add up."""
        if not self.text:
            return 0.0
        return working.step(name, f"{symbol} = {self.text}", unit, **self.inputs)

    def formula(self, name: str, symbol: str, unit: str, *variables: str) -> Column:
        """As `Formula.each`, over the `variables` that the text leaves open. Zero makes no step."""
        if not self.text:
            return lambda workings, *_: [0.0] * len(workings)
        return Formula(name, f"{symbol} = {self.text}", unit, variables, **self.inputs).each

    @property
    def _factor(self) -> str:
        """The text, in brackets if it has a sign outside any."""
        depth = 0
        for character in self.text:
            depth += (character == "(") - (character == ")")
            if depth == 0 and character in "+-":
                return f"({self.text})"
        return self.text


ZERO = Term("", {})


def total(terms: Iterable[Term]) -> Term:
    return sum(terms, ZERO)
