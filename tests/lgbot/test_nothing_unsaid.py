"""What is typed beside a model or left out of a mass is either used, or said to be unused."""

import random

import pytest

from catalogs.codes import decode
from catalogs.naming.names import resolve_all
from catalogs.tables.vendors import Vendor
from lgbot.commands import command_names, declared

AXIS = "block-span=200 rail-span=200"


def warnings(answer):
    return [warning["code"] for warning in answer["warnings"]]


def buttons(engine, command):
    return [action.command for action in engine.answer(command).view.actions]


@pytest.mark.parametrize("command", ["life MSA25A", "select", "life BL252"])
@pytest.mark.parametrize(
    ("rest", "warned"),
    [
        ("mass=50kg mount=wall", True),
        ("mass=50kg@0,0,80 mass=5kg roll=30", True),
        ("mass=50kg stroke=500 speed=1m/s accel=5", True),
        ("mass=50kg", False),
        ("mass=50kg mount=inverted", False),
        ("mass=50kg@0,0,0 mount=wall", False),
    ],
)
def test_a_mass_needs_a_position_where_its_height_has_a_lever(ask, command, rest, warned):
    answer = ask(f"{command} {AXIS} {rest}")
    assert "error" not in answer
    assert ("unplaced-mass" in warnings(answer)) == warned


def test_a_block_that_no_load_reaches_gets_no_tick(engine):
    command = f"life SBI25FL mount=vertical {AXIS} mass=120kg"
    assert [engine.answer(command + at).view.tone for at in ("", "@0,0,80")] == ["plain", "ok"]


@pytest.mark.parametrize(("temp", "verdict"), [(-10, "marginal"), (0, "ok")])
def test_frost_is_no_clear_pass_where_no_lowest_temperature_is_given(ask, temp, verdict):
    answer = ask(f"life MSA25A load=2kN temp={temp}")
    assert (answer["verdict"], "frost" in warnings(answer)) == (verdict, temp < 0)


@pytest.mark.parametrize("text", ["MSA25A at 3000 N", "msa25a at 3000 N", "life MSA25A at 3000 N"])
def test_a_little_word_is_not_read_as_options(ask, text):
    assert ask(text)["understood_as"] == "life MSA25A load=3000N"


def test_a_little_word_makes_no_order_code(ask):
    assert "code" not in ask("code MSA25A at 3000 N")
    assert not ask("life MSA25A FOR load=2kN").get("preload_n")


def test_the_next_parts_brand_is_not_read_as_options(ask, catalog):
    brands = [row.vendor for row in catalog.rows(Vendor) if row.vendor.isalpha()]
    for model in ("HGW15CB", "MSA25A", "SBI25FL", "MGN12H", "STK2505"):
        assert [b for b in brands if len(b) > 2 and decode(catalog, f"{model} {b}")] == []
    answer = ask("compare jiuda HGW25CA PMI MSA25E")
    assert (answer["codes"], answer["code_differences"]) == ([None, None], [])


def test_two_names_side_by_side_are_those_two_parts(catalog):
    parts = [part for table in catalog.part_tables() for part in catalog.rows(table)]
    chance = random.Random(0)
    pairs = [chance.sample(parts, 2) for _ in range(3000)]
    # The S of the second name would make the first an SBI35HLS.
    pairs += [[catalog.named(name)[0] for name in ("SBI35HL", "SC20LUU")]]
    for number, (first, second) in enumerate(pairs):
        words = [first.model, *[second.vendor] * (number % 2), second.model]
        found = [(match.parts[0].model, match.code) for match in resolve_all(catalog, words)]
        assert found == [(first.model, None), (second.model, None)]


def test_a_name_takes_no_letter_from_an_unknown_word_after_it(catalog):
    for word in ("SC99LUU", "SK99", "SFU9999"):
        decoded = decode(catalog, f"SBI35HL {word}")
        assert decoded is None or decoded.parts[0].model == "SBI35HL"


@pytest.mark.parametrize("command", ["spec MSA25A 3000 N", "life MSA25A 3000 N load=2kN"])
def test_options_that_change_nothing_are_shown_as_read(read, command):
    assert "Read as the order code `MSA25A+R3000N`" in read(command)


def test_a_class_alone_does_not_order_a_block_without_seals(read):
    assert "`MSA25A1SSFC+R1000-20/20P`" in read("code MSA25A P length=1000")
    assert "`MSA25ESSFCP`" in read("equiv MSA25A P")
    # With both of its classes it is a whole code, in which PMI's "no mark" means metal scrapers.
    assert "metal scrapers" in read("code MSA25AFCP")


def test_several_parts_looked_up_at_once_can_be_compared(engine):
    assert buttons(engine, "spec MSA25A SBI25FL")[:2] == ["compare MSA25A SBI25FL", "spec SBI25FL"]


def test_an_error_names_keys_in_chinese_to_somebody_who_types_them_so(engine, read):
    assert "`加速度` 需要同时给出 `行程=`" in read("寿命 MSA25A 载荷=2kN 加速度=3")
    assert "`负载` 必须是数字" in read("寿命 MSA25A 负载=abc")
    assert "`load` 必须是数字" in read("寿命 MSA25A load=abc")
    assert "life MSA25A load=2kN lang=zh" in buttons(engine, "寿命 MSA25A 载荷=2")


def test_every_chinese_key_that_an_error_may_name_can_be_typed():
    for name in command_names():
        for member in declared(name).members():
            for argument in member.request.arguments().values():
                assert member.request.argument_called(argument.chinese_key()) == argument


@pytest.mark.parametrize(
    ("question", "command"),
    [
        ("Anything that fits in place of an MSA30LE? We need 8", "equiv MSA30LE"),
        ("MSA30LE 用什么替代，客户要8", "equiv MSA30LE"),
        ("customer has HGH20CA 4pcs + HGR20 1200mm x2, what can we offer", "equiv HGH20CA"),
    ],
)
def test_how_many_are_wanted_does_not_stop_a_look_up(ask, question, command):
    answer = ask(question)
    assert answer["understood_as"] == command
    assert "passed-over" in warnings(answer)
