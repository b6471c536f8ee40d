"""A reply, described once for every renderer.

All text is plain and already in the reader's language. The only mark is a pair of backticks,
round something to type.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Generic, Literal, TypeVar, overload

from calc.working import Step

if TYPE_CHECKING:
    from lgbot.figures import Figure

T = TypeVar("T")
R = TypeVar("R")
Tone = Literal["plain", "ok", "marginal", "fail", "error"]


@dataclass(frozen=True)
class Action:
    """A button. It carries the whole command that it runs, so nothing need be remembered."""

    label: str
    command: str


@dataclass(frozen=True)
class Paragraph:
    """With `verbatim`, it is text to copy: lines are kept, and nothing is added."""

    text: str
    title: str = ""
    verbatim: bool = False


@dataclass(frozen=True)
class Facts:
    """Labels and their values."""

    rows: Sequence[tuple[str, str]]
    title: str = ""


@dataclass(frozen=True)
class Table:
    """With `per_page`, a door that pages shows that many rows at a time."""

    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    title: str = ""
    per_page: int | None = None


@dataclass(frozen=True)
class Entry:
    heading: str
    lines: Sequence[str] = ()
    action: Action | None = None
    tone: Tone = "plain"


@dataclass(frozen=True)
class Entries:
    """A list whose items each have a heading, a few lines and perhaps a button."""

    rows: Sequence[Entry]
    title: str = ""
    per_page: int | None = None


@dataclass(frozen=True)
class Deferred(Sequence[R], Generic[T, R]):
    """Rows that are put into words only when they are shown."""

    items: Sequence[T]
    build: Callable[[T], R]

    def __len__(self) -> int:
        return len(self.items)

    @overload
    def __getitem__(self, index: int) -> R: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[R]: ...
    def __getitem__(self, index: int | slice) -> R | Sequence[R]:
        if isinstance(index, slice):
            return [self.build(item) for item in self.items[index]]
        return self.build(self.items[index])


Section = Paragraph | Facts | Table | Entries


@dataclass(frozen=True)
class Later:
    """Details that are made only when they are shown."""

    make: Callable[[], Iterable[Section]]

    def __iter__(self) -> Iterator[Section]:
        return iter(self.make())


@dataclass(frozen=True)
class View:
    headline: str
    """The answer, in one line."""
    body: Sequence[Section] = ()
    """The few figures that decide it."""
    tone: Tone = "plain"
    actions: Sequence[Action] = ()
    """The likely next steps. Buttons for the working, sheet, picture and details are added."""
    inputs: Sequence[tuple[str, str]] = ()
    """Defaults and derived inputs. The arguments that were typed are added before them."""
    notes: Sequence[str] = ()
    """Small print. The catalog's notes on the parts that were cited are added."""
    warnings: Sequence[str] = ()
    """Filled in from the answer's warnings."""
    sources: Sequence[str] = ()
    """Filled in from the parts that were cited."""
    details: Iterable[Section] = ()
    """What `show=all` and the sheet add to the body."""
    details_label: str = ""
    steps: Sequence[Step] = ()
    figures: "Callable[[], Sequence[Figure]] | None" = None
    sheet_title: str = ""
    """A view with a title can be had as a PDF sheet."""
    customer_text: Callable[[], str] | None = None
    files: Mapping[str, Callable[[], bytes]] = field(default_factory=dict)
    """Files that are the answer itself, by name. The first is the one to send."""

    def every_action(self) -> list[Action]:
        """Its own buttons, and those of its body's entries."""
        entries = (row for each in self.body if isinstance(each, Entries) for row in each.rows)
        return [*self.actions, *(entry.action for entry in entries if entry.action)]

    def with_actions(self, change: Callable[[Action], Action]) -> "View":
        """The same view, with `change` applied to each of its buttons."""

        def changed(entry: Entry) -> Entry:
            return replace(entry, action=entry.action and change(entry.action))

        body = [
            replace(section, rows=list(map(changed, section.rows)))
            if isinstance(section, Entries)
            else section
            for section in self.body
        ]
        return replace(self, body=body, actions=list(map(change, self.actions)))
