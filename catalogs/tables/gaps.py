"""Whole tables, charts and diagrams that a catalog's text lacks, which no other row can record."""

from typing import ClassVar

from catalogs.rows import Row


class Gap(Row):
    """`subject` is what is missing, and `consequence` is what that means for an answer."""

    TABLE: ClassVar[str] = "gaps"
    KEY: ClassVar[tuple[str, ...]] = ("vendor", "subject")

    subject: str
    consequence: str
