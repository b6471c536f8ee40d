"""Where the model ends in an order code, and whether it is beyond doubt."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from catalogs.catalog import Catalog
from catalogs.codes.building import completed, plainest
from catalogs.codes.codebook import Codebook
from catalogs.codes.order import Decoded, OrderCode, order_code
from catalogs.codes.reading import LONG_NUMBER, SIGN, SIGNS, Piece, Reading
from catalogs.naming.brands import makers
from catalogs.naming.spelling import key_of
from catalogs.parts import Part
from catalogs.tables.order_codes import FieldName, Form

_LONGEST_MODEL = 24
_BRAND = re.compile(rf"([A-Z]+){SIGN}+(?=[A-Z])")
_INSIDE_A_NUMBER = re.compile(r"\d[\d.]")
_SERIES_AND_SIZE = re.compile(r"(\D+)(\d+)")
# A mark that any stray letter could pass for proves nothing.
_WEAK = frozenset({None, "special_block", "special_rail", "material", "rails"})
_RAILS: dict[FieldName, FieldName] = {"length": "rail_type", "y_length": "y_rail_type"}
_CLASSES: tuple[FieldName, ...] = ("preload", "accuracy")
_MAY_BE_UNMARKED: tuple[FieldName, ...] = ("seals", "preload")
_LIKE_SEALS = re.compile(r"(UU|SS|ZZ|DD|KK)(?![A-Z]{3})")
_SPACED_TYPE = re.compile(r"\d [A-Z]$")
_LIKE_A_CLASS = re.compile(r"[A-Z]\d{1,2}")
_NAME_OR_WORD = re.compile(rf"{SIGN}[A-Z]{{3,5}}\d| [A-Z]{{3}}")


class _Candidate(NamedTuple):
    parts: tuple[Part, ...]
    head: str
    tail: str
    form: Form
    reading: Reading


def decode_plain(catalog: Catalog, text: str, vendor: str | None) -> Decoded | None:
    """`text` is in upper case, with single spaces and ASCII signs."""
    brand = _BRAND.match(text)
    if brand and (named := catalog.vendor_called(brand[1])) and vendor in (None, named):
        text, vendor = text[brand.end() :], named
    book = catalog.derived(Codebook)
    if makers(catalog.looking_like(text), vendor):
        return None
    if best := _best_model(book, text, vendor):
        if not _is_beyond_doubt(book, best):
            return None
        corrected = not catalog.named(best.head)
        return Decoded(best.parts, _order(book, best, text), corrected)
    if (rail := _as_rail(book, text, vendor)) and _is_beyond_doubt(book, rail):
        name = getattr(rail.parts[0], "rail", None)
        return Decoded((), _order(book, rail, text), rail=name, rail_blocks=rail.parts)
    return None


def _cuts(text: str) -> Iterator[tuple[str, str]]:
    """Each name that the text may start with, longest first. A number is never cut in two."""
    first_digit = next((at for at, char in enumerate(text) if char.isdigit()), len(text))
    for at in range(min(len(text), _LONGEST_MODEL), first_digit, -1):
        if text[at - 1].isalnum() and not _INSIDE_A_NUMBER.match(text, at - 1):
            yield text[:at], text[at:]


def _best_model(book: Codebook, text: str, vendor: str | None) -> _Candidate | None:
    """A model is the longest name that fits, unless it ends inside a word: SBI25FL L1000."""
    found: dict[tuple[bool, int, int], _Candidate] = {}
    for head, tail in _cuts(text):
        if not (alike := book.catalog.looking_like(head)):
            continue
        parts = makers(book.catalog.named(head) or alike, vendor)
        if len({part.model for part in parts}) == 1:
            candidate = _read(book, parts, head, tail)
            faults = (_ends_inside_word(candidate), *candidate.reading.cost)
            if not any(faults):
                return candidate
            found.setdefault(faults, candidate)
    return found[min(found)] if found else None


def _read(book: Codebook, parts: tuple[Part, ...], head: str, tail: str) -> _Candidate:
    """The tail as a set, or as a block alone if that reads as well."""
    found = []
    forms: tuple[Form, ...] = ("set", "block") if LONG_NUMBER.search(tail) else ("block", "set")
    for part in parts:
        for form in forms:
            reader = book.reader(part, form)
            if reader.slots or form == "set":
                found.append(_Candidate(parts, head, tail, form, reader.read(tail)))
                if found[-1].reading.cost == (0, 0):
                    return found[-1]
    return min(found, key=lambda candidate: candidate.reading.cost)


def _as_rail(book: Codebook, text: str, vendor: str | None) -> _Candidate | None:
    for head, tail in _cuts(text):
        if head[-1].isdigit() and (blocks := makers(book.rails.get(key_of(head), ()), vendor)):
            return _Candidate(blocks, head, tail, "rail", book.reader(blocks[0], "rail").read(tail))
    return None


def _ends_inside_word(candidate: _Candidate) -> bool:
    """Whether the name took its last letter from the next word."""
    head, tail = candidate.head, candidate.tail
    return head[-2] in SIGNS and head[-1].isalpha() and tail[:1].isalnum()


def _is_beyond_doubt(book: Codebook, candidate: _Candidate) -> bool:
    if _names_another(book, candidate):
        return False
    pieces = candidate.reading.pieces
    if candidate.form == "rail":
        # Text before the length may be the type of a block that we don't know.
        fields = [piece.field for piece in pieces if piece.field != "rail_type"]
        return fields[:1] in ([], ["length"])
    if not pieces:
        return False
    first = pieces[0]
    if first.start == 0 and len(candidate.tail) == 1:
        # SBM12H is more likely a slip for another type than SBM12 in class H.
        # And in MSA25 SP, the last word is a class, not the type S in class P.
        typed = candidate.head[-1].isalpha() and not _SPACED_TYPE.search(candidate.head)
        return typed and first.field in ("accuracy", "blocks")
    if first.field == "length" and first.end < 3:
        return False
    if not first.field and _looks_like_a_field(book, candidate, first):
        return True
    # Unread letters that touch the model may be part of its name.
    return bool(first.field or first.start) and any(piece.field not in _WEAK for piece in pieces)


def _looks_like_a_field(book: Codebook, candidate: _Candidate, unread: Piece) -> bool:
    """Whether unread text has the shape of an option: the ZC of HGH20HAZC, the C7 of BK12-C7."""
    if _LIKE_SEALS.match(unread.value):
        return True
    if unread.start and _LIKE_A_CLASS.fullmatch(unread.value):
        return " " not in candidate.tail[: unread.start] and unread.value[0] != "X"
    preloads = book.reader(candidate.parts[0], "set").spellings.get("preload", ())
    initials = {code[0] for _, code in preloads if len(code) > 1}
    return unread.value[0] in initials and 2 <= len(unread.value) <= 4


def _names_another(book: Codebook, candidate: _Candidate) -> bool:
    """Whether the tail goes on to a second part: MGN12C/H, HGR20/25, or a whole name."""
    catalog, tail = book.catalog, candidate.tail
    name = _SERIES_AND_SIZE.match(key_of(candidate.head))
    words = [word for word in re.split(SIGN, tail) if word]
    others = [word for word in words if word[0].isalpha()]
    if name and words and not {"blocks", "length"} <= candidate.reading.values.keys():
        others.append(name[1] + words[0])
    if name and len(words) == 1 and candidate.form != "rail":
        others.append(name[0] + words[0])
    if any(part not in candidate.parts for other in others for part in catalog.named(other)):
        return True
    may_be_rail = candidate.form == "rail" or candidate.reading.unread
    if may_be_rail and not book.rails.keys().isdisjoint(others):
        return True
    unread = (piece for piece in candidate.reading.pieces if not piece.field)
    return any(_NAME_OR_WORD.search(tail, max(piece.start - 1, 0), piece.end) for piece in unread)


def _order(book: Codebook, candidate: _Candidate, text: str) -> OrderCode:
    """The code in its vendor's spelling. One that wasn't all understood stays as it was typed."""
    part, form, unread = candidate.parts[0], candidate.form, candidate.reading.unread
    values = candidate.reading.values
    scheme = book.scheme(part)
    if scheme is None or unread or not scheme.slots(form):
        return order_code(text, form, values, unread)
    return completed(part, scheme, form, dict(_implied(book, part, values)) | values)


def _implied(
    book: Codebook, part: Part, values: dict[FieldName, str]
) -> Iterator[tuple[FieldName, str]]:
    """What a code says by leaving a field out. One that lacks a class is too bare to say much."""
    if standard := plainest(book, part, "rail_type"):
        yield from ((kind, standard.code) for length, kind in _RAILS.items() if length in values)
    left_out = [field for field in _CLASSES if field not in values]
    if len(left_out) < len(_CLASSES) and all(book.choice(part, field, "") for field in left_out):
        yield from ((field, "") for field in _MAY_BE_UNMARKED if book.choice(part, field, ""))
