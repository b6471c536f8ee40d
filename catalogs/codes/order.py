"""What a full order code says, beyond the model."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from catalogs.parts import Part
from catalogs.tables.order_codes import FieldName, Form


@dataclass(frozen=True, slots=True)
class OrderCode:
    """`preload` and `accuracy` are the vendor's own class letters. None is not stated.

    For a ball screw, `blocks` counts its nuts and `rail_length_mm` is its shaft's.
    """

    text: str
    blocks: int | None = None
    rail_length_mm: float | None = None
    preload: str | None = None
    accuracy: str | None = None
    form: Form = "set"
    values: Mapping[FieldName, str] = field(default_factory=dict, hash=False)
    """Every field that is stated. An empty value is the option that has no mark."""
    unread: tuple[str, ...] = ()
    """The text that fits no field. Show it: it may matter."""


@dataclass(frozen=True)
class Decoded:
    """A code for a model has `parts`, one for each vendor that makes it.

    A code for a rail alone has none: it has `rail`, and the blocks that run on it.
    """

    parts: tuple[Part, ...]
    code: OrderCode
    corrected: bool = False
    """The model's spelling was repaired, beyond its spacing and letter case."""
    rail: str | None = None
    rail_blocks: tuple[Part, ...] = ()


def order_code(
    text: str, form: Form, values: Mapping[FieldName, str], unread: tuple[str, ...] = ()
) -> OrderCode:
    blocks = int(values["blocks"]) if "blocks" in values else None
    length_mm = float(values["length"]) if "length" in values else None
    preload, accuracy = values.get("preload") or None, values.get("accuracy")
    return OrderCode(text, blocks, length_mm, preload, accuracy, form, values, unread)
