"""Carrying an order code's fields over to another part."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from catalogs.codes import nearest
from catalogs.codes.building import plainest
from catalogs.codes.checking import fits_pitch
from catalogs.codes.choices import Choice
from catalogs.codes.codebook import NUMBERS, Codebook
from catalogs.codes.order import OrderCode
from catalogs.codes.writing import LENGTH_OF, end_distances
from catalogs.parts import Part
from catalogs.replacing.bolts import variant_pairs
from catalogs.replacing.fit import Difference, Fit
from catalogs.tables.blocks import Block
from catalogs.tables.order_codes import FieldName, Form, kind_of

_UNKNOWN_BOLT = Difference("rail_bolt", None, None)
_RAIL_BOLTS = ("rail_bolt", "rail_hole_mm", "rail_hole_span_mm")


@dataclass(frozen=True, slots=True)
class Carried:
    """One field of the old code. `new` is None if it has no counterpart."""

    field: FieldName
    old: str
    new: str | None
    old_choice: Choice | None = None
    new_choice: Choice | None = None


def form_for(book: Codebook, part: Part, form: Form) -> Form:
    """A block that is only sold on its rail is ordered as a set."""
    apart = book.places(part, form) and getattr(part, "interchangeable", None) is not False
    return form if apart else "set"


def carry_numbers(book: Codebook, candidate: Part, order: OrderCode) -> list[Carried]:
    """The counts and lengths of `order`, which stay as they are where they have a place."""
    places = book.places(candidate, form_for(book, candidate, order.form))
    return [
        Carried(field, value, value if _fits(book, candidate, order, field, places) else None)
        for field, value in order.values.items()
        if kind_of(field) in NUMBERS
    ]


def carry_options(book: Codebook, fit: Fit, order: OrderCode) -> list[Carried]:
    """The classes and options of `order`, as the candidate's code would have them."""
    form = form_for(book, fit.candidate, order.form)
    places = book.places(fit.candidate, form)
    # A stainless series is so whether or not its code has the mark.
    if material := plainest(book, fit.original, "material"):
        order = replace(order, values={**order.values, "material": material.code})
    found: dict[FieldName, Carried] = {}
    for field, value in order.values.items():
        if kind_of(field) in NUMBERS:
            continue
        old = book.meant(fit.original, order, field)
        # What comes as standard needs no place in the code.
        offered = [c for c in book.offered(fit.candidate, field) if field in places or c.standard]
        choices = [c.sold_as(form) for c in offered if form == "set" or not c.set_only]
        new = _counterpart(fit, field, old, choices) if old else None
        found[field] = Carried(field, value, new.code if new else None, old, new)
    if rail := _variant(fit, book.offered(fit.candidate, "rail_type")):
        found.setdefault("rail_type", Carried("rail_type", "", rail.code, None, rail))
    return list(_with_lubricator(book, fit.candidate, found).values())


def as_ordered(book: Codebook, fit: Fit, order: OrderCode) -> Fit:
    """The fit on the rail that the code names: a tapped or larger-holed one needs its match."""
    old = special_rail(book, fit.original, order)
    if old is None or not fit.same_principle:
        return fit
    obstacles = tuple(d for d in fit.fastening.obstacles if d.key not in _RAIL_BOLTS)
    unchecked = tuple(key for key in fit.fastening.unchecked if key not in _RAIL_BOLTS)
    standard = _rail_name(fit.candidate, None)
    match = _matching_rail(book, fit, old)
    if match is None:
        alike = nearest.same_kind(old, book.offered(fit.candidate, "rail_type"))
        offered = _rail_name(fit.candidate, alike if alike and not alike.standard else None)
        theirs = _rail_name(fit.original, old)
        # One name at two makers says nothing of its bolts.
        obstacles += (Difference("rail", theirs, offered) if theirs != offered else _UNKNOWN_BOLT,)
    variant = None if match == standard else match
    fastening = replace(fit.fastening, obstacles=obstacles, unchecked=unchecked)
    return replace(fit, fastening=replace(fastening, rail_variant=variant))


