"""Other brands' parts: recognised, compared, never offered and never taken for ours."""

import pytest

from catalogs.checks import check
from catalogs.naming.mentions import find_mentions, models_meant
from catalogs.replacing.equivalents import equivalents
from catalogs.tables.references import ReferenceBlock, ReferenceBushing, ReferenceScrew

OUR_VENDORS = {"PMI", "SBC", "SAIBO", "Jiuda"}


def meant(catalog, text):
    return models_meant(find_mentions(catalog, text))


def fits(ask, command):
    return {(each["vendor"], each["model"]): each for each in ask(command)["equivalents"]}


@pytest.mark.parametrize(
    ("text", "vendor", "model"),
    [
        ("上銀 MGN15H 滑塊 2個", "HIWIN", "MGN15H"),
        ("hiwin hgw20haz0c", "HIWIN", "HGW20HA"),
        ("THK SHS25C1SS(GK)", "THK", "SHS25C"),
        ("SHS20LV2QZSSC1+1000LP", "THK", "SHS20LV"),
        ("Bosch Rexroth FNS25 runner block", "Rexroth", "FNS25"),
        ("LM-10-LUU x4", "Generic", "LM10LUU"),
        ("LM06UU", "Generic", "LM6UU"),
        ("THK LM12UU", "Generic", "LM12UU"),
        ("TBI SFU2005-600mm", "Generic", "SFU2005"),
        ("SFU02505-4", "Generic", "SFU2505"),
        ("generic SCS10UU", "Generic", "SCS10UU"),
    ],
)
def test_a_part_on_file_is_found_in_text(catalog, text, vendor, model):
    (mention,) = meant(catalog, text)
    assert [(part.vendor, part.model) for part in mention.match.parts] == [(vendor, model)]


@pytest.mark.parametrize("text", ["MGN12H", "generic MGN12H", "HGH25CA"])
def test_a_shared_name_is_ours_unless_the_brand_is_named(catalog, text):
    (mention,) = meant(catalog, text)
    assert {part.vendor for part in mention.match.parts} == {"SAIBO", "Jiuda"}


@pytest.mark.parametrize(
    ("text", "brand", "model"),
    [
        ("HSR30R2UU+840L", "THK", "HSR30R"),
        ("HSR25CA", "THK", "HSR25CA"),
        ("SHS25CM", "THK", "SHS25CM"),
        ("THK SR 20 W", "THK", "SR20W"),
        ("HSR35R + HSR35 rail", "THK", "HSR35R"),
        ("QHH25CAZAC", "HIWIN", "QHH25CA"),
        ("NH25AN", "NSK", "NH25AN"),
        ("INA KWVE35-B-G2-V1", "INA", "KWVE35B"),
        ("力士乐R165121420滑块", "Rexroth", "R165121420"),
        ("MISUMI SXR24 linear guide", "MISUMI", "SXR24"),
        ("ABBA BRS20B", "ABBA", "BRS20B"),
        ("LM12UU-OP", "Generic", "LM12UUOP"),
        ("LM16UUAJ", "Generic", "LM16UUAJ"),
        ("2x SBR12-600mm + 4 SBR12UU", "Generic", "SBR12UU"),
        ("DFU2005 ball screw", "Generic", "DFU2005"),
    ],
)
def test_a_name_with_no_figures_is_its_brands_and_gets_no_look_alike(
    catalog, ask, text, brand, model
):
    (mention,) = meant(catalog, text)
    assert (mention.miss.foreign.brands, mention.miss.name) == ((brand,), model)
    error = ask(f"spec {text}")["error"]
    assert (error["code"], error["suggestions"]) == ("missing-data", [])


@pytest.mark.parametrize(
    "text",
    [
        "SSR-25DA solid state relay",
        "SSR-15 relay on DIN rail",
        "LM358 op amp",
        "LM35DZ",
        "MR105ZZ",
        "SR626SW battery",
        "PU12mm tube",
        "R16 resistor",
        "INA219 sensor",
        "NSK F688ZZ",
        "MISUMI HFS5-2020-370",
    ],
)
def test_other_goods_with_the_same_letters_are_not_guides(catalog, text):
    assert find_mentions(catalog, text) == []


