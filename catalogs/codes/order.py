"""What a full order code says, beyond the model."""

from dataclasses import dataclass


@dataclass(frozen=True)
class OrderCode:
    """`preload` and `accuracy` are the vendor's own class letters. None is not stated."""

    text: str
    blocks: int | None = None
    rail_length_mm: float | None = None
    preload: str | None = None
    accuracy: str | None = None
