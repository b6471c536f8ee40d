"""The pictures of a guide axis: its layout, its speed profile and its blocks' loads."""

from collections.abc import Iterator

from calc.layout import Layout
from calc.motion import Profile, Vector
from lgbot import figures as draw
from lgbot.guides.assessment import Assessment
from lgbot.guides.phrases import phase_name
from lgbot.guides.request import GuideAxis
from lgbot.language.loads import Resistance
from lgbot.wording import Words

_X, _Y, _Z = range(3)
_MOST_BARS = 6


def axis_figures(request: GuideAxis, found: Assessment, words: Words) -> list[draw.Figure]:
    assert found.layout
    sketch = _Sketcher(request, found, found.layout, words).sketch()
    speeds = [chart] if (chart := speed_chart(request.profile(), words)) else []
    return [sketch, *speeds, load_chart(found, words)]


def speed_chart(profile: Profile, words: Words) -> draw.Chart | None:
    """Speed against time over one round trip, or None where the times aren't known."""
    if not (profile.moving_time_s and profile.peak_speed_m_s):
        return None
    points, time_s = [(0.0, 0.0)], 0.0
    for phase in profile.phases:
        top = phase.sign * profile.peak_speed_m_s
        points.append((time_s, 0.0 if phase.stage == "accel" else top))
        time_s += phase.time_s or 0
        points.append((time_s, 0.0 if phase.stage == "brake" else top))
    labels = (words(f"guides.figures.{name}") for name in ("speed-title", "time", "speed"))
    title, x_label, y_label = labels
    return draw.Chart(title, x_label, y_label, [draw.Series("", [*points, (time_s, 0.0)])])


def load_chart(found: Assessment, words: Words) -> draw.BarChart:
    """Each block's equivalent load by phase. Of many blocks, the most loaded are drawn."""
    numbered = sorted(enumerate(found.duties, 1), key=lambda each: -each[1].max_load_n)
    shown = sorted(numbered[:_MOST_BARS], key=lambda each: each[0])
    bars = [
        draw.Bars(words("steps.subjects.block", value=n), [p.equivalent_n for p in duty.phases])
        for n, duty in shown
    ]
    mean_n = found.duties[found.shortest_lived].mean_load_n
    mean = words("guides.figures.mean", block=found.shortest_lived + 1, load=mean_n)
    return draw.BarChart(
        words("guides.figures.load-title"),
        words("guides.figures.load"),
        [phase_name(each.phase, words) for each in found.loading.phases],
        bars,
        [draw.Limit(mean_n, mean)],
        [words("guides.figures.most-loaded", count=len(shown))] if numbered[_MOST_BARS:] else [],
    )


