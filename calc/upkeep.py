"""The small sums of running a guide: when to lubricate, how level to mount it, how hard to push."""

from calc.guards import require_non_negative, require_positive
from calc.working import UNRECORDED, Working


def mean_speed(stroke_mm: float, cycles_per_min: float, working: Working | None = None) -> float:
    """v = 2 × stroke × round trips a minute, in m/s, rests included."""
    require_positive(stroke_mm=stroke_mm, cycles_per_min=cycles_per_min)
    equation = "v = 2 * S * n / 60000"
    step = (working or UNRECORDED).step
    return step("duty-speed", equation, "m/s", S=stroke_mm, n=cycles_per_min)


def interval_hours(interval_km: float, speed_m_s: float, working: Working | None = None) -> float:
    """The running time in which a guide covers its lubrication interval."""
    require_positive(interval_km=interval_km, speed_m_s=speed_m_s)
    step = (working or UNRECORDED).step
    return step("interval-hours", "T = D / (3.6 * v)", "h", D=interval_km, v=speed_m_s)


def interval_days(interval_h: float, hours_a_day: float, working: Working | None = None) -> float:
    require_positive(interval_h=interval_h, hours_a_day=hours_a_day)
    step = (working or UNRECORDED).step
    return step("interval-days", "d = T / h", "d", T=interval_h, h=hours_a_day)


def level_error(
    listed_um: float, listed_span_mm: float, span_mm: float, working: Working | None = None
) -> float:
    """A permitted difference in level, which is in proportion to the span, at another span."""
    require_positive(listed_um=listed_um, listed_span_mm=listed_span_mm, span_mm=span_mm)
    sizes = {"e0": listed_um, "a0": listed_span_mm, "a": span_mm}
    step = (working or UNRECORDED).step
    return step("level-error", "e = e0 * a / a0", "µm", **sizes)


def preload_force(fraction: float, dynamic_load_n: float, working: Working | None = None) -> float:
    require_non_negative(fraction=fraction, dynamic_load_n=dynamic_load_n)
    step = (working or UNRECORDED).step
    return step("class-preload", "Fp = k * C", "N", k=fraction, C=dynamic_load_n)


def push_force(
    friction: float, load_n: float, seal_drag_n: float, working: Working | None = None
) -> float:
    """F = µ × P + f, for one block."""
    require_non_negative(friction=friction, load_n=load_n, seal_drag_n=seal_drag_n)
    step = (working or UNRECORDED).step
    return step("push-force", "F = mu * P + f", "N", mu=friction, P=load_n, f=seal_drag_n)
