"""From a `rail` request to the rail as it would be cut."""

from dataclasses import dataclass
from typing import Annotated, Self

from pydantic import model_validator

from calc import rail as calc
from calc.rail import Drilling, HoleCutError, Layout
from calc.working import Working
from catalogs.rails import Rail
from catalogs.scope import rows_for
from catalogs.tables.seals import GuideExtra, SealOption
from lgbot.care.seals import chosen_seal
from lgbot.care.subject import Subject, settled
from lgbot.context import Context
from lgbot.errors import Suggestion, UserError
from lgbot.language.kinds import LENGTH, Count, Text
from lgbot.language.request import Arg, Request

_WIDEST_HOLE_OF_PITCH = 0.4
"""No counterbore in the catalogs is wider than this share of its pitch."""
_MOST_PIECES = 1000
_SIZE = LENGTH.positive()


class RailRequest(Request):
    WORDING = "rail"
    TAKES = "model"

    length_mm: Annotated[float | None, Arg(_SIZE)] = None
    stroke_mm: Annotated[float | None, Arg(_SIZE)] = None
    block_span_mm: Annotated[float | None, Arg(_SIZE)] = None
    blocks: Annotated[int | None, Arg(Count(1, 100))] = None
    rails: Annotated[int | None, Arg(Count(1, 100))] = None
    end_mm: Annotated[float | None, Arg(_SIZE)] = None
    margin_mm: Annotated[float | None, Arg(LENGTH.within(0))] = None
    seal: Annotated[str | None, Arg(Text())] = None
    piece_mm: Annotated[float | None, Arg(_SIZE)] = None
    pitch_mm: Annotated[float | None, Arg(LENGTH.within(5, 1000))] = None

    @model_validator(mode="after")
    def _one_block_has_no_span(self) -> Self:
        if self.blocks == 1 and self.block_span_mm:
            raise UserError("bad-input", "rail.one-block", argument="block-span")
        return self


@dataclass(frozen=True)
class Carriage:
    """The blocks on one rail."""

    blocks: int
    block_length_mm: float
    span_mm: float
    margin_mm: float

    @property
    def sizes_mm(self) -> tuple[float, float, float]:
        return self.block_length_mm, self.span_mm, self.margin_mm


def drilling_of(rail: Rail, request: RailRequest, subject: Subject, context: Context) -> Drilling:
    pitch = request.pitch_mm or rail.pitch_mm
    if pitch is None:
        raise UserError("missing-data", "rail.no-pitch", argument="pitch", part=subject.title)
    if rail.pitch_mm not in (None, pitch):
        context.warn("rail.special-pitch", pitch=pitch, standard=rail.pitch_mm)
    hole = rail.counterbore_mm
    if hole is None:
        hole = min(2 * (rail.hole_mm or pitch), _WIDEST_HOLE_OF_PITCH * pitch)
        context.notes.append(context.words("rail.assumed-hole", hole=hole))
    if pitch < max(hole + 2, 2 * (rail.min_end_mm or 0)):
        raise UserError("bad-input", "rail.pitch-too-fine", argument="pitch", pitch=pitch)
    if rail.max_length_mm and pitch > rail.max_length_mm / 2:
        raise UserError(
            "bad-input",
            "rail.pitch-too-coarse",
            argument="pitch",
            pitch=pitch,
            most=rail.max_length_mm,
        )
    return Drilling(pitch, hole, rail.min_end_mm or 0)


def carriage_of(request: RailRequest, subject: Subject, context: Context) -> Carriage | None:
    """None where the blocks' length is unknown and nothing that was asked needs it."""
    length = _block_length(request, subject, context)
    if length is None:
        return None
    in_code = subject.code.blocks if subject.code else None
    blocks = settled("blocks", request.blocks, in_code) or (2 if request.block_span_mm else 1)
    touching = (blocks - 1) * length
    span = request.block_span_mm or touching
    if span < touching - 1e-9:
        raise UserError(
            "bad-input",
            "rail.overlap",
            argument="block-span",
            blocks=blocks,
            length=length,
            least=touching,
        )
    if blocks == 1 and span:
        raise UserError("bad-input", "rail.one-block", argument="block-span")
    if blocks > 1 and not request.block_span_mm:
        context.warn("rail.blocks-touch", blocks=blocks)
    return Carriage(blocks, length, span, request.margin_mm or 0)


