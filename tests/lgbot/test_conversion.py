import csv
import random

import pytest

from catalogs.tables.blocks import Block
from lgbot.engine import TERMINAL


@pytest.fixture
def offer(ask):
    """One candidate in the answer for a code."""

    def find(code, vendor, model):
        found = ask(f"equiv {code} vendor={vendor}")["equivalents"]
        return next(each for each in found if each["model"] == model)

    return find


def lost(offered):
    return {loss["field"] for loss in offered["not_carried"]}


@pytest.mark.parametrize(
    ("old", "vendor", "model", "new", "losses"),
    [
        # FC, K1 and Z0 are all 0 to 0.02 C. SBI's N varies by 0.03 mm in a set, PMI's by 0.02.
        ("MSA25A2SSFC+R1000-20/20N", "sbc", "SBI25FL", "SBI25FL-2-K1-1000-N", "ends accuracy"),
        ("MSA25A2SSFC+R1000-20/20N", "jiuda", "HGW25CA", "HGW25CA2R1000Z0C", "ends"),
        ("MSA25A2SSFC+R1000-20/20N", "saibo", "HGW25CC", "HGW25CC2R1000Z0C", "ends seals"),
        # PMI's "heavy" F1 (0.05 to 0.08 C) is nearest SBC's "light" K2 (0.04 to 0.06 C).
        ("MSA25LA2ZZF1+R1000HII", "sbc", "SBI25FLL", "SBI25FLL-ZZ-2-K2-1000-H-2", "preload"),
        ("MSA25LA2ZZF1+R1000HII", "jiuda", "HGW25HA", "HGW25HA2R1000ZAHII+ZZ", ""),
        # F0 is 0.03 to 0.05 C on MSA and 0.01 to 0.02 C on MSC.
        ("MSA25A2SSF0+R1000P", "sbc", "SBI25FL", "SBI25FL-2-K2-1000-P", ""),
        ("MSC12LM2LLF0+R400H", "sbc", "SBML12", "SBML12-2-K1-400-H", "seals material"),
        ("MSC12LM2LLFZ+R400H", "saibo", "MGN12H", "MGN12H2R400ZFH", "seals material"),
        # PMI's H on rollers has the 0.015 mm variation of SBRO's coarsest class.
        ("MSR35E2UUF1+R1000H", "sbc", "SBRO35LC", "SBRO35LC-2-P2-1000-Q3", ""),
        ("MSA25A2SSFC+R1000UP", "sbc", "SBI25FL", "SBI25FL-2-K1-1000-P", "accuracy"),
        ("HGW25CC2R1600ZBP", "pmi", "MSA25E", "MSA25E2SSF1+R1600-20/20P", "preload"),
        # A lubricator is a field at PMI, and part of the seal code at SBC.
        ("MSA25A2ZZFC/SL+R1000H", "sbc", "SBI25FL", "SBI25FL-MFZZ-2-K1-1000-H", ""),
        ("SBI25FL-MFZZ-2-K1-1000-H", "pmi", "MSA25E", "MSA25E2ZZFC/SL+R1000-20/20H", ""),
        ("SBI25FL-MFKK-2-K1-1000-H", "pmi", "MSA25E", "MSA25E2KKFC+R1000-20/20H", "seals"),
        ("MSA25A2SSFCA+R1000H/CC", "sbc", "SBI25FL", "SBI25FL-2-K1-1000-H", "special_block cover"),
        ("SBG25FL-2-K2-1000-H", "sbc", "SBI25FL", "SBI25FL-2-K2-1000-H", ""),
        ("SBI15SV-1-K1-1000-H", "pmi", "MSB15TS", "MSB15TS1SSFC+U1000-20/20H", ""),
        ("MSA25ASSF0H", "jiuda", "HGW25CA", "HGW25CAZAH", "preload"),
        ("SFU1605-400-C7", "sbc", "SDK1605", "SDK1605-S-1-400-C7", ""),
        # HIWIN's ZA goes by Jiuda's 0.05 to 0.07 C. SP has no figures, so it takes the finest.
        ("hiwin HGH20CA2R1000ZAH", "pmi", "SME20SA", "SME20SA2SSF0+R1000-20/20H", ""),
        ("hiwin HGH20CA2R1000ZASP", "jiuda", "HGH20CA", "HGH20CA2R1000ZAP", "accuracy"),
        ("hiwin HGH20CA2R1000ZASP", "pmi", "SME20SA", "SME20SA2SSF0+R1000-20/20SP", ""),
        ("STK2505-A-1-1000-C5", "sbc", "SDK2505", "SDK2505-A-1-1000-C5", ""),
    ],
)
def test_a_code_is_converted_by_the_figures(offer, old, vendor, model, new, losses):
    offered = offer(old, vendor, model)
    assert offered["code"] == new
    assert lost(offered) - {"lubricator"} == set(losses.split())


def test_a_tapped_rail_drops_in_only_for_a_tapped_rail_with_the_same_thread(offer):
    code = "MSA25A2SSFC+T1000-20/20N"
    tapped = offer(code, "sbc", "SBI25FL")
    assert (tapped["fit"], tapped["code"]) == ("drop-in", "SBI25FL-2-K1-1000-N-B")
    none_made = offer(code, "saibo", "HGW25CC")
    assert none_made["fit"] == "near"
    assert "rail_type" in lost(none_made)
    assert offer(code, "jiuda", "HGW25CA")["fit"] == "near"


