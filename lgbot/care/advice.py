"""Which accuracy and preload a vendor lists for a type of machine."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from catalogs.methods import preloads_for
from catalogs.parts import Part
from catalogs.scope import covering, rows_for
from catalogs.tables.accuracy import AccuracyClass
from catalogs.tables.advice import MachineAdvice
from catalogs.tables.blocks import Block
from lgbot.answers import Answer
from lgbot.care.machines import BROADER, machine_called, machine_in, machine_name, similar_machines
from lgbot.care.report import capitalised
from lgbot.care.subject import Subject
from lgbot.context import Context
from lgbot.errors import Suggestion, UserError
from lgbot.views import Action, Entries, Entry, View

TOPICS = ("accuracy", "preload")


class Advice(Answer):
    """One line of a vendor's table. `not_offered` is set when a part is named."""

    vendor: str
    topic: str
    listed_as: str
    axis: str | None
    classes: list[str]
    series: list[str]
    not_offered: list[str]
    source: str


def machine_for(text: str, context: Context) -> str:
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


def advise(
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


def warn_of_unoffered(advice: Sequence[Advice], subject: Subject | None, context: Context) -> None:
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


def advice_view(
    machine: str,
    advice: Sequence[Advice],
    topics: Sequence[str],
    vendors: Sequence[str],
    subject: Subject | None,
    context: Context,
) -> View:
    words = context.words
    by_vendor = {vendor: [each for each in advice if each.vendor == vendor] for vendor in vendors}
    entries = [
        Entry(vendor, list(_lines(machine, own, topics, subject, context)))
        for vendor, own in by_vendor.items()
    ]
    briefs = [
        words(
            "machines.brief",
            vendor=subject.title if subject else vendor,
            advice=_brief(own, context),
        )
        for vendor, own in by_vendor.items()
        if own
    ]
    name = machine_name(machine, words)
    actions = [
        Action(words(f"care.topics.{topic}"), f"care {subject.typed(context)} {topic}")
        for topic in topics
        if subject and len({part.size for part in subject.parts}) == 1
    ]
    return View(
        words("common.labelled", label=capitalised(name), value=words.clauses(briefs)),
        [Entries(entries)],
        actions=actions,
        notes=[words("machines.own-letters")] if len(briefs) > 1 else [],
    )


def _brief(advice: Sequence[Advice], context: Context) -> str:
    words = context.words
    briefs = []
    for topic, group in groupby(advice, lambda each: each.topic):
        listed = {name: name not in each.not_offered for each in group for name in each.classes}
        classes = [name for name, offered in listed.items() if offered] or list(listed)
        briefs.append(words(f"machines.{topic}", classes="/".join(classes)))
    return words("care.comma").join(briefs)


def _lines(
    machine: str,
    advice: Sequence[Advice],
    topics: Sequence[str],
    subject: Subject | None,
    context: Context,
) -> Iterator[str]:
    words = context.words
    for topic in topics:
        label = words(f"care.topics.{topic}")
        own = [each for each in advice if each.topic == topic]
        if not own:
            yield words("common.labelled", label=label, value=words("machines.not-listed"))
        for listed_as, group in groupby(own, lambda each: each.listed_as):
            rows = list(group)
            text = words.clauses(_by_axis(each, context) for each in rows)
            if listed_as != machine:
                text = words("machines.under", text=text, machine=machine_name(listed_as, words))
            if len(rows[0].series) == 1 and not subject:
                text = words("machines.for-series", text=text, series=rows[0].series)
            yield words("common.labelled", label=label, value=text)


def _by_axis(advice: Advice, context: Context) -> str:
    words = context.words
    *others, last = advice.classes
    classes = words("machines.or", others=others, last=last) if others else last
    if advice.axis is None:
        return classes
    key = f"machines.axes.{advice.axis}"
    axis = words(key) if words.has(key) else words("machines.axis", axis=advice.axis.upper())
    return f"{axis} {classes}"
