"""Sheets and pictures going out, and parts lists coming in."""

import threading
from io import BytesIO

import openpyxl
import pytest

from lgbot.engine import CHAT
from lgbot.slack import desk, progress, web
from lgbot.slack.downloads import may_have_token
from tests.loopback.server import LOGIN_PAGE, LoopbackSlack
from tests.loopback.user import User
from tests.loopback.workspace import DIRECT, JOINED, NOT_JOINED

AXIS = "life MSA35LA mass=700kg@135,60,400 block-span=650 rail-span=450"
PARTS = b"Part,Qty\nSBG25FL,4\nMSA25A,2\n"


def cells(workbook):
    sheets = openpyxl.load_workbook(BytesIO(workbook))
    return " ".join(str(cell) for sheet in sheets for row in sheet.values for cell in row)


@pytest.mark.parametrize(("label", "start"), [("PDF sheet", b"%PDF"), ("Picture", b"\x89PNG")])
def test_a_sheet_or_picture_goes_to_the_thread_that_asked(
    user_of_each_transport, workspace, label, start
):
    user = user_of_each_transport
    [answer] = user.mention(AXIS, ts="6.1")
    user.click(answer, label)
    [file] = workspace.uploads
    assert (file.channel, file.thread, file.data[:4]) == (JOINED, "6.1", start)


@pytest.mark.parametrize("channel", [JOINED, NOT_JOINED])
def test_the_sheet_of_a_private_answer_goes_by_direct_message(user, workspace, channel):
    told = user.click(user.slash(AXIS, channel)[0], "PDF sheet")[-1]
    assert [file.channel for file in workspace.uploads] == [DIRECT]
    assert (told.channel, told.private) == (channel, True)
    assert "direct message" in told.text


def test_a_file_for_a_thread_that_the_bot_has_left_goes_by_direct_message(user, slack, workspace):
    [answer] = user.mention(AXIS)
    slack.fail("files.completeUploadExternal", error="not_in_channel")
    user.click(answer, "Picture")
    assert [file.channel for file in workspace.uploads] == [DIRECT]


def test_the_figures_arrive_even_if_their_picture_is_refused(user, slack, workspace):
    slack.fail("files.completeUploadExternal", error="blocked_file_type")
    answer, *_, told = user.slash("equiv SBG25FL show=picture")
    assert "86.9 → 92 mm" in answer.text
    assert "blocked_file_type" in told.text
    assert workspace.uploads == []


def test_an_answer_too_long_for_a_message_can_be_had_whole(user, workspace, monkeypatch):
    monkeypatch.setattr("lgbot.render.blocks._MOST_CHARACTERS", 500)
    [answer] = user.write("equiv SBG25FL")
    assert "HGW25" not in answer.text.split("Source")[0]
    assert "Replace the rail too" in answer.text
    user.click(answer, "Whole answer as a file")
    assert "SAIBO HGW25" in workspace.uploads[0].data.decode()


@pytest.mark.parametrize("caption", ["", "Note: can you convert this?"])
@pytest.mark.parametrize(("door", "channel"), [("write", DIRECT), ("mention", JOINED)])
def test_a_shared_list_gets_a_summary_and_a_workbook_in_its_thread(
    user_of_each_transport, workspace, door, channel, caption
):
    files = [workspace.share("parts.csv", PARTS)]
    [summary] = getattr(user_of_each_transport, door)(caption, files=files, ts="7.1")
    [workbook] = workspace.uploads
    assert (summary.channel, summary.thread) == (workbook.channel, workbook.thread)
    assert (summary.channel, summary.thread) == (channel, "7.1")
    assert "SBI25FL" in cells(workbook.data)


def test_a_caption_sets_the_language_and_the_vendor(user, workspace):
    [summary] = user.write("请转换 vendor=sbc", files=[workspace.share("清单.csv", PARTS)])
    assert "行" in summary.text
    assert "SBI25FL" in cells(workspace.uploads[0].data)
    assert "HGW25" not in cells(workspace.uploads[0].data)


def test_pasted_lines_are_converted_after_the_acknowledgement(user, workspace):
    ack, summary, *_ = user.slash("bom\n4 x SBG25FL\n2 x MSA25A")
    assert (ack.text, summary.private) == ("Working on it…", True)
    assert "Share to channel" not in summary.labels
    assert "SBI25FL" in cells(workspace.uploads[0].data)


@pytest.mark.parametrize("way", ["file", "lines"])
def test_a_list_can_be_given_in_a_form(user, workspace, way):
    user.slash("bom", NOT_JOINED)
    assert list(user.submit()[0]) == ["lines"]
    entry = [workspace.share("parts.csv", PARTS)] if way == "file" else "SBG25FL\nMSA25A"
    user.submit(**{way: entry})
    assert "SBI25FL" in cells(workspace.uploads[0].data)


