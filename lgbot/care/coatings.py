"""Coatings against rust: thickness, hardness, salt spray result and longest rail."""

from collections.abc import Iterator

from catalogs.tables.coatings import Coating
from lgbot.care.report import Report
from lgbot.views import Facts


def fill(report: Report) -> None:
    rows, words, code = report.rows(Coating), report.words, report.subject.code
    if not rows:
        return
    report.figures["coatings"] = list(map(report.cited, rows))
    report.answers.append(words.join(row.code for row in rows))
    report.body.append(Facts([(row.code, words.clauses(_figures(report, row))) for row in rows]))
    length = code.rail_length_mm if code else None
    for row in rows:
        if length and row.max_length_mm and length > row.max_length_mm:
            report.context.warn("care.coatings.too-long", code=row.code, most=row.max_length_mm)


def _figures(report: Report, row: Coating) -> Iterator[str]:
    words = report.words
    yield (row.name_zh if words.language == "zh" else None) or row.name
    if row.thickness_min_um or row.thickness_max_um:
        span = report.span(row.thickness_min_um, row.thickness_max_um, "um")
        yield words("care.coatings.thickness", value=span)
    if row.hardness_min_hv:
        span = report.span(row.hardness_min_hv, row.hardness_max_hv)
        yield words(f"care.coatings.{'hardness' if row.hardness_max_hv else 'harder'}", value=span)
    for column in ("first_rust_h", "max_length_mm"):
        if value := getattr(row, column):
            yield words(f"care.coatings.{column}", value=value)
