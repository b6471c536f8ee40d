"""The fine points of a replacement: bolts, the rail, and the letter to the customer."""

import pytest


def fit(ask, original, candidate):
    return ask(f"compare {original} {candidate}")["fits"][0]


def codes(answer):
    return {warning["code"] for warning in answer["warnings"]}


def test_a_bolting_direction_in_doubt_gives_no_drop_in(ask):
    assert fit(ask, "RGW20CC", "MSR20E")["fit"] == "near"
    assert fit(ask, "RGW25CC", "MSR25E")["fit"] == "drop-in"


def test_a_block_that_may_have_six_holes_has_them_checked(ask):
    assert "hole_count" in fit(ask, "SBRO25LC", "MSR25E")["to_check"]
    assert "hole_count" not in fit(ask, "SBI25FL", "MSA25E")["to_check"]


def test_a_hole_stands_for_the_largest_bolt_that_it_clears(ask, read):
    # SBC drills 4 mm where the others drill 3.5 mm. Both clear M3, and neither clears M4.
    found = fit(ask, "saibo MGN12H", "SBML12")
    assert (found["fit"], found["to_check"]) == ("drop-in", ["rail_bolt"])
    assert "Check against yours: Rail hole 4 mm" in read("compare saibo MGN12H SBML12")
    # SBG15's 4.5 mm hole clears M4, where PMI's standard MSB15R takes M3.
    assert fit(ask, "SBG15SL", "MSB15S")["rail_variant"] == "MSB15U"


def test_a_slightly_lower_rating_is_weaker_and_never_reads_100_percent(read):
    # C0 is 57.7 kN against 57.8 kN.
    reply = read("compare MSA30E SBI30FLS")
    assert "weaker" in reply.splitlines()[0]
    assert "57.7 kN (99 %)" in reply


def test_a_drop_in_behind_the_button_has_its_rail_spoken_for(ask):
    assert {"interchangeable", "replace-rail"} <= codes(ask("equiv MSA25E"))
    assert "replace-rail" not in codes(ask("compare MSA25A MSA25E"))


def test_a_vendor_that_sells_the_part_is_not_shown_with_a_worse_one(read):
    reply = read("equiv MGN12H")
    assert reply.startswith("SAIBO MGN12H replaces Jiuda MGN12H")
    assert "MGN12C" not in reply
    assert "MGN12C" in read("equiv jiuda MGN12H vendor=jiuda")


def test_hole_spans_given_the_wrong_way_round_are_pointed_out(engine):
    view = engine.answer("equiv height=36 width=70 holes=45x57").view
    assert "other way round" in view.headline
    assert "holes=57x45" in view.actions[0].command
    assert "other way round" not in engine.answer("equiv width=70 holes=57x46").view.headline


def test_suggestions_are_of_the_kind_that_the_command_takes(ask):
    assert "ST2506" in ask("spec STK2506")["error"]["suggestions"]
    suggested = ask("screw STK2506 load=2kN rpm=100")["error"]["suggestions"]
    assert "STK2505" in suggested
    assert "ST2506" not in suggested


@pytest.mark.parametrize("language", ["en", "zh"])
@pytest.mark.parametrize(
    "part", ["SBG25FL", "SBS20SLL", "LM8UU", "HGH20CA", "MSA25A2SSFC+R1000-20/20N"]
)
def test_a_letter_has_no_shorthand_and_says_no_caveat_twice(engine, part, language):
    letter = engine.answer(f"equiv {part} show=customer lang={language}").view.body[0].text
    assert not [mark for mark in ("→", "`", "=", "C0", "Generic", "our copy") if mark in letter]
    caveats = letter.split("\n\n")[-3].splitlines()
    assert len(caveats) == len(set(caveats))
    assert letter.count("discontinued") + letter.count("已停产") == part.startswith("SB")


def test_a_letter_offers_the_drop_ins_alone_with_their_own_caveats(read):
    letter = read("equiv SBS20SL show=customer")
    assert "SBI20CL fits without any machining" in letter
    assert "SAIBO" not in letter
    assert "MSA25T" in read("equiv MSA25A show=customer")


def test_a_vendor_that_lists_no_seals_is_not_said_to_lack_them(ask):
    found = ask("equiv MSA25A2SSFC+R1000-20/20N vendor=saibo")["equivalents"][0]
    [seals] = [loss["message"] for loss in found["not_carried"] if loss["field"] == "seals"]
    assert "lists no options" in seals


def test_where_all_are_weaker_the_strongest_is_first(read):
    # HIWIN rates it 27.1 kN. SBI20SL has 22.2 kN, SME20SA 20.4 kN and the other HGH20CA 17.75 kN.
    first_line = read("equiv HIWIN HGH20CA").splitlines()[0]
    assert first_line == "SBC SBI20SL replaces HIWIN HGH20CA: drop-in, weaker."


def test_unknown_bolts_get_a_block_that_bolts_both_ways(ask):
    found = ask("equiv height=36 width=70 holes=57x45 rail=23 pitch=60 vendor=pmi")
    assert found["equivalents"][0]["model"] == "MSA25E"


def test_a_part_is_not_compared_with_itself(ask):
    assert ask("compare MSA25A msa25a")["error"]["code"] == "bad-input"


def test_a_discontinued_part_is_said_to_be_so_once(ask, read):
    assert read("equiv SBG25FL").count("discontinued") == 1
    assert read("替代 SBG25FL").count("已停产") == 1
    assert "discontinued" in codes(ask("equiv SBG25FL"))


def test_a_vendor_is_shown_by_its_own_name(read):
    assert "Vendor: SBC" in read("find size=25 vendor=sbc")


def test_a_letter_credits_the_makers_catalogs_only_with_their_figures(read):
    assert "makers' catalogs" in read("equiv MSA25A show=customer")
    assert "makers' catalogs" not in read("equiv HIWIN HGH20CA show=customer")
