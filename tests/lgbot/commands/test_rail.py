import random

import pytest

from catalogs.tables.blocks import Block


def layout(answer):
    return answer["length_mm"], answer["holes"], answer["end_mm"], answer["pieces"]


@pytest.mark.parametrize(
    ("command", "expected"),
    [
        ("MSA25A length=1000", (1000, 17, [20, 20], 1)),
        ("MSA25 length=1.2m end=20", (1200, 20, [20, 40], 1)),
        ("MSA25A length=970", (970, 16, [35, 35], 1)),
        # 800 + 300 + 81.6 needs 1181.6, and 19 pitches with standard ends make only 1180.
        ("MSA25A stroke=800 block-span=300", (1240, 21, [20, 20], 1)),
        ("MSA25A stroke=790 block-span=300", (1180, 20, [20, 20], 1)),
        ("MSA25A stroke=790 block-span=300 seal=KK", (1240, 21, [20, 20], 1)),
        ("MSA25A stroke=790 block-span=300 margin=5", (1240, 21, [20, 20], 1)),
        ("MSA25A length=4001", (4001, 67, [20.5, 20.5], 2)),
        ("SBI15FL length=3520", (3520, 59, [20, 20], 2)),
        # Jiuda prints the hole count beside each standard length.
        ("HGR45 length=2985", (2985, 29, [22.5, 22.5], 1)),
        ("RGR65 length=3970", (3970, 53, [35, 35], 1)),
        ("MGN12 长度=695", (695, 28, [10, 10], 1)),
        ("saibo HGH20CA length=1000", (1000, 17, [20, 20], None)),
        ("saibo HGH20CA length=5020 piece=3m", (5020, 84, [20, 20], 2)),
        ("jiuda EGH20CA length=1000 pitch=60", (1000, 17, [20, 20], 1)),
        ("SB-LGB20 length=3000", (3000, 50, [30, 30], 1)),
    ],
)
def test_layouts(ask, command, expected):
    assert layout(ask(f"rail {command}")) == expected


def test_any_rail_adds_up_and_keeps_its_ends_out_of_the_holes(ask, catalog):
    rng = random.Random(3)
    rails = {(b.vendor, b.rail): b for b in catalog.rows(Block) if b.rail_pitch_mm}
    for block in rails.values():
        pitch, radius = block.rail_pitch_mm, (block.rail_counterbore_mm or 0) / 2
        length = rng.randint(3 * round(pitch), rng.choice([1000, 12_000]))
        answer = ask(f"rail {block.vendor} {block.model} length={length} rails=2")
        assert answer["length_mm"] == length
        for run in filter(None, [[answer], answer["piece_layouts"], answer["staggered_layouts"]]):
            assert sum(piece["length_mm"] for piece in run) == pytest.approx(length)
            assert sum(piece["holes"] for piece in run) == answer["holes"]
            for piece in run:
                ends = piece["end_mm"]
                assert piece["length_mm"] == pytest.approx((piece["holes"] - 1) * pitch + sum(ends))
                assert radius < min(ends) <= max(ends) <= pitch - radius
        for piece in answer["piece_layouts"] + answer["staggered_layouts"]:
            assert piece["length_mm"] <= (answer["max_length_mm"] or length)


def test_stroke_mass_bolts_and_standard_lengths(ask):
    answer = ask("rail SBI25FL length=1100 block-span=200 rails=2")
    assert answer["stroke_mm"] == 1100 - 200 - 92
    assert answer["nearest_standard_lengths_mm"] == [1000, 1240]
    assert (answer["bolt"], answer["bolts"]) == ("M6", 19)
    assert ask("rail HGR25 length=2m")["mass_kg"] == pytest.approx(2 * 3.21)
    assert ask("rail MSA25 length=1010")["nearest_standard_lengths_mm"] == [1000, 1060]


def test_a_wide_rail_has_two_rows_and_a_variant_its_own_bolt(ask):
    wide = ask("rail SBMW15 length=430")
    assert (wide["holes"], wide["bolts"]) == (11, 22)
    assert [ask(f"rail {name} length=460")["bolt"] for name in ("MSB15R", "MSB15U")] == ["M3", "M4"]


def test_a_rail_too_short_for_the_stroke_says_so_first(engine):
    reply = engine.answer("rail MSA25A length=1000 stroke=800 block-span=300")
    assert reply.data()["fits"] is False
    assert reply.view.headline.startswith("181.6 mm too short")


