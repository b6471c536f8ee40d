"""Vendors' and other brands' names inside ordinary text, and whose parts they mean."""

import re
from collections.abc import Sequence

from catalogs.catalog import Catalog
from catalogs.parts import Part
from catalogs.tables.vendors import Vendor


def brand_pattern(catalog: Catalog) -> re.Pattern[str]:
    """Matches any brand's name: as a whole word, unless it is Chinese."""
    rows = catalog.rows(Vendor)
    names = {*catalog.vendors, *(name for row in rows for name in (row.vendor, *row.aliases))}
    choices = "|".join(map(re.escape, sorted(names, key=len, reverse=True)))
    return re.compile(rf"(?<![a-z])(?:{choices})(?![a-z\d])|(?=[^ -~])(?:{choices})", re.IGNORECASE)


def sole_brand(catalog: Catalog, text: str) -> str | None:
    """The one brand that a text names, as `上银 HIWIN` and `THK Co., Ltd.` do."""
    named = set(map(catalog.vendor_called, catalog.derived(brand_pattern).findall(text)))
    return named.pop() if len(named) == 1 else None


def makers(parts: Sequence[Part], vendor: str | None) -> tuple[Part, ...]:
    """The named vendor's rows. With none named, a name that is also another brand's is ours."""
    if vendor:
        return tuple(part for part in parts if part.vendor == vendor)
    return tuple(part for part in parts if part.OFFERED) or tuple(parts)
