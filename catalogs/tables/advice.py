"""A vendor's advice in words, and its tables of classes by machine type."""

from typing import ClassVar, Literal

from catalogs.rows import Words
from catalogs.scope import SCOPE, Scoped


class Guidance(Scoped):
    """One step or remark on a topic. Installation and jointing rows are steps, in their order."""

    TABLE: ClassVar[str] = "guidance"
    KEY: ClassVar[tuple[str, ...]] = (*SCOPE, "topic", "step")

    topic: Literal[
        "accuracy",
        "preload",
        "seals",
        "coatings",
        "lubrication",
        "torque",
        "mounting",
        "installation",
        "jointing",
        "friction",
        "limits",
    ]
    step: int
    text: str
    text_zh: str | None = None

    def words(self, language: str) -> str:
        return (self.text_zh if language == "zh" else None) or self.text


class MachineAdvice(Scoped):
    """The accuracy or preload classes that a vendor lists for a type of machine, or one axis."""

    TABLE: ClassVar[str] = "machine_advice"
    KEY: ClassVar[tuple[str, ...]] = (*SCOPE, "machine", "axis", "topic")

    machine: str
    axis: str | None = None
    topic: Literal["accuracy", "preload"]
    classes: Words
