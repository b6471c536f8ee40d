import json
import logging
import threading

import pytest

from lgbot.slack.app import create_bot
from lgbot.slack.logs import JsonLines
from lgbot.slack.lookups import Lookups
from lgbot.slack.service import Service
from lgbot.slack.settings import SlackSettings
from tests.loopback.server import LoopbackSlack
from tests.loopback.user import User, over_http, over_socket


@pytest.fixture(scope="package")
def loopback():
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("no_proxy", "127.0.0.1")
        # So that a busy machine doesn't turn an answer into "Working on it".
        patch.setattr("lgbot.slack.desk.PATIENCE_S", 30)
        slack = LoopbackSlack()
        yield slack
        slack.close()


@pytest.fixture
def slack(loopback):
    loopback.reset()
    yield loopback
    assert loopback.workspace.violations == []


@pytest.fixture
def workspace(slack):
    return slack.workspace


class Replica:
    def __init__(self, engine, slack, socket_mode=False):
        settings = SlackSettings.from_environment(slack.environment(socket_mode))
        self.bot = create_bot(engine, settings)
        self.service = Service(self.bot, socket_mode, "127.0.0.1", 0)
        self.port = self.service.server.port
        self.send = over_socket(slack) if socket_mode else over_http(self.port)

    def settle(self):
        assert self.bot.desk.work.in_hand.wait(30)

    def user(self, workspace):
        self.bot.desk.lookups = Lookups(self.bot.desk.engine)
        return User(workspace, self.send, self.settle)


@pytest.fixture(scope="package")
def replicas(engine, loopback):
    loopback.reset()
    running = {"http": Replica(engine, loopback), "socket": Replica(engine, loopback, True)}
    yield running
    for replica in running.values():
        replica.service.stop()


@pytest.fixture
def new_replica(slack):
    started = []
    yield lambda engine: started.append(Replica(engine, slack)) or started[-1]
    for replica in started:
        if replica.service.is_healthy():
            replica.service.stop()


@pytest.fixture
def user(replicas, workspace):
    return replicas["http"].user(workspace)


@pytest.fixture(params=["http", "socket"])
def user_of_each_transport(request, replicas, workspace):
    return replicas[request.param].user(workspace)


@pytest.fixture
def stall(engine, monkeypatch, replicas):
    """Makes every answer wait until the event that this returns is set."""
    released, answer = threading.Event(), engine.answer

    def stalled(*arguments):
        assert released.wait(20)
        return answer(*arguments)

    monkeypatch.setattr(engine, "answer", stalled)
    yield released
    released.set()
    replicas["http"].settle()


@pytest.fixture
def logged(caplog):
    """The log so far, as `serve` would have written it."""
    caplog.set_level(logging.INFO, "lgbot.slack")
    return lambda: [json.loads(JsonLines().format(record)) for record in caplog.records]
