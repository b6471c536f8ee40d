"""One block on one axis: its life, static safety and verdict."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from calc.checks import Check, Verdict
from calc.guide_duty import (
    BlockDuty,
    LoadRule,
)
from calc.guide_life import rated_life_km
from calc.layout import Layout
from calc.rigid_table import PhaseLoads
from calc.working import Working
from catalogs.tables.blocks import CAUTIOUS_BASIS_KM, Block
from catalogs.tables.methods import Preload
from lgbot.guides import cautions
from lgbot.guides.cautions import Caution
from lgbot.guides.conditions import Conditions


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
        return block_life_km(self.block, duty, self.conditions, self.rule)


def block_life_km(
    block: Block,
    duty: BlockDuty,
    conditions: Conditions,
    rule: LoadRule,
    working: Working | None = None,
) -> float | None:
    rating_n, basis_km = block.dynamic_load_n or 0, block.rating_basis_km or CAUTIOUS_BASIS_KM
    factors = conditions.factors
    return rated_life_km(rating_n, duty.mean_load_n, factors, basis_km, rule.exponent, working)
