"""Which of a part's figures a question asks for.

A figure is named outright ("lead", or any column's label), or as an attribute of a component
("how thick is the flange"). An attribute of anything else is a figure that we don't have.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache

from catalogs.parts import Part
from lgbot.questions import cues
from lgbot.questions.cues import Hit
from lgbot.questions.question import Question, Span
from lgbot.wording import Words

UNKNOWN = "unknown"
ALL_SIZES = "size"
# A figure is a column, a column less its unit, or one of these. A part shows those that it has.
_COLUMNS = {
    "mass": ("block_mass_kg", "mass_kg", "nut_mass_kg"),
    "length": ("length_mm", "nut_length_mm"),
    "outer_diameter": ("outer_diameter_mm",),
    "nut_outer_diameter": ("nut_diameter_mm",),
    "flange_outer_diameter": ("flange_diameter_mm",),
    "shaft_outer_diameter": ("outer_diameter_mm",),
    "diameter": ("diameter_mm", "bore_mm", "outer_diameter_mm"),
    "thickness": ("thickness_mm", "height_mm"),
    "holes": ("hole_span_across_mm", "hole_span_along_mm", "hole_span_mm", "bolt_circle_mm"),
    "ratings": (
        *("dynamic_load_n", "static_load_n", "radial_limit_n", "axial_limit_n"),
        *("max_fy_n", "max_fz_n"),
    ),
    "side_rating": ("radial_limit_n", "axial_limit_n", "max_fy_n", "max_fz_n"),
    "moments": (
        *("roll_moment_nm", "pitch_moment_nm", "yaw_moment_nm"),
        *("max_mx_nm", "max_my_nm", "max_mz_nm"),
    ),
    "bolts": (
        *("block_thread", "rail_bolt", "bolt_hole_mm", "mounting_hole_mm"),
        *("mounting_bolt", "fixing_thread"),
    ),
    "thread": ("block_thread", "fixing_thread", "locknut_thread"),
    "pitch": ("rail_pitch_mm", "lead_mm", "pitch_mm"),
    "bore": ("bore_mm",),
    "clearance": ("clearance_mm", "radial_clearance_um", "axial_play_mm"),
    "hole_diameter": (
        "bore_mm",
        "block_thread",
        "through_hole_mm",
        "bolt_hole_mm",
        "mounting_hole_mm",
    ),
    "hole_size": ("bore_mm", "block_thread", "through_hole_mm", "bolt_hole_mm", "mounting_hole_mm"),
    "hole_depth": ("thread_depth_mm",),
    "thread_size": ("block_thread", "fixing_thread", "locknut_thread"),
    "rail_hole": ("rail_hole_mm", "rail_bolt"),
    "rail_size": ("rail_width_mm", "rail_height_mm", "rail_pitch_mm"),
    "rail_thickness": ("rail_height_mm",),
    "nut_size": ("nut_diameter_mm", "nut_length_mm", "flange_diameter_mm"),
    "flange_size": ("flange_diameter_mm", "flange_thickness_mm"),
    "ball_size": ("ball_diameter_mm",),
    "shaft_diameter": ("bore_mm", "diameter_mm"),
    "shaft_size": ("bore_mm", "diameter_mm", "screw_min_mm", "screw_max_mm"),
    "shaft_length": ("max_length_mm",),
    "counterbore_diameter": ("counterbore_mm", "rail_counterbore_mm"),
    "counterbore_size": ("counterbore_mm", "rail_counterbore_mm"),
    "counterbore_depth": ("counterbore_depth_mm", "rail_counterbore_depth_mm"),
}
_WORD_BEFORE = re.compile(r"(?:[a-z]+|[\u3400-\u9fff]+) ?$", re.IGNORECASE)
_WORD_AFTER = re.compile(r"[ 的]?([a-z]+|[\u3400-\u9fff]{1,3})", re.IGNORECASE)
_NEAR = 40


def subjects_of_talk(question: Question) -> list[Hit]:
    """The care topics, figures and attributes that the question speaks of, less its inputs."""
    text = question.text
    found = cues.hits(text, "topics", "figures", "attributes")
    part = question.subjects[0].part if question.subjects else None
    for column, label in _labels(type(part)).items() if part else ():
        found += [Hit("figures", column, *match.span()) for match in label.finditer(text)]
    return cues.longest(found)


def figures_asked(question: Question) -> list[str]:
    text = question.text
    found = [hit for hit in subjects_of_talk(question) if hit.group != "topics"]
    named = [hit for hit in found if hit.group == "figures"]
    asked = []
    for run in _runs(text, [hit for hit in found if hit.group == "attributes"]):
        # In 内孔多大 and "bore size", "how big" only asks for the figure before it.
        if run[0].name == ALL_SIZES and any(0 <= run[0].start - hit.end <= 1 for hit in named):
            continue
        beside = _beside(text, run[0].start, run[-1].end)
        owners = [_component(text[start:end]) for start, end in beside]
        if UNKNOWN in owners and not (named and run[0].name == ALL_SIZES):
            return [UNKNOWN]
        if UNKNOWN not in owners:
            owner = next(filter(None, owners), None)
            asked += [f"{owner}_{hit.name}" if owner else hit.name for hit in run]
            # In "thread depth" the thread is not asked for.
            owning = [span for span, each in zip(beside, owners, strict=True) if each]
            named = [hit for hit in named if not any(a < hit.end <= b for a, b in owning)]
    asked = [*(hit.name for hit in named), *asked]
    specific = [name for name in asked if name != ALL_SIZES]
    # "The thread of the mounting holes" is about the thread.
    if any(name.startswith(("thread", "hole_", "bolts")) for name in specific):
        specific = [name for name in specific if name != "holes" or question.says("words.and")]
    return specific or asked


def columns_for(part: Part, asked: Sequence[str]) -> list[str]:
    """Empty if the part's table lacks any of the figures."""
    found = [_columns(part, name) for name in asked]
    return list(dict.fromkeys(c for columns in found for c in columns)) if all(found) else []


