"""The charts of a screw."""

from collections.abc import Sequence

from calc.motion import Phase
from calc.screw import permissible_speed_rpm
from lgbot.figures import Chart, Limit, Mark, Series
from lgbot.screws.sizing import Sizing
from lgbot.wording import Words

_SPAN_SHARES = [step / 40 for step in range(24, 65)]


def screw_charts(sizing: Sizing, words: Words) -> list[Chart]:
    return [*filter(None, [speed_against_span(sizing, words), _load_against_time(sizing, words)])]


def speed_against_span(sizing: Sizing, words: Words) -> Chart | None:
    """The permissible speed of each end fixing, the DN limit, and the operating point."""
    shaft = sizing.shaft
    root, span, rpm = shaft.root_diameter_mm, shaft.span_mm, sizing.speed_rpm
    if not (root and span and rpm):
        return None
    spans = [span * share for share in _SPAN_SHARES]
    curves = [
        Series(
            words.cell("ends", row.ends),
            [(each, permissible_speed_rpm(root, each, row.speed_factor)) for each in spans],
            dashed=row.ends != sizing.request.ends,
        )
        for row in reversed(shaft.method.end_fixings)
    ]
    top_rpm = shaft.top_rpm
    limits = [Limit(top_rpm, words("screw.chart.dn", rpm=top_rpm))] if top_rpm else []
    return Chart(
        words("screw.chart.speed-title", screw=shaft.title(words)),
        words("screw.chart.span"),
        words("screw.chart.speed"),
        curves,
        [Mark((span, rpm), words("screw.chart.point", span=span, rpm=rpm))],
        limits,
        log_y=True,
        notes=[words("screw.chart.speed-note")],
    )


def _load_against_time(sizing: Sizing, words: Words) -> Chart | None:
    points = timeline([(load.phase, load.axial_n) for load in sizing.loads])
    if not (points and sizing.mean_load_n):
        return None
    return Chart(
        words("screw.chart.load-title"),
        words("drive.time-axis"),
        words("screw.chart.load"),
        [Series(words("screw.axial-load"), points, steps=True)],
        limits=[Limit(sizing.mean_load_n, words("screw.chart.mean", load=sizing.mean_load_n))],
    )


def timeline(
    values: Sequence[tuple[Phase, float]], rest_s: float = 0, at_rest: float = 0
) -> list[tuple[float, float]]:
    """Where each value begins, and where the last ends. Half of the rest follows each stroke."""
    spells = []
    for number, (phase, value) in enumerate(values, 1):
        spells.append((phase.time_s or 0, value))
        if number in (len(values) // 2, len(values)):
            spells.append((rest_s / 2, at_rest))
    points, clock = [], 0.0
    for time_s, value in spells:
        if time_s:
            points.append((clock, value))
            clock += time_s
    return [*points, (clock, points[-1][1])] if points else []
