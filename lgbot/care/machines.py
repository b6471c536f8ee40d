"""Types of machine, by their names in any language."""

import difflib
import re
from collections.abc import Collection, Mapping
from functools import cache

from lgbot.language.cleaning import fold
from lgbot.wording import CHINESE, Words, names_in_any_language, topic_entries

BROADER = {
    "surface-grinder": "grinder",
    "glass-grinder": "grinder",
    "jig-borer": "boring-machine",
    "wire-edm": "edm",
    "light-milling-machine": "milling-machine",
    "pcb-drill": "drilling-machine",
    "cartesian-robot": "robot",
    "cylindrical-robot": "robot",
    "precision-robot": "robot",
    "general-robot": "robot",
    "handling-robot": "robot",
    "wire-bonder": "semiconductor",
    "prober": "semiconductor",
    "cmm": "measuring",
    "lathe": "cnc-machine-tool",
    "milling-machine": "cnc-machine-tool",
    "boring-machine": "cnc-machine-tool",
    "drilling-machine": "cnc-machine-tool",
    "tapping-centre": "cnc-machine-tool",
}
"""The wider type that a vendor may list a machine under."""


def machine_name(machine: str, words: Words) -> str:
    """A machine that a site has added goes by its identifier."""
    key = f"machines.names.{machine}"
    return words(key) if words.has(key) else machine


def machine_called(text: str, listed: Collection[str] = ()) -> str | None:
    """The machine of exactly this name, or of its plural."""
    known = {**{fold(machine): machine for machine in listed}, **_machines()}
    name = fold(text)
    return next(
        (known[n] for n in (name, name.removesuffix("s"), name.removesuffix("es")) if n in known),
        None,
    )


def machine_in(text: str) -> str | None:
    """The machine whose longest name stands in `text`, as whole words unless it is Chinese."""
    pieces = re.findall(r"[a-z0-9]+|[^\W\da-z_]", text.casefold())[:400]
    runs = (
        "".join(pieces[start : start + size])
        for size in range(10, 0, -1)
        for start in range(len(pieces) - size + 1)
    )
    found = ((run, machine_called(run)) for run in runs)
    named = [(run, machine) for run, machine in found if machine]
    return max(named, key=lambda each: _weight(each[0]))[1] if named else None


def similar_machines(text: str) -> list[str]:
    close = difflib.get_close_matches(fold(text), _machines(), 6, 0.5)
    return list(dict.fromkeys(_machines()[name] for name in close))[:4]


def _weight(name: str) -> int:
    """A Chinese character says about as much as four letters."""
    return len(name) + 3 * len(CHINESE.findall(name))


@cache
def _machines() -> Mapping[str, str]:
    keys = [key for key in topic_entries("en", "machines") if key.startswith("names.")]
    return {
        fold(name): key.removeprefix("names.")
        for key in keys
        for name in (key.removeprefix("names."), *names_in_any_language(f"machines.{key}"))
    }
