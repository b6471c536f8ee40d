import pytest
from hypothesis import given
from hypothesis import strategies as st

from catalogs.catalog import Between
from lgbot.errors import UserError
from lgbot.language import kinds
from lgbot.language.cleaning import clean
from lgbot.language.sentence import split


def parsed(text):
    sentence = split(clean(text))
    return list(sentence.words), [tuple(pair) for pair in sentence.pairs]


@pytest.mark.parametrize(
    "text",
    [
        "life MSA25A load=2.5kN fw=2",
        "life MSA25A load = 2.5 kN fw: 2",
        "life\u00a0MSA25A load=2.5\u00a0kN, fw=2",
        "*life MSA25A* load=`2.5kN` _fw=2_",
        "life MSA25A load＝２．５ｋＮ，fw：2",
        "life load=2.5 kN MSA25A fw=2",
        "life MSA25A\nload=<tel:25|2.5>kN\nfw=2",
        "```life MSA25A load=2.5kN fw=2```",
    ],
)
def test_spellings_of_one_command(text):
    assert parsed(text) == (["life", "MSA25A"], [("load", "2.5kN"), ("fw", "2")])


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("mass=700 kg @ 135, 60, 400", "700kg@135,60,400"),
        ("mass=700kg (135, 60, −400)", "700kg(135,60,-400)"),
        ("mass=<mailto:700kg@135.5|700kg@135.5>,60,400", "700kg@135.5,60,400"),
        ("mass=5 kg:forward", "5kg:forward"),
        ("holes=57 x 45", "57x45"),
        ("C=20 kN .. 30 kN", "20kN..30kN"),
        ("out=“my sheet（1）.pdf”", "my sheet（1）.pdf"),
        ("load=2 000 N", "2 000N"),
    ],
)
def test_a_value_runs_on_over_its_units_and_coordinates(text, value):
    assert parsed(text) == ([], [(text.split("=")[0], value)])


def test_chinese_needs_no_spaces():
    assert parsed("寿命久达HGH30CA载荷=2千牛")[1] == [("载荷", "2千牛")]
    assert parsed("替代SBG25FL。")[0] == ["替代", "SBG25FL"]


def test_slack_entities_are_decoded_once():
    assert clean("a &amp;lt; b &gt; c") == "a &lt; b > c"


@pytest.mark.parametrize(
    ("kind", "text", "expected"),
    [
        (kinds.FORCE, "2.29kN", 2290),
        (kinds.FORCE, "2,290N", 2290),
        (kinds.FORCE, "200kg", 1961.33),
        (kinds.FORCE, "100公斤力", 980.665),
        (kinds.FORCE, "100lbf", 444.822),
        (kinds.LENGTH, "2in", 50.8),
        (kinds.LENGTH, "1.5米", 1500),
        (kinds.LENGTH, "650", 650),
        (kinds.MASS, "0.7t", 700),
        (kinds.SPEED, "45m/min", 0.75),
        (kinds.ACCELERATION, "0.5g", 4.903325),
        (kinds.ACCELERATION, "15m/s²", 15),
        (kinds.MOMENT, "0.98N·m", 0.98),
        (kinds.INERTIA, "1.5kgcm2", 1.5e-4),
        (kinds.TIME, "250ms", 0.25),
    ],
)
def test_units(kind, text, expected):
    assert kind.read(text, "key") == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("2000", "needs-unit"),
        ("2mm", "unknown-unit"),
        ("2MN", "unknown-unit"),
        ("2,29kN", "decimal-comma"),
        ("2 000N", "not-a-number"),
        ("nan", "not-a-number"),
        ("infkN", "not-a-number"),
        ("1e999N", "beyond-reason"),
        ("-2kN", "not-above"),
        ("0N", "not-above"),
    ],
)
def test_a_force_that_cannot_be_read_names_its_key(text, message):
    with pytest.raises(UserError) as caught:
        kinds.FORCE.positive().read(text, "load")
    assert (caught.value.message, caught.value.argument) == (f"errors.{message}", "load")


def test_a_superscript_is_not_taken_for_a_digit(ask):
    assert ask("find C=10³N")["error"]["code"] == "bad-input"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("20..30kN", (20e3, 30e3)),
        ("20kN..", (20e3, None)),
        ("..500N", (None, 500)),
        ("1kN", (1e3, 1e3)),
    ],
)
def test_ranges(text, expected):
    assert kinds.Range(kinds.FORCE).read(text, "C") == Between(*expected)


@given(st.text(max_size=80))
def test_any_text_splits(text):
    sentence = split(clean(text))
    assert all(pair.key for pair in sentence.pairs)