def _block_length(request: RailRequest, subject: Subject, context: Context) -> float | None:
    part = subject.part
    needed = request.given("stroke", "block-span", "blocks", "margin", "seal")
    if needed and not subject.exact:
        names = [context.name(each) for each in subject.parts]
        options = [Suggestion(name, context.again(name)) for name in names]
        raise UserError("ambiguous", "rail.which-block", suggestions=options, key=needed[0])
    length = getattr(part, "length_mm", None) if subject.exact and hasattr(part, "rail") else None
    if length is None:
        if needed:
            raise UserError("missing-data", "rail.no-block-length", part=subject.title)
        return None
    context.cite(part, ["length_mm"])
    return float(
        length
        + _added_by_seals(length, request, subject, context)
        + _added_by_lubricator(length, subject, context)
    )


def _added_by_seals(
    length_mm: float, request: RailRequest, subject: Subject, context: Context
) -> float:
    seals = rows_for(context.catalog, SealOption, subject.part)
    code = request.seal or subject.stated("seals")
    seal = chosen_seal(subject, seals, request.seal) if seals else None
    seal = seal or next((row for row in seals if row.standard), None)
    if code and (seal is None or seal.added_length_mm is None):
        context.warn("rail.added-length-unknown", option=code)
    if seal is None:
        return 0
    context.cite(seal, ["added_length_mm", "overall_length_mm"])
    if seal.overall_length_mm:
        context.notes.append(context.words("rail.over-screws"))
        return seal.overall_length_mm - length_mm
    return seal.added_length_mm or 0


def _added_by_lubricator(length_mm: float, subject: Subject, context: Context) -> float:
    code = subject.stated("lubricator")
    if not code:
        return 0
    for extra in rows_for(context.catalog, GuideExtra, subject.part):
        if extra.code == code and extra.block_length_mm:
            context.cite(extra)
            return extra.block_length_mm - length_mm
    context.warn("rail.added-length-unknown", option=code)
    return 0


def length_for(
    stroke_mm: float, carriage: Carriage, end_mm: float, drilling: Drilling, working: Working
) -> float:
    least = calc.length_for_stroke(stroke_mm, *carriage.sizes_mm, working)
    return calc.length_with_ends(least, drilling.pitch_mm, end_mm, working)


def cut(
    length_mm: float, first_end_mm: float | None, drilling: Drilling, working: Working
) -> Layout:
    """`calc.lay_out`, with each refusal put in the user's terms."""
    if length_mm > calc.MAX_LENGTH_MM:
        most = calc.MAX_LENGTH_MM / 1000
        raise UserError(
            "too-large", "rail.too-long", argument="length", length=length_mm / 1000, most=most
        )
    least, most = drilling.shortest_end_mm, drilling.longest_end_mm
    if first_end_mm is not None and not least <= first_end_mm <= most:
        raise UserError(
            "bad-input", "rail.bad-end", argument="end", end=first_end_mm, least=least, most=most
        )
    if length_mm < (shortest := least + (first_end_mm or least)):
        raise UserError(
            "bad-input", "rail.too-short", argument="length", length=length_mm, least=shortest
        )
    try:
        return calc.lay_out(length_mm, drilling, first_end_mm, working)
    except HoleCutError as error:
        options = [Suggestion(f"length={each:g}") for each in (error.shorter_mm, error.longer_mm)]
        key = "rail.cuts-hole" if first_end_mm is None else "rail.cuts-hole-with-end"
        raise UserError(
            "bad-input", key, suggestions=options, argument="length", length=length_mm
        ) from None


def longest_piece(
    rail: Rail, request: RailRequest, layout: Layout, drilling: Drilling
) -> float | None:
    piece, made = request.piece_mm, rail.max_length_mm
    if piece is None:
        return made
    if made and piece > made:
        raise UserError("bad-input", "rail.piece-too-long", argument="piece", most=made)
    least = max(3 * drilling.pitch_mm, layout.length_mm / _MOST_PIECES)
    if piece < min(least, layout.length_mm):
        raise UserError("bad-input", "rail.piece-too-short", argument="piece", least=least)
    return piece
