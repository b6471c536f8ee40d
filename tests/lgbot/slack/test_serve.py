"""`lgbot serve` and `lgbot doctor`, as an administrator runs them."""

import json
import signal
import socket
from contextlib import ExitStack
from functools import cache

import pytest

from catalogs.checks import check
from lgbot.engine import Engine
from lgbot.settings import Settings
from lgbot.terminal import main
from tests.loopback.process import Served
from tests.loopback.server import LoopbackSlack
from tests.loopback.user import User, over_http, over_socket, request

BLOCKS = (
    "vendor,model,family,series,size,element,rail,height_mm,source,note\n"
    "Acme,AC25,ball-rail,AC,25,ball,AC25R,{},<!here>,<!channel> <@U1> <https://example.com|see>\n"
)
remembered_check = cache(check)


def test_replicas_start_together_share_buttons_and_finish_their_work_on_sigterm(tmp_path):
    slack = LoopbackSlack()
    workspace = slack.workspace
    # Bolt would take these two as a wish for OAuth.
    shared = {"LGBOT_CACHE_DIR": str(tmp_path), "SLACK_CLIENT_ID": "1", "SLACK_CLIENT_SECRET": "2"}
    with ExitStack() as stack:
        stack.callback(slack.close)
        slash_at_end = {"SLACK_API_URL": f"{slack.url}/api/"}
        web = Served(slack.environment() | shared | slash_at_end, "--http", "--port", "0")
        stack.enter_context(web)
        sock = stack.enter_context(Served(slack.environment(True) | shared, "--port=0"))
        for served in (web, sock):
            assert request(served.port, "GET", "/healthz") == (200, b"ok")
        users = [User(workspace, over_http(web.port)), User(workspace, over_socket(slack))]
        answers = [user.slash("equiv SBG25FL")[0] for user in users]
        slack.fail("files.getUploadURLExternal", 429, headers={"Retry-After": "1"}, times=2)
        for served, user, answer in zip((web, sock), users, reversed(answers), strict=True):
            user.click(answer, "Picture")
            served.process.send_signal(signal.SIGTERM)
        assert (web.wait(), sock.wait()) == (0, 0)
    assert [file.data[:4] for file in workspace.uploads] == [b"\x89PNG"] * 2
    assert len(list(tmp_path.iterdir())) == 1
    for served in (web, sock):
        events = [json.loads(line)["event"] for line in served.lines]
        assert (events[0], events[-1]) == ("started", "stopped")
        assert not any(word in "".join(served.lines) for word in ("loopback", "SBG25FL"))


@pytest.fixture
def run(slack, monkeypatch, capsys, cache_dir):
    """Runs `lgbot --json …` against the loopback Slack."""
    monkeypatch.setattr("lgbot.slack.web._FIRST_PAUSE_S", 0)
    monkeypatch.setattr("lgbot.slack.service.log_to_standard_error", lambda: None)
    monkeypatch.setattr("lgbot.slack.service._warm_up", lambda engine: None)
    monkeypatch.setattr("lgbot.slack.doctor.check", remembered_check)

    def run(*arguments, socket_mode=False, **changes):
        unset = dict.fromkeys(["SLACK_APP_TOKEN", "SLACK_SIGNING_SECRET", "LGBOT_CATALOG_DIR"], "")
        usual = unset | {"LGBOT_CACHE_DIR": str(cache_dir), "LGBOT_LANG": "en"}
        for name, value in (usual | slack.environment(socket_mode) | changes).items():
            monkeypatch.setenv(name, value)
        status = main(["--json", *arguments])
        answer = json.loads(capsys.readouterr().out)
        assert status == (2 if "error" in answer else 0)
        return answer

    return run


def verdicts(answer):
    return {each["check"]: each["verdict"] for each in answer["checks"]}


