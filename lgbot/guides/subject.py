"""The block that `life` is asked about: a model, a full order code, or ratings that are typed."""

from dataclasses import replace
from typing import Annotated, Any, NamedTuple, get_args

from catalogs.codes.order import OrderCode
from catalogs.parts import Element, Part
from catalogs.ratings import RATINGS
from catalogs.tables.blocks import Block
from lgbot.context import Context
from lgbot.errors import Suggestion, UserError
from lgbot.guides.preload import PreloadAsked
from lgbot.guides.request import GuideLoad
from lgbot.language.cleaning import fold
from lgbot.language.kinds import FORCE, LENGTH, MOMENT, Choice, Number
from lgbot.language.request import Arg

OVERRIDES = {
    "C": "dynamic_load_n",
    "C0": "static_load_n",
    "basis": "rating_basis_km",
    "element": "element",
    "roll-moment": "roll_moment_nm",
    "pitch-moment": "pitch_moment_nm",
    "yaw-moment": "yaw_moment_nm",
    "block-length": "length_mm",
}
"""The column that each key replaces. The request's fields have the columns' names."""


class RailRequest(GuideLoad):
    TAKES = "optional-model"

    dynamic_load_n: Annotated[float | None, Arg(FORCE.positive(), "C")] = None
    static_load_n: Annotated[float | None, Arg(FORCE.positive(), "C0")] = None
    rating_basis_km: Annotated[float | None, Arg(Number("distance", "km").positive(), "basis")] = (
        None
    )
    element: Annotated[Element | None, Arg(Choice("values.element", get_args(Element)))] = None
    roll_moment_nm: Annotated[float | None, Arg(MOMENT.positive())] = None
    pitch_moment_nm: Annotated[float | None, Arg(MOMENT.positive())] = None
    yaw_moment_nm: Annotated[float | None, Arg(MOMENT.positive())] = None
    length_mm: Annotated[float | None, Arg(LENGTH.positive(2000), "block-length")] = None

    def overrides(self) -> dict[str, Any]:
        return {OVERRIDES[key]: getattr(self, OVERRIDES[key]) for key in self.given(*OVERRIDES)}


class Subject(NamedTuple):
    """`block` has the typed figures in place, and `request` what the order code says.

    `from_code` holds the latter as arguments, for commands that name another block.
    """

    part: Block | None
    block: Block
    request: RailRequest
    from_code: dict[str, object]


def subject_of(request: RailRequest, context: Context) -> Subject:
    overrides = request.overrides()
    if not request.words:
        return Subject(None, _typed_block(request, context), request, {})
    match = context.match(request.words)
    part = context.choose(match, [column for column in RATINGS if column not in overrides])
    assert isinstance(part, Block)
    if request.element not in (None, part.element):
        raise UserError("bad-input", "guides.other-element", argument="element", model=part.model)
    if request.rating_basis_km:
        overrides["rating_basis_assumed"] = False
    doubtful = tuple(column for column in part.doubtful if column not in overrides)
    block = part.model_copy(update=overrides | {"doubtful": doubtful}) if overrides else part
    if not (block.dynamic_load_n and block.static_load_n):
        if not part.OFFERED:
            raise unrated_other_brand(part, "or-ratings", context)
        raise _unrated(block, context)
    code = match.code
    if code and code.values:
        context.notes.append(context.words("guides.notes.from-code", code=code.text))
    if code and code.preload and not part.OFFERED:
        if request.preload is None:
            context.warn("guides.other-brand.code-preload", name=code.preload)
        code = replace(code, preload=None)
    from_code = _from_code(request, code) if code else {}
    fields = dict(from_code)
    if "preload" in fields:
        fields["preload"] = PreloadAsked("class", name=str(fields["preload"]))
    return Subject(part, block, request.model_copy(update=fields) if fields else request, from_code)


def _typed_block(request: RailRequest, context: Context) -> Block:
    if not request.overrides():
        raise UserError("bad-input", "guides.no-block", argument="model")
    if request.dynamic_load_n is None:
        raise UserError("bad-input", "errors.missing-key", argument="C", key="C")
    if request.rating_basis_km is None:
        bases = [Suggestion(f"basis={b}", context.again(basis=b)) for b in ("50km", "100km")]
        raise UserError("bad-input", "guides.needs-basis", suggestions=bases, argument="basis")
    blank: dict[str, Any] = {"vendor": "", "source": "", "series": "", "family": "ball-rail"}
    blank |= {"model": context.words("guides.typed.name"), "element": "ball"}
    return Block.model_construct(None, **blank | request.overrides())


def _unrated(block: Block, context: Context) -> UserError:
    """Another vendor's block of that name is offered as another part, never as a stand-in."""
    rated = [other for other in context.catalog.named(block.model) if other.dynamic_load_n]
    names = [context.name(p) for p in rated if p.vendor != block.vendor and p.static_load_n]
    column = next(column for column in RATINGS if getattr(block, column) is None)
    return UserError(
        "missing-data",
        f"guides.lacks.{column}",
        suggestions=[Suggestion(name, context.again(name)) for name in names],
        model=f"{block.vendor} {block.model}",
    )


def unrated_other_brand(part: Part, message: str, context: Context) -> UserError:
    instead = f"equiv {context.name(part)}"
    options, key = [Suggestion(instead, instead)], f"guides.other-brand.{message}"
    return UserError("missing-data", key, suggestions=options, model=context.name(part))


def _from_code(request: RailRequest, code: OrderCode) -> dict[str, object]:
    """The code's preload and its blocks on a rail. A key that says otherwise is an error."""
    stated: dict[str, object] = {"preload": code.preload}
    if request.load_n is None:
        rails = code.values.get("rails")
        stated |= {"blocks": code.blocks, "rails": int(rails) if rails else None}
    stated = {key: value for key, value in stated.items() if value}
    for key, text in request.typed:
        if key in stated and fold(text) != fold(str(stated[key])):
            values: dict[str, Any] = {"key": key, "value": text, "stated": stated[key]}
            raise UserError("bad-input", "guides.contradicts-code", argument=key, **values)
    return stated