def test_a_stub_from_a_shared_channel_is_looked_up(user, workspace):
    stub = {"id": workspace.share("parts.csv", PARTS)["id"], "file_access": "check_file_info"}
    user.write("", files=[stub])
    assert len(workspace.uploads) == 1


def test_a_question_sent_with_a_photo_is_answered(user, workspace):
    photo = workspace.share("label.jpg", b"\xff\xd8", mimetype="image/jpeg")
    [answer] = user.write("equiv SBG25FL", files=[photo])
    assert "SBI25FL" in answer.text
    assert "can't read pictures" in answer.text


def test_long_work_shows_progress_which_is_then_cleared(user, workspace, engine, monkeypatch):
    monkeypatch.setattr(progress, "EVERY_S", 0.02)
    answer = engine.answer

    def slow(text, door):
        workspace.wait_for(
            lambda: [each.text for each in workspace.messages] == ["Reading the list…"]
        )
        door.progress("Half way")
        workspace.wait_for(lambda: "Half way" in workspace.edits)
        return answer(text, door)

    monkeypatch.setattr(engine, "answer", slow)
    [summary] = user.write("", files=[workspace.share("parts.csv", PARTS)])
    assert summary.text not in ("Reading the list…", *workspace.edits)
    assert len(workspace.uploads) == 1


def test_lists_in_hand_hold_up_no_command_and_are_limited(user, workspace, engine, monkeypatch):
    monkeypatch.setattr(desk, "MOST_FILES_IN_HAND", 3)
    released, answer = threading.Event(), engine.answer

    def slow_lists(text, door=CHAT):
        assert not door.progress or released.wait(20)
        return answer(text, door)

    monkeypatch.setattr(engine, "answer", slow_lists)
    impatient = User(workspace, user.send)
    for _ in range(4):
        impatient.write("bom\nMSA25A")
    assert impatient.slash("spec MSA25A")[0].text.startswith("PMI MSA25A")
    released.set()
    user.settle()
    assert len(workspace.uploads) == 3
    assert sum("too much in hand" in message.text for message in workspace.messages) == 1


@pytest.mark.parametrize(
    "answer",
    [
        {"body": LOGIN_PAGE, "headers": {"Content-Type": "text/html; charset=utf-8"}},
        {"body": LOGIN_PAGE, "headers": {"Content-Type": "application/octet-stream"}},
        {"status": 403},
    ],
)
def test_a_login_page_is_not_taken_for_the_file(user, slack, workspace, answer):
    slack.fail("download", **answer)
    [told] = user.write("", files=[workspace.share("parts.csv", PARTS)])
    assert "files:read" in told.text
    assert workspace.uploads == []


def test_a_download_that_breaks_off_is_not_taken_for_the_whole(user, slack, workspace, monkeypatch):
    monkeypatch.setattr(web, "_FIRST_PAUSE_S", 0)
    slack.fail("download", body=PARTS[:19], headers={"Content-Length": len(PARTS)}, times=4)
    [told] = user.write("", files=[workspace.share("parts.csv", PARTS)])
    assert "couldn't fetch parts.csv" in told.text


def test_a_file_over_the_limit_is_refused_whatever_size_it_claims(user, workspace):
    [told] = user.write("", files=[workspace.share("big.csv", b"", size=21 * 2**20)])
    assert "larger than 20 MB" in told.text
    assert "download" not in [call[0] for call in workspace.calls]
    [told] = user.write("", files=[workspace.share("big.csv", bytes(21 * 2**20), size=10)])
    assert "larger than 20 MB" in told.text


def test_too_many_files_at_once_are_refused(user, workspace):
    [told] = user.write("", files=[workspace.share("parts.csv", PARTS)] * 6)
    assert "up to 5 files" in told.text


def test_the_token_goes_to_no_other_host(user, slack, workspace):
    other = LoopbackSlack()
    try:
        file = other.workspace.share("parts.csv", PARTS)
        assert "outside Slack" in user.write("", files=[file])[0].text
        slack.fail("download", 302, headers={"Location": file["url_private_download"]})
        assert "sign-in page" in user.write("", files=[workspace.share("parts.csv", PARTS)])[0].text
        assert other.workspace.calls == []
    finally:
        other.close()


@pytest.mark.parametrize(
    ("url", "allowed"),
    [
        ("https://files.slack.com/files-pri/T1-F1/parts.csv", True),
        ("http://127.0.0.1:8000/files/parts.csv", True),
        ("http://files.slack.com/parts.csv", False),
        ("https://files.slack.com.example/parts.csv", False),
        ("https://files.slack.com@other.example/parts.csv", False),
        ("https://other.example/files.slack.com", False),
        ("http://127.0.0.1:8001/parts.csv", False),
        ("file:///parts.csv", False),
        ("http://[", False),
    ],
)
def test_which_addresses_may_have_the_token(url, allowed):
    assert may_have_token(url, "http://127.0.0.1:8000/api/") is allowed
