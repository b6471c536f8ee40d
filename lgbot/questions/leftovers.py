"""What a question says that its command doesn't."""

import re
from collections.abc import Iterator

from catalogs.catalog import Catalog
from lgbot.language.sentence import Sentence
from lgbot.questions import cues
from lgbot.questions.classes import classes_after_the_name, classes_named, lone_codes
from lgbot.questions.figures import subjects_of_talk
from lgbot.questions.options import topic_takes
from lgbot.questions.question import Question

DECLINABLE = ("outside", "topics", "figures", "attributes", "families", "styles", "mounts", "bases")
"""The groups of cues that name something that can be wanted, or not."""
_OTHER_GROUPS = ("components", "conditions", "intents", "labels", "bounds", "words")
_CODE = re.compile(r"(?<![A-Za-z\d])(?:[A-Z]{2}|[A-Za-z]+\d[A-Za-z\d]*)(?![A-Za-z\d])")
_CALCULATIONS = ("life", "select", "screw", "motor", "axis")


def unread_words(question: Question) -> list[str]:
    """The words that no cue knows."""
    found = [
        hit for name in (*DECLINABLE, *_OTHER_GROUPS) for hit in cues.hits(question.text, name)
    ]
    spans = [(hit.start, hit.end) for hit in (*found, *subjects_of_talk(question))]
    spans += [(amount.start, amount.end) for amount in question.amounts]
    read = {position for start, end in spans for position in range(start, end)}
    rest = "".join(" " if i in read else char for i, char in enumerate(question.text))
    return re.findall(r"[^\W_]{2,}", rest)


def unheeded(question: Question, command: Sentence) -> list[str]:
    """The conditions, brands and codes that a reader might think the answer allows for."""
    used = re.split(r"[ =]", str(command))
    named = [*question.brands, *_codes(question), *_letters(question, command)]
    unused = (name for name in named if name not in used and name.upper() not in used)
    return [*_conditions(question, command), *_idle_classes(question, command), *unused]


def classes_shown(question: Question, command: Sentence, catalog: Catalog) -> list[str]:
    """The codes of "ZA or ZB preload?", which the table of all classes answers."""
    if command.words[0] != "care":
        return []
    topic, keys = command.words[-1], {pair.key for pair in command.pairs}
    return [
        code
        for field, codes in classes_named(question, catalog).items()
        if topic == field and len(codes) > 1 and keys.isdisjoint({field, "seal"})
        for code in codes
    ]


def _letters(question: Question, command: Sentence) -> list[str]:
    """Lone letters, such as an accuracy class. Where figures are shown, C is the rating."""
    name = command.words[0]
    rating = (
        ["C"] if name in ("spec", "compare") and question.says("figures.dynamic_load_n") else []
    )
    letters = [code for code in lone_codes(question) if len(code) == 1 and code not in rating]
    return [] if name == "help" else letters


def _idle_classes(question: Question, command: Sentence) -> Iterator[str]:
    """The classes after a name that the command has no use for, as in "life of MSA25A H"."""
    name, last = command.words[0], command.words[-1]
    for subject in question.subjects:
        for field, code in classes_after_the_name(subject).items():
            if (
                name == "spec"
                or (name == "life" and field != "preload")
                or (name == "rail" and field != "seals")
                or (
                    name == "care" and last in cues.group("topics") and not topic_takes(last, field)
                )
            ):
                yield code


def _conditions(question: Question, command: Sentence) -> Iterator[str]:
    name, text = command.words[0], question.text
    keys = {pair.key for pair in command.pairs}
    topics = [hit for hit in subjects_of_talk(question) if hit.group == "topics"]
    if name in _CALCULATIONS:
        found = [hit for hit in cues.hits(text, "conditions") if hit.name == "duty"]
        found += [hit for hit in topics if hit.name in {"preload", "accuracy"} - keys]
    elif name == "find" or (name == "equiv" and len(command.words) > 1):
        found = [hit for hit in cues.hits(text, "conditions") if hit.name == "kind"]
        found = [] if name == "find" and question.amounts else found
        found += topics
        found += cues.hits(text, "styles") if "style" not in keys else []
    elif name == "code":
        match = question.subjects[0].mention.match
        stated = {*keys, *(match.code.values if match and match.code else ())}
        found = [hit for hit in topics if hit.name not in stated]
    elif name == "care":
        found = [hit for hit in cues.hits(text, "doubts") if hit.name == "upkeep"]
    else:
        found = []
    yield from (text[hit.start : hit.end] for hit in cues.longest(found))


def _codes(question: Question) -> Iterator[str]:
    """Words such as `ZZ` or `NEMA23`, which may be an option or the rest of a name."""
    shouted = not re.search(r"[a-z\u3400-\u9fff]", question.text)
    for word in unread_words(question):
        yield from (code for code in _CODE.findall(word) if not (shouted and code.isalpha()))
