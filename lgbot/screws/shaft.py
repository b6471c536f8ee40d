"""The screw that a request is about: its figures and its lengths, typed or from the catalog."""

from dataclasses import dataclass
from itertools import combinations
from typing import TypeVar

from calc import screw as mechanics
from calc.working import Working
from catalogs.codes.order import OrderCode
from catalogs.screw_method import ScrewMethod
from catalogs.tables.screws import Screw
from lgbot.context import Context
from lgbot.errors import Suggestion, UserError
from lgbot.parts import describing
from lgbot.screws.request import DriveRequest
from lgbot.wording import Words

Q = TypeVar("Q", bound=DriveRequest)

# Both machined ends, and a nut of unknown length, in diameters. They are typical of the catalog.
_ENDS_DIAMETERS = 4
_NUT_DIAMETERS = 3
_OVERRIDES = {
    "Ca": "dynamic_load_n",
    "C0a": "static_load_n",
    "root": "root_diameter_mm",
    "ball-circle": "ball_circle_mm",
}
_NO_PRELOAD = "S"


@dataclass(frozen=True)
class Shaft:
    """`part` is None for a screw that is in no catalog. Any figure may be unknown."""

    part: Screw | None
    method: ScrewMethod
    diameter_mm: float | None
    lead_mm: float | None
    root_diameter_mm: float | None
    ball_circle_mm: float | None
    dynamic_load_n: float | None
    static_load_n: float | None
    thread_mm: float | None
    span_mm: float | None
    length_mm: float | None

    @property
    def top_rpm(self) -> float | None:
        """The speed at which it reaches the DN limit."""
        return self.ball_circle_mm and self.method.rules.dn_limit / self.ball_circle_mm

    def title(self, words: Words) -> str:
        if self.part:
            return describing.title(self.part)
        if self.diameter_mm and self.lead_mm:
            return words("drive.sized-screw", dia=self.diameter_mm, lead=self.lead_mm)
        return words("drive.your-screw")

    def preload_torque_nm(self, preload_n: float | None, working: Working) -> float | None:
        if not preload_n:
            return None
        if not (self.lead_mm and self.ball_circle_mm):
            key = "dia" if self.lead_mm else "lead"
            raise UserError(
                "bad-input", "errors.needs-other", argument=key, key="nut-preload", other=key
            )
        return mechanics.preload_torque_nm(preload_n, self.lead_mm, self.ball_circle_mm, working)


def named_screw(request: Q, context: Context) -> tuple[Q, Screw | None]:
    """The catalog's screw, if one is named, and the request with what its order code says."""
    if not request.words:
        return request, None
    match = context.match(request.words)
    part = context.choose(match, needs=("dynamic_load_n", "root_diameter_mm"))
    if not isinstance(part, Screw):
        kind = describing.kind(part, context.words)
        find = Suggestion("find family=ball-screw", "find family=ball-screw")
        raise UserError(
            "bad-input",
            "drive.not-a-screw",
            suggestions=[find],
            argument="model",
            model=part.model,
            kind=kind,
        )
    _refuse_other(part.model, "dia", request.diameter_mm, part.diameter_mm)
    _refuse_other(part.model, "lead", request.lead_mm, part.lead_mm)
    describing.warn_of_status(part, context)
    if replaced := [key for key, column in _OVERRIDES.items() if getattr(request, column)]:
        context.warn("drive.overridden", keys=replaced, model=part.model)
    return _with_code(request, match.code, context) if match.code else request, part


def _with_code(request: Q, code: OrderCode, context: Context) -> Q:
    _refuse_other(code.text, "screw-length", request.screw_length_mm, code.rail_length_mm)
    _refuse_other(code.text, "grade", request.grade and request.grade.upper(), code.accuracy)
    if code.preload == _NO_PRELOAD:
        _refuse_other(code.text, "nut-preload", request.nut_preload_n, 0)
    elif code.preload and not request.nut_preload_n:
        context.warn("drive.preload-unknown")
    if (code.blocks or 1) > 1:
        context.warn("drive.one-nut")
    stated = {"screw_length_mm": code.rail_length_mm, "grade": code.accuracy}
    return request.model_copy(update={name: value for name, value in stated.items() if value})


