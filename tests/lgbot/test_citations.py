import pytest


@pytest.mark.parametrize(
    ("command", "sources"),
    [
        ("care MSA25A torque", ["PMI, bolt torques"]),
        ("care MSA25A torque lang=zh", ["PMI, 螺栓扭矩"]),
        ("rail MSA25A length=1000", ["PMI, MSA-A/MSA-LA, seals (B1-232), rail lengths"]),
        (
            "care jiuda HGH25CA lubrication",
            ["Jiuda JD2026.05, lubrication (2-1-7, 2-1-15, 2-1-16, 2-1-14), instructions (1-8)"],
        ),
    ],
)
def test_a_catalog_is_named_once_with_its_tables_in_words(engine, command, sources):
    assert engine.answer(command).view.sources == sources
