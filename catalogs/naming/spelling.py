"""The forms under which two spellings of a name count as one."""

import re
import unicodedata
from functools import lru_cache

DASHES = "‐‑‒–—―−"
"""What gets typed or pasted for a hyphen."""

_TIMES = str.maketrans("×*", "XX")
# A point between digits stays: without it, 2.5 would read as size 25.
_FILLING = re.compile(rf"[\s_\-{DASHES}/·'\"]|\.(?!\d)|(?<!\d)\.")


@lru_cache(maxsize=4096)
def key_of(name: str) -> str:
    """`name` without letter case, full-width forms, spaces or hyphens."""
    if name.isascii() and name.isalnum():
        return name.upper()
    return _FILLING.sub("", unicodedata.normalize("NFKC", name).upper().translate(_TIMES))


def shape_of(name: str) -> str:
    """The key, with the letters that a label or a scan confuses with digits read as digits."""
    return key_of(name).replace("I", "1").replace("O", "0")
