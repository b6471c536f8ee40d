"""A view as text for a terminal."""

import re
import unicodedata
from collections.abc import Iterator, Sequence

from lgbot.views import Action, Entries, Facts, Paragraph, Section, Table, Tone, View
from lgbot.wording import Words

_MARKS: dict[Tone, str] = {"plain": "", "ok": "✓ ", "marginal": "△ ", "fail": "✗ ", "error": ""}
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")
_BREAKS = re.compile(r"\s*(?:`[^`]{1,60}`\S*|[\u3400-\u9fff][，。；：、）]*|[^\s\u3400-\u9fff]+)")
_TERMINAL_FILES = {"show=sheet": "out=sheet.pdf", "show=picture": "out=picture.png"}


def text(view: View, words: Words, width: int = 100, command: str = "") -> str:
    """`command` gave this view. A next step that only adds to it is shown as what to add."""
    blocks = [list(_wrap(_MARKS[view.tone] + view.headline, width))]
    blocks += [list(_section(section, width)) for section in view.body]
    blocks.append([line for warning in view.warnings for line in _wrap(warning, width, "! ")])
    blocks.append([line for note in small_print(view, words) for line in _wrap(note, width, "· ")])
    actions = [[action.label, _next_step(action, command, words)] for action in view.actions]
    blocks.append(list(_columns(actions)))
    # A catalog file or a command could otherwise drive the terminal with escape codes.
    return _CONTROL.sub(" ", "\n\n".join("\n".join(block) for block in blocks if block))


def small_print(view: View, words: Words) -> list[str]:
    inputs = [words("common.labelled", label=label, value=value) for label, value in view.inputs]
    lines = [words("common.inputs", inputs=words.clauses(inputs))] if inputs else []
    lines += view.notes
    if view.sources:
        lines.append(words("common.sources", sources=words.clauses(view.sources)))
    return lines


def aligned(table: Table) -> list[str]:
    """A table's lines, for a fixed-width font."""
    return list(_columns([table.header, *table.rows], indent=""))


def display_width(text: str) -> int:
    if text.isascii():
        return len(text)
    return sum(2 if unicodedata.east_asian_width(char) in "WF" else 1 for char in text)


def _section(section: Section, width: int) -> Iterator[str]:
    if section.title and (isinstance(section, Paragraph) or section.rows):
        yield section.title
    match section:
        case Paragraph():
            for line in section.text.split("\n"):
                yield from [line] if section.verbatim else _wrap(line, width)
        case Facts():
            column = max((display_width(label) for label, _ in section.rows), default=0)
            for label, value in section.rows:
                yield from _wrap(value, width, f"  {_padded(label, column)}  ")
        case Table():
            yield from (f"  {line}" for line in aligned(section))
        case Entries():
            for entry in section.rows:
                yield from _wrap(entry.heading, width, _MARKS[entry.tone] or "• ")
                for line in entry.lines:
                    yield from _wrap(line, width, "    ")


def _columns(rows: Sequence[Sequence[str]], indent: str = "  ") -> Iterator[str]:
    widths = [max(map(display_width, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        yield indent + "  ".join(map(_padded, row, widths)).rstrip()


def _padded(cell: str, width: int) -> str:
    return cell + " " * (width - display_width(cell))


def _wrap(text: str, width: int, lead: str = "") -> Iterator[str]:
    """As `textwrap`, but Chinese counts double and may break between any two characters."""
    indent = " " * display_width(lead)
    line = lead
    for piece in _BREAKS.findall(text):
        if display_width(line + piece) > width and len(line) > len(indent):
            yield line
            line, piece = indent, piece.lstrip()
        line += piece
    yield line


def _next_step(action: Action, current: str, words: Words) -> str:
    typed, before = action.command.split(" "), current.split(" ")
    added = [_TERMINAL_FILES.get(word, word) for word in typed if word not in before]
    if len(added) == 1 and "=" in added[0] and set(before) <= set(typed):
        return words("common.add", argument=added[0])
    command = " ".join(_TERMINAL_FILES.get(word, word) for word in typed)
    plain = not re.search(r"""[()<>|&;*?$`"'#\\\n]""", command)
    return "lgbot " + (command if plain else "'" + command.replace("'", "'\\''") + "'")
