"""The program as a shell runs it."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


@pytest.fixture
def lgbot(cache_dir, catalog, tmp_path):
    def run(*arguments, stdin=b"", **settings):
        environment = {k: v for k, v in os.environ.items() if not k.startswith(("LGBOT", "SLACK"))}
        environment |= {"LGBOT_CACHE_DIR": str(cache_dir), "PYTHONPATH": str(ROOT), **settings}
        command = [sys.executable, "-m", "lgbot", *arguments]
        done = subprocess.run(
            command, input=stdin, capture_output=True, env=environment, cwd=tmp_path
        )
        assert b"Traceback" not in done.stderr
        return done.returncode, (done.stdout + done.stderr).decode()

    return run


def test_an_answer_exits_with_0_and_an_error_with_2(lgbot):
    status, output = lgbot("equiv", "SBG25FL")
    assert status == 0
    assert "86.9 → 92 mm" in output
    status, output = lgbot("--json", "spec", "MSA26A")
    assert (status, json.loads(output)["error"]["code"]) == (2, "unknown-model")


def test_standard_input_gives_one_object_a_line_and_goes_on_after_errors(lgbot):
    lines = "\ufeffspec MSA25A\r\n\nspec MSA26A\n".encode() + b"\x00\x01\x02\n"
    status, output = lgbot("--json", stdin=lines + "替代 SBG25FL\n".encode("gbk"))
    answers = [json.loads(line) for line in output.splitlines()]
    assert ["error" in answer for answer in answers] == [False, True, True, False]
    assert (status, answers[-1]["command"]) == (2, "equiv")


def test_chinese_survives_an_ascii_locale(lgbot):
    assert "已停产" in lgbot("SBG25FL", LGBOT_LANG="zh_CN", LC_ALL="C", PYTHONIOENCODING="ascii")[1]


@pytest.mark.parametrize(
    ("arguments", "settings", "named"),
    [
        (["--jsno", "MSA25A"], {}, "--jsno"),
        (["--json", "--blocks", "MSA25A"], {}, "--blocks"),
        (["MSA25A"], {"LGBOT_LANG": "fr"}, "LGBOT_LANG"),
        (["MSA25A"], {"LGBOT_CATALOG_DIR": "missing"}, "no such folder"),
        (["catalog", "chek"], {}, "catalog check"),
        (["MSA25A", "out=missing/a.png"], {}, "missing/a.png"),
    ],
)
def test_misuse_is_explained(lgbot, arguments, settings, named):
    status, output = lgbot(*arguments, **settings)
    assert status == 2
    assert named in " ".join(output.split())


def test_catalog_check_names_file_row_and_column(lgbot, tmp_path):
    (tmp_path / "blocks.csv").write_text("vendor,model,family,series,source\nA,A1,rail,A,ours\n")
    status, output = lgbot("catalog", "check", LGBOT_CATALOG_DIR=str(tmp_path))
    assert status == 2
    assert "blocks.csv, row 2, column family" in output


def test_a_look_up_loads_nothing_heavy(cache_dir, catalog):
    heavy = {"slack_sdk", "reportlab", "openpyxl", "sqlite_utils", "rapidfuzz", "pypdfium2"}
    program = "import sys, lgbot.terminal as t; t.main(['equiv', 'SBG25FL']); print(*sys.modules)"
    environment = os.environ | {"LGBOT_CACHE_DIR": str(cache_dir)}
    output = subprocess.check_output([sys.executable, "-c", program], env=environment, cwd=ROOT)
    assert heavy.isdisjoint(output.decode().split())
