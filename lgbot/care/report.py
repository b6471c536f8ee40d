"""One topic's findings, and what every topic needs to gather them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeVar

from calc.working import Working
from catalogs.naming.spelling import key_of
from catalogs.rows import Row
from catalogs.scope import SCOPE, Scoped, ScopedT, rows_for
from lgbot.care.request import CareRequest
from lgbot.care.subject import Subject
from lgbot.context import Context
from lgbot.errors import Suggestion, UserError
from lgbot.parts import describing
from lgbot.views import Facts, Section, Tone
from lgbot.wording import Words

NOT_LISTED = "–"
_NOT_FIGURES = {*SCOPE, "note", "note_zh"}
R = TypeVar("R")


def rounded(value: float | None) -> float | None:
    """Three digits of a product, which would otherwise be shown as if it had been printed."""
    return value and float(f"{value:.3g}")


@dataclass
class Report:
    """A topic's module fills this in. With no `answers`, the catalog has nothing on the topic."""

    subject: Subject
    request: CareRequest
    context: Context
    answers: list[str] = field(default_factory=list)
    """The clauses of the one-line answer."""
    figures: dict[str, Any] = field(default_factory=dict)
    body: list[Section] = field(default_factory=list)
    details: list[Section] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    used: set[str] = field(default_factory=set)
    """The keys that had an effect."""
    tone: Tone = "plain"
    working: Working = field(default_factory=Working)

    @property
    def words(self) -> Words:
        return self.context.words

    def rows(self, table: type[ScopedT]) -> list[ScopedT]:
        return rows_for(self.context.catalog, table, *self.subject.parts)

    def cited(self, row: Row) -> dict[str, Any]:
        """Cite the row, and give its figures as the JSON has them."""
        self.context.cite(row)
        figures = row.model_dump(mode="json", exclude=_NOT_FIGURES)
        lengths = getattr(row, "length_classes", ())
        return figures | ({"length_classes": list(lengths)} if lengths else {})

    def for_blocks(self, row: Scoped, text: str) -> str:
        """`text`, with the blocks that it is for where the subject has several kinds."""
        if all(map(row.covers, self.subject.parts)):
            return text
        kinds = [self.words(f"care.blocks.{kind}") for kind in row.length_classes]
        return self.words("care.for-blocks", text=text, blocks=kinds or row.models)

    def span(self, low: float | None, high: float | None, unit: str = "") -> str:
        """`30–150 cSt`, or one figure where there is only one."""
        show = self.words.show
        if low is None or high is None or low == high:
            return show(low if high is None else high, unit)
        first, last = show(low, unit), show(high, unit)
        if low >= 0 and " " in last:
            first = first.removesuffix(last[last.find(" ") :])
        return self.words("care.span" if low >= 0 else "care.signed-span", low=first, high=last)

    def cell(self, value: float | None, unit: str = "") -> str:
        return NOT_LISTED if value is None else self.words.show(value, unit)

    def add_own(self, *columns: str) -> None:
        """Add the figures on this topic that stand in the part's own row."""
        part = self.subject.part
        known = [column for column in columns if getattr(part, column, None) not in (None, ())]
        if not known or not self.subject.exact:
            return
        self.context.cite(part, known)
        self.figures |= {column: getattr(part, column) for column in known}
        facts = [
            (self.words.label(column, part.TABLE), describing.figure(part, column, self.words))
            for column in known
        ]
        if self.answers or len(facts) > 3:
            self.body.append(Facts(facts))
        if not self.answers:
            self.answers += [self.words("care.named", label=a, value=b) for a, b in facts[:3]]

    def only(
        self, rows: Sequence[R], key: str, wanted: str | None, code: Callable[[R], str]
    ) -> list[R]:
        """The rows of the class that was asked for, or all of them."""
        if wanted is None or not rows:
            return list(rows)
        self.used.add(key)
        if found := [row for row in rows if _class_key(code(row)) == _class_key(wanted)]:
            return found
        raise not_offered(self.subject, key, wanted, [code(row) for row in rows])


def not_offered(subject: Subject, key: str, wanted: str, offered: Sequence[str]) -> UserError:
    codes = list(dict.fromkeys(filter(None, offered)))
    return UserError(
        "bad-input",
        "care.not-offered" if codes else "care.none-offered",
        suggestions=[Suggestion(f"{key}={code}") for code in codes],
        argument=key,
        key=key,
        value=wanted,
        part=subject.title,
        options=codes,
    )


def _class_key(code: str) -> str:
    """F0 and Z0 are often typed with the letter O."""
    return key_of(code).replace("O", "0")
