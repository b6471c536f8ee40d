"""A figure for each block, worked out when it is first read: a search reads only the corners."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, TypeVar, overload

from calc.working import Working

T = TypeVar("T")


class _OnDemand(Sequence[T]):
    def __init__(self, count: int, build: Callable[[int], T]) -> None:
        self._build = build
        self._items: list[T | None] = [None] * count

    def __len__(self) -> int:
        return len(self._items)

    def __iter__(self) -> Iterator[T]:
        return map(self.__getitem__, range(len(self)))

    @overload
    def __getitem__(self, index: int) -> T: ...
    @overload
    def __getitem__(self, index: slice) -> list[T]: ...
    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return list(self)[index]
        if self._items[index] is None:
            self._items[index] = self._build(index % len(self._items))
        return self._items[index]


def on_demand(count: int, build: Callable[[int], T], working: Working) -> Sequence[T]:
    """`build(0)` to `build(count - 1)`. A working that records gets them all now, in order.

    >>> on_demand(3, lambda index: 6 / index, UNRECORDED)[2]
    3.0
    """
    return tuple(map(build, range(count))) if working.record else _OnDemand(count, build)
