"""The words, in either language, that tell what a cell or a heading is about."""

import re
from functools import cache

from lgbot.wording import names_in_any_language

LONGEST_CELL = 500


def has_word(text: str, vocabulary: str) -> bool:
    """Whether `text` has any of the words at `bom.words.VOCABULARY`."""
    return bool(_pattern(vocabulary).search(text[:LONGEST_CELL]))


@cache
def _pattern(name: str) -> re.Pattern[str]:
    terms = (term.replace(" ", r"[\s_-]*") for term in names_in_any_language(f"bom.words.{name}"))
    return re.compile("|".join(terms), re.IGNORECASE)
