"""Parts of a view that are behind a button, and so are only built when it is pressed."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeVar

from lgbot.guides.assessment import Assessment
from lgbot.guides.request import GuideAxis
from lgbot.wording import Words

if TYPE_CHECKING:
    from lgbot.figures import Figure

T = TypeVar("T")


class BuiltOnce(Sequence[T]):
    """A sequence that is known not to be empty, built when it is first read."""

    def __init__(self, build: Callable[[], Sequence[T]]) -> None:
        self._build = build

    @cached_property
    def _items(self) -> Sequence[T]:
        return self._build()

    def __bool__(self) -> bool:
        return True

    def __len__(self) -> int:
        return len(self._items)

    def __getitem__(self, index: Any) -> Any:
        return self._items[index]


def pictures(
    request: GuideAxis, found: Assessment, words: Words
) -> "Callable[[], Sequence[Figure]] | None":
    def build() -> "Sequence[Figure]":
        from lgbot.guides.figures import axis_figures

        return axis_figures(request, found, words)

    return build if found.layout else None
