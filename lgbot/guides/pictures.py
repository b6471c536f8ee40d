"""An axis's figures for a view. The drawing code loads only when a picture is asked for."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from lgbot.guides.assessment import Assessment
from lgbot.guides.request import GuideAxis
from lgbot.wording import Words

if TYPE_CHECKING:
    from lgbot.figures import Figure


def pictures(
    request: GuideAxis, found: Assessment, words: Words
) -> "Callable[[], Sequence[Figure]] | None":
    def build() -> "Sequence[Figure]":
        from lgbot.guides.figures import axis_figures

        return axis_figures(request, found, words)

    return build if found.layout else None
