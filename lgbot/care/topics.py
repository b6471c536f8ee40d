"""Runs a topic: its own module's tables, then the vendor's advice in words."""

from collections.abc import Callable, Mapping

from catalogs.tables.advice import Guidance
from lgbot.care import (
    accuracy,
    coatings,
    friction,
    limits,
    lubrication,
    mounting,
    preload,
    seals,
    torque,
)
from lgbot.care.report import Report
from lgbot.care.request import CareRequest
from lgbot.care.subject import Subject
from lgbot.context import Context
from lgbot.views import Paragraph

_TABLES: Mapping[str, Callable[[Report], None]] = {
    "accuracy": accuracy.fill,
    "preload": preload.fill,
    "seals": seals.fill,
    "coatings": coatings.fill,
    "lubrication": lubrication.fill,
    "torque": torque.fill,
    "mounting": mounting.fill,
    "friction": friction.fill,
    "limits": limits.fill,
}


def report_on(topic: str, subject: Subject, request: CareRequest, context: Context) -> Report:
    report = Report(subject, request, context)
    guidance = [row for row in report.rows(Guidance) if row.topic == topic]
    texts = [row.words(context.words.language) for row in guidance]
    if topic in _TABLES:
        _TABLES[topic](report)
        _add_remarks(report, texts)
    elif texts:
        _add_steps(report, texts)
    for row in guidance:
        context.cite(row)
    return report


def _add_remarks(report: Report, texts: list[str]) -> None:
    report.figures["remarks"] = texts
    if texts and not report.answers:
        report.answers.append(texts[0].rstrip(".。"))
        texts = texts[1:]
    if texts:
        report.body.append(Paragraph("\n".join(texts)))


def _add_steps(report: Report, texts: list[str]) -> None:
    report.figures["steps"] = texts
    if len(texts) == 1:
        report.answers.append(texts[0].rstrip(".。"))
        return
    report.answers.append(report.words("care.steps", count=len(texts)))
    numbered = (f"{number}. {text}" for number, text in enumerate(texts, 1))
    report.body.append(Paragraph("\n".join(numbered)))
