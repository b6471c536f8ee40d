"""What a button carries. Buttons outlive releases, so this format may only ever be added to.

An action id is `v1:VERB:NUMBER`; the number only makes it unique in its block. The value is the
command, escaped as Slack escapes typed text. A command too long for a value is `z1:` and its zlib
stream, written 14 bits to a character from U+4E00 on.
"""

import zlib
from collections.abc import Iterable
from typing import Literal, NamedTuple, get_args

from lgbot.render.blocks.markup import Block, escape, plain, size

Verb = Literal["run", "share", "edit", "whole", "home"]
"""Answer the command; post its answer for all; open its form; send its answer as a text file;
show the Home tab in the language that the value names."""

_VERSION = "v1"
_PACKED = "z1:"
_LONGEST_VALUE = 2000
_LONGEST_LABEL = 75
_MOST_IN_A_ROW = 25
_LONGEST_UNPACKED = 100_000
_FIRST_CHARACTER, _BITS = 0x4E00, 14


class Button(NamedTuple):
    label: str
    command: str
    verb: Verb = "run"


def element(button: Button, number: int = 0) -> Block | None:
    """None if the command fits in no way, as thousands of unrelated Chinese characters don't."""
    value = escape(button.command)
    if size(value) > _LONGEST_VALUE or value.startswith(_PACKED):
        value = _pack(value)
    if not 0 < len(value) <= _LONGEST_VALUE:
        return None
    return {
        "type": "button",
        "text": plain(button.label, _LONGEST_LABEL),
        "action_id": f"{_VERSION}:{button.verb}:{number}",
        "value": value,
    }


def rows(buttons: Iterable[Button]) -> list[Block]:
    elements = list(filter(None, (element(each, n) for n, each in enumerate(buttons))))
    return [
        {"type": "actions", "elements": elements[start : start + _MOST_IN_A_ROW]}
        for start in range(0, len(elements), _MOST_IN_A_ROW)
    ]


def pressed(action_id: str, value: str) -> tuple[Verb, str] | None:
    """A button's verb and command, or None if it is of no format that this release knows."""
    for verb in get_args(Verb):
        if action_id.startswith(f"{_VERSION}:{verb}:"):
            command = _unpack(value) if value.startswith(_PACKED) else value
            return (verb, command) if command else None
    return None


def _pack(text: str) -> str:
    bits = "".join(f"{byte:08b}" for byte in zlib.compress(text.encode(), 9))
    groups = (bits[start : start + _BITS].ljust(_BITS, "0") for start in range(0, len(bits), _BITS))
    return _PACKED + "".join(chr(_FIRST_CHARACTER + int(group, 2)) for group in groups)


def _unpack(value: str) -> str | None:
    bits = "".join(f"{ord(char) - _FIRST_CHARACTER:0{_BITS}b}" for char in value[len(_PACKED) :])
    stream = zlib.decompressobj()
    try:
        data = bytes(int(bits[start : start + 8], 2) for start in range(0, len(bits) - 7, 8))
        text = stream.decompress(data, _LONGEST_UNPACKED).decode()
    except (ValueError, zlib.error):
        return None
    return text if stream.eof else None
