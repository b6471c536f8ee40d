"""The answer of `rail`, and its view."""

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby
from typing import TYPE_CHECKING

from calc.rail import MAX_LENGTH_MM, Layout
from catalogs.rails import Rail
from lgbot.answers import Answer, AnyPart, Steps, ViewOnly
from lgbot.care.cutting import Carriage, RailRequest
from lgbot.care.report import rounded
from lgbot.care.subject import Subject
from lgbot.context import Context
from lgbot.customer import letter, listed
from lgbot.views import Action, Facts, View
from lgbot.wording import Words

if TYPE_CHECKING:
    from lgbot.figures import Figure


class RailAnswer(Answer):
    """Figures are for one rail. `pieces` is null where the vendor names no longest length."""

    vendor: str
    rail: str
    part: AnyPart | None
    length_mm: float
    holes: int
    end_mm: tuple[float, float]
    pitch_mm: float
    pieces: int | None
    piece_layouts: list[Layout]
    staggered_layouts: list[Layout]
    max_length_mm: float | None
    nearest_standard_lengths_mm: list[float]
    stroke_mm: float | None
    fits: bool | None
    rails: int
    mass_kg: float | None
    bolt: str | None
    bolts: int
    steps: Steps
    subject: ViewOnly[Subject]
    figures: ViewOnly[Rail]
    carriage: ViewOnly[Carriage | None]


def view(request: RailRequest, answer: RailAnswer, context: Context) -> View:
    words, subject = context.words, answer.subject
    headline = _headline(request, answer, words)
    facts = list(_facts(answer, words))
    name = subject.typed(context)
    actions = [
        Action(words.show(length, "mm"), context.again(length=f"{length:g}", end=None))
        for length in answer.nearest_standard_lengths_mm
        if length != answer.length_mm and length <= MAX_LENGTH_MM and not subject.code
    ]
    if (answer.pieces or 1) > 1:
        actions.append(Action(words("care.topics.jointing"), f"care {name} jointing"))
    actions.append(Action(words("parts.buttons.care"), f"care {name}"))
    return View(
        headline,
        [Facts(facts)],
        "fail" if answer.fits is False else "plain",
        actions,
        inputs=list(_inputs(answer.carriage, request, words)),
        steps=answer.steps,
        figures=_drawing(answer, headline, words),
        sheet_title=words("rail.sheet", rail=f"{answer.vendor} {answer.rail}"),
        customer_text=lambda: letter(context, [listed(headline, facts, words)]),
    )


def _drawing(answer: RailAnswer, title: str, words: Words) -> "Callable[[], list[Figure]] | None":
    rail, width = answer.figures, getattr(answer.subject.part, "rail_width_mm", None)
    hole = rail.counterbore_mm or rail.hole_mm
    if not (width and hole):
        return None

    def draw() -> "list[Figure]":
        from lgbot.care.rail_drawing import rail_sketch

        layout = Layout(answer.length_mm, answer.holes, answer.end_mm)
        return [
            rail_sketch(title, layout, answer.pitch_mm, width, hole, rail.hole_span_mm or 0, words)
        ]

    return draw


def _exact(millimetres: float) -> str:
    """A figure that a rail is cut to keeps its hundredths."""
    return f"{millimetres:.2f}".rstrip("0").rstrip(".")


def _headline(request: RailRequest, answer: RailAnswer, words: Words) -> str:
    text = words(
        "rail.headline",
        rail=f"{answer.vendor} {answer.rail}",
        length=_exact(answer.length_mm),
        holes=f"2 × {answer.holes}" if answer.figures.hole_span_mm else str(answer.holes),
        first=_exact(answer.end_mm[0]),
        last=_exact(answer.end_mm[1]),
    )
    if (answer.pieces or 1) > 1:
        text = words("rail.in-pieces", text=text, pieces=answer.pieces)
    if answer.fits is False and answer.stroke_mm is not None:
        short = (request.stroke_mm or 0) - answer.stroke_mm
        key = "rail.short-for-stroke" if request.stroke_mm else "rail.short-for-blocks"
        text = words(key, text=text, short=short)
    return text


def _facts(answer: RailAnswer, words: Words) -> Iterator[tuple[str, str]]:
    def fact(name: str, key: str = "", **values: object) -> tuple[str, str]:
        return words(f"rail.labels.{name}"), words(f"rail.values.{key or name}", **values)

    rail, carriage = answer.figures, answer.carriage
    yield fact("pitch", pitch=answer.pitch_mm)
    if carriage and answer.stroke_mm is not None and answer.stroke_mm >= 0:
        key = "stroke" if carriage.blocks > 1 else "stroke-one"
        yield fact(
            "stroke", key, stroke=answer.stroke_mm, blocks=carriage.blocks, span=carriage.span_mm
        )
    if len(answer.piece_layouts) > 1:
        yield fact("pieces", pieces=_pieces(answer.piece_layouts), end=answer.pitch_mm / 2)
    if answer.staggered_layouts:
        yield fact("staggered", pieces=_pieces(answer.staggered_layouts))
    if nearest := answer.nearest_standard_lengths_mm:
        kind = "listed" if rail.lists(answer.length_mm) else "regular"
        itself = "-itself" if nearest == [answer.length_mm] else ""
        yield fact("standard", kind + itself, lengths=nearest, end=rail.standard_end_mm)
    if rail.max_length_mm:
        yield words("rail.labels.longest"), words.show(rail.max_length_mm, "mm")
    several = "-each" if answer.rails > 1 else ""
    total = answer.bolts * answer.rails
    bolt = answer.bolt or words("rail.unknown-size")
    if answer.subject.variant and answer.subject.variant.bolting == "below":
        bolt = words("rail.from-below", bolt=bolt)
    yield fact("bolts", f"bolts{several}", count=answer.bolts, total=total, bolt=bolt)
    if answer.mass_kg:
        yield fact(
            "mass",
            f"mass{several}",
            mass=rounded(answer.mass_kg),
            total=rounded(answer.mass_kg * answer.rails),
        )


def _pieces(pieces: Sequence[Layout]) -> str:
    """In order along the rail, with a run of equal pieces counted."""
    runs = [(length, len(list(run))) for length, run in groupby(p.length_mm for p in pieces)]
    texts = (f"{f'{count} × ' if count > 1 else ''}{_exact(length)}" for length, count in runs)
    return " + ".join(texts)


def _inputs(
    carriage: Carriage | None, request: RailRequest, words: Words
) -> Iterator[tuple[str, str]]:
    if carriage:
        yield words("rail.labels.block-length"), words.show(carriage.block_length_mm, "mm")
        if request.margin_mm is None:
            yield words("rail.keys.margin"), words.show(0, "mm")
