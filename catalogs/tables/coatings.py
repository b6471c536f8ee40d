"""Surface treatments of rails and blocks."""

from typing import ClassVar

from catalogs.rows import Positive
from catalogs.scope import SCOPE, Scoped


class Coating(Scoped):
    """The thickness is on each side. `first_rust_h` is when spots showed in a salt spray test."""

    TABLE: ClassVar[str] = "coatings"
    KEY: ClassVar[tuple[str, ...]] = (*SCOPE, "code")

    code: str
    name: str
    name_zh: str | None = None
    thickness_min_um: Positive | None = None
    thickness_max_um: Positive | None = None
    hardness_min_hv: Positive | None = None
    hardness_max_hv: Positive | None = None
    max_length_mm: Positive | None = None
    first_rust_h: Positive | None = None
