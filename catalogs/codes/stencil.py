"""An order code with its count and lengths left open, for lists whose codes differ only in them."""

from collections.abc import Hashable, Mapping

from catalogs.codes.building import name_in
from catalogs.codes.order import OrderCode, order_code
from catalogs.codes.writing import write
from catalogs.parts import Part
from catalogs.tables.order_codes import CodeScheme, FieldName, Form

OPEN: frozenset[FieldName] = frozenset({"blocks", "length", "ends", "y_length", "y_ends"})
"""The numbers that are written just as they are. A count of rails isn't: it may have no mark."""

_GAP = "\0"


def outline(code: OrderCode) -> Hashable:
    """What codes of one part have in common if they differ only in their `OPEN` fields."""
    return code.form, *[item[0] if item[0] in OPEN else item for item in code.values.items()]


class Stencil:
    """Gives what `completed` does, for any values of those of `fields` that are `OPEN`."""

    def __init__(
        self, part: Part, scheme: CodeScheme, form: Form, fields: Mapping[FieldName, str]
    ) -> None:
        self._form: Form = form
        self._values = {s.field: fields[s.field] for s in scheme.slots(form) if s.field in fields}
        self._open = [field for field in self._values if field in OPEN]
        gaps = dict.fromkeys(self._open, _GAP)
        text = write(scheme, form, name_in(part, form), self._values | gaps)
        self._template = text.replace("%", "%%").replace(_GAP, "%s")

    def filled(self, numbers: Mapping[FieldName, str]) -> OrderCode:
        values = {**self._values, **numbers}
        text = self._template % tuple([values[field] for field in self._open])
        return order_code(text, self._form, values)
