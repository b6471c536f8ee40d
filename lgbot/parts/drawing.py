"""The drawing that `spec`, `compare` and `equiv` offer: blocks on their rails, overlaid."""

from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING

from catalogs.parts import Part
from catalogs.tables.blocks import Block
from lgbot.parts.describing import title
from lgbot.wording import Words

if TYPE_CHECKING:
    from lgbot.figures import Figure, Sketch

_PLAN = ("width_mm", "length_mm", "rail_width_mm")
_HEIGHTS = ("height_mm", "rail_height_mm")
_DRAWN = (
    *_PLAN,
    *_HEIGHTS,
    "clearance_mm",
    "hole_span_across_mm",
    "hole_span_along_mm",
    "block_thread",
    "rail_pitch_mm",
    "rail_hole_span_mm",
    "rail_hole_mm",
    "rail_counterbore_mm",
)


def drawing(parts: Sequence[Part], words: Words) -> "Callable[[], list[Figure]] | None":
    """None unless all are blocks for one straight rail, and the plan of at least one is known."""
    blocks = [p for p in parts if isinstance(p, Block) and p.principle == "profile-rail"]
    if len(blocks) < len(parts) or all(_unknown(block, _PLAN) for block in blocks):
        return None
    return lambda: [_sketch(blocks, words)]


def _sketch(blocks: Sequence[Block], words: Words) -> "Sketch":
    from lgbot.figures import Key, Projection, Sketch
    from lgbot.figures.block import NUMERALS, front_view, layers_of, top_view

    layers = layers_of(blocks)
    drawn = [layer.block for layer in layers]
    views = [
        Projection(words("drawing.front"), front_view(layers)),
        Projection(words("drawing.top"), top_view(layers)),
    ]
    keys = [Key(f"{NUMERALS[x.index]} {title(x.block)}", x.style("part")) for x in layers]
    notes = [words("drawing.schematic")]
    notes += [words("drawing.numbered")] if len(layers) > 1 else []
    notes += [gap for block in blocks for gap in _gaps(block, block in drawn, words)]
    sources = dict.fromkeys(block.source for block in drawn)
    return Sketch(
        words.join(map(title, drawn)),
        [view for view in views if view.shapes],
        keys if len(layers) > 1 else (),
        [*notes, words("common.sources", sources=words.clauses(sources))],
    )


def _unknown(block: Block, columns: Sequence[str]) -> list[str]:
    return [column for column in columns if getattr(block, column) is None]


def _gaps(block: Block, drawn: bool, words: Words) -> Iterator[str]:
    """What the drawing can't show of a block, or shows in doubt."""

    def about(key: str, columns: Sequence[str]) -> str:
        return words(f"drawing.{key}", part=title(block), columns=list(map(words.label, columns)))

    if not drawn:
        lost = _unknown(block, _PLAN)
        yield about("not-drawn" if lost else "no-room", lost)
        return
    unknown = _unknown(block, _DRAWN)
    if block.through_hole_mm and "block_thread" in unknown:
        unknown.remove("block_thread")
    if unknown:
        yield about("no-front" if _unknown(block, _HEIGHTS) else "missing", unknown)
    shown = (*_DRAWN, "body_length_mm", "through_hole_mm")
    if doubted := [c for c in block.doubtful if c in shown and getattr(block, c) is not None]:
        yield about("doubtful", doubted)