def test_the_doctor_passes_a_good_set_up(run, slack):
    common = {"settings", "bot-token", "scopes", "catalog", "cache"}
    assert verdicts(run("doctor")) == dict.fromkeys(common | {"clock"}, "ok")
    connections = len(slack.connections)
    assert verdicts(run("doctor", socket_mode=True)) == dict.fromkeys(common | {"app-token"}, "ok")
    assert len(slack.connections) == connections


@pytest.mark.parametrize("command", ["serve", "doctor"])
@pytest.mark.parametrize(
    ("flags", "changes", "says"),
    [
        ([], {"SLACK_BOT_TOKEN": ""}, "SLACK_BOT_TOKEN isn't set"),
        ([], {"SLACK_BOT_TOKEN": "xapp-swapped"}, "begins with xoxb-"),
        ([], {"SLACK_BOT_TOKEN": "xoxb-revoked"}, "refused SLACK_BOT_TOKEN (invalid_auth)"),
        ([], {"SLACK_APP_TOKEN": "xoxb-swapped"}, "begins with xapp-"),
        ([], {"SLACK_APP_TOKEN": "xapp-revoked"}, "refused SLACK_APP_TOKEN (invalid_auth)"),
        ([], {"SLACK_SIGNING_SECRET": ""}, "Set SLACK_APP_TOKEN for Socket Mode"),
        (["--http"], {"SLACK_SIGNING_SECRET": " ", "SLACK_APP_TOKEN": "xapp-1"}, "HTTP needs it"),
        ([], {"SLACK_API_URL": "127.0.0.1/api"}, "SLACK_API_URL must be"),
        (["--verbose"], {}, "The command is"),
    ],
)
def test_a_bad_setting_is_named_with_its_remedy(run, command, flags, changes, says):
    message = run(command, *flags, **changes)["error"]["message"]
    assert says in message
    assert not any(word in message for word in ("-swapped", "-revoked"))


@pytest.mark.parametrize("command", ["serve", "doctor"])
def test_a_slack_that_is_down_is_not_blamed_on_the_token(run, slack, command):
    slack.fail("auth.test", 502, body=b"Bad gateway", times=4)
    assert "can't be reached at 127.0.0.1 (HTTP 502)" in run(command)["error"]["message"]


def test_a_port_that_is_bad_or_taken_is_reported(run):
    assert "--port" in run("serve", "--port", "70000")["error"]["message"]
    assert "The command is" in run("serve", "--port")["error"]["message"]
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = str(taken.getsockname()[1])
        assert f"listen on 127.0.0.1:{port}" in run("serve", "--port", port)["error"]["message"]


def test_the_doctor_finds_a_missing_scope_a_wrong_clock_and_a_broken_catalog(run, slack, tmp_path):
    slack.workspace.scopes.remove("files:read")
    slack.clock_error_s = 600
    (tmp_path / "blocks.csv").write_text(BLOCKS.format("tall"))
    answer = run("doctor", "lang=zh", LGBOT_CATALOG_DIR=str(tmp_path))
    failed = {
        each["check"]: each["message"] for each in answer["checks"] if each["verdict"] != "ok"
    }
    assert set(failed) == {"scopes", "clock", "catalog"}
    assert "缺少 files:read" in failed["scopes"]
    assert all(word in failed["catalog"] for word in ("blocks.csv", "第 2 行", "height_mm"))


def test_a_sites_text_stays_text_and_a_broken_edit_leaves_the_good_catalog(
    new_replica, workspace, tmp_path, monkeypatch
):
    monkeypatch.setattr("catalogs.store._RECHECK_S", 0)
    file = tmp_path / "blocks.csv"
    file.write_text(BLOCKS.format(36))
    engine = Engine(Settings(catalog_dir=tmp_path))
    engine.store.open()
    user = new_replica(engine).user(workspace)
    assert "<!channel> <@U1> <https://example.com|see>" in user.mention("spec AC25")[0].text
    file.write_text(BLOCKS.format("tall"))
    [answer] = user.mention("spec AC25")
    assert all(word in answer.text for word in ("36 mm", "blocks.csv", "row 2", "last good state"))
