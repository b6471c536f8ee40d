"""Commands, mentions, direct messages, buttons and the Home tab."""

import json
import random

import pytest

from lgbot.engine import Engine
from lgbot.terminal.output import Printer
from lgbot.terminal.shell import answer_lines
from tests.loopback.block_kit import buttons_of, text_of
from tests.loopback.workspace import BOT, DIRECT, JOINED, USER

SUCCESSOR = "SBI25FL"


def test_a_command_is_answered_privately_in_the_acknowledgement(user_of_each_transport, workspace):
    [answer] = user_of_each_transport.slash("equiv SBG25FL")
    assert (answer.way, answer.private, workspace.calls) == ("ack", True, [])
    assert SUCCESSOR in answer.text.splitlines()[0]
    assert "86.9 → 92 mm" in answer.text
    assert "Replace the rail too" in answer.text


@pytest.mark.parametrize("command", ["spec MSA25A", "find family=ball-rail", "spec MSA26A"])
def test_the_terminal_prints_the_message_that_slack_gets(user, engine, capsys, command):
    answer_lines([command], engine.settings, Printer("blocks"))
    assert json.loads(capsys.readouterr().out) == user.slash(command)[0].body


def test_a_mention_is_answered_in_its_thread(user_of_each_transport):
    [answer] = user_of_each_transport.mention("equiv SBG25FL", ts="1.1")
    assert (answer.channel, answer.thread, answer.private) == (JOINED, "1.1", False)
    assert SUCCESSOR in answer.text
    assert "Share to channel" not in answer.labels
    assert user_of_each_transport.mention("MSA25A", ts="1.3", thread_ts="1.1")[0].thread == "1.1"


def test_a_direct_message_is_answered_in_its_language(user_of_each_transport):
    [answer] = user_of_each_transport.write("替代 SBG25FL")
    assert (answer.channel, answer.thread) == (DIRECT, None)
    assert SUCCESSOR in answer.text
    assert "停产" in answer.text


@pytest.mark.parametrize(
    "text",
    [
        f"<@{BOT}>\u00a0spec\u00a0MSA25A",
        f"<@{BOT}|lgbot>: *spec* `MSA25A`",
        f"spec “MSA25A” <@{BOT}>",
    ],
)
def test_what_slack_does_to_typed_text_is_undone(user, text):
    [answer] = user.event({"type": "app_mention", "channel": JOINED, "text": text})
    assert answer.text.startswith("PMI MSA25A")


def test_figures_that_slack_turned_into_links_are_read(user):
    axis = "life MSA35LA mass={} block-span={} rail-span=450"
    wrapped = axis.format("<mailto:700kg@135.5|700kg@135.5>,60,400", "<tel:650|650>")
    [answer] = user.slash(wrapped)
    assert answer.body == user.slash(axis.format("700kg@135.5,60,400", "650"))[0].body
    assert "Show working" in answer.labels


def test_a_bare_mention_gets_help(user):
    assert "equiv" in user.mention("")[0].text


def test_sharing_posts_the_same_answer_for_all_and_names_who_shared(user_of_each_transport):
    user = user_of_each_transport
    [private] = user.slash("equiv SBG25FL")
    [shared] = user.click(private, "Share to channel")
    assert (shared.channel, shared.private) == (JOINED, False)
    assert shared.body["replace_original"] is False
    assert shared.text == f"{private.text}\nShared by <@{USER}>: equiv SBG25FL"
    assert "Share to channel" not in shared.labels
    [comparison] = user.click(shared, "Compare")
    assert comparison.private


def test_a_click_in_a_thread_continues_the_thread(user):
    [spec] = user.mention("spec SBG25FL", ts="2.1")
    [equivalents] = user.click(spec, "Equivalents")
    assert (equivalents.thread, equivalents.private) == ("2.1", False)
    assert SUCCESSOR in equivalents.text


def test_did_you_mean_runs_the_mended_command(user):
    [error] = user.slash("equiv MSA26A")
    assert "Share to channel" not in error.labels
    [answer] = user.click(error, "MSA25A")
    assert answer.private
    assert "drop-in" in answer.text


def test_buttons_keep_the_language_of_their_message(user):
    [spec] = user.slash("规格 MSA25A")
    assert "高度" in user.click(spec, "分享到频道")[0].text


def test_a_long_list_pages_in_place(user):
    [first] = user.slash("find family=ball-rail")
    [second] = user.click(first, "Next")
    assert "page 2 of" in second.text
    assert second.body["replace_original"] is True
    assert user.click(second, "Previous")[0].text == first.text


def test_paging_leaves_a_shared_message_alone(user):
    [shared] = user.click(user.slash("find family=ball-rail")[0], "Share to channel")
    [second] = user.click(shared, "Next")
    assert (second.private, second.body["replace_original"]) == (True, False)


def test_a_button_too_long_for_its_value_works_on_a_fresh_replica(
    user, engine, new_replica, workspace
):
    load = "2." + "".join(random.Random(1).choices("0123456789", k=3800))
    [answer] = user.slash(f"life jiuda HGH30CA load={load}kN fw=2")
    assert all(len(button["value"]) <= 2000 for button in buttons_of(answer.body))
    elsewhere = new_replica(Engine(engine.settings)).user(workspace)
    [shared] = elsewhere.click(answer, "Share to channel")
    assert shared.text.startswith(answer.text)
    elsewhere.click(answer, "Edit")
    assert elsewhere.fields()["fw"] == "2"


def test_a_button_from_a_later_release_gets_a_word(user):
    [spec] = user.slash("MSA25A")
    [answer] = user.press(spec, {"type": "button", "action_id": "v9:new:0", "value": "?"})
    assert "can't read that button" in answer.text


def test_the_home_tab_has_examples_that_run_and_forms_that_open(user_of_each_transport, workspace):
    user = user_of_each_transport
    user.event({"type": "app_home_opened", "tab": "home"})
    assert "/lg equiv SBG25FL" in text_of(workspace.homes[-1])
    [answer] = user.click_at_home("Run")
    assert answer.channel == DIRECT
    assert SUCCESSOR in answer.text
    user.click_at_home("Guide life")
    errors, [life] = user.submit(model="jiuda HGH30CA", load="2.29kN", fw="2")
    assert (errors, life.channel) == ({}, DIRECT)


def test_the_home_tab_keeps_the_language_chosen(user, workspace):
    user.event({"type": "app_home_opened", "tab": "home"})
    user.click_at_home("中文")
    user.event({"type": "app_home_opened", "tab": "home", "view": workspace.homes[-1]})
    assert len(workspace.homes) == 3
    assert "停产" in user.click_at_home("运行")[0].text


def test_opening_the_messages_tab_does_nothing(user, workspace):
    user.event({"type": "app_home_opened", "tab": "messages"})
    assert workspace.calls == []


def test_a_look_up_is_worked_out_once_and_reads_the_same_again(user, engine, monkeypatch):
    [first] = user.slash("equiv SBG25FL")
    monkeypatch.setattr(engine, "answer", None)
    assert user.slash("equiv SBG25FL")[0].body == first.body
