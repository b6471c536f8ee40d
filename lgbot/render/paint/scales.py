"""A chart's axis: its range, its ticks, and where a value falls on it."""

import math
from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Scale:
    """An axis that runs from its first tick to its last."""

    ticks: list[float]
    log: bool = False

    def fraction(self, value: float) -> float:
        measure = math.log10 if self.log else float
        low, high = measure(self.ticks[0]), measure(self.ticks[-1])
        return (measure(value) - low) / (high - low)


def can_show(value: float, log: bool = False) -> bool:
    return math.isfinite(value) and (value > 0 or not log)


def scale_for(
    values: Iterable[float], *, log: bool = False, headroom: float = 0.0, from_zero: bool = True
) -> Scale:
    """Round ticks that span `values`. `from_zero` lets heights on a linear axis compare."""
    shown = [value * (1 + headroom) for value in values if can_show(value, log)]
    if log:
        low = min(shown, default=1.0) / (1 + headroom)
        return Scale(_log_ticks(low, max(shown, default=10.0)), log=True)
    if from_zero or len(set(shown)) < 2:
        shown.append(0.0)
    low, high = min(shown), max(shown)
    if high - low < 1e-12:
        high = low + 1
    rough = (high - low) / 7
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough)
    first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
    return Scale([index * step for index in range(first, last + 1)])


def tick_text(value: float) -> str:
    text = f"{value:,.0f}" if 1000 <= abs(value) < 1e9 else f"{value:.6g}"
    return text.replace("-", "−")


def _log_ticks(low: float, high: float) -> list[float]:
    first, last = math.floor(math.log10(low)), math.floor(math.log10(high)) + 1
    factors = (1, 2, 5) if last - first <= 3 else (1,)
    stride = math.ceil((last - first) / 8)
    powers = range(first, last + stride, stride)
    ticks = [factor * 10.0**power for power in powers for factor in factors]
    start = max(sum(tick <= low for tick in ticks) - 1, 0)
    end = max(sum(tick < high for tick in ticks), start + 1)
    return ticks[start : end + 1]
