"""What a result rests on: its warnings, its sources, and the defaults that were used."""

from collections.abc import Iterator, Sequence

from calc.guide_duty import NO_LOAD_N
from calc.guide_life import RELIABILITY_FACTORS
from calc.rigid_table import PhaseLoads
from catalogs.tables.blocks import Block
from lgbot.context import Context
from lgbot.guides.assessment import Assessment
from lgbot.guides.cautions import DOUBT
from lgbot.guides.request import GuideAxis
from lgbot.language.loads import has_position
from lgbot.motion import MOUNT
from lgbot.parts import describing, fits
from lgbot.wording import Words

LAYOUT_DEFAULTS = ("rails", "blocks", "drive")


def warn_of_result(found: Assessment, context: Context) -> None:
    for caution in found.cautions:
        # A doubt is told in the words of the catalog's note, when the block is cited.
        if caution.code != DOUBT:
            context.warn(f"guides.cautions.{caution.code}", **caution.values)
    if found.life_km is None:
        context.warn("guides.cautions.unloaded")


def warn_of_axis(request: GuideAxis, found: Assessment, context: Context) -> None:
    """What is amiss with the axis, whichever block it runs on."""
    request.warn_of_motion(context)
    warn_of_side_load(request, found.loading.phases, context)
    if found.life_km is not None:
        warn_of_unplaced_mass(request, context)
    if (speed_m_s := request.cycling_speed_m_s) and not (request.speed_m_s or request.fw):
        band = found.conditions.method.load_factor(speed_m_s)
        if band and band.fw_max > found.conditions.factors.fw:
            context.warn("guides.cautions.fast-cycles", speed=speed_m_s, fw=band.fw_max)


def warn_of_side_load(request: GuideAxis, phases: Sequence[PhaseLoads], context: Context) -> None:
    side_loads = (each.fy_n for phase in phases for each in phase.resultants)
    if request.rails == 1 and any(abs(load_n) > NO_LOAD_N for load_n in side_loads):
        context.warn("guides.cautions.raceway-lever")


def warn_of_unplaced_mass(request: GuideAxis, context: Context) -> None:
    """Its height matters wherever it is pulled along or across the rails."""
    texts = (text for key, text in request.typed if key == "mass")
    unplaced = next((text for text in texts if not has_position(text)), None)
    if unplaced and (request.accel_m_s2 or any(request.gravity_m_s2()[:2])):
        context.warn("guides.cautions.unplaced-mass", mass=unplaced.partition(":")[0])


def cite_figures(found: Assessment, context: Context, typed: frozenset[str] = frozenset()) -> None:
    """The block's row and its method. `typed` are the columns that the user gave figures for."""
    block, conditions, words = found.block, found.conditions, context.words
    if block.vendor:
        used = {"rating_basis_km", *found.loading.columns}
        describing.warn_of_status(block, context)
        context.cite(block, used - typed)
        fits.warn_of_assumed_basis([block], context)
    if found.preload:
        context.cite(found.preload, ["sizes", "fraction_max"])
    borrowed = {n: row for n, row in conditions.rows.items() if not conditions.method.owns(row)}
    if borrowed:
        context.warn(
            f"guides.{_whose(block)}.general-method",
            vendor=block.vendor,
            tables=[words(f"guides.tables.{name}") for name in borrowed],
            lenders=list(dict.fromkeys(row.vendor for row in borrowed.values())),
        )


def _whose(block: Block) -> str:
    """We hold a catalog only of our own vendors, so only theirs can be said to lack a table."""
    if not block.vendor:
        return "typed"
    return "cautions" if block.OFFERED else "other-brand"


def cite_method(request: GuideAxis, found: Assessment, context: Context) -> None:
    for row in found.conditions.rows.values():
        context.cite(row, [])
    if request.temp_c is not None and (limit := found.conditions.limits.get("temp_max_c")):
        context.cite(limit.row, ["temp_max_c"])


def defaults(request: GuideAxis, words: Words) -> Iterator[tuple[str, str]]:
    """The values of the axis's arguments that were left out."""
    keys = ["reliability", "machine", "shock"]
    if request.one_load_n is None:
        keys = [*LAYOUT_DEFAULTS, *keys]
        yield from default_mount(request, words)
    yield from request.left_out(keys, words)


def default_mount(request: GuideAxis, words: Words) -> Iterator[tuple[str, str]]:
    if not request.given("mount", "roll", "pitch"):
        yield words("motion.keys.mount"), MOUNT.show("horizontal", words)


def factors(found: Assessment, words: Words) -> str:
    used = found.conditions.factors
    text = words("guides.factors", fw=used.fw, fh=used.fh, ft=used.ft, fc=used.fc)
    reliability = RELIABILITY_FACTORS[used.reliability_percent]
    return text if reliability == 1 else words("guides.reliable", factors=text, by=reliability)


def fw_assumed(request: GuideAxis, words: Words) -> Iterator[str]:
    if not request.fw:
        speed_m_s = request.profile().peak_speed_m_s
        yield words(f"guides.notes.fw-{'by' if speed_m_s else 'no'}-speed", speed=speed_m_s)


def assumptions(request: GuideAxis, found: Assessment, words: Words) -> Iterator[str]:
    yield from fw_assumed(request, words)
    yield _preload(request, found, words)
    if found.touching:
        paired = found.layout and found.layout.paired
        yield words("guides.notes.paired" if paired else "guides.notes.touching")
    if found.loading.moments:
        moments = [words(f"guides.moments.{moment}") for moment in found.loading.moments]
        yield words("guides.notes.moments", moments=moments)
    if found.layout and not request.accel_m_s2 and request.masses:
        yield words("guides.notes.steady")
    if request.runs_nonstop:
        yield words("guides.notes.nonstop")


def _preload(request: GuideAxis, found: Assessment, words: Words) -> str:
    row, force_n = found.preload, found.rule.preload_n
    if force_n:
        amount = words.show(force_n, "n")
        if row:
            values = {"name": row.preload, "fraction": row.fraction_max, "force": force_n}
            amount = words("guides.notes.preload-class", **values)
        return words("guides.notes.preload", amount=amount)
    if row is None:
        return words(f"guides.notes.preload-{'none' if request.preload else 'not-counted'}")
    key = "preload-clearance" if row.fraction_max is None else "preload-negligible"
    return words(f"guides.notes.{key}", name=row.preload)
