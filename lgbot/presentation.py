"""Turns a command's view into the part of it that was asked for, with buttons for the rest."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from math import ceil
from pathlib import PurePath

from lgbot.context import Context
from lgbot.errors import UserError
from lgbot.language.options import Options
from lgbot.reply import Attachment
from lgbot.steps import working_section
from lgbot.views import Action, Entries, Paragraph, Table, View


def present(view: View, options: Options, context: Context) -> View:
    offers = dict(_offers(view, context))
    if options.show and options.show not in offers and options.show != "all":
        raise UserError("bad-input", "errors.nothing-to-show", argument="show", show=options.show)
    command = context.again()
    buttons = [
        Action(label, f"{command} show={show}")
        for show, label in offers.items()
        if show != options.show
    ]
    view = replace(view, actions=[*view.actions, *buttons])
    if options.show == "all":
        view = replace(view, body=[*view.body, *view.details])
    elif options.show == "working":
        view = replace(view, body=[working_section(view.steps, context.words)])
    elif options.show == "customer" and view.customer_text:
        text = Paragraph(view.customer_text(), verbatim=True)
        view = View(context.words("common.customer-headline"), [text])
    return _page(view, options, context)


def _offers(view: View, context: Context) -> Iterator[tuple[str, str]]:
    words = context.words
    if view.details:
        yield "all", view.details_label or words("common.buttons.all")
    for show, offered in (
        ("working", view.steps),
        ("sheet", view.sheet_title),
        ("picture", view.figures),
        ("customer", view.customer_text),
    ):
        if offered:
            yield show, words(f"common.buttons.{show}")


def _page(view: View, options: Options, context: Context) -> View:
    """Cut the first section that pages down to the page asked for."""
    page = options.page or 1
    for index, section in enumerate(view.body):
        if not isinstance(section, Table | Entries) or not section.per_page:
            continue
        size = section.per_page
        pages = ceil(len(section.rows) / size)
        if pages < 2 or not (context.door.pages or options.page):
            continue
        if page > pages:
            raise UserError("bad-input", "errors.no-such-page", argument="page", pages=pages)
        words = context.words
        body = list(view.body)
        title = words("common.page", title=section.title, page=page, pages=pages).strip()
        body[index] = _cut(section, slice((page - 1) * size, page * size), title)
        turns = [
            Action(words(f"common.buttons.{name}"), context.again(show=options.show, page=number))
            for name, number in (("previous", page - 1), ("next", page + 1))
            if 1 <= number <= pages
        ]
        return replace(view, body=body, actions=[*turns, *view.actions])
    if page > 1:
        raise UserError("bad-input", "errors.no-such-page", argument="page", pages=1)
    return view


def _cut(section: Table | Entries, rows: slice, title: str) -> Table | Entries:
    if isinstance(section, Table):
        return Table(section.header, section.rows[rows], title)
    return Entries(section.rows[rows], title)


def attachment(view: View, options: Options, context: Context) -> Attachment | None:
    """The file that `out` or `show` asks for, or else the one that is the answer itself."""
    if not (view.files or options.show or options.out is not None):
        return None
    files = {PurePath(name).suffix: Attachment(name, build) for name, build in view.files.items()}
    own = next(iter(files.values()), None)
    stem = "-".join(context.sentence.words[:3])
    stem = "".join(char for char in stem if char.isalnum() or char == "-")[:60]
    if view.sheet_title or view.figures:
        files[".pdf"] = Attachment(f"{stem}.pdf", lambda: _sheet(view, context))
    if view.figures:
        files[".png"] = Attachment(f"{stem}.png", _picture(view))
    shown = {"sheet": ".pdf", "picture": ".png"}.get(options.show or "")
    if options.out is None:
        if shown and context.door.local_files:
            raise UserError("bad-input", "errors.needs-out", argument="out", suffix=shown)
        return files[shown] if shown else own
    suffix = PurePath(options.out).suffix.lower()
    if suffix not in files or shown not in (None, suffix):
        message = "errors.out-type" if files else "errors.no-file"
        raise UserError("bad-input", message, argument="out", suffixes=shown or list(files))
    return files[suffix]


def _sheet(view: View, context: Context) -> bytes:
    from lgbot.render.pdf import sheet

    return sheet(view, context.words, str(context.sentence))


def _picture(view: View) -> Callable[[], bytes]:
    def build() -> bytes:
        from lgbot.render.picture import picture

        return picture(view.figures() if view.figures else ())

    return build
