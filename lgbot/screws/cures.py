"""What would cure a failed check. Each figure is the formula turned round, rounded to be safe."""

import math
from collections.abc import Iterator

from calc.checks import Check
from catalogs.tables.screws import Screw
from lgbot.screws.sizing import Sizing
from lgbot.wording import Words

_SIZE_COLUMNS = {"lead": "lead_mm", "lead-for-speed": "lead_mm", "root": "root_diameter_mm"}


def cure(check: Check, sizing: Sizing, words: Words) -> str:
    """The changes that are each enough, then those that only help."""
    enough, helping = [], []
    for key, to in _options(check, sizing, words):
        if to and _is_made(key, to, sizing):
            enough.append(words(f"screw.cures.{key}", to=to))
        elif words.has(f"screw.helps.{key}") and (
            key != "ends" or sizing.request.ends != "fixed-fixed"
        ):
            helping.append(words(f"screw.helps.{key}"))
    options = words("screw.cures.or").join(enough)
    return words.sentences(
        [
            words("screw.cures.any-of", options=options) if enough else "",
            words("screw.helps.not-alone", options=helping) if helping else "",
        ]
    )


def _is_made(key: str, to: object, sizing: Sizing) -> bool:
    """A catalog's screw can only grow to the largest in the catalog."""
    if not (sizing.shaft.part and key in _SIZE_COLUMNS and isinstance(to, float)):
        return True
    screws = sizing.shaft.method.catalog.rows(Screw)
    return any((getattr(screw, _SIZE_COLUMNS[key]) or 0) >= to for screw in screws)


def _options(check: Check, sizing: Sizing, words: Words) -> Iterator[tuple[str, object]]:
    shaft, margin = sizing.shaft, check.margin or 1
    root = shaft.root_diameter_mm or 0
    if check.name == "critical-speed":
        yield "ends", _stiffer_ends(sizing, "speed_factor", margin, words)
        yield from _slower(sizing, margin)
        yield "root", _up(root / margin)
        yield _shorter_span(sizing, margin)
    elif check.name == "buckling":
        yield "ends", _stiffer_ends(sizing, "buckling_factor", margin, words)
        yield "root", _up(root / margin**0.25)
        yield _shorter_span(sizing, margin)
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


def _shorter_span(sizing: Sizing, margin: float) -> tuple[str, int]:
    """A span shorter than the stroke can only be had with supports that travel with the nut."""
    span_mm = math.floor((sizing.shaft.span_mm or 0) * math.sqrt(margin))
    return "span" if span_mm > (sizing.request.stroke_mm or 0) else "mid-supports", span_mm


def _slower(sizing: Sizing, margin: float) -> Iterator[tuple[str, object]]:
    """Fewer turns a minute: by a larger lead at the same speed of travel, or by going slower."""
    if sizing.shaft.lead_mm:
        yield "lead-for-speed", _up(sizing.shaft.lead_mm / margin)
    if sizing.request.rpm and sizing.speed_rpm:
        yield "rpm", math.floor(sizing.speed_rpm * margin)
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
