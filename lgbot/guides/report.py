"""The answer of `life` for a profile rail."""

from collections.abc import Sequence
from dataclasses import replace

from calc.checks import Verdict
from calc.guide_life import DriveForce
from calc.rigid_table import STATIONS
from calc.working import Step
from lgbot.answers import Answer, AnyPart, Steps, ViewOnly
from lgbot.guides.advice import Remedy
from lgbot.guides.assessment import Assessment
from lgbot.guides.subject import Subject


class PhaseAnswer(Answer):
    phase: str
    distance_mm: float | None
    radial_n: float
    lateral_n: float
    roll_nm: float
    pitch_nm: float
    yaw_nm: float
    equivalent_n: float


class BlockAnswer(Answer):
    x_mm: float
    y_mm: float
    mean_load_n: float
    max_load_n: float
    life_km: float | None
    phases: list[PhaseAnswer]


class Governing(Answer):
    """Blocks count from 1, in the order of `blocks`."""

    life_block: int
    safety_block: int
    safety_phase: str


class AdviceAnswer(Answer):
    change: str
    command: str
    life_km: float | None
    static_safety: float | None
    verdict: Verdict
    remedy: ViewOnly[Remedy]


class RailAnswer(Answer):
    part: AnyPart | None
    life_km: float | None
    life_h: float | None
    life_years: float | None
    static_safety: float | None
    verdict: Verdict
    mean_load_n: float
    max_load_n: float
    factors: dict[str, float]
    preload_n: float
    friction_n: float | None
    drive_force_n: float | None
    governing: Governing | None
    blocks: list[BlockAnswer]
    advice: list[AdviceAnswer]
    assumptions: list[str]
    steps: Steps
    subject: ViewOnly[Subject]
    found: ViewOnly[Assessment]
    drive: ViewOnly[Sequence[DriveForce]]


def block_answers(found: Assessment) -> list[BlockAnswer]:
    if found.layout is None:
        return []
    return [
        BlockAnswer(
            x_mm=x_mm,
            y_mm=y_mm,
            mean_load_n=duty.mean_load_n,
            max_load_n=duty.max_load_n,
            life_km=found.life_of(duty),
            phases=[
                PhaseAnswer(
                    phase=each.phase.name,
                    distance_mm=each.phase.distance_mm,
                    equivalent_n=each.equivalent_n,
                    **each.load._asdict(),
                )
                for each in duty.phases
            ],
        )
        for (x_mm, y_mm), duty in zip(found.layout.positions_mm(), found.duties, strict=True)
    ]


def governing(found: Assessment) -> Governing | None:
    if found.layout is None or found.life_km is None:
        return None
    return Governing(
        life_block=found.shortest_lived + 1,
        safety_block=found.most_loaded + 1,
        safety_phase=found.duties[found.most_loaded].worst_phase.phase.name,
    )


def steps_that_decide(steps: Sequence[Step], found: Assessment) -> list[Step]:
    return steps_of_blocks(steps, (found.shortest_lived + 1, found.most_loaded + 1))


def steps_of_blocks(steps: Sequence[Step], numbers: Sequence[int]) -> list[Step]:
    """The working that is common or of these blocks; under a moving rail, of each phase's ends."""
    blocks = (None, *numbers)
    return _both_ways_once(
        [
            step
            for step in steps
            if step.subject.get("block") in blocks
            and step.subject.get("station", 1) in (1, STATIONS)
        ]
    )


def _both_ways_once(steps: list[Step]) -> list[Step]:
    """A step of steady travel that is the same going and returning is shown once."""
    kept: list[Step] = []
    going: dict[tuple[object, ...], int] = {}
    for step in steps:
        phase, either = step.subject.get("phase"), {**step.subject, "phase": "both-steady"}
        sameness = step.symbol, step.formula, *step.inputs.items(), *either.items()
        if phase == "return-steady" and sameness in going:
            kept[going[sameness]] = replace(step, subject=either)
            continue
        if phase == "forward-steady":
            going[sameness] = len(kept)
        kept.append(step)
    return kept
