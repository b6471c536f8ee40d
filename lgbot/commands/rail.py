"""`rail`: a rail's holes, end distances and pieces, for a length or for a stroke."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from calc import rail as calc
from calc.rail import Drilling, Layout
from calc.working import Working
from catalogs.rails import Rail, rail_bolt, rail_of
from lgbot.answers import Answer, AnyPart, Steps, ViewOnly
from lgbot.care import cutting
from lgbot.care.cutting import Carriage, RailRequest
from lgbot.care.report import rounded
from lgbot.care.subject import Subject, find_subject, settled
from lgbot.command import Command
from lgbot.context import Context
from lgbot.customer import letter
from lgbot.errors import UserError
from lgbot.views import Action, Facts, View
from lgbot.wording import Words

_RAIL_COLUMNS = ("rail_pitch_mm", "rail_counterbore_mm", "rail_bolt", "rail_mass_kg_m")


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


def run(request: RailRequest, context: Context) -> RailAnswer:
    subject = _subject(request, context)
    catalog, working = context.catalog, Working()
    rail = rail_of(catalog, subject.part, subject.variant)
    drilling = cutting.drilling_of(rail, request, subject, context)
    carriage = cutting.carriage_of(request, subject, context)
    layout = _layout(request, subject, rail, drilling, carriage, working)
    longest = cutting.longest_piece(rail, request, layout, drilling)
    pieces = calc.split(layout, drilling.pitch_mm, longest) if longest else (layout,)
    rails = request.rails or 1
    paired = rails > 1 and len(pieces) > 1 and pieces[0].holes > 1
    stroke = calc.stroke_left(layout.length_mm, *carriage.sizes_mm, working) if carriage else None
    bolt = rail_bolt(catalog, subject.part, subject.variant)
    _cite(subject, rail, context)
    _warn(subject, rail, layout, context)
    if bolt and bolt.inferred:
        context.notes.append(context.words("rail.inferred-bolt", bolt=bolt.size))
    return RailAnswer(
        vendor=subject.part.vendor,
        rail=_rail_name(subject),
        part=subject.part if subject.exact else None,
        length_mm=layout.length_mm,
        holes=layout.holes,
        end_mm=layout.end_mm,
        pitch_mm=drilling.pitch_mm,
        pieces=len(pieces) if longest else None,
        piece_layouts=list(pieces),
        staggered_layouts=list(calc.stagger(pieces, drilling.pitch_mm)) if paired else [],
        max_length_mm=rail.max_length_mm,
        nearest_standard_lengths_mm=_nearest(rail, drilling, layout.length_mm),
        stroke_mm=stroke,
        fits=None if stroke is None else stroke >= (request.stroke_mm or 0) - 1e-6,
        rails=rails,
        mass_kg=rail.mass_kg_m and calc.rail_mass(layout.length_mm, rail.mass_kg_m, working),
        bolt=bolt.size if bolt else None,
        bolts=layout.holes * (2 if rail.hole_span_mm else 1),
        steps=working.steps,
        subject=subject,
        figures=rail,
        carriage=carriage,
    )


def _subject(request: RailRequest, context: Context) -> Subject:
    def knows(subject: Subject) -> int:
        rail = rail_of(context.catalog, subject.part)
        return 2 * bool(rail.pitch_mm) + bool(rail.max_length_mm)

    subject = find_subject(request.words, context, knows)
    if not (subject.is_profile_rail or subject.part.family == "track-roller"):
        kind = context.words.cell("family", subject.part.family)
        raise UserError("out-of-scope", "rail.no-rail", part=subject.title, kind=kind)
    return subject


def _rail_name(subject: Subject) -> str:
    own = getattr(subject.part, "rail", None)
    return subject.variant.variant if subject.variant else own or subject.name


def _layout(
    request: RailRequest,
    subject: Subject,
    rail: Rail,
    drilling: Drilling,
    carriage: Carriage | None,
    working: Working,
) -> Layout:
    code, ends = subject.code, _stated_ends(subject)
    length = settled("length", request.length_mm, code.rail_length_mm if code else None)
    end = settled("end", request.end_mm, ends[0] if ends else None)
    if length is None and request.stroke_mm and carriage:
        standard = rail.standard_end_mm if drilling.pitch_mm == rail.pitch_mm else None
        end = end or standard or drilling.pitch_mm / 2
        length = cutting.length_for(request.stroke_mm, carriage, end, drilling, working)
    if length is None:
        raise UserError(
            "bad-input",
            "rail.no-length",
            argument="length",
            part=subject.title,
            pitch=drilling.pitch_mm,
            end=rail.standard_end_mm,
            longest=rail.max_length_mm,
        )
    return cutting.cut(length, end, drilling, working)


def _stated_ends(subject: Subject) -> list[float]:
    return [float(end) for end in re.findall(r"\d+(?:\.\d+)?", subject.stated("ends") or "")]


def _nearest(rail: Rail, drilling: Drilling, length_mm: float) -> list[float]:
    """The listed lengths on either side, or past the list those with two standard ends."""
    pitch, end, lengths = drilling.pitch_mm, rail.standard_end_mm, rail.standard_lengths_mm
    if pitch != rail.pitch_mm:
        return []
    if end and not _within(lengths, length_mm):
        longer = calc.length_with_ends(length_mm, pitch, end)
        lengths = (longer - pitch, longer) if longer - pitch >= 2 * end else (longer,)
    below = [length for length in lengths if length <= length_mm]
    above = [length for length in lengths if length >= length_mm]
    return sorted({*below[-1:], *above[:1]})


def _within(lengths: Sequence[float], length_mm: float) -> bool:
    return bool(lengths) and lengths[0] <= length_mm <= lengths[-1]


def _cite(subject: Subject, rail: Rail, context: Context) -> None:
    context.cite(subject.part, _RAIL_COLUMNS)
    for row in filter(None, [rail.table, subject.variant]):
        context.cite(row)


def _warn(subject: Subject, rail: Rail, layout: Layout, context: Context) -> None:
    vendor = subject.part.vendor
    if rail.max_end_mm and max(layout.end_mm) > rail.max_end_mm + 1e-6:
        context.warn("rail.long-end", vendor=vendor, most=rail.max_end_mm)
    if not rail.min_end_mm and min(layout.end_mm) < (rail.standard_end_mm or 0) / 2:
        context.warn("rail.short-end", vendor=vendor, end=min(layout.end_mm))
    for stated in _stated_ends(subject)[1:]:
        if abs(stated - layout.end_mm[1]) > 1e-6:
            context.warn("rail.other-last-end", stated=stated, found=layout.end_mm[1])
    if layout.holes == 1:
        context.warn("rail.one-hole")
    if rail.max_length_mm is None:
        context.warn("rail.no-longest", vendor=vendor)
    if rail.hole_span_mm is None and subject.is_profile_rail:
        context.notes.append(context.words("rail.rows-unknown"))


def view(request: RailRequest, answer: RailAnswer, context: Context) -> View:
    words, subject = context.words, answer.subject
    headline = _headline(request, answer, words)
    facts = list(_facts(answer, words))
    labelled = [f"- {words('common.labelled', label=a, value=b)}" for a, b in facts]
    name = subject.typed(context)
    actions = [
        Action(words.show(length, "mm"), context.again(length=f"{length:g}", end=None))
        for length in answer.nearest_standard_lengths_mm
        if length != answer.length_mm and length <= calc.MAX_LENGTH_MM and not subject.code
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
        sheet_title=words("rail.sheet", rail=f"{answer.vendor} {answer.rail}"),
        customer_text=lambda: letter(context, [headline, "\n".join(labelled)]),
    )


def _exact(millimetres: float) -> str:
    """A figure that a rail is cut to keeps its hundredths."""
    return f"{millimetres:.2f}".rstrip("0").rstrip(".")


def _headline(request: RailRequest, answer: RailAnswer, words: Words) -> str:
    text = words(
        "rail.headline",
        rail=f"{answer.vendor} {answer.rail}",
        length=_exact(answer.length_mm),
        holes=answer.holes,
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
        kind = "listed" if _within(rail.standard_lengths_mm, answer.length_mm) else "regular"
        itself = "-itself" if nearest == [answer.length_mm] else ""
        yield fact("standard", kind + itself, lengths=nearest, end=rail.standard_end_mm)
    if rail.max_length_mm:
        yield words("rail.labels.longest"), words.show(rail.max_length_mm, "mm")
    several = "-each" if answer.rails > 1 else ""
    total = answer.bolts * answer.rails
    bolt = answer.bolt or words("rail.unknown-size")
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


COMMAND = Command(
    RailRequest,
    run,
    view,
    examples=(
        "rail MSA25A length=1000",
        "rail MSA25A stroke=800 block-span=300",
        "rail HGR20 length=1500 end=20",
        "rail SBI25FL length=9m rails=2",
    ),
    form=True,
)
