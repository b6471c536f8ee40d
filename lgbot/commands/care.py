"""`care`: what a vendor's catalog says of using a part, and its advice for a type of machine."""

from collections.abc import Sequence
from typing import Any

from pydantic import Field

from lgbot.answers import Answer, AnyPart, Steps, ViewOnly
from lgbot.care import advice as by_machine
from lgbot.care.advice import Advice
from lgbot.care.machines import machine_called, machine_name
from lgbot.care.report import Report
from lgbot.care.request import TOPIC, TOPIC_KEYS, CareRequest
from lgbot.care.subject import Subject, find_subject
from lgbot.care.topics import report_on
from lgbot.command import Command
from lgbot.context import Context
from lgbot.customer import letter
from lgbot.errors import Suggestion, UserError
from lgbot.views import Action, Entries, Facts, Paragraph, View

_FIGURE_KEYS = tuple(dict.fromkeys(key for keys in TOPIC_KEYS.values() for key in keys))
_LONGEST_TOPIC_WORDS = 3


class CareAnswer(Answer):
    """`part` is null for a rail name. In `topics`, null is a topic that the catalog lacks."""

    vendor: str | None = None
    model: str | None = None
    part: AnyPart | None = None
    topic: str | None = None
    topics: dict[str, dict[str, Any] | None] = Field(default_factory=dict)
    machine: str | None = None
    advice: list[Advice] = Field(default_factory=list)
    steps: Steps = ()
    page: ViewOnly[View]


def run(request: CareRequest, context: Context) -> CareAnswer:
    words, topics = _take_topics(request)
    machine = request.machine
    if machine and machine_called(" ".join([machine, *words[-1:]])):
        machine, words = " ".join([machine, *words[-1:]]), words[:-1]
    elif not machine and machine_called(" ".join(words)):
        machine, words = " ".join(words), []
    if request.vendor:
        vendor = context.vendor(request.vendor)
        named = context.catalog.vendor_called(words[0]) if words else None
        if named not in (None, vendor):
            raise UserError(
                "bad-input", "errors.contradicts", argument="vendor", key="vendor", other=words[0]
            )
        words = words if named else [vendor, *words]
    if machine:
        return _advise(by_machine.machine_for(machine, context), words, topics, request, context)
    if not words or (len(words) == 1 and context.catalog.vendor_called(words[0])):
        raise UserError("bad-input", "care.no-subject", argument="model")
    topics = topics or _implied_topics(request)
    _refuse_other_keys(request, topics or list(TOPIC_KEYS))

    def knows(subject: Subject) -> int:
        trials = (_trial(topic, subject, request, context) for topic in topics or TOPIC_KEYS)
        return sum(trials)

    subject = find_subject(words, context, knows)
    if len(topics) == 1:
        return _one_topic(topics[0], subject, request, context)
    return _summary(topics or list(TOPIC_KEYS), subject, request, context)


def _take_topics(request: CareRequest) -> tuple[list[str], list[str]]:
    """The words that are left, and the topics that stood among them."""
    words, left = list(request.words), []
    topics = [request.topic] if request.topic else []
    while words:
        runs = ((n, TOPIC.find("".join(words[:n]))) for n in range(_LONGEST_TOPIC_WORDS, 0, -1))
        count, topic = next((run for run in runs if run[1]), (1, None))
        topics += [topic] if topic else []
        left += [] if topic else words[:1]
        del words[:count]
    return left, list(dict.fromkeys(topics))


def _implied_topics(request: CareRequest) -> list[str]:
    """With `rail-span=` and no topic, the question is about mounting."""
    given = set(request.given(*_FIGURE_KEYS))
    return [topic for topic, keys in TOPIC_KEYS.items() if given and given <= set(keys)][:1]


def _refuse_other_keys(request: CareRequest, topics: Sequence[str]) -> None:
    for key in request.given(*_FIGURE_KEYS):
        if not any(key in TOPIC_KEYS[topic] for topic in topics):
            suited = [topic for topic, keys in TOPIC_KEYS.items() if key in keys]
            raise UserError("bad-input", "care.other-topic", argument=key, key=key, topics=suited)


def _trial(topic: str, subject: Subject, request: CareRequest, context: Context) -> bool:
    try:
        return bool(report_on(topic, subject, request, context.aside()).answers)
    except UserError:
        return False


def _warn_of_unused(reports: Sequence[Report], request: CareRequest, context: Context) -> None:
    for key in request.given(*_FIGURE_KEYS):
        if not any(key in report.used for report in reports):
            context.warn("care.unused-argument", key=key)


