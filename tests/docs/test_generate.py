import pytest

from docs.generate import filled, fresh_pages
from docs.markdown import table
from docs.pages import data

PAGE = "Before\n<!-- generated: one -->\nold\n<!-- end generated -->\nAfter\n"


def test_no_generated_page_is_stale(catalog):
    pages = dict(fresh_pages(catalog))
    assert "data.md" in {file.name for file in pages}
    for file, text in pages.items():
        assert file.read_text(encoding="utf-8") == text, "Run `python -m docs.generate`."


def test_only_the_text_between_the_markers_changes(catalog):
    text = filled(PAGE, {"one": lambda _: r"new \1"}, catalog)
    assert text == PAGE.replace("old\n", "\nnew \\1\n\n")


@pytest.mark.parametrize("names", [[], ["other"], ["one", "other"]])
def test_markers_and_sections_must_pair_up(catalog, names):
    with pytest.raises(ValueError, match=r"marks \['one'\]"):
        filled(PAGE, dict.fromkeys(names, str), catalog)


def test_a_bar_stays_inside_its_cell():
    assert table(["a"], [["x | y"]]) == "| a |\n|---|\n| x \\| y |"


def test_names_that_differ_in_one_number_are_joined():
    names = ["HGH20HA", "HGW20HC", "HGH25HA", "SCVRU9-210", "SCVRU9-310", "X"]
    assert data.shortened(names) == ["HGH20/25HA", "HGW20HC", "SCVRU9-210/310", "X"]


@pytest.mark.parametrize(
    ("section", "expected"),
    [
        (data.counts, "MSA 41, MSB 22"),
        (data.lost_tables, "SCVRU6"),
        (data.empty_figures, "| SAIBO | MGW7/12H | Dynamic rating C; Static rating C0 |"),
        (data.doubtful_figures, "HGH85CA"),
    ],
)
def test_the_page_has_what_the_catalogs_are_known_to_hold_and_lack(catalog, section, expected):
    assert expected in section(catalog)
