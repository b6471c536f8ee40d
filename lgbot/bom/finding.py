"""The names in a list's cells, without reading again a code that differs only in its length."""

import re

from catalogs.catalog import Catalog
from catalogs.codes.codebook import Codebook
from catalogs.codes.stencil import Stencil
from catalogs.codes.writing import end_distances, ends_text
from catalogs.naming.mentions import Mention, find_mentions
from catalogs.naming.names import Match
from catalogs.tables.order_codes import FieldName
from lgbot.bom.vocabulary import LONGEST_CELL

_END = r"[0-9]{1,3}(?:\.[0-9]{1,2})?"
# A length follows a sign or a rail's letter. After K or P, its first digit might be a class's.
_LENGTH = re.compile(rf"(?<=[-RTU])([1-9][0-9]{{2,4}})(?![0-9.])(?:-({_END}/{_END})(?![0-9.]))?")


class Finder:
    """`find_mentions`, with a short cut for a cell that is one code in its vendor's spelling."""

    def __init__(self, catalog: Catalog) -> None:
        self._catalog = catalog
        self._seen: dict[tuple[object, ...], tuple[Match, Stencil]] = {}

    def mentions(self, text: str, brand: str | None) -> list[Mention]:
        text = text[:LONGEST_CELL]
        cut = _LENGTH.search(text)
        if cut is None:
            return find_mentions(self._catalog, text, brand)
        numbers: dict[FieldName, str] = {"length": cut[1]}
        if cut[2]:
            numbers["ends"] = ends_text(end_distances(cut[2]))
        key = text[: cut.start()], len(numbers), text[cut.end() :], brand
        if key in self._seen:
            like, stencil = self._seen[key]
            if (code := stencil.filled(numbers)).text == text:
                match = Match(text, like.parts, like.corrected, code)
                return [Mention(text, 0, len(text), match, length_mm=code.rail_length_mm)]
        found = find_mentions(self._catalog, text, brand)
        if len(found) == 1 and found[0].typed == text and (first := found[0].match):
            self._remember(key, first, numbers)
        return found

    def _remember(
        self, key: tuple[object, ...], match: Match, numbers: dict[FieldName, str]
    ) -> None:
        """Only a whole set's code counts: in a barer one, the number may be part of a name."""
        part, code = match.parts[0], match.code
        scheme = self._catalog.derived(Codebook).scheme(part)
        whole = code and code.blocks and code.text == match.typed and not code.unread
        if scheme and code and whole and numbers.items() <= code.values.items():
            self._seen[key] = match, Stencil(part, scheme, code.form, code.values)
