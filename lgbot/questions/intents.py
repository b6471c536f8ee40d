"""Which command a question asks for. The first rule that applies decides."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from lgbot.commands.help import TERM
from lgbot.questions import cues
from lgbot.questions.figures import ALL_SIZES, UNKNOWN, columns_for, figures_asked, subjects_of_talk
from lgbot.questions.question import PART, Question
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


def intent_of(question: Question) -> Intent | None:
    rules = _ABOUT_PARTS if question.subjects else _ABOUT_NO_PART
    return next(filter(None, (rule(question) for rule in rules)), None)


def _names(question: Question) -> list[str]:
    return [subject.name for subject in question.subjects]


def _vendor(question: Question) -> dict[str, str]:
    return {"vendor": question.brands[0]} if len(set(question.brands)) == 1 else {}


def _topics(question: Question) -> list[str]:
    found = subjects_of_talk(question)
    topics = list(dict.fromkeys(hit.name for hit in found if hit.group == "topics"))
    # Nearly any question may speak of fitting, so that is the topic only when nothing else is.
    specific = [topic for topic in topics if topic != "installation"]
    return specific if specific or any(hit.group != "topics" for hit in found) else topics


def _is_loaded(question: Question) -> bool:
    forces = (each for each in question.amounts if each.dimension in ("force", "mass"))
    return question.labelled("load", "each") or any(f.label not in ("C", "C0") for f in forces)


def _comparison(question: Question) -> Intent | None:
    names, text = _names(question), question.text
    if len(names) < 2 or _is_loaded(question):
        return None
    between = text.split(PART)[1]
    is_a_list = cues.is_only(between, "words.and") and not question.says("order.mutual")
    replacing = question.says("intents.equiv") or cues.says(between, "order.swap")
    if replacing and is_a_list:
        return Intent("equiv", names, _vendor(question))
    if not replacing and (_topics(question) or not question.says("intents.compare")):
        return None
    new_first = cues.says(between, "order.new-for-old") and not cues.says(text, "order.old-to-new")
    return Intent("compare", names[::-1] if new_first and len(names) == 2 else names)


def _replacement(question: Question) -> Intent | None:
    names = _names(question)
    if len(names) > 1 or (_topics(question) and question.says("intents.servicing")):
        return None
    return Intent("equiv", names, _vendor(question)) if question.says("intents.equiv") else None


def _order_code(question: Question) -> Intent | None:
    mention = question.subjects[0].mention
    is_code = mention.match and mention.match.code
    explained = question.says("intents.meaning") and not subjects_of_talk(question)
    if question.says("intents.code") or (is_code and explained):
        return Intent("code", _names(question))
    return None


def _calculation(question: Question) -> Intent | None:
    screws = [s.name for s in question.subjects if s.part and s.part.family == "ball-screw"]
    if screws and question.says("intents.motor"):
        return Intent("motor", screws)
    names, topics, loaded = _names(question), set(_topics(question)), _is_loaded(question)
    asks_life = question.says("intents.life") or question.has("distance")
    asks_a_figure = not question.amounts and not question.says("intents.lasting")
    if asks_a_figure and figures_asked(question):
        return None
    if (asks_life and not topics) or (loaded and not {"friction", "lubrication"} & topics):
        return Intent("screw" if screws == names else "life", names)
    checks = question.says("intents.screw-check") or question.has("rotation")
    return Intent("screw", screws) if screws and checks else None


def _rail(question: Question) -> Intent | None:
    part = question.subjects[0].part
    if (part and not part.family.endswith("-rail")) or set(_topics(question)) - _OF_RAILS:
        return None
    measured = any(
        each.dimension in ("length", None) and each.label in (None, "length")
        for each in question.amounts
    )
    per_metre = [(each.figure, each.unit) for each in question.amounts] == [("1", "米")]
    if per_metre and "rail_mass" in figures_asked(question):
        return None
    asks = question.says("intents.rail") or (measured and question.says("intents.rail-of-a-length"))
    asks = asks or question.labelled("stroke") or "rail_length" in figures_asked(question)
    return Intent("rail", _names(question)) if asks else None


def _care(question: Question) -> Intent | None:
    topics, names = _topics(question), _names(question)
    if not topics and names and question.has("speed", "temperature"):
        topics = ["limits"]
    choosing = {"accuracy", "preload"}
    advises = topics or (not names and not question.amounts and question.says("intents.select"))
    if question.machine and choosing >= set(topics) and advises:
        one_topic = topics if len(topics) == 1 else []
        keys = {"machine": question.machine, **_vendor(question)}
        return Intent("care", [*names, *one_topic], keys)
    if len(topics) > 1:
        # In "grease for a dusty shop" the later topic is a circumstance. Chinese puts it first.
        topics = topics[-1:] if CHINESE.search(question.text) else topics[:1]
    if topics:
        return Intent("care", [*names, *topics], _vendor(question))
    return Intent("care", names) if question.says("intents.care") else None


def _figure(question: Question) -> Intent | None:
    asked, names = figures_asked(question), _names(question)
    part = question.subjects[0].part
    if not asked:
        return None
    if _is_a_listing(question) and question.labelled(*_SIZES):
        return None
    if asked == [UNKNOWN]:
        return Intent(NO_SUCH_FIGURE)
    if part is None and len(names) == 1:
        miss = question.subjects[0].mention.miss
        is_a_rail = miss and miss.reason == "rail"
        of_a_rail = is_a_rail or all(name.startswith(("rail", "pitch")) for name in asked)
        return Intent("rail" if of_a_rail else "spec", names)
    columns = columns_for(part, asked) if part else []
    if len(names) > 1:
        in_summary = part is None or set(columns) <= set(part.SUMMARY)
        return Intent("compare", names, {} if in_summary else {"show": "all"})
    if set(asked) == {ALL_SIZES}:
        return Intent("spec", names)
    return (
        Intent("spec", names, {"figure": ",".join(columns)}) if columns else Intent(NO_SUCH_FIGURE)
    )


def _on_offer(question: Question) -> Intent | None:
    """ "Do you have anything?", of another vendor or for a part that isn't sold."""
    subject, *others = question.subjects
    makers = {part.vendor for part in subject.mention.match.parts} if subject.mention.match else ()
    of_a_rival = any(brand not in makers for brand in question.brands)
    wanted = of_a_rival or (not subject.is_on_sale and question.says("intents.has-one"))
    return Intent("equiv", [subject.name], _vendor(question)) if wanted and not others else None


