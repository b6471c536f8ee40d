"""What an accuracy grade promises: the error in travel, and the band of the preload torque."""

from calc.screw import torque_band_nm
from calc.working import Working
from lgbot.answers import Answer
from lgbot.context import Context
from lgbot.errors import Suggestion
from lgbot.language.kinds import unreadable
from lgbot.screws.shaft import Shaft


class Precision(Answer):
    """A coarse grade has only its variation in any 300 mm."""

    grade: str
    variation_300_um: float
    travel_error_um: float | None
    variation_um: float | None


def precision(typed: str | None, shaft: Shaft, context: Context) -> Precision | None:
    if typed is None:
        return None
    grades, grade = shaft.method.grades, typed.upper()
    offered = shaft.part.grades if shaft.part else ()
    if grade not in grades:
        options = [Suggestion(f"grade={each}") for each in offered or grades]
        raise unreadable(
            "errors.not-a-choice", "grade", typed, options=list(grades), suggestions=options
        )
    if offered and grade not in offered:
        context.warn("screw.grade-not-offered", grade=grade, offered=offered)
    context.cite(grades[grade])
    row = shaft.method.lead_accuracy(grade, shaft.thread_mm) if shaft.thread_mm else None
    return Precision(
        grade=grade,
        variation_300_um=grades[grade].variation_300_um,
        travel_error_um=row.travel_error_um if row else None,
        variation_um=row.variation_um if row else None,
    )


def torque_band(
    torque_nm: float, grade: Precision | None, shaft: Shaft, context: Context, working: Working
) -> tuple[float, float] | None:
    outer_mm = shaft.part.outer_diameter_mm if shaft.part else None
    diameter_mm = outer_mm or shaft.diameter_mm or shaft.ball_circle_mm
    if not (grade and shaft.thread_mm and diameter_mm):
        context.notes.append(context.words("screw.band-needs"))
        return None
    band = shaft.method.torque_band(grade.grade, torque_nm, shaft.thread_mm, diameter_mm)
    if band is None:
        context.warn("screw.no-band", grade=grade.grade, torque=torque_nm, thread=shaft.thread_mm)
        return None
    context.cite(band)
    return torque_band_nm(torque_nm, band.tolerance_percent, working)
