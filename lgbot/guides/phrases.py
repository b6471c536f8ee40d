"""An assessment in words, for the replies of `life` and `select` and for the customer."""

from collections.abc import Iterator

from calc.motion import Phase
from lgbot import customer, describing
from lgbot.guides import disclosure
from lgbot.guides.assessment import Assessment
from lgbot.guides.request import GuideAxis
from lgbot.wording import Words


def name(found: Assessment, words: Words) -> str:
    return describing.title(found.block) if found.block.vendor else words("guides.typed.name")


def phase_name(phase: Phase, words: Words) -> str:
    return words(f"steps.phase.{phase.name}")


def life(request: GuideAxis, life_km: float | None, words: Words) -> str:
    """In km, and in hours where the motion gives them."""
    if life_km is None:
        return words("guides.no-load-to-speak-of")
    hours = request.hours(life_km)
    return words("guides.km-and-hours", km=life_km, h=hours) if hours else words.show(life_km, "km")


def safety(found: Assessment, words: Words) -> str:
    """To three digits even where the quotient happens to be short, as if it had been typed."""
    return "–" if found.static_safety is None else words.show(float(f"{found.static_safety:.3g}"))


def figures(request: GuideAxis, found: Assessment, words: Words) -> str:
    if found.life_km is None:
        return words("guides.no-load-to-speak-of")
    key = "guides.life-only" if found.static_safety is None else "guides.life-and-safety"
    return words(key, life=life(request, found.life_km, words), safety=safety(found, words))


def safety_asked(request: GuideAxis, found: Assessment, words: Words) -> str:
    """The static safety that the block is held to, and by whom."""
    row = found.conditions.safety
    if request.fs or row is None:
        return words("guides.wanted", target=request.fs)
    own = found.conditions.method.owns(row)
    who = row.vendor if own else words("guides.the-general-method")
    key = "guides.asks" if row.fs_min == row.fs_max else "guides.asks-range"
    return words(key, who=who, least=row.fs_min, most=row.fs_max)


def reasons(request: GuideAxis, found: Assessment, words: Words) -> str:
    """Why the verdict is what it is. Empty for a clear pass."""
    return words.clauses(_reasons(request, found, words)) if found.verdict != "ok" else ""


def _reasons(request: GuideAxis, found: Assessment, words: Words) -> Iterator[str]:
    verdict = found.verdict
    life_check, safety_check = found.checks
    if life_check.verdict == verdict and request.life:
        target = words.show(*request.life)
        yield words(f"guides.reasons.life-{verdict}", target=target)
    if safety_check.verdict == verdict:
        inside = verdict == "marginal" and safety_check.comfortable is not None
        key = "guides.reasons.safety-" + ("inside" if inside else verdict)
        yield words(key, least=safety_check.limit, most=safety_check.comfortable)
    for caution in found.cautions:
        if caution.verdict == verdict:
            yield words(f"guides.reasons.{caution.code}")


def verdict(request: GuideAxis, found: Assessment, words: Words) -> str:
    """A sentence. With no target for the life, only the static safety has passed anything."""
    if found.verdict == "ok" and found.life_km is None:
        return ""
    if found.verdict == "ok" and not request.life:
        return words("guides.verdicts.safe")
    return words(f"guides.verdicts.{found.verdict}", reasons=reasons(request, found, words))


def basis_of_letter(request: GuideAxis, words: Words) -> str:
    """The inputs that a result rests on, as a list."""
    inputs = [*request.understood(words), *disclosure.defaults(request, words)]
    return customer.listed(words("guides.letter.basis"), inputs, words)
