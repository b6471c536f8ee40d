"""What goes wrong between Slack and an app."""

import re
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from lgbot.slack import desk, web
from lgbot.slack.listeners import modals, slash
from tests.loopback.user import User, request, signed
from tests.loopback.workspace import BOT, DIRECT, JOINED, NOT_JOINED

MENTION = {"type": "app_mention", "channel": JOINED, "text": f"<@{BOT}> spec MSA25A"}
SPEC = "PMI MSA25A"


@pytest.fixture(autouse=True)
def short_waits(monkeypatch):
    monkeypatch.setattr(web, "_FIRST_PAUSE_S", 0.001)


def times_of(workspace, what):
    return [at for called, _, at in workspace.calls if called == what]


def test_a_slow_event_is_acknowledged_at_once_and_its_retry_is_not_answered_again(
    user_of_each_transport, workspace, stall
):
    user = user_of_each_transport
    impatient = User(workspace, user.send)
    event_id = workspace.new_id("Ev")
    assert impatient.event(MENTION, event_id) == []
    assert impatient.event(MENTION, event_id, retry=1) == []
    stall.set()
    user.settle()
    assert [message.text[:10] for message in workspace.messages] == [SPEC]


def test_a_retry_that_is_the_first_copy_to_arrive_is_answered(user_of_each_transport):
    assert SPEC in user_of_each_transport.event(MENTION, retry=2)[0].text


def test_slow_commands_are_all_acknowledged_and_then_answered(user, workspace, stall, monkeypatch):
    monkeypatch.setattr(desk, "PATIENCE_S", 0.05)
    impatient = User(workspace, user.send)
    with ThreadPoolExecutor(12) as pool:
        list(pool.map(impatient.slash, ["spec MSA25A"] * 12))
    assert [message.text for message in workspace.messages] == ["Working on it…"] * 12
    stall.set()
    user.settle()
    late = [(each.way, each.private, each.text[:10]) for each in workspace.messages[12:]]
    assert late == [("response_url", True, SPEC)] * 12


def test_a_rate_limit_is_waited_out_for_as_long_as_slack_asks(user, slack, workspace):
    slack.fail("chat.postMessage", 429, "ratelimited", {"Retry-After": "1"})
    [answer] = user.mention("spec MSA25A")
    first, second = times_of(workspace, "chat.postMessage")
    assert second - first >= 1
    assert answer.channel == JOINED


@pytest.mark.parametrize("status", [429, 500, 502, 503])
def test_every_call_is_tried_again_when_slack_is_at_fault(user, slack, workspace, status):
    for what in ("chat.postMessage", "respond", "upload", "files.completeUploadExternal"):
        slack.fail(what, status, body=b"<html>Try later</html>", times=2)
    [spec] = user.mention("spec MSA25A")
    assert spec.channel == JOINED
    assert [each.way for each in user.click(spec, "Equivalents")] == ["response_url"]
    user.click(spec, "Picture")
    assert [file.channel for file in workspace.uploads] == [JOINED]


def test_retries_come_to_an_end_and_are_logged(user, slack, workspace, logged):
    slack.fail("chat.postMessage", 503, times=100)
    assert user.mention("spec MSA25A") == []
    assert len(times_of(workspace, "chat.postMessage")) == 8
    assert logged()[-1]["event"] == "undelivered"


@pytest.mark.parametrize("mishap", ["ask_to_reconnect", "drop_connection"])
def test_a_lost_socket_is_replaced(replicas, slack, workspace, mishap):
    slack.wait_for_connections(1)
    before = len(slack.connections)
    getattr(slack, mishap)()
    slack.wait_for_connections(before + 1)
    assert SPEC in replicas["socket"].user(workspace).slash("spec MSA25A")[0].text


@pytest.mark.parametrize("channel", [NOT_JOINED, "DTWOPEOPLE"])
def test_commands_and_buttons_work_where_the_bot_is_not_a_member(user, channel):
    [spec] = user.slash("spec MSA25A", channel)
    [shared] = user.click(spec, "Share to channel")
    [equivalents] = user.click(shared, "Equivalents")
    assert [(each.channel, each.private) for each in (spec, shared, equivalents)] == [
        (channel, True),
        (channel, False),
        (channel, True),
    ]


def test_a_mention_that_cannot_be_answered_in_place_is_answered_directly(user):
    [answer] = user.mention("spec MSA25A", NOT_JOINED)
    assert (answer.channel, answer.thread) == (DIRECT, None)


