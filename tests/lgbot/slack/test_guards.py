import json
from urllib.parse import urlencode

import pytest

from lgbot.slack.logs import library_logger
from tests.loopback.user import request, signed
from tests.loopback.workspace import BOT_TOKEN

LIVE = "<!channel> <@U1> <https://example.com|here>"


@pytest.fixture
def port(replicas):
    return replicas["http"].port


@pytest.fixture
def body(user):
    return urlencode(user.slash_payload("spec MSA25A")).encode()


def post(port, body, headers):
    return request(port, "POST", "/slack/events", body, headers)[0]


@pytest.mark.parametrize(
    "change",
    [
        {"X-Slack-Signature": ""},
        {"X-Slack-Signature": "v0=é"},
        {"X-Slack-Request-Timestamp": "soon"},
        {"X-Slack-Request-Timestamp": "9" * 5000},
    ],
)
def test_a_request_that_is_not_properly_signed_is_refused(port, body, change):
    assert post(port, body, signed(body) | change) == 401


def test_an_unsigned_wrongly_signed_or_altered_request_is_refused(port, body, logged):
    assert post(port, body, {}) == 401
    assert post(port, b"ssl_check=1", {}) == 401
    assert post(port, body, signed(body, secret="another")) == 401
    assert post(port, body + b"0", signed(body)) == 401
    assert [line["reason"] for line in logged()] == ["unsigned"] * 2 + ["wrong-signature"] * 2
    assert "MSA25A" not in str(logged())


@pytest.mark.parametrize(("age_s", "status"), [(290, 200), (305, 401), (-310, 401)])
def test_a_stale_request_is_refused_and_the_log_points_at_the_clock(
    port, body, logged, age_s, status
):
    assert post(port, body, signed(body, age_s=age_s)) == status
    assert ("clock" in str(logged())) == (status == 401)


def test_slack_can_verify_the_address(port):
    body = json.dumps({"type": "url_verification", "challenge": "abc"}).encode()
    status, answer = request(port, "POST", "/slack/events", body, signed(body, "application/json"))
    assert (status, json.loads(answer)) == (200, {"challenge": "abc"})


@pytest.mark.parametrize("body", [b"{", b"\xff", b"payload=%5B1%5D"])
def test_a_body_that_cannot_be_read_is_a_bad_request(port, body):
    assert post(port, body, signed(body)) == 400


def test_a_body_over_the_limit_is_refused_unread(port):
    assert post(port, None, {"Content-Length": str(2**20 + 1)}) == 413


def test_only_two_paths_are_served_and_only_one_in_socket_mode(replicas, port, body):
    assert request(port, "GET", "/healthz") == (200, b"ok")
    assert request(port, "GET", "/slack/events")[0] == 405
    assert request(port, "GET", "/")[0] == 404
    assert request(replicas["socket"].port, "GET", "/healthz") == (200, b"ok")
    assert post(replicas["socket"].port, body, signed(body)) == 404


@pytest.mark.parametrize("command", ["spec {}", "help {}", 'life MSA25A load="{}"', "{}=1"])
def test_mentions_and_links_in_a_users_text_stay_text(user, command):
    """The loopback Slack refuses any message that has live markup."""
    [answer] = user.mention(command.format(LIVE))
    assert answer.body["blocks"]


def test_a_files_name_stays_text(user, workspace):
    [told] = user.write("", files=[workspace.share(LIVE, b"", size=10**9)])
    assert LIVE in told.text


def test_no_argument_reads_or_writes_a_path(user, workspace, tmp_path):
    secret = tmp_path / "parts.csv"
    secret.write_text("Part\nSBG25FL\n")
    [refusal] = user.write(f"equiv SBG25FL out={tmp_path / 'out.png'}")
    assert "only in the terminal" in refusal.text
    for text in (f"bom {secret}", f'bom "{secret}"'):
        assert all("SBI25FL" not in message.text for message in user.write(text))
    user.write(f"out={tmp_path / 'out.xlsx'}", files=[workspace.share("a.csv", b"Part\nMSA25A\n")])
    assert list(tmp_path.iterdir()) == [secret]
    assert workspace.uploads == []


def test_a_command_over_the_limit_is_refused(user):
    assert "4000 characters" in user.slash("spec " + "&<" * 5000)[0].text


def test_the_log_names_the_command_but_not_what_was_asked(user, logged):
    user.slash("spec MSA25A")
    user.write("confidential words")
    assert [line["command"] for line in logged()] == ["spec", None]
    assert not any(word in str(logged()) for word in ("MSA25A", "confidential"))


def test_what_slacks_libraries_log_is_stripped_of_secrets_and_payloads(logged):
    library_logger().error(f"No luck with {BOT_TOKEN} at wss://host/?ticket=1: {{'text': 'hello'}}")
    assert logged()[0]["said"] == "No luck with [hidden] at [hidden] …"
