"""Preload classes, with their force and stiffness."""

from typing import Any

from calc.upkeep import preload_force
from catalogs.methods import preloads_for
from catalogs.tables.methods import Preload
from catalogs.tables.mounting import Stiffness
from lgbot.care.report import Report, rounded
from lgbot.care.subject import settled
from lgbot.views import Facts

_OWN = (
    "axial_play_mm",
    "radial_clearance_um",
    "max_preload_um",
    "min_clearance_um",
    "max_clearance_um",
    "eccentricity_mm",
)


def wanted_class(report: Report) -> str | None:
    code = report.subject.code
    return settled("preload", report.request.preload, code.preload if code else None)


def fill(report: Report) -> None:
    words, subject = report.words, report.subject
    offered: dict[str, Preload] = {}
    for part in subject.parts:
        for row in preloads_for(report.context.catalog, part):
            offered.setdefault(row.preload, row)
    rows = report.only([*offered.values()], "preload", wanted_class(report), lambda r: r.preload)
    if rows:
        figures = [_figures(report, row) for row in rows]
        report.figures["classes"] = figures
        facts = [
            (_name(report, row), _amount(report, f)) for row, f in zip(rows, figures, strict=True)
        ]
        if len(rows) == 1:
            report.answers.append(words("care.named", label=facts[0][0], value=facts[0][1]))
        else:
            report.answers.append(words.join(_name(report, row) for row in rows))
            report.body.append(Facts(facts))
        _say_what_lacks(report, figures)
    report.add_own(*_OWN)


def _name(report: Report, row: Preload) -> str:
    name = (row.name_zh if report.words.language == "zh" else None) or row.name
    return name if name == row.preload else f"{row.preload} {name}"


def _figures(report: Report, row: Preload) -> dict[str, Any]:
    subject = report.subject
    rating = subject.part.dynamic_load_n if subject.exact else None
    working = report.working.about(preload_class=row.preload)
    low, high = (
        None if rating is None or share is None else share and preload_force(share, rating, working)
        for share in (row.fraction_min, row.fraction_max)
    )
    listed = report.rows(Stiffness) if subject.exact else []
    stiffness = next((each for each in listed if each.preload == row.preload), None)
    return report.cited(row) | {
        "min_force_n": low,
        "max_force_n": high,
        "stiffness_n_um": report.cited(stiffness)["stiffness_n_um"] if stiffness else None,
    }


def _amount(report: Report, figures: dict[str, Any]) -> str:
    words, pieces = report.words, []
    if figures["clearance_max_um"] is not None:
        gap = report.span(figures["clearance_min_um"], figures["clearance_max_um"], "um")
        key = "from-clearance" if figures["fraction_max"] else "clearance"
        pieces.append(words(f"care.preload.{key}", gap=gap))
    if figures["fraction_max"] or not pieces:
        share = report.span(figures["fraction_min"], figures["fraction_max"])
        force = report.span(rounded(figures["min_force_n"]), rounded(figures["max_force_n"]), "n")
        key = "force" if figures["max_force_n"] else "share"
        pieces.append(words(f"care.preload.{key}", share=share, force=force))
    if figures["stiffness_n_um"]:
        pieces.append(words("care.preload.stiffness", stiffness=figures["stiffness_n_um"]))
    if figures["interchangeable"] is False:
        pieces.append(words("care.preload.sets-only"))
    return words("care.comma").join(pieces)


def _say_what_lacks(report: Report, figures: list[dict[str, Any]]) -> None:
    words = report.words
    if not report.subject.exact:
        report.notes.append(words("care.preload.name-a-block"))
        return
    if report.subject.part.dynamic_load_n is None:
        report.notes.append(words("care.preload.no-rating"))
    if not any(each["stiffness_n_um"] for each in figures):
        report.notes.append(words("care.preload.no-stiffness"))
