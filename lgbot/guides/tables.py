"""The tables of an axis's reply: its blocks, their loads by phase, and the force on the drive."""

from collections.abc import Iterator, Sequence

from calc.guide_life import DriveForce
from lgbot.guides.assessment import Assessment
from lgbot.guides.phrases import phase_name
from lgbot.views import Table
from lgbot.wording import Words

_ROWS_PER_PAGE = 24


def blocks_table(found: Assessment, words: Words) -> Table:
    positions = found.layout.positions_mm() if found.layout else []
    rows = [
        [
            str(number),
            f"{words.show(x)}, {words.show(y)}",
            words.show(_rounded(duty.mean_load_n), "n"),
            words.show(_rounded(duty.max_load_n), "n"),
            "–" if (life_km := found.life_of(duty)) is None else words.show(life_km, "km"),
        ]
        for number, ((x, y), duty) in enumerate(zip(positions, found.duties, strict=True), 1)
    ]
    return Table(_header(words, "block", "position", "mean", "largest", "life"), rows)


def phase_table(found: Assessment, words: Words) -> Table:
    """Where the rail moves, each row is for the worst point of its phase."""
    moments = found.loading.moments
    rows = [
        [
            str(number),
            phase_name(each.phase, words),
            *(words.show(_rounded(load)) for load in each.load[:2]),
            *(words.show(_rounded(getattr(each.load, moment))) for moment in moments),
            words.show(_rounded(each.equivalent_n)),
        ]
        for number, duty in enumerate(found.duties, 1)
        for each in duty.phases
    ]
    header = _header(words, "block", "phase", "radial", "lateral", *moments, "equivalent")
    return Table(header, rows, words("guides.titles.phases"), _ROWS_PER_PAGE)


def drive_table(forces: Sequence[DriveForce], words: Words) -> Table:
    rows = [list(_drive_row(force, words)) for force in forces]
    header = _header(words, "phase", "distance", "time", "friction", "drive")
    return Table(header, rows, words("guides.titles.drive"))


def _drive_row(force: DriveForce, words: Words) -> Iterator[str]:
    phase = force.phase
    yield phase_name(phase, words)
    for value, unit in ((phase.distance_mm, "mm"), (phase.time_s, "s")):
        yield "–" if value is None else words.show(value, unit)
    yield words.show(force.friction_n, "n")
    yield words.show(force.force_n, "n")


def _header(words: Words, *names: str) -> list[str]:
    return [words(f"guides.columns.{name}") for name in names]


def _rounded(value: float) -> float:
    """Loads that cancel leave rounding noise, which would read as 1e-13."""
    return value if abs(value) > 1e-6 else 0
