"""Rewrite the generated sections of the docs: `python -m docs.generate`.

`docs/pages/NAME.py` serves `docs/NAME.md`, and is found without a list. Its `SECTIONS` maps a name
to a function from the catalog to Markdown, which goes between that name's markers in the page:

    <!-- generated: NAME -->
    <!-- end generated -->
"""

import importlib
import pkgutil
import re
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path

from catalogs.catalog import Catalog
from catalogs.store import Store
from docs import pages

Sections = Mapping[str, Callable[[Catalog], str]]

_MARKED = re.compile(r"(<!-- generated: (\S+) -->\n).*?(<!-- end generated -->)", re.DOTALL)


def filled(text: str, sections: Sections, catalog: Catalog) -> str:
    """`text` with each section between its markers. Raises `ValueError` if they don't pair up."""
    marked = sorted(match[2] for match in _MARKED.finditer(text))
    if marked != sorted(sections):
        raise ValueError(f"the page marks {marked}, but its sections are {sorted(sections)}")
    return _MARKED.sub(lambda m: f"{m[1]}\n{sections[m[2]](catalog).strip()}\n\n{m[3]}", text)


def fresh_pages(catalog: Catalog) -> Iterator[tuple[Path, str]]:
    """Each generated page's file, and the text that it should have."""
    for info in pkgutil.iter_modules(pages.__path__):
        file = Path(__file__).with_name(f"{info.name}.md")
        sections = importlib.import_module(f"{pages.__name__}.{info.name}").SECTIONS
        yield file, filled(file.read_text(encoding="utf-8"), sections, catalog)


def main() -> None:
    for file, text in fresh_pages(Store().open().catalog):
        if text != file.read_text(encoding="utf-8"):
            file.write_text(text, encoding="utf-8", newline="\n")
            print(f"Rewrote docs/{file.name}")


if __name__ == "__main__":
    main()
