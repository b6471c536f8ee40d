"""Classes that a question names by their code alone, as in "MSA25A, 1000 long, ZA H"."""

import re
from collections.abc import Iterator

from catalogs.catalog import Catalog
from catalogs.codes.codebook import Codebook
from catalogs.parts import Part
from catalogs.tables.order_codes import FieldName
from lgbot.questions import cues
from lgbot.questions.question import PART, Question, Subject

CLASS_FIELDS: tuple[FieldName, ...] = ("preload", "accuracy", "seals")
# "A" and "I" are words, and M几 asks for a thread. A small letter counts only after a name.
_LONE_CODE = re.compile(
    r"(?<![A-Za-z\d°·/'.-])"
    rf"(?:(?![AI](?![A-Z\d]))[A-Z][A-Z\d]?\d?|(?<={PART} )(?![aivx])[a-z])"
    r"(?![A-Za-z\d·/'几]|[.-][A-Za-z])"
)


def lone_codes(question: Question) -> list[str]:
    """The words of the shape of a class's code, less units and the labels of numbers."""
    text = question.text
    read = [(amount.start, amount.end) for amount in question.amounts]
    read += [
        (hit.start, hit.end)
        for hit in cues.hits(text, "labels", "mounts", "families")
        if hit.group != "labels" or question.labelled(hit.name)
    ]
    found = (
        code[0]
        for code in _LONE_CODE.finditer(text)
        if not any(start <= code.start() < end for start, end in read)
    )
    return list(dict.fromkeys(found))


def classes_named(question: Question, catalog: Catalog) -> dict[FieldName, list[str]]:
    """The lone codes that the part is made in, by field. A code of two fields is of neither."""
    codes = lone_codes(question)
    if not codes or len(question.subjects) != 1 or question.says("doubts.not-a-class"):
        return {}
    book, parts = catalog.derived(Codebook), list(_parts(question.subjects[0], catalog))
    named: dict[FieldName, list[str]] = {}
    for code in codes:
        fields = [f for f in CLASS_FIELDS if any(book.choice(p, f, code.upper()) for p in parts)]
        if len(fields) == 1:
            named.setdefault(fields[0], []).append(code)
    return named


def classes_after_the_name(subject: Subject) -> dict[str, str]:
    """The classes that stand as words of their own after a model, and so make it an order code."""
    code = subject.mention.match.code if subject.mention.match else None
    words = subject.mention.typed.upper().split()[1:]
    stated = code.values if code else {}
    return {field: stated[field] for field in CLASS_FIELDS if stated.get(field) in words}


def _parts(subject: Subject, catalog: Catalog) -> Iterator[Part]:
    """The part, or the blocks of a rail or series."""
    match, miss = subject.mention.match, subject.mention.miss
    if match:
        yield from match.parts
    elif miss and miss.reason in ("rail", "ambiguous"):
        yield from (part for model in miss.fitting for part in catalog.named(model))
