import json

import pytest
from hypothesis import settings

from lgbot.engine import TERMINAL, Engine
from lgbot.render.text import text
from lgbot.settings import Settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def cache_dir(tmp_path_factory):
    return tmp_path_factory.mktemp("cache")


@pytest.fixture(scope="session")
def engine(cache_dir):
    return Engine(Settings(cache_dir=cache_dir))


@pytest.fixture(scope="session")
def catalog(engine):
    return engine.store.open().catalog


@pytest.fixture(scope="session")
def ask(engine):
    """A command's JSON answer, or its JSON error."""
    return lambda command: json.loads(
        json.dumps(engine.answer(command, TERMINAL).data(), allow_nan=False)
    )


@pytest.fixture(scope="session")
def read(engine):
    """A command's reply as the terminal shows it, with no line wrapped."""

    def shown(command):
        reply = engine.answer(command, TERMINAL)
        return text(reply.view, reply.words, width=10_000)

    return shown
