"""Reading the fields that follow a model name, however they were spaced, joined or ordered."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from catalogs.codes.writing import (
    LENGTH_OF,
    MAX_BLOCKS,
    MIN_LENGTH_MM,
    ROMAN,
    ends_text,
    number_text,
)
from catalogs.tables.order_codes import FieldName, Slot

SIGNS = " -+/_,()*:"
"""What people put between fields. Any of them, or none, will do."""
SIGN = f"[{re.escape(SIGNS)}]"
MAX_GAPS = 3

_SIGNS = re.compile(f"{SIGN}*")
_TOKEN = re.compile(f"[^{re.escape(SIGNS)}]+")
_COUNT = re.compile(r"[1-9]\d?(?![\d.]| ?[CM]?M(?![A-Z])| ?MM)")
_MILLIMETRES = re.compile(r"(?:[LRX] ?)?(\d{1,2},\d{3}|\d{2,5}(?:\.\d{1,2})?)(?![\d.])")
_METRES = re.compile(r"(?:[LRX] ?)?(\d(?:\.\d{1,3})?) ?M(?![A-Z\d])")
_LENGTH_UNIT = re.compile(r" ?MM|L")
_OTHER_UNIT = re.compile(r" ?(?:CM|INCH|IN|KG|KN|PCS|RPM)(?![A-Z])")
_ENDS = re.compile(r"(\d{1,3}(?:\.\d{1,2})?) ?[/-] ?(\d{1,3}(?:\.\d{1,2})?)(?![\d.])")
_RAILS = re.compile(r"(?:VI{0,3}|IV|I{1,3})(?![IV])|[1-8](?![\d.])")
_LENGTH_AHEAD = re.compile(rf"{SIGN}*[LX]?\d")
_RAIL_AHEAD = re.compile(r"R\d\d")
LONG_NUMBER = re.compile(r"\d{3}")
_WORD = re.compile(r"[A-Z]{4,}")
# These are unmistakable wherever they stand. A lone letter or digit is only known by its place.
_MOVABLE = frozenset({"seals", "preload", "lubricator", "end_caps", "cover", "length"})


class Piece(NamedTuple):
    """A stretch of the text: a field and its value, or with no field, text that wasn't read."""

    field: FieldName | None
    value: str
    start: int
    end: int


class Reading(NamedTuple):
    """One way to read a text. The best leaves least unread, and finds fewest fields misplaced."""

    unread_count: int
    misplaced: int
    pieces: tuple[Piece, ...]

    @property
    def cost(self) -> tuple[int, int]:
        return self.unread_count, self.misplaced

    @property
    def values(self) -> dict[FieldName, str]:
        return {piece.field: piece.value for piece in self.pieces if piece.field}

    @property
    def unread(self) -> tuple[str, ...]:
        return tuple(piece.value for piece in self.pieces if not piece.field)


@dataclass(frozen=True, slots=True)
class Reader:
    """Reads one form of one scheme. `spellings` finds the codes of each field that has a list."""

    slots: tuple[Slot, ...]
    spellings: Mapping[FieldName, tuple[tuple[re.Pattern[str], str], ...]]
    roman_rails: bool
    size: float | None = None
    """The part's size, which people repeat as `25 mm` and which is then no length."""

    def read(self, text: str) -> Reading:
        return _Search(self, text).best(0, 0, ())


