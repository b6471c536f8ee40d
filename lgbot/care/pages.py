"""The replies of `care` about a part: one topic in full, or a line for each."""

from collections.abc import Iterator, Sequence

from lgbot.care.answer import CareAnswer
from lgbot.care.report import Report
from lgbot.care.request import FIGURE_KEYS, TOPIC, TOPIC_KEYS, CareRequest
from lgbot.care.subject import Subject
from lgbot.care.topics import report_on
from lgbot.context import Context
from lgbot.customer import letter, listed
from lgbot.errors import Suggestion, UserError
from lgbot.views import Action, Entries, Facts, Paragraph, View


def has_topic(topic: str, subject: Subject, request: CareRequest, context: Context) -> bool:
    try:
        return bool(report_on(topic, subject, request, context.aside()).answers)
    except UserError:
        return False


def _warn_of_unused(reports: Sequence[Report], request: CareRequest, context: Context) -> None:
    for key in request.given(*FIGURE_KEYS):
        if not any(key in report.used for report in reports):
            context.warn("care.unused-argument", key=key)


def _nothing_on(topics: Sequence[str], subject: Subject, context: Context) -> UserError:
    words, name = context.words, subject.typed(context)
    known = any(has_topic(topic, subject, CareRequest(), context) for topic in TOPIC_KEYS)
    instead = f"{'care' if known else 'spec'} {name}"
    return UserError(
        "missing-data",
        "care.missing" if known else "care.missing-all",
        suggestions=[Suggestion(instead, instead)],
        vendor=subject.part.vendor,
        model=subject.name,
        topics=[words(f"care.subjects.{topic}") for topic in topics],
    )


def one_topic(topic: str, subject: Subject, request: CareRequest, context: Context) -> CareAnswer:
    words, name = context.words, subject.typed(context)
    report = report_on(topic, subject, request, context)
    if not report.answers:
        raise _nothing_on([topic], subject, context)
    _warn_of_unused([report], request, context)
    figures = {"part": subject.title, "topic": words(f"care.subjects.{topic}")}
    headline = words("care.headline", **figures, answer=words.clauses(report.answers))
    page = View(
        headline,
        report.body,
        report.tone,
        [Action(words("care.all-topics"), f"care {name}")],
        notes=report.notes,
        details=report.details,
        steps=report.working.steps,
        customer_text=lambda: letter(context, [headline, *_as_text(report)]),
    )
    return CareAnswer.about(
        subject, page, topic=topic, topics={topic: report.figures}, steps=page.steps
    )


def _as_text(report: Report) -> Iterator[str]:
    words = report.words
    for section in report.body:
        if isinstance(section, Paragraph):
            yield "\n".join(filter(None, [section.title, section.text]))
            continue
        assert not isinstance(section, Entries)
        if isinstance(section, Facts):
            rows = list(section.rows)
        else:
            rows = [
                (label, words.join(map(" ".join, zip(section.header[1:], cells, strict=True))))
                for label, *cells in section.rows
            ]
        yield listed(section.title or "", rows, words).lstrip("\n")


def summary(
    topics: Sequence[str], subject: Subject, request: CareRequest, context: Context
) -> CareAnswer:
    words, name = context.words, subject.typed(context)
    reports = {topic: report_on(topic, subject, request, context.aside()) for topic in topics}
    known = {topic: report for topic, report in reports.items() if report.answers}
    if not known:
        raise _nothing_on(topics, subject, context)
    _warn_of_unused(list(known.values()), request, context)
    rows, actions = [], []
    for topic, report in known.items():
        label, text = TOPIC.show(topic, words), words.clauses(report.answers)
        keys = [str(pair) for pair in request.typed if pair.key in TOPIC_KEYS[topic]]
        warnings = report.context.warnings
        if keys or len(topics) < len(TOPIC_KEYS):
            context.warnings.extend(each for each in warnings if each not in context.warnings)
        elif warnings:
            text = words("care.see-warning", text=text)
        rows.append((label, text))
        actions.append(Action(label, " ".join(["care", name, topic, *keys])))
        report.figures["warnings"] = [each._asdict() for each in warnings]
    body: list[Facts | Paragraph] = [Facts(rows)]
    if lacking := [words(f"care.subjects.{topic}") for topic in topics if topic not in known]:
        body.append(Paragraph(words("care.not-in-catalog", topics=lacking)))
    title = name if subject.code else subject.title
    page = View(words("care.summary-headline", part=title), body, actions=actions)
    figures = {topic: known[topic].figures if topic in known else None for topic in topics}
    return CareAnswer.about(subject, page, topics=figures)
