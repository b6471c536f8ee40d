"""`spec`, `equiv`, `compare` and `find`. Expected figures are read from the catalogs."""

import pytest

from catalogs.tables.blocks import Block

MOUNTING = Block.MOUNTING


def offers(answer):
    return {(each["vendor"], each["model"]): each for each in answer["equivalents"]}


def changes(equivalent):
    return {each["key"]: (each["original"], each["value"]) for each in equivalent["differences"]}


def codes(answer):
    return [warning["code"] for warning in answer["warnings"]]


@pytest.mark.parametrize(
    ("typed", "model", "match"),
    [
        ("MSA25A", "MSA25A", "exact"),
        ("spec msa25a", "MSA25A", "exact"),
        ("msa 25-a", "MSA25A", "corrected"),
        ("ＭＳＡ２５Ａ", "MSA25A", "corrected"),
        ("SB125FL", "SBI25FL", "corrected"),
        ("SBR035SC", "SBRO35SC", "corrected"),
    ],
)
def test_spelling_is_repaired_and_the_repair_is_shown(ask, typed, model, match):
    answer = ask(typed)
    assert ([part["model"] for part in answer["parts"]], answer["match"]) == ([model], match)
    assert ("corrected" in codes(answer)) == (match == "corrected")


@pytest.mark.parametrize(
    ("typed", "code", "suggested"),
    [
        ("MSA26A", "unknown-model", "MSA25A"),
        ("MSA2.5A", "unknown-model", "MSA25A"),
        ("MAS25A", "unknown-model", "MSA25A"),
        ("MGN12", "ambiguous", "MGN12H"),
        ("pmi HGH20CA", "unknown-model", "SAIBO HGH20CA"),
        ("SBS20SV", "unknown-model", "SBI20SV"),
    ],
)
def test_a_repair_never_changes_the_size_or_picks_a_part(ask, typed, code, suggested):
    error = ask(f"spec {typed}")["error"]
    assert error["code"] == code
    assert suggested in error["suggestions"]


def test_a_shared_name_shows_both_vendors_unless_one_is_named(ask):
    lengths = {part["vendor"]: part["length_mm"] for part in ask("spec HGH20CA")["parts"]}
    assert lengths == {"SAIBO": 76.7, "Jiuda": 77.5}
    assert [part["vendor"] for part in ask("久达 HGH20CA")["parts"]] == ["Jiuda"]
    assert [part["vendor"] for part in ask("spec saibo HGH20CA")["parts"]] == ["SAIBO"]


@pytest.mark.parametrize(
    ("model", "vendor"), [("HGH20CA", "Jiuda"), ("HGH20HA", "SAIBO"), ("EGH15CA", "SAIBO")]
)
def test_a_shared_name_takes_the_row_with_the_figures_then_jiudas(ask, model, vendor):
    answer = ask(f"equiv {model}")
    assert answer["original"]["vendor"] == vendor
    assert "shared-name" in codes(answer)


def test_spec_shows_the_notes_on_repaired_figures(read):
    assert "kN·m" in read("spec saibo HGH20CA")
    assert read("spec MSA30LA figure=height").startswith("PMI MSA30LA: Height 42 mm")


def test_sbg25fl_goes_to_its_successor_then_to_the_other_vendors(ask, read):
    answer = ask("equiv SBG25FL")
    first = answer["equivalents"][0]
    assert (first["model"], first["successor"], first["fit"]) == ("SBI25FL", True, "drop-in")
    assert changes(first)["length_mm"] == (86.9, 92)
    assert changes(first)["rail_height_mm"] == (21.8, 20)
    assert first["dynamic_ratio"] == pytest.approx(31.5 / 20.9)
    drop_ins = {each["vendor"] for each in answer["equivalents"] if each["fit"] == "drop-in"}
    assert drop_ins == {"SBC", "PMI", "SAIBO", "Jiuda"}
    assert {"discontinued", "replace-rail"} <= set(codes(answer))
    assert read("equiv SBG25FL").startswith("SBG25FL is discontinued. Its successor is SBC SBI25FL")


def test_an_official_successor_is_judged_by_its_figures(ask):
    first, second = ask("equiv SBS20SL")["equivalents"][:2]
    assert (first["model"], first["fit"], first["successor"]) == ("SBI20CL", "drop-in", True)
    assert (second["model"], second["fit"], second["successor"]) == ("SBI20CLS", "near", True)
    assert changes(second)["width_mm"] == (44, 42)


