"""Shoulders, corner radii, and how far two rails may be out of true."""

from collections.abc import Sequence
from typing import Any

from calc.upkeep import level_error
from catalogs.tables.mounting import MountingError, Shoulder
from lgbot.care.preload import wanted_class
from lgbot.care.report import NOT_LISTED, Report
from lgbot.views import Facts, Table

_METRE_MM = 1000
_OWN = (
    "nut_diameter_mm",
    "nut_tolerance",
    "bolt_circle_mm",
    "bolt_hole_mm",
    "mounting_hole_mm",
    "mounting_bolt",
    "clamp_bolt",
    "fixing_thread",
    "journal_length_mm",
    "locknut_thread",
    "snap_ring",
)


def fill(report: Report) -> None:
    tightest = sorted(report.rows(MountingError), key=lambda row: -(row.blocks_along_um_m or 0))
    by_class = list({row.preload: row for row in tightest}.values())
    if errors := report.only(by_class, "preload", wanted_class(report), lambda row: row.preload):
        _add_errors(report, errors)
    if shoulders := report.rows(Shoulder):
        _add_shoulders(report, shoulders[0])
    if not report.subject.is_profile_rail:
        report.add_own(*_OWN)
    elif report.answers and not errors:
        report.notes.append(report.words("care.mounting.no-errors"))
    elif report.answers and not shoulders:
        report.notes.append(report.words("care.mounting.no-shoulders"))


def _add_shoulders(report: Report, row: Shoulder) -> None:
    words = report.words
    report.figures |= report.cited(row)
    facts = [
        (
            words(f"care.mounting.{side}"),
            words(
                "care.mounting.shoulder" if height else "care.mounting.radius",
                height=height,
                radius=radius,
            ),
        )
        for side, height, radius in (
            ("rail", row.rail_shoulder_mm, row.rail_radius_mm),
            ("block", row.block_shoulder_mm, row.block_radius_mm),
        )
        if height or radius
    ]
    if row.clearance_mm:
        facts.append((words("columns.clearance_mm"), words.show(row.clearance_mm, "mm")))
    report.body.append(Facts(facts, words("care.mounting.shoulders")))
    if not report.request.rail_span_mm or not report.answers:
        report.answers.append(words("care.mounting.rail-shoulder", height=row.rail_shoulder_mm))


def _add_errors(report: Report, rows: Sequence[MountingError]) -> None:
    words, span = report.words, report.request.rail_span_mm
    figures = [_figures(report, row) for row in rows]
    report.figures["errors"] = figures
    at = figures[0]["at_span_mm"]
    labels = {
        "parallelism_um": words("care.mounting.parallelism"),
        "level_um": words("care.mounting.level-at" if at else "care.mounting.level", span=at),
        "blocks_across_um": words("care.mounting.across", span=span or _METRE_MM),
        "blocks_along_um": words(
            "care.mounting.along", span=report.request.block_span_mm or _METRE_MM
        ),
        "flatness_um": words("care.mounting.flatness", length=rows[0].flatness_length_mm),
    }
    lines = [[label, *(report.cell(f[key]) for f in figures)] for key, label in labels.items()]
    known = [line for line in lines if set(line[1:]) != {NOT_LISTED}]
    header = ["", *(row.preload for row in rows)]
    report.body.append(Table(header, known, words("care.mounting.errors")))
    for key in ("parallelism_um", "level_um"):
        if values := [each[key] for each in figures if each[key]]:
            limit = report.span(min(values), max(values), "um")
            name = "level-over" if key == "level_um" and at else key.removesuffix("_um")
            report.answers.append(words(f"care.mounting.answers.{name}", limit=limit, span=at))
    if len(rows) > 1 and report.answers:
        report.answers[-1] = words("care.mounting.by-class", text=report.answers[-1])
    report.used.add("rail-span")
    if span and not at:
        report.context.warn("care.mounting.cannot-scale", vendor=rows[0].vendor, span=span)
    elif at and not span:
        report.notes.append(words("care.mounting.add-span"))


def _figures(report: Report, row: MountingError) -> dict[str, Any]:
    request = report.request

    def scaled(
        name: str, um: float | None, per_mm: float | None, span: float | None
    ) -> float | None:
        if not (um and per_mm and span):
            return um
        return level_error(
            um, per_mm, span, report.working.about(preload_class=row.preload, between=name)
        )

    if row.blocks_along_um_m:
        report.used.add("block-span")
    span = request.rail_span_mm
    return report.cited(row) | {
        "at_span_mm": row.height_span_mm and (span or row.height_span_mm),
        "level_um": scaled("rails", row.height_um, row.height_span_mm, span),
        "blocks_across_um": scaled("across", row.blocks_across_um_m, _METRE_MM, span),
        "blocks_along_um": scaled("along", row.blocks_along_um_m, _METRE_MM, request.block_span_mm),
    }
