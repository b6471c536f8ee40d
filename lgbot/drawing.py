"""The drawing that `spec`, `compare` and `equiv` offer."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from catalogs.parts import Part
from lgbot.wording import Words

if TYPE_CHECKING:
    from lgbot.figures import Figure


def drawing(parts: Sequence[Part], words: Words) -> "Callable[[], list[Figure]] | None":
    return None
