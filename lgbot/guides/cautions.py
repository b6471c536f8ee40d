"""Where the life formula stops being valid, or a catalog's limit is passed."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from calc.checks import Verdict
from calc.guide_life import VALID_LOAD_RATIO, VALID_STROKE_BLOCKS
from calc.layout import Layout
from catalogs.tables.blocks import Block
from catalogs.tables.methods import FREEZING_C, Shock
from lgbot.guides.conditions import Conditions
from lgbot.guides.request import GuideAxis

OVERLAPS = ("blocks-overlap", "rails-overlap")
DOUBT = "rating-in-doubt"
_ROUNDING_MM = 0.5


class Caution(NamedTuple):
    """`code` names its wording under `guides.cautions`. `verdict` is the best that it allows."""

    code: str
    verdict: Verdict
    values: Mapping[str, object]


def of_load(block: Block, max_load_n: float) -> Iterator[Caution]:
    dynamic_n, static_n = block.dynamic_load_n, block.static_load_n
    if static_n is None:
        yield Caution("no-static-rating", "marginal", {})
    elif max_load_n > static_n:
        yield Caution("above-static-rating", "fail", {"load": max_load_n, "rating": static_n})
    if dynamic_n and max_load_n > VALID_LOAD_RATIO * dynamic_n:
        yield Caution("above-half-c", "marginal", {"load": max_load_n, "rating": dynamic_n})


def of_ratings(block: Block, columns: Iterable[str]) -> Iterator[Caution]:
    """A pass that rests on a figure which the catalog makes suspect is not a clear pass."""
    if block.doubtful and set(block.doubtful).intersection(columns):
        yield Caution(DOUBT, "marginal", {})


def of_fit(block: Block, layout: Layout | None, stroke_mm: float | None) -> Iterator[Caution]:
    length, width = block.length_mm, block.width_mm
    if stroke_mm and length and stroke_mm < VALID_STROKE_BLOCKS * length:
        values = {"stroke": stroke_mm, "least": VALID_STROKE_BLOCKS * length}
        yield Caution("short-stroke", "marginal", values)
    if layout is None:
        return
    for code, count, span_mm, size_mm in (
        ("blocks-overlap", layout.blocks, layout.block_span_mm, length),
        ("rails-overlap", layout.rails, layout.rail_span_mm, width),
    ):
        if count > 1 and size_mm and span_mm + _ROUNDING_MM < size_mm * (count - 1):
            yield Caution(code, "marginal", {"size": size_mm, "least": size_mm * (count - 1)})


def of_limits(
    request: GuideAxis, conditions: Conditions, speed_m_s: float | None
) -> Iterator[Caution]:
    limits: tuple[tuple[str, Verdict, str, float | None], ...] = (
        ("too-hot", "marginal", "temp_max_c", request.temp_c),
        ("too-fast", "marginal", "speed_max_m_s", speed_m_s),
        ("too-fast-for-grease", "ok", "grease_speed_max_m_s", speed_m_s),
    )
    for code, verdict, column, value in limits:
        limit = conditions.limits.get(column)
        if limit and value is not None and value > limit.value * (1 + 1e-9):
            values = {"vendor": limit.row.vendor, "value": value, "limit": limit.value}
            yield Caution(code, verdict, values)
    if "ft" in conditions.rows and "temp_max_c" not in conditions.limits:
        yield Caution("no-temperature-limit", "marginal", {"value": request.temp_c})
    if request.temp_c is not None and request.temp_c < FREEZING_C:
        yield Caution("frost", "marginal", {"value": request.temp_c})


def of_safety(request: GuideAxis, conditions: Conditions, fs: float | None) -> Iterator[Caution]:
    """The check decides the verdict. This says why meeting the user's own target isn't enough."""
    row = conditions.safety
    if request.fs and row and fs is not None and request.fs <= fs < row.fs_min:
        yield Caution(below_minimum_code(request.shock), "ok", {"least": row.fs_min})


def below_minimum_code(shock: Shock) -> str:
    return "below-minimum-safety" if shock == "no" else "below-safety-for-shock"
