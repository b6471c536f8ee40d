"""`life` for a ball bushing, by the ball guide's formula."""

from catalogs.ratings import RATINGS
from catalogs.tables.blocks import CAUTIOUS_BASIS_KM
from lgbot.context import Context
from lgbot.guides.subject import unrated_other_brand
from lgbot.slides.outcome import Outcome, SlideAnswer
from lgbot.slides.rated import as_block, assess
from lgbot.slides.reply import life_command
from lgbot.slides.request import SlideRequest


class BushingRequest(SlideRequest):
    WORDING = "slides.bushing"
    WITHOUT = ("f", "temp")


def run(request: BushingRequest, context: Context) -> SlideAnswer:
    part = context.part(request.words, RATINGS)
    if not (part.OFFERED or part.dynamic_load_n):
        raise unrated_other_brand(part, "no-rating", context)
    outcome = Outcome(part, request, context)
    basis_km = part.rating_basis_km or CAUTIOUS_BASIS_KM
    if part.rating_basis_km is None:
        context.warn("slides.cautions.assumed-method", vendor=part.vendor, basis=basis_km)
    assess(outcome, as_block(part, *RATINGS, "length_mm", rating_basis_km=basis_km))
    outcome.assume("shaft")
    return outcome.answer()


COMMAND = life_command(
    BushingRequest,
    run,
    "life SB20UU load=150N fw=1.2",
    "life SC20UU mass=25kg@0,0,80 block-span=150 rail-span=200 stroke=400 cycles=20",
)