def _one_or_the_other(question: Question) -> Intent | None:
    """Whatever else is asked of two parts of one kind, they are being weighed up."""
    parts = [subject.part for subject in question.subjects]
    kinds = {part.family.rpartition("-")[2] if part else None for part in parts}
    if len(parts) == 2 and len(kinds) == 1 and all(parts) and question.says("intents.weighing"):
        return Intent("compare", _names(question))
    return None


def _is_a_listing(question: Question) -> bool:
    mention = question.subjects[0].mention
    return bool(mention.quantity or mention.length_mm) and not question.says("intents.asking")


def _the_part_itself(question: Question) -> Intent | None:
    """A general request, or a line from a parts list that asks nothing."""
    if question.says("intents.spec"):
        return Intent("spec", _names(question))
    listed = _is_a_listing(question) or question.says("intents.part-noun")
    is_bare = cues.is_only(question.text, "words.plain") or not re.search(_WORDS, question.text)
    if is_bare or (listed and not question.says("intents.asking")):
        return Intent("spec", _names(question), is_a_fallback=True)
    return None


def _help(question: Question) -> Intent | None:
    text = cues.cue("intents.meaning").sub(" ", question.text)
    text = cues.cue("intents.compare").sub(" ", text)
    pieces = [_term(piece) for piece in cues.cue("words.and").sub("&", text).split("&", 4)]
    if all(pieces):
        return Intent("help", ["glossary" if len(pieces) > 1 else str(pieces[0])])
    if re.search(r"50\D{1,12}100\s*(km|公里)", question.text):
        return Intent("help", ["basis"])
    return Intent("help") if question.says("intents.help") else None


