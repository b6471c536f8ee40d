"""The answer of `life` for a roller, and the reply that is made of it."""

from collections.abc import Sequence
from typing import NamedTuple

from calc.checks import Check, Verdict, worst
from lgbot import customer, describing
from lgbot.answers import Answer, AnyPart, Steps, ViewOnly
from lgbot.context import Context
from lgbot.language.request import Request
from lgbot.views import Action, Facts, View
from lgbot.wording import Words


class CheckAnswer(Answer):
    name: str
    value: float | None
    limit: float | None
    ok: bool | None


class Judgement(NamedTuple):
    """`doubts` name what the catalog leaves open. Any one of them makes a pass marginal."""

    checks: Sequence[Check]
    doubts: Sequence[str] = ()

    @property
    def verdict(self) -> Verdict:
        return worst(["marginal" if self.doubts else "ok", *(c.verdict for c in self.checks)])

    def as_json(self) -> list[CheckAnswer]:
        made = (check for check in self.checks if check.ok is not None)
        return [CheckAnswer(name=c.name, value=c.value, limit=c.limit, ok=c.ok) for c in made]

    def in_words(self, passed: str, words: Words) -> str:
        """The verdict with its reasons. `passed` is the wording key for a clear pass."""
        verdict = self.verdict
        reasons = [
            words(f"rollers.{verdict}.{check.name}", limit=words.show(check.limit, check.unit))
            for check in self.checks
            if check.verdict == verdict != "ok"
        ]
        if verdict == "marginal":
            reasons += [words(f"rollers.marginal.{doubt}") for doubt in self.doubts]
        key = passed if verdict == "ok" else f"guides.verdicts.{verdict}"
        return words(key, reasons=words.clauses(reasons))


class RollerAnswer(Answer):
    part: AnyPart
    life_km: float | None = None
    life_h: float | None = None
    static_safety: float | None = None
    verdict: Verdict
    checks: list[CheckAnswer]
    larger: str | None
    """The smallest larger size that passes, where this one doesn't."""
    steps: Steps
    judgement: ViewOnly[Judgement]


def reply(
    request: Request,
    answer: RollerAnswer,
    context: Context,
    headline: str,
    facts: Sequence[tuple[str, str]],
    notes: Sequence[str],
    defaults: Sequence[tuple[str, str]] = (),
) -> View:
    words = context.words
    actions = [Action(words("parts.buttons.spec"), f"spec {context.name(answer.part)}")]
    if answer.larger:
        label = words("rollers.try", model=answer.larger)
        actions.insert(0, Action(label, context.again(answer.larger)))

    def letter() -> str:
        inputs = (
            f"- {words('common.labelled', label=label, value=value)}"
            for label, value in (*request.understood(words), *defaults)
        )
        opening = words.sentences([words("guides.letter.checked"), headline])
        basis = "\n".join([words("guides.letter.basis"), *inputs])
        return customer.letter(context, [opening, basis, notes[0]])

    return View(
        headline,
        [Facts(facts)],
        answer.verdict,
        actions,
        inputs=defaults,
        notes=notes,
        steps=answer.steps,
        sheet_title=words("rollers.sheet", name=describing.title(answer.part)),
        customer_text=letter,
    )
