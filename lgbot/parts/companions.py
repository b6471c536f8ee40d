"""What `spec` shows of the rails, racks and arcs that go with a part."""

from collections.abc import Iterator, Sequence

from catalogs.catalog import Catalog
from catalogs.companions import Companion, companions
from catalogs.parts import Part
from catalogs.tables.curved import Arc
from lgbot.parts import describing
from lgbot.views import Entries, Entry, Facts, Section, Table
from lgbot.wording import Words, capitalised

_ARC_COLUMNS = ("radius_mm", "arc_deg", "chord_mm", "rise_mm", "hole_end_deg", "hole_pitch_deg")


def by_kind(part: Part, catalog: Catalog, words: Words) -> list[Section]:
    """The part's companions, a line for each kind."""
    paired = companions(catalog, part)
    suspect = {each.part.model for each in paired if "goes_with" in each.pairing.doubtful}
    kinds: dict[str, list[str]] = {}
    for other in part.goes_with(catalog):
        name = describing.doubted(other.model, other.model in suspect, words)
        kinds.setdefault(describing.kind(other, words), []).append(name)
    rows = [(capitalised(kind), words.join(names)) for kind, names in kinds.items()]
    return [Facts(rows, words("companions.goes-with"))] if rows else []


def details(part: Part, catalog: Catalog, words: Words) -> Iterator[Section]:
    """The dimensions of each assembly and arc, with the catalog's notes on them."""
    if entries := _assemblies(companions(catalog, part), words):
        yield Entries(entries, words("companions.pairs"))
    if arcs := catalog.rows(Arc, vendor=part.vendor, model=part.model):
        rows = [[_arc_cell(arc, column, words) for column in _ARC_COLUMNS] for arc in arcs]
        yield Table([*map(words.label, _ARC_COLUMNS)], rows, words("companions.arcs"))


def _assemblies(paired: Sequence[Companion], words: Words) -> list[Entry]:
    """Companions of which the same is said share an entry."""
    alike: dict[tuple[str, ...], list[str]] = {}
    for other, pairing in paired:
        notes = (note.text for note in pairing.notes(words.language))
        if lines := tuple(filter(None, (pairing.assembly_dimensions, *notes))):
            alike.setdefault(lines, []).append(other.model)
    return [Entry(words.join(models), lines) for lines, models in alike.items()]


def _arc_cell(arc: Arc, column: str, words: Words) -> str:
    text = words.cell(column, getattr(arc, column))
    return describing.doubted(text, column in arc.doubtful, words)