def test_a_contradiction_in_the_catalog_is_told_and_rules_out_a_drop_in(ask, read):
    assert "contradicts itself on the holes" in read("equiv SBS20SLL")
    assert {each["fit"] for each in ask("equiv SBS20SLL")["equivalents"]} == {"near"}


def test_lost_dimensions_are_never_borrowed(ask):
    answer = ask("equiv SBS15SLL")
    assert [(each["model"], each["fit"]) for each in answer["equivalents"]] == [
        ("SBI15HLL", "near")
    ]
    answer = ask("equiv jiuda EGH15CA")
    assert (answer["original"]["height_mm"], answer["equivalents"]) == (None, [])
    assert "missing-dimensions" in codes(answer)


@pytest.mark.parametrize(
    ("original", "candidate", "fit", "obstacle"),
    [
        ("MSA25A", "MSA25E", "drop-in", None),
        ("MSA25E", "MSA25A", "near", "bolting"),
        ("SBG25FL", "HGW25CB", "near", "bolting"),
        ("HGW25CB", "HGW25HB", "drop-in", None),
        ("MSB15S", "saibo EGH15CA", "near", "rail_bolt"),
        ("MSA25A", "MSR25E", "near", "rail_pitch_mm"),
    ],
)
def test_bolts_and_rail_pitch_decide_too(ask, original, candidate, fit, obstacle):
    found = ask(f"compare {original} {candidate}")["fits"][0]
    assert found["fit"] == fit
    assert obstacle is None or obstacle in changes(found)


def test_the_rail_variant_that_matches_is_named(ask, read):
    found = offers(ask("equiv saibo EGH15CA"))["PMI", "MSB15S"]
    assert (found["fit"], found["rail_variant"]) == ("drop-in", "MSB15U")
    assert "MSB15U" in read("compare saibo EGH15CA MSB15S")


def test_ratings_are_compared_on_one_basis(ask):
    # MSR25E is 29.6 kN for 100 km, and MSA25E 28.1 kN for 50 km.
    found = ask("compare MSA25E MSR25E")["fits"][0]
    assert found["dynamic_ratio"] == pytest.approx(29.6 * 1.23 / 28.1)


def test_a_weaker_drop_in_says_so_in_the_first_line(read):
    assert "weaker" in read("compare MSA25A saibo HGW25CC").splitlines()[0]
    assert "does not drop in" in read("compare HGH20CA HGW20CC").splitlines()[0]


def test_every_block_gets_all_its_equals_and_no_false_drop_in(ask, catalog):
    blocks = {(block.vendor, block.model): block for block in catalog.rows(Block)}
    patterns = {key: [getattr(block, c) for c in MOUNTING] for key, block in blocks.items()}
    for key, pattern in patterns.items():
        found = offers(ask(f"equiv {key[0]} {key[1]}"))
        equal = {
            other
            for other, block in blocks.items()
            if patterns[other] == pattern and None not in pattern and block.status == "current"
        } - {key}
        assert equal <= found.keys(), key
        assert {other for other in found if found[other]["fit"] == "drop-in"} <= equal, key
        assert all(blocks[other].status == "current" for other in found), key


def test_measurements_match_within_a_callipers_tolerance(ask):
    answer = ask("equiv height=35.8 width=70.2 holes=57.1x44.8 rail=23 pitch=60")
    assert answer["original"] is None
    assert offers(answer)["PMI", "MSA25E"]["fit"] == "drop-in"
    too_low = ask("equiv height=35 width=70 holes=57x45 rail=23 pitch=60")
    assert {each["fit"] for each in too_low["equivalents"]} == {"near"}


def test_what_was_not_measured_keeps_a_match_from_being_a_drop_in(ask):
    found = offers(ask("equiv height=36 width=70 holes=57x45"))["SBC", "SBI25FL"]
    assert found["fit"] == "near"
    assert changes(found)["rail_pitch_mm"] == (None, 60)


def test_find_lists_all_that_match(ask):
    parts = ask("find family=ball-rail height=..24 C=14kN.. vendor=sbc")["parts"]
    assert {part["model"] for part in parts} == {"SBI15FL", "SBI15FLL", "SBI15HL", "SBI15HLL"}
    assert len(ask("find saibo series=HG")["parts"]) == 41
    assert ask("find height=1000..")["parts"] == []