def test_a_brand_does_not_spread_to_a_series_it_is_not_known_to_make(catalog):
    found = meant(catalog, "HIWIN HGH20CA + MGN12H + BK12")
    assert [each.match.parts[0].vendor for each in found] == ["HIWIN", "HIWIN", "SBC"]


def test_a_name_only_block_asks_for_the_four_dimensions(read):
    assert "THK HSR20R by name only" in read("equiv THK HSR20R")
    assert "height= width= holes=" in read("equiv THK HSR20R")
    assert "高度= 宽度= 孔距=" in read("替代 THK HSR20R")


def test_hiwins_higher_rating_is_the_one_compared(ask):
    fit = fits(ask, "equiv HIWIN HGH20CA")["SAIBO", "HGH20CA"]
    assert fit["fit"] == "drop-in"
    assert fit["dynamic_ratio"] == pytest.approx(17.75 / 27.1, rel=1e-3)


def test_rexroths_rating_is_brought_from_100_km_to_50(ask):
    fit = fits(ask, "equiv Rexroth FNS25")["SAIBO", "HGW25CC"]
    assert fit["dynamic_ratio"] == pytest.approx(26.48 / (28.6 * 1.26), rel=1e-3)


def test_trade_names_find_ours(ask):
    assert fits(ask, "equiv LM12UU")["SBC", "SB12UU"]["fit"] == "drop-in"
    assert fits(ask, "equiv SFU1605")["SBC", "SDK1605"]["fit"] == "drop-in"


def test_a_hole_a_tenth_larger_takes_the_same_bolt_and_is_named(ask):
    fit = fits(ask, "equiv LMK8UU")["SBC", "SBK8UU"]
    assert (fit["fit"], fit["to_check"]) == ("drop-in", ["mounting_hole_mm"])


def test_the_rail_in_a_code_decides_the_bolts(ask):
    assert fits(ask, "equiv HIWIN EGH15CA2R1000Z0C")["SAIBO", "EGH15CA"]["fit"] == "near"
    assert fits(ask, "equiv HIWIN EGH15CA2U1000Z0C")["SAIBO", "EGH15CA"]["fit"] == "drop-in"


def test_a_name_that_hides_two_sizes_says_so(read):
    assert "Two nuts are sold under this name" in read("spec SFU1204")


@pytest.mark.parametrize("table", [ReferenceBlock, ReferenceBushing, ReferenceScrew])
def test_only_ours_are_offered_and_an_unsure_dimension_gives_no_drop_in(catalog, table):
    assert catalog.rows(table)
    for part in catalog.rows(table):
        found = equivalents(catalog, part)
        assert {each.part.vendor for each in found} <= OUR_VENDORS
        if any(getattr(part, name) is None or name in part.doubtful for name in part.MOUNTING):
            assert not any(each.fit.drops_in for each in found), part.model


@pytest.mark.parametrize(
    "command", ["find size=25 show=all", "find bore=8 show=all", "select load=2kN show=all"]
)
def test_searches_list_only_ours(read, command):
    reply = read(command)
    assert "SBC" in reply
    assert not any(brand in reply for brand in ("HIWIN", "THK", "Rexroth", "Generic"))


@pytest.mark.parametrize("command", ["care THK SHS25C", "rail HIWIN HGH20CA length=1000"])
def test_our_vendors_tables_are_not_applied_to_another_brand(read, command):
    assert "isn't from one of our vendors" in read(command)


@pytest.mark.parametrize(
    ("name", "lines", "code"),
    [
        (
            "reference_blocks.csv",
            "vendor,model,family,series,width_mm,hole_span_across_mm,source\n"
            "THK,XY20,ball-rail,XY,44,53,test\n",
            "not-inside",
        ),
        (
            "foreign_series.csv",
            "vendor,series,family,types,source\nTHK,MSA,ball-rail,*,test\n",
            "claims-ours",
        ),
    ],
)
def test_the_catalog_check_covers_reference_rows(tmp_path, name, lines, code):
    (tmp_path / name).write_text(lines, encoding="utf-8")
    assert [problem.code for problem in check(tmp_path).problems] == [code]
