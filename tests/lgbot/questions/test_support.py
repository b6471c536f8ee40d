"""Lone class letters, lives in years, and what a support desk is asked."""

import re

import pytest

from lgbot.wording import LANGUAGES, Words

AXIS = "3 kN, 500 mm stroke, 10 cycles a minute"
AXIS_ZH = "受力3kN，行程500，每分钟往返10次"


def left_out(answer):
    messages = [each["message"] for each in answer["warnings"] if each["code"] == "left-out"]
    return re.findall("`(.+?)`", " ".join(messages))


@pytest.mark.parametrize(
    ("text", "keys"),
    [
        ("running parallelism of MSA25A in P over 2 m", ["accuracy=P"]),
        ("what accuracy is HGR25 H", ["accuracy=H"]),
        ("what accuracy is MSA25A h", ["accuracy=H"]),
        ("MSA25A有P级吗", ["accuracy=P"]),
        ("life of HGH25CA at 3 kN, ZB", ["preload=ZB"]),
        ("order code for HGH25CA 2 blocks 1000 long ZA H", ["preload=ZA", "accuracy=H"]),
        ("MSA25A 1000长 P 订货号怎么写", ["accuracy=P"]),
        ("life of MSA25A at 3000 N", ["load=3000N"]),
        ("difference between H and P accuracy on HGH20CA", ["accuracy"]),
        ("what is C of MSA25A", ["figure=dynamic_load_n"]),
        ("MSA25A L=1000 how many holes in the rail", ["length=1000"]),
    ],
)
def test_a_lone_letter_is_read_where_it_can_be(ask, text, keys):
    answer = ask(text)
    assert answer["understood_as"].split()[-len(keys) :] == keys
    assert left_out(answer) == []


@pytest.mark.parametrize(
    ("text", "letters"),
    [
        ("life of MSA25A H at 3 kN", ["H"]),
        ("life of MSA25A at 3 kN, class P", ["P"]),
        ("how tall is MSA25A P", ["P"]),
        ("what grease for MSA25A P", ["P"]),
        ("what replaces SBG25FL in H", ["H"]),
        ("H级的SBG25FL用什么代替", ["H"]),
        ("what accuracy is MSA25A Z", ["Z"]),
        ("tolerance of H on MSA25A", ["H"]),
        ("order code for MSA25A, 1000 long, not P", ["P"]),
        ("order code for MSA25A, 1000 long, P or H", ["P", "H"]),
    ],
)
def test_a_lone_letter_that_is_not_read_is_named(ask, text, letters):
    answer = ask(text)
    assert left_out(answer) == letters
    assert "accuracy=" not in answer["understood_as"]


def test_a_class_after_the_model_leaves_the_standard_seals_on(ask):
    assert ask("order code for MSA25A P, 1000 long")["code"] == "MSA25A1SSFC+R1000-20/20P"


@pytest.mark.parametrize(
    ("text", "hours"),
    [
        (f"will MSA25A last 5 years at {AXIS}, 16 hours a day, 250 days a year?", 5 * 16 * 250),
        (f"will MSA25A last a year at {AXIS}, 7.5 h/day, 200 days/year", 7.5 * 200),
        (f"will MSA25A last two years at {AXIS}, running 24/7?", 2 * 24 * 365),
        (f"which guide for 10 years at {AXIS}, 16 hours a day, 300 days a year", 10 * 16 * 300),
        ("will STK2505 last 2 years at 1kN and 900 rpm, 8 hours a day, 250 days a year", 4000),
        (f"MSA25A{AXIS_ZH}，一天八小时，一年三百天，能用十年吗", 10 * 8 * 300),
        (f"MSA25A能用五年吗？{AXIS_ZH}，16小时/天，250天/年", 5 * 16 * 250),
    ],
)
def test_years_with_their_duty_are_a_life_in_hours(engine, text, hours):
    reply = engine.answer(text)
    assert reply.error is None
    assert f"life={hours:g}h" in reply.data()["understood_as"].split()
    assert any("×" in note for note in reply.view.notes)


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("will it last 5 years", "years-need.both"),
        ("能用5年吗", "years-need.both"),
        ("MSA25A能用5年吗", "years-need.both"),
        (f"will MSA25A last 5 years at {AXIS}, 8 hours a day, 5 days a week", "years-need.days"),
        (f"will MSA25A last 5 years at {AXIS}, 250 days a year", "years-need.hours"),
        (f"will MSA25A last 5 to 9 years at {AXIS}, 8 hours a day, 200 days a year", "unplaced"),
        (f"will MSA25A last 5 years at {AXIS}, 8 hours a day, 24/7", "unplaced"),
        ("will STK2505 last 2 years at 1kN, 900 rpm, 28 hours a day, 250 days a year", "unplaced"),
        (f"MSA25A{AXIS_ZH}，每天8小时，每年200天，能用5年半吗", "unplaced"),
    ],
)
def test_the_duty_is_never_guessed(engine, text, reason):
    assert engine.answer(text).error.message == f"questions.{reason}"


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_example_of_a_duty_is_answered(ask, language):
    [example] = re.findall("`(.+?)`", Words(language)("questions.years-need.both"))
    assert "life=20000h" in ask(example)["understood_as"]


@pytest.mark.parametrize(
    ("text", "reason", "button"),
    [
        ("torque for the block bolts on HGW25CC?", "block-torque", "care HGW25CC torque"),
        ("HGW25CC滑块螺丝扭力多少", "block-torque", "care HGW25CC torque lang=zh"),
        ("what torque to bolt my table to HGW25CC", "block-torque", "care HGW25CC torque"),
        ("HGW25CC装工作台扭力多少", "block-torque", "care HGW25CC torque lang=zh"),
        ("the block HGH20CA feels rough and sticks", "fault", "care HGH20CA"),
        ("HGH20CA滑块卡顿推不动", "fault", "care HGH20CA friction lang=zh"),
        ("can I use food grade grease on SBI25FL", "other", "care SBI25FL lubrication"),
        ("how much is MSA25A", "price", "spec MSA25A"),
    ],
)
def test_a_refusal_offers_the_nearest_that_there_is(engine, text, reason, button):
    reply = engine.answer(text)
    assert reply.error.message == f"questions.refusals.{reason}"
    assert reply.view.actions[0].command == button


@pytest.mark.parametrize(
    ("text", "phrase"),
    [
        ("is MSA25A greased from the factory?", "from the factory"),
        ("MGN12H能用缝纫机油吗", "缝纫机油"),
    ],
)
def test_general_advice_does_not_pass_for_a_yes(ask, text, phrase):
    assert left_out(ask(text)) == [phrase]


@pytest.mark.parametrize(
    ("text", "command"),
    [
        ("torque for stainless bolts on SBI25FL", "care SBI25FL torque"),
        ("how do I stop MSA25A from rusting", "care MSA25A coatings"),
        ("my SBG25FL is sticking, what replaces it?", "equiv SBG25FL"),
        ("can I join two HGR25 rails to get 6 m?", "rail HGR25 length=6m"),
        ("STK2505走500毫米误差多少", "care STK2505 accuracy length=500毫米"),
        ("I need MSA20 rail 5 metres long", "rail MSA20 length=5metres"),
        ("how straight is an HGR20 rail over 1.5 m", "care HGR20 accuracy length=1.5m"),
        ("what class do I need for a laser cutter", "care accuracy machine=laser-cutter"),
        ("MSA25A怎么存放", "care MSA25A limits"),
    ],
)
def test_what_the_catalogs_do_cover_is_answered(ask, text, command):
    assert ask(text)["understood_as"] == command
