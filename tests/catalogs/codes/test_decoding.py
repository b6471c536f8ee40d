import random
import subprocess
import sys

import pytest

from catalogs.codes import decode
from catalogs.naming.spelling import key_of

# Each catalog's own sample, as it is printed, then its model and the fields that it labels.
SAMPLES = [
    (
        "MSA35LA2SSFC + R2520-20/20 P II",
        "MSA35LA",
        "blocks=2 seals=SS preload=FC rail_type=R length=2520 ends=20/20 accuracy=P rails=2",
    ),
    ("MSA 25 A 2 SS F0", "MSA25A", "blocks=2 seals=SS preload=F0"),
    ("MSB 25 E 2 SS F0", "MSB25E", "blocks=2 seals=SS preload=F0"),
    ("MSG 27 E 2 SS F0", "MSG27E", "blocks=2 seals=SS preload=F0"),
    ("MSC 7 M 2 LL F0", "MSC7M", "blocks=2 seals=LL preload=F0"),
    ("MSR 25 E 2 SS F0", "MSR25E", "blocks=2 seals=SS preload=F0"),
    ("SMR 25 E 2 SS F0", "SMR25E", "blocks=2 seals=SS preload=F0"),
    ("SME 25 EA 2 SS F0", "SME25EA", "blocks=2 seals=SS preload=F0"),
    ("MSC 7 M LL FZ N", "MSC7M", "seals=LL preload=FZ accuracy=N"),
    (
        "MSC 7 M 2 LL FZ /ME + R 600 -7.5/7.5 N II",
        "MSC7M",
        "blocks=2 seals=LL preload=FZ end_caps=ME rail_type=R length=600 ends=7.5/7.5 accuracy=N"
        " rails=2",
    ),
    (
        "MSH 20 LS 2 SS F0 +R 1200 II -20 /40 +R 1200 II -20 /40 P",
        "MSH20LS",
        "blocks=2 seals=SS preload=F0 rail_type=R length=1200 rails=2 ends=20/40 y_rail_type=R"
        " y_length=1200 y_rails=2 y_ends=20/40 accuracy=P",
    ),
    (
        "SBI20SL-1-K1-1500-N",
        "SBI20SL",
        "seals= blocks=1 preload=K1 length=1500 accuracy=N rail_type=",
    ),
    ("SBI 20FL-2-1000L-B", "SBI20FL", "blocks=2 length=1000 rail_type=B"),
    (
        "SBRO 35 SC - 2 - P2 - 1000 - Q3 - 2",
        "SBRO35SC",
        "blocks=2 preload=P2 length=1000 accuracy=Q3 rails=2",
    ),
    ("SLK 2525 - S - 1 - 1500 - C7", "SLK2525", "preload=S blocks=1 length=1500 accuracy=C7"),
    ("SDK 2505 - S - 1 - 1500 - C7", "SDK2505", "preload=S blocks=1 length=1500 accuracy=C7"),
    ("SDH 2020 - S - 1 - 1500 - C7", "SDH2020", "preload=S blocks=1 length=1500 accuracy=C7"),
    ("TV 28 C X 1040", "TV28C", "length=1040"),
    ("STE 30 X 2000", "STE30", "length=2000"),
]


@pytest.mark.parametrize(("text", "model", "fields"), SAMPLES)
def test_the_catalogs_sample_codes_decode(catalog, text, model, fields):
    decoded = decode(catalog, text)
    assert [part.model for part in decoded.parts] == [model]
    assert decoded.code.values == dict(field.split("=") for field in fields.split())
    assert not decoded.code.unread


