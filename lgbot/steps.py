"""The working, in words. A step's name is at `steps.NAME`, its subject's at `steps.subjects`."""

from collections.abc import Sequence

from calc.working import Step
from lgbot.views import Entries, Entry
from lgbot.wording import Words
from lgbot.wording.numbers import format_number

STEPS_PER_PAGE = 15


def working_section(steps: Sequence[Step], words: Words) -> Entries:
    entries = [Entry(step_title(step, words), step_lines(step)) for step in steps]
    return Entries(entries, words("common.working"), STEPS_PER_PAGE)


def step_title(step: Step, words: Words) -> str:
    """`{"block": 2}` fills in `steps.subjects.block`; `{"phase": "x"}` is `steps.phase.x`."""
    about = [
        words(f"steps.{kind}.{value}")
        if words.has(f"steps.{kind}.{value}")
        else words(f"steps.subjects.{kind}", value=value)
        for kind, value in step.subject.items()
    ]
    name = words(f"steps.{step.name}")
    return words("common.step-about", name=name, about=about) if about else name


def step_lines(step: Step) -> list[str]:
    """The formula, then the numbers put in and the result."""
    result = f"{format_number(step.value, 4)} {step.unit}".strip()
    return [
        f"{step.symbol} = {_signs(step.formula)}",
        f"= {_signs(step.substituted(5))} = {result}",
    ]


def _signs(formula: str) -> str:
    return formula.replace(" ** ", "^").replace("**", "^").replace(" * ", "*").replace("*", " × ")
