"""Questions that a neighbouring part, figure or key would seem to answer."""

import pytest

MOMENTS = "spec MSA25A figure=roll_moment_nm,pitch_moment_nm,yaw_moment_nm"


@pytest.mark.parametrize(
    "text",
    [
        "can I substitute SBI25FL for MSA25A",
        "can SBI25FL be used for MSA25A",
        "will SBI25FL fit a MSA25A rail",
        "replace MSA25A with SBI25FL?",
        "SBI25FL能顶MSA25A吗",
        "SBI25FL平替MSA25A可以吗",
        "SBI25FL可以当MSA25A用吗",
        "SBI25FL是MSA25A的替代型号吗",
        "SBI25FL能装在MSA25A的导轨上吗",
        "用SBI25FL换掉MSA25A可以吗",
        "MSA25A的替换型号是SBI25FL吗",
        "MSA25A可以用SBI25FL来顶替吗",
    ],
)
def test_the_original_comes_first_in_a_comparison(ask, text):
    assert ask(text)["understood_as"] == "compare MSA25A SBI25FL"


@pytest.mark.parametrize(
    ("text", "command"),
    [
        ("MSA25 SP级精度多少", "care MSA25 accuracy accuracy=SP"),
        ("MSA25 P级和H级精度差多少", "care MSA25 accuracy"),
        ("MSA25A ZZ密封阻力多大", "care MSA25A friction seal=ZZ"),
        ("MSA25A torque, aluminium table on a steel base", "care MSA25A torque"),
        ("how much torque can MSA25A take", MOMENTS),
        ("MSA25A能承受多大扭矩", MOMENTS),
        ("MSA25A螺丝能承受多大扭矩", "care MSA25A torque"),
        ("how much torque to turn STK2505 with 2kN", "motor STK2505 load=2kN"),
        ("STK2505 life moving 200kg at 1000 rpm", "screw STK2505 mass=200kg rpm=1000rpm"),
        ("life of MSA25A with 400 kg on two rails", "life MSA25A mass=400kg rails=2"),
        ("HGH25CA带1米导轨一共多重", "rail HGH25CA length=1米"),
        ("guides rated above 50kN", "find C=50kN.."),
        ("guides with C between 20kN and 30kN", "find C=20..30kN"),
        ("高度24mm到36mm之间的滑块有哪些", "find height=24..36mm"),
        ("holes 57 by 45, 36 high, 70 wide, what fits", "equiv holes=57x45 height=36 width=70"),
        ("MSA25A重预压P级1000长订货号", "code MSA25A preload=heavy accuracy=P length=1000"),
        (
            "order code for MSA25A, medium preload, precision grade, ZZ seals, 1000 long",
            "code MSA25A preload=medium accuracy=precision seals=ZZ length=1000",
        ),
    ],
)
def test_a_question_gets_its_own_command(ask, text, command):
    assert ask(text)["understood_as"] == command


@pytest.mark.parametrize("text", ["MSA25A rail hole diameter", "MSA25A导轨孔径多大"])
def test_a_rails_holes_are_not_the_blocks(ask, text):
    assert ask(text)["understood_as"].startswith("spec MSA25A figure=rail_")


@pytest.mark.parametrize(
    "text",
    [
        "HGH25CA height without the rail",
        "HGH25CA滑块本身多高",
        "length of MSA25A including the grease nipple",
        "MSA25A rail thread size",
        "MSA25A lateral load rating",
        "MSA25A侧向能承受多大",
        "how heavy is STK2505 per metre",
    ],
)
def test_a_figure_that_the_table_lacks_is_refused(ask, text):
    assert ask(text)["error"]["code"] == "out-of-scope"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("what is MSA25A2SSF9+R1200-20/40N", "F9"),
        ("order code for MSA25A 1000 long, black chrome", "chrome"),
        ("life of MSA25A with 3kN sideways", "sideways"),
    ],
)
def test_what_was_not_read_is_named(ask, text, words):
    assert any(words in each["message"] for each in ask(text)["warnings"])
