"""What every row of a catalog file has, and the cell types that tables are declared with."""

import re
from functools import lru_cache
from typing import Annotated, ClassVar, NamedTuple, Self

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, model_validator

NOTE_SEPARATOR = " | "
_NOTE = re.compile(r"([a-z0-9_]+(?: [a-z0-9_]+)*): (.+)", re.DOTALL)


def _split(cell: object) -> object:
    return tuple(cell.split()) if isinstance(cell, str) else cell


Code = Annotated[str, AfterValidator(lambda cell: "".join(cell.split()).upper())]
Positive = Annotated[float, Field(gt=0)]
NonNegative = Annotated[float, Field(ge=0)]
Words = Annotated[tuple[str, ...], BeforeValidator(_split)]
Numbers = Annotated[tuple[float, ...], BeforeValidator(_split)]


class Note(NamedTuple):
    """A remark on a row. With no columns, it is about the whole row."""

    columns: tuple[str, ...]
    text: str


class Row(BaseModel):
    """One line of a CSV file. An empty cell takes the field's default, and `None` is unknown."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)

    TABLE: ClassVar[str]
    """The name of the file without `.csv`, and of the database table."""
    KEY: ClassVar[tuple[str, ...]]
    """The columns that no two rows may share."""
    INDEXES: ClassVar[tuple[tuple[str, ...], ...]] = ()
    OFFERED: ClassVar[bool] = True
    """False for other brands' reference data, which is recognised and compared but not sold."""

    vendor: str
    source: str
    doubtful: Words = ()
    note: str | None = None
    note_zh: str | None = None

    @model_validator(mode="after")
    def _doubts_name_columns(self) -> Self:
        for column in self.doubtful:
            if column not in type(self).model_fields:
                raise ValueError(f"doubtful: {column} is not a column of this table")
        return self

    def notes(self, language: str = "en") -> list[Note]:
        """The row's notes, in English where it has none in `language`."""
        cell = (self.note_zh if language == "zh" else None) or self.note or self.note_zh
        return list(_read_notes(type(self), cell)) if cell else []


@lru_cache(maxsize=4096)
def _read_notes(table: type[Row], cell: str) -> tuple[Note, ...]:
    return tuple(_read_note(table, text.strip()) for text in cell.split(NOTE_SEPARATOR))


def _read_note(table: type[Row], text: str) -> Note:
    match = _NOTE.fullmatch(text)
    if match and all(column in table.model_fields for column in match[1].split()):
        return Note(tuple(match[1].split()), match[2])
    return Note((), text)
