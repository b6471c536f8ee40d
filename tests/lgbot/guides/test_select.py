import pytest
from pytest import approx

from catalogs.tables.blocks import Block
from lgbot.engine import CHAT

SPANS = "block-span=300 rail-span=300"
AXIS = f"mass=300kg@60,20,150 {SPANS} life=20000km"


@pytest.mark.parametrize(
    ("axis", "filters", "where"),
    [
        (f"{AXIS} stroke=400 speed=1m/s accel=8 fs=3", "size=20", {"size": 20}),
        ("mass=12kg@9,5,20 rails=1 blocks=1 life=900km", "size=12", {"size": 12}),
        ("mass=30kg@90,40,60 rails=1 touching=yes life=9000km", "size=20", {"size": 20}),
        ("load=1.5kN preload=medium life=9000h speed=1m/s", "size=25", {"size": 25}),
    ],
)
def test_select_lists_exactly_the_blocks_that_life_passes(ask, catalog, axis, filters, where):
    candidates = ask(f"select {axis} {filters}")["candidates"]
    listed = {(each["vendor"], each["model"]): each for each in candidates}
    blocks = catalog.rows(Block, status="current", **where)
    assert 0 < len(listed) < len(blocks)
    for block in blocks:
        alone = ask(f"life {block.vendor} {block.model} {axis}")
        candidate = listed.pop((block.vendor, block.model), None)
        assert bool(candidate) == (alone.get("verdict", "fail") != "fail"), block.model
        for key in ("life_km", "life_h", "static_safety", "verdict") if candidate else ():
            assert candidate[key] == approx(alone[key]), block.model
    assert not listed


def test_the_smallest_comes_first(ask, catalog):
    candidates = ask("select load=3kN life=20000km")["candidates"]
    sizes = [catalog.part(each["vendor"], each["model"]).size for each in candidates]
    assert sizes == sorted(sizes)
    assert {each["vendor"] for each in candidates} == {"PMI", "SBC", "SAIBO", "Jiuda"}


def test_blocks_that_would_overlap_come_last(ask, catalog):
    candidates = ask("select mass=20kg block-span=70 rail-span=200 life=100km")["candidates"]
    lengths = [catalog.part(each["vendor"], each["model"]).length_mm for each in candidates]
    overlapping = [length > 70.5 for length in lengths if length]
    assert overlapping == sorted(overlapping)
    assert set(overlapping) == {False, True}


def test_filters_narrow_the_search(ask, catalog):
    candidates = ask(f"select sbc {AXIS} style=flange height=..36 element=ball")["candidates"]
    parts = [catalog.part(each["vendor"], each["model"]) for each in candidates]
    assert {(p.vendor, p.style, p.element, p.status) for p in parts} == {
        ("SBC", "flange", "ball", "current")
    }
    assert max(part.height_mm for part in parts) == 36


def test_the_reply_says_why_the_next_size_down_fails(read):
    """At 2 kN and fw 1.5, 20,000 km takes a C of 22.1 kN: MSA20LA has 23.3 and MSA15 11.8."""
    reply = read("select load=2kN life=20000km series=MSA style=flange")
    assert "PMI MSA20L" in reply.splitlines()[0]
    assert "One size down, MSA15" in reply
    assert "the life is short of 20,000 km" in reply


def test_each_vendors_button_repeats_its_figures(engine, ask):
    reply = engine.answer(f"select {AXIS} family=ball-rail C=10kN", CHAT)
    lives = {(c["vendor"], c["model"]): c["life_km"] for c in reply.data()["candidates"]}
    checked = [ask(entry.action.command) for entry in reply.view.body[0].rows]
    assert len({answer["part"]["vendor"] for answer in checked}) == 4
    for answer in checked:
        assert answer["life_km"] == lives[answer["part"]["vendor"], answer["part"]["model"]]


def test_when_nothing_passes_the_closest_is_named(ask, read):
    command = "select load=20kN life=20000km series=MSA size=..35"
    answer = ask(command)
    assert answer["candidates"] == []
    assert answer["closest"]["life_km"] == approx((63.6 / 30) ** 3 * 50)
    assert "No block passes. PMI MSA35L" in read(command)


def test_filters_that_leave_nothing_are_an_answer(ask):
    assert ask("select load=1kN height=..1")["candidates"] == []


def test_no_life_target_is_pointed_out(ask):
    assert "no-life-target" in [each["code"] for each in ask("select load=1kN")["warnings"]]


def test_the_whole_list_and_the_working_are_behind_buttons(read):
    assert "MSA65LS" in read(f"select {AXIS} show=all")
    assert "Rated life" in read(f"select {AXIS} show=working")


@pytest.mark.parametrize(
    ("command", "named"),
    [
        ("select life=100km", "load="),
        ("select MSA25A load=1kN", "picks the model itself"),
        ("select pmi vendor=sbc load=1kN", "vendor"),
        ("select load=1kN preload=Q9", "Q9"),
        ("select mass=1kg block-span=100 height=..1", "rail-span"),
    ],
)
def test_bad_input(ask, command, named):
    assert named in ask(command)["error"]["message"]
