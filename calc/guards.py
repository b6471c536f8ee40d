"""Input guards. Each takes keyword arguments, so that the error can name the bad one."""

import math


class CalcError(ValueError):
    """An input that the mechanics cannot use. `rule` says what `argument` must be."""

    def __init__(self, argument: str, rule: str, value: object) -> None:
        super().__init__(f"{argument} must be {rule}, not {value}")
        self.argument = argument
        self.rule = rule
        self.value = value


def require_finite(**values: float) -> None:
    for argument, value in values.items():
        if not math.isfinite(value):
            raise CalcError(argument, "finite", value)


def require_positive(**values: float) -> None:
    for argument, value in values.items():
        if not 0 < value < math.inf:
            raise CalcError(argument, "positive", value)


def require_non_negative(**values: float) -> None:
    for argument, value in values.items():
        if not 0 <= value < math.inf:
            raise CalcError(argument, "non-negative", value)
