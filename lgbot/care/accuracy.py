"""Accuracy classes, and their running parallelism for a length of rail."""

from collections.abc import Sequence

from catalogs.tables.accuracy import AccuracyClass, RunningParallelism
from catalogs.tables.screws import Screw
from lgbot.care import screw_accuracy
from lgbot.care.report import NOT_LISTED, Report
from lgbot.care.subject import settled
from lgbot.views import Table

_OWN = (
    "height_tolerance_mm",
    "eccentricity_um",
    "tooth_grade",
    "pitch_error_mm",
    "pitch_error_length_mm",
)
_VARIATIONS = (
    "height_variation_mm",
    "width_variation_mm",
    "height_variation_across_rails_mm",
    "squareness_mm",
)


def fill(report: Report) -> None:
    request, part, code = report.request, report.subject.part, report.subject.code
    wanted = settled("accuracy", request.accuracy, code.accuracy if code else None)
    length = settled("length", request.length_mm, code.rail_length_mm if code else None)
    if isinstance(part, Screw):
        screw_accuracy.fill(report, part, wanted, length)
    elif classes := report.only(report.rows(AccuracyClass), "accuracy", wanted, _code):
        _add_classes(report, classes, length)
    report.add_own(*_OWN)


def _code(row: AccuracyClass) -> str:
    return row.accuracy


def _add_classes(report: Report, classes: Sequence[AccuracyClass], length: float | None) -> None:
    words = report.words
    code = report.subject.code
    sold_apart = [row for row in classes if row.supply == "interchangeable"]
    if code and code.form != "set" and sold_apart:
        classes = sold_apart
    sets = [row for row in classes if row.supply != "interchangeable"] or classes
    apart = [row for row in classes if row not in sets]
    codes = [row.accuracy for row in sets]
    tables = [row for row in report.rows(RunningParallelism) if row.accuracy in codes]
    report.figures |= {"classes": list(map(report.cited, classes)), "length_mm": length}
    _add_parallelism(report, tables, length)
    if not report.answers and len(sets) == 1:
        report.answers.append(_one_class(report, sets[0]))
    elif not report.answers:
        report.answers.append(words("care.accuracy.classes", classes=codes))
    title = {"set": "sets", "interchangeable": "apart", None: "tolerances"}[sets[0].supply]
    report.body.append(_tolerances(report, sets, words(f"care.accuracy.{title}")))
    if apart:
        key = "also-apart" if len(sets) == 1 else "sold-apart"
        report.notes.append(words(f"care.accuracy.{key}", classes=list(map(_code, apart))))
        report.details.append(_tolerances(report, apart, words("care.accuracy.apart")))
    if report.subject.is_profile_rail:
        report.notes.append(words("care.accuracy.legend"))


def _one_class(report: Report, row: AccuracyClass) -> str:
    level = report.words(f"care.accuracy.levels.{row.level}")
    return report.words("care.accuracy.one-class", code=row.accuracy, level=level)


def _add_parallelism(
    report: Report, tables: Sequence[RunningParallelism], length: float | None
) -> None:
    words = report.words
    figures = {row.accuracy: row.at(length) for row in tables} if length else {}
    report.figures["running_parallelism_um"] = figures or None
    report.used.add("length")
    if not tables:
        if length:
            report.context.warn("care.accuracy.no-parallelism")
        else:
            report.notes.append(words("care.accuracy.no-parallelism"))
        return
    report.figures["parallelism_tables"] = list(map(report.cited, tables))
    report.details.append(_parallelism_table(report, tables))
    listed = [
        words("care.accuracy.in-class", value=um, code=code)
        if len(figures) == 1
        else f"{code} {words.show(um, 'um')}"
        for code, um in figures.items()
        if um
    ]
    if listed:
        report.answers.append(words("care.accuracy.parallelism", length=length, figures=listed))
    elif length:
        most = max(row.up_to_mm[-1] for row in tables)
        report.context.warn("care.accuracy.beyond-table", length=length, most=most)
    else:
        report.notes.append(words("care.accuracy.add-length"))


def _tolerances(report: Report, rows: Sequence[AccuracyClass], title: str) -> Table:
    lines = {
        "height": [_band(report, row.height_upper_mm, row.height_lower_mm) for row in rows],
        "width": [_band(report, row.width_upper_mm, row.width_lower_mm) for row in rows],
        **{name: [_microns(report, getattr(row, name)) for row in rows] for name in _VARIATIONS},
    }
    known = [
        [report.words(f"care.accuracy.rows.{name}"), *cells]
        for name, cells in lines.items()
        if set(cells) != {NOT_LISTED}
    ]
    return Table(["", *map(_code, rows)], known, title)


def _microns(report: Report, millimetres: float | None) -> str:
    return report.cell(None if millimetres is None else abs(millimetres) * 1000)


def _band(report: Report, upper: float | None, lower: float | None) -> str:
    if upper is None:
        return NOT_LISTED
    top = f"+{_microns(report, upper)}" if upper else "0"
    if lower is None:
        return top
    return f"{'±' if lower == -upper else f'{top}/−'}{_microns(report, lower)}"


def _parallelism_table(report: Report, tables: Sequence[RunningParallelism]) -> Table:
    """A band that changes no figure is merged with the next."""
    lengths = sorted({length for row in tables for length in row.up_to_mm})
    bands = {tuple(row.at(length) for row in tables): length for length in lengths}
    rows = [[f"≤ {length:g}", *map(report.cell, band)] for band, length in bands.items()]
    if any(row.beyond_um for row in tables):
        rows.append([f"> {lengths[-1]:g}", *(report.cell(row.beyond_um) for row in tables)])
    header = [report.words("care.accuracy.rail-length"), *(row.accuracy for row in tables)]
    return Table(header, rows, report.words("care.accuracy.parallelism-title"))
