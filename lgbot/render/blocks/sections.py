"""A view's sections as blocks, laid out for a phone's width."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial

from lgbot.render.blocks.buttons import Button, element
from lgbot.render.blocks.markup import (
    LONGEST_TEXT,
    Block,
    bold,
    fenced,
    in_pieces,
    marked,
    packed,
    section,
    size,
)
from lgbot.render.text import aligned, display_width
from lgbot.views import Entries, Entry, Facts, Paragraph, Section, Table, Tone
from lgbot.wording import Words

MARKS: dict[Tone, str] = {"plain": "", "ok": "✅ ", "marginal": "⚠️ ", "fail": "❌ ", "error": ""}
_PHONE_COLUMNS = 38
_LONGEST_FIGURE = 40


def sections(lines: Iterable[str]) -> list[Block]:
    return [section(text) for text in packed(list(lines))]


def blocks_of(part: Section, words: Words) -> list[Block]:
    if not (part.text if isinstance(part, Paragraph) else part.rows):
        return []
    title = in_pieces(part.title, bold) if part.title else []
    match part:
        case Paragraph():
            return sections(title + in_pieces(part.text, fenced if part.verbatim else marked))
        case Facts():
            return sections([*title, *_facts(part.rows, words)])
        case Table():
            return sections([*title, *_table(part, words)])
        case Entries():
            return _entries(title, part.rows)


def heading(text: str, tone: Tone) -> list[str]:
    mark = marked if tone == "error" else bold
    return in_pieces(text, lambda piece: MARKS[tone] + mark(piece))


def _facts(rows: Sequence[tuple[str, str]], words: Words) -> Iterator[str]:
    """Figures stand out from their labels, but labels stand out from sentences."""
    figures = all(len(value) <= _LONGEST_FIGURE for _, value in rows)
    for label, value in rows:
        lead = words("common.labelled", label=label, value="").strip()
        if figures:
            yield from in_pieces(lead, partial(_before, bold(value)))
        else:
            yield from _led(lead, value)


def _before(value: str, label: str) -> str:
    return f"{marked(label)} {value}"


def _led(lead: str, text: str, gap: str = " ") -> list[str]:
    """`text` after a bold lead."""
    whole = bold(lead) + gap + marked(text)
    return [whole] if size(whole) <= LONGEST_TEXT else in_pieces(lead, bold) + in_pieces(text)


def _table(table: Table, words: Words) -> Iterator[str]:
    """Columns wrap into nonsense on a phone, so only a narrow table keeps them."""
    rows = [table.header, *table.rows]
    # Chinese is not exactly two columns wide in Slack's fixed-width font.
    if all(cell.isascii() or max(cell) < "\u2e80" for row in rows for cell in row):
        lines = aligned(table)
        if max(map(len, lines)) <= _PHONE_COLUMNS:
            yield from in_pieces("\n".join(lines), fenced)
            return
    yield from _records(table) if table.header[0] else _comparison(table, words)


def _records(table: Table) -> Iterator[str]:
    """Each row is one thing: its name, then its labelled figures."""
    for name, *cells in table.rows:
        named = zip(table.header[1:], cells, strict=True)
        figures = " · ".join(_unbroken(f"{label} {cell}".strip()) for label, cell in named if cell)
        name = f"{table.header[0]} {name}" if name.isdigit() else name
        one_line = display_width(name + figures) < _PHONE_COLUMNS
        yield from _led(name, figures, "  " if one_line else "\n")


def _unbroken(figure: str) -> str:
    """A short figure wraps to the next line whole, with its label and unit."""
    return (
        figure.replace(" ", "\u00a0") if display_width(figure) < _PHONE_COLUMNS * 2 / 3 else figure
    )


def _comparison(table: Table, words: Words) -> Iterator[str]:
    """Each column is one thing. A figure that all share is given once, and the others stand out."""
    yield from in_pieces(" | ".join(table.header[1:]), bold)
    for label, *cells in table.rows:
        lead = words("common.labelled", label=label, value="").strip()
        if len(set(cells)) == 1:
            yield from in_pieces(f"{lead} {cells[0]}")
        else:
            yield from _led(lead, " | ".join(cell or "–" for cell in cells))


def _entries(title: list[str], entries: Sequence[Entry]) -> list[Block]:
    """Entries share a block, except that a button needs one of its own."""
    blocks: list[Block] = []
    lines = title
    for entry in entries:
        own = heading(entry.heading, entry.tone)
        own += [piece for line in entry.lines for piece in in_pieces(line)]
        button = entry.action and element(Button(entry.action.label, entry.action.command))
        if button:
            first, *rest = sections(own) or [section("…")]
            blocks += [*sections(lines), first | {"accessory": button}, *rest]
            lines = []
        else:
            lines += ["", *own] if entry.lines else own
    return blocks + sections(lines)
