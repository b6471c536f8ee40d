"""The answer of `screw`, and its warnings."""

from calc.checks import Verdict
from calc.working import Working
from lgbot.answers import Answer, AnyPart, Steps, ViewOnly
from lgbot.context import Context
from lgbot.guides.cautions import below_minimum_code
from lgbot.screws.checks import DriveCheckAnswer, check_name, failures_first
from lgbot.screws.cures import cure
from lgbot.screws.precision import Precision, precision, torque_band
from lgbot.screws.sizing import Sizing

_COLUMNS_USED = (
    "dynamic_load_n",
    "static_load_n",
    "root_diameter_mm",
    "ball_circle_mm",
    "max_length_mm",
)


class PhaseAnswer(Answer):
    phase: str
    axial_load_n: float
    distance_mm: float | None
    time_s: float | None


class CandidateAnswer(Answer):
    vendor: str
    model: str
    life_km: float | None
    life_h: float | None
    static_safety: float | None
    verdict: Verdict | None
    sizing: ViewOnly[Sizing]

    @classmethod
    def of(cls, sizing: Sizing) -> "CandidateAnswer":
        assert sizing.shaft.part
        return cls(
            vendor=sizing.shaft.part.vendor,
            model=sizing.shaft.part.model,
            life_km=sizing.life.km,
            life_h=sizing.life.hours,
            static_safety=sizing.checks["static-safety"].value,
            verdict=sizing.verdict,
            sizing=sizing,
        )


class ScrewAnswer(Answer):
    """`candidates` is null unless a screw was selected. With none, the rest is of the closest."""

    part: AnyPart | None
    max_axial_load_n: float | None
    mean_axial_load_n: float | None
    static_safety: float | None
    fw: float
    life_rev: float | None
    life_km: float | None
    life_h: float | None
    speed_rpm: float | None
    span_mm: float | None
    screw_length_mm: float | None
    permissible_buckling_load_n: float | None
    permissible_tension_load_n: float | None
    permissible_speed_rpm: float | None
    dn: float | None
    preload_torque_nm: float | None
    preload_torque_min_nm: float | None
    preload_torque_max_nm: float | None
    accuracy: Precision | None
    phases: list[PhaseAnswer]
    checks: list[DriveCheckAnswer]
    verdict: Verdict | None
    candidates: list[CandidateAnswer] | None = None
    steps: Steps
    sizing: ViewOnly[Sizing]


def screw_answer(sizing: Sizing, context: Context, working: Working) -> ScrewAnswer:
    request, shaft, checks = sizing.request, sizing.shaft, sizing.checks
    warn_about_screw(sizing, context)
    request.warn_of_motion(context)
    grade = precision(request.grade, shaft, context)
    torque_nm = shaft.preload_torque_nm(request.nut_preload_n, working)
    band = torque_band(torque_nm, grade, shaft, context, working) if torque_nm else None
    return ScrewAnswer(
        part=shaft.part,
        max_axial_load_n=sizing.max_load_n,
        mean_axial_load_n=sizing.mean_load_n,
        static_safety=checks["static-safety"].value,
        fw=sizing.life.fw,
        life_rev=sizing.life.revolutions,
        life_km=sizing.life.km,
        life_h=sizing.life.hours,
        speed_rpm=sizing.speed_rpm,
        span_mm=shaft.span_mm,
        screw_length_mm=shaft.length_mm,
        permissible_buckling_load_n=checks["buckling"].limit,
        permissible_tension_load_n=checks["tension"].limit,
        permissible_speed_rpm=checks["critical-speed"].limit,
        dn=checks["dn"].value,
        preload_torque_nm=torque_nm,
        preload_torque_min_nm=band and band[0],
        preload_torque_max_nm=band and band[1],
        accuracy=grade,
        phases=[
            PhaseAnswer(
                phase=load.phase.name,
                axial_load_n=load.axial_n,
                distance_mm=load.phase.distance_mm,
                time_s=load.phase.time_s,
            )
            for load in sizing.loads
        ],
        checks=[
            DriveCheckAnswer.of(
                check, cure=cure(check, sizing, context.words) if check.ok is False else None
            )
            for check in failures_first(checks.values())
        ],
        verdict=sizing.verdict,
        steps=working.steps,
        sizing=sizing,
    )


def warn_about_screw(sizing: Sizing, context: Context) -> None:
    request, shaft, words = sizing.request, sizing.shaft, context.words
    method = shaft.method
    if shaft.part:
        context.cite(shaft.part, _COLUMNS_USED)
    if sizing.verdict is None:
        return
    if method.rules.vendor != method.vendor:
        context.warn("screw.general-method", vendor=method.rules.vendor, dn=method.rules.dn_limit)
    elif method.lender:
        context.warn("screw.borrowed-factors", vendor=method.vendor, lender=method.lender)
    if unmade := [check_name(check, words) for check in sizing.checks.values() if check.ok is None]:
        keys = _lacking(sizing)
        key = "screw.not-checked" if keys else "screw.unloaded.not-checked"
        context.warn(key, checks=unmade, keys=[f"`{key}=`" for key in keys])
    if request.nut_preload_n and sizing.life.revolutions:
        context.warn("screw.preload-not-in-life")
    if request.masses and not request.accel_m_s2:
        context.warn("screw.no-acceleration")
    _warn_of_safety(sizing, context)


def _warn_of_safety(sizing: Sizing, context: Context) -> None:
    """Where the maker's range, and not the user's target, is what it falls short of."""
    request, safety = sizing.request, sizing.checks["static-safety"].value
    wanted = sizing.shaft.method.safety_range(request.machine, request.shock != "no")
    if safety is None or safety < (request.fs or wanted.fs_min):
        return
    if safety < wanted.fs_min:
        context.warn(f"guides.cautions.{below_minimum_code(request.shock)}", least=wanted.fs_min)
    elif safety < wanted.fs_max:
        context.warn("screw.inside-range", fs=safety, least=wanted.fs_min, most=wanted.fs_max)


def _lacking(sizing: Sizing) -> list[str]:
    """The keys that the checks which were not made are waiting for."""
    shaft = sizing.shaft
    needed = {
        "load": sizing.max_load_n is not None,
        "rpm": sizing.speed_rpm or sizing.request.speed_m_s,
        "span": shaft.span_mm,
        "dia": shaft.ball_circle_mm,
        "lead": shaft.lead_mm,
        "root": shaft.root_diameter_mm,
        "Ca": shaft.dynamic_load_n,
        "C0a": shaft.static_load_n,
    }
    return [key for key, known in needed.items() if not known]
