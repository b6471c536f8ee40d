"""What the reply to a plain question says, and what stays a command's own error."""

import pytest

from lgbot.questions.numerals import in_digits


def warning(answer, code):
    return next(each["message"] for each in answer["warnings"] if each["code"] == code)


def test_one_figure_comes_first_and_the_command_is_shown(read):
    reply = read("how tall is MSA25A?")
    assert "36 mm" in reply.splitlines()[0]
    assert "spec MSA25A figure=height_mm" in reply


def test_a_second_question_is_named_and_gets_a_button(engine):
    reply = engine.answer("how heavy is MSA25A and what grease does it take?")
    assert "care MSA25A lubrication" in warning(reply.data(), "unanswered")
    assert reply.view.actions[0].command == "care MSA25A lubrication"


@pytest.mark.parametrize(
    ("text", "code", "words"),
    [
        ("what replaces SBG25FL and what does it cost?", "unanswered", "no prices"),
        ("what replaces SBG25FL? does it float in mercury?", "unanswered", "mercury"),
        ("alternative to MSA30S but not PMI", "left-out", "not PMI"),
        ("equiv SBG25FL urgently", "left-out", "urgently"),
        ("how heavy is MSA25A with ZZ", "left-out", "ZZ"),
        ("we use MSA25A now. how heavy is SBI25FL?", "left-out", "MSA25A"),
        ("life of MSA25A at 3 kN with heavy preload", "left-out", "preload"),
        ("MSA25A受力3kN有冲击能用多久", "left-out", "冲击"),
        ("shorter replacement for SBG25FL", "left-out", "shorter"),
        ("replacement for SBG25FL from PMI or SBC", "left-out", "PMI"),
        ("does MSA25A weigh more than 1 kg?", "passed-over", "1kg"),
        ("what replaces 4 pcs SBG25FL?", "passed-over", "4"),
    ],
)
def test_what_the_answer_leaves_is_said(ask, text, code, words):
    assert words in warning(ask(text), code)


@pytest.mark.parametrize(
    "text",
    [
        "life of MSA25A at 3 kN and 5 kN",
        "life of MSA25A at 2 kN, 500 mm stroke, 10 cycles per second",
        "life of MSA25A at 2 kN for 8 hours",
        "MSA25A倾斜30度，载荷2kN，寿命多少",
        "will MSA25A last with 2 kN at 2g?",
        "life of MSA25A, 3kN across both rails",
        "MSA25A寿命 总共4kN",
        "life of MSA25A between 2 and 3 kN",
        "guides with C between 500 N and 2 kN",
    ],
)
def test_a_number_that_could_be_mislabelled_stops_the_answer(ask, text):
    assert ask(text)["error"]["code"] == "bad-input"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("eqiv SBG25FL", "no command `eqiv`"),
        ("lief MSA25A load=3kN", "no command `lief`"),
        ("life MSA25A laod=3kN", "laod"),
        ("life MSA25A load=3kN outdoors", "outdoors"),
        ("life MSA25A load=3kN 500", "500"),
        ("care MSA25A colur", "colur"),
        ("care SB-HV62-RE00 lubrication", "RE00"),
        ("life jiuda HGH30CA laod: 3kN", "laod"),
        ("screw STK2506", "STK2506"),
    ],
)
def test_a_slip_in_a_command_keeps_its_own_error(ask, text, words):
    answer = ask(text)
    assert words in answer["error"]["message"]
    assert "understood_as" not in answer


def test_a_vendor_after_a_shared_name_picks_its_part(ask):
    assert ask("life of HGH20CA from SAIBO at 2 kN")["part"]["vendor"] == "SAIBO"


def test_keys_may_be_typed_inside_a_question(ask):
    answer = ask("how long will MSA25A last with mass=200kg block-span=300 rail-span=300?")
    assert answer["understood_as"] == "life MSA25A mass=200kg block-span=300 rail-span=300"


@pytest.mark.parametrize(
    ("words", "digits"),
    [
        ("two hundred and fifty kg", "250 kg"),
        ("twenty-five thousand km", "25000 km"),
        ("one and a half metres", "1.5 metres"),
        ("half a ton", "0.5t"),
        ("212 °F", "100°C"),
        ("3 ft", "36inch"),
        ("which one is it", "which one is it"),
        ("两万五公里", "25000公里"),
        ("一千零五十牛", "1050牛"),
        ("三千牛", "3千牛"),
        ("一点五吨", "1.5吨"),
        ("一米二", "1.2米"),
        ("一吨半", "1.5吨"),
        ("二十斤", "10kg"),
        ("三四吨", "三四吨"),
        ("看一下是不是一样", "看一下是不是一样"),
    ],
)
def test_numbers_in_words(words, digits):
    assert in_digits(words) == digits
