"""Seal codes, scrapers, lubricators, bellows and caps, with the length that they add."""

from collections.abc import Sequence

from calc.rail import bellows_lengths
from catalogs.codes.choices import FITTINGS
from catalogs.naming.spelling import key_of
from catalogs.rails import seal_called
from catalogs.tables.seals import GuideExtra, SealOption
from lgbot.care.report import Report, not_offered
from lgbot.care.subject import Subject, settled
from lgbot.views import Facts
from lgbot.wording import Words

_EXTRA_FIGURES = (
    "item",
    "block_length_mm",
    "added_length_mm",
    "with_seals",
    "extension_ratio",
    "added_rail_height_mm",
    "diameter_mm",
    "thickness_mm",
    "max_temperature_c",
    "other_dimensions",
    "block_screw",
    "rail_screw",
)


def chosen_seal(
    subject: Subject, options: Sequence[SealOption], typed: str | None
) -> SealOption | None:
    """The option that an argument or the order code names, if either does."""
    code = settled("seal", typed, subject.stated("seals"))
    option = None if code is None else seal_called(options, code)
    if code and option is None:
        raise not_offered(subject, "seal", code, [row.code for row in options])
    return option


def seal_name(option: SealOption, words: Words) -> str:
    return option.code or words("care.seals.no-code")


def fill(report: Report) -> None:
    words = report.words
    options, extras = report.rows(SealOption), report.rows(GuideExtra)
    if not options and not extras:
        return
    report.used.add("seal")
    ordered = _ordered(report.subject, extras)
    bellows = [row for row in extras if row.extension_ratio and report.request.stroke_mm]
    if chosen := chosen_seal(report.subject, options, report.request.seal):
        options, extras = [row for row in options if row.code == chosen.code], ordered + bellows
    report.figures["options"] = [
        report.cited(row) | {"block_length_mm": _block_length(report, row)} for row in options
    ]
    report.figures["extras"] = list(map(report.cited, extras))
    facts = _option_facts(report, options)
    if chosen or len(facts) == 1:
        report.answers += [words("common.labelled", label=a, value=b) for a, b in facts]
    elif facts:
        codes = dict.fromkeys(seal_name(row, words) for row in options)
        report.answers.append(words("care.seals.choices", codes=list(codes)))
        report.body.append(Facts(facts))
    report.answers += [
        words("care.seals.with-extra", code=row.code, length=row.block_length_mm)
        for row in ordered
        if row.block_length_mm
    ]
    for row in bellows:
        _size_bellows(report, row)
    if extras:
        rows = [(_extra_name(report, row), _extra(report, row)) for row in extras]
        report.answers = report.answers or [
            words("care.seals.optional", extras=[name for name, _ in rows])
        ]
        report.body.append(Facts(rows, words("care.seals.extras")))
    if any(row.added_length_mm is None for row in options):
        report.notes.append(words("care.seals.no-lengths"))
    if not bellows and any(row.extension_ratio for row in extras):
        report.notes.append(words("care.seals.add-stroke"))


def _ordered(subject: Subject, extras: Sequence[GuideExtra]) -> list[GuideExtra]:
    """The extras that the order code names."""
    marks = {key_of(mark) for field in FITTINGS if (mark := subject.stated(field))}
    return [row for row in extras if key_of(row.code) in marks]


def _size_bellows(report: Report, bellows: GuideExtra) -> None:
    stroke, ratio = report.request.stroke_mm, bellows.extension_ratio
    assert stroke and ratio
    closed, opened = bellows_lengths(stroke, ratio, report.working)
    report.used.add("stroke")
    report.figures["bellows"] = {"code": bellows.code, "closed_mm": closed, "open_mm": opened}
    lengths = {"closed": f"{closed:g}", "open": f"{opened:g}"}
    answer = report.words("care.seals.bellows", stroke=stroke, code=bellows.code, **lengths)
    report.answers.insert(0, answer)


def _block_length(report: Report, option: SealOption) -> float | None:
    length = getattr(report.subject.part, "length_mm", None) if report.subject.exact else None
    if length is None or option.added_length_mm is None:
        return None
    return float(round(length + option.added_length_mm, 3))


def _option_facts(report: Report, options: Sequence[SealOption]) -> list[tuple[str, str]]:
    """A code stands once, unless it adds more to some of the subject's blocks than to others."""
    facts = {}
    for row in options:
        name, text = seal_name(row, report.words), _option(report, row)
        alike = [each for each in options if each.code == row.code]
        same = len(alike) > 1 and {_option(report, each) for each in alike} == {text}
        facts[name if same else report.for_blocks(row, name)] = text
    return list(facts.items())


def _option(report: Report, option: SealOption) -> str:
    words = report.words
    parts = [words(f"care.seals.parts.{part}") for part in option.consists_of]
    none = "care.seals.none" if option.standard else "care.seals.not-described"
    pieces = [" + ".join(parts) or words(none)]
    length = _block_length(report, option)
    if option.added_length_mm:
        key = "care.seals.adds-to" if length else "care.seals.adds"
        pieces.append(words(key, added=option.added_length_mm, length=length))
    elif option.standard:
        pieces.append(
            words("care.seals.standard-length" if length else "care.seals.standard", length=length)
        )
    elif option.added_length_mm == 0:
        pieces.append(words("care.seals.adds-nothing"))
    if option.overall_length_mm and length and option.overall_length_mm != length:
        pieces.append(words("care.seals.overall", length=option.overall_length_mm))
    return words.clauses(pieces)


def _extra_name(report: Report, extra: GuideExtra) -> str:
    kind = report.words(f"care.seals.kinds.{extra.kind}")
    return report.for_blocks(extra, f"{kind} {extra.code}".strip())


def _extra(report: Report, extra: GuideExtra) -> str:
    figures = [
        report.words(f"care.seals.figures.{column}", value=getattr(extra, column))
        for column in _EXTRA_FIGURES
        if getattr(extra, column)
    ]
    return report.words.clauses(figures) or report.words("care.seals.offered")