@pytest.mark.parametrize(
    ("typed", "written"),
    [
        ("msb20tsssfcn", "MSB20TSSSFCN"),
        ("pmi-msa-20-s-ss-f0h", "MSA20SSSF0H"),
        ("ＭＳＡ２５Ａ２ＳＳＦＣ＋Ｒ１０００－２０／２０ＮⅡ", "MSA25A2SSFC+R1000-20/20NII"),
        ("MSA25A2SSFO+R1000N", "MSA25A2SSF0+R1000N"),
        ("SBI25SL4K2+1240H", "SBI25SL-4-K2-1240-H"),
        ("SB125FL-2-K1", "SBI25FL-2-K1"),
        ("SBI20SL-2-K1-1500-N-MF+ZZ", "SBI20SL-MFZZ-2-K1-1500-N"),
        ("SBI25FL L1000", "SBI25FL-1000"),
        ("SBI25FL L=1000", "SBI25FL-1000"),
        ("SBI25FLL1000", "SBI25FLL-1000"),
        ("HGW20CCZOH", "HGW20CCZ0H"),
        ("HGH20CA-H-ZA", "HGH20CAZAH"),
        ("HGH20CA-2×1,000mm", "HGH20CA2R1000"),
        ("MGN-9-H-Z1-HM", "MGN9HZ1HM"),
        ("MGN12H-1.5m", "MGN12HR1500"),
        ("MGN5C-40", "MGN5CR40"),
        ("MGN12H30R2000Z0C", "MGN12H30R2000Z0C"),
        ("RGW35CCEZAP+ZZ", "RGW35CCEZAP+ZZ"),
        ("HGW25CCE2R1600EZAPII+DD/E2/RC", "HGW25CCE2R1600EZAPII+DD/E2/RC"),
        ("HGH25CAZAH+E2", "HGH25CAZAH+E2"),
        ("STK2505-C7-1000", "STK2505-1000-C7"),
        ("SCVR3-100x14Z-P", "SCVR3-100X14Z (P)"),
    ],
)
def test_a_code_is_read_however_it_is_typed(catalog, typed, written):
    code = decode(catalog, typed).code
    assert (code.text, code.unread) == (written, ())


@pytest.mark.parametrize(
    ("text", "model", "unread", "length_mm"),
    [
        ("MSA20S2R1650Z0CI+E2", "MSA20S", ("Z0CI", "E2"), 1650),
        ("HGH25HAZC", "HGH25HA", ("ZC",), None),
        ("SBI20SL-2-K4-1500-N", "SBI20SL", ("K4",), 1500),
        ("HGH20CA2R1000ZAHX", "HGH20CA", ("HX",), 1000),
        ("HSR25C2SS+1200L", "HSR25C", ("SS",), 1200),
        ("SHS25V2QZKKHHC0+1200L", "SHS25V", ("QZKKHHC0",), 1200),
        ("BK12-C7", "BK12", ("C7",), None),
        ("msa-25-a-ss-fcn-linear-block-25-mm", "MSA25A", ("LINEAR-BLOCK-25-MM",), None),
    ],
)
def test_a_field_that_cannot_be_read_is_reported_with_the_model(
    catalog, text, model, unread, length_mm
):
    decoded = decode(catalog, text)
    assert {part.model for part in decoded.parts} == {model}
    assert (decoded.code.unread, decoded.code.rail_length_mm) == (unread, length_mm)


@pytest.mark.parametrize(
    "text",
    [
        *["", "MSA25A", "SBI20FLL", "SBM9", "M3x8", "608ZZ", "NEMA17", "2020 extrusion"],
        *["EGH20C", "MSA25AX", "MSA25AA", "MSA25SS", "SBI45FLS", "SBM12H", "SBM155", "MSA25A99"],
        *["MSA26A2SSFC+R1000-20/20N", "MSA25AX2SSFC+R1000-20/20N", "SBM12L-2-K1-300-N"],
        *["MSA25X2SSFC+R1000-20/20N", "SBI45FLS-2-K1-1000-N", "MGN12X-400", "MSB15TX"],
        *["MGN12C/H", "HGH20CA/HA", "HGH20CA/25CA", "HGR20/25", "MGN9-12", "SDK1605/2005"],
        *[
            "HGR20+HGH20CA",
            "MSA25A2SSFC+SBI25FL2K1",
            "STK2505 SC12",
            "MSA25A2SSFC saibo",
            "MSA25A2SSFC SBI25FL2K1",
        ],
        *["MGN12H carriage", "MGN12H x2", "MGN12H-40cm", "HGH25CA-25mm", "BK12-20"],
    ],
)
def test_a_text_whose_model_is_in_doubt_is_no_code(catalog, text):
    assert decode(catalog, text) is None


