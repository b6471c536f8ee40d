"""What an order code says that its nearest at another vendor does not."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from catalogs.codes import OrderCode, nearest
from catalogs.codes.codebook import NUMBERS, Codebook
from catalogs.codes.converting import Carried
from catalogs.replacing.fit import Fit
from catalogs.tables.order_codes import kind_of
from lgbot.orders import meanings
from lgbot.wording import Words


class Loss(NamedTuple):
    """Something that the old code says and the new one doesn't. Unread text has no field."""

    field: str | None
    text: str
    message: str


def losses_in(book: Codebook, carried: Sequence[Carried], fit: Fit, words: Words) -> Iterator[Loss]:
    oiled = any(each.field == "lubricator" and each.new for each in carried)
    for each in carried:
        lacking = sorted(_seals_lacking(each) - ({"lubricator"} if oiled else set()))
        if reason := _reason(each, fit, lacking):
            if reason == "unlisted" and not book.lists(fit.candidate, each.field):
                reason = "none-listed"
            meaning = meanings.figures(each.old_choice, words) if each.old_choice else None
            label = meanings.label(fit.original, each.field, words)
            text = meanings.short(each.field, each.old, words)
            values = {"label": label, "text": text, "meaning": meaning}
            parts = [words(f"care.seals.parts.{part}") for part in lacking]
            said = words(f"equiv.code.lost.{reason}", parts=parts, **values)
            yield Loss(each.field, each.old, said)


def _seals_lacking(each: Carried) -> frozenset[str]:
    if each.field != "seals":
        return frozenset()
    return nearest.seal_parts(each.old_choice) - nearest.seal_parts(each.new_choice)


def _reason(each: Carried, fit: Fit, seals_lacking: Sequence[str]) -> str | None:
    """Why a field falls short, if it does."""
    old, new = each.old_choice, each.new_choice
    if each.new is None:
        return _reason_for_none(each, fit)
    if old is None or new is None:
        return None
    if each.field == "preload":
        return nearest.preload_shift(old, new)
    if each.field == "accuracy":
        return "looser" if any(r > 1 for r in nearest.tolerance_ratios(old, new)) else None
    return "lacks" if seals_lacking else None


def _reason_for_none(each: Carried, fit: Fit) -> str | None:
    field = each.field
    if kind_of(field) == "ends":
        pitches = {getattr(part, "rail_pitch_mm", None) for part in (fit.original, fit.candidate)}
        return "in-words" if len(pitches) == 1 else "other-pitch"
    if kind_of(field) in NUMBERS:
        return None if each.old == "1" else "in-words"
    is_standard = each.old_choice and each.old_choice.standard
    if is_standard and (kind_of(field) == "rail_type" or not each.old):
        return None
    return "special" if field.startswith("special_") else "unlisted"


def unread_in(order: OrderCode, words: Words) -> Iterator[Loss]:
    return (Loss(None, text, words("equiv.code.lost.unread", text=text)) for text in order.unread)
