"""Answers: what a command found, as the JSON contract has it."""

import math
from collections.abc import Sequence
from typing import Annotated, Any, Self, TypeVar

from pydantic import BaseModel, ConfigDict, Field, GetPydanticSchema, PlainSerializer
from pydantic_core import core_schema

from calc.checks import Check
from calc.working import Step
from catalogs.parts import Part


def _step_json(step: Step) -> dict[str, Any]:
    return {
        "name": step.name,
        "subject": dict(step.subject),
        "symbol": step.symbol,
        "formula": step.formula,
        "substituted": step.substituted(),
        "value": step.value if math.isfinite(step.value) else None,
        "unit": step.unit,
    }


# Values that the code made itself need no validating, and building their schemas slows start-up.
_AS_IS = GetPydanticSchema(lambda _, __: core_schema.any_schema())
T = TypeVar("T")

AnyPart = Annotated[Part, _AS_IS]
"""A part, with every column of its own table."""
Steps = Annotated[Sequence[Step], _AS_IS, PlainSerializer(lambda them: [*map(_step_json, them)])]
ViewOnly = Annotated[T, _AS_IS, Field(exclude=True)]
"""A field that the view needs and the JSON leaves out."""


class Answer(BaseModel):
    """Base of answers and of the objects inside them. An infinite figure becomes null.

    The engine adds `command` and `warnings`.
    """

    model_config = ConfigDict(frozen=True, arbitrary_types_allowed=True, defer_build=True)


class CheckAnswer(Answer):
    """`ok` is null for a check that lacks a figure."""

    name: str
    value: float | None
    limit: float | None
    ok: bool | None

    @classmethod
    def of(cls, check: Check, **others: object) -> Self:
        """Each field is the check's own, but for those in `others`."""
        figures = {name: getattr(check, name) for name in cls.model_fields if hasattr(check, name)}
        return cls.model_validate(figures | others)
