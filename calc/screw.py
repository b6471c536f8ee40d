"""A ball screw's life, its limits of load and speed, and its preload torque.

Every argument is positive. Lengths are in mm, forces in N and speeds in revolutions a minute.
"""

from calc.guards import require_positive
from calc.working import UNRECORDED, Working


def screw_speed_rpm(speed_m_s: float, lead_mm: float, working: Working | None = None) -> float:
    """n = 60000·v / Ph.

    >>> screw_speed_rpm(0.3, 10)
    1800.0
    """
    require_positive(speed_m_s=speed_m_s, lead_mm=lead_mm)
    step = (working or UNRECORDED).step
    return step("screw_speed", "n = 60000 * v / Ph", "rpm", v=speed_m_s, Ph=lead_mm)


def travel_speed_m_s(speed_rpm: float, lead_mm: float, working: Working | None = None) -> float:
    """v = n·Ph / 60000."""
    require_positive(speed_rpm=speed_rpm, lead_mm=lead_mm)
    step = (working or UNRECORDED).step
    return step("travel_speed", "v = n * Ph / 60000", "m/s", n=speed_rpm, Ph=lead_mm)


def life_rev(
    dynamic_load_n: float, mean_load_n: float, fw: float, working: Working | None = None
) -> float:
    """The revolutions that 90 % of like screws reach: L = (Ca / (fw·Fm))³·10⁶.

    >>> life_rev(20e3, 1e3, 2)
    1000000000.0
    """
    require_positive(dynamic_load_n=dynamic_load_n, mean_load_n=mean_load_n, fw=fw)
    equation = "Lr = (Ca / (fw * Fm))**3 * 10**6"
    step = (working or UNRECORDED).step
    return step("life_rev", equation, "rev", Ca=dynamic_load_n, fw=fw, Fm=mean_load_n)


def life_km(revolutions: float, lead_mm: float, working: Working | None = None) -> float:
    """The travel in so many revolutions: L = Lr·Ph / 10⁶."""
    require_positive(revolutions=revolutions, lead_mm=lead_mm)
    step = (working or UNRECORDED).step
    return step("life_distance", "L = Lr * Ph / 10**6", "km", Lr=revolutions, Ph=lead_mm)


def life_h(revolutions: float, speed_rpm: float, working: Working | None = None) -> float:
    """The hours that so many revolutions take at one speed: Lh = Lr / (60·n)."""
    require_positive(revolutions=revolutions, speed_rpm=speed_rpm)
    step = (working or UNRECORDED).step
    return step("life_hours", "Lh = Lr / (60 * n)", "h", Lr=revolutions, n=speed_rpm)


def static_safety(static_load_n: float, max_load_n: float, working: Working | None = None) -> float:
    """fs = C0a / Fmax."""
    require_positive(static_load_n=static_load_n, max_load_n=max_load_n)
    step = (working or UNRECORDED).step
    return step("static_safety", "fs = C0a / Fmax", "", C0a=static_load_n, Fmax=max_load_n)


def buckling_load_n(
    root_mm: float, span_mm: float, buckling_factor: float, working: Working | None = None
) -> float:
    """The permissible compression, η2·dr⁴/La²·10⁴: half of Euler's load for a steel shaft."""
    require_positive(root_mm=root_mm, span_mm=span_mm, buckling_factor=buckling_factor)
    equation = "Fb = η2 * dr**4 / La**2 * 10**4"
    step = (working or UNRECORDED).step
    return step("buckling_load", equation, "N", η2=buckling_factor, dr=root_mm, La=span_mm)


def tension_load_n(root_mm: float, factor_mpa: float, working: Working | None = None) -> float:
    """The permissible tension or compression of the root section: k·dr², where k is σ·π/4."""
    require_positive(root_mm=root_mm, factor_mpa=factor_mpa)
    step = (working or UNRECORDED).step
    return step("tension_load", "Ft = k * dr**2", "N", k=factor_mpa, dr=root_mm)


def permissible_speed_rpm(
    root_mm: float, span_mm: float, speed_factor: float, working: Working | None = None
) -> float:
    """λ2·dr/La²·10⁷: 80 % of the speed at which a steel shaft whirls in its first mode."""
    require_positive(root_mm=root_mm, span_mm=span_mm, speed_factor=speed_factor)
    equation = "nc = λ2 * dr / La**2 * 10**7"
    step = (working or UNRECORDED).step
    return step("critical_speed", equation, "rpm", λ2=speed_factor, dr=root_mm, La=span_mm)


def dn_value(ball_circle_mm: float, speed_rpm: float, working: Working | None = None) -> float:
    """DN = dp·n, a measure of how fast the balls go round."""
    require_positive(ball_circle_mm=ball_circle_mm, speed_rpm=speed_rpm)
    step = (working or UNRECORDED).step
    return step("dn", "DN = dp * n", "", dp=ball_circle_mm, n=speed_rpm)


def preload_torque_nm(
    preload_n: float, lead_mm: float, ball_circle_mm: float, working: Working | None = None
) -> float:
    """The torque that turns a preloaded nut with no load: Tp = 0.05·(tan β)^−0.5·Fao·Ph / 2π.

    >>> round(preload_torque_nm(2000, 10, 32), 3)
    0.505
    """
    require_positive(preload_n=preload_n, lead_mm=lead_mm, ball_circle_mm=ball_circle_mm)
    step = (working or UNRECORDED).step
    slope = step("lead_slope", "tanβ = Ph / (pi * dp)", "", Ph=lead_mm, dp=ball_circle_mm)
    equation = "Tp = 0.05 / sqrt(tanβ) * Fao * Ph / (2000 * pi)"
    return step("preload_torque", equation, "N·m", tanβ=slope, Fao=preload_n, Ph=lead_mm)


def torque_band_nm(
    torque_nm: float, tolerance_percent: float, working: Working | None = None
) -> tuple[float, float]:
    """The least and the most that a preload torque may measure."""
    require_positive(torque_nm=torque_nm, tolerance_percent=tolerance_percent)
    inputs = {"Tp": torque_nm, "p": tolerance_percent}
    step = (working or UNRECORDED).step
    return (
        step("least_preload_torque", "Tmin = Tp * (1 - p / 100)", "N·m", **inputs),
        step("most_preload_torque", "Tmax = Tp * (1 + p / 100)", "N·m", **inputs),
    )


def thread_length_mm(
    stroke_mm: float, nut_length_mm: float, lead_mm: float, working: Working | None = None
) -> float:
    """Stroke, nut, and an overrun at each end of 1.5 turns or 10 mm, rounded up to 10 mm.

    >>> thread_length_mm(800, 80, 10)
    910.0
    """
    require_positive(stroke_mm=stroke_mm, nut_length_mm=nut_length_mm, lead_mm=lead_mm)
    equation = "Lt = 10 * ceil((s + Ln + 2 * max(1.5 * Ph, 10)) / 10)"
    step = (working or UNRECORDED).step
    return step("thread_length", equation, "mm", s=stroke_mm, Ln=nut_length_mm, Ph=lead_mm)


def shaft_length_mm(thread_mm: float, ends_mm: float, working: Working | None = None) -> float:
    """The thread and both machined ends."""
    require_positive(thread_mm=thread_mm, ends_mm=ends_mm)
    step = (working or UNRECORDED).step
    return step("screw_length", "Ls = Lt + Le", "mm", Lt=thread_mm, Le=ends_mm)