@pytest.mark.parametrize(
    ("text", "rail", "written", "block"),
    [
        ("MSC 7 R 600 -7.5 /7.5 N M", "MSC7R", "MSC7R600-7.5/7.5NM", "MSC7LM"),
        ("MGNR9R250", "MGNR9", "MGNR9R250", "MGN9H"),
        ("MGN12", "MGNR12", "MGNR12", "MGN12C"),
        ("EGR 20-1200mm", "EGR20", "EGR20R1200", "EGH20CA"),
        ("HGR25 L640", "HGR25", "HGR25R640", "HGW25CC"),
        ("MSA25T", "MSA25R", "MSA25T", "MSA25A"),
        ("SBI15-1000-N-B", "SBI15", "SBI15-1000-N-B", "SBI15SV"),
    ],
)
def test_a_rail_alone_has_no_part_but_the_blocks_on_it(catalog, text, rail, written, block):
    decoded = decode(catalog, text)
    assert (decoded.parts, decoded.rail, decoded.code.text) == ((), rail, written)
    assert block in {each.model for each in decoded.rail_blocks}


def test_a_shared_name_gives_each_maker_unless_one_is_named(catalog):
    def vendors(*arguments):
        return {part.vendor for part in decode(catalog, *arguments).parts}

    assert vendors("HGH20CAZAH") == {"SAIBO", "Jiuda"}
    assert vendors("HGH20CAZAH", "SAIBO") == vendors("saibo-HGH20CAZAH") == {"SAIBO"}
    assert decode(catalog, "HGH20CAZAH", "PMI") is None


def test_only_a_repair_of_the_model_counts_as_a_correction(catalog):
    assert decode(catalog, "SB125FL-2-K1").corrected
    assert not decode(catalog, "sbi 25 fl 2 k1").corrected


def test_any_text_is_answered_and_its_model_is_the_one_it_starts_with(catalog):
    chance = random.Random(6)
    seeds = [text for text, _, _ in SAMPLES] + ["HGW25CCE2R1600EZAPII+DD/E2/RC", "MGNR12R300HM"]
    noise = [*"0123456789ACEFHIKLMNPRSUXZ-+/ .,()×ß²\n\x00滑", "SS", "ZA", "R1000", "20/20", "MM"]
    decoded_count = 0
    for _ in range(2500):
        pieces = list(chance.choice(seeds))
        for _ in range(chance.choice([1, 1, 2, 4, 30])):
            at = chance.randrange(len(pieces) + 1)
            pieces[at : at + chance.randrange(3)] = chance.choices(noise, k=chance.randrange(3))
        text = "".join(pieces)
        decoded = decode(catalog, text)
        if decoded and decoded.parts and not decoded.corrected:
            decoded_count += 1
            part = decoded.parts[0]
            names = tuple(key_of(name) for name in (part.model, *part.aliases))
            assert key_of(text).startswith(names), text
            assert all(piece for piece in decoded.code.unread), text
    assert decoded_count > 600


@pytest.mark.parametrize("unit", ["1", "SS", "R10", "-2-", "ZA/", "20/", "E", "I", "+ZZ", "X1 "])
def test_a_long_repetitive_text_is_not_taken_for_a_whole_code(catalog, unit):
    for model in ("MSH20LS2", "HGW25CC2", "SBI20SL-2"):
        decoded = decode(catalog, (model + unit * 100)[:100])
        assert decoded is None or decoded.code.unread
    assert decode(catalog, "MSA25A2SSFC" + unit * 100_000) is None


def test_importing_it_leaves_the_machinery_unloaded():
    script = "import sys, catalogs.codes; print('catalogs.codes.decoding' in sys.modules)"
    result = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert result.stdout.strip() == "False"