def _answer(subject: Subject, page: View, **fields: Any) -> CareAnswer:
    part = subject.part if subject.exact else None
    return CareAnswer(
        vendor=subject.part.vendor, model=subject.name, part=part, page=page, **fields
    )


def _nothing_on(topics: Sequence[str], subject: Subject, context: Context) -> UserError:
    words, name = context.words, subject.typed(context)
    known = any(_trial(topic, subject, CareRequest(), context) for topic in TOPIC_KEYS)
    instead = f"{'care' if known else 'spec'} {name}"
    return UserError(
        "missing-data",
        "care.missing" if known else "care.missing-all",
        suggestions=[Suggestion(instead, instead)],
        vendor=subject.part.vendor,
        model=subject.name,
        topics=[words(f"care.subjects.{topic}") for topic in topics],
    )


def _one_topic(topic: str, subject: Subject, request: CareRequest, context: Context) -> CareAnswer:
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
    return _answer(subject, page, topic=topic, topics={topic: report.figures}, steps=page.steps)


def _as_text(report: Report) -> list[str]:
    def labelled(label: str, value: str) -> str:
        return "- " + report.words("common.labelled", label=label, value=value)

    texts = []
    for section in report.body:
        if isinstance(section, Paragraph):
            lines = [section.text]
        elif isinstance(section, Facts):
            lines = [labelled(*row) for row in section.rows]
        else:
            assert not isinstance(section, Entries)
            lines = [
                labelled(
                    label,
                    report.words.join(map(" ".join, zip(section.header[1:], cells, strict=True))),
                )
                for label, *cells in section.rows
            ]
        texts.append("\n".join(filter(None, [section.title, *lines])))
    return texts


def _summary(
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
        rows.append(
            (label, words("care.see-warning", text=text) if report.context.warnings else text)
        )
        keys = [str(pair) for pair in request.typed if pair.key in TOPIC_KEYS[topic]]
        actions.append(Action(label, " ".join(["care", name, topic, *keys])))
        report.figures["warnings"] = [each._asdict() for each in report.context.warnings]
    body: list[Facts | Paragraph] = [Facts(rows)]
    if lacking := [words(f"care.subjects.{topic}") for topic in topics if topic not in known]:
        body.append(Paragraph(words("care.not-in-catalog", topics=lacking)))
    page = View(words("care.summary-headline", part=subject.title), body, actions=actions)
    figures = {topic: known[topic].figures if topic in known else None for topic in topics}
    return _answer(subject, page, topics=figures)


def _advise(
    machine: str, words: list[str], topics: Sequence[str], request: CareRequest, context: Context
) -> CareAnswer:
    for other in (
        *request.given(*_FIGURE_KEYS),
        *(t for t in topics if t not in by_machine.TOPICS),
    ):
        raise UserError("bad-input", "machines.only-classes", argument="machine", other=other)
    topics = topics or by_machine.TOPICS

    def knows(subject: Subject) -> int:
        found = by_machine.advise(machine, topics, subject.part.vendor, subject, context.aside())
        return len({each.topic for each in found})

    subject, vendors = None, context.catalog.vendors
    if len(words) == 1 and context.catalog.vendor_called(words[0]):
        vendors = (context.vendor(words[0]),)
    elif words:
        subject = find_subject(words, context, knows, any_size=True)
        vendors = (subject.part.vendor,)
    advice = [a for v in vendors for a in by_machine.advise(machine, topics, v, subject, context)]
    if not advice:
        everyone = f"care machine={machine}"
        raise UserError(
            "missing-data",
            "machines.unlisted",
            suggestions=[Suggestion(everyone, everyone)] if words or len(topics) == 1 else [],
            who=subject.title if subject else vendors,
            machine=machine_name(machine, context.words),
        )
    by_machine.warn_of_unoffered(advice, subject, context)
    page = by_machine.advice_view(machine, advice, topics, vendors, subject, context)
    if subject:
        return _answer(subject, page, machine=machine, advice=advice)
    return CareAnswer(machine=machine, advice=advice, page=page)


COMMAND = Command(
    CareRequest,
    run,
    lambda request, answer, context: answer.page,
    examples=(
        "care MSA25A",
        "care MSA25A torque base=aluminium",
        "care HGR20 accuracy length=1500",
        "care jiuda HGH25CA lubrication stroke=500 cycles=10 hours=16",
        "care MSA25A mounting rail-span=800",
        "care machine=surface-grinder",
    ),
)
