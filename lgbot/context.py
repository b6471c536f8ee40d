"""What a command may use while it runs, and what it leaves for the reply."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import NamedTuple, TypeVar

from catalogs.catalog import Catalog
from catalogs.naming import names
from catalogs.naming.names import Match, NoMatch
from catalogs.parts import Part
from catalogs.rows import Note, Row
from lgbot.errors import Suggestion, UserError
from lgbot.language.sentence import Sentence
from lgbot.parts.misses import explain_miss
from lgbot.wording import Words, names_in_any_language

T = TypeVar("T")
_ITEMS_AT_A_STRETCH = 20


class Upload(NamedTuple):
    name: str
    data: bytes


@dataclass(frozen=True)
class Door:
    """Where a command came in, as what may be done there."""

    local_files: bool = False
    """Arguments may name files to read and write. Never so for a chat."""
    pages: bool = True
    upload: Upload | None = None
    progress: Callable[[str], None] | None = None
    give_way: Callable[[], object] | None = None
    """Long work calls this often. It may wait, so that more urgent work gets the interpreter."""

    def paced(self, items: Iterable[T]) -> Iterator[T]:
        """`items`, giving way after every few."""
        for count, item in enumerate(items, 1):
            if self.give_way and count % _ITEMS_AT_A_STRETCH == 0:
                self.give_way()
            yield item


class Notice(NamedTuple):
    code: str
    message: str


@dataclass(frozen=True)
class Context:
    catalog: Catalog
    words: Words
    door: Door = field(default_factory=Door)
    sentence: Sentence = field(default_factory=lambda: Sentence(()))
    """The command being run, from its English name on, without `lang`, `show`, `page`, `out`."""
    pasted: str = ""
    """The lines after a command that takes them."""
    warnings: list[Notice] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    sources: list[Row] = field(default_factory=list)

    def warn(self, key: str, /, **values: object) -> None:
        """Add the wording at `key` to the answer's warnings. Its last name is the code."""
        self._add(Notice(key.rpartition(".")[2], self.words(key, **values)))

    def cite(self, row: Row, columns: Iterable[str] | None = None) -> None:
        """Name the row's source, and show its notes on `columns` (with None, on all).

        A note on a figure that is in doubt is a warning; the others are small print.
        """
        if row.source:
            self.sources.append(row)
        notes = row.notes(self.words.language)
        wanted = set(columns) if notes and columns is not None else None
        for note in notes:
            if wanted is None or not note.columns or not wanted.isdisjoint(note.columns):
                subject = row.vendor, getattr(row, "model", None)
                text = _note_text(self.words, row.TABLE, subject, note)
                if any(column in row.doubtful for column in note.columns):
                    self._add(Notice("catalog-conflict", text))
                elif text not in self.notes:
                    self.notes.append(text)

    def aside(self) -> "Context":
        """A context for trial calculations, whose warnings and notes don't reach the reply."""
        return Context(self.catalog, self.words, self.door, self.sentence, self.pasted)

    def copy(self) -> "Context":
        """A context for an attempt that may fail, and then leaves no warnings behind."""
        attempt = self.aside()
        attempt.warnings.extend(self.warnings)
        return attempt

    def matches(self, words: Sequence[str]) -> list[Match]:
        """The models that `words` name. Repairs of spelling are shown."""
        if len(words) > 2:
            between = names_in_any_language("common.between-models")
            words = [word for word in words if word.lower() not in between]
        try:
            found = list(self.catalog.remembered(names.resolve_all)(tuple(words)))
        except NoMatch as miss:
            raise explain_miss(miss, self.catalog, self.sentence) from None
        for match in found:
            if match.corrected:
                self.warn("names.corrected", typed=match.typed, model=match.parts[0].model)
            if match.code and match.code.unread:
                self.warn("code.unread", text=match.code.unread, model=match.parts[0].model)
            if not match.parts[0].OFFERED:
                self.warn("names.other-brand", vendor=match.parts[0].vendor)
        return found

    def match(self, words: Sequence[str]) -> Match:
        """The one model that `words` name."""
        found = self.matches(words)
        if not found:
            raise UserError("bad-input", "names.no-model", argument="model", command=self.command)
        if len(found) > 1:
            each = [self.name(m.parts[0]) if len(m.parts) == 1 else m.parts[0].model for m in found]
            options = [Suggestion(name, self.again(name)) for name in each]
            raise UserError("bad-input", "names.one-model", suggestions=options, argument="model")
        return found[0]

    def choose(self, match: Match, needs: Sequence[str] = ()) -> Part:
        """One vendor's row of a match, saying which where vendors share the name."""
        part = names.choose(self.catalog, match.parts, needs)
        if others := [other.vendor for other in match.parts if other is not part]:
            self.warn("names.shared-name", model=part.model, vendor=part.vendor, others=others)
        return part

    def part(self, words: Sequence[str], needs: Sequence[str] = ()) -> Part:
        """The one part that `words` name. `needs` are the columns that the command works from."""
        return self.choose(self.match(words), needs)

    def vendor(self, name: str) -> str:
        vendor = self.catalog.vendor_called(name)
        if vendor is None or vendor not in self.catalog.vendors:
            known = self.catalog.vendors
            options = [Suggestion(f"vendor={each}") for each in known]
            raise UserError(
                "bad-input",
                "names.unknown-vendor",
                suggestions=options,
                argument="vendor",
                name=name,
                vendors=known,
            )
        return vendor

    def name(self, part: Part) -> str:
        """What to type for this very part: its model, after its vendor if the name is shared."""
        alone = self.catalog.named(part.model) == (part,)
        return part.model if alone else f"{part.vendor.replace(' ', '')} {part.model}"

    @property
    def command(self) -> str:
        return self.sentence.words[0] if self.sentence.words else ""

    def again(self, words: str | None = None, /, **changes: object) -> str:
        """This command with other words before its keys, or with keys set (None drops one)."""
        sentence = self.sentence.setting(**changes) if changes else self.sentence
        if words is not None:
            sentence = replace(sentence, words=(self.command, *words.split()))
        return str(sentence)

    def _add(self, notice: Notice) -> None:
        if notice not in self.warnings:
            self.warnings.append(notice)


@lru_cache(maxsize=2048)
def _note_text(words: Words, table: str, subject: tuple[str | None, ...], note: Note) -> str:
    named = (column for column in note.columns if words.has(f"columns.{column}"))
    about = [words.label(column, table) for column in named][:3]
    key = "common.note-on-columns" if 0 < len(about) == len(note.columns) else "common.note"
    return words(key, subject=" ".join(filter(None, subject)), columns=about, text=note.text)
