"""The names in a list's cells, without reading again a code that differs only in its length."""

import re
from collections.abc import Hashable, Mapping
from typing import NamedTuple

from catalogs.catalog import Catalog
from catalogs.codes.codebook import Codebook
from catalogs.codes.stencil import Stencil
from catalogs.codes.writing import end_distances, ends_text
from catalogs.naming.mentions import LONGEST_DESCRIPTION, Mention, find_mentions, plain
from catalogs.naming.names import Match
from catalogs.tables.order_codes import FieldName
from lgbot.bom.vocabulary import LONGEST_CELL

_END = r"[0-9]{1,3}(?:\.[0-9]{1,2})?"
# A length follows a sign or a rail's letter. After K or P, its first digit might be a class's.
_LENGTH = re.compile(rf"(?<=[-RTU])([1-9][0-9]{{2,4}})(?![0-9.])(?:-({_END}/{_END})(?![0-9.]))?")


class _Seen(NamedTuple):
    mention: Mention
    match: Match
    stencil: Stencil
    letters_after: int

    def again(self, text: str, numbers: Mapping[FieldName, str]) -> Mention | None:
        """The mention with other numbers, if that is just what `text` has in its place."""
        start, end = self.mention.start, len(text) - self.letters_after
        code = self.stencil.filled(numbers)
        if code.text != text[start:end]:
            return None
        match = Match(code.text, self.match.parts, self.match.corrected, code)
        return Mention(
            code.text, start, end, match, None, self.mention.quantity, code.rail_length_mm
        )


class Finder:
    """`find_mentions`, with a short cut for a cell with one code, in its vendor's spelling."""

    def __init__(self, catalog: Catalog) -> None:
        self._catalog = catalog
        self._seen: dict[Hashable, _Seen] = {}

    def mentions(self, cell: str, brand: str | None) -> list[Mention]:
        text = cell[:LONGEST_CELL]
        text = text if text.isascii() else plain(text)
        cut = _LENGTH.search(text) if len(text) <= LONGEST_DESCRIPTION else None
        if cut is None:
            return find_mentions(self._catalog, text, brand)
        numbers: dict[FieldName, str] = {"length": cut[1]}
        if cut[2]:
            numbers["ends"] = ends_text(end_distances(cut[2]))
        key = text[: cut.start()], len(numbers), text[cut.end() :], brand
        if (seen := self._seen.get(key)) and (mention := seen.again(text, numbers)):
            return [mention]
        found = find_mentions(self._catalog, text, brand)
        if len(found) == 1 and found[0].start < cut.start() and cut.end() <= found[0].end:
            self._remember(key, text, found[0], numbers)
        return found

    def _remember(
        self, key: Hashable, text: str, mention: Mention, numbers: Mapping[FieldName, str]
    ) -> None:
        """Only a whole set's code counts: in a barer one, the number may be part of a name."""
        match = mention.match
        if match is None or (code := match.code) is None:
            return
        scheme = self._catalog.derived(Codebook).scheme(match.parts[0])
        is_whole = code.blocks and code.text == match.typed and not code.unread
        if scheme and is_whole and numbers.items() <= code.values.items():
            stencil = Stencil(match.parts[0], scheme, code.form, code.values)
            self._seen[key] = _Seen(mention, match, stencil, len(text) - mention.end)
