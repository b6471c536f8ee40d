import random
import re
from pathlib import Path

import pytest

from catalogs.codes.codebook import Codebook


def warnings(answer):
    return {warning["code"] for warning in answer["warnings"]}


def test_the_worked_examples_code_is_explained_field_by_field(ask):
    answer = ask("code MSA35LA2SSFC + R2520-20/20 P II")
    assert answer["code"] == "MSA35LA2SSFC+R2520-20/20PII"
    assert (answer["part"]["model"], answer["blocks"]) == ("MSA35LA", 2)
    assert (answer["rail_length_mm"], answer["preload"], answer["accuracy"]) == (2520, "FC", "P")
    said = {field["text"]: field["meaning"] for field in answer["fields"]}
    assert list(said) == ["MSA", "35", "LA", "2", "SS", "FC", "R", "2520", "20/20", "P", "II"]
    assert "light preload (0–2 % of C)" in said["FC"]
    assert "0/-0.04 mm" in said["P"]
    assert not answer["warnings"]


def test_it_is_asked_and_answered_in_chinese(read):
    reply = read("订货号 久达 HGW25CC 滑块数=2 长度=1600 预压=中预压 精度=精密级")
    assert reply.startswith("`HGW25CC2R1600ZAP`：")
    assert "中预压（C 的 5–7 %）" in reply


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        ("SBI20SL blocks=1 length=1500 preload=K1 accuracy=N", "SBI20SL-1-K1-1500-N"),
        ("MSA35LA blocks=2 length=2520 accuracy=P rails=2", "MSA35LA2SSFC+R2520-20/20PII"),
        ("SBRO35SC blocks=2 length=1m preload=P2 accuracy=Q3 rails=2", "SBRO35SC-2-P2-1000-Q3-2"),
        ("HGW25CC blocks=2 length=1600 preload=za accuracy=P", "HGW25CC2R1600ZAP"),
        ("HGW25CC preload=ZO seals=ZZ with=E2", "HGW25CCZ0C+ZZ/E2"),
        ("MGN12H length=300 accuracy=H", "MGN12H1R300Z0H"),
        ("SLK2525 length=1500", "SLK2525-S-1-1500-C7"),
        ("SDK2505 length=900 nuts=2 preload=A grade=c5", "SDK2505-A-2-900-C5"),
        ("MSC7M preload=FZ", "MSC7MLLFZN"),
        ("MSC7R length=600", "MSC7R600-7.5/7.5NM"),
        ("MSA25A length=1000 ends=15 rail=tapped with=CC", "MSA25A1SSFC+T1000-15/25N/CC"),
        ("MSA25A preload=medium accuracy=high seals=none", "MSA25AF0H"),
        ("MSH20LS length=1000 cross-length=400", "MSH20LS1SSFC+R1000-20/20+R400-20/20P"),
        ("SBI20FL blocks=2 length=1000 rail=B seals=MF+ZZ", "SBI20FL-MFZZ-2-K1-1000-N-B"),
        ("HRG12B length=200", "HRG12B1R200H"),
        ("TV28C length=1040", "TV28CX1040"),
        ("SCVR3-100x14Z accuracy=P", "SCVR3-100X14Z (P)"),
        ("HGR20 length=1000 accuracy=H", "HGR20R1000H"),
        ("MSA25A2ZZF0+R1000-20/20H only=block", "MSA25AZZF0H"),
        ("MSA25A2ZZF0+R1000-15/25H only=rail", "MSA25R1000-15/25H"),
        ("MSA25A2ZZF0+R1000-15/25H length=1240", "MSA25A2ZZF0+R1240-20/20H"),
    ],
)
def test_a_code_is_built_and_reads_back_the_same(ask, arguments, code):
    assert ask(f"code {arguments}")["code"] == code
    assert ask(f"code {code}")["code"] == code


@pytest.mark.parametrize(
    ("arguments", "said", "suggestions"),
    [
        ("SBI15SL length=1000 preload=K3", "K1, K2", ["preload=K1", "preload=K2"]),
        ("SBI15SL length=1000 preload=F0", "K1, K2", ["preload=K1", "preload=K2"]),
        ("RGH30CA length=1000 accuracy=C", "H, P", ["accuracy=H", "accuracy=P"]),
        ("MSA15ASSF1N", "FC, F0", ["MSA15ASSFCN", "MSA15ASSF0N"]),
        ("HGH20CA preload=ZB", "only in matched sets", ["preload=Z0", "preload=ZA"]),
        ("SBG25FL length=1000", "discontinued", ["equiv SBG25FL"]),
        ("saibo HGH20CA seals=ZZ with=XYZ", "lists no `with`", []),
        ("SBI20SL blocks=2", "Add `length=`", []),
        ("SBM12 only=block", "no code for a block or a rail alone", []),
        ("SBI20SL length=1000 ends=20/20", "no place for `ends`", []),
        ("MSA25A length=1000 ends=20/30", "hole pitch of 60 mm", []),
        ("MSA25A length=1000 ends=1", "doesn't work", []),
        # A hole is centred at 1040 mm. Its counterbore starts at 1034.5, and the least end is 7.
        ("MSA25A length=1038 ends=20", "end in a bolt hole", ["length=1034.5", "length=1047"]),
        ("MSA25A length=1000 with=CC with=MC", "can't go together", []),
        ("MSA25A length=100 blocks=2", "too short", []),
        ("BK12 length=1000", "by its name alone", []),
    ],
)
def test_what_is_not_offered_is_refused_with_what_is(ask, arguments, said, suggestions):
    error = ask(f"code {arguments}")["error"]
    assert error["code"] == "bad-input"
    assert said in error["message"]
    assert error["suggestions"] == suggestions


