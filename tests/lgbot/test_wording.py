"""Whatever is declared has its words, in both languages."""

import ast
import re
from collections import Counter
from pathlib import Path
from string import Formatter

import pytest

import lgbot
from catalogs.files.loading import table_types
from catalogs.parts import Part
from lgbot.commands import command_called, command_names, declared
from lgbot.language.cleaning import fold
from lgbot.language.kinds import Choice
from lgbot.language.options import Options
from lgbot.parts import describing
from lgbot.wording import CHINESE, LANGUAGES, Words, entries, topic_entries, topic_files
from lgbot.wording.numbers import UNITS, format_number, format_quantity

PACKAGE = Path(lgbot.__file__).parent
TOPICS = sorted({path.stem for path in (PACKAGE / "wording").glob("[ez][nh]/*")})
REQUESTS = [member.request for name in command_names() for member in declared(name).members()]


def is_a_pattern(names):
    return bool(re.search(r"\{\d", names[0]))


def fields(template):
    return {name for _, name, _, _ in Formatter().parse(template) if name}


@pytest.mark.parametrize("topic", TOPICS)
def test_both_languages_have_the_same_keys_and_blanks(topic):
    english, chinese = (topic_entries(language, topic) for language in LANGUAGES)
    assert english.keys() == chinese.keys()
    english = {key: names for key, names in english.items() if not is_a_pattern(names)}
    # Help shows the Chinese name of a command or key beside the English one.
    if topic != "help":
        english = {key: names for key, names in english.items() if not is_a_pattern(chinese[key])}
        assert [key for key in english if fields(english[key][0]) != fields(chinese[key][0])] == []


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("topic", TOPICS)
def test_a_key_is_defined_once_with_known_units(topic, language):
    found = [entry for file in topic_files(language, topic) for entry in entries(file)]
    assert [key for key, count in Counter(key for key, _ in found).items() if count > 1] == []
    units = {unit for _, names in found for _, _, unit, _ in Formatter().parse(names[0]) if unit}
    assert units <= {*UNITS, "ratio"}


def test_every_key_that_the_code_names_exists():
    looks_like_a_key = re.compile(rf"({'|'.join(TOPICS)})(\.[A-Za-z0-9_-]+)+")
    missing = []
    for file in PACKAGE.rglob("*.py"):
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            key = node.value if isinstance(node, ast.Constant) else None
            if isinstance(key, str) and looks_like_a_key.fullmatch(key):
                topic, _, rest = key.partition(".")
                known = any(name.startswith(rest) for name in topic_entries("en", topic))
                if not known and rest not in ("pdf", "png", "xlsx", "csv"):
                    missing.append(f"{file.name}: {key}")
    assert missing == []


@pytest.mark.parametrize("name", command_names())
def test_a_command_has_a_chinese_name_of_its_own(name):
    aliases = Words("zh").names(f"{name}.name")
    assert CHINESE.search(aliases[0])
    assert {command_called(alias) for alias in aliases} == {name}


@pytest.mark.parametrize("request_type", [Options, *REQUESTS], ids=lambda r: r.__name__)
def test_every_argument_has_help_and_a_chinese_alias_of_its_own(request_type):
    for argument in request_type.arguments().values():
        assert all(argument.hint(Words(language)) for language in LANGUAGES)
        alias = argument.label(Words("zh"))
        assert CHINESE.search(alias), argument.key
        assert request_type.argument_called(alias) == argument
        if request_type is not Options:
            assert not [name for name in argument.names() if Options.argument_called(name)]
        if isinstance(argument.kind, Choice):
            for option in argument.kind.options:
                assert argument.kind.find(fold(argument.kind.show(option, Words("zh")))) == option


PART_TABLES = [table for table in table_types().values() if issubclass(table, Part)]


@pytest.mark.parametrize("table", PART_TABLES, ids=lambda table: table.TABLE)
def test_every_column_of_a_part_has_a_label_and_its_identifiers_have_names(table, catalog):
    parts, words = catalog.rows(table), Words("zh")
    for column in {*describing.other_columns(parts, ()), *table.SUMMARY, *table.MOUNTING}:
        assert words.label(column, table.TABLE)
        if "Literal" in str(table.model_fields[column].annotation):
            values = {getattr(part, column) for part in parts} - {None}
            assert [value for value in values if words.cell(column, value) == value] == [], column


@pytest.mark.parametrize("table", table_types().values(), ids=lambda table: table.TABLE)
def test_every_note_is_in_both_languages(table, catalog):
    for row in catalog.rows(table):
        assert bool(row.note) == bool(row.note_zh), row
        assert [n.columns for n in row.notes("en")] == [n.columns for n in row.notes("zh")], row


@pytest.mark.parametrize(
    ("value", "shown"),
    [
        (30258.37, "30,300"),
        (11.6824, "11.7"),
        (163.63, "163.63"),
        (0.1 + 0.2, "0.3"),
        (-0.0, "0"),
        (999.6123, "1000"),
        (5.2043e8 + 1, "5.2e8"),
        (8.3812345e-4, "8.38e-4"),
    ],
)
def test_a_computed_figure_has_three_digits_and_a_printed_one_keeps_its_own(value, shown):
    assert format_number(value) == shown


def test_quantities_take_the_handier_unit_and_lengths_keep_their_millimetres():
    assert format_quantity(2290, "n") == "2.29 kN"
    assert format_quantity(1234.567, "mm") == "1235 mm"
    assert format_quantity(1.507, "ratio") == "151 %"