def _refuse_other(name: str, key: str, typed: object, stated: object) -> None:
    if typed and stated is not None and typed != stated:
        raise UserError(
            "bad-input", "drive.contradicts-model", argument=key, key=key, name=name, stated=stated
        )


def shaft_of(
    request: DriveRequest, part: Screw | None, context: Context, working: Working
) -> Shaft:
    def figure(column: str) -> float | None:
        return getattr(request, column) or getattr(part, column, None)

    diameter_mm, root_mm = figure("diameter_mm"), figure("root_diameter_mm")
    _require_growing({"root": root_mm, "dia": diameter_mm})
    _require_growing({"root": root_mm, "ball-circle": figure("ball_circle_mm")})
    return Shaft(
        part,
        ScrewMethod(context.catalog, part.vendor if part else None),
        diameter_mm,
        figure("lead_mm"),
        root_mm,
        figure("ball_circle_mm") or diameter_mm,
        figure("dynamic_load_n"),
        figure("static_load_n"),
        *_lengths_mm(request, part, diameter_mm or root_mm, figure("lead_mm"), context, working),
    )


def at_its_speed(request: Q, shaft: Shaft, working: Working) -> Q:
    """The request with its `rpm` as a speed of travel too."""
    if request.rpm and request.starts_and_stops and not shaft.lead_mm:
        raise UserError("bad-input", "drive.rpm-needs-lead", argument="lead")
    if not (request.rpm and shaft.lead_mm):
        return request
    speed_m_s = mechanics.travel_speed_m_s(request.rpm, shaft.lead_mm, working)
    return request.model_copy(update={"speed_m_s": speed_m_s})


def nut_length_mm(part: Screw | None, diameter_mm: float) -> float:
    return (part.nut_length_mm if part else None) or _NUT_DIAMETERS * diameter_mm


def _lengths_mm(
    request: DriveRequest,
    part: Screw | None,
    diameter_mm: float | None,
    lead_mm: float | None,
    context: Context,
    working: Working,
) -> tuple[float | None, float | None, float | None]:
    """The thread, the span and the whole shaft. Each that isn't given follows from the others."""
    stroke, thread = request.stroke_mm, request.thread_length_mm
    span, length = request.span_mm, request.screw_length_mm
    _require_growing({"stroke": stroke, "thread-length": thread, "screw-length": length})
    _require_growing({"span": span, "screw-length": length})
    if span and stroke and span < stroke:
        context.warn("drive.short-span", span=span, stroke=stroke)
    if not diameter_mm:
        return thread, span or thread, length
    ends, nut = _ENDS_DIAMETERS * diameter_mm, nut_length_mm(part, diameter_mm)
    room = thread or length
    if stroke and room and part and room < stroke + nut:
        context.warn("drive.no-room-for-nut", room=room, stroke=stroke, nut=nut)
    if not thread and length:
        thread = max(length - ends, length / 2, stroke or 0)
    elif not thread and stroke and lead_mm:
        thread = mechanics.thread_length_mm(stroke, nut, lead_mm, working)
    thread, span = thread or span, span or thread
    if not length and thread and span:
        length = mechanics.shaft_length_mm(max(thread, span), ends, working)
    return thread, span, length


def _require_growing(sizes: dict[str, float | None]) -> None:
    known = [(key, size) for key, size in sizes.items() if size]
    for (key, size), (other, limit) in combinations(known, 2):
        if size > limit:
            raise UserError(
                "bad-input",
                "drive.exceeds",
                argument=key,
                key=key,
                size=size,
                other=other,
                limit=limit,
            )
