"""The settings that every door shares, read from the environment."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from lgbot.errors import UserError
from lgbot.wording import Language, language_called


@dataclass(frozen=True)
class Settings:
    language: Language = "en"
    catalog_dir: Path | None = None
    cache_dir: Path | None = None
    """Where the database is kept between runs. With None, it is built in memory each time."""

    @classmethod
    def from_environment(cls, environment: Mapping[str, str] = os.environ) -> "Settings":
        named = environment.get("LGBOT_LANG") or "en"
        language = language_called(named)
        if language is None:
            raise UserError("bad-input", "errors.language-setting", value=named)
        catalog_dir = _folder(environment.get("LGBOT_CATALOG_DIR"))
        cache_dir = _folder(environment.get("LGBOT_CACHE_DIR"))
        cache_home = _folder(environment.get("XDG_CACHE_HOME") or "~/.cache")
        return cls(language, catalog_dir, cache_dir or (cache_home and cache_home / "lgbot"))


def _folder(setting: str | None) -> Path | None:
    try:
        return Path(setting).expanduser() if setting else None
    except RuntimeError:
        # A service account may have no home for ~ to stand for.
        return None
