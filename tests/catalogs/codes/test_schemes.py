import random
import re

import pytest
from pydantic import ValidationError

from catalogs.codes import decode
from catalogs.codes.building import build
from catalogs.codes.checking import check
from catalogs.codes.codebook import Codebook
from catalogs.store import Store
from catalogs.tables.blocks import Block
from catalogs.tables.order_codes import CodeScheme


@pytest.fixture(scope="module")
def parts(catalog):
    return [part for table in catalog.part_tables() for part in catalog.rows(table)]


def random_fields(chance, book, part, slots):
    numbers = {
        "blocks": lambda: str(chance.randint(1, 24)),
        "length": lambda: str(chance.choice([100, 455, 1000, 2520, 12000, 337.5])),
        "ends": lambda: f"{chance.choice([5, 7.5, 20, 35])}/{chance.choice([7.5, 22.5, 40])}",
        "rails": lambda: str(chance.randint(2, 8)),
    }
    fields = {}
    for slot in slots:
        needed = slot.kind in ("blocks", "length", "seals", "preload", "accuracy", "rail_type")
        if slot.kind in numbers and (needed or chance.random() < 0.6):
            fields[slot.field] = numbers[slot.kind]()
        elif (offered := book.offered(part, slot.field)) and (needed or chance.random() < 0.4):
            fields[slot.field] = chance.choice(offered).code
    # A count of rails in figures is known by standing after the accuracy class.
    return {k: v for k, v in fields.items() if k != "rails" or "accuracy" in fields}


def test_decoding_then_building_gives_the_same_code_for_every_model(catalog, parts):
    chance, book, series = random.Random(6), catalog.derived(Codebook), set()
    for part in parts:
        scheme = book.own_scheme(part)
        for form in ("set", "set", "block", "rail") if scheme else ():
            code = build(
                book, part, scheme, form, random_fields(chance, book, part, scheme.slots(form))
            )
            if not any(code.values.values()):
                continue
            decoded = decode(catalog, code.text, part.vendor)
            assert decoded, code.text
            assert part in (decoded.rail_blocks if form == "rail" else decoded.parts), code.text
            assert decoded.code == code
            assert build(book, part, scheme, form, decoded.code.values) == code
            series.add((part.vendor, part.series))
    assert series >= {(block.vendor, block.series) for block in catalog.rows(Block)}
    assert series >= {("SBC", "STK"), ("SBC", "SCVR"), ("SAIBO", "TV"), ("Jiuda", "HCR")}


def test_every_name_pattern_splits_every_name_that_it_is_for(catalog, parts):
    book = catalog.derived(Codebook)
    patterns = [(part.model, s.name_pattern) for part in parts if (s := book.own_scheme(part))]
    patterns = [(model, pattern) for model, pattern in patterns if pattern]
    assert len(patterns) > 500
    assert [model for model, pattern in patterns if not re.fullmatch(pattern, model)] == []


@pytest.mark.parametrize(
    ("text", "kind", "instead"),
    [
        ("MSA15A2SSF1+R1000-20/20N", "not-made", ("FC", "F0")),
        ("MSR25E2SSFC+R1000-20/20H", "not-made", ("F0", "F1", "F2")),
        ("MSR25E2SSF0+R1000-20/20N", "not-made", ("H", "P", "SP", "UP")),
        ("MSD7M2LLFZ/ME+R590-10/10N", "not-made", ()),
        ("SBI15SL-2-K3-1000-N", "not-made", ("K1", "K2")),
        ("SBI55SL-2-K1-1000-N-B", "not-made", ("",)),
        ("SDK2505-S-1-1000-C3", "not-made", ("C7", "C5")),
        ("MSA25ASSFCSP", "class-in-sets-only", ("N", "H", "P")),
        ("HGH20CAZBH", "class-in-sets-only", ("Z0", "ZA")),
        ("MSA25A2DDFC/SL+R1000-20/20N", "not-with-seals", ("UU", "SS", "ZZ", "LL", "RR")),
        ("MSA25A2SSF1+R1000-20/20N", "doubtful", ()),
        ("MSA25A2SSFC+R1000-20/30N", "ends-off-pitch", ()),
        ("MSA25A2SSFC+R1000-5/35N", "end-too-short", ()),
        ("MSA25A2SSFC+R4060-20/20N", "jointed", ()),
        ("MSA25A2SSFC+R160-20/20N", "too-short", ()),
        ("SDK1605-S-1-9000-C7", "too-long", ()),
        ("TE30X4100", "too-long", ()),
        ("saibo HGH20CAZAH+ZZ", "unlisted", ()),
    ],
)
def test_what_a_catalog_does_not_offer_is_found(catalog, text, kind, instead):
    decoded = decode(catalog, text)
    found = check(catalog.derived(Codebook), decoded.parts[0], decoded.code)
    assert [(each.kind, each.instead) for each in found] == [(kind, instead)]


@pytest.mark.parametrize(
    "cells", [{"set_form": "-blocks -colour"}, {"inferred": "sets"}, {"name_pattern": "(?P<a"}]
)
def test_a_scheme_that_cannot_work_is_refused_by_its_column(cells):
    with pytest.raises(ValidationError, match=next(iter(cells))):
        CodeScheme(vendor="Acme", source="Acme", **cells)


def test_a_site_adds_a_scheme_with_files_alone(tmp_path):
    files = {
        "blocks": "vendor,model,family,series,size,rail,source\nAcme,AG20F,ball-rail,AG,20,AG20,A",
        "code_schemes": "vendor,series,set_form,source\nAcme,AG,/preload Xblocks -lengthL,A",
        "preloads": "vendor,series,preload,name,fraction_max,source\nAcme,AG,V1,light,0.02,A",
    }
    for table, text in files.items():
        (tmp_path / f"{table}.csv").write_text(text, encoding="utf-8")
    code = decode(Store(tmp_path).open().catalog, "ag20f v1 3 800").code
    assert (code.text, code.preload, code.blocks) == ("AG20F/V1X3-800L", "V1", 3)
