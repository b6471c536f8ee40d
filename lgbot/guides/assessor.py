"""Checks blocks on one axis. `life` and `select` both use it, so they cannot disagree."""

from collections.abc import Sequence
from operator import attrgetter

from calc.checks import Check, static_safety_check, worst
from calc.guide_duty import (
    LIFE_EXPONENTS,
    BlockDuty,
    LoadRule,
    MomentRatings,
    RoundTrip,
    constant_duty,
)
from calc.guide_life import static_safety
from calc.layout import Layout
from calc.rigid_table import Applied, applied_loads, share_loads
from calc.working import UNRECORDED, Working
from catalogs.catalog import Catalog
from catalogs.methods import Method, preloads_for
from catalogs.tables.blocks import Block
from catalogs.tables.methods import Preload
from lgbot.errors import Suggestion, UserError
from lgbot.guides import cautions
from lgbot.guides.assessment import Assessment, Loading, block_life_km
from lgbot.guides.cautions import Caution
from lgbot.guides.conditions import Conditions, conditions_for
from lgbot.guides.request import GuideAxis

TOUCHING_GAP = 0.02
"""Blocks touch when the gap between them is under this fraction of their length."""
_RATINGS_OF = attrgetter(
    *("vendor", "series", "element", "rating_basis_km", "doubtful"),
    *("dynamic_load_n", "static_load_n", "roll_moment_nm", "pitch_moment_nm", "yaw_moment_nm"),
    *("double_pitch_moment_nm", "double_yaw_moment_nm"),
)


class Unassessable(UserError):
    """This block can't be checked on this axis, though another might."""


