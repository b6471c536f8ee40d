"""Parts in words, whatever their family."""

from collections.abc import Iterable, Sequence

from catalogs.parts import Part
from catalogs.replacing.lettered import letters
from catalogs.rows import Row
from catalogs.tables.references import GENERIC
from lgbot.context import Context
from lgbot.views import Action, Facts, Section, Table
from lgbot.wording import Words

_BOOKKEEPING = {*Row.model_fields, "model", "family", "status", "rating_basis_assumed"}
_HOLES = ("hole_span_across_mm", "hole_span_along_mm")
_LETTERED = "other_dimensions"


def title(part: Part) -> str:
    return f"{part.vendor} {part.model}"


def spec_button(part: Part, context: Context) -> Action:
    return Action(context.words("parts.buttons.spec"), f"spec {context.name(part)}")


def beside(part: Part, other: Part) -> str:
    """The model, with its vendor where it could be taken for `other` or for one of ours."""
    foreign = not part.OFFERED and part.vendor != GENERIC
    return title(part) if foreign or part.model == other.model else part.model


def what(part: Part, words: Words) -> str:
    own_kind = getattr(part, "kind", None)
    return words.cell("kind", own_kind) if own_kind else words.cell("family", part.family)


def kind(part: Part, words: Words) -> str:
    """What the part is, and whether it can be ordered."""
    name = what(part, words)
    if part.status == "current":
        return name
    return words.join([name, words.cell("status", part.status)])


def doubted(text: str, in_doubt: object, words: Words) -> str:
    """`text`, marked if the catalog makes it suspect."""
    return words("parts.in-doubt", value=text) if in_doubt else text


def figure(part: Part, column: str, words: Words) -> str:
    """One column of the part, with its basis if it is a rating, and a mark if it is in doubt."""
    value = getattr(part, column, None)
    text = words.cell(column, value)
    if column == "dynamic_load_n" and value and part.rating_basis_km:
        assumed = getattr(part, "rating_basis_assumed", False)
        key = "parts.on-assumed-basis" if assumed else "parts.on-basis"
        text = words(key, rating=text, basis=part.rating_basis_km)
    return doubted(text, column in part.doubtful and value, words)


def table_cell(part: Part, column: str, words: Words) -> str:
    """As `figure`, but a dash where the part lacks a figure that its kind doesn't lead with."""
    applies = column in part.SUMMARY or getattr(part, column, None) is not None
    return figure(part, column, words) if applies else "–"


def hole_pattern(part: Part, words: Words) -> str:
    across, along = (getattr(part, column) for column in _HOLES)
    if across is None and along is None:
        return words("common.unknown")
    pattern = "parts.one-row" if along == 0 else "parts.holes"
    text = words(pattern, across=across, along=along)
    return doubted(text, set(_HOLES) & set(part.doubtful), words)


def summary_columns(parts: Sequence[Part]) -> list[str]:
    return list(dict.fromkeys(column for part in parts for column in part.SUMMARY))


def other_columns(parts: Sequence[Part], shown: Iterable[str]) -> list[str]:
    """The columns beyond `shown` in which any of the parts has something."""
    left_out = _BOOKKEEPING.union(shown)
    columns = (column for part in parts for column, value in part if value not in (None, ()))
    return [column for column in dict.fromkeys(columns) if column not in left_out]


def side_by_side(parts: Sequence[Part], columns: Sequence[str], words: Words) -> Section:
    """The parts' figures: a list for one part, a table for several."""
    rows = []
    for column in columns:
        if set(_HOLES) <= set(columns) and all(hasattr(part, _HOLES[1]) for part in parts):
            if column == _HOLES[0]:
                rows.append([words("parts.hole-pattern"), *(hole_pattern(p, words) for p in parts)])
            if column in _HOLES:
                continue
        if column == _LETTERED and (lettered := _letter_rows(parts, words)):
            rows += lettered
            continue
        cells = [table_cell(part, column, words) for part in parts]
        rows.append([words.label(column, parts[0].TABLE), *cells])
    if len(parts) == 1:
        return Facts([(label, value) for label, value in rows])
    return Table(["", *map(title, parts)], rows)


def _letter_rows(parts: Sequence[Part], words: Words) -> list[list[str]]:
    """A row for each lettered dimension, since several parts' lists don't fit side by side."""
    each = [letters(part) for part in parts] if len(parts) > 1 else []
    return [
        [words("companions.letter", letter=letter), *(own.get(letter, "–") for own in each)]
        for letter in dict.fromkeys(letter for own in each for letter in own)
    ]


def warn_of_status(part: Part, context: Context) -> None:
    """Say that a part can't be ordered, and what the maker sells instead."""
    if part.status == "planned":
        context.warn("parts.planned", model=part.model)
    elif part.status == "discontinued":
        from catalogs.replacing.equivalents import successors

        newer = [successor.model for successor in successors(context.catalog, part)]
        key = "parts.succeeded.discontinued" if newer else "parts.discontinued"
        context.warn(key, model=part.model, successors=newer)
