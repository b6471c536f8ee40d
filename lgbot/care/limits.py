"""Temperature and speed limits, and whether the customer's figures are within them."""

from catalogs.methods import method_for
from catalogs.tables.methods import FREEZING_C
from catalogs.tables.screw_method import ScrewRules
from catalogs.tables.screws import Screw
from catalogs.tables.seals import GuideExtra
from lgbot.care.report import Report

_FROM_METHOD = {
    "temp_max_c": "max_temperature_c",
    "temp_peak_c": "peak_temperature_c",
    "speed_max_m_s": "max_speed_m_s",
    "grease_speed_max_m_s": "max_grease_speed_m_s",
}
_OWN = (
    "min_temperature_c",
    "max_temperature_c",
    "max_speed_m_s",
    "max_accel_m_s2",
    "max_speed_rpm",
)


def fill(report: Report) -> None:
    limits = _limits(report)
    if not limits:
        return
    words = report.words
    report.figures |= limits
    report.answers += [words(f"care.limits.{name}", value=value) for name, value in limits.items()]
    if not any(name.startswith("max_speed") for name in limits):
        report.notes.append(words("care.limits.no-speed"))
    if not any("temperature" in name for name in limits):
        report.notes.append(words("care.limits.no-temperature"))
    elif "min_temperature_c" not in limits and report.request.temp_c is None:
        report.notes.append(words("care.limits.no-lowest"))
    for extra in report.rows(GuideExtra):
        if extra.max_temperature_c:
            report.notes.append(
                words("care.limits.hotter", code=extra.code, value=extra.max_temperature_c)
            )
    _check(report, limits)


def _limits(report: Report) -> dict[str, float]:
    part, context = report.subject.part, report.context
    limits = {name: getattr(part, name) for name in _OWN if getattr(part, name, None) is not None}
    if limits:
        context.cite(part, limits)
    if report.subject.is_profile_rail:
        method = method_for(context.catalog, part)
        for column, name in _FROM_METHOD.items():
            if figure := method.limit(column):
                context.cite(figure.row, [column])
                limits[name] = figure.value
    rules = context.catalog.first(ScrewRules, vendor=part.vendor)
    if isinstance(part, Screw) and rules:
        context.cite(rules, ["dn_limit"])
        circle = part.ball_circle_mm or part.diameter_mm
        rpm = report.working.step("dn-speed", "n = DN / d0", "rpm", DN=rules.dn_limit, d0=circle)
        limits |= {"max_speed_rpm": rpm, "dn_limit": rules.dn_limit}
        equation = "v = n * Ph / 60000"
        limits["max_speed_m_s"] = report.working.step(
            "dn-feed", equation, "m/s", n=rpm, Ph=part.lead_mm
        )
        report.notes.append(report.words("care.limits.critical-speed", model=part.model))
    return limits


def _check(report: Report, limits: dict[str, float]) -> None:
    request, words = report.request, report.words
    checks: list[dict[str, object]] = []
    for key, value, unit, name in (
        ("temp", request.temp_c, "c", "min_temperature_c"),
        ("temp", request.temp_c, "c", "max_temperature_c"),
        ("speed", request.speed_m_s, "m_s", "max_speed_m_s"),
        ("speed", request.speed_m_s, "m_s", "max_grease_speed_m_s"),
    ):
        if value is not None and name in limits:
            report.used.add(key)
            ok = value >= limits[name] if name.startswith("min") else value <= limits[name]
            checks.append({"name": name, "value": value, "limit": limits[name], "ok": ok})
            if not ok:
                key = "needs-oil" if "grease" in name else "outside"
                report.answers.insert(0, words(f"care.limits.{key}", value=words.show(value, unit)))
    temp = request.temp_c
    if temp is not None and temp < FREEZING_C and "min_temperature_c" not in limits:
        # Being under the highest temperature says nothing of frost.
        report.used.add("temp")
        checks.append({"name": "min_temperature_c", "value": temp, "limit": None, "ok": None})
        report.answers.insert(0, words("care.limits.cold-unknown", value=temp))
    report.figures["checks"] = checks
    failed = {check["name"] for check in checks if check["ok"] is False}
    if not all(check["ok"] for check in checks):
        report.tone = "fail" if failed - {"max_grease_speed_m_s"} else "marginal"
    elif checks and report.used >= set(request.given("speed", "temp")):
        report.tone = "ok"
        report.answers.insert(0, words("care.limits.within"))
