"""Each field of an order code, in words."""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from catalogs.codes import OrderCode
from catalogs.codes.building import name_in
from catalogs.codes.choices import Choice
from catalogs.codes.codebook import NUMBERS, Codebook
from catalogs.codes.writing import end_distances, field_text
from catalogs.parts import Part
from catalogs.scope import rows_for
from catalogs.tables.accuracy import AccuracyClass
from catalogs.tables.blocks import RailVariant
from catalogs.tables.methods import Preload
from catalogs.tables.order_codes import CodeOption, FieldName, kind_of
from catalogs.tables.screw_method import ScrewGrade
from catalogs.tables.seals import GuideExtra, SealOption
from lgbot.parts import describing
from lgbot.wording import Words

_PLAIN_NAME = r"(?P<series>\D+?)-?(?P<size>\d+)(?P<type>.+)?"


class Field(NamedTuple):
    """`text` is as it is written in the code, and empty for an option that has no mark."""

    name: str
    text: str
    meaning: str


def label(part: Part, field: str, words: Words) -> str:
    """A field's name. A screw's blocks are nuts, and its rail a shaft."""
    special = f"code.fields.{part.family}.{field}"
    return words(special if words.has(special) else f"code.fields.{field}")


def mark(code: str, words: Words) -> str:
    return code or words("code.no-mark")


def fields_of(book: Codebook, part: Part, order: OrderCode, words: Words) -> list[Field]:
    """The pieces of the name, then the fields that the code states."""
    found = list(
        _rail_name(part, words) if order.form == "rail" else _model_name(book, part, words)
    )
    scheme = book.scheme(part)
    for field, value in order.values.items():
        if not value and not book.choice(part, field, ""):
            continue
        text = field_text(scheme, field, value) if scheme else value
        said = meaning(book, part, order, field, words)
        said = words("common.labelled", label=label(part, field, words), value=said)
        found.append(Field(field, text, said))
    return found


def meaning(
    book: Codebook,
    part: Part,
    order: OrderCode,
    field: FieldName,
    words: Words,
    describe: Callable[[Choice, Words], str] | None = None,
) -> str:
    """What a field stands for, as `described` unless `describe` says otherwise."""
    value = order.values[field]
    if kind_of(field) == "ends":
        first, last = end_distances(value)
        return words("code.ends", first=first, last=last)
    if kind_of(field) in NUMBERS:
        return short(field, value, words)
    choice = book.meant(part, order, field)
    if choice is None:
        return words("common.unknown")
    if choice.covers(part) or isinstance(choice.row, CodeOption | ScrewGrade):
        return (describe or described)(choice, words)
    # The length that seals add to another part is no guide to this one.
    text = (figures if field == "seals" else describe or described)(choice, words)
    where = " ".join([choice.row.vendor, *choice.series[:1]])
    return words("code.as-elsewhere", meaning=text, where=where)


def assumed(part: Part, order: OrderCode, fields: Iterable[FieldName], words: Words) -> str:
    """The choices that were made for the reader. An ordinary rail and no mark go without saying."""
    chosen = [
        words(
            "fit.same",
            label=label(part, field, words),
            new=short(field, order.values[field], words),
        )
        for field in fields
        if order.values[field] and kind_of(field) not in ("rail_type", "material")
    ]
    return words("code.assumed", fields=words.clauses(chosen)) if chosen else ""


def short(field: FieldName, value: str, words: Words) -> str:
    """A field's value, with its unit if it has one."""
    return f"{value} mm" if kind_of(field) in ("length", "ends") else mark(value, words)


def described(choice: Choice, words: Words) -> str:
    """An option's name, with its figures."""
    row, detail = choice.row, figures(choice, words)
    if isinstance(row, Preload):
        name = (row.name_zh if words.language == "zh" else None) or row.name
    elif isinstance(row, AccuracyClass):
        name = words(f"care.accuracy.levels.{row.level}")
    elif isinstance(row, SealOption) and row.added_length_mm:
        return words("code.longer", seals=detail, added=row.added_length_mm)
    else:
        return detail
    return words("code.with-figures", name=name, figures=detail) if detail else name


