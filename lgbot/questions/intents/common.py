"""What a rule gives, and what the rules share."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from lgbot.questions.figures import subjects_of_talk
from lgbot.questions.question import Question
from lgbot.wording import CHINESE

NO_SUCH_FIGURE = "no-such-figure"


@dataclass(frozen=True)
class Intent:
    command: str
    """Or `NO_SUCH_FIGURE`."""
    words: Sequence[str] = ()
    keys: dict[str, str] = field(default_factory=dict)
    is_a_fallback: bool = False
    """Nothing was asked for in so many words."""
    refusal: str = "figure"
    """With `NO_SUCH_FIGURE`, the reason that is given."""


Rule = Callable[[Question], Intent | None]


def names_in(question: Question) -> list[str]:
    """In "HGH20CA from SAIBO" the brand picks between vendors that share the name."""
    names = [subject.name for subject in question.subjects]
    makers = question.subjects[0].makers if len(names) == 1 else []
    picks = len(makers) > 1 and question.brands and set(question.brands) < set(makers)
    if picks and not question.says("intents.equiv"):
        return [f"{question.brands[0]} {names[0]}"]
    return names


def vendor_key(question: Question) -> dict[str, str]:
    return {"vendor": question.brands[0]} if len(set(question.brands)) == 1 else {}


def topics_in(question: Question) -> list[str]:
    found = subjects_of_talk(question)
    topics = list(dict.fromkeys(hit.name for hit in found if hit.group == "topics"))
    # Nearly any question may speak of fitting, so that is the topic only when nothing else is.
    specific = [topic for topic in topics if topic != "installation"]
    return specific if specific or any(hit.group != "topics" for hit in found) else topics


def is_loaded(question: Question) -> bool:
    forces = (each for each in question.amounts if each.dimension in ("force", "mass"))
    return question.labelled("load", "each") or any(f.label not in ("C", "C0") for f in forces)


def care(question: Question) -> Intent | None:
    topics, names = topics_in(question), names_in(question)
    if not topics and names and question.has("speed", "temperature"):
        topics = ["limits"]
    choosing = {"accuracy", "preload"}
    advises = topics or (not names and not question.amounts and question.says("intents.select"))
    if question.machine and choosing >= set(topics) and advises:
        one_topic = topics if len(topics) == 1 else []
        keys = {"machine": question.machine, **vendor_key(question)}
        return Intent("care", [*names, *one_topic], keys)
    if len(topics) > 1:
        # In "grease for a dusty shop" the later topic is a circumstance. Chinese puts it first.
        topics = topics[-1:] if CHINESE.search(question.text) else topics[:1]
    if topics:
        return Intent("care", [*names, *topics], {} if names else vendor_key(question))
    return Intent("care", names) if question.says("intents.care") else None
