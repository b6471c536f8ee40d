"""The factors and limits that an axis is held to, from its arguments and a vendor's method."""

from collections.abc import Mapping
from dataclasses import dataclass

from calc.guards import CalcError
from calc.guide_life import Factors, chart_factor
from catalogs.methods import Figure, Method
from catalogs.tables.methods import FactorName, MethodRow, SafetyRange
from lgbot.errors import UserError
from lgbot.guides.request import GuideAxis
from lgbot.motion import FW_WITHOUT_SPEED

_LIMITS = ("temp_max_c", "speed_max_m_s", "grease_speed_max_m_s")


@dataclass(frozen=True, slots=True)
class Conditions:
    method: Method
    factors: Factors
    lesser_load_factor: float
    safety: SafetyRange | None
    limits: Mapping[str, Figure]
    rows: Mapping[str, MethodRow]
    """The row of the method that each figure came from: `rule`, `fw`, `fs`, `fh`, `ft`, `fc`."""


def conditions_for(
    request: GuideAxis, method: Method, speed_m_s: float | None, touching: int
) -> Conditions:
    """`speed_m_s` is the speed reached, and `touching` counts the blocks that touch, or is 1."""
    rows: dict[str, MethodRow] = {}

    def derating(name: FactorName, key: str, at: float | None) -> float:
        typed: float | None = getattr(request, name)
        if typed or at is None:
            return typed or 1.0
        points = method.chart(name)
        try:
            value = chart_factor([(point.at, point.value) for point in points], at)
        except CalcError:
            low, high = (end(point.at for point in points) for end in (min, max))
            message = "guides.off-the-chart"
            raise UserError(
                "bad-input", message, argument=key, key=key, factor=name, low=low, high=high
            ) from None
        if value < 1:
            rows[name] = points[0]
        return value

    fw = request.fw or FW_WITHOUT_SPEED
    if not request.fw and speed_m_s:
        band = method.load_factor(speed_m_s)
        if band is None:
            raise UserError("missing-data", "guides.no-fw", argument="fw", vendor=method.vendor)
        fw, rows["fw"] = band.fw_max, band
    factors = Factors(
        fw,
        derating("fh", "hrc", request.hrc),
        derating("ft", "temp", request.temp_c),
        derating("fc", "blocks", touching if touching > 1 else None),
        int(request.reliability_percent),
    )
    rule = method.figure("lesser_load_factor")
    if rule and request.one_load_n is None:
        rows["rule"] = rule.row
    safety = method.safety_range(request.machine, request.shock)
    if safety:
        rows["fs"] = safety
    limits = {column: limit for column in _LIMITS if (limit := method.limit(column))}
    return Conditions(method, factors, rule.value if rule else 1, safety, limits, rows)
