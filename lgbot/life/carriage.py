"""`life` for a carriage on track rollers, by its load factor or its equivalent load."""

from typing import cast

from calc.load_factor import combined_life_km, load_factor, load_factor_life_km
from calc.sliders import equivalent_load_n, slider_life_km
from catalogs.tables.carriages import Carriage
from lgbot.answers import Answer
from lgbot.context import Context
from lgbot.slides.carriages import Loaded, Stretch, capacity_of, describe_load, loaded_carriages
from lgbot.slides.outcome import Outcome, SlideAnswer
from lgbot.slides.reply import life_command
from lgbot.slides.request import MOMENTS, RATED_LIFE, SlideRequest
from lgbot.slides.track_rollers import check_load_factor, service_factor
from lgbot.views import Table


class CarriageRequest(SlideRequest):
    DIRECT = ("fy", "fz", *MOMENTS)
    WITHOUT = (*RATED_LIFE, "fs", "touching")


class CarriageAnswer(Answer):
    """One carriage of an axis. Only the equivalent-load method has loads in N."""

    x_mm: float
    y_mm: float
    mean_load_n: float | None
    max_load_n: float | None
    load_factor: float
    life_km: float | None
    phases: list[dict[str, float | str]]


def run(request: CarriageRequest, context: Context) -> SlideAnswer:
    part = cast("Carriage", context.part(request.words))
    outcome = Outcome(part, request, context)
    carriages, f = loaded_carriages(outcome, part), service_factor(outcome)
    results = [_result(outcome, part, each, f, n) for n, each in enumerate(carriages, 1)]
    numbers = range(len(results))
    shortest = min(numbers, key=lambda n: results[n].life_km or float("inf"))
    heaviest = max(numbers, key=lambda n: results[n].load_factor)
    outcome.life_km, outcome.max_load_n = results[shortest].life_km, results[heaviest].max_load_n
    outcome.deciding_blocks = shortest + 1, heaviest + 1
    check_load_factor(outcome, results[heaviest].load_factor)

    words, worst = context.words, carriages[heaviest].worst
    if worst.phase:
        outcome.blocks = results
        phase = words(f"steps.phase.{worst.phase.name}")
        outcome.fact("worst", words("slides.worst", block=heaviest + 1, phase=phase))
    else:
        outcome.assume("makers-axes", vendor=part.vendor, axis=part.normal_axis)
    describe_load(outcome, part, worst)
    if outcome.max_load_n:
        outcome.fact("equivalent", words.show(outcome.max_load_n, "n"))
        outcome.assume("equivalent-load", vendor=part.vendor)
    outcome.fact("f", words.show(f))
    if len(results) > 1:
        outcome.tables.append(_table(results, context))
    return outcome.answer()


def _result(
    outcome: Outcome, part: Carriage, loaded: Loaded, f: float, number: int
) -> CarriageAnswer:
    stretches = loaded.stretches
    shares = [each.phase.share if each.phase else 1 for each in stretches]
    lives = [_life_km(part, each, f) for each in stretches]
    life_km = lives[0]
    if len(stretches) > 1:
        phases = list(zip(shares, lives, strict=True))
        life_km = combined_life_km(phases, outcome.working.about(block=number))
    cubes = sum(share * each.factor**3 for share, each in zip(shares, stretches, strict=True))
    in_newtons = part.life_method == "equivalent-load"
    return CarriageAnswer(
        x_mm=loaded.position_mm[0],
        y_mm=loaded.position_mm[1],
        mean_load_n=cubes ** (1 / 3) * part.max_fy_n if in_newtons else None,
        max_load_n=loaded.worst.factor * part.max_fy_n if in_newtons else None,
        load_factor=loaded.worst.factor,
        life_km=life_km,
        phases=[
            {"phase": each.phase.name, "load_factor": each.factor, **each.load._asdict()}
            for each in stretches
            if each.phase
        ],
    )


def _life_km(part: Carriage, stretch: Stretch, f: float) -> float | None:
    load, capacity, working = stretch.load, capacity_of(part), stretch.working
    basis_km = part.rating_basis_km or 0
    if part.life_method == "load-factor":
        return load_factor_life_km(load_factor(load, capacity, working), f, basis_km, working)
    load_n = equivalent_load_n(load, capacity, working)
    return slider_life_km(part.dynamic_load_n or 0, load_n, f, basis_km, working)


def _table(results: list[CarriageAnswer], context: Context) -> Table:
    words = context.words
    header = [words(f"guides.columns.{name}") for name in ("block", "position", "life")]
    rows = [
        [
            str(number),
            f"{words.show(each.x_mm)}, {words.show(each.y_mm)}",
            words.show(each.life_km, "km") if each.life_km else "–",
            words.show(each.load_factor),
        ]
        for number, each in enumerate(results, 1)
    ]
    return Table([*header, words("slides.facts.load-factor")], rows)


COMMAND = life_command(
    CarriageRequest,
    run,
    "life SB-LGA25 fy=49N fz=10N mx=0.98Nm f=1.1",
    "life TCA43 mass=60kg@0,0,120 block-span=400 rail-span=500 stroke=2000 speed=2m/s accel=4",
)
