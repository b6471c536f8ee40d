"""Which lubricant, how much, how often, and through which nipple."""

from collections.abc import Iterator, Sequence

from calc.upkeep import interval_days, interval_hours, mean_speed
from catalogs.tables.lubrication import Lubricant, LubricantAmount, Nipple
from lgbot.care.report import Report
from lgbot.errors import UserError
from lgbot.views import Facts
from lgbot.wording import capitalised

_WHOLE_DAY_H, _SHIFT_H = 24, 8
_AMOUNTS = ("first_fill_cm3", "refill_cm3", "feed_cm3_h")
_PORTS = ("side_port", "top_port_o_ring", "port_depth_mm")


def fill(report: Report) -> None:
    lubricants, amounts = report.rows(Lubricant), report.rows(LubricantAmount)
    if not lubricants:
        return
    report.figures["lubricants"] = list(map(report.cited, lubricants))
    report.figures["amounts"] = list(map(report.cited, amounts))
    main = lubricants[0]
    due = _due(report, main)
    report.answers.append(_name(report, main))
    own = [row for row in amounts if row.lubricant == main.lubricant]
    if len(own) == 1 and all(map(own[0].covers, report.subject.parts)):
        report.answers.append(_amount(report, own[0]))
    report.answers += [due] if due else list(_intervals(report, main))
    for row in lubricants:
        facts = list(_facts(report, row, [a for a in amounts if a.lubricant == row.lubricant]))
        report.body.append(Facts(facts, capitalised(_name(report, row))))
    _add_ports(report)


def _name(report: Report, row: Lubricant) -> str:
    words = report.words
    name = words(f"care.lubrication.names.{row.base or 'any'}-{row.lubricant}")
    if row.grade or row.viscosity_max_cst:
        grade = row.grade or report.span(row.viscosity_min_cst, row.viscosity_max_cst, "cst")
        name = words("care.lubrication.graded", name=name, grade=grade)
    return words(f"care.lubrication.points.{row.point}", name=name) if row.point else name


def _amount(report: Report, row: LubricantAmount) -> str:
    known = [column for column in _AMOUNTS if getattr(row, column)]
    return report.words("care.comma").join(
        report.words(f"care.lubrication.{column}", value=getattr(row, column)) for column in known
    )


def _intervals(report: Report, row: Lubricant) -> Iterator[str]:
    if row.interval_km:
        yield report.words("care.lubrication.every-km", distance=row.interval_km)
    if row.max_months:
        months = report.span(row.min_months, row.max_months)
        yield report.words(f"care.lubrication.months-to-{row.months_to}", months=months)


def _facts(
    report: Report, row: Lubricant, amounts: Sequence[LubricantAmount]
) -> Iterator[tuple[str, str]]:
    words = report.words
    for amount in amounts:
        yield report.for_blocks(amount, words("care.lubrication.amount")), _amount(report, amount)
    if not amounts:
        yield words("care.lubrication.amount"), words("care.not-given")
    if intervals := list(_intervals(report, row)):
        yield words("care.lubrication.interval"), words.clauses(intervals)
    if row.max_speed_m_s:
        yield (
            words("care.lubrication.speed"),
            words("care.up-to", value=words.show(row.max_speed_m_s, "m_s")),
        )
    if row.max_temperature_c:
        span = report.span(row.min_temperature_c, row.max_temperature_c, "c")
        yield words("care.lubrication.temperature"), span


def _speed(report: Report) -> float | None:
    """The mean speed of the duty that was given, if one was."""
    request = report.request
    request.require_with("cycles", "stroke")
    if request.stroke_mm and request.cycles:
        return mean_speed(request.stroke_mm, request.cycles, report.working)
    if request.speed_m_s is None and request.given("stroke", "hours"):
        raise UserError("bad-input", "care.lubrication.needs-duty", argument="cycles")
    return request.speed_m_s


def _due(report: Report, row: Lubricant) -> str | None:
    """The interval in days, for a duty."""
    request, words = report.request, report.words
    speed = _speed(report)
    report.figures |= {"interval_km": row.interval_km, "interval_h": None, "interval_days": None}
    if speed is None or row.interval_km is None:
        if row.interval_km:
            report.notes.append(words("care.lubrication.add-duty"))
        return None
    report.used |= {"speed", "hours", *(("stroke", "cycles") if request.cycles else ())}
    top = max(speed, request.speed_m_s or 0)
    if request.speed_m_s and speed > request.speed_m_s:
        raise UserError("bad-input", "care.lubrication.too-slow", argument="speed", mean=speed)
    if row.max_speed_m_s and top > row.max_speed_m_s:
        report.context.warn(
            "care.lubrication.too-fast-for-grease", speed=top, most=row.max_speed_m_s
        )
    a_day = request.hours or _WHOLE_DAY_H
    hours = interval_hours(row.interval_km, speed, report.working)
    days = interval_days(hours, a_day, report.working)
    report.figures |= {"interval_h": hours, "interval_days": days, "running_per_day_h": a_day}
    if request.hours is None:
        shifts = interval_days(hours, _SHIFT_H, report.working)
        report.notes.append(words("care.lubrication.one-shift", days=shifts, shift=_SHIFT_H))
    if row.max_months and days > 30 * row.max_months:
        report.context.warn("care.lubrication.months-come-first", months=row.max_months)
    figures = {"days": days, "a_day": a_day, "hours": hours, "distance": row.interval_km}
    return words("care.lubrication.every-days", **figures)


def _add_ports(report: Report) -> None:
    words, part = report.words, report.subject.part
    row = next(iter(report.rows(Nipple)), None)
    nipple = (row.nipple if row else None) or getattr(part, "grease_nipple", None)
    report.figures |= (report.cited(row) if row else {}) | {"nipple": nipple}
    facts = [(words("care.lubrication.nipple"), nipple)] if nipple else []
    for seals, _, name in (each.partition("=") for each in (row.long_nipples if row else ())):
        facts.append((words("care.lubrication.with-seals", seals=seals), name))
    facts += [
        (words(f"care.lubrication.{column}"), words.cell(column, getattr(row, column)))
        for column in _PORTS
        if getattr(row, column, None)
    ]
    if facts:
        report.body.append(Facts(facts, words("care.lubrication.ports")))
