from lgbot.slack.listeners.shortcut import CALLBACK_ID

EMAIL = """Dear team,
our old machine has two SBG25FL blocks. What replaces them?
We also run MSA30LA. Regards, <mailto:ann@example.com|ann@example.com>"""


def test_each_part_in_an_email_is_answered_privately(user_of_each_transport):
    overview, first, second = user_of_each_transport.shortcut(CALLBACK_ID, EMAIL)
    assert all(message.private for message in (overview, first, second))
    assert "equiv SBG25FL" in overview.text
    assert "SBI25FL" in first.text
    assert "MSA30LA" in second.text


def test_one_question_gets_one_answer_in_its_language(user):
    [answer] = user.shortcut(CALLBACK_ID, "您好，SBG25FL停产了用什么代替？谢谢")
    assert "停产" in answer.text
    assert "SBI25FL" in answer.text


def test_parts_past_what_a_response_url_takes_are_a_click_away(user):
    names = [f"MSA{size}A" for size in (15, 20, 25, 30, 35, 45)]
    overview, *answers = user.shortcut(CALLBACK_ID, "We need:\n" + "\n".join(names))
    assert [each.way for each in answers] == ["response_url"] * 4
    assert overview.labels == ["Run", "Run"]
    assert "MSA35A" in user.click(overview, "Run")[0].text


def test_parts_that_are_not_listed_are_counted(user):
    names = [f"MSA{size}{kind}" for size in (20, 25, 30, 35, 45) for kind in ("A", "LA")]
    overview, *_ = user.shortcut(CALLBACK_ID, "\n".join(names))
    assert "message: 10." in overview.text
    assert "Only the first 8 are listed" in overview.text


def test_a_message_with_nothing_to_look_up_is_said_to_be_so(user):
    [told] = user.shortcut(CALLBACK_ID, "Lunch at 12:30?")
    assert told.private
    assert "no part or question" in told.text


def test_a_message_too_long_to_read_to_its_end_is_said_to_be_so(user):
    [told] = user.shortcut(CALLBACK_ID, "word " * 5000 + "MSA25A")
    assert "only the first" in told.text
