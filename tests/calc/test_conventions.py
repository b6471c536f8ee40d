import importlib
import inspect
import pkgutil

import calc
from calc.screw import life_rev
from calc.working import UNRECORDED, Working

# These pass a working around for the formulas, and are none themselves.
PLUMBING = {"on_demand", "station_scopes"}


def test_every_formula_may_be_called_without_a_working():
    names = (module.name for module in pkgutil.iter_modules(calc.__path__, "calc."))
    defaults = {
        f"{function.__module__}.{name}": parameter.default
        for module in map(importlib.import_module, names)
        for name, function in inspect.getmembers(module, inspect.isfunction)
        if not name.startswith("_") and name not in PLUMBING
        if (parameter := inspect.signature(function).parameters.get("working"))
    }
    assert "calc.screw.life_rev" in defaults
    assert [name for name, default in defaults.items() if default is not None] == []


def test_the_value_is_the_same_whether_or_not_it_is_recorded():
    assert [life_rev(20e3, 1e3, 2, each) for each in (None, UNRECORDED, Working())] == [1e9] * 3
