"""Parts rated by C and C0 like a profile-rail block, and so assessed as one."""

from dataclasses import asdict

from catalogs.parts import Part
from catalogs.tables.blocks import Block
from lgbot.errors import UserError
from lgbot.guides import disclosure, phrases, report, tables
from lgbot.guides.assessment import Assessment
from lgbot.guides.assessor import Assessor, Unassessable
from lgbot.slides.outcome import Outcome

_IDENTITY = ("vendor", "model", "series", "family", "source", "element")


def as_block(part: Part, *columns: str, **figures: float | None) -> Block:
    """A block with the part's name, these of its columns, and these other figures."""
    cells = {column: getattr(part, column) for column in (*_IDENTITY, *columns)}
    return Block.model_validate(cells | figures)


def assess(outcome: Outcome, block: Block, load_n: float | None = None) -> Assessment:
    """Fill in the life, static safety and their checks. `load_n` stands for the request's load."""
    request, context, words = outcome.request, outcome.context, outcome.context.words
    if load_n is not None:
        request = request.model_copy(update={"load_n": load_n})
    try:
        found = Assessor(request, context.catalog, outcome.working).assess(block)
    except Unassessable as lack:
        key = "no-moment-rating" if "moment" in lack.message else "no-rating"
        raise UserError("missing-data", f"slides.{key}", model=block.model) from None
    outcome.life_km, outcome.static_safety = found.life_km, found.static_safety
    outcome.max_load_n = found.duties[found.most_loaded].max_load_n
    outcome.factors = asdict(found.conditions.factors)
    outcome.blocks = report.block_answers(found)
    outcome.deciding_blocks = found.shortest_lived + 1, found.most_loaded + 1
    outcome.check(found.checks[1])
    for caution in found.cautions:
        outcome.caution(caution)
    if found.life_km is None:
        context.warn("slides.cautions.unloaded")
    context.cite(outcome.part, found.loading.columns)
    disclosure.warn_of_axis(request, found, context)
    disclosure.cite_figures(found, context)
    disclosure.cite_method(request, found, context)
    _describe(outcome, found)
    if found.layout and found.layout.count > 1:
        outcome.tables.append(tables.blocks_table(found, words))
    return found


def _describe(outcome: Outcome, found: Assessment) -> None:
    request, words, block = outcome.request, outcome.context.words, found.block
    if found.static_safety is not None and found.checks[1].limit:
        asked = phrases.safety_asked(request, found, words)
        outcome.fact("safety", words.clauses([phrases.safety(found.static_safety, words), asked]))
    if outcome.max_load_n != request.load_n:
        outcome.fact("largest", words.show(outcome.max_load_n, "n"))
    ratings = {"c": block.dynamic_load_n, "c0": block.static_load_n, "basis": block.rating_basis_km}
    outcome.fact("ratings", words("slides.ratings", **ratings))
    outcome.fact("factors", disclosure.factors(found, words))
    outcome.assumptions += disclosure.fw_assumed(request, words)
    outcome.note_if_steady()