def _columns(part: Part, name: str) -> list[str]:
    columns = type(part).model_fields
    options = _COLUMNS.get(name) or (name, f"{name}_mm", f"{name}_kg", f"{name}_kg_m")
    held = [column for column in options if column in columns]
    return [c for c in held if getattr(part, c) is not None or c in part.SUMMARY] or held[:1]


@cache
def _labels(table: type[Part]) -> Mapping[str, re.Pattern[str]]:
    """A label of one word, such as "Rail" or "Size", is too common to be a cue."""
    found = {}
    for column in table.model_fields:
        if Words("en").has(f"columns.{column}"):
            english, chinese = (Words(each).label(column, table.TABLE) for each in ("en", "zh"))
            found[column] = cues.any_of(
                [re.escape(english).replace("centre", "cent(?:re|er)")] if " " in english else [],
                [re.escape(chinese)] if len(chinese) > 2 else [],
            )
    return found


def _runs(text: str, attributes: list[Hit]) -> Iterator[list[Hit]]:
    """Attributes that share an owner, as in "the rail's height and width"."""
    run: list[Hit] = []
    for hit in attributes:
        if run and not cues.is_only(text[run[-1].end : hit.start], "words.and"):
            yield run
            run = []
        run.append(hit)
    yield from [run] if run else []


def _beside(text: str, start: int, end: int) -> list[Span]:
    """The words that may own an attribute: "RAIL height", "height of the RAIL", "size SHAFT"."""
    glue, edge = cues.cue("between.owner-and-attribute"), max(start - _NEAR, 0)
    before = glue.sub(lambda word: " " * len(word[0]), text[edge:start]).rstrip(" '")
    word = _WORD_BEFORE.search(before)
    found = [(edge + word.start(), edge + word.end())] if word else []
    link = cues.cue("between.attribute-and-owner").match(text, end + 1)
    word = _WORD_AFTER.match(text, link.end() if link else end)
    asks_which = cues.says(text[edge:start], "between.which")
    if word and (link or asks_which or _component(word[1]) != UNKNOWN):
        found.append(word.span(1))
    return found


def _component(word: str) -> str | None:
    """What an English word, or the end of a Chinese phrase, names."""
    found = cues.hits(word, "components", "words")
    last = found[-1] if found and found[-1].end == len(word) else None
    if last is None:
        # Another attribute or figure may stand next to it in a list.
        listed = [hit for hit in cues.hits(word, "attributes", "figures") if hit.end == len(word)]
        return None if listed else UNKNOWN
    return last.name if last.group == "components" and last.name != "itself" else None
