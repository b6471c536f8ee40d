"""A typed `fs` and the maker's range both hold, for every kind of part that has a range."""

import pytest

# Each part's C0 in N, and the maker's range of minimums for a general machine with shock.
PARTS = {
    "life MSA25A C=200kN": (42_400, 2, 3),
    "life jiuda HGH30CA C=200kN": (52_190, 3, 5),
    "screw SDK2510": (38_000, 2, 3),
}


@pytest.mark.parametrize("start", PARTS)
def test_a_target_raises_the_bar_and_never_lowers_it(ask, start):
    static_load_n, least, most = PARTS[start]
    for safety, target, verdict in (
        (least * 0.95, 1, "fail"),
        (least * 1.15, 1, "marginal"),
        (most * 1.01, 1, "ok"),
        (most * 1.01, most * 0.95, "marginal"),
        (7.9, 8, "fail"),
        (8.7, 8, "marginal"),
        (8.9, 8, "ok"),
    ):
        answer = ask(f"{start} load={static_load_n / safety}N fs={target}")
        assert (safety, target, answer["verdict"]) == (safety, target, verdict)


@pytest.mark.parametrize(
    ("command", "said"),
    [
        ("life MSA25A C=200kN load=25kN fs=1.5", "can't lower the catalog's minimum of 2 for a"),
        ("life MSA25A C=200kN load=25kN fs=1.5 lang=zh", "不能取代样本对有冲击工况要求的下限 2"),
        ("life MSA25A C=200kN load=25kN fs=1.5 shock=no", "The static safety is enough"),
        ("life MSA25A load=10kN fs=5", "below your target of 5"),
        ("life MSA25A load=10kN fs=4", "within 10 % of 4"),
        ("life SBI25FL load=10kN fs=3", "under 7, the top of the range"),
        ("life SB20UU load=600N fs=2", "can't lower the catalog's minimum of 2.5"),
        ("screw SDK2510 load=25kN fs=1.5", "can't lower the catalog's minimum of 2"),
    ],
)
def test_the_reply_says_which_of_them_decides(read, command, said):
    assert said in read(command)
