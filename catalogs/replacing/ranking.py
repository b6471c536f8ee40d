"""The order in which replacements are offered."""

from catalogs.parts import Part
from catalogs.replacing.fit import Fit
from catalogs.replacing.nearest import departure


def rank(fit: Fit) -> tuple[object, ...]:
    """Drop-ins, then the least machining; then the closest in length that is no weaker.

    Of those that are weaker, the strongest is first.
    """
    lengths = [_length_mm(part) for part in (fit.original, fit.candidate)]
    return (
        not fit.drops_in,
        departure(fit.original, fit.candidate) or (len(fit.original.MOUNTING), 0),
        0 if fit.drops_in else _unlikeness(fit.original, fit.candidate),
        len(fit.fastening.obstacles),
        fit.unrated,
        fit.weaker,
        -_strength(fit) if fit.weaker else 0,
        abs(lengths[0] - lengths[1]) if lengths[0] and lengths[1] else float("inf"),
        len(fit.fastening.unchecked),
        _bolting_risk(fit),
        len(fit.others),
        fit.candidate.vendor,
        lengths[1] or 0,
        fit.candidate.model,
    )


def _strength(fit: Fit) -> float:
    """The lower ratio, as it is shown, so that length still decides between equals."""
    return round(min(fit.dynamic_ratio or 1, fit.static_ratio or 1), 2)


def _bolting_risk(fit: Fit) -> tuple[int, bool]:
    """Where the old bolts are unknown, a block whose own are known and go both ways is safest."""
    unchecked = fit.fastening.unchecked
    unknown = sum(getattr(fit.candidate, column) is None for column in unchecked)
    return unknown, "bolting" in unchecked and getattr(fit.candidate, "bolting", None) != "both"


def _unlikeness(original: Part, candidate: Part) -> int:
    """Where dimensions are unknown, a part of the same build is the likelier to share them."""
    styles = [getattr(part, "style", None) for part in (original, candidate)]
    other_element = (candidate.element or "ball") != (original.element or "ball")
    return other_element + (styles[0] is not None and styles[0] != styles[1])


def _length_mm(part: Part) -> float | None:
    return getattr(part, "length_mm", None) or getattr(part, "nut_length_mm", None)
