"""Keeps the database in step with the CSV files, in a cache folder where one can be written."""

import hashlib
import os
import sqlite3
import threading
import time
from contextlib import closing, suppress
from functools import cache
from pathlib import Path
from typing import NamedTuple

from catalogs.catalog import Catalog
from catalogs.files.problems import BrokenCatalog, Problem

_PACKAGE = Path(__file__).parent
SHIPPED_DIR = _PACKAGE / "data"
_RECHECK_S = 2.0
_KEEP_UNUSED_S = 30 * 86400


class Opened(NamedTuple):
    """With `problems`, the site's files are broken and `catalog` is their last good state."""

    catalog: Catalog
    problems: tuple[Problem, ...] = ()


def csv_files(folder: Path) -> list[Path]:
    """The folder's CSV files, without hidden ones and a spreadsheet's lock files."""
    return sorted(
        file
        for file in folder.rglob("*")
        if file.suffix.lower() in (".csv", ".tsv")
        and not any(part.startswith((".", "~$")) for part in file.relative_to(folder).parts)
    )


def site_files(site_dir: Path | None) -> list[Path]:
    if site_dir is None:
        return []
    if not site_dir.is_dir():
        raise BrokenCatalog([Problem("no-folder", site_dir)])
    return csv_files(site_dir)


class Store:
    """Opens the shipped catalog with a site's folder, and reopens it when that folder changes."""

    def __init__(self, site_dir: Path | None = None, cache_dir: Path | None = None) -> None:
        self.site_dir = site_dir
        self._cache_dir = cache_dir
        self._lock = threading.Lock()
        self._opened: Opened | None = None
        self._site_digest = ""
        self._checked_at = 0.0

    def open(self) -> Opened:
        """Raises `BrokenCatalog` only when there is no good state to fall back on."""
        opened = self._opened
        if opened and (not self.site_dir or time.monotonic() - self._checked_at < _RECHECK_S):
            return opened
        # While one thread rebuilds, the others go on with the catalog they have.
        if not self._lock.acquire(blocking=opened is None) and opened:
            return opened
        try:
            self._opened = self._refresh()
            self._checked_at = time.monotonic()
            return self._opened
        finally:
            self._lock.release()

    def _refresh(self) -> Opened:
        try:
            files = site_files(self.site_dir)
            digest = _digest(files)
            if self._opened and digest == self._site_digest:
                return self._opened
            self._site_digest = digest
            return Opened(self._cached(digest) or self._build(files, digest))
        except BrokenCatalog as broken:
            if self.site_dir and not self.site_dir.is_dir():
                self._site_digest = ""
            good = self._opened.catalog if self._opened else self._cached(None)
            if good is None:
                raise
            return Opened(good, tuple(broken.problems))

    def _cache_file(self) -> Path | None:
        """One file for each release and site folder, so a broken edit finds the last good one."""
        if self._cache_dir is None:
            return None
        site = os.fsencode(self.site_dir.resolve()) if self.site_dir else b""
        return self._cache_dir / f"catalog-{_release()}-{hashlib.sha256(site).hexdigest()[:12]}.db"

    def _cached(self, site_digest: str | None) -> Catalog | None:
        file = self._cache_file()
        if file is None:
            return None
        # A copy in memory can't be cut short by another process, and a damaged file shows now.
        with suppress(OSError, sqlite3.Error, MemoryError):
            connection = sqlite3.connect(":memory:", check_same_thread=False)
            connection.deserialize(file.read_bytes())
            built_from = connection.execute("select site_digest from build").fetchone()[0]
            if site_digest in (None, built_from):
                return Catalog(connection)
        return None

    def _build(self, files: list[Path], site_digest: str) -> Catalog:
        from catalogs import database
        from catalogs.files import loading

        loaded = loading.load([*csv_files(SHIPPED_DIR), *files])
        if loaded.problems:
            raise BrokenCatalog(loaded.problems)
        connection = database.build(placed.row for placed in loaded.rows)
        with connection:
            connection.execute("create table build as select ? as site_digest", [site_digest])
        if file := self._cache_file():
            _save(connection, file)
        return Catalog(connection)


@cache
def _release() -> str:
    """A digest of the code and the shipped data, which don't change while a process runs."""
    return _digest([*sorted(_PACKAGE.rglob("*.py")), *csv_files(SHIPPED_DIR)])


def _digest(files: list[Path]) -> str:
    digest = hashlib.sha256()
    for file in files:
        digest.update(os.fsencode(file.name))
        # Loading reports a file that can't be read.
        with suppress(OSError), file.open("rb") as stream:
            digest.update(hashlib.file_digest(stream, "sha256").digest())
    return digest.hexdigest()[:16]


def _save(connection: sqlite3.Connection, file: Path) -> None:
    """Replace `file` in one step. The cache only saves time, so failing to write is no error."""
    draft = file.with_name(f"{file.name}.{os.urandom(6).hex()}")
    with suppress(OSError, sqlite3.Error):
        file.parent.mkdir(parents=True, exist_ok=True)
        with closing(sqlite3.connect(draft)) as target:
            connection.backup(target)
        draft.replace(file)
        for old in file.parent.glob("catalog-*.db*"):
            if time.time() - old.stat().st_mtime > _KEEP_UNUSED_S:
                old.unlink()
