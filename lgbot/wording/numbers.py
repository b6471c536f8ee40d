"""Figures as a reader sees them."""

import math
from functools import lru_cache

UNITS = {
    "mm": "mm",
    "um": "µm",
    "m": "m",
    "km": "km",
    "n": "N",
    "nm": "N·m",
    "nmm": "N·mm",
    "n_um": "N/µm",
    "n_mm2": "N/mm²",
    "kg": "kg",
    "kg_m": "kg/m",
    "kgm2": "kg·m²",
    "kgm2_m": "kg·m²/m",
    "s": "s",
    "h": "h",
    "m_s": "m/s",
    "m_s2": "m/s²",
    "m_min": "m/min",
    "rpm": "rpm",
    "rad_s2": "rad/s²",
    "rev": "rev",
    "hz": "Hz",
    "w": "W",
    "c": "°C",
    "deg": "°",
    "hrc": "HRC",
    "cm3": "cm³",
    "cm3_h": "cm³/h",
    "cst": "cSt",
    "percent": "%",
}
"""Each unit's symbol, by the suffix that names it in columns and JSON keys."""

_THOUSANDS = {"n": "kN", "nm": "kN·m", "w": "kW"}
_PRINTED_DIGITS = 5


@lru_cache(maxsize=4096)
def format_number(value: float, digits: int = 3) -> str:
    """`digits` significant digits. A short figure was typed or printed, so it keeps them all."""
    if not math.isfinite(value):
        return "∞" if value > 0 else "−∞" if value < 0 else "?"
    short = float(f"{value:.{_PRINTED_DIGITS}g}")
    exact = math.isclose(short, value, rel_tol=1e-12)
    rounded = short if exact else float(f"{value:.{digits}g}")
    if rounded and not 1e-3 <= abs(rounded) < 1e8:
        mantissa, exponent = f"{rounded:.{_PRINTED_DIGITS}e}".split("e")
        return f"{float(mantissa):g}e{int(exponent)}"
    grouping = "," if abs(rounded) >= 10_000 else ""
    return f"{rounded + 0.0:{grouping}.8f}".rstrip("0").rstrip(".")


@lru_cache(maxsize=4096)
def format_quantity(value: float, unit: str) -> str:
    """`unit` is a suffix of `UNITS`, or `ratio` for a fraction that is shown as a percentage."""
    if unit == "ratio":
        return f"{value * 100:,.0f} %" if value >= 0.1 else f"{value * 100:.2g} %"
    if unit in _THOUSANDS and abs(value) >= 1000:
        return f"{format_number(value / 1000)} {_THOUSANDS[unit]}"
    # A length is cut to, so it keeps its whole millimetres.
    digits = 4 if unit == "mm" and 1000 <= abs(value) < 10_000 else 3
    digits = 6 if unit == "mm" and abs(value) >= 10_000 else digits
    return format_number(value, digits) + ("" if unit == "deg" else " ") + UNITS[unit]


@lru_cache(maxsize=1024)
def unit_of(column: str) -> str:
    """The longest suffix of `UNITS` that the column's name ends in, or nothing."""
    return max((unit for unit in UNITS if column.endswith(f"_{unit}")), key=len, default="")
