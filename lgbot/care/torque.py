"""The tightening torque of a rail's bolts, or of a roller's."""

import re

from catalogs.rails import rail_bolt
from catalogs.tables.mounting import BoltTorque
from lgbot.care.report import Report, not_offered
from lgbot.care.request import BASE

_BY_BASE = {base: f"{base.replace('-', '_')}_base_nm" for base in BASE.options}
_BY_BOLT = ("carbon_steel_bolt_nm", "stainless_bolt_nm")


def fill(report: Report) -> None:
    rows = report.rows(BoltTorque)
    if rows and (row := _row(report, rows)):
        _add_torques(report, row)
    report.add_own("tightening_torque_nm", "roller_torque_nm")


def _row(report: Report, rows: list[BoltTorque]) -> BoltTorque | None:
    subject, context, typed = report.subject, report.context, report.request.bolt
    # A vendor that lists torques by size has the other bolts in its other sizes' rows.
    rows += [
        row
        for row in context.catalog.rows(BoltTorque, vendor=subject.part.vendor)
        if subject.part.series in row.series
    ]
    if typed:
        report.used.add("bolt")
        size = "M" + re.split(r"[X×*]", typed.upper().removeprefix("M"))[0]
        if found := next((row for row in rows if row.bolt == size), None):
            return found
        raise not_offered(subject, "bolt", typed, [row.bolt for row in rows])
    if subject.variant and subject.variant.bolting == "below":
        return None
    bolt = rail_bolt(context.catalog, subject.part, subject.variant)
    found = next((row for row in rows if bolt and row.bolt == bolt.size), None)
    if found and bolt and bolt.inferred:
        context.warn("care.torque.inferred-bolt", bolt=bolt.size)
    return found


def _add_torques(report: Report, row: BoltTorque) -> None:
    words, base = report.words, report.request.base
    report.figures |= report.cited(row)
    columns = [column for column in (*_BY_BASE.values(), *_BY_BOLT) if getattr(row, column)]
    if base:
        report.used.add("base")
        report.figures["torque_nm"] = getattr(row, _BY_BASE[base])
        if _BY_BASE[base] in columns:
            columns = [_BY_BASE[base]]
        else:
            report.context.warn("care.torque.not-by-base", vendor=row.vendor)
    torques = [words(f"care.torque.{column}", torque=getattr(row, column)) for column in columns]
    report.answers.append(words("care.torque.answer", bolt=row.bolt, torques=torques))
    report.notes.append(words("care.torque.rail-bolts"))
