"""An assessment in words, for the replies of `life` and `select` and for the customer."""

from collections.abc import Iterator

from calc.checks import Check
from calc.motion import Phase, service_years
from lgbot import customer
from lgbot.guides import disclosure
from lgbot.guides.assessment import Assessment
from lgbot.guides.request import GuideAxis
from lgbot.parts import describing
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


def years(request: GuideAxis, life_years: float, words: Words) -> str:
    duty = {"hours": request.hours_per_day, "days": request.days_per_year}
    return words("guides.years", years=life_years, **duty)


def in_service(request: GuideAxis, life_h: float | None, words: Words) -> list[str]:
    """A line for the life in years, but only if the shifts were given."""
    if not (life_h and request.given("hours-per-day", "days-per-year")):
        return []
    life_years = service_years(life_h, request.hours_per_day, request.days_per_year)
    text = years(request, life_years, words)
    return [words("common.labelled", label=words("guides.facts.years"), value=text)]


def safety(static_safety: float | None, words: Words) -> str:
    """To three digits even where the quotient happens to be short, as if it had been typed."""
    return "–" if static_safety is None else words.show(float(f"{static_safety:.3g}"))


def figures(request: GuideAxis, found: Assessment, words: Words) -> str:
    if found.life_km is None:
        return words("guides.no-load-to-speak-of")
    key = "guides.life-only" if found.static_safety is None else "guides.life-and-safety"
    return words(
        key, life=life(request, found.life_km, words), safety=safety(found.static_safety, words)
    )


def safety_asked(request: GuideAxis, found: Assessment, words: Words) -> str:
    """The static safety that the block is held to, and by whom."""
    row = found.conditions.safety
    asked = [words("guides.wanted", target=request.fs)] if request.fs else []
    if row:
        who = (
            row.vendor if found.conditions.method.owns(row) else words("guides.the-general-method")
        )
        key = "guides.asks" if row.fs_min == row.fs_max else "guides.asks-range"
        asked.append(words(key, who=who, least=row.fs_min, most=row.fs_max))
    return words.clauses(asked)


def safety_reason(check: Check, target: float | None, words: Words) -> str:
    """Why a static safety isn't a clear pass: the user's target, or the catalog's minimum."""
    if check.verdict == "fail":
        key = "fail" if check.limit == target else "below-minimum"
    else:
        key = "marginal" if check.comfortable is None else "inside"
    least = target if key == "marginal" and target else check.limit
    return words(f"guides.reasons.safety-{key}", least=least, most=check.comfortable)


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
        yield safety_reason(safety_check, request.fs, words)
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
