"""Order codes. `decode` reads one, and its machinery is loaded only for a text that may be one."""

import re
import unicodedata

from catalogs.catalog import Catalog
from catalogs.codes.order import Decoded, OrderCode
from catalogs.naming.spelling import DASHES

__all__ = ["Decoded", "OrderCode", "decode"]

LONGEST_CODE = 100
_PLAIN = str.maketrans(dict.fromkeys(DASHES, "-") | {"×": "X"})
_LITTLE_WORDS = frozenset({"and", "as", "at", "by", "for", "in", "is", "of", "on", "or", "to"})
# Letters, a size and more, all in the characters that codes are written in.
_CODE_LIKE = re.compile(r"[A-Z][A-Z _-]{0,15}\d[A-Z\d .,:*()+/_-]*")


def decode(catalog: Catalog, text: str, vendor: str | None = None) -> Decoded | None:
    """What an order code, or a rail's name, stands for. A bare model, like any other text, is None.

    Text that fits no field is kept in `code.unread`, provided that the model is beyond doubt.
    """
    if len(text) > LONGEST_CODE:
        return None
    plain = " ".join(unicodedata.normalize("NFKC", text).upper().translate(_PLAIN).split())
    plain = plain.replace("L=", "L").removesuffix(".")
    if not (plain.isascii() and len(plain) <= LONGEST_CODE and _CODE_LIKE.fullmatch(plain)):
        return None
    if any(_is_no_option(word, catalog) for word in text.split()[1:]):
        return None
    from catalogs.codes.decoding import decode_plain

    return decode_plain(catalog, plain, vendor)


def _is_no_option(word: str, catalog: Catalog) -> bool:
    """A little word, a brand or another part: `HGW15CB PMI` has no accuracy P."""
    is_a_name = len(word) > 2 and (catalog.vendor_called(word) or catalog.named(word))
    return word.lower() in _LITTLE_WORDS or bool(is_a_name)