def test_unread_text_and_a_length_that_is_not_made_are_told(offer):
    unread = offer("MSA25A2R1000Z0C", "sbc", "SBI25FL")["not_carried"]
    assert [(loss["field"], loss["text"]) for loss in unread] == [(None, "Z0C")]
    too_long = offer("STK2505-S-1-3500-C7", "sbc", "SDK2505")
    assert too_long["code"] is None
    assert "up to 3000 mm" in too_long["cautions"][0]


def test_the_reply_and_the_letter_give_each_code_in_both_languages(read):
    code = "MSA25A2SSFC+R1000-20/20N"
    assert "code is `SBI25FLS-2-K1-1000-N`" in read(f"equiv {code} vendor=sbc").splitlines()[0]
    assert "未能对应：端距 20/20 mm" in read(f"替代 {code}")
    assert "Order code: HGW25CA2R1000Z0C" in read(f"equiv {code} show=customer")


def test_a_bare_model_gets_no_codes(ask):
    assert {each["code"] for each in ask("equiv MSA25A")["equivalents"]} == {None}


def test_every_code_that_is_offered_is_one_that_code_accepts(ask, catalog):
    blocks = [block for block in catalog.rows(Block) if block.status == "current"]
    checked = 0
    for block in random.Random(6).sample(blocks, 30):
        old = ask(f"code {block.vendor} {block.model} blocks=2 length=1500")["code"]
        for each in ask(f"equiv {block.vendor} {old}")["equivalents"][:4]:
            again = ask(f"code {each['vendor']} {each['code']}")
            assert (again["code"], again["part"]["model"]) == (each["code"], each["model"])
            assert (again["blocks"], again["rail_length_mm"]) == (2, 1500)
            checked += 1
    assert checked > 50


@pytest.mark.parametrize(
    ("codes", "fields"),
    [
        ("MSA25A2SSFC+R1000-20/20N MSA25A2SSF0+R1000-20/20NII", ["preload", "rails"]),
        ("HGH20CA2R1000ZAH HGH20CA2R1200ZAH+ZZ", ["length", "seals"]),
        ("MSA25A2SSFC+R1000-20/20N msa25a 2 ss fc r1000 20/20 n", []),
        # Other letters with the same figures don't differ, and one letter with other figures does.
        ("MSA25A2SSFC+R1000H SBI25FL-2-K1-1000-H", []),
        ("MSA25A2SSF0+R1000H SME25EA2UUF0+R1000H", ["seals", "preload"]),
    ],
)
def test_compare_gives_just_the_fields_that_differ(ask, codes, fields):
    assert [each["field"] for each in ask(f"compare {codes}")["code_differences"]] == fields


def test_codes_of_one_model_are_compared_without_its_dimensions(read):
    reply = read("compare MSA25A2SSFC+R1000-20/20N MSA25A2SSF0+R1000-20/20N")
    assert reply.splitlines()[0].endswith("The codes differ in preload.")
    assert "3–5 % of C" in reply
    assert "Height" not in reply


@pytest.mark.parametrize(
    ("codes", "fit"),
    [
        ("MSA25A2SSFC+T1000N SBI25FL-2-K1-1000-N-B", "drop-in"),
        ("MSA25A2SSFC+T1000N SBI25FL-2-K1-1000-N", "near"),
        ("MSA25A2SSFC+R1000N SBI25FL-2-K1-1000-N-B", "near"),
        ("SBI15SV-1-K1-1000-N MSB15TS1SSFC+U1000N", "drop-in"),
        ("SBI15SV-1-K1-1000-N MSB15TS1SSFC+R1000N", "near"),
    ],
)
def test_compare_judges_the_rails_that_the_codes_name(ask, codes, fit):
    assert ask(f"compare {codes}")["fits"][0]["fit"] == fit


def test_a_parts_list_gets_each_vendors_code_where_a_row_has_one(ask, engine, tmp_path):
    listed, out = tmp_path / "parts.csv", tmp_path / "out.csv"
    listed.write_text("Part,Qty\nMSA25A2SSFC+T1000-20/20N,2\nMSA25A 600mm,4\n", encoding="utf-8")
    coded, bare = ask(f"bom {listed}")["rows"]
    offers = {each["vendor"]: (each["code"], each["fit"]) for each in coded["equivalents"]}
    assert offers["PMI"] == ("MSA25A2SSFC+T1000-20/20N", "drop-in")
    assert offers["SBC"] == ("SBI25FLS-2-K1-1000-N-B", "drop-in")
    assert offers["SAIBO"][1] == "near"
    assert {each["code"] for each in bare["equivalents"]} == {None}

    data = engine.answer(f"bom {listed} out={out}", TERMINAL).attachment.build()
    coded, bare = csv.DictReader(data.decode("utf-8-sig").splitlines())
    assert (coded["SBC equivalent"], bare["SBC order code"]) == ("SBI25FLS", "")
    assert coded["SBC order code"] == "SBI25FLS-2-K1-1000-N-B"
    assert "follows HIWIN's scheme" in coded["Jiuda differences"]


@pytest.mark.parametrize(
    "rail",
    ["HGR20R1000H", "MSA25R1000-20/20H", "SBI20-1000-H", "MGNR12R1000C", "MSB15U1000-20/20H"],
)
def test_choosing_a_block_for_a_rail_code_keeps_the_rail(engine, ask, rail):
    suggestions = engine.answer(f"equiv {rail}").error.suggestions
    assert suggestions
    for suggestion in suggestions:
        answer = ask(suggestion.command.replace("equiv", "code"))
        assert (answer["part"]["model"], answer["unread"]) == (suggestion.text, [])
        assert (answer["rail_length_mm"], answer["accuracy"]) == (1000, rail[-1])
    assert "1000" in ask(suggestions[0].command)["equivalents"][0]["code"]
