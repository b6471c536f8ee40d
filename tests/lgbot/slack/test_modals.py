import pytest

from catalogs.tables.rollers import Roller
from lgbot.commands import command_names, declared
from lgbot.forms import has_form
from lgbot.wording import Words
from tests.loopback.block_kit import text_of
from tests.loopback.workspace import DIRECT, JOINED, NOT_JOINED

WITH_FORMS = [name for name in command_names() if has_form(name)]
# Jiuda's worked example: 30,258 km, shown to three digits.
EXAMPLE = {"model": "jiuda HGH30CA", "load": "2.29 kN", "fw": "2"}
LIFE = "30,300 km"


def test_just_the_commands_with_forms_have_a_form_title():
    titled = {name for name in command_names() if Words("en").has(f"slack.form.titles.{name}")}
    assert titled == {*WITH_FORMS, "bom"}


@pytest.mark.parametrize("language", ["en", "zh"])
@pytest.mark.parametrize("name", WITH_FORMS)
def test_a_command_alone_opens_a_form_with_every_argument(user, name, language):
    assert user.slash(f"{name} lang={language}") == []
    assert set(user.fields()) - {"model"} == set(declared(name).members()[0].request.arguments())


@pytest.mark.parametrize(
    "example",
    [
        each
        for name in WITH_FORMS
        for member in declared(name).members()
        for each in member.examples
    ],
)
def test_edit_and_submit_unchanged_gives_the_same_answer(user, example):
    [answer] = user.slash(example)
    assert user.click(answer, "Edit") == []
    errors, [again] = user.submit()
    assert errors == {}
    # A form lists the inputs in its own order.
    assert sorted(again.text) == sorted(answer.text)


def test_a_form_is_answered_where_it_was_opened(user_of_each_transport):
    user = user_of_each_transport
    user.slash("life")
    errors, [answer] = user.submit(**EXAMPLE)
    assert (errors, answer.channel, answer.private) == ({}, JOINED, True)
    assert LIFE in answer.text


def test_a_form_opened_in_chinese_is_answered_in_chinese(user, workspace):
    user.slash("寿命")
    assert workspace.modals[-1]["title"]["text"] == "导轨寿命"
    _, [answer] = user.submit(**EXAMPLE | {"load": "２．２９千牛"})
    assert LIFE in answer.text
    assert "寿命" in answer.text


@pytest.mark.parametrize(
    ("change", "field", "says"),
    [
        ({"load": "2000"}, "load", "needs a unit"),
        ({"load": "2kN fw=1"}, "load", "load"),
        ({"fw": "-1"}, "fw", "-1"),
        ({"model": "MSA26A"}, "model", "MSA25A"),
    ],
)
def test_an_error_is_shown_beside_its_field(user_of_each_transport, change, field, says):
    user_of_each_transport.slash("life")
    errors, messages = user_of_each_transport.submit(**EXAMPLE | change)
    assert (list(errors), messages) == ([field], [])
    assert says in errors[field]


def test_each_line_of_a_repeating_field_is_one_value(user):
    user.slash("life")
    spans = {"block_span": "650", "rail_span": "450"}
    motion = {"stroke": "1500", "speed": "0.75 m/s", "accel": "15", "decel": "5", "fw": "1.5"}
    masses = "700 kg @ 135, 60, 400\n\n450kg(0,0,175)"
    _, [answer] = user.submit(model="MSA35LA", mass=masses, **spans, **motion)
    assert "11.7" in answer.text  # The static safety of PMI's worked example.


def test_model_names_are_offered_as_one_types(user_of_each_transport):
    user = user_of_each_transport
    user.slash("life")
    assert {"MSA25A", "MSA25LA"} <= set(user.type_model("msa25"))
    assert set(user.type_model("hgh20ca")) >= {"Jiuda HGH20CA", "SAIBO HGH20CA"}
    assert user.type_model("MSA25A2SSFC+R1000-20/20N")[0] == "MSA25A2SSFC+R1000-20/20N"
    assert user.type_model("<!here>" * 50) == []


def test_the_form_follows_the_kind_of_part_chosen(user, catalog):
    roller = catalog.rows(Roller)[0].model
    user.slash("life")
    user.choose_model(roller, stroke="500")
    assert {"radial", "axial"} <= set(user.fields())
    assert "rail-span" not in user.fields()
    assert (user.fields()["model"], user.fields()["stroke"]) == (roller, "500")


def test_a_faulty_command_can_be_mended_in_a_form(user, workspace):
    [error] = user.mention("life jiuda HGH30CA 载荷=2.29 colour=red", ts="3.1")
    user.click(error, "用表单填写")
    assert user.fields()["load"] == "2.29"
    assert "colour=red" in text_of(workspace.modals[-1])
    _, [answer] = user.submit(load="2.29kN", fw="2")
    assert answer.thread == "3.1"
    assert LIFE in answer.text


def test_a_form_opens_however_slow_answers_are(user, workspace, stall):
    user.slash("life")
    assert len(workspace.modals) == 1


def test_the_user_is_told_when_slack_refuses_to_open_a_form(user, slack):
    slack.fail("views.open", error="expired_trigger_id")
    [told] = user.slash("life")
    assert told.private
    assert "expired_trigger_id" in told.text


@pytest.mark.parametrize(("opened_in", "answered_in"), [(JOINED, JOINED), (NOT_JOINED, DIRECT)])
def test_a_form_left_open_until_its_response_url_expires_is_answered(
    user, workspace, opened_in, answered_in
):
    user.slash("life", opened_in)
    workspace.response_urls.clear()
    _, [answer] = user.submit(**EXAMPLE)
    assert answer.channel == answered_in
    assert answer.private or answer.channel == DIRECT
    assert LIFE in answer.text


def test_a_form_opened_by_one_replica_is_answered_by_another(user, replicas, workspace):
    user.slash("life")
    _, [answer] = replicas["socket"].user(workspace).submit(**EXAMPLE)
    assert LIFE in answer.text
