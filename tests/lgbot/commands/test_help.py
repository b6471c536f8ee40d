"""Bare `help`: short in a chat, and whole in a terminal."""

import pytest

from lgbot.commands import command_names
from lgbot.render.blocks import message
from lgbot.views import Entries
from lgbot.wording import LANGUAGES, Words

COMMANDS = [name for name in command_names() if name != "help"]


@pytest.mark.parametrize("language", LANGUAGES)
def test_in_a_chat_it_is_short_and_every_command_is_a_click_away(engine, language):
    reply = engine.answer(f"help lang={language}")
    assert len(message(reply)["blocks"]) <= 4
    whole = engine.answer(reply.view.actions[-1].command)
    assert whole.words.language == language
    [listed] = [section for section in whole.view.body if isinstance(section, Entries)]
    assert {entry.action.command.split()[1] for entry in listed.rows} == {*COMMANDS, "terminal"}


@pytest.mark.parametrize(
    "question", [each for language in LANGUAGES for each in Words(language).names("help.questions")]
)
def test_its_sample_questions_are_answered(ask, question):
    assert "error" not in ask(question)


def test_the_terminal_and_the_json_have_every_command(engine, ask, read):
    assert [name for name in COMMANDS if f"• {name}: " not in read("help")] == []
    assert engine.answer("help").data() == ask("help")
