"""What track rollers have in common: the service factor, the load factor's limit, and others."""

from calc.checks import Check
from catalogs.methods import method_for
from catalogs.tables.carriages import Carriage, HeavyRoller
from lgbot.errors import UserError
from lgbot.guides.cautions import Caution
from lgbot.motion import FW_WITHOUT_SPEED
from lgbot.slides.outcome import Outcome


def service_factor(outcome: Outcome) -> float:
    """`f` as typed, or the top of the maker's range for the speed."""
    request, context, part = outcome.request, outcome.context, outcome.part
    method, speed_m_s = method_for(context.catalog, part), request.top_speed_m_s
    band = method.load_factor(speed_m_s) if speed_m_s else None
    band = band if band and method.owns(band) else None
    if band:
        context.cite(band, ["fw_max"])
    if request.f:
        factor = request.f
        if band and factor < band.fw_min:
            values = {"speed": speed_m_s, "least": band.fw_min, "most": band.fw_max}
            context.warn("slides.cautions.low-service-factor", vendor=part.vendor, **values)
    elif band and (request.speed_m_s or band.fw_max > FW_WITHOUT_SPEED):
        factor = band.fw_max
        outcome.assume("f-by-speed", speed=speed_m_s)
    elif request.speed_m_s:
        raise UserError("missing-data", "slides.no-f", argument="f", vendor=part.vendor)
    else:
        factor = FW_WITHOUT_SPEED
        outcome.assume("f-no-speed", f=factor)
    outcome.factors["f"] = factor
    return factor


def check_load_factor(outcome: Outcome, factor: float) -> None:
    """It must stay below 1, so unlike other limits this one fails when it is just reached."""
    outcome.load_factor = factor
    if factor >= 1:
        outcome.checks.append(Check("load-factor", factor, "at-most", 1, ""))
        outcome.caution(Caution("overloaded", "fail", {"factor": factor}))
    else:
        outcome.check(Check("load-factor", factor, "at-most", 1, ""))


def check_temperature(outcome: Outcome, part: Carriage | HeavyRoller) -> None:
    temp_c, least, most = outcome.request.temp_c, part.min_temperature_c, part.max_temperature_c
    if temp_c is None:
        return
    if (least is not None and temp_c < least) or (most is not None and temp_c > most):
        limit = most if most is not None and temp_c > most else least
        outcome.caution(Caution("outside-temperature", "fail", {"value": temp_c, "limit": limit}))
    elif most is None or (least is None and temp_c < 0):
        outcome.caution(Caution("unknown-temperature", "marginal", {"value": temp_c}))
