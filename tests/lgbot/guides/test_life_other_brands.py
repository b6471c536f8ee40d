import pytest
from pytest import approx


def test_a_transcribed_rating_is_used_with_the_general_method_and_says_so(ask, read):
    command = "life HIWIN HGH20CA load=2kN"
    assert ask(command)["life_km"] == approx(50 * (27.1 / (1.5 * 2)) ** 3)
    reply = read(command)
    assert "We don't hold HIWIN's own method" in reply
    assert "HIWIN's catalog" not in reply
    assert "equiv HIWIN HGH20CA" in reply


def test_the_preload_in_its_code_is_named_and_not_counted(ask):
    answer = ask("life HIWIN HGH20CA2R1000ZAC load=2kN")
    assert answer["preload_n"] == 0
    assert "code-preload" in [warning["code"] for warning in answer["warnings"]]


@pytest.mark.parametrize("name", ["LM8UU", "HIWIN MGN12H"])
def test_an_unrated_part_leads_to_our_equivalent(ask, name):
    error = ask(f"life {name} load=50N")["error"]
    assert (error["code"], error["suggestions"]) == ("missing-data", [f"equiv {name}"])
    assert "catalog" not in error["message"]


def test_a_part_known_by_name_only_is_asked_for_its_ratings(ask):
    error = ask("life THK HSR25A load=2kN")["error"]
    assert error["code"] == "missing-data"
    assert "C0=" in error["message"]
