"""Customers' messages, as the commands that the "Ask lgbot" shortcut runs."""

import pytest

from lgbot.questions.emails import MOST_COMMANDS, commands_in

SIGNATURE = """
Best regards,
Purchasing | Example Automation Ltd
Unit 25A, 300 Mill Lane | Tel +44 20 5550 0125 | sales@example.com
ISO 9001 certified. Please consider the environment before printing this email.
"""
ENGLISH = {
    "two questions about one part": (
        "Hello,\n\nHow are you? Our press has SBG25FL blocks on it. What can replace them?\n"
        "And which grease should we use?\n" + SIGNATURE,
        ["equiv SBG25FL", "care SBG25FL lubrication"],
    ),
    "a list under a request": (
        "Dear all,\n\nPlease suggest alternatives for the following:\n\n"
        "1. SBG20SL - 8 pcs\n2. HIWIN HGW25CC - 4 pcs\n- LM20UU x12\n" + SIGNATURE,
        ["equiv SBG20SL", "equiv HIWIN HGW25CC", "equiv LM20UU"],
    ),
    "a list that asks nothing": (
        "Hi,\n\nMSA25A x4\nSBG30FL x2\n" + SIGNATURE,
        ["spec MSA25A", "equiv SBG30FL"],
    ),
    "a duty in sentences of its own": (
        "We plan to use MSA30A. The load is 4 kN per block. The speed is 0.5 m/s.\n"
        "How long will it last?\nThanks in advance!",
        ["life MSA30A load=4kN speed=0.5m/s"],
    ),
    "a line that the mail program broke": (
        "Could you tell me whether the MSA25A that you sent us last spring will\n"
        "last 20000 km at 3 kN?",
        ["life MSA25A life=20000km load=3kN"],
    ),
    "a reply about the quoted part": (
        "Thanks. How heavy is it?\n\nOn Mon, 3 Mar 2025 at 10:15, Sales wrote:\n"
        "> We suggest the SBI25FL.\n> Which preload do you need?",
        ["spec SBI25FL figure=block_mass_kg"],
    ),
    "a forward": (
        "FYI\n\n---------- Forwarded message ----------\nFrom: buyer@example.com\n"
        "Subject: guides\n\nWhat replaces SBS20SL?",
        ["equiv SBS20SL"],
    ),
    "a comparison of parts named before": (
        "We were offered HGH20CA and HGW20CC. What is the difference?",
        ["compare HGH20CA HGW20CC"],
    ),
    "no part and no question": ("Hi, see you at the fair on 12 May.\n" + SIGNATURE, []),
}
CHINESE = {
    "two questions about one part": (
        "经理您好：\n\n我司设备上的SBG25FL已停产，请问用什么替代？另外螺栓扭矩是多少？\n\n"
        "如有疑问请随时联系。\n此致\n敬礼\n采购部 电话：0512-5550 0125\n地址：工业园区25号3栋",
        ["equiv SBG25FL", "care SBG25FL torque"],
    ),
    "a list under a request": (
        "您好，请帮忙找以下型号的替代：\n1、SBG20SL 8个\n2、上银HGW25CC 4个\n谢谢！",
        ["equiv SBG20SL", "equiv HIWIN HGW25CC"],
    ),
    "a duty in sentences of its own": (
        "我們打算用MSA30A。每個滑塊受力4kN。請問壽命多長？",
        ["life MSA30A load=4kN"],
    ),
    "a reply about the quoted part": (
        "收到，这个多高？\n\n发件人：销售部\n主题：回复：导轨\n\n建议用SBI25FL。需要什么预压？",
        ["spec SBI25FL figure=height_mm"],
    ),
}


@pytest.mark.parametrize(
    ("language", "case"), [*(("en", case) for case in ENGLISH), *(("zh", c) for c in CHINESE)]
)
def test_an_email_becomes_its_commands(engine, language, case):
    text, commands = (ENGLISH if language == "en" else CHINESE)[case]
    assert commands_in(text, engine) == ([f"{each} lang={language}" for each in commands], 0)


def test_a_price_is_refused_and_the_part_is_still_shown(engine, ask):
    found = commands_in("Hi,\nPlease quote 20 pcs MSA25A.\n" + SIGNATURE, engine)
    refusal, part = map(ask, found.commands)
    assert refusal["error"]["code"] == "out-of-scope"
    assert part["parts"][0]["model"] == "MSA25A"


def test_a_question_that_is_not_understood_is_not_passed_over(engine, ask):
    found = commands_in("We use MSA25A. Does it float in mercury?", engine)
    assert ask(found.commands[0])["error"]["code"] == "out-of-scope"


def test_a_long_list_says_how_many_were_left_out(engine):
    models = [f"MSA{size}{kind}" for size in (20, 25, 30, 35, 45) for kind in ("A", "S")]
    found = commands_in("\n".join(models), engine)
    assert (len(found.commands), found.left_out) == (MOST_COMMANDS, len(models) - MOST_COMMANDS)
