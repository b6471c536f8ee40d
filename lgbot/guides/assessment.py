"""One block on one axis: its life, static safety and verdict. `life` and `select` both use it."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from calc.checks import Check, Verdict, worst
from calc.guide_duty import (
    LIFE_EXPONENTS,
    BlockDuty,
    LoadRule,
    MomentRatings,
    block_duties,
    constant_duty,
    moments_taken,
)
from calc.guide_life import rated_life_km, static_safety
from calc.layout import Layout
from calc.rigid_table import PhaseLoads, block_loads
from calc.working import Working
from catalogs.catalog import Catalog
from catalogs.methods import Method, preloads_for
from catalogs.tables.blocks import CAUTIOUS_BASIS_KM, Block
from catalogs.tables.methods import Preload
from lgbot.errors import Suggestion, UserError
from lgbot.guides import cautions
from lgbot.guides.cautions import Caution
from lgbot.guides.conditions import Conditions, conditions_for
from lgbot.guides.request import GuideAxis

TOUCHING_GAP = 0.02
"""Blocks touch when the gap between them is under this fraction of their length."""


class Unassessable(UserError):
    """This block can't be checked on this axis, though another might."""


class Loading(NamedTuple):
    """A layout with its loads, and the moments that its blocks have to take as such."""

    layout: Layout | None
    phases: Sequence[PhaseLoads] = ()
    moments: tuple[str, ...] = ()

    @property
    def columns(self) -> list[str]:
        """The ratings that a block is checked against."""
        moments = [self.column(moment) for moment in self.moments]
        return ["dynamic_load_n", "static_load_n", *moments]

    def column(self, moment: str) -> str:
        """The column that rates `roll_nm`, `pitch_nm` or `yaw_nm`."""
        double = self.layout and self.layout.paired and moment != "roll_nm"
        return ("double_" if double else "") + moment.replace("_nm", "_moment_nm")


class Assessment(NamedTuple):
    """Life and static safety are None where there is no load. Block numbers start at 0."""

    block: Block
    loading: Loading
    touching: bool
    conditions: Conditions
    rule: LoadRule
    preload: Preload | None
    duties: Sequence[BlockDuty]
    shortest_lived: int
    most_loaded: int
    life_km: float | None
    static_safety: float | None
    checks: tuple[Check, Check]
    cautions: Sequence[Caution]
    verdict: Verdict

    @property
    def layout(self) -> Layout | None:
        return self.loading.layout

    @property
    def overlaps(self) -> bool:
        return any(caution.code in cautions.OVERLAPS for caution in self.cautions)

    @property
    def reserve(self) -> float:
        """The factor by which all loads could grow before a check fails."""
        life, safety = (math.inf if c.margin is None else c.margin for c in self.checks)
        return min(float(life ** (1 / self.rule.exponent)), safety)

    def life_of(self, duty: BlockDuty) -> float | None:
        return _life_km(self.block, duty, self.conditions, self.rule)


class Assessor:
    """Checks blocks on one axis, and keeps what they share: loads, duties and conditions."""

    def __init__(self, request: GuideAxis, catalog: Catalog, working: Working | None = None):
        self.request, self.catalog = request, catalog
        self.working = working or Working(record=False)
        self.table = request.table(self.working) if request.one_load_n is None else None
        self.speed_m_s = request.profile().peak_speed_m_s
        self.target_km = request.life_target_km()
        self._loadings: dict[tuple[float, bool], Loading] = {}
        self._conditions: dict[tuple[str, str, bool], tuple[Conditions, list[Caution]]] = {}
        self._duties: dict[tuple[object, ...], tuple[Sequence[BlockDuty], int, int]] = {}

    def assess(self, block: Block) -> Assessment:
        request = self.request
        dynamic_load_n = _needed(block, "dynamic_load_n")
        span_mm, touching = self._block_span(block)
        doubles = block.double_pitch_moment_nm and block.double_yaw_moment_nm
        loading = self._loading(span_mm, bool(touching and request.blocks == 2 and doubles))
        conditions, over_limits = self._conditions_of(block, touching)
        asked, preload = request.preload, self._preload_class(block)
        rule = LoadRule(
            LIFE_EXPONENTS[block.element or "ball"],
            conditions.lesser_load_factor,
            asked.force_n(dynamic_load_n, preload, self.working) if asked else 0,
            _moment_ratings(block, loading, self.working),
        )
        duties, shortest_lived, most_loaded = self._duties_of(loading, rule)
        max_load_n = duties[most_loaded].max_load_n
        life_km = _life_km(
            block, duties[shortest_lived], conditions, rule, self._about(shortest_lived)
        )
        safety = block.static_load_n and static_safety(
            block.static_load_n, max_load_n, conditions.factors, self._about(most_loaded)
        )
        checks = self._checks(life_km, safety, conditions)
        found = [
            *cautions.of_load(block, max_load_n),
            *cautions.of_ratings(block, loading.columns),
            *cautions.of_fit(block, loading.layout, request.stroke_mm),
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
        return self.working.about(block=block + 1) if self.table else self.working

    def _block_span(self, block: Block) -> tuple[float, bool]:
        """The span of a rail's blocks, and whether they touch."""
        gaps = self.request.blocks - 1
        if self.request.touching == "yes":
            return _needed(block, "length_mm") * gaps, True
        span_mm = self.request.block_span_mm or 0
        return span_mm, 0 < span_mm <= (block.length_mm or 0) * gaps * (1 + TOUCHING_GAP)

    def _loading(self, span_mm: float, paired: bool) -> Loading:
        if self.table is None:
            return Loading(None)
        if (span_mm, paired) not in self._loadings:
            rails, blocks = self.request.rails, self.request.blocks
            layout = Layout(rails, blocks, self.request.rail_span_mm or 0, span_mm, paired)
            phases = block_loads(layout, self.table, self.working)
            self._loadings[span_mm, paired] = Loading(layout, phases, moments_taken(phases))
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
        found = self._duties.get((loading.layout, rule))
        if found is None:
            duties: Sequence[BlockDuty] = (
                block_duties(loading.phases, rule, self.working)
                if loading.layout
                else [constant_duty(self.request.one_load_n or 0, rule, self.working)]
            )
            means, peaks = [d.mean_load_n for d in duties], [d.max_load_n for d in duties]
            found = duties, means.index(max(means)), peaks.index(max(peaks))
            self._duties[loading.layout, rule] = found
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
        least, comfortable = self.request.fs, None
        if least is None and conditions.safety:
            least, comfortable = conditions.safety.fs_min, conditions.safety.fs_max
        return (
            Check("life", life_km, "at-least", self.target_km, "km"),
            Check("static-safety", safety, "at-least", least, "", comfortable),
        )


def _life_km(
    block: Block,
    duty: BlockDuty,
    conditions: Conditions,
    rule: LoadRule,
    working: Working | None = None,
) -> float | None:
    rating_n, basis_km = block.dynamic_load_n or 0, block.rating_basis_km or CAUTIOUS_BASIS_KM
    factors = conditions.factors
    return rated_life_km(rating_n, duty.mean_load_n, factors, basis_km, rule.exponent, working)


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
