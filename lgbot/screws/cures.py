"""What would cure a failed check. Each figure is the formula turned round, rounded to be safe."""

import math
from collections.abc import Iterator

from calc.checks import Check
from lgbot.screws.sizing import Sizing
from lgbot.wording import Words


def cure(check: Check, sizing: Sizing, words: Words) -> str:
    options = [
        words(f"screw.cures.{key}", to=to) for key, to in _options(check, sizing, words) if to
    ]
    return words("screw.cures.any-of", options=words("screw.cures.or").join(options))


def _options(check: Check, sizing: Sizing, words: Words) -> Iterator[tuple[str, object]]:
    shaft, margin = sizing.shaft, check.margin or 1
    root, span = shaft.root_diameter_mm or 0, shaft.span_mm or 0
    if check.name == "critical-speed":
        yield "ends", _stiffer_ends(sizing, "speed_factor", margin, words)
        yield from _slower(sizing, margin)
        yield "root", _up(root / margin)
        yield "span", math.floor(span * math.sqrt(margin))
    elif check.name == "buckling":
        yield "ends", _stiffer_ends(sizing, "buckling_factor", margin, words)
        yield "root", _up(root / margin**0.25)
        yield "span", math.floor(span * math.sqrt(margin))
    elif check.name == "tension":
        yield "root", _up(root / math.sqrt(margin))
    elif check.name == "static-safety":
        yield "static-rating", _up((shaft.static_load_n or 0) / margin)
    elif check.name == "dn":
        yield from _slower(sizing, margin)
    elif check.name == "length":
        yield "length", check.value
    else:
        yield "dynamic-rating", _up((shaft.dynamic_load_n or 0) / margin ** (1 / 3))
        if check.unit == "km" or not sizing.request.rpm:
            yield "lead", _up((shaft.lead_mm or 0) / margin)


def _slower(sizing: Sizing, margin: float) -> Iterator[tuple[str, object]]:
    """Fewer turns a minute: by a larger lead at the same speed of travel, or by going slower."""
    if sizing.shaft.lead_mm:
        yield "lead-for-speed", _up(sizing.shaft.lead_mm / margin)
    if sizing.request.rpm:
        yield "rpm", math.floor(sizing.request.rpm * margin)
    elif speed_m_s := sizing.request.profile().peak_speed_m_s:
        yield "speed", -_up(-speed_m_s * margin)


def _stiffer_ends(sizing: Sizing, factor: str, margin: float, words: Words) -> str | None:
    """The least stiff fixing that is stiff enough."""
    method = sizing.shaft.method
    needed = getattr(method.end_fixing(sizing.request.ends), factor) / margin
    enough = [row for row in method.end_fixings if getattr(row, factor) >= needed]
    best = min(enough, key=lambda row: getattr(row, factor), default=None)
    return words.cell("ends", best.ends) if best else None


def _up(value: float) -> float:
    """Rounded up to three significant digits."""
    unit = 10.0 ** (math.floor(math.log10(abs(value))) - 2) if value else 1
    return math.ceil(value / unit - 1e-9) * unit
