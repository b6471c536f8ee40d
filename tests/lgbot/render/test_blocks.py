"""Slack messages, checked by the loopback Slack's own reading of Block Kit."""

import random
import string

import pytest

from lgbot.commands import command_names, declared
from lgbot.render.blocks import message
from lgbot.render.blocks.buttons import Button, element, pressed
from lgbot.render.blocks.markup import marked
from lgbot.reply import Reply
from lgbot.views import Action, Entries, Entry, Facts, Paragraph, Table, View
from lgbot.wording import LANGUAGES, Words
from tests.loopback import block_kit
from tests.loopback.block_kit import buttons_of, text_of


def drawn(view, command="spec X"):
    body = message(Reply(command, view, Words("en"), dict))
    block_kit.message(body)
    assert len(body["blocks"]) < 50
    return body


def squeezed(text):
    return "".join(text.replace("`", "").split())


def assert_whole(reply):
    body = message(reply)
    block_kit.message(body)
    shown = squeezed(text_of(body))
    assert "doesn'tfit" not in shown and "放不下" not in shown, reply.command
    for warning in reply.view.warnings:
        assert squeezed(text_of({"text": marked(warning)})) in shown


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("command", ["spec", "equiv"])
def test_every_models_reply_fits_whole(engine, catalog, command, language):
    parts = [part for table in catalog.part_tables() for part in catalog.rows(table)]
    assert len(parts) > 500
    for part in parts:
        assert_whole(engine.answer(f"{command} {part.vendor} {part.model} lang={language}"))


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("name", command_names())
def test_every_example_and_what_its_buttons_show_fits_whole(engine, name, language):
    examples = [each for member in declared(name).members() for each in member.examples]
    for example in [f"help {name}", *examples]:
        reply = engine.answer(f"{example} lang={language}")
        assert_whole(reply)
        for action in reply.view.actions:
            assert_whole(engine.answer(action.command))


def awkward_view(seed):
    """Marks and entities, at lengths and in numbers on both sides of Slack's limits."""
    chance = random.Random(seed)

    def text():
        piece = "".join(chance.choices("&<>`*_~ \na中😀\x00", k=chance.randrange(6)))
        return piece * chance.choice([1, 1, 1, 1, 20, 130, 700])

    def several(make):
        return [make() for _ in range(chance.randrange(3))] * chance.choice([1, 1, 30])

    def cells():
        return text(), text(), text()

    sections = [
        Paragraph(text(), text(), verbatim=seed % 2),
        Facts(several(lambda: (text(), text())), text()),
        Table(cells(), several(cells), text()),
        Entries(several(lambda: Entry(text(), [text()], Action(text(), text()))), text()),
    ]
    actions = several(lambda: Action(text(), text()))
    body = chance.sample(sections, 2)
    return View(text(), body, actions=actions, notes=several(text), warnings=several(text))


def test_any_view_is_within_the_limits():
    for seed in range(80):
        drawn(awkward_view(seed))


def test_the_body_gives_way_to_warnings_and_says_so():
    warnings = [f"Warning {number}: " + "a < b & c " * 120 for number in range(12)]
    rows = [(f"M{number}", "<" * 50, "&" * 50) for number in range(500)]
    body = drawn(View("<" * 4000, [Table(("a", "b", "c"), rows)], warnings=warnings))
    shown = squeezed(text_of(body))
    assert all(squeezed(warning) in shown for warning in warnings)
    assert "doesn't fit" in text_of(body)
    assert buttons_of(body)[0]["text"]["text"] == "Whole answer as a file"


def test_a_narrow_table_keeps_its_columns():
    table = Table(("Class", "Height"), [("N", "±0.1"), ("SP", "0.02")])
    block = drawn(View("x", [table]))["blocks"][1]
    assert block["text"]["text"] == "```\nClass  Height\nN      ±0.1\nSP     0.02\n```"


def test_a_wide_table_becomes_lines_that_a_phone_can_wrap():
    header, row = (
        ("Model", "Height", "Dynamic rating"),
        ("PMI MSA20LA", "30 mm", "23.3 kN (50 km) or so"),
    )
    lines = text_of(drawn(View("x", [Table(header, [row])]))).splitlines()
    assert lines[1:] == ["PMI MSA20LA", "Height\xa030\xa0mm · Dynamic rating 23.3 kN (50 km) or so"]
    rows = [("Height of the assembly", "36 mm", "36 mm"), ("Length", "81.6 mm", "92 mm")]
    lines = text_of(drawn(View("x", [Table(("", "MSA25A", "SBI25FL"), rows)]))).splitlines()
    assert lines[1:] == [
        "MSA25A | SBI25FL",
        "Height of the assembly: 36 mm",
        "Length: 81.6 mm | 92 mm",
    ]


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("P_m = 2*a*b", "P_m = 2∗a∗b"),
        ("_x_ ~y~ 3~5", "＿x_ ∼y~ 3~5"),
        ("type `a*b <c>` or ` alone", "type `a*b &lt;c&gt;` or ˋ alone"),
        ("输入`spec`。", "输入 `spec` 。"),
    ],
)
def test_only_backticks_are_marks(text, shown):
    assert marked(text) == shown


def test_the_format_of_buttons_is_fixed():
    """Buttons in this format are on old messages. Add cases here, but change none."""
    button = element(Button("Go", "find height=<30", "share"), 3)
    assert (button["action_id"], button["value"]) == ("v1:share:3", "find height=&lt;30")
    for verb in ("run", "share", "edit", "whole", "home"):
        assert pressed(f"v1:{verb}:12", "spec MSA25A") == (verb, "spec MSA25A")
    assert pressed("v1:run:0", "z1:氧傲蜡孖訃散廉茄丅眰孔") == ("run", "spec MSA25A")


@pytest.mark.parametrize("value", ["", "z1:", "z1:abc", "z1:一丁"])
def test_a_damaged_value_is_no_command(value):
    assert pressed("v1:run:0", value) is None


def test_the_longest_command_fits_a_button_however_little_it_repeats():
    letters = string.ascii_letters + string.digits + "!#$%()*+,-./:;=?@[]^_{|}~ "
    command = "".join(random.Random(0).choices(letters, k=4030))
    button = element(Button("Go", command))
    block_kit.element(button, ["button"])
    assert pressed(button["action_id"], button["value"]) == ("run", command)
