"""Part names inside ordinary text, such as `HGR20-1000mm + 2pcs HGH20CA`."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from catalogs.catalog import Catalog
from catalogs.naming.amounts import length_in, quantity_around
from catalogs.naming.brands import brand_pattern, sole_brand
from catalogs.naming.foreign import (
    is_listed,
    is_shared,
    leading_letters,
    makes_series,
    series_by_letters,
)
from catalogs.naming.names import Match, NoMatch, diagnose, recognise
from catalogs.naming.spelling import DASHES, key_of
from catalogs.tables.blocks import Block

LONGEST_TEXT = 20_000
LONGEST_DESCRIPTION = 80
"""A longer text is prose."""
_MOST_ATOMS = 12
# A count before a name (5xMGN12) is an atom of its own.
_ATOM = re.compile(r"\d+(?:x|pcs?)(?=[a-z]{2})|[a-z\d]+(?:\.\d[a-z\d]*)*", re.IGNORECASE)
_INSIDE_A_NAME = re.compile(r"[ \-+/_×*]{0,3}")
_PROSE = re.compile(r"[a-z]{5,}|rails?|with|and|for|[\d.]+(mm|cm|pcs?)", re.IGNORECASE)
_THOUSANDS = re.compile(r"\d,\d{3}(?!\d)")
_LINK = re.compile(r"https?://\S+|[^\s@]{1,64}@[^\s@]{1,253}\.[a-z]{2,}", re.IGNORECASE)
_SNAKE_CASE = re.compile(r"(?<![a-z\d_])[a-z\d]+(?:_[a-z\d]+)+", re.IGNORECASE)
_OWN_WORD = re.compile(
    r"linear|rails?|guides?|blocks?|carriages?|bearings?|ball|screws?|nut|.*\d.*|.{1,2}",
    re.IGNORECASE,
)
_GUIDE_WORD = re.compile(
    r"(?<!din )(?<!din-)\b(?:rails?|linear|guide(?:way)?s?|carriages?|bushings?|ball ?screws?"
    r"|(?<!pillow )(?<!terminal )blocks?)\b|[导導滑线線][轨軌块塊]|[丝絲][杠杆桿]|直[线線]",
    re.IGNORECASE,
)
_COMPARISON = re.compile(r"compat|equiv|replac|like|style|替|兼容|互换", re.IGNORECASE)
_PLAIN = str.maketrans(dict.fromkeys(DASHES, "-"))
_LENGTHWISE = ("rail", "screw", "track-roller")


class Mention(NamedTuple):
    """A name in a text. It has a `match`, or else a `miss` that says what it is."""

    typed: str
    start: int
    end: int
    match: Match | None = None
    miss: NoMatch | None = None
    quantity: float | None = None
    length_mm: float | None = None


def plain(text: str) -> str:
    """The form of `text` that a mention's `start` and `end` refer to."""
    return unicodedata.normalize("NFKC", text[:LONGEST_TEXT]).translate(_PLAIN)


def find_mentions(catalog: Catalog, text: str, vendor: str | None = None) -> list[Mention]:
    """Every name in `text`, in order. `vendor` is whose they are, unless the text says."""
    text = plain(text)
    visible = _without_links_and_file_names(text, catalog)
    atoms = list(_ATOM.finditer(visible))
    starts = catalog.derived(_name_starts)
    names_a_brand = catalog.derived(brand_pattern).search(text)
    sole = _brand_throughout(catalog, text) if names_a_brand else None
    found: list[Mention] = []
    for index, atom in enumerate(atoms):
        since = found[-1].end if found else 0
        if atom.start() < since or not atom[0][0].isalpha():
            continue
        brand = _brand_before(catalog, text[since : atom.start()]) if names_a_brand else None
        if leading_letters(atom[0]) in starts or (brand and not atom[0].isalpha()):
            run = _run(visible, atoms[index : index + _MOST_ATOMS])
            # In "HIWIN HGH20CA + BK12" the brand is spent on the first name.
            spent = sole and found and not makes_series(catalog, sole, atom[0])
            whose = brand or (None if spent else sole) or vendor
            found += _read(catalog, text, run, whose, brand)
    return _with_amounts(text, found)


