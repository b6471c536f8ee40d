"""The first line of an answer to `equiv`."""

from collections.abc import Sequence

from catalogs.parts import Part
from catalogs.replacing.equivalents import CALLIPER_TOLERANCE_MM, Equivalent
from catalogs.replacing.fit import Fit
from lgbot.parts import describing, fits
from lgbot.wording import Words


def headline(original: Part | None, found: Sequence[Equivalent], words: Words) -> str:
    """With no `original`, the block was measured."""
    if not found:
        if original is None:
            return words("equiv.none-measured")
        judged = original.MOUNTING and all(
            getattr(original, c) is not None for c in original.MOUNTING
        )
        return words("equiv.none" if judged else "equiv.cannot-judge", original=original.model)
    first = found[0]
    values = {"best": describing.title(first.part), "grade": fits.grade(first.fit, words)}
    if original is None:
        agrees = all(difference.original is None for difference in first.fit.obstacles)
        stage = "" if first.fit.drops_in else "-so-far" if agrees else "-near"
        swapped = words("equiv.swapped") if holes_are_swapped(first.fit) else ""
        return words.sentences([words(f"equiv.measured{stage}", **values), swapped])
    if first.successor:
        return _succession(original, found, words)
    name = describing.beside(original, first.part)
    return words("equiv.best" if first.fit.drops_in else "equiv.nearest", original=name, **values)


def _succession(original: Part, found: Sequence[Equivalent], words: Words) -> str:
    """A successor that is only near mustn't hide another part that drops in."""
    drop_in = next((each for each in found if each.fit.drops_in), found[0])
    sentences = [words("parts.discontinued", model=original.model)]
    named = [("equiv.succeeded", found[0]), ("equiv.instead", drop_in)]
    for key, each in named[: 1 if drop_in is found[0] else 2]:
        grade = fits.grade(each.fit, words)
        sentences.append(words(key, best=describing.title(each.part), grade=grade))
    return words.sentences(sentences)


def holes_are_swapped(fit: Fit) -> bool:
    """Whether the block has the measured hole spans, but the other way round."""
    spans = [d for d in fit.mounting if d.key.startswith("hole_span")]
    pairs = zip(spans, reversed(spans), strict=True)
    return len(spans) == 2 and all(
        isinstance(a.original, float)
        and isinstance(b.value, float)
        and abs(a.original - b.value) <= CALLIPER_TOLERANCE_MM
        for a, b in pairs
    )
