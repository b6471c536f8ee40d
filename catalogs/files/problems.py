"""Faults in catalog files, as data: where, which rule, and the figures involved."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path


@dataclass(frozen=True)
class Problem:
    """`row` counts as a spreadsheet does, from 1 at the top of the file."""

    code: str
    file: Path
    row: int | None = None
    column: str | None = None
    values: Mapping[str, object] = field(default_factory=dict)

    def __str__(self) -> str:
        return f"{self.file}, row {self.row}, column {self.column}: {self.code} {self.values}"


class BrokenCatalog(Exception):
    def __init__(self, problems: Sequence[Problem]) -> None:
        super().__init__("\n".join(map(str, problems)))
        self.problems = problems