def models_meant(mentions: Sequence[Mention]) -> list[Mention]:
    """The mentions less repeats, and less a rail or series that a named block belongs to."""
    if len(mentions) == 1:
        return list(mentions)
    blocks = {part.model for each in mentions if each.match for part in each.match.parts}
    blocks |= {each.miss.name for each in mentions if each.miss and each.miss.foreign}
    kept: dict[object, Mention] = {}
    for each in mentions:
        if each.match:
            kept.setdefault(each.match.parts, each)
        elif each.miss and not _belongs_to(each.miss, blocks):
            kept.setdefault(each.miss.name, each)
    return list(kept.values())


def _belongs_to(miss: NoMatch, blocks: set[str]) -> bool:
    """Whether it is only the rail, or the series and size, of one of the blocks."""
    stem = key_of(miss.name)
    unfinished = miss.reason in ("rail", "ambiguous") or not miss.complete
    if unfinished and any(re.match(rf"{re.escape(stem)}[A-Z]", block) for block in blocks):
        return True
    named = blocks - {miss.name} if miss.foreign else blocks
    return miss.reason != "unknown" and not named.isdisjoint(miss.fitting)


def _name_starts(catalog: Catalog) -> frozenset[str]:
    """The letters that a name can begin with, before its first digit or hyphen."""
    names = [name for name, _ in catalog.spellings]
    names += [model.partition("-")[0] for _, model in catalog.spellings]
    names += [name or "" for block in catalog.rows(Block) for name in (block.rail, block.series)]
    letters = {*map(leading_letters, names), *catalog.derived(series_by_letters)}
    # SBI and SBRO are also read as SB1 and SBR0.
    return frozenset(letters | {start.rstrip("IO") for start in letters}) - {""}


def _without_links_and_file_names(text: str, catalog: Catalog) -> str:
    if "_" in text:
        text = _SNAKE_CASE.sub(lambda name: _unless_a_file_name(name[0], catalog), text)
    return _LINK.sub(lambda link: "#" * len(link[0]), text) if "@" in text or ":" in text else text


def _unless_a_file_name(name: str, catalog: Catalog) -> str:
    """top_bmg_mgn15 is a part made for a guide; linear_rail_MGN12H is the guide."""
    starts = catalog.derived(_name_starts)
    words = name.split("_")
    own = (_OWN_WORD.fullmatch(w) or w.upper() in starts or catalog.vendor_called(w) for w in words)
    return name if all(own) else "#" * len(name)


def _run(text: str, atoms: Sequence[re.Match[str]]) -> list[re.Match[str]]:
    """The atoms, as far as they could be one name."""
    run = [atoms[0]]
    for atom in atoms[1:]:
        gap = text[run[-1].end() : atom.start()]
        if not _INSIDE_A_NAME.fullmatch(gap) or (" " in gap and _PROSE.fullmatch(atom[0])):
            break
        if _THOUSANDS.match(text, atom.start()):
            break
        run.append(atom)
    return run


def _read(
    catalog: Catalog, text: str, run: list[re.Match[str]], vendor: str | None, stated: str | None
) -> list[Mention]:
    start = run[0].start()
    first_size = next((i for i, atom in enumerate(run[:3]) if re.search(r"\d", atom[0])), None)
    if first_size is None or (first_size and _too_short_to_space(text, run)):
        return []
    ends = [atom.end() for atom in run[first_size:]]
    # LM8UU-OP and SR 20 W are whole names, which may not be cut short.
    whole = max((end for end in ends if is_listed(catalog, text[start:end])), default=0)
    ends = [end for end in ends if end >= whole]
    for whose in dict.fromkeys([vendor, stated or _if_foreign(catalog, vendor)]):
        for end in reversed(ends):
            match = _as_model(catalog, text, start, end, whose)
            if match:
                mention = Mention(text[start:end], start, end, match)
                return [mention, *_alternatives(catalog, text, mention, whose)]
    unspaced = [end for end in ends if " " not in text[ends[0] : end]]
    misses: dict[int, NoMatch] = {}
    for end in reversed(unspaced):
        misses[end] = miss = diagnose(catalog, text[start:end], vendor)
        if miss.reason != "unknown" and miss.complete:
            break
    end = max(misses, key=lambda end: (misses[end].reason != "unknown", misses[end].complete, end))
    if not _is_a_guide(catalog, misses[end], text, stated):
        return []
    return [Mention(text[start:end], start, end, miss=misses[end])]


