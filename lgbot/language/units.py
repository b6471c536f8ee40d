"""The units that can be typed, as factors to the unit that each quantity is computed in."""

import re
from collections.abc import Mapping
from functools import cache, lru_cache

from calc.motion import G_M_S2
from lgbot.wording import names_in_any_language

_POUND_KG = 0.45359237

FACTORS: Mapping[str, Mapping[str, float]] = {
    # A mass given as a force means its weight.
    "force": {
        "N": 1,
        "kN": 1e3,
        "kgf": G_M_S2,
        "lbf": _POUND_KG * G_M_S2,
        "kg": G_M_S2,
        "g": G_M_S2 / 1e3,
        "t": G_M_S2 * 1e3,
        "lb": _POUND_KG * G_M_S2,
    },
    "length": {"mm": 1, "cm": 10, "m": 1e3, "in": 25.4, "µm": 1e-3},
    "mass": {"kg": 1, "g": 1e-3, "t": 1e3, "lb": _POUND_KG},
    "speed": {"m/s": 1, "mm/s": 1e-3, "m/min": 1 / 60, "mm/min": 1 / 60e3},
    "acceleration": {"m/s2": 1, "g": G_M_S2, "mm/s2": 1e-3},
    "time": {"s": 1, "ms": 1e-3, "min": 60},
    "moment": {
        "Nm": 1,
        "kNm": 1e3,
        "Nmm": 1e-3,
        "Ncm": 0.01,
        "kgfm": G_M_S2,
        "kgfcm": G_M_S2 / 100,
    },
    "inertia": {"kgm2": 1, "kgcm2": 1e-4, "gcm2": 1e-7},
    "distance": {"km": 1},
    "hours": {"h": 1},
    "rotation": {"rpm": 1},
    "temperature": {"°C": 1},
    "angle": {"°": 1},
    "percent": {"%": 1},
    "per-minute": {"/min": 1},
    "hardness": {"HRC": 1},
}


@lru_cache(maxsize=512)
def factor(dimension: str, unit: str) -> float | None:
    return _spellings(dimension).get(_plain(unit))


def is_unit(text: str) -> bool:
    return any(factor(dimension, text) for dimension in FACTORS)


@cache
def _spellings(dimension: str) -> Mapping[str, float]:
    return {
        _plain(name): value
        for symbol, value in FACTORS[dimension].items()
        for name in (symbol, *names_in_any_language(f"units.{symbol}"))
    }


def _plain(unit: str) -> str:
    return re.sub(r"[\s·⋅•*^.-]", "", unit).casefold().replace("²", "2")
