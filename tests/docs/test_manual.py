"""Every command that the manual shows is run, and every link is followed."""

import re
from pathlib import Path

import pytest

from catalogs.checks import check
from lgbot.commands import command_names
from lgbot.engine import TERMINAL, Engine
from lgbot.settings import Settings

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
NAMES = "|".join(command_names())
IN_A_BLOCK = re.compile(r"^ *(?:lgbot|\./run) (?:--\w+ )?((?:.*\\\n)*.*?)(?: +#.*)?$", re.MULTILINE)
INLINE = re.compile(rf"`(?:/lg |@lgbot |lgbot )?((?:{NAMES}) [^`]+)`")
# The terminal's own commands have their own tests, and capitals stand for what the reader fills in.
NOT_FOR_THE_ENGINE = re.compile(r"^(serve|doctor|catalog|test|lint)\b|\b(MODEL|FILE|X)\b|…|=( |$)")
NEEDS_ITS_EXAMPLE_CATALOG = "vendor=acme"


def shown():
    for page in PAGES:
        text = page.read_text(encoding="utf-8")
        fenced = "\n".join(
            re.findall(r"^ *```.*?^ *```|^    \S.*?$", text, re.MULTILINE | re.DOTALL)
        )
        for command in (*IN_A_BLOCK.findall(fenced), *INLINE.findall(text)):
            command = " ".join(command.replace("\\\n", " ").split())
            if not NOT_FOR_THE_ENGINE.search(command) and NEEDS_ITS_EXAMPLE_CATALOG not in command:
                yield command


@pytest.mark.parametrize("command", list(dict.fromkeys(shown())))
def test_a_command_in_the_manual_answers(engine, command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "parts.xlsx").write_text("Part,Qty\nSBG25FL,4\n")
    reply = engine.answer(command, TERMINAL)
    assert not reply.error, reply.view.headline


def test_the_example_catalog_is_sound_and_gives_a_drop_in(tmp_path):
    text = (ROOT / "docs" / "your-catalog.md").read_text(encoding="utf-8")
    (tmp_path / "blocks.csv").write_text(re.search(r"```csv\n(.*?)```", text, re.DOTALL)[1])
    assert check(tmp_path).problems == []
    (command,) = (c for c in IN_A_BLOCK.findall(text) if NEEDS_ITS_EXAMPLE_CATALOG in c)
    answer = Engine(Settings(catalog_dir=tmp_path)).answer(command).data()
    assert answer["equivalents"][0]["fit"] == "drop-in"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r'(?:\]\(|src=")([^):"#]+)[)"#]', page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
