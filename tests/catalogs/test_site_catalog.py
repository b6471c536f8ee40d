"""A site's own folder: how it is read, checked and cached."""

import threading

import pytest

from catalogs import store
from catalogs.checks import check
from catalogs.files.loading import load
from catalogs.files.problems import BrokenCatalog
from catalogs.store import Store
from lgbot.engine import Engine
from lgbot.settings import Settings

ROW = {
    "vendor": "Acme",
    "model": "AC25F",
    "family": "ball-rail",
    "series": "AC",
    "size": "25",
    "block_type": "F",
    "height_mm": "36",
    "width_mm": "70",
    "length_mm": "86.5",
    "hole_span_across_mm": "57",
    "hole_span_along_mm": "45",
    "rail_width_mm": "23",
    "rail_pitch_mm": "60",
    "dynamic_load_n": "27000",
    "static_load_n": "42000",
    "roll_moment_nm": "480",
    "source": "自有导轨型号表",
}


def table(*rows, separator=","):
    return "".join(separator.join(cells) + "\n" for cells in (rows[0], *(r.values() for r in rows)))


def write(folder, text, name="blocks.csv", encoding="utf-8"):
    folder.mkdir(exist_ok=True)
    (folder / name).write_bytes(text.encode(encoding))
    return folder / name


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (table(ROW), "utf-8-sig"),
        (table(ROW, separator="\t"), "utf-16"),
        (table(ROW), "utf-16-le"),
        (table(ROW), "gbk"),
        (table(ROW | {"length_mm": "86,5"}, separator=";"), "utf-8"),
        ("Our blocks, 2026\n\n" + table(ROW).replace("\n", "\r\n,,,\r\n"), "utf-8"),
        (table(ROW | {"length_mm": "86,5", "static_load_n": "42.000"}, separator=";"), "utf-8"),
        (table(ROW | {"static_load_n": '"42,000"', "dynamic_load_n": "27 000"}), "utf-8"),
        (table(ROW | {"# checked": "yes", "series": "AC\0"}), "utf-8"),
        (f"```csv\n{table(ROW)}```\n", "utf-8"),
        ("sep=;\n" + table(ROW, separator=";"), "utf-8"),
        (table(ROW).upper().replace("ACME", "Acme"), "utf-8"),
        (table(ROW | {"model": "ac25f"}, separator=" , "), "utf-8"),
    ],
    ids=lambda value: value[:9],
)
def test_an_ordinary_file_reads_like_a_clean_one(tmp_path, text, encoding):
    clean = load([write(tmp_path, table(ROW))])
    other = load([write(tmp_path, text, "Our parts.csv", encoding)])
    assert other.problems == []
    assert [placed.row for placed in other.rows] == [clean.rows[0].row]
    assert clean.rows[0].row.length_mm == 86.5


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (table(ROW | {"height_mm": "36 mm"}), ("not-a-number", 2, "height_mm")),
        (table(ROW | {"height_mm": "nan"}), ("not-a-number", 2, "height_mm")),
        (
            table(ROW | {"length_mm": "86", "static_load_n": "42.000"}, separator=";"),
            ("either-way", 2, "static_load_n"),
        ),
        (table(ROW | {"width_mm": "-70"}), ("not-positive", 2, "width_mm")),
        (table(ROW | {"family": "rail"}), ("not-a-choice", 2, "family")),
        (table(ROW | {"model": ""}), ("empty-cell", 2, "model")),
        (table(ROW | {"source": "a,b"}), ("stray-cell", 2, "18")),
        (table(ROW | {"source": '"open'}), ("open-quote", 2, None)),
        (table(ROW | {"hieght_mm": "1"}), ("unknown-column", 1, "hieght_mm")),
        ("Title\n\n" + table(ROW, ROW | {"model": "AC-25F"}), ("duplicate", 5, "model")),
        ("a,b\n1,2\n", ("no-header", None, None)),
    ],
    ids=lambda value: value[0] if isinstance(value, tuple) else "",
)
def test_a_fault_is_named_by_row_and_column(tmp_path, text, expected):
    (problem,) = load([write(tmp_path, text)]).problems
    assert (problem.code, problem.row, problem.column) == expected


