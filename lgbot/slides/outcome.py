"""A method's result as it builds up, and the answer that it becomes."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from calc.checks import Check, Verdict, up_to, worst
from calc.working import Working
from catalogs.parts import Part
from lgbot.answers import Answer, AnyPart, CheckAnswer, Steps, ViewOnly
from lgbot.context import Context
from lgbot.guides import phrases
from lgbot.guides.cautions import Caution
from lgbot.guides.report import steps_of_blocks
from lgbot.parts import describing
from lgbot.slides.request import SlideRequest
from lgbot.views import Section


class SlideAnswer(Answer):
    part: AnyPart
    life_km: float | None
    life_h: float | None
    static_safety: float | None
    load_factor: float | None
    max_load_n: float | None
    verdict: Verdict
    factors: dict[str, float]
    checks: list[CheckAnswer]
    blocks: list[Any]
    assumptions: list[str]
    steps: Steps
    larger: str | None = None
    """The next model up that passes, where this one doesn't."""
    outcome: ViewOnly["Outcome"]


@dataclass
class Outcome:
    """A figure that the method doesn't give stays None."""

    part: Part
    request: SlideRequest
    context: Context
    working: Working = field(default_factory=Working)
    life_km: float | None = None
    static_safety: float | None = None
    load_factor: float | None = None
    max_load_n: float | None = None
    factors: dict[str, float] = field(default_factory=dict)
    blocks: Sequence[Answer] = ()
    deciding_blocks: Sequence[int] = ()
    """The blocks whose working is shown, counted from 1."""
    checks: list[Check] = field(default_factory=list)
    reasons: list[tuple[Verdict | None, str]] = field(default_factory=list)
    facts: list[tuple[str, str]] = field(default_factory=list)
    tables: list[Section] = field(default_factory=list)
    assumptions: list[str] = field(default_factory=list)

    def fact(self, name: str, value: str) -> None:
        self.facts.append((self.context.words(f"slides.facts.{name}"), value))

    def assume(self, name: str, /, **values: object) -> None:
        self.assumptions.append(self.context.words(f"slides.notes.{name}", **values))

    def note_if_steady(self) -> None:
        if self.request.masses and not self.request.accel_m_s2:
            self.assumptions.append(self.context.words("guides.notes.steady"))

    def share(self, load: float, most: float, unit: str = "n") -> str:
        """A load beside its limit, with the share of it that is used."""
        words = self.context.words
        shown = {"load": words.show(load, unit), "most": words.show(most, unit)}
        return words("slides.share", share=load / most, **shown)

    def check(self, check: Check) -> None:
        """Keep a check if it can be made, with the reason why it isn't a clear pass."""
        if check.verdict is None:
            return
        self.checks.append(check)
        if check.verdict != "ok":
            self.reasons.append((check.verdict, self._reason(check)))

    def _reason(self, check: Check) -> str:
        words = self.context.words
        if check.name == "static-safety":
            return phrases.safety_reason(check, self.request.fs, words)
        if check.name == "life" and self.request.life:
            return words(
                f"guides.reasons.life-{check.verdict}", target=words.show(*self.request.life)
            )
        key = f"slides.reasons.{check.name}-{check.verdict}"
        return words(key, value=check.value, limit=check.limit)

    def limit(self, name: str, value: float | None, most: float | None, unit: str) -> None:
        self.check(up_to(name, value, most, unit))

    def caution(self, caution: Caution) -> None:
        """Warn, in the words for a profile rail unless these parts have their own."""
        words, code = self.context.words, caution.code
        topic = "slides" if words.has(f"slides.cautions.{code}") else "guides"
        self.context.warn(f"{topic}.cautions.{code}", **caution.values)
        if caution.verdict != "ok":
            self.reasons.append((caution.verdict, words(f"{topic}.reasons.{code}")))

    def answer(self) -> SlideAnswer:
        request = self.request
        self.check(Check("life", self.life_km, "at-least", request.life_target_km(), "km"))
        life_h = request.hours(self.life_km, self.working)
        if life_h and request.runs_nonstop:
            self.assumptions.append(self.context.words("guides.notes.nonstop"))
        request.warn_of_motion(self.context)
        describing.warn_of_status(self.part, self.context)
        return SlideAnswer(
            part=self.part,
            life_km=self.life_km,
            life_h=life_h,
            static_safety=self.static_safety,
            load_factor=self.load_factor,
            max_load_n=self.max_load_n,
            verdict=worst(verdict for verdict, _ in self.reasons),
            factors=self.factors,
            checks=list(map(CheckAnswer.of, self.checks)),
            blocks=list(self.blocks),
            assumptions=self.assumptions,
            steps=steps_of_blocks(self.working.steps, self.deciding_blocks),
            outcome=self,
        )
