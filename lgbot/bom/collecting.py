"""Sparing a long list the garbage collector's searches, which find nothing in it."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_OBJECTS_BETWEEN_SEARCHES = 20_000


@contextmanager
def fewer_collections() -> Iterator[None]:
    """A process that already collects this seldom, or not at all, is left as it is."""
    usual = gc.get_threshold()
    if not 0 < usual[0] < _OBJECTS_BETWEEN_SEARCHES:
        yield
        return
    gc.set_threshold(_OBJECTS_BETWEEN_SEARCHES)
    try:
        yield
    finally:
        gc.set_threshold(*usual)
