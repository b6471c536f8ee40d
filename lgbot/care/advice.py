"""Which accuracy and preload a vendor lists for a type of machine."""

from collections.abc import Sequence

from catalogs.methods import preloads_for
from catalogs.parts import Part
from catalogs.scope import covering, rows_for
from catalogs.tables.accuracy import AccuracyClass
from catalogs.tables.advice import MachineAdvice
from catalogs.tables.blocks import Block
from lgbot.care.advice_view import advice_view
from lgbot.care.answer import Advice, CareAnswer
from lgbot.care.machines import BROADER, machine_called, machine_in, machine_name, similar_machines
from lgbot.care.request import FIGURE_KEYS, CareRequest
from lgbot.care.subject import Subject, find_subject
from lgbot.context import Context
from lgbot.errors import Suggestion, UserError

_TOPICS = ("accuracy", "preload")


def advise(
    typed: str, words: list[str], topics: Sequence[str], request: CareRequest, context: Context
) -> CareAnswer:
    others = [*request.given(*FIGURE_KEYS), *(topic for topic in topics if topic not in _TOPICS)]
    if others:
        raise UserError("bad-input", "machines.only-classes", argument="machine", other=others[0])
    machine = _machine_for(typed, context)
    topics = topics or _TOPICS

    def knows(subject: Subject) -> int:
        found = _listed(machine, topics, subject.part.vendor, subject, context.aside())
        return len({each.topic for each in found})

    subject, vendors = None, context.catalog.vendors
    if len(words) == 1 and context.catalog.vendor_called(words[0]):
        vendors = (context.vendor(words[0]),)
    elif words:
        subject = find_subject(words, context, knows, any_size=True)
        vendors = (subject.part.vendor,)
    advice = [a for v in vendors for a in _listed(machine, topics, v, subject, context)]
    if not advice:
        everyone = f"care machine={machine}"
        raise UserError(
            "missing-data",
            "machines.unlisted",
            suggestions=[Suggestion(everyone, everyone)] if words or len(topics) == 1 else [],
            who=subject.title if subject else vendors,
            machine=machine_name(machine, context.words),
        )
    _warn_of_unoffered(advice, subject, context)
    page = advice_view(machine, advice, topics, vendors, subject, context)
    return CareAnswer.about(subject, page, machine=machine, advice=advice)


def _machine_for(text: str, context: Context) -> str:
    listed = {row.machine for row in context.catalog.rows(MachineAdvice)}
    if machine := machine_called(text, listed):
        return machine
    if machine := machine_in(text):
        name = machine_name(machine, context.words)
        context.warn("machines.read-as", typed=text, machine=name)
        return machine
    close = similar_machines(text) or ["machining-centre", "grinder", "robot", "transport"]
    options = [Suggestion(f"machine={each}") for each in close]
    raise UserError(
        "missing-data", "machines.unknown", suggestions=options, argument="machine", value=text
    )


def _listed(
    machine: str, topics: Sequence[str], vendor: str, subject: Subject | None, context: Context
) -> list[Advice]:
    rows = list(context.catalog.rows(MachineAdvice, vendor=vendor))
    if subject:
        rows = covering(rows, *subject.parts)
    found = []
    for topic in topics:
        for row in _nearest(machine, [row for row in rows if row.topic == topic]):
            context.cite(row)
            offered = _offered(topic, subject.parts, context) if subject else row.classes
            found.append(
                Advice(
                    **row.model_dump(
                        include={"vendor", "topic", "axis", "classes", "series", "source"}
                    ),
                    listed_as=row.machine,
                    not_offered=[name for name in row.classes if name not in offered],
                )
            )
    return found


def _nearest(machine: str, rows: Sequence[MachineAdvice]) -> list[MachineAdvice]:
    """The machine's own rows, or else those of its kinds, or else of its wider type."""
    for found in (
        [row for row in rows if row.machine == machine],
        [row for row in rows if BROADER.get(row.machine) == machine],
        [row for row in rows if row.machine == BROADER.get(machine)],
    ):
        if found:
            return found
    return []


def _offered(topic: str, parts: Sequence[Part], context: Context) -> set[str]:
    if topic == "accuracy":
        return {row.accuracy for row in rows_for(context.catalog, AccuracyClass, *parts)}
    return {row.preload for part in parts for row in preloads_for(context.catalog, part)}


def _warn_of_unoffered(advice: Sequence[Advice], subject: Subject | None, context: Context) -> None:
    """A machine table can name classes that the series' own tables don't have."""
    if subject:
        advised = {name for each in advice if each.topic == "preload" for name in each.classes}
        for row in preloads_for(context.catalog, subject.part) if subject.exact else ():
            if row.preload in advised and row.doubtful:
                context.cite(row)
        if classes := list(dict.fromkeys(name for each in advice for name in each.not_offered)):
            context.warn("machines.class-not-offered", part=subject.title, classes=classes)
        return
    for each in advice:
        lacking = [
            series
            for series in each.series
            if (blocks := context.catalog.rows(Block, vendor=each.vendor, series=series))
            and _offered(each.topic, blocks, context).isdisjoint(each.classes)
        ]
        if lacking and len(lacking) * 2 > len(each.series):
            context.warn(
                "machines.series.class-not-offered",
                vendor=each.vendor,
                series=lacking,
                classes=each.classes,
            )
            return