def _term(text: str) -> str | None:
    short = " ".join(cues.words_beyond(text, "words.plain", "intents.term"))
    forms = (text.strip(" ?.!。,"), short, short.removesuffix("s"))
    return next(filter(None, map(TERM.find, forms)), None)


def _measured(question: Question) -> Intent | None:
    exact = {amount.label for amount in question.amounts if not amount.bound}
    replacing = question.says("intents.equiv") and not _topics(question)
    if replacing or len(exact & {"height", "width", "holes", "rail"}) > 1:
        return Intent("equiv", keys=_vendor(question))
    return None


def _choice(question: Question) -> Intent | None:
    loaded, families = _is_loaded(question), cues.named(question.text, "families")
    if not loaded:
        vague = question.amounts or question.machine or _topics(question)
        if vague or not question.says("intents.select") or not _about_parts(question):
            return None
    elif question.says("intents.life") and not _offers_a_choice(question):
        return Intent("life")
    if question.says("intents.motor"):
        return Intent("motor" if question.labelled("lead") else "axis")
    if "ball-screw" in families:
        return Intent("axis" if question.says("components.rail") else "screw")
    if all(family.endswith("-rail") for family in families):
        return Intent("select", keys=_vendor(question) | _filters(question))
    return None


def _offers_a_choice(question: Question) -> bool:
    """Unlike "will it last at 3 kN?", which is about a part that wasn't named."""
    return question.says("intents.select") or question.says("intents.find-one")


def _about_parts(question: Question) -> bool:
    nouns = question.says("intents.part-noun") or question.says("intents.motor")
    return nouns or bool(cues.named(question.text, "families"))


def _filters(question: Question) -> dict[str, str]:
    found = {key: cues.named(question.text, name) for key, name in _FILTER_CUES}
    return {key: values[0] for key, values in found.items() if len(values) == 1}


def _search(question: Question) -> Intent | None:
    keys = _filters(question) | _vendor(question)
    listed = question.amounts or (keys and question.says("intents.find"))
    return Intent("find", keys=keys) if listed and _about_parts(question) else None


def _of_which_part(question: Question) -> Intent | None:
    """A question that lacks only its part becomes the command that asks for it."""
    if question.says("intents.life") and (_about_parts(question) or _is_plain(question)):
        return Intent("life")
    asked = figures_asked(question)
    if asked and asked != [UNKNOWN] and _is_plain(question):
        return Intent("spec")
    return None


def _is_plain(question: Question) -> bool:
    """Whether it has no word from outside the trade."""
    keys = [f"{name}.{key}" for name in ("figures", "attributes") for key in cues.group(name)]
    return cues.is_only(question.text, "intents.life", *keys, "intents.part-noun", "words.plain")


_SIZES = ("dia", "bore", "length", "width", "height", "lead")
_OF_RAILS = {"jointing", "installation"}
_WORDS = r"[A-Za-z]{2}|[\u3400-\u9fff]"
_FILTER_CUES = (("family", "families"), ("style", "styles"))
_Rule = Callable[[Question], Intent | None]
_ABOUT_PARTS: tuple[_Rule, ...] = (
    _comparison,
    _replacement,
    _order_code,
    _calculation,
    _rail,
    _care,
    _figure,
    _on_offer,
    _one_or_the_other,
    _the_part_itself,
)
_ABOUT_NO_PART: tuple[_Rule, ...] = (_help, _measured, _choice, _care, _search, _of_which_part)
