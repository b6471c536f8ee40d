"""A view as a calculation sheet: an A4 PDF to file or send."""

from collections.abc import Iterator
from datetime import date
from io import BytesIO

from reportlab.lib.colors import Color
from reportlab.lib.pagesizes import A4
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import BaseDocTemplate, Flowable, Frame, PageTemplate, Spacer

from lgbot.render.paint.figure import paint
from lgbot.render.paint.font import FONT, RENDERING, load_font, text_width, wrap
from lgbot.render.paint.palette import AMBER, BLUE, GREEN, MUTED, RED
from lgbot.render.typeset import MARGIN, WIDTH, callout, facts, grid, heading, passage, table
from lgbot.steps import step_lines, step_title
from lgbot.views import Entries, Facts, Paragraph, Section, Table, Tone, View
from lgbot.wording import Words

_TONES: dict[Tone, Color] = {
    "plain": BLUE,
    "ok": GREEN,
    "marginal": AMBER,
    "fail": RED,
    "error": RED,
}
_SMALL = 8.0
_SKETCH_HEIGHT = 310.0
_WORKING_WIDTHS = (24.0, 128.0, WIDTH - 228, 76.0)


def sheet(view: View, words: Words, command: str) -> bytes:
    """All of the view, and the `command` that gives it again."""
    title, today = view.sheet_title or words("sheet.title"), date.today().isoformat()
    with RENDERING:
        load_font()
        story = [*_opening(view, words, title, today, command), *_rest(view, words)]
        return _build(story, title, f"lgbot · {today} · {title}", words)


def _opening(view: View, words: Words, title: str, today: str, command: str) -> Iterator[Flowable]:
    yield passage(title, 17)
    yield Spacer(0, 4)
    yield facts([(words("sheet.date"), today), (words("sheet.command"), command)])
    yield Spacer(0, 6)
    names = words.names("sheet.signatures")
    box = ("GRID", (0, 0), (-1, -1), 0.4, MUTED)
    yield grid([[f"{name}\n" for name in names]], [WIDTH / len(names)] * len(names), box, size=8)
    yield from heading(words("sheet.result"))
    yield Spacer(0, 4)
    yield callout(view.headline, _TONES[view.tone], 11.5)
    for section in view.body:
        yield from _section(section)
    if view.warnings:
        yield from heading(words("sheet.warnings"))
    for warning in view.warnings:
        yield from (Spacer(0, 3), callout(warning, AMBER))


def _rest(view: View, words: Words) -> Iterator[Flowable]:
    yield from _section(Facts(view.inputs, words("sheet.inputs")))
    for figure in view.figures() if view.figures else ():
        yield from (Spacer(0, 16), paint(figure, WIDTH, _SKETCH_HEIGHT))
    for section in view.details:
        yield from _section(section)
    if view.steps:
        yield from heading(words("common.working"))
        yield _working(view, words)
    if view.notes:
        yield from heading(words("sheet.notes"))
        yield grid([["•", note] for note in view.notes], [14, WIDTH - 14], size=8.5)
    if view.sources:
        yield from _section(Paragraph(words.clauses(view.sources), words("sheet.sources")))


def _section(section: Section) -> Iterator[Flowable]:
    if not isinstance(section, Paragraph) and not section.rows:
        return
    yield from heading(section.title, 1 if isinstance(section, Paragraph) else len(section.rows))
    match section:
        case Paragraph():
            yield passage(section.text)
        case Facts():
            yield facts(section.rows)
        case Table():
            yield table(section.header, section.rows)
        case Entries():
            for entry in section.rows:
                yield Spacer(0, 3)
                yield callout("\n".join(entry.lines), _TONES[entry.tone], title=entry.heading)


def _working(view: View, words: Words) -> Flowable:
    rows = []
    for number, step in enumerate(view.steps, 1):
        formula, _, result = "\n".join(step_lines(step)).rpartition(" = ")
        one_line = formula.replace("\n", " ")
        short = text_width(one_line, 8.5) < _WORKING_WIDTHS[2] - 10
        rows.append([str(number), step_title(step, words), one_line if short else formula, result])
    header = ["", *(words(f"sheet.{name}") for name in ("quantity", "formula", "result"))]
    return table(header, rows, _WORKING_WIDTHS)


def _build(story: list[Flowable], title: str, footer: str, words: Words) -> bytes:
    class Numbered(Canvas):
        """Each page refers to a footer that is drawn last, once the pages have been counted."""

        def showPage(self) -> None:
            self.doForm(f"footer{self.getPageNumber()}")
            super().showPage()

        def save(self) -> None:
            pages = self.getPageNumber() - 1
            for page in range(1, pages + 1):
                self.beginForm(f"footer{page}")
                _draw_footer(self, footer, words("sheet.page", page=page, pages=pages))
                self.endForm()
            super().save()

    pdf = BytesIO()
    frame = Frame(MARGIN, MARGIN, WIDTH, A4[1] - 2 * MARGIN, 0, 0, 0, 0)
    BaseDocTemplate(
        pdf,
        pagesize=A4,
        pageTemplates=[PageTemplate(frames=[frame])],
        title=title,
        author="",
        subject="",
        creator="lgbot",
        lang=words.language,
        initialFontName=FONT,
    ).build(story, canvasmaker=Numbered)
    return pdf.getvalue()


def _draw_footer(canvas: Canvas, text: str, page: str) -> None:
    canvas.setFont(FONT, _SMALL)
    canvas.setFillColor(MUTED)
    canvas.drawString(MARGIN, MARGIN - 20, wrap(text, WIDTH - 100, _SMALL)[0])
    canvas.drawRightString(MARGIN + WIDTH, MARGIN - 20, page)
