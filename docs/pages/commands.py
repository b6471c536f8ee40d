"""The command reference, from the declarations that `help` and the forms are made from."""

from collections.abc import Iterable, Iterator

from catalogs.catalog import Catalog
from docs.markdown import table
from lgbot.commands import declared
from lgbot.commands.help import ordered_names
from lgbot.language.options import Options
from lgbot.language.request import Argument
from lgbot.wording import Words

_ENGLISH, _CHINESE = Words("en"), Words("zh")


def overview(catalog: Catalog) -> str:
    rows = [
        (f"[`{name}`](#{name})", _CHINESE(f"{name}.name"), _ENGLISH(f"{name}.summary"))
        for name in ordered_names()
    ]
    return table(["Command", "Chinese", "Gives"], rows)


def options(catalog: Catalog) -> str:
    return _arguments(Options.arguments().values())


def reference(catalog: Catalog) -> str:
    described: dict[tuple[str, str], str] = {}
    return "\n\n".join(part for name in ordered_names() for part in _command(name, described))


def _command(name: str, described: dict[tuple[str, str], str]) -> Iterator[str]:
    """An argument that an earlier command has too is described there, and only named here."""
    yield f"## {name}"
    if _ENGLISH.has(f"{name}.about"):
        yield _ENGLISH(f"{name}.about")
    for member in declared(name).members():
        yield "\n".join(f"    lgbot {example}" for example in member.examples)
        fresh: list[Argument] = []
        shared: dict[str, list[str]] = {}
        for argument in member.request.arguments().values():
            meaning = argument.key, argument.hint(_ENGLISH)
            if meaning in described:
                shared.setdefault(described[meaning], []).append(f"`{argument.key}`")
            else:
                described[meaning] = name
                fresh.append(argument)
        if fresh:
            yield _arguments(fresh)
        for other, keys in shared.items():
            where = "above" if other == name else f"for [`{other}`](#{other})"
            yield f"As {where}: {', '.join(keys)}."


def _arguments(arguments: Iterable[Argument]) -> str:
    rows = [
        (f"`{each.key}`", each.label(_CHINESE), f"{each.label(_ENGLISH)}. {each.hint(_ENGLISH)}")
        for each in arguments
    ]
    return table(["Key", "Chinese", "Meaning"], rows)


SECTIONS = {"overview": overview, "options": options, "reference": reference}