@pytest.mark.parametrize(
    ("arguments", "warning"),
    [
        ("saibo HGW25CC blocks=2 length=1600", "borrowed-scheme"),
        ("jiuda HGW25CC blocks=2 length=1600", "borrowed-scheme"),
        ("MSA25A preload=F0", "inferred-form"),
        ("STK2505 length=1000", "inferred-form"),
        ("SBI20SL length=1000 seals=ZZ", "unplaced"),
        ("MSA25A length=5020", "jointed"),
        ("MSA25A length=1000 preload=F1", "catalog-conflict"),
        ("MSA15S2R1650Z0CI", "unread"),
        ("MSA25A2SSFC+R1000-20/20N preload=F0", "changed"),
        ("HGH20CAZBH", "class-in-sets-only"),
    ],
)
def test_what_the_catalog_does_not_settle_is_said(ask, arguments, warning):
    assert warning in warnings(ask(f"code {arguments}"))


def test_of_two_makers_the_one_that_lists_the_option_is_taken(ask):
    assert ask("code MGN12HZ1H")["part"]["vendor"] == "SAIBO"
    assert ask("code HGH20CAZAH+ZZ")["part"]["vendor"] == "Jiuda"


def test_a_block_alone_has_the_tolerance_of_interchangeable_parts(ask):
    def accuracy(code):
        return next(f for f in ask(f"code jiuda {code}")["fields"] if f["text"] == "P")["meaning"]

    assert "0/-0.03 mm" in accuracy("HGH20CA2R1000ZAP")
    assert "±0.015 mm" in accuracy("HGH20CAZAP")


def test_a_rail_lists_its_blocks_and_asks_for_one_before_a_blocks_options(ask):
    answer = ask("code MSC7R600-7.5/7.5NM")
    assert (answer["part"], answer["form"], answer["fits"]) == (None, "rail", ["MSC7M", "MSC7LM"])
    error = ask("code MSC7 blocks=2 length=600")["error"]
    assert (error["code"], error["suggestions"]) == ("ambiguous", ["MSC7M", "MSC7LM"])


@pytest.mark.parametrize(
    ("model", "pieces", "said"),
    [
        ("SBF25LUU-A", ["SBF", "25", "L", "UU", "A"], "with seals"),
        ("SDH2020", ["SDH", "20", "20"], "Lead: 20 mm"),
        ("HCR25A+60/500R", ["HCR", "25", "A", "60", "500R"], "500 mm"),
        ("SVGH251006", ["SVGH", "25", "10", "06"], "1230 mm"),
        ("SCVR3-100x14Z", ["SCVR", "3", "100", "14Z"], "100 mm"),
        ("BL252", ["BL252"], "BL series"),
    ],
)
def test_a_name_that_is_its_own_code_is_explained(ask, model, pieces, said):
    fields = ask(f"code {model}")["fields"]
    assert [field["text"] for field in fields] == pieces
    assert any(said in field["meaning"] for field in fields)


def test_every_series_is_worded_in_both_languages(catalog, read):
    book, chance = catalog.derived(Codebook), random.Random(6)
    by_series = {}
    for table in catalog.part_tables():
        for part in catalog.rows(table):
            by_series.setdefault((part.vendor, part.series), []).append(part)
    for parts in by_series.values():
        part = chance.choice(parts)
        scheme = book.own_scheme(part)
        cut = scheme and part.status == "current" and "length" in " ".join(scheme.set_form)
        for language in ("en", "zh"):
            keys = f"{'length=1000' if cut else ''} show=all lang={language}"
            assert read(f"code {part.vendor} {part.model} {keys}").startswith(f"`{part.model}")


def test_the_manuals_codes_are_all_understood(ask):
    page = (Path(__file__).parents[3] / "docs" / "order-codes.md").read_text(encoding="utf-8")
    schemes = page.partition("## The schemes")[2].partition("Bushings")[0]
    codes = re.findall(r"`([^`]+)`", schemes)
    assert len(codes) > 15
    for code in codes:
        answer = ask(f"code {code}")
        assert (answer["code"], answer["unread"]) == (code, [])


@pytest.mark.parametrize(("seals", "unconfirmed"), [("seals=ZZ", True), ("", False)])
def test_the_order_of_several_options_in_hiwins_scheme_is_unconfirmed(ask, seals, unconfirmed):
    warnings = ask(f"code jiuda HGH20CA length=1000 {seals} with=E2")["warnings"]
    assert ("unconfirmed-place" in [each["code"] for each in warnings]) == unconfirmed
