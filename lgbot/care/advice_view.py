"""The vendors' advice for a type of machine, in words."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from lgbot.care.answer import Advice
from lgbot.care.machines import machine_name
from lgbot.care.subject import Subject
from lgbot.context import Context
from lgbot.views import Action, Entries, Entry, View
from lgbot.wording import capitalised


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