class _Sketcher:
    """The axis from above, from the side and from the end."""

    def __init__(self, request: GuideAxis, found: Assessment, layout: Layout, words: Words):
        self.request, self.found, self.layout, self.words = request, found, layout, words
        block = found.block
        # A block whose dimensions aren't known is drawn as a token, and a note says so.
        token_mm = max(layout.block_span_mm, layout.rail_span_mm, 200) / 8
        self.to_scale = bool(block.length_mm and block.width_mm and block.height_mm)
        self.length_mm = block.length_mm or token_mm
        self.width_mm = block.width_mm or self.length_mm * 0.7
        self.height_mm = block.height_mm or self.width_mm * 0.5
        self.rail_width_mm = block.rail_width_mm or self.width_mm / 3
        self.rail_height_mm = block.rail_height_mm or self.height_mm * 0.6
        self.rail_length_mm = layout.block_span_mm + 3 * self.length_mm

    def sketch(self) -> draw.Sketch:
        words = self.words
        views = [
            draw.Projection(words(f"guides.figures.{name}"), [*body, *self._loads(*axes)])
            for name, body, axes in (
                ("above", self._from_above(), (_X, _Y)),
                ("side", self._elevation(_X), (_X, _Z)),
                ("end", self._elevation(_Y), (_Y, _Z)),
            )
        ]
        legend = [draw.Key(words("guides.figures.governs"), "accent")]
        notes = [*self._key(), *([] if self.to_scale else [words("guides.figures.token")])]
        return draw.Sketch(words("guides.figures.layout"), views, legend, notes)

    def _from_above(self) -> Iterator[draw.Shape]:
        positions = self.layout.positions_mm()
        for y in dict.fromkeys(y for _, y in positions):
            yield draw.Rectangle((0, y), self.rail_length_mm, self.rail_width_mm, "base")
        for index, at in enumerate(positions):
            style: draw.Style = "accent" if index == self.found.shortest_lived else "part"
            yield draw.Rectangle(at, self.length_mm, self.width_mm, style)
            yield draw.Label(at, str(index + 1))
        x, y = self.layout.block_span_mm / 2, self.layout.rail_span_mm / 2
        if x:
            yield draw.Dimension((-x, -y), (x, -y), self.words.show(2 * x), "below")
        if y:
            yield draw.Dimension((-x, -y), (-x, y), self.words.show(2 * y), "left")

    def _elevation(self, right: int) -> Iterator[draw.Shape]:
        places = sorted({position[right] for position in self.layout.positions_mm()})
        size_mm = self.length_mm if right == _X else self.width_mm
        body_mm = self.height_mm - (self.found.block.clearance_mm or self.height_mm / 6)
        blocks = [draw.Rectangle((at, -body_mm / 2), size_mm, body_mm) for at in places]
        z, height_mm = self.rail_height_mm / 2 - self.height_mm, self.rail_height_mm
        if right == _X:
            yield from [draw.Rectangle((0, z), self.rail_length_mm, height_mm, "base"), *blocks]
        else:
            yield from blocks
            yield from (
                draw.Rectangle((y, z), self.rail_width_mm, height_mm, "base") for y in places
            )
        yield draw.Line((places[0] - size_mm, 0), (places[-1] + size_mm, 0))
        if right == _Y and self.request.given("drive"):
            yield draw.Circle(self.request.drive_mm, self.rail_width_mm, "hidden")
            yield draw.Label(self.request.drive_mm, self.words("guides.figures.drive"), "below")

    def _loads(self, right: int, up: int) -> Iterator[draw.Shape]:
        def flat(vector: Vector) -> draw.Point:
            return vector[right], vector[up]

        yield draw.Axes((0, 0), "xyz"[right], "xyz"[up])
        gravity = flat(self.request.gravity_m_s2())
        if any(gravity):
            half_mm = self.rail_length_mm if right == _X else self.layout.rail_span_mm
            yield draw.Arrow((half_mm / 2 + 1.5 * self.width_mm, 0), gravity, "g", "outline")
        for number, mass in enumerate(self.request.masses, 1):
            yield draw.Mass(flat(mass.at_mm), f"m{number}")
        for number, force in enumerate(self.request.forces, 1):
            way = (force.as_forces()[0] if isinstance(force, Resistance) else force).force_n
            if any(way):
                yield draw.Arrow(flat(force.at_mm), flat(way), f"F{number}")
        points = [item.at_mm for item in (*self.request.masses[:3], *self.request.forces[:3])]
        yield from self._dimensions(list(map(flat, points)), right, up)

    def _dimensions(self, points: list[draw.Point], right: int, up: int) -> Iterator[draw.Shape]:
        """x and y are dimensioned in the view from above, and z in the view from the side."""
        for point in dict.fromkeys(points):
            if up == _Y and point[0]:
                yield draw.Dimension((0, 0), point, self.words.show(abs(point[0])), "above")
            if right == _X and point[1]:
                yield draw.Dimension((0, 0), point, self.words.show(abs(point[1])), "right")

    def _key(self) -> Iterator[str]:
        arguments = self.request.arguments()
        for symbol, key in (("m", "mass"), ("F", "force")):
            for number, item in enumerate(getattr(self.request, arguments[key].field), 1):
                shown = arguments[key].kind.show(item, self.words)
                yield self.words("common.labelled", label=f"{symbol}{number}", value=shown)
