"""Questions against the command that each was labelled with."""

from pathlib import Path

import pytest

from lgbot.commands import declared
from lgbot.context import Context
from lgbot.reading import read
from lgbot.wording import CHINESE, Words


def labelled(name):
    lines = (Path(__file__).parent / name).read_text(encoding="utf-8").splitlines()
    return [tuple(line.split("\t")) for line in lines if not line.startswith("#")]


def meaning(command, catalog):
    """A command with its keys in any order, and its figures in any unit."""
    sentence = read(command).sentence
    name, *words = sentence.words
    request = declared(name).member_for(words, Context(catalog, Words("en"))).request
    values = {key: request.arguments()[key].kind.read(value, key) for key, value in sentence.pairs}
    return name, "".join(words).upper(), values


def test_the_set_is_half_chinese_and_a_fifth_out_of_scope():
    questions = labelled("labelled.tsv")
    assert len(questions) >= 150
    assert sum(bool(CHINESE.search(text)) for text, _ in questions) == len(questions) / 2
    assert sum(label == "out-of-scope" for _, label in questions) == len(questions) / 5


@pytest.mark.parametrize(("question", "label"), labelled("labelled.tsv"))
def test_a_question_becomes_its_command(ask, catalog, question, label):
    answer = ask(question)
    if label == "out-of-scope":
        assert answer["error"]["code"] == "out-of-scope"
    else:
        assert "understood_as" in answer, answer.get("error")
        assert meaning(answer["understood_as"], catalog) == meaning(label, catalog)
