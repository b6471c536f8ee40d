"""The vendors' methods, against figures read from their catalogs."""

import pytest

from catalogs.checks import check
from catalogs.methods import method_for, preloads_for
from catalogs.tables.blocks import Block
from lgbot.engine import Engine
from lgbot.settings import Settings


@pytest.fixture
def method(catalog):
    return lambda name: method_for(catalog, catalog.part(*name.split()))


@pytest.mark.parametrize(
    ("name", "machine", "shock", "expected"),
    [
        ("PMI MSA25A", "general", "no", (1, 1.3)),
        ("PMI MSA25A", "general", "light", (2, 3)),
        ("PMI MSR25E", "machine-tool", "yes", (2.5, 7)),
        ("SBC SBI25FL", "general", "light", (2, 4)),
        ("SBC SBI25FL", "machine-tool", "yes", (2.5, 7)),
        ("SBC SBRO25LC", "general", "yes", (6, 6)),
        ("SAIBO HGH25CA", "general", "yes", (3, 5)),
    ],
)
def test_static_safety_ranges(method, name, machine, shock, expected):
    row = method(name).safety_range(machine, shock)
    assert (row.fs_min, row.fs_max) == expected


@pytest.mark.parametrize(
    ("name", "friction"),
    [("PMI MSA25A", 0.003), ("PMI SMR25E", 0.002), ("SBC SBI25FL", 0.003), ("Jiuda MGN12C", 0.004)],
)
def test_friction_is_the_series_own_or_else_the_vendors(method, name, friction):
    assert method(name).figure("friction_max").value == friction


def test_tables_are_borrowed_but_limits_never(method):
    saibo = method("SAIBO HGH25CA")
    band = saibo.load_factor(0.5)
    assert (band.vendor, band.fw_max, saibo.owns(band)) == ("Jiuda", 1.5, False)
    assert saibo.limit("temp_max_c") is None


@pytest.mark.parametrize(
    ("name", "classes"),
    [
        ("PMI MSA15A", {"FC": 0.02, "F0": 0.05}),
        ("PMI MSA25LA", {"FC": 0.02, "F0": 0.05, "F1": 0.08}),
        ("PMI MSR25E", {"F0": 0.06, "F1": 0.09, "F2": 0.14}),
        ("SBC SBM7", {"K1": 0.02}),
        ("SBC SBI20FL", {"K1": 0.02, "K2": 0.06, "K3": 0.1}),
        ("SAIBO EGH20CA", {"Z0": 0.02, "ZA": 0.07, "ZB": 0.12}),
        ("Jiuda EGH20CA", {"Z0": 0.02, "ZA": 0.05, "ZB": 0.08}),
    ],
)
def test_preload_classes(catalog, name, classes):
    rows = preloads_for(catalog, catalog.part(*name.split()))
    assert {row.preload: row.fraction_max for row in rows} == classes


def test_every_current_block_has_each_of_its_classes_once(catalog):
    for block in catalog.rows(Block, status="current"):
        classes = [row.preload for row in preloads_for(catalog, block)]
        assert 0 < len(classes) == len(set(classes)), block.model


def write_site(folder, **tables):
    for name, lines in tables.items():
        (folder / f"{name}.csv").write_text("\n".join(lines), encoding="utf-8")
    return folder


ACME = ["vendor,model,family,series,dynamic_load_n,static_load_n,source"]
ACME += ["Acme,AX20,ball-rail,AX,20000,30000,Acme"]


def test_a_sites_vendor_uses_its_own_table_and_the_general_method_for_the_rest(tmp_path):
    bands = ["vendor,fw_min,fw_max,source", "Acme,1,2,Acme"]
    site = write_site(tmp_path, blocks=ACME, guide_load_factors=bands)
    engine = Engine(Settings(catalog_dir=site, cache_dir=tmp_path / "cache"))
    answer = engine.answer("life AX20 load=1kN speed=0.1m/s").data()
    assert answer["life_km"] == pytest.approx(10**3 * 50)
    (borrowed,) = (each for each in answer["warnings"] if each["code"] == "general-method")
    assert "(static safety minimum)" in borrowed["message"]


def test_catalog_check_finds_a_backward_range_and_a_misspelled_series(tmp_path):
    bands = ["vendor,series,fw_min,fw_max,source", "Acme,XA,2,1,Acme"]
    problems = check(write_site(tmp_path, blocks=ACME, guide_load_factors=bands)).problems
    found = {(problem.code, problem.column) for problem in problems}
    assert {("method-range", "fw_max"), ("method-series", "series")} <= found
