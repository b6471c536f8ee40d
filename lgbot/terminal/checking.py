"""`lgbot catalog check [FOLDER]`."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from catalogs.checks import check
from catalogs.files.problems import Problem
from lgbot.errors import UserError
from lgbot.failures import describe
from lgbot.reading import language_of
from lgbot.reply import Reply
from lgbot.settings import Settings
from lgbot.terminal.output import Printer
from lgbot.views import Entries, Entry, Paragraph, Section, View
from lgbot.wording import Words, names_in_any_language


def catalog_check(arguments: Sequence[str], settings: Settings, printer: Printer) -> int:
    words = Words(language_of(" ".join(arguments)) or settings.language)
    verb, *folders = [word for word in arguments if not word.startswith("lang=")] or [""]
    if verb.lower() not in names_in_any_language("terminal.check") or len(folders) > 1:
        raise UserError("bad-input", "terminal.catalog-usage")
    report = check(Path(folders[0]) if folders else settings.catalog_dir)
    problems = [describe(problem, words) for problem in report.problems]
    counts = {"files": report.files, "rows": report.rows, "known": len(report.known)}
    headline = words("check.failed" if problems else "check.passed", count=len(problems), **counts)
    known = [Entry(describe(problem, words), [reason]) for problem, reason in report.known]
    body: list[Section] = [Paragraph("\n".join(problems), verbatim=True)]
    if not problems:
        body = [Entries(known, words("check.known"))]

    def located(problem: Problem) -> dict[str, Any]:
        place = {"file": str(problem.file), "row": problem.row, "column": problem.column}
        return {**place, "code": problem.code, "message": describe(problem, words)}

    data: dict[str, Any] = {
        "command": "catalog check",
        "files": report.files,
        "rows": report.rows,
        "problems": list(map(located, report.problems)),
        "known": [located(problem) | {"reason": reason} for problem, reason in report.known],
        "warnings": [],
    }
    error = None
    if problems:
        error = UserError("bad-input", "check.failed")
        message = words.sentences([headline, *problems[:20]])
        data["error"] = {"code": error.code, "message": message, "suggestions": []}
    view = View(headline, body, "fail" if problems else "ok")
    return printer.show(Reply("catalog check", view, words, lambda: data, error))
