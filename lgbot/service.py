"""A life in years, for the commands that show one only when they are told of the shifts."""

from calc.motion import service_years
from lgbot.guides.request import GuideAxis
from lgbot.wording import Words


def in_service(request: GuideAxis, life_h: float | None, words: Words) -> list[str]:
    """One line, or none."""
    if not (life_h and request.given("hours-per-day", "days-per-year")):
        return []
    hours, days = request.hours_per_day, request.days_per_year
    years = words("guides.years", years=service_years(life_h, hours, days), hours=hours, days=days)
    return [words("common.labelled", label=words("guides.facts.years"), value=years)]