def test_the_joints_of_a_pair_are_staggered(ask):
    answer = ask("rail MSA25A length=6040 rails=2")
    assert [piece["length_mm"] for piece in answer["piece_layouts"]] == [2990, 3050]
    assert [piece["length_mm"] for piece in answer["staggered_layouts"]] == [1490, 3000, 1550]


@pytest.mark.parametrize(
    ("command", "code"),
    [
        ("jiuda HGR20 length=970", "long-end"),
        ("SBI25FL length=976", "short-end"),
        ("saibo HGR20 length=1000", "no-longest"),
        ("SBM9 length=495", "catalog-conflict"),
        ("MSA25A stroke=500 blocks=2", "blocks-touch"),
        ("MSA25A length=1000 pitch=40", "special-pitch"),
        ("MSA25A length=30", "one-hole"),
    ],
)
def test_warnings(ask, command, code):
    assert code in [warning["code"] for warning in ask(f"rail {command}")["warnings"]]


@pytest.mark.parametrize(
    ("command", "code", "text"),
    [
        ("MSA25A", "bad-input", "4000 mm"),
        ("MSA25A length=200.1m", "too-large", "200 m"),
        ("MSA25A stroke=1e9", "too-large", "200 m"),
        ("MSA25A length=10", "bad-input", "14 mm"),
        ("MSA25A length=1000 end=6", "bad-input", "from 7 mm to 54.5 mm"),
        ("MSA25A length=980 end=20", "bad-input", "fall in a hole"),
        ("MSA25A stroke=500 block-span=50", "bad-input", "81.6 mm"),
        ("MSA25A stroke=500 block-span=200 blocks=1", "bad-input", "One block"),
        ("MSA25A length=9m piece=5m", "bad-input", "4000 mm"),
        ("MSA25A length=9m piece=10", "bad-input", "180 mm"),
        ("MSA25A length=1000 pitch=8", "bad-input", "pitch"),
        ("MSA25 stroke=800", "ambiguous", "Which block"),
        ("jiuda EGH20CA length=500", "missing-data", "pitch"),
        ("STK2505 length=500", "out-of-scope", "ball screw"),
    ],
)
def test_refusals(ask, command, code, text):
    error = ask(f"rail {command}")["error"]
    assert error["code"] == code
    assert text in error["message"]


def test_the_longest_rail_is_laid_out(ask):
    answer = ask("rail MSA25A length=200m")
    assert (answer["holes"], answer["pieces"]) == (3334, 51)


def test_an_order_code_gives_its_length_ends_and_drilling(ask):
    answer = ask("rail MSA25A2ZZF0/SL+T1200-20/40PII block-span=300")
    assert layout(answer) == (1200, 20, [20, 40], 1)
    assert (answer["rail"], answer["rails"]) == ("MSA25T", 2)
    # With SL the block is 101.6 mm long, and ZZ adds 7 mm.
    assert answer["stroke_mm"] == pytest.approx(1200 - 300 - 108.6)
    assert ask("rail MSA25A2SSF0+R1200-20/40P length=1000")["error"]["code"] == "bad-input"


def test_a_code_for_a_rail_alone(ask):
    assert ask("rail MSA25R1200-20/30N")["warnings"][0]["code"] == "other-last-end"
    assert ask("rail HGR20R1000C")["bolt"] == "M5"
    assert ask("rail HGR20T1000C")["bolt"] is None


def test_the_drawing_has_the_ends_and_the_pitch(engine):
    (sketch,) = engine.answer("rail MSA25A length=1200 end=20").view.figures()
    texts = [{getattr(shape, "text", "60") for shape in view.shapes} for view in sketch.views]
    assert texts == [{"20", "60"}, {"40", "60"}]


def _warnings(answer):
    return [warning["code"] for warning in answer["warnings"]]


def test_a_standard_end_is_never_too_long(ask):
    # RGR25's standard end is 20 mm, though Jiuda advises 15 mm for other lengths.
    assert "long-end" not in _warnings(ask("rail jiuda RGR25 length=1000"))
    assert "long-end" in _warnings(ask("rail jiuda RGR25 length=1002"))


def test_mgn20_does_not_borrow_the_longest_rail_of_smaller_sizes(ask):
    assert ask("rail MGN20C length=1000")["max_length_mm"] is None


def test_a_code_that_is_not_made_is_flagged(ask):
    assert "not-with-seals" in _warnings(ask("rail MSA25A2KKFC/SL+R1000-20/20N"))
    assert "not-with-seals" not in _warnings(ask("rail MSA25A2ZZFC/SL+R1000-20/20N"))
