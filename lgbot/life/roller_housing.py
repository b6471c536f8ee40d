"""`life` for a housing of three heavy rollers: its load limits, and its busiest roller's life."""

from typing import cast

from catalogs.tables.carriages import HeavyRoller
from lgbot.context import Context
from lgbot.life.heavy_roller import size_roller
from lgbot.slides.outcome import Outcome, SlideAnswer
from lgbot.slides.reply import life_command
from lgbot.slides.request import AXIS, RATED_LIFE, SlideRequest


class HousingRequest(SlideRequest):
    DIRECT = ("fy", "fz", "radial")
    WITHOUT = (*AXIS, *RATED_LIFE, "fs")


def run(request: HousingRequest, context: Context) -> SlideAnswer:
    request.refuse_together("radial", "fy", "fz")
    part = cast("HeavyRoller", context.part(request.words))
    outcome = Outcome(part, request, context)
    # Each force falls on one roller, and only one of the three is concentric.
    lesser_n, greater_n = sorted([request.radial_n or abs(request.fy_n), abs(request.fz_n)])
    size_roller(outcome, part, greater_n)
    limits = {"concentric": part.dynamic_load_n, "eccentric": part.eccentric_load_n}
    outcome.fact("housing", context.words("slides.housing", **limits))
    outcome.limit("concentric-load", greater_n, part.dynamic_load_n, "N")
    outcome.limit("eccentric-load", lesser_n or None, part.eccentric_load_n, "N")
    if part.eccentric_load_n and greater_n > part.eccentric_load_n:
        place = {"position": part.concentric_position, "limit": part.eccentric_load_n}
        context.warn("slides.cautions.needs-concentric", load=greater_n, **place)
    return outcome.answer()


COMMAND = life_command(HousingRequest, run, "life SB-HV72-RH72.1R fy=3kN fz=12kN speed=2m/s")