class Assessor:
    """Checks blocks on one axis, and keeps what they share: loads, duties and conditions."""

    def __init__(
        self,
        request: GuideAxis,
        catalog: Catalog,
        working: Working | None = None,
        applied: Applied | None = None,
    ):
        """`applied` is that of an assessor whose axis differs only in its layout or its factors."""
        self.request, self.catalog = request, catalog
        self.working = working or UNRECORDED
        self.applied = applied
        if applied is None and request.one_load_n is None:
            self.applied = applied_loads(request.table(self.working), self.working)
        self.speed_m_s = request.profile().peak_speed_m_s
        self.target_km = request.life_target_km()
        self._assessed: dict[tuple[object, ...], Assessment] = {}
        self._loadings: dict[tuple[float, bool], Loading] = {}
        self._trips: dict[Layout, RoundTrip] = {}
        self._conditions: dict[tuple[str, str, bool], tuple[Conditions, list[Caution]]] = {}
        self._duties: dict[tuple[object, ...], tuple[Sequence[BlockDuty], int, int]] = {}

    def assess(self, block: Block) -> Assessment:
        span_mm, touching = self._block_span(block)
        preload = self._preload_class(block)
        # Most blocks differ from another only in their shape, which matters only to their fit.
        key = _RATINGS_OF(block), span_mm, touching, id(preload)
        found = self._assessed.get(key)
        if found is None:
            found = self._assessed[key] = self._strength(block, span_mm, touching, preload)
        misfits = list(cautions.of_fit(block, found.loading.layout, self.request.stroke_mm))
        if misfits:
            verdict = worst([found.verdict, *(caution.verdict for caution in misfits)])
            found = found._replace(cautions=[*found.cautions, *misfits], verdict=verdict)
        return Assessment(block, *found[1:])

    def _strength(
        self, block: Block, span_mm: float, touching: bool, preload: Preload | None
    ) -> Assessment:
        """All that follows from the block's ratings and its vendor's method."""
        request, asked = self.request, self.request.preload
        dynamic_load_n = _needed(block, "dynamic_load_n")
        doubles = block.double_pitch_moment_nm and block.double_yaw_moment_nm
        loading = self._loading(span_mm, bool(touching and request.blocks == 2 and doubles))
        conditions, over_limits = self._conditions_of(block, touching)
        rule = LoadRule(
            LIFE_EXPONENTS[block.element or "ball"],
            conditions.lesser_load_factor,
            asked.force_n(dynamic_load_n, preload, self.working) if asked else 0,
            _moment_ratings(block, loading, self.working),
        )
        duties, shortest_lived, most_loaded = self._duties_of(loading, rule)
        max_load_n = duties[most_loaded].max_load_n
        life_km = block_life_km(
            block, duties[shortest_lived], conditions, rule, self._about(shortest_lived)
        )
        safety = block.static_load_n and static_safety(
            block.static_load_n, max_load_n, conditions.factors, self._about(most_loaded)
        )
        checks = self._checks(life_km, safety, conditions)
        found = [
            *cautions.of_load(block, max_load_n),
            *cautions.of_ratings(block, loading.columns),
            *cautions.of_safety(request, conditions, safety),
            *over_limits,
        ]
        verdict = worst([checks[0].verdict, checks[1].verdict, *(c.verdict for c in found)])
        return Assessment(
            block,
            loading,
            touching,
            conditions,
            rule,
            preload,
            duties,
            shortest_lived,
            most_loaded,
            life_km,
            safety,
            checks,
            found,
            verdict,
        )

    def _about(self, block: int) -> Working:
        return self.working.about(block=block + 1) if self.applied else self.working

    def _block_span(self, block: Block) -> tuple[float, bool]:
        """The span of a rail's blocks, and whether they touch."""
        gaps = self.request.blocks - 1
        if self.request.touching == "yes":
            return _needed(block, "length_mm") * gaps, True
        span_mm = self.request.block_span_mm or 0
        return span_mm, 0 < span_mm <= (block.length_mm or 0) * gaps * (1 + TOUCHING_GAP)

    def _loading(self, span_mm: float, paired: bool) -> Loading:
        if self.applied is None:
            return Loading(None)
        if (span_mm, paired) not in self._loadings:
            rails, blocks = self.request.rails, self.request.blocks
            layout = Layout(rails, blocks, self.request.rail_span_mm or 0, span_mm, paired)
            phases = share_loads(layout, self.applied, self.working)
            trip = self._trips[layout] = RoundTrip(phases, self.working)
            self._loadings[span_mm, paired] = Loading(layout, phases, trip.moments)
        return self._loadings[span_mm, paired]

    def _conditions_of(self, block: Block, touching: bool) -> tuple[Conditions, list[Caution]]:
        key = block.vendor, block.series, touching
        if key not in self._conditions:
            method = Method(self.catalog, block.vendor or None, block.series)
            count = self.request.blocks if touching else 1
            conditions = conditions_for(self.request, method, self.speed_m_s, count)
            over_limits = list(cautions.of_limits(self.request, conditions, self.speed_m_s))
            self._conditions[key] = conditions, over_limits
        return self._conditions[key]

    def _duties_of(self, loading: Loading, rule: LoadRule) -> tuple[Sequence[BlockDuty], int, int]:
        """Every block's duty, and which have the largest mean load and the largest load."""
        layout = loading.layout
        if layout is None:
            return [constant_duty(self.request.one_load_n or 0, rule, self.working)], 0, 0
        found = self._duties.get((layout, rule))
        if found is None:
            duties, corners = self._trips[layout].duties(rule), layout.corners()
            found = self._duties[layout, rule] = (
                duties,
                max(corners, key=lambda block: duties[block].mean_load_n),
                max(corners, key=lambda block: duties[block].max_load_n),
            )
        return found

    def _preload_class(self, block: Block) -> Preload | None:
        asked = self.request.preload
        if asked is None or asked.kind != "class":
            return None
        offered = preloads_for(self.catalog, block)
        if row := next(filter(asked.names, offered), None):
            return row
        raise Unassessable(
            "bad-input",
            "guides.preload-not-offered" if offered else "guides.no-preload-classes",
            suggestions=[Suggestion(f"preload={row.preload}") for row in offered],
            argument="preload",
            model=block.model,
            name=asked.name,
            offered=[row.preload for row in offered],
        )

    def _checks(
        self, life_km: float | None, safety: float | None, conditions: Conditions
    ) -> tuple[Check, Check]:
        row = conditions.safety
        least, most = (row.fs_min, row.fs_max) if row else (None, None)
        return (
            Check("life", life_km, "at-least", self.target_km, "km"),
            static_safety_check(safety, self.request.fs, least, most),
        )


def _moment_ratings(block: Block, loading: Loading, working: Working) -> MomentRatings | None:
    if not loading.moments:
        return None
    ratings = {}
    for moment in loading.moments:
        column = loading.column(moment)
        rating_nm = _needed(block, column)
        if column.startswith("double_"):
            rating_nm = working.step(f"paired_{moment[:-3]}", "M0 = M2 / 2", "N·m", M2=rating_nm)
        ratings[moment] = rating_nm
    return MomentRatings(_needed(block, "static_load_n"), **ratings)


def _needed(block: Block, column: str) -> float:
    value: float | None = getattr(block, column)
    if value is None:
        raise Unassessable("missing-data", f"guides.lacks.{column}", model=block.model)
    return value
