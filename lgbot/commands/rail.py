"""`rail`: a rail's holes, end distances and pieces, for a length or for a stroke."""

import re

from calc import rail as calc
from calc.rail import Drilling, Layout
from calc.working import Working
from catalogs.codes.checking import check
from catalogs.codes.codebook import NUMBERS, Codebook
from catalogs.rails import Rail, rail_bolt, rail_of
from lgbot.care import cutting
from lgbot.care.cutting import Carriage, RailRequest
from lgbot.care.rail_view import RailAnswer, view
from lgbot.care.subject import Subject, find_subject, settled
from lgbot.command import Command
from lgbot.context import Context
from lgbot.errors import UserError
from lgbot.orders import findings

_RAIL_COLUMNS = ("rail_pitch_mm", "rail_counterbore_mm", "rail_bolt", "rail_mass_kg_m")


def run(request: RailRequest, context: Context) -> RailAnswer:
    subject = _subject(request, context)
    catalog, working = context.catalog, Working()
    rail = rail_of(catalog, subject.part, subject.variant)
    drilling = cutting.drilling_of(rail, request, subject, context)
    carriage = cutting.carriage_of(request, subject, context)
    layout = _layout(request, subject, rail, drilling, carriage, working)
    longest = cutting.longest_piece(rail, request, layout, drilling)
    pieces = calc.split(layout, drilling.pitch_mm, longest) if longest else (layout,)
    rails = settled("rails", request.rails, int(subject.stated("rails") or 0) or None) or 1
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
    pitch, end, lengths = drilling.pitch_mm, rail.standard_end_mm, sorted(rail.standard_lengths_mm)
    if pitch != rail.pitch_mm:
        return []
    if end and not rail.lists(length_mm):
        longer = calc.length_with_ends(length_mm, pitch, end)
        lengths = [longer - pitch, longer] if longer - pitch >= 2 * end else [longer]
    below = [length for length in lengths if length <= length_mm]
    above = [length for length in lengths if length >= length_mm]
    return sorted({*below[-1:], *above[:1]})


def _cite(subject: Subject, rail: Rail, context: Context) -> None:
    known = [column for column in _RAIL_COLUMNS if getattr(subject.part, column, None)]
    context.cite(subject.part, () if subject.variant else known)
    for row in filter(None, [rail.table, subject.variant]):
        context.cite(row)


def _warn(subject: Subject, rail: Rail, layout: Layout, context: Context) -> None:
    vendor = subject.part.vendor
    # The vendor's own standard end may be longer than what it advises for other lengths.
    odd_ends = [end for end in layout.end_mm if end != rail.standard_end_mm]
    if rail.max_end_mm and max(odd_ends, default=0) > rail.max_end_mm + 1e-6:
        context.warn("rail.long-end", vendor=vendor, most=rail.max_end_mm)
    if not rail.min_end_mm and min(layout.end_mm) < (rail.standard_end_mm or 0) / 2:
        context.warn("rail.short-end", vendor=vendor, end=min(layout.end_mm))
    for stated in _stated_ends(subject)[1:]:
        if abs(stated - layout.end_mm[1]) > 1e-6:
            context.warn("rail.other-last-end", stated=stated, found=layout.end_mm[1])
    if subject.code and subject.exact:
        found = check(context.catalog.derived(Codebook), subject.part, subject.code)
        unmade = [each for each in found if each.is_impossible and each.field not in NUMBERS]
        findings.warn_of_findings(unmade, subject.part, subject.code, context)
    if layout.holes == 1:
        context.warn("rail.one-hole")
    if rail.max_length_mm is None:
        context.warn("rail.no-longest", vendor=vendor)
    if rail.hole_span_mm is None and subject.is_profile_rail:
        context.notes.append(context.words("rail.rows-unknown"))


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
