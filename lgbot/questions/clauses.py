"""One message as its separate questions, less what it says that it doesn't want."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from lgbot.questions import cues
from lgbot.questions.figures import subjects_of_talk
from lgbot.questions.intents import intent_of
from lgbot.questions.leftovers import DECLINABLE, unread_words
from lgbot.questions.question import BRAND, PART, Question, Span

MOST_CLAUSES = 24
_PUNCTUATION = re.compile(r"[?!;。]+|[,.](?!\d)|(?<!\d),| - ")
_OUTSIDE = ("outside",)
_OF_AN_ORDER = {("code",), ("care", "preload"), ("care", "accuracy"), ("care", "seals"), None}
_Gist = tuple[str, ...]


class _Clause(NamedTuple):
    span: Span
    alone: Question
    follows_and: bool


def without_negations(question: Question) -> tuple[Question, list[str]]:
    """The question less each "not X" and "I don't need X", and those phrases."""
    text, declined = question.text, list[Span]()
    for negation in cues.cue("intents.negation").finditer(text):
        rest = text[negation.end() : negation.end() + 40]
        gap = len(rest) - len(rest.lstrip())
        length = _declined_length(rest.lstrip())
        if length and negation.start() >= (declined[-1][1] if declined else 0):
            declined.append((negation.start(), negation.end() + gap + length))
    edges = [0, *(edge for span in declined for edge in span), len(text)]
    kept = question.only(zip(edges[::2], edges[1::2], strict=True))
    if question.subjects and not kept.subjects:
        return question, []
    return kept, [str(question.only([span])) for span in declined]


def _declined_length(text: str) -> int:
    if text.startswith((PART, BRAND)):
        return 1
    ends = [hit.end for hit in cues.hits(text, *DECLINABLE) if hit.start == 0]
    replacing = cues.cue("intents.equiv").match(text)
    return max([0, *ends, *([replacing.end()] if replacing else [])])


def separate(question: Question) -> list[Question]:
    """Each thing that is asked, with the part that it is about and the figures given for it."""
    clauses = _clauses(question)
    if not 1 < len(clauses) <= MOST_CLAUSES:
        return [question]
    asking = _asking(clauses, question)
    asks = [_focused(index, asking, clauses, question) for index in asking]
    gists = [_gist(ask) for ask in asks]
    if any(gist and gist[0] == "equiv" for gist in gists):
        # A replacement's reply says whether the part is discontinued.
        kept = [i for i, ask in enumerate(asks) if not _asks_status(ask) or gists[i] != ("spec",)]
        asks, gists = [asks[i] for i in kept], [gists[i] for i in kept]
    if gists == [("spec",)] and not subjects_of_talk(asks[0]):
        # The other clauses may well say what about the part is wanted.
        return [question]
    known = [ask for ask, gist in zip(asks, gists, strict=True) if gist]
    unknown = [ask for ask, gist in zip(asks, gists, strict=True) if not gist]
    if not known:
        return [question]
    whole = _gist(question)
    covered = _OF_AN_ORDER if whole == ("code",) and question.amounts else {whole, None}
    as_one = covered.issuperset(gists) and _same_parts([*known, question])
    return [question, *unknown] if as_one or _is_one_subject(question) else [*known, *unknown]


def _clauses(question: Question) -> list[_Clause]:
    text = question.text
    ands = {match.span() for match in cues.cue("words.and").finditer(text)}
    breaks = sorted([*(match.span() for match in _PUNCTUATION.finditer(text)), *ands])
    # "MSA25A and SBI25FL" is a list of names, not two clauses.
    breaks = [span for span in breaks if not _joins_names(text, span, span in ands)]
    found: list[_Clause] = []
    for before, after in pairwise([(0, 0), *breaks, (len(text), len(text))]):
        span = before[1], after[1] if text[after[0] : after[1]] == "?" else after[0]
        if re.search(r"[^\s?]", text[span[0] : span[1]]) and len(found) <= MOST_CLAUSES:
            found.append(_Clause(span, question.only([span]), before in ands))
    return found


def _joins_names(text: str, span: Span, is_and: bool) -> bool:
    before_one = re.match(rf" ?(?:the |an? )?[{PART}{BRAND}]", text[span[1] : span[1] + 8])
    return bool(before_one) and (is_and or text[: span[1]].endswith(f"{PART} ,"))


def _asking(clauses: list[_Clause], question: Question) -> list[int]:
    """The clauses that ask something. The others only give the circumstances."""
    meaningful = [
        index
        for index, clause in enumerate(clauses)
        if _gist(_with_its_part(index, clauses, question))
    ]
    marked = [i for i in meaningful if is_a_request(clauses[i].alone)]
    terse = [i for i in meaningful if not clauses[i].alone.amounts or _names_a_task(clauses[i])]
    found = set(marked or terse)
    for index in (*terse, *reversed(terse)):
        clause, following = clauses[index], clauses[index + 1 : index + 2]
        joined = clause.follows_and and index - 1 in found
        joined = joined or (index + 1 in found and following[0].follows_and and _is_short(clause))
        added = clause.alone.says("intents.also") or cues.named(clause.alone.text, "outside")
        if joined or (added and index > min(found)):
            found.add(index)
    strange = [
        index
        for index, clause in enumerate(clauses)
        if found and index not in meaningful and _asks_something_else(clause, index > min(found))
    ]
    return sorted([*found, *strange])


def is_a_request(clause: Question) -> bool:
    return clause.says("intents.asking") or clause.says("intents.wish")


def _is_short(clause: _Clause) -> bool:
    """Whether it only names what is wanted, as "weight" does in "weight and grease?"."""
    return not unread_words(clause.alone)


def _names_a_task(clause: _Clause) -> bool:
    return clause.alone.says("intents.life") or clause.alone.says("intents.equiv")


def _asks_something_else(clause: _Clause, comes_later: bool) -> bool:
    alone = clause.alone
    is_on_topic = comes_later or bool(alone.subjects)
    asks = is_on_topic and alone.says("intents.asking") and not alone.amounts
    return asks and bool(unread_words(alone))


def _focused(index: int, asking: list[int], clauses: list[_Clause], whole: Question) -> Question:
    """A clause that gives figures belongs to the next question, or else to the last."""
    answerable = [i for i in asking if _gist(_with_its_part(i, clauses, whole))]
    spans = [
        clause.span
        for i, clause in enumerate(clauses)
        if i == index
        or (
            i not in asking
            and (clause.alone.amounts or clause.alone.brands)
            and index == next((later for later in answerable if later > i), answerable[-1])
        )
    ]
    return _with_its_part(index, clauses, whole, spans)


def _with_its_part(
    index: int, clauses: list[_Clause], whole: Question, spans: Sequence[Span] = ()
) -> Question:
    """A clause that names no part is about the nearest that are named, earlier ones first."""
    ask = whole.only(spans) if spans else clauses[index].alone
    pairs_parts = ask.says("intents.equiv") or ask.says("intents.compare")
    if pairs_parts and len(ask.subjects) < len(whole.subjects):
        others = [c for c in clauses if c.alone.subjects and not is_a_request(c.alone)]
        if others:
            return whole.only(sorted({*spans, clauses[index].span, *(c.span for c in others)}))
    nearest = (each.alone.subjects for each in (*clauses[index::-1], *clauses[index:]))
    subjects = next(filter(None, nearest), None)
    return ask if ask.subjects or not subjects else ask.about(subjects)


def _gist(question: Question) -> _Gist | None:
    """What is wanted, apart from the figures: a command, with a topic if it has one."""
    if cues.named(question.text, "outside"):
        return _OUTSIDE
    intent = intent_of(question)
    if intent is None or intent.is_a_fallback:
        return None
    return (intent.command, *intent.words[len(question.subjects) :])


def _same_parts(questions: list[Question]) -> bool:
    return len({frozenset(map(str, each.subjects)) for each in questions}) == 1


def _asks_status(question: Question) -> bool:
    return question.says("figures.status")


def _is_one_subject(question: Question) -> bool:
    """One reply covers a machine's accuracy and preload, several terms, or a search's figures."""
    intent = None if cues.named(question.text, "outside") else intent_of(question)
    if intent is None:
        return False
    is_a_search = bool(question.amounts) and not question.subjects
    return is_a_search or "machine" in intent.keys or intent.words == ["glossary"]
