"""What the engine does for every command: errors, languages, paging, buttons and files."""

import pytest

from lgbot.commands import command_names, declared
from lgbot.engine import Engine
from lgbot.settings import Settings
from lgbot.views import Entries
from lgbot.wording import CHINESE

EXAMPLES = [
    example
    for name in command_names()
    for member in declared(name).members()
    for example in member.examples
]


def buttons(view):
    lists = [section.rows for section in view.body if isinstance(section, Entries)]
    return [*view.actions, *(entry.action for rows in lists for entry in rows if entry.action)]


@pytest.mark.parametrize("language", ["en", "zh"])
@pytest.mark.parametrize("example", EXAMPLES)
def test_an_example_answers_and_so_does_each_of_its_buttons(engine, example, language):
    reply = engine.answer(f"{example} lang={language}")
    assert not reply.error, reply.view.headline
    assert engine.answer(reply.command).view.headline == reply.view.headline
    for button in buttons(reply.view):
        pressed = engine.answer(button.command)
        assert not pressed.error, (button.command, pressed.view.headline)
        assert pressed.words.language == language


@pytest.mark.parametrize(
    ("command", "code", "named"),
    [
        ("find heigth=30", "bad-input", "heigth"),
        ("find height=30 height=36", "bad-input", "twice"),
        ("find height=", "bad-input", "height"),
        ("find family=rails", "bad-input", "ball-rail"),
        ("find vendor=acme", "bad-input", "PMI"),
        ("find height=30..20", "bad-input", "backwards"),
        ("spec", "bad-input", "spec MSA25A"),
        ("spec MSA25A load=2kN", "bad-input", "load"),
        ("spec MSA25A show=working", "bad-input", "working"),
        ("spec MSA25A page=2", "bad-input", "page"),
        ("spec MSA25A lang=fr", "bad-input", "zh"),
        ("spec MSA25A out=a.doc", "bad-input", ".png"),
        ("life MSA25A foo load=2kN", "bad-input", "`foo`"),
        ("doctor", "bad-input", "lgbot doctor"),
        ("life SB-LGA25 load=2kN", "bad-input", "These do: fy, fz"),
        ("height=30", "bad-input", "command"),
        ("spec " + "A" * 5000, "too-large", "4000"),
    ],
    ids=lambda value: value[:30],
)
def test_bad_input_names_its_cause(ask, command, code, named):
    error = ask(command)["error"]
    assert error["code"] == code
    assert named in error["message"]


def test_a_misspelled_key_or_command_gets_a_button_that_mends_it(engine):
    assert engine.answer("find heigth=30").view.actions[0].command == "find height=30"
    assert engine.answer("eqiuv SBG25FL").view.actions[0].command == "equiv SBG25FL"
    assert engine.answer("find size=25 C=20").view.actions[1].command == "find size=25 C=20kN"


def test_a_word_after_a_model_is_not_read_as_its_preload(ask):
    # (28.1 / (1.5 × 2))³ × 50 km, with no preload. FO would pass for the class F0.
    assert ask("life MSA25A for load=2kN")["life_km"] == pytest.approx(41_089, rel=1e-4)


def test_a_class_after_a_size_is_not_read_as_a_block_type(ask):
    assert "error" in ask("code MSA25 SP")
    assert ask("care MSA25 SP accuracy").get("model") != "MSA25S"


def test_a_chat_cannot_name_a_file(engine):
    reply = engine.answer("spec MSA25A out=drawing.png")
    assert reply.error.message == "errors.no-local-files"
    assert reply.attachment is None


def test_the_language_is_the_questions_then_the_settings_unless_named(engine, cache_dir):
    chinese_site = Engine(Settings("zh", cache_dir=cache_dir))
    assert CHINESE.search(engine.answer("规格 MSA25A").view.headline)
    assert CHINESE.search(chinese_site.answer("spec MSA26A").view.headline)
    assert not CHINESE.search(engine.answer("spec MSA25A").view.headline)
    assert not CHINESE.search(chinese_site.answer("规格 MSA25A lang=en").view.headline)


def test_chinese_commands_keys_and_choices_give_the_same_json(ask):
    chinese = ask("查找 类别=滚珠导轨 高度=..30 动载荷=20千牛.. 厂商=银泰")
    assert chinese["command"] == "find"
    assert chinese["parts"] == ask("FIND Family=Ball-Rail height=..30 c=20KN.. vendor=pmi")["parts"]


def test_the_pages_of_a_list_hold_every_row_once(engine, ask):
    names, command = [], "find vendor=pmi series=MSA"
    while command:
        view = engine.answer(command).view
        names += [row[0] for row in view.body[0].rows]
        command = next((a.command for a in view.actions if a.label == "Next"), None)
    assert len(names) == len(set(names)) == 41
