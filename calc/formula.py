"""A step of the working that is taken thousands of times, as in a search of a whole catalog."""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from typing import cast

from calc.working import Working


class Formula:
    """`Working.step` with its equation and constants fixed. It may use `abs`, `min` and `max`.

    Unrecorded, the same text runs as a compiled function, which is several times faster.

    >>> Formula("area", "A = k * r**2", "mm²", ("r",), k=3)(Working(), 2)
    12.0
    """

    def __init__(
        self, name: str, equation: str, unit: str, variables: tuple[str, ...], **constants: float
    ) -> None:
        self._step = name, equation, unit
        self._variables, self._constants = variables, constants
        self._function = _maker(equation, variables, tuple(constants))(*constants.values())

    def __call__(self, working: Working, *values: float) -> float:
        if not working.record:
            return self._function(*values)
        inputs = dict(zip(self._variables, values, strict=True))
        return working.step(*self._step, **inputs, **self._constants)

    def each(self, workings: Sequence[Working], *columns: Iterable[float]) -> list[float]:
        """One value for each working, from a column of values for each variable."""
        if workings[0].record:
            return list(map(self, workings, *columns))
        return list(map(self._function, *columns))


@lru_cache(maxsize=256)
def _maker(
    equation: str, variables: tuple[str, ...], constants: tuple[str, ...]
) -> Callable[..., Callable[..., float]]:
    """The equation is Python written by the programmer, never a user's text."""
    source = f"lambda {', '.join(constants)}: lambda {', '.join(variables)}: "
    names = {"__builtins__": {}, "abs": abs, "min": min, "max": max}
    return cast("Callable[..., Callable[..., float]]", eval(source + equation.split("=")[1], names))
