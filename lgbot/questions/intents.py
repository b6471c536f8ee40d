"""Which command a question asks for. The first rule that applies decides."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

from catalogs.parts import Part
from lgbot.care.machines import machine_in
from lgbot.commands.help import TERM
from lgbot.questions import cues
from lgbot.questions.question import PART, Question

# A cue's name is its column, or one of these. A part shows those of the columns that it has.
_COLUMNS = {
    "mass": ("block_mass_kg", "mass_kg", "nut_mass_kg"),
    "rail-mass": ("rail_mass_kg_m", "shaft_mass_kg_m"),
    "length": ("length_mm", "nut_length_mm"),
    "holes": ("hole_span_across_mm", "hole_span_along_mm", "hole_span_mm", "bolt_circle_mm"),
    "ratings": ("dynamic_load_n", "static_load_n", "radial_limit_n", "max_fy_n", "max_fz_n"),
    "moments": ("roll_moment_nm", "pitch_moment_nm", "yaw_moment_nm", "max_mx_nm", "max_my_nm"),
    "diameter": ("diameter_mm", "bore_mm", "outer_diameter_mm"),
    "bolts": ("block_thread", "rail_bolt", "bolt_hole_mm", "mounting_hole_mm", "fixing_thread"),
}


@dataclass(frozen=True)
class Intent:
    command: str
    words: Sequence[str] = ()
    keys: dict[str, str] = field(default_factory=dict)


def intent_of(question: Question) -> Intent | None:
    rules = _ABOUT_PARTS if question.subjects else _ABOUT_NO_PART
    return next(filter(None, (rule(question) for rule in rules)), None)


def _names(question: Question) -> list[str]:
    return [subject.name for subject in question.subjects]


def _vendor(question: Question) -> dict[str, str]:
    return {"vendor": question.brands[0]} if len(question.brands) == 1 else {}


def _replacement(question: Question) -> Intent | None:
    names = _names(question)
    replacing = question.says("intents.equiv")
    if len(names) > 1 and (replacing or question.says("intents.compare")):
        between = question.text.split(PART)[1]
        swapped = cues.says(between, "order.new-for-old") and not cues.says(
            between, "order.old-to-new"
        )
        return Intent("compare", names[::-1] if swapped and len(names) == 2 else names)
    if replacing and not (_topics(question) and question.says("intents.servicing")):
        return Intent("equiv", names, _vendor(question))
    asks_a_vendor = question.brands and question.says("intents.has-one")
    return Intent("equiv", names, _vendor(question)) if asks_a_vendor else None


def _order_code(question: Question) -> Intent | None:
    mention = question.subjects[0].mention
    is_code = mention.match and mention.match.code
    if question.says("intents.code") or (is_code and question.says("intents.meaning")):
        return Intent("code", _names(question))
    return None


def _calculation(question: Question) -> Intent | None:
    part, names = question.subjects[0].part, _names(question)
    is_screw = part is not None and part.family == "ball-screw"
    if is_screw and question.says("intents.motor"):
        return Intent("motor", names)
    loaded = question.has("force", "mass") or question.labelled("load")
    asks_life = question.says("intents.life") and (loaded or not _topics(question))
    if asks_life or (loaded and not {"friction", "lubrication"} & set(_topics(question))):
        return Intent("screw" if is_screw else "life", names)
    return Intent("screw", names) if is_screw and question.says("intents.screw-check") else None


def _rail(question: Question) -> Intent | None:
    measured = question.has("length") or question.labelled("length", "stroke")
    asks = question.says("intents.rail") or (measured and question.says("intents.rail-of-a-length"))
    topics = set(_topics(question)) - {"jointing", "installation"}
    if not topics and (asks or question.labelled("stroke")):
        return Intent("rail", _names(question))
    return None


def _topics(question: Question) -> list[str]:
    found = cues.hits(question.text, "topics", "figures")
    topics = list(dict.fromkeys(hit.name for hit in found if hit.group == "topics"))
    # Nearly any question may speak of fitting, so that is the topic only when nothing else is.
    specific = [topic for topic in topics if topic != "installation"]
    return specific if specific or len(found) > len(topics) else topics


def _care(question: Question) -> Intent | None:
    topics, names = _topics(question), _names(question)
    machine = machine_in(question.text)
    choosing = {"accuracy", "preload"}
    if machine and choosing >= set(topics) and (topics or not names):
        one_topic = topics if len(topics) == 1 else []
        return Intent("care", [*names, *one_topic], {"machine": machine, **_vendor(question)})
    if len(topics) == 1:
        return Intent("care", [*names, *topics], _vendor(question))
    return Intent("care", names) if topics or question.says("intents.care") else None


def _figure(question: Question) -> Intent | None:
    found = cues.hits(question.text, "topics", "figures")
    asked = [hit.name for hit in found if hit.group == "figures"]
    part, names = question.subjects[0].part, _names(question)
    if not asked:
        return None
    if len(names) > 1:
        return Intent("compare", names)
    if part is None:
        about_the_rail = all(name.startswith("rail") for name in asked)
        return Intent("rail" if about_the_rail else "spec", names)
    columns = ",".join(dict.fromkeys(_columns(part, asked)))
    return Intent("spec", names, {"figure": columns}) if columns else None


def _columns(part: Part, asked: list[str]) -> Iterator[str]:
    for name in asked:
        held = [c for c in _COLUMNS.get(name, (name,)) if c in type(part).model_fields]
        yield from [c for c in held if getattr(part, c) is not None or c in part.SUMMARY] or held[
            :1
        ]


def _the_part_itself(question: Question) -> Intent | None:
    """A general request, or a line from a parts list that asks nothing."""
    mention = question.subjects[0].mention
    other_words = re.search(r"[a-z]{2}|[\u3400-\u9fff]", question.text)
    listed = mention.quantity or mention.length_mm or question.says("intents.part-noun")
    asks_nothing = not question.says("intents.asking") and (listed or not other_words)
    if question.says("intents.spec") or asks_nothing:
        return Intent("spec", _names(question))
    return None


def _help(question: Question) -> Intent | None:
    term = cues.cue("intents.meaning").sub(" ", question.text)
    term = cues.cue("intents.filler").sub(" ", term).strip(" ?.!。")
    if found := TERM.find(term) or TERM.find(term.removesuffix("s")):
        return Intent("help", [found])
    if re.search(r"50\D{1,12}100\s*(km|公里)", question.text):
        return Intent("help", ["basis"])
    return Intent("help") if question.says("intents.help") else None


def _measured(question: Question) -> Intent | None:
    exact = {amount.label for amount in question.amounts if not amount.bound}
    if len(exact & {"height", "width", "holes", "rail"}) > 1 or question.says("intents.equiv"):
        return Intent("equiv", keys=_vendor(question))
    return None


def _choice(question: Question) -> Intent | None:
    loaded = any(
        amount.dimension in ("force", "mass") and amount.label not in ("C", "C0")
        for amount in question.amounts
    )
    families = cues.named(question.text, "families")
    if not (loaded or question.says("intents.select")) or (_topics(question) and not loaded):
        return None
    if question.says("intents.motor"):
        return Intent("axis" if not question.labelled("lead") else "motor")
    if families == ["ball-screw"]:
        return Intent("screw")
    if loaded and all(family.endswith("-rail") for family in families):
        return Intent("select", keys=_vendor(question) | _filters(question))
    return None


def _filters(question: Question) -> dict[str, str]:
    found = {key: cues.named(question.text, name) for key, name in _FILTER_CUES}
    return {key: values[0] for key, values in found.items() if len(values) == 1}


def _search(question: Question) -> Intent | None:
    keys = _filters(question) | _vendor(question)
    about_parts = "family" in keys or question.says("intents.part-noun")
    narrowed = keys or question.amounts
    if about_parts and narrowed and (question.says("intents.find") or question.amounts):
        return Intent("find", keys=keys)
    return None


_FILTER_CUES = (("family", "families"), ("style", "styles"))
_Rule = Callable[[Question], Intent | None]
_ABOUT_PARTS: tuple[_Rule, ...] = (
    _replacement,
    _order_code,
    _calculation,
    _rail,
    _care,
    _figure,
    _the_part_itself,
)
_ABOUT_NO_PART: tuple[_Rule, ...] = (_help, _measured, _choice, _care, _search)