def as_both_ordered(book: Codebook, fit: Fit, old: OrderCode, new: OrderCode) -> Fit:
    """As `as_ordered`, where the candidate's code names its rail too, rightly or not."""
    fit = as_ordered(book, fit, old)
    if "rail_type" not in new.values or not fit.same_principle:
        return fit
    special = special_rail(book, fit.candidate, new)
    named = _rail_name(fit.candidate, special)
    fastening = replace(fit.fastening, rail_variant=None)
    needed = fit.fastening.rail_variant or _rail_name(fit.candidate, None)
    if named != needed or any(d.key == "rail" for d in fastening.obstacles):
        theirs = _rail_name(fit.original, special_rail(book, fit.original, old))
        others = (d for d in fastening.obstacles if d.key != "rail")
        fastening = replace(fastening, obstacles=(*others, Difference("rail", theirs, named)))
    return replace(fit, fastening=fastening)


def _rail_name(part: Part, special: Choice | None) -> str:
    rail = getattr(part, "rail", None) or ""
    return str(getattr(special.row, "variant", rail + special.code)) if special else rail


def special_rail(book: Codebook, part: Part, order: OrderCode) -> Choice | None:
    """The rail type that a code names, unless it is the standard one."""
    choice = book.meant(part, order, "rail_type") if "rail_type" in order.values else None
    return choice if choice and not choice.standard else None


def _matching_rail(book: Codebook, fit: Fit, old: Choice) -> str | None:
    """The name of the candidate's rail that is known to take the same bolts as `old`."""
    original, candidate = fit.original, fit.candidate
    if not (isinstance(original, Block) and isinstance(candidate, Block)):
        return None
    if (original.vendor, original.rail) == (candidate.vendor, candidate.rail):
        return _rail_name(candidate, old)
    pairs = variant_pairs(original, candidate, book.catalog)
    return next((match for variant, match in pairs if variant == old.row), None)


def _fits(
    book: Codebook, part: Part, order: OrderCode, field: FieldName, places: Sequence[FieldName]
) -> bool:
    if field not in places or field not in LENGTH_OF:
        return field in places
    pitch = book.rail(part).pitch_mm
    length, ends = float(order.values[LENGTH_OF[field]]), end_distances(order.values[field])
    return pitch is not None and fits_pitch(length, ends, pitch)


def _counterpart(
    fit: Fit, field: FieldName, old: Choice, choices: Sequence[Choice]
) -> Choice | None:
    if kind_of(field) == "rail_type":
        return _variant(fit, choices) or _itself(old, choices) or nearest.same_kind(old, choices)
    if field.startswith("special_"):
        return None
    if itself := _itself(old, choices):
        return itself
    if field == "preload":
        return nearest.nearest_preload(old, choices)
    if field == "accuracy":
        return nearest.nearest_accuracy(old, choices)
    if field == "seals":
        return nearest.nearest_seals(nearest.seal_parts(old), choices)
    return nearest.same_kind(old, choices)


def _variant(fit: Fit, choices: Sequence[Choice]) -> Choice | None:
    """The rail that the fit says to order for its bolts to match."""
    name = fit.fastening.rail_variant
    return next((c for c in choices if name and getattr(c.row, "variant", None) == name), None)


def _itself(old: Choice, choices: Sequence[Choice]) -> Choice | None:
    return next((choice for choice in choices if choice.row is old.row), None)


def _with_lubricator(
    book: Codebook, candidate: Part, found: dict[FieldName, Carried]
) -> dict[FieldName, Carried]:
    """One vendor has the lubricator as a field, and another as part of the seal code."""
    seals, lubricator = found.get("seals"), found.get("lubricator")
    wanted = nearest.seal_parts(seals.old_choice) if seals else frozenset()
    if lubricator and lubricator.new is None:
        choices = book.offered(candidate, "seals")
        wanted = wanted or nearest.seal_parts(choices[0] if choices else None)
        oiled = [choice for choice in choices if "lubricator" in nearest.seal_parts(choice)]
        if new := nearest.nearest_seals(wanted | {"lubricator"}, oiled):
            seals = seals or Carried("seals", "", None)
            found["seals"] = replace(seals, new=new.code, new_choice=new)
            found["lubricator"] = replace(lubricator, new=new.code, new_choice=new)
    elif seals and "lubricator" in wanted - nearest.seal_parts(seals.new_choice):
        for new in book.offered(candidate, "lubricator")[:1]:
            found["lubricator"] = Carried("lubricator", seals.old, new.code, seals.old_choice, new)
    lubricator, seals = found.get("lubricator"), found.get("seals")
    if lubricator and lubricator.new_choice and seals and seals.new is not None:
        with_seals = getattr(lubricator.new_choice.row, "with_seals", ())
        if with_seals and seals.new not in with_seals:
            found["lubricator"] = replace(lubricator, new=None, new_choice=None)
    return found
