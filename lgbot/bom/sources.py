"""Where a `bom` command's list comes from: an upload, pasted lines, or a local file."""

import re
import sys
from collections.abc import Sequence
from pathlib import Path, PurePath

from lgbot.bom.sheets import MOST_BYTES, Sheet, read_file, read_lines
from lgbot.context import Context
from lgbot.errors import UserError

_FILE_NAME = re.compile(r"-|[~.]*[/\\].*|.*\.[A-Za-z]{3,4}")


def open_list(words: Sequence[str], context: Context) -> tuple[str, list[Sheet]]:
    """The list's name, which is empty unless it is a file, and its sheets."""
    typed, upload = " ".join(words), context.door.upload
    if upload:
        if typed or context.pasted:
            raise UserError("bad-input", "bom.two-lists")
        return PurePath(upload.name).stem, read_file(upload.data)
    if context.pasted:
        return "", read_lines(context.pasted)
    if not typed:
        raise UserError("bad-input", "bom.no-list")
    if not _FILE_NAME.fullmatch(typed):
        each_a_part = all(map(context.catalog.named, words))
        return "", read_lines("\n".join(words) if each_a_part else typed)
    if not context.door.local_files:
        raise UserError("bad-input", "bom.share-the-file")
    if typed == "-":
        return "", read_file(sys.stdin.buffer.read(MOST_BYTES + 1))
    try:
        with Path(typed).expanduser().open("rb") as file:
            return Path(typed).stem, read_file(file.read(MOST_BYTES + 1))
    except (OSError, RuntimeError) as error:
        reason = getattr(error, "strerror", error)
        raise UserError("bad-input", "bom.cannot-open", path=typed, reason=reason) from None
