"""Figures as plain data. A command describes one; `lgbot.render` draws it.

Text arrives in the user's language and is drawn as it is: nothing in it is markup.
"""

from lgbot.figures.charts import BarChart, Bars, Chart, Limit, Mark, Series
from lgbot.figures.sketch import (
    OVERLAYS,
    Arrow,
    Axes,
    Circle,
    Dimension,
    Key,
    Label,
    Line,
    Mass,
    Point,
    Polygon,
    Projection,
    Rectangle,
    Shape,
    Side,
    Sketch,
    Style,
)

Figure = Sketch | Chart | BarChart

__all__ = [
    "OVERLAYS",
    "Arrow",
    "Axes",
    "BarChart",
    "Bars",
    "Chart",
    "Circle",
    "Dimension",
    "Figure",
    "Key",
    "Label",
    "Limit",
    "Line",
    "Mark",
    "Mass",
    "Point",
    "Polygon",
    "Projection",
    "Rectangle",
    "Series",
    "Shape",
    "Side",
    "Sketch",
    "Style",
]
