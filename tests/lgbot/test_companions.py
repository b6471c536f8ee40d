"""How rails, racks and the parts that go with them read in `spec`, `find` and `compare`."""

import re


def row(reply, label):
    line = next(line for line in reply.splitlines() if line.strip().startswith(label))
    return re.split(r"\s{2,}", line.strip())[1:]


def test_companions_are_grouped_by_kind_and_guesses_are_marked(read):
    reply = read("spec VR20B")
    assert row(reply, "V rail  ") == ["SV2006, SV2010"]
    assert row(reply, "Lubricator cover") == ["KSA20 (in doubt)"]


def test_all_figures_include_assemblies_and_arcs(read):
    assert "G=170 E=80 F=45 C=30 D=90" in read("spec KGB72.1R show=all")
    assert "although the rails differ" in read("spec RKU65 show=all")
    assert row(read("spec HMG65A show=all"), "2000 mm") == [
        "45°",
        "1531 mm",
        "152 mm",
        "0.5°",
        "4°",
    ]


def test_a_radius_finds_both_kinds_of_curved_rail(ask):
    found = ask("find radius=500")["parts"]
    assert [part["model"] for part in found] == ["HCR25A+60/500R", "HMG25A"]


def test_a_mixed_list_names_each_kind_and_rates_only_what_has_ratings(read):
    assert row(read("find family=v-guide size=15"), "Jiuda SV1506") == ["V rail", "–", "–"]


def test_lettered_dimensions_are_compared_row_by_row(read):
    assert row(read("compare SV2006 ST2506"), "Catalog letter A1") == ["23.5", "–"]


def test_a_mistyped_key_is_offered_only_keys_that_can_take_its_value(ask):
    def offered(arguments):
        return ask(f"life VR15A {arguments}")["error"]["suggestions"]

    assert offered("radail=1kN") == ["radial=1kN"]
    assert "radial=2kN" not in offered("radial=1kN radail=2kN")
    assert offered("radail=5mm") == []