def test_a_dangling_successor_is_found(tmp_path):
    successors = write(tmp_path, "vendor,model,successor,source\nAcme,AC25F,AC25X,ours\n", "s.csv")
    (problem,) = load([write(tmp_path, table(ROW)), successors]).problems
    assert (problem.code, problem.file, problem.column) == ("dangling", successors, "successor")


def test_the_shipped_catalog_is_sound_and_each_rule_of_physics_can_fail(tmp_path):
    faults = {
        "not-inside": {"hole_span_along_mm": "90"},
        "roll-proportion": {"roll_moment_nm": "0.48"},
        "rating-proportion": {"dynamic_load_n": "27"},
        "off-standard": {"hole_span_across_mm": "55"},
        "falls-with-size": {"series": "AC", "size": "30", "dynamic_load_n": "25000"},
        "falls-with-length": {"series": "AC", "length_mm": "105", "dynamic_load_n": "26000"},
    }
    rows = [
        ROW | {"model": f"AC{number}", "series": f"S{number}"} | fault
        for number, fault in enumerate(faults.values())
    ]
    file = write(tmp_path, table(ROW, *rows))
    report = check(tmp_path)
    assert {problem.file for problem in report.problems} == {file}
    found = {(problem.code, problem.row) for problem in report.problems}
    assert found >= {(code, row) for row, code in enumerate(faults, 3)}
    assert 2 not in {row for _, row in found}
    assert all(reason for _, reason in report.known)


def test_a_site_adds_a_vendor_and_a_broken_edit_never_replaces_it(tmp_path, monkeypatch):
    monkeypatch.setattr(store, "_RECHECK_S", 0)
    settings = Settings(catalog_dir=tmp_path / "site", cache_dir=tmp_path / "cache")
    write(settings.catalog_dir, table(ROW))
    running = Engine(settings)
    (offer,) = running.answer("equiv SBG25FL vendor=acme").data()["equivalents"]
    assert (offer["model"], offer["fit"]) == ("AC25F", "drop-in")

    write(settings.catalog_dir, table(ROW | {"height_mm": "tall"}))
    for engine in (running, Engine(settings)):
        answer = engine.answer("spec AC25F").data()
        assert answer["parts"][0]["height_mm"] == 36
        assert "blocks.csv, row 2, column height_mm" in answer["warnings"][0]["message"]

    write(settings.catalog_dir, table(ROW | {"height_mm": "40"}))
    assert running.answer("spec AC25F").data()["parts"][0]["height_mm"] == 40


def test_a_broken_folder_with_no_good_state_is_an_error(tmp_path):
    with pytest.raises(BrokenCatalog):
        Store(tmp_path / "missing").open()
    write(tmp_path, table(ROW | {"height_mm": "tall"}))
    error = Engine(Settings(catalog_dir=tmp_path)).answer("spec MSA25A").data()["error"]
    assert "row 2, column height_mm" in error["message"]


def test_a_damaged_or_unwritable_cache_only_costs_time(tmp_path):
    Store(cache_dir=tmp_path).open()
    (database,) = tmp_path.iterdir()
    database.write_bytes(database.read_bytes()[:50_000])
    assert Store(cache_dir=tmp_path).open().catalog.named("MSA25A")
    assert Store(cache_dir=database / "not-a-folder").open().catalog.named("MSA25A")


def test_threads_share_one_catalog(cache_dir):
    shared, opened = Store(cache_dir=cache_dir), []
    threads = [threading.Thread(target=lambda: opened.append(shared.open())) for _ in range(6)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert len(opened) == 6
    assert len({id(each.catalog) for each in opened}) == 1
