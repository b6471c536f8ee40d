"""Questions against the command that each was labelled with."""

from pathlib import Path

import pytest

from lgbot.commands import declared
from lgbot.commands.help import TERM
from lgbot.context import Context
from lgbot.reading import read
from lgbot.wording import CHINESE, Words

_ERRORS = {
    "out-of-scope": ("out-of-scope",),
    "unknown-model": ("unknown-model",),
    "ask": ("bad-input", "missing-data", "ambiguous"),
}


def labelled(name):
    lines = (Path(__file__).parent / name).read_text(encoding="utf-8").splitlines()
    return [tuple(line.split("\t")) for line in lines if not line.startswith("#")]


def is_right(answer, label, catalog):
    return any(_agrees(answer, option, catalog) for option in label.split(" | "))


def _agrees(answer, label, catalog):
    if label in _ERRORS:
        return answer.get("error", {}).get("code") in _ERRORS[label]
    command = label.removeprefix("partly ")
    admits_a_rest = any(warning["code"] == "unanswered" for warning in answer["warnings"])
    if "understood_as" not in answer or admits_a_rest != (command != label):
        return False
    return _meaning(answer["understood_as"], catalog) == _meaning(command, catalog)


def _meaning(command, catalog):
    """A command with its keys and columns in any order, and its figures in any unit."""
    sentence = read(command).sentence
    name, *words = sentence.words
    request = declared(name).member_for(words, Context(catalog, Words("en"))).request
    values = {key: request.arguments()[key].kind.read(value, key) for key, value in sentence.pairs}
    for key in {"figure", "vendor"} & set(values):
        values[key] = set(values[key].lower().split(","))
    subject = TERM.find(" ".join(words)) if name == "help" else None
    return name, subject or "".join(words).upper(), values


SETS = sorted(path.name for path in Path(__file__).parent.glob("*.tsv"))


@pytest.mark.parametrize("name", SETS)
def test_a_set_is_half_chinese_and_a_fifth_out_of_scope(name):
    questions = labelled(name)
    chinese = sum(bool(CHINESE.search(text)) for text, _ in questions)
    outside = sum(label.startswith("out-of-scope") for _, label in questions)
    assert chinese / len(questions) == pytest.approx(0.5, abs=0.03)
    assert outside / len(questions) == pytest.approx(0.2, abs=0.03)


@pytest.mark.parametrize(("question", "label"), [row for name in SETS for row in labelled(name)])
def test_a_question_gets_its_label(ask, catalog, question, label):
    answer = ask(question)
    assert is_right(answer, label, catalog), (answer.get("understood_as"), answer.get("error"))