def _is_a_guide(catalog: Catalog, miss: NoMatch, text: str, stated: str | None) -> bool:
    """Whether a name that isn't on file is one of our kinds. MISUMI also sells extrusions."""
    if miss.foreign:
        return miss.foreign.certain or bool(_GUIDE_WORD.search(text))
    if not stated and is_shared(catalog, miss.typed) and not miss.fits_ours(catalog):
        return bool(_GUIDE_WORD.search(text))
    distinctive = len(leading_letters(miss.typed)) > 2 or key_of(miss.typed).endswith("UU")
    return miss.reason != "unknown" or distinctive or bool(stated)


def _if_foreign(catalog: Catalog, vendor: str | None) -> str | None:
    """Another brand's part is never taken for ours. One of our vendors named in passing may be."""
    return None if vendor in catalog.vendors else vendor


def _too_short_to_space(text: str, run: list[re.Match[str]]) -> bool:
    """In `hex key AF 10`, two letters and a number are no name. Alone, `BK 12` is."""
    spaced = len(run[0][0]) < 3 and " " in text[run[0].end() : run[1].start()]
    return spaced and run[1][0].isdigit() and bool(re.search(r"[a-z]{3}", text[: run[0].start()]))


def _as_model(
    catalog: Catalog, text: str, start: int, end: int, vendor: str | None
) -> Match | None:
    typed = text[start:end]
    if text[end : end + 1] == "=" or (typed.endswith(" a") and text[end:].strip()):
        return None
    match = recognise(catalog, typed, vendor)
    if match and match.code and " " in typed:
        # Words after a space are options only if all are read, and they name a class.
        code = match.code
        return match if not code.unread and (code.preload or code.accuracy) else None
    return match


def _alternatives(
    catalog: Catalog, text: str, mention: Mention, vendor: str | None
) -> Iterator[Mention]:
    """The second part of MGN12C/H or SFU1605/1610."""
    tail = re.match(r"/([a-z\d]+)", text[mention.end :], re.IGNORECASE)
    stem = re.match(r"(\D+)\d+", mention.typed)
    if tail and stem:
        match = recognise(catalog, (stem[1] if tail[1][0].isdigit() else stem[0]) + tail[1], vendor)
        if match and not match.code:
            yield Mention(tail[1], mention.end + 1, mention.end + tail.end(), match)


def _brand_before(catalog: Catalog, before: str) -> str | None:
    brands = list(catalog.derived(brand_pattern).finditer(before[-40:]))
    adjacent = brands and re.fullmatch(r"[\s\-_:的]*(品?牌)?\s*", before[-40:][brands[-1].end() :])
    return catalog.vendor_called(brands[-1][0]) if adjacent else None


def _brand_throughout(catalog: Catalog, text: str) -> str | None:
    """The brand of a short description that names just one. In prose it may be anybody's."""
    if len(text) > LONGEST_DESCRIPTION or _COMPARISON.search(text):
        return None
    return sole_brand(catalog, text)


def _with_amounts(text: str, mentions: list[Mention]) -> list[Mention]:
    edges = [0, *(edge for each in mentions for edge in (each.start, each.end)), len(text)]
    between = [text[start:end] for start, end in zip(edges[::2], edges[1::2], strict=True)]
    found = []
    for each, before, after in zip(mentions, between, between[1:], strict=False):
        named = each.match or each.miss
        length_mm = named.code.rail_length_mm if named and named.code else None
        if length_mm is None and (
            not each.match or each.match.parts[0].family.endswith(_LENGTHWISE)
        ):
            length_mm = length_in(after) or length_in(before if each is mentions[0] else "")
        quantity = quantity_around(before, after, each is mentions[-1])
        found.append(each._replace(quantity=quantity, length_mm=length_mm))
    return found
