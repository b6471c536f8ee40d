import pytest

from catalogs.naming.mentions import find_mentions, models_meant


def meant(catalog, text):
    return [
        each.match.parts[0].model if each.match else f"{each.miss.reason}:{each.miss.name}"
        for each in models_meant(find_mentions(catalog, text))
    ]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2x MGN12H 350mm rail", [("MGN12H", 2, 350)]),
        ("HGR20-1000mm + 2pcs HGH20CA", [("HGR20-1000mm", None, 1000), ("HGH20CA", 2, None)]),
        ("久达HGW25CC滑块4个", [("HGW25CC", 4, None)]),
        ("3xMSA25A", [("MSA25A", 3, None)]),
        ("6 blocks SBI 20 FL", [("SBI 20 FL", 6, None)]),
        ("MGN9 x 1.2m, qty 5", [("MGN9", 5, 1200)]),
        ("导轨MSA25长2米，2根", [("MSA25", 2, 2000)]),
        ("2 x 400mm MGN15 rails", [("MGN15", 2, 400)]),
        ("HGH25CA2R1600ZAH ×3", [("HGH25CA2R1600ZAH", 3, 1600)]),
        ("MGN12H, 200-500mm", [("MGN12H", None, None)]),
        ("SB8UU for a 300 mm shaft", [("SB8UU", None, None)]),
        ("MGN12H rail 1,200mm", [("MGN12H", None, 1200)]),
        ("MGN12H-1,200mm", [("MGN12H", None, 1200)]),
        ("MGN12H L=1,200", [("MGN12H", None, 1200)]),
        ("MGN12H 1,5m rail", [("MGN12H", None, 1500)]),
        ("MGN12H,350mm,2pcs", [("MGN12H", 2, 350)]),
        ("MGN12H x 2,350mm", [("MGN12H", None, None)]),
        ("MGN12H 1,200 m", [("MGN12H", None, None)]),
        ("1,200 pcs MGN12H", [("MGN12H", 1200, None)]),
        ("MGN12H qty 1,200", [("MGN12H", 1200, None)]),
        ("MGN12H 数量2千", [("MGN12H", None, None)]),
        ("MGN12H L=100cm", [("MGN12H", None, 1000)]),
        ("MGN12H 长度150厘米", [("MGN12H", None, 1500)]),
        ('MGN12H L=72"', [("MGN12H", None, None)]),
        ("MGN12H L=350 in stock", [("MGN12H", None, 350)]),
        ("MGN12H 长度350mm/根", [("MGN12H", None, 350)]),
        ("MGN12H 行程300mm", [("MGN12H", None, None)]),
        ("MGN12H, 300 mm travel", [("MGN12H", None, None)]),
        ("MGN12H 400mm stroke 300mm", [("MGN12H", None, 400)]),
    ],
)
def test_part_quantity_and_length(catalog, text, expected):
    found = find_mentions(catalog, text)
    assert [(each.typed, each.quantity, each.length_mm) for each in found] == expected


@pytest.mark.parametrize(
    "text",
    [
        "M3x8",
        "608ZZ",
        "NEMA17",
        "2020 extrusion",
        "GT2 belt, 6 mm",
        "hex key AF 10",
        "x_idler_mgn12",
        "https://example.com/item/MGN12H",
        "DIN 912 M5 45 mm",
    ],
)
def test_other_hardware_is_no_guide(catalog, text):
    assert meant(catalog, text) == []


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("HGR20 rail with HGW20CC", ["HGW20CC"]),
        ("HGR25 rail with HGW20CC", ["rail:HGR25", "HGW20CC"]),
        ("MGN12 carriage", ["rail:MGNR12"]),
        ("MGN12C/H", ["MGN12C", "MGN12H"]),
        ("is MSA25 a good choice", ["rail:MSA25R"]),
        ("MSA26A or MSA25A", ["unknown:MSA26A", "MSA25A"]),
        ("linear_rail_MGN12H", ["MGN12H"]),
        ("old SB125FL block", ["SBI25FL"]),
    ],
)
def test_nothing_is_guessed_or_dropped(catalog, text, expected):
    assert meant(catalog, text) == expected


def test_a_rail_lists_its_blocks(ask):
    error = ask("spec HGR20")["error"]
    assert error["code"] == "ambiguous"
    assert {"HGH20CA", "HGW20CC"} <= set(error["suggestions"])


def test_only_look_ups_pass_over_other_words(ask):
    assert ask("spec 2x MGN12H 350mm rail")["parts"][0]["model"] == "MGN12H"
    assert ask("compare MSA25A please MSA26A")["error"]["code"] == "unknown-model"
    assert "error" in ask("life MSA25A load=2kN vertical")
