"""Choosing a screw from the catalog."""

from collections.abc import Iterable, Sequence

from calc.checks import Check
from calc.working import UNRECORDED
from catalogs.tables.screws import Screw
from lgbot.context import Context
from lgbot.errors import Suggestion, UserError
from lgbot.screws.request import DriveRequest
from lgbot.screws.sizing import Sizing, size


def offered_screws(
    context: Context, diameter_mm: float | None, lead_mm: float | None
) -> list[Screw]:
    """The rated screws on sale, of this diameter and lead where they are given."""
    screws = [
        screw
        for screw in context.catalog.rows(Screw, status="current")
        if screw.dynamic_load_n and screw.static_load_n and screw.root_diameter_mm
    ]
    for key, column, wanted in (("dia", "diameter_mm", diameter_mm), ("lead", "lead_mm", lead_mm)):
        made = sorted({getattr(screw, column) for screw in screws})
        if wanted and wanted not in made:
            nearest = sorted(made, key=lambda each: abs(each - wanted))[:2]
            options = [Suggestion(f"{key}={each:g}") for each in nearest]
            raise UserError(
                "bad-input",
                "screw.no-such-size",
                suggestions=options,
                argument=key,
                key=key,
                made=made,
            )
        screws = [screw for screw in screws if wanted in (None, getattr(screw, column))]
    return screws


def size_each(request: DriveRequest, context: Context) -> list[Sizing]:
    screws = offered_screws(context, request.diameter_mm, request.lead_mm)
    return [size(request, screw, context.aside(), UNRECORDED) for screw in screws]


def smallness(screw: Screw) -> tuple[object, ...]:
    """The thinnest shaft, then ratings that aren't in doubt, the finest lead, the smallest nut."""
    nut = screw.nut_diameter_mm or 0, screw.nut_length_mm or 0
    return screw.diameter_mm, "dynamic_load_n" in screw.doubtful, screw.lead_mm, *nut


def passing(sizings: Iterable[Sizing]) -> list[Sizing]:
    """All that don't fail, best first: a clear pass comes before a marginal one."""
    kept = [(each, part) for each in sizings if (part := each.shaft.part) and not each.failures]
    kept.sort(key=lambda pair: (pair[0].verdict != "ok", smallness(pair[1])))
    return [each for each, _ in kept]


def shortfall(checks: Sequence[Check]) -> tuple[int, float]:
    """How far from a pass, for ranking failures: their number, then the worst of them."""
    margins = [check.margin or 0 for check in checks if check.ok is False]
    return len(margins), -min(margins, default=1)
