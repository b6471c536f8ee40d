"""The answer of `care`, for a part and for a type of machine."""

from typing import Any, Self

from pydantic import Field

from lgbot.answers import Answer, AnyPart, Steps, ViewOnly
from lgbot.care.subject import Subject
from lgbot.views import View


class Advice(Answer):
    """One line of a vendor's table of machines. `not_offered` is filled when a part is named."""

    vendor: str
    topic: str
    listed_as: str
    axis: str | None
    classes: list[str]
    series: list[str]
    not_offered: list[str]
    source: str


class CareAnswer(Answer):
    """`part` is null for a rail name. In `topics`, null is a topic that the catalog lacks."""

    vendor: str | None = None
    model: str | None = None
    part: AnyPart | None = None
    topic: str | None = None
    topics: dict[str, dict[str, Any] | None] = Field(default_factory=dict)
    machine: str | None = None
    advice: list[Advice] = Field(default_factory=list)
    steps: Steps = ()
    page: ViewOnly[View]

    @classmethod
    def about(cls, subject: Subject | None, page: View, **fields: Any) -> Self:
        if subject is None:
            return cls(page=page, **fields)
        part = subject.part if subject.exact else None
        return cls(vendor=subject.part.vendor, model=subject.name, part=part, page=page, **fields)
