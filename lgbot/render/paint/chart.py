"""Line charts and grouped bar charts."""

from collections.abc import Sequence
from itertools import cycle, pairwise

from lgbot.figures import BarChart, Chart, Limit, Point, Series
from lgbot.render.paint.font import text_width, widest_word, wrap
from lgbot.render.paint.labels import Labels
from lgbot.render.paint.palette import AMBER, INK, MUTED, PURPLE, RED, RULE, SERIES, WHITE, Stroke
from lgbot.render.paint.pen import LINE_HEIGHT, TEXT_SIZE, Box, Pen
from lgbot.render.paint.scales import Scale, can_show, scale_for, tick_text

Keys = list[tuple[str, Stroke]]
_GRID = Stroke(RULE, 0.4)
_HEADROOM = 0.05


class _Plot:
    """The framed area of a chart, with its vertical axis drawn."""

    def __init__(self, x: Scale, y: Scale, y_label: str, width: float, height: float) -> None:
        self.pen, self.x, self.y = Pen(), x, y
        label = wrap(y_label, height, TEXT_SIZE)
        tick_width = max(text_width(tick_text(tick), TEXT_SIZE) for tick in y.ticks)
        overhang = text_width(tick_text(x.ticks[-1]), TEXT_SIZE) / 2
        self.box = Box(len(label) * LINE_HEIGHT + tick_width + 8, 0, width - overhang, height)
        self.labels = Labels(within=self.box)
        for row, line in enumerate(label):
            self.pen.text(((row + 0.5) * LINE_HEIGHT, height / 2), line, upright=True)
        for tick in y.ticks:
            start, end = self.across(Limit(tick))
            self.pen.line([start, end], _GRID if tick else Stroke(MUTED, 0.6))
            text = tick_text(tick)
            self.pen.text_from((start[0] - 4 - text_width(text, TEXT_SIZE), start[1]), text, MUTED)

    def at(self, point: Point) -> Point:
        x, y = self.x.fraction(point[0]), self.y.fraction(point[1])
        return self.box.left + x * self.box.width, y * self.box.height

    def across(self, limit: Limit) -> list[Point]:
        if limit.axis == "y":
            return [self.at((self.x.ticks[end], limit.value)) for end in (0, -1)]
        return [self.at((limit.value, self.y.ticks[end])) for end in (0, -1)]

    def draw_limits(self, limits: Sequence[Limit]) -> Keys:
        texts = dict.fromkeys(limit.text for limit in limits)
        looks = cycle([(RED, (5, 2.5)), (AMBER, (2, 2)), (PURPLE, (6, 2, 1, 2)), (MUTED, (1, 2))])
        strokes = {
            text: Stroke(colour, 0.9, dashes)
            for text, (colour, dashes) in zip(texts, looks, strict=False)
        }
        for limit in limits:
            if can_show(limit.value, (self.y if limit.axis == "y" else self.x).log):
                self.pen.line(self.across(limit), strokes[limit.text])
                self.labels.keep_clear_of_line(*self.across(limit))
        return list(strokes.items())


def draw_chart(chart: Chart, width: float, height: float) -> tuple[Pen, Keys]:
    """The chart, and the entries of its legend."""

    def shown(point: Point) -> bool:
        return can_show(point[0], chart.log_x) and can_show(point[1], chart.log_y)

    lines = [_vertices(series, list(filter(shown, series.points))) for series in chart.series]
    marks = [mark for mark in chart.marks if shown(mark.at)]
    points = [point for line in lines for point in line] + [mark.at for mark in marks]
    xs = [x for x, _ in points] + [limit.value for limit in chart.limits if limit.axis == "x"]
    ys = [y for _, y in points] + [limit.value for limit in chart.limits if limit.axis == "y"]
    y_scale = scale_for(ys, log=chart.log_y, headroom=_HEADROOM)
    x_scale = scale_for(xs, log=chart.log_x, from_zero=False)
    plot = _Plot(x_scale, y_scale, chart.y_label, width, height)
    _draw_x_axis(plot, chart.x_label)

    limits, keys, labels = plot.draw_limits(chart.limits), [], plot.labels
    for series, line, colour in zip(chart.series, lines, cycle(SERIES)):
        stroke = Stroke(colour, 1.5, (4, 2.5) if series.dashed else ())
        keys.append((series.name, stroke))
        drawn = [plot.at(point) for point in line]
        for start, end in pairwise(drawn):
            labels.keep_clear_of_line(start, end)
        if len(drawn) > 1:
            plot.pen.line(drawn, stroke)
    for mark in marks:
        at = plot.at(mark.at)
        plot.pen.circle(at, 3.2, Stroke(WHITE, 0.8, fill=INK))
        labels.keep_clear(Box.around([at], 3))
        labels.add(at, mark.text, (1, 1), gap=5)
    labels.draw(plot.pen)
    return plot.pen, keys + limits


def draw_bar_chart(chart: BarChart, width: float, height: float) -> tuple[Pen, Keys]:
    """The chart, and the entries of its legend. Each group is one unit of the x axis."""
    values = [value for bars in chart.bars for value in bars.values if value is not None]
    y_scale = scale_for(values + [limit.value for limit in chart.limits], headroom=_HEADROOM)
    plot = _Plot(Scale([0, len(chart.groups) or 1]), y_scale, chart.y_label, width, height)
    keys: Keys = []
    bar_width = min(0.8 / (len(chart.bars) or 1), 0.4)
    for index, (bars, colour) in enumerate(zip(chart.bars, cycle(SERIES))):
        stroke = Stroke(WHITE, 0.3 if len(values) < 100 else 0, fill=colour)
        keys.append((bars.name, stroke))
        for group, value in enumerate(bars.values):
            if value is not None and can_show(value):
                left = group + 0.5 + (index - len(chart.bars) / 2) * bar_width
                bar = Box.around([plot.at((left, 0)), plot.at((left + bar_width, value))])
                plot.pen.polygon(bar.corners, stroke)
    _draw_group_names(plot, chart.groups)
    return plot.pen, keys + plot.draw_limits(chart.limits)


def _vertices(series: Series, points: list[Point]) -> list[Point]:
    if not series.steps:
        return points
    treads = [corner for (x, y), (end, _) in pairwise(points) for corner in ((x, y), (end, y))]
    return treads + points[-1:]


def _draw_x_axis(plot: _Plot, label: str) -> None:
    written_to = 0.0
    for tick in plot.x.ticks:
        foot, top = plot.across(Limit(tick, axis="x"))
        plot.pen.line([foot, top], _GRID)
        half = text_width(tick_text(tick), TEXT_SIZE) / 2
        if foot[0] - half > written_to:
            plot.pen.text((foot[0], -9), tick_text(tick), MUTED)
            written_to = foot[0] + half + 3
    for row, line in enumerate(wrap(label, plot.box.width, TEXT_SIZE)):
        plot.pen.text((plot.box.centre[0], -22 - row * LINE_HEIGHT), line)


def _draw_group_names(plot: _Plot, groups: Sequence[str]) -> None:
    room = plot.box.width / (len(groups) or 1) - 2
    crowded = any(widest_word(name, TEXT_SIZE) > room for name in groups)
    size = min(TEXT_SIZE, room)
    for index, name in enumerate(groups):
        x = plot.at((index + 0.5, 0))[0]
        if crowded:
            plot.pen.text((x, -4 - text_width(name, size) / 2), name, size=size, upright=True)
            continue
        for row, line in enumerate(wrap(name, room, TEXT_SIZE)):
            plot.pen.text((x, -9 - row * LINE_HEIGHT), line)
