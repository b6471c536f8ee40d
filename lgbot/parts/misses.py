"""The error for a name that matches no one part."""

import re
from collections.abc import Sequence

from catalogs.catalog import Catalog
from catalogs.codes.codebook import Codebook
from catalogs.codes.writing import write
from catalogs.naming.foreign import ForeignName
from catalogs.naming.names import NoMatch, Reason
from catalogs.naming.spelling import key_of
from catalogs.tables.blocks import Successor
from catalogs.tables.references import GENERIC
from lgbot.errors import ErrorCode, Suggestion, UserError
from lgbot.language.sentence import Sentence

_CODES: dict[Reason, ErrorCode] = {
    "ambiguous": "ambiguous",
    "rail": "ambiguous",
    "name-only": "missing-data",
}
_MEASURABLE = {None: "unlisted", "bushing": "bushing", "ball-screw": "screw"}
# How the families end that a command takes. The others take any.
_FAMILIES = {"screw": "ball-screw", "motor": "ball-screw", "rail": "-rail"}


def explain_miss(miss: NoMatch, catalog: Catalog, sentence: Sentence) -> UserError:
    if miss.reason == "unknown" and _is_a_stray_word(miss, sentence):
        return UserError("bad-input", "errors.stray-words", argument="model", text=miss.typed)
    message, names = f"names.{miss.reason}", _suggestions(miss, catalog, sentence)
    values: dict[str, object] = {"typed": miss.typed, "vendor": miss.vendor, "name": miss.name}
    if miss.foreign:
        message = f"{message}.{_kind(miss.foreign)}"
        brands = " / ".join(brand for brand in miss.foreign.brands if brand != GENERIC)
        values["name"] = f"{brands} {miss.name}".strip()
    elif miss.reason in ("rail", "ambiguous") and not miss.fits_ours(catalog):
        message = "names.other-unfinished"
    elif miss.reason == "unknown" and (row := _retired_series(catalog, miss.typed)):
        message = "names.retired-series"
        values |= {"series": row.model, "successor": row.successor}
        names = _series_members(catalog, row.successor)
    elif not names:
        message = "names.unknown-alone"
    options = [
        Suggestion(name, _with_name(sentence, miss, _coded(miss, name, catalog))) for name in names
    ]
    code = _CODES.get(miss.reason, "unknown-model")
    return UserError(code, message, suggestions=options, argument="model", **values)


def _is_a_stray_word(miss: NoMatch, sentence: Sentence) -> bool:
    """Every model has a size, so words with no digit beside a name that has one are no model."""
    return not re.search(r"\d", miss.typed) and bool(re.search(r"\d", "".join(sentence.words)))


def _suggestions(miss: NoMatch, catalog: Catalog, sentence: Sentence) -> Sequence[str]:
    """Look-alikes of a kind that the command can't take would only lead to another error."""
    names = miss.suggestions(catalog)
    family = _FAMILIES.get(sentence.words[0]) if sentence.words else None
    if family is None or miss.fitting:
        return names
    return [name for name in names if any(p.family.endswith(family) for p in catalog.named(name))]


def _coded(miss: NoMatch, name: str, catalog: Catalog) -> str:
    """A block on the rail that was typed, so that the rail's length and options are kept."""
    parts = catalog.named(name) if miss.code and miss.code.rail_length_mm else ()
    scheme = catalog.derived(Codebook).scheme(parts[0]) if parts else None
    return write(scheme, "set", name, miss.code.values) if scheme and miss.code else name


def _kind(name: ForeignName) -> str:
    if name.family and name.family.endswith("-rail"):
        return "block" if name.complete else "rail"
    return _MEASURABLE.get(name.family, "other")


def _with_name(sentence: Sentence, miss: NoMatch, name: str) -> str:
    """The command again, with `name` in place of what was typed."""
    vendor = r"\S+ " if miss.reason in ("other-vendor", "name-only") else ""
    typed = rf"(?<= ){vendor}{re.escape(miss.typed)}(?= |$)"
    words, found = re.subn(typed, lambda _: name, " ".join(sentence.words), count=1)
    return str(Sentence(tuple(words.split()), sentence.pairs)) if found else f"spec {name}"


def _letters(name: str) -> str:
    return re.sub(r"\d", "", key_of(name))


def _retired_series(catalog: Catalog, typed: str) -> Successor | None:
    rows = (row for row in catalog.rows(Successor) if row.covers_a_series)
    return next((row for row in rows if _letters(row.model) == _letters(typed)), None)


def _series_members(catalog: Catalog, series: str) -> list[str]:
    return sorted({name.model for name in catalog.names if _letters(name.key) == _letters(series)})
