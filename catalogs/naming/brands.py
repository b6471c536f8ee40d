"""Vendors' and other brands' names inside ordinary text."""

import re

from catalogs.catalog import Catalog
from catalogs.tables.vendors import Vendor


def brand_pattern(catalog: Catalog) -> re.Pattern[str]:
    """Matches any brand's name: as a whole word, unless it is Chinese."""
    rows = catalog.rows(Vendor)
    names = {*catalog.vendors, *(name for row in rows for name in (row.vendor, *row.aliases))}
    choices = "|".join(map(re.escape, sorted(names, key=len, reverse=True)))
    return re.compile(rf"(?<![a-z])(?:{choices})(?![a-z\d])|(?=[^ -~])(?:{choices})", re.IGNORECASE)
