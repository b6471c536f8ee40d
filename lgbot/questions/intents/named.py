"""The rules for a question that names a part, in the order that they are tried."""

import re

from lgbot.questions import cues
from lgbot.questions.classes import classes_after_the_name
from lgbot.questions.figures import ALL_SIZES, UNKNOWN, columns_for, figures_asked, subjects_of_talk
from lgbot.questions.intents.common import (
    NO_SUCH_FIGURE,
    Intent,
    Rule,
    care,
    is_loaded,
    names_in,
    topics_in,
    vendor_key,
)
from lgbot.questions.question import PART, Question

_SIZES = ("dia", "bore", "length", "width", "height", "lead")
_OF_RAILS = {"jointing", "installation"}
_WORDS = r"[A-Za-z]{2}|[\u3400-\u9fff]"


def _comparison(question: Question) -> Intent | None:
    names, text = names_in(question), question.text
    if len(names) < 2 or is_loaded(question):
        return None
    between = text.split(PART)[1]
    only_and = cues.is_only(re.sub(r"\d", "", between), "words.and", "labels.count")
    is_a_list = only_and and not question.says("order.mutual")
    replacing = question.says("intents.equiv") or cues.says(between, "order.swap")
    if replacing and is_a_list:
        return Intent("equiv", names, vendor_key(question))
    if not replacing and (topics_in(question) or not question.says("intents.compare")):
        return None
    return Intent("compare", _original_first(question))


def _original_first(question: Question) -> list[str]:
    """`compare` says whether the others drop in for its first part."""
    names, between = names_in(question), question.text.split(PART)[1]
    new_first = cues.says(between, "order.new-for-old") or question.says("order.new-first")
    swaps = new_first and len(names) == 2 and not question.says("order.old-to-new")
    return names[::-1] if swaps else names


def _replacement(question: Question) -> Intent | None:
    names = names_in(question)
    if len(names) > 1 or (topics_in(question) and question.says("intents.servicing")):
        return None
    return Intent("equiv", names, vendor_key(question)) if question.says("intents.equiv") else None


def _order_code(question: Question) -> Intent | None:
    mention = question.subjects[0].mention
    is_code = mention.match and mention.match.code
    explained = question.says("intents.meaning") and not subjects_of_talk(question)
    if not (question.says("intents.code") or (is_code and explained)):
        return None
    names, classes = names_in(question), classes_after_the_name(question.subjects[0])
    if len(names) == 1 and question.amounts and 0 < len(classes) == mention.typed.count(" "):
        # As a code, "MSA25A P" would also say that the block has no seals.
        return Intent("code", names[0].rsplit(" ", len(classes))[:1], classes)
    return Intent("code", names)


def _calculation(question: Question) -> Intent | None:
    screws = [s.name for s in question.subjects if s.part and s.part.family == "ball-screw"]
    if screws and question.says("intents.motor"):
        return Intent("motor", screws)
    names, topics, loaded = names_in(question), set(topics_in(question)), is_loaded(question)
    asks_life = question.says("intents.life") or question.has("distance")
    is_unloaded = not question.amounts or question.says("intents.own-weight")
    asks_a_figure = is_unloaded and not question.says("intents.lasting")
    if asks_a_figure and figures_asked(question):
        return None
    if (asks_life and not topics) or (loaded and not {"friction", "lubrication"} & topics):
        return Intent("screw" if screws == names else "life", names)
    checks = question.says("intents.screw-check") or question.has("rotation")
    return Intent("screw", screws) if screws and checks else None


def _rail(question: Question) -> Intent | None:
    part = question.subjects[0].part
    if (part and not part.family.endswith("-rail")) or set(topics_in(question)) - _OF_RAILS:
        return None
    measured = any(
        each.dimension in ("length", None) and each.label in (None, "length")
        for each in question.amounts
    )
    if [each.size for each in question.amounts] == [1] and question.says("figures.rail_mass"):
        return None
    asks = question.says("intents.rail") or (measured and question.says("intents.rail-of-a-length"))
    asks = asks or question.labelled("stroke") or "rail_length" in figures_asked(question)
    return Intent("rail", names_in(question)) if asks else None


def _fault(question: Question) -> Intent | None:
    """A table of figures would pass for a diagnosis."""
    return Intent(NO_SUCH_FIGURE, refusal="fault") if question.says("doubts.fault") else None


def _block_torque(question: Question) -> Intent | None:
    """The catalogs' torques are for the rail, whose bolts are often of another size."""
    asks = "torque" in topics_in(question) and question.says("doubts.block-bolts")
    part = question.subjects[0].part
    on_a_rail = part is None or part.family.endswith("-rail")
    return Intent(NO_SUCH_FIGURE, refusal="block-torque") if asks and on_a_rail else None


def _figure(question: Question) -> Intent | None:
    asked, names = figures_asked(question), names_in(question)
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
    of_a_rival = any(brand not in subject.makers for brand in question.brands)
    wanted = of_a_rival or (not subject.is_on_sale and question.says("intents.has-one"))
    return Intent("equiv", [subject.name], vendor_key(question)) if wanted and not others else None


def _of_a_class(question: Question) -> Intent | None:
    """ "Does it come in class P?" """
    if len(question.subjects) == 1 and question.says("intents.a-class"):
        return Intent("care", [*names_in(question), "accuracy"], is_a_fallback=True)
    return None


def _one_or_the_other(question: Question) -> Intent | None:
    """Whatever else is asked of two parts of one kind, they are being weighed up."""
    parts = [subject.part for subject in question.subjects]
    kinds = {part.family.rpartition("-")[2] if part else None for part in parts}
    if len(parts) == 2 and len(kinds) == 1 and all(parts) and question.says("intents.weighing"):
        return Intent("compare", _original_first(question))
    return None


def _is_a_listing(question: Question) -> bool:
    mention = question.subjects[0].mention
    return bool(mention.quantity or mention.length_mm) and not question.says("intents.asking")


def _the_part_itself(question: Question) -> Intent | None:
    """A general request, or a line from a parts list that asks nothing."""
    if question.says("intents.spec"):
        return Intent("spec", names_in(question))
    listed = _is_a_listing(question) or question.says("intents.part-noun")
    is_bare = cues.is_only(question.text, "words.plain") or not re.search(_WORDS, question.text)
    if is_bare or (listed and not question.says("intents.asking")):
        return Intent("spec", names_in(question), is_a_fallback=True)
    return None


RULES: tuple[Rule, ...] = (
    _comparison,
    _replacement,
    _order_code,
    _calculation,
    _rail,
    _fault,
    _block_torque,
    care,
    _figure,
    _on_offer,
    _of_a_class,
    _one_or_the_other,
    _the_part_itself,
)