class _Search:
    """Tries each field at each place. A text has few places, and each state is solved once."""

    def __init__(self, reader: Reader, text: str) -> None:
        self.reader = reader
        self.text = text
        self.solved: dict[object, Reading] = {}

    def best(self, at: int, next_slot: int, so_far: tuple[Piece, ...]) -> Reading:
        start = self._past_signs(at)
        if start == len(self.text):
            return Reading(0, 0, ())
        used = frozenset(piece.field for piece in so_far)
        gaps = sum(piece.field is None for piece in so_far)
        state = (at, next_slot, used, gaps, so_far[-1:])
        if state not in self.solved:
            self.solved[state] = self._solve(start, next_slot, so_far, gaps)
        return self.solved[state]

    def _solve(self, start: int, next_slot: int, so_far: tuple[Piece, ...], gaps: int) -> Reading:
        rest = self.text[start:].rstrip(SIGNS)
        best = Reading(2 * len(rest), 0, (Piece(None, rest, start, len(self.text)),))
        if not self._may_break(start, so_far):
            best = best._replace(unread_count=10 * len(self.text))
        for piece, after, misplaced in self._steps(start, next_slot, so_far, gaps):
            tail = self.best(piece.end, after, (*so_far, piece))
            unread = tail.unread_count + (0 if piece.field else len(piece.value))
            found = Reading(unread, tail.misplaced + misplaced, (piece, *tail.pieces))
            if found.cost < best.cost:
                best = found
            if best.cost == (0, 0):
                break
        return best

    def _steps(
        self, start: int, next_slot: int, so_far: tuple[Piece, ...], gaps: int
    ) -> Iterator[tuple[Piece, int, bool]]:
        """What the text here could be: the piece, the next slot, and whether it is misplaced."""
        slots = self.reader.slots
        used = {piece.field for piece in so_far}
        for index in (*range(next_slot, len(slots)), *range(next_slot)):
            slot, misplaced = slots[index], index < next_slot
            if slot.field in used or (misplaced and slot.field not in _MOVABLE):
                continue
            for value, end in self._matches(slot, start, used):
                if not misplaced or end - start > 1:
                    yield Piece(slot.field, value, start, end), max(next_slot, index + 1), misplaced
        if gaps < MAX_GAPS and self._may_break(start, so_far):
            for end in self._gap_ends(start):
                yield Piece(None, self.text[start:end].rstrip(SIGNS), start, end), next_slot, False

    def _matches(
        self, slot: Slot, start: int, before: set[FieldName | None]
    ) -> Iterator[tuple[str, int]]:
        text = self.text
        if slot.kind == "blocks":
            match = _COUNT.match(text, start)
            if match and (int(match[0]) <= MAX_BLOCKS or LONG_NUMBER.search(text, start)):
                yield match[0], match.end()
        elif slot.kind == "length":
            if slot.field == "length" or "length" in before:
                yield from self._lengths(start)
        elif slot.kind == "ends":
            if LENGTH_OF[slot.field] in before and (ends := _ENDS.match(text, start)):
                yield ends_text(map(float, ends.groups())), ends.end()
        elif slot.kind == "rails":
            if "length" in before or "accuracy" in before:
                yield from self._rails(start, after_accuracy="accuracy" in before)
        else:
            for pattern, code in self.reader.spellings.get(slot.kind, ()):
                match = pattern.match(text, start)
                if match and (slot.kind != "rail_type" or self._is_rail(slot, match.end(), before)):
                    yield code, match.end()

    def _lengths(self, start: int) -> Iterator[tuple[str, int]]:
        if match := _METRES.match(self.text, start):
            if (length := float(match[1]) * 1000) >= MIN_LENGTH_MM:
                yield number_text(length), match.end()
        elif match := _MILLIMETRES.match(self.text, start):
            length = float(match[1].replace(",", ""))
            if length < MIN_LENGTH_MM or _OTHER_UNIT.match(self.text, match.end()):
                return
            if length == self.reader.size and length < 100 and not self.text[start].isalpha():
                return
            if unit := _LENGTH_UNIT.match(self.text, match.end()):
                yield number_text(length), unit.end()
            yield number_text(length), match.end()

    def _rails(self, start: int, after_accuracy: bool) -> Iterator[tuple[str, int]]:
        if match := _RAILS.match(self.text, start):
            if match[0] in ROMAN:
                yield str(ROMAN.index(match[0]) + 1), match.end()
            elif after_accuracy and not self.reader.roman_rails:
                yield match[0], match.end()

    def _is_rail(self, slot: Slot, end: int, before: set[FieldName | None]) -> bool:
        """A rail type is one letter, so it needs its length beside it, or a rail to belong to."""
        if _LENGTH_AHEAD.match(self.text, end):
            return True
        fields = [other.field for other in self.reader.slots]
        return slot.field == "rail_type" and ("length" in before or "blocks" not in fields)

    def _may_break(self, start: int, so_far: tuple[Piece, ...]) -> bool:
        """Whether unread text may begin here. The C of CARRIAGE is no accuracy class."""
        if not so_far or so_far[-1].end < start:
            return True
        last = so_far[-1]
        if last.field == "preload" and len(last.value) > 1:
            return True
        word_start = max(self.text.rfind(sign, 0, start) for sign in SIGNS) + 1
        if last.value.isalpha() and len(last.value) == 1:
            return False
        return word_start == 0 or any(char.isdigit() for char in self.text[word_start:start])

    def _gap_ends(self, start: int) -> Iterator[int]:
        token = _TOKEN.match(self.text, start)
        assert token
        if start and self.text[start - 1] in SIGNS and _WORD.fullmatch(token[0]):
            # Prose has begun, and a number in it may be anything.
            yield len(self.text)
            return
        if rail := _RAIL_AHEAD.search(self.text, start + 1, token.end()):
            yield rail.start()
        yield token.end()

    def _past_signs(self, at: int) -> int:
        signs = _SIGNS.match(self.text, at)
        return signs.end() if signs else at