@pytest.mark.parametrize("fault", [{"status": 404, "body": b"expired_url"}, {"error": "used_url"}])
def test_an_expired_response_url_leaves_a_private_answer_private(user, slack, fault):
    [spec] = user.slash("spec SBG25FL")
    slack.fail("respond", **fault)
    [answer] = user.click(spec, "Equivalents")
    assert (answer.way, answer.channel, answer.private) == ("chat", JOINED, True)
    assert "SBI25FL" in answer.text


def test_figures_and_warnings_arrive_even_if_slack_refuses_the_blocks(user, workspace):
    [spec] = user.slash("spec SBG25FL")
    workspace.refuses_blocks = True
    for [answer] in (user.mention("equiv SBG25FL"), user.click(spec, "Equivalents")):
        assert answer.channel == JOINED
        assert "86.9 → 92 mm" in answer.text
        assert "Replace the rail too" in answer.text


@pytest.mark.parametrize(
    "event",
    [
        {"subtype": "message_changed", "message": {"text": "MSA25A"}},
        {"subtype": "message_deleted"},
        {"subtype": "bot_message", "bot_id": "BOTHER"},
        {"bot_id": "BOTHER"},
        {"user": BOT, "bot_id": "BBOT"},
        {"type": "app_mention", "channel": JOINED, "bot_id": "BOTHER"},
        {"channel": JOINED, "channel_type": "channel"},
        {"type": "reaction_added"},
    ],
)
def test_bots_edits_and_other_events_are_acknowledged_and_left_alone(
    user_of_each_transport, workspace, logged, event
):
    user_of_each_transport.write("spec MSA25A", **event)
    assert workspace.calls == []
    assert logged() == []


def test_an_edited_mention_is_answered_unless_it_already_was(user):
    edited = {"ts": user.workspace.new_id("4."), "edited": {"ts": "5.0"}}
    assert len(user.mention("spec MSA25A", **edited)) == 1
    assert user.mention("spec MSA25A", **edited) == []
    assert "MSA30A" in user.mention("spec MSA30A", **edited)[0].text


def broken(*arguments, **_):
    raise KeyError(f"could quote the user: {arguments}")


def assert_apology(message, logged):
    [bug] = [line for line in logged() if line["event"] == "bug"]
    assert re.fullmatch(rf"Sorry, .* reference {bug['reference']}\.", message.text)
    assert "in broken" in bug["trace"]
    assert bug["trace"].endswith("KeyError")
    assert "MSA25A" not in str(logged())


@pytest.mark.parametrize("door", ["slash", "mention", "write"])
def test_a_bug_gets_an_apology_whose_reference_is_in_the_log(
    user_of_each_transport, engine, monkeypatch, logged, door
):
    monkeypatch.setattr(engine, "answer", broken)
    [apology] = getattr(user_of_each_transport, door)("spec MSA25A")
    assert_apology(apology, logged)


def test_a_bug_in_drawing_the_answer_gets_an_apology(user, monkeypatch, logged):
    monkeypatch.setattr(slash, "_acknowledgement", broken)
    assert_apology(user.slash("spec MSA25A")[0], logged)


def test_a_bug_straight_after_the_acknowledgement_does_not_erase_it(user, monkeypatch, logged):
    [spec] = user.slash("spec MSA25A")
    monkeypatch.setattr("lgbot.slack.listeners.clicks.pressed", broken)
    assert_apology(user.click(spec, "Equivalents")[0], logged)


def test_a_bug_in_a_form_gets_an_apology(user, monkeypatch, logged):
    monkeypatch.setattr(modals, "_form", broken)
    assert_apology(user.slash("life")[0], logged)


def test_a_replica_that_is_stopping_is_unhealthy_and_takes_no_more(
    engine, new_replica, workspace, stall
):
    replica = new_replica(engine)
    User(workspace, replica.send).mention("spec MSA25A")
    with ThreadPoolExecutor(1) as pool:
        stopped = pool.submit(replica.service.stop)
        while replica.service.is_healthy():
            time.sleep(0.001)
        assert request(replica.port, "GET", "/healthz")[0] == 503
        assert request(replica.port, "POST", "/slack/events", b"", signed(b""))[0] == 503
        stall.set()
        assert stopped.result()
    assert [message.text[:10] for message in workspace.messages] == [SPEC]
