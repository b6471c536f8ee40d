from catalogs.codes import decode
from catalogs.codes.codebook import Codebook
from catalogs.codes.stencil import Stencil, outline


def test_other_numbers_go_in_their_places(catalog):
    typed = decode(catalog, "MSA35LA2SSFC+R2520-20/20PII")
    (part,) = typed.parts
    stencil = Stencil(part, catalog.derived(Codebook).scheme(part), "set", typed.code.values)
    code = stencil.filled({"blocks": "3", "length": "995", "ends": "17.5/17.5"})
    assert code.text == "MSA35LA3SSFC+R995-17.5/17.5PII"
    assert (code.blocks, code.rail_length_mm, code.preload) == (3, 995, "FC")


def test_an_outline_leaves_out_the_count_and_length_alone(catalog):
    texts = ["2R1000ZAH", "3R1200ZAH", "2R1000Z0H", "2T1000ZAH", "2R1000ZAHII", "ZAH"]
    first, same, *others = (outline(decode(catalog, f"HGH20CA{text}").code) for text in texts)
    assert first == same
    assert len({first, *others}) == 5