def figures(choice: Choice, words: Words) -> str:
    """What an option is, in terms that mean the same at every vendor."""
    match row := choice.row:
        case Preload():
            return _preload(row, words)
        case AccuracyClass():
            return words.join(_tolerances(row, words))
        case ScrewGrade():
            return words("code.lead-accuracy", variation=row.variation_300_um)
        case SealOption():
            parts = [words(f"care.seals.parts.{part}") for part in row.consists_of]
            return words.join(parts) or words("code.seals-undescribed")
        case RailVariant():
            return words(f"fit.drilled-{row.bolting}", bolt=row.rail_bolt)
        case GuideExtra():
            return words(f"code.extras.{row.kind}")
        case CodeOption():
            return (row.meaning_zh if words.language == "zh" else None) or row.meaning
    return words("common.unknown")


def _preload(row: Preload, words: Words) -> str:
    if row.fraction_max:
        low, high = (round(100 * f, 6) for f in (row.fraction_min or 0, row.fraction_max))
        return words("code.of-c", amount=_span(low, high, words))
    if row.clearance_max_um is None:
        return words("code.of-c", amount=0)
    amount = _span(row.clearance_min_um or 0, row.clearance_max_um, words)
    return words("code.clearance", amount=amount)


def _span(low: float, high: float, words: Words) -> str:
    if low == high:
        return words.show(high)
    return words("code.from-to" if low < 0 else "code.span", low=low, high=high)


def _tolerances(row: AccuracyClass, words: Words) -> Iterator[str]:
    upper, lower = row.height_upper_mm, row.height_lower_mm
    if upper is not None and lower == -upper:
        yield words("code.height", tolerance=f"±{upper:g}")
    elif upper is not None:
        limits = [f"{limit:+g}" if limit else "0" for limit in (upper, lower) if limit is not None]
        yield words("code.height", tolerance="/".join(limits))
    if row.height_variation_mm:
        yield words("code.variation", variation=row.height_variation_mm)


def _rail_name(block: Part, words: Words) -> Iterator[Field]:
    said = words("code.rail-of", vendor=block.vendor, series=block.series, size=block.size)
    yield Field("rail", name_in(block, "rail"), said)


def _model_name(book: Codebook, part: Part, words: Words) -> Iterator[Field]:
    scheme = book.own_scheme(part)
    match = re.fullmatch((scheme and scheme.name_pattern) or _PLAIN_NAME, part.model)
    pieces = {name: text for name, text in match.groupdict().items() if text} if match else {}
    # A number that isn't the size (BL252) shows that the pattern doesn't suit this name.
    if "series" not in pieces or pieces.get("size") not in (None, f"{part.size or 0:g}"):
        pieces = {"series": part.model}
    for name, text in pieces.items():
        said = _piece(book, part, name, text, words)
        if name == "series" and "type" not in pieces and (shape := _shape(part, words)):
            said = words.clauses([said, shape])
        yield Field(name, text, said)


def _piece(book: Codebook, part: Part, name: str, text: str, words: Words) -> str:
    if name == "series":
        kind = describing.kind(part, words)
        return words("code.series", vendor=part.vendor, series=part.series, kind=kind)
    for option in rows_for(book.catalog, CodeOption, part):
        if (option.field, option.code) == (name, text):
            return figures(Choice(text, option), words)
    value = getattr(part, name, None)
    if value is not None and words.has(f"columns.{name}"):
        label = words.label(name, part.TABLE)
        return words("common.labelled", label=label, value=words.cell(name, value))
    shape = _shape(part, words) if name == "type" else ""
    return words("code.type", shape=shape) if shape else words("code.type-mark")


def _shape(part: Part, words: Words) -> str:
    """What a block's type letters stand for."""
    if not hasattr(part, "bolting"):
        return ""
    return words.join(
        words(f"code.shape.{column}", value=words.cell(column, value))
        for column in ("style", "length_class", "bolting")
        if (value := getattr(part, column))
    )
