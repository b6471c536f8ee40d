"""A ball screw's accuracy grades, and their lead error over a travel."""

from typing import Any

from catalogs.tables.screw_method import LeadAccuracy, ScrewGrade
from catalogs.tables.screws import Screw
from lgbot.care.report import Report
from lgbot.views import Table

_COLUMNS = ("variation_300_um", "variation_turn_um", "travel_error_um", "variation_um")


def fill(report: Report, screw: Screw, wanted: str | None, travel_mm: float | None) -> None:
    words, catalog = report.words, report.context.catalog
    listed = catalog.rows(ScrewGrade, vendor=screw.vendor)
    offered = [row for row in listed if row.grade in screw.grades or not screw.grades]
    grades = report.only(offered, "accuracy", wanted, lambda row: row.grade)
    if not grades:
        return
    figures = [report.cited(row) | _over_travel(report, row, travel_mm) for row in grades]
    report.figures |= {"grades": figures, "length_mm": travel_mm}
    for grade in figures:
        key = "over-travel" if grade.get("travel_error_um") else "per-300"
        report.answers.append(words(f"care.accuracy.{key}", **grade, travel=travel_mm))
    rows = [
        [words(f"care.accuracy.rows.{column}"), *(report.cell(g.get(column)) for g in figures)]
        for column in _COLUMNS
        if any(grade.get(column) for grade in figures)
    ]
    header = ["", *(row.grade for row in grades)]
    report.body.append(Table(header, rows, words("care.accuracy.tolerances")))
    report.used.add("length")
    if travel_mm is None:
        report.notes.append(words("care.accuracy.add-travel"))
    elif lacking := [grade["grade"] for grade in figures if not grade.get("travel_error_um")]:
        report.notes.append(words("care.accuracy.no-travel-error", grades=lacking))


def _over_travel(report: Report, grade: ScrewGrade, travel_mm: float | None) -> dict[str, Any]:
    for row in report.context.catalog.rows(LeadAccuracy, vendor=grade.vendor, grade=grade.grade):
        if travel_mm and row.travel_over_mm < travel_mm <= row.travel_up_to_mm:
            return report.cited(row)
    return {}
