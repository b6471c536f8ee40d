"""What a question says that its command doesn't."""

import re
from collections.abc import Iterator

from lgbot.language.sentence import Sentence
from lgbot.questions import cues
from lgbot.questions.figures import subjects_of_talk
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
    named = [*question.brands, *_codes(question)]
    return [*_conditions(question, command), *(name for name in named if name not in used)]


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
    else:
        found = []
    yield from (text[hit.start : hit.end] for hit in cues.longest(found))


def _codes(question: Question) -> Iterator[str]:
    """Words such as `ZZ` or `NEMA23`, which may be an option or the rest of a name."""
    shouted = not re.search(r"[a-z\u3400-\u9fff]", question.text)
    for word in unread_words(question):
        yield from (code for code in _CODE.findall(word) if not (shouted and code.isalpha()))
