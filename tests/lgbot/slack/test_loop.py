"""Requests are served in turn on one thread, and yet none can hold up another."""

import json
import re
import socket
import threading
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import pytest

from lgbot.slack.listeners import slash
from lgbot.slack.server import Server
from lgbot.slack.work import Work
from tests.loopback.user import User, request


class Echo:
    """Answers with the path. `/held/…` waits in the application, and `/job/…` in its job."""

    def __init__(self):
        self.holding, self.released = threading.Event(), threading.Event()
        self.served, self.jobs = [], []

    def begin(self, environ):
        path = environ["PATH_INFO"]
        if path == "/broken-begin":
            raise RuntimeError
        environ["begun"] = True
        return lambda: self.jobs.append(path) or (path.startswith("/job") and self.hold())

    def hold(self):
        self.holding.set()
        assert self.released.wait(20)

    def __call__(self, environ, start_response):
        path = environ["PATH_INFO"]
        self.served.append(path)
        if path.startswith("/held"):
            self.hold()
        if path == "/broken":
            raise RuntimeError
        body = json.dumps({"path": path, "begun": "begun" in environ}).encode()
        start_response("200 OK", [("Content-Length", str(len(body)))])
        return [body]


@pytest.fixture
def echo():
    application = Echo()
    server = Server(application, "127.0.0.1", 0, application.begin)
    application.port = server.port
    application.get = lambda path: json.loads(request(server.port, "GET", path)[1])
    yield application
    application.released.set()
    server.close()


def test_a_request_that_hangs_holds_up_no_other(echo):
    with ThreadPoolExecutor(1) as pool:
        held = pool.submit(echo.get, "/held")
        assert echo.holding.wait(20)
        assert [echo.get(f"/{n}")["path"] for n in range(3)] == ["/0", "/1", "/2"]
        assert not held.done()
        echo.released.set()
        assert held.result()["path"] == "/held"
    assert sorted(echo.served) == ["/0", "/1", "/2", "/held"]


def test_a_request_whose_job_is_late_is_served_once_without_waiting_for_it(echo):
    assert echo.get("/job") == {"path": "/job", "begun": True}
    echo.released.set()
    assert echo.get("/next")["path"] == "/next"
    assert echo.served == echo.jobs == ["/job", "/next"]


@pytest.mark.parametrize("second", ["/b", "/job"])
def test_requests_sent_together_on_one_connection_are_answered_in_order(echo, second):
    paths = ["/a", second, "/c"]
    heads = [f"GET {path} HTTP/1.1\r\nHost: x\r\n" for path in paths]
    with socket.create_connection(("127.0.0.1", echo.port), 20) as connection:
        connection.sendall(("\r\n".join(heads) + "Connection: close\r\n\r\n").encode())
        with connection.makefile() as answers:
            assert re.findall(r'"path": "(.*?)"', answers.read()) == paths


def test_a_fault_ends_only_its_own_request(echo):
    assert echo.get("/broken-begin") == {"path": "/broken-begin", "begun": False}
    assert request(echo.port, "GET", "/broken")[0] == 500
    with socket.create_connection(("127.0.0.1", echo.port), 20) as connection:
        connection.sendall(b"no request at all\r\n\r\n")
        assert b" 400 " in connection.recv(100)
    assert echo.get("/after") == {"path": "/after", "begun": True}


def test_every_request_is_served_exactly_once_through_many_hand_overs(echo, monkeypatch):
    monkeypatch.setattr("lgbot.slack.loop.LONGEST_TURN_S", 0)
    monkeypatch.setattr("lgbot.slack.loop._WATCH_S", 0.0005)
    paths = [f"/{n}" for n in range(400)]
    with ThreadPoolExecutor(20) as pool:
        assert [answer["path"] for answer in pool.map(echo.get, paths)] == paths
    assert sorted(echo.served) == sorted(paths)
    assert len(set(echo.jobs)) == len(echo.jobs)


def test_a_command_that_was_begun_is_answered_though_the_replica_then_stops(
    engine, new_replica, workspace, monkeypatch
):
    begun, released, answer = threading.Event(), threading.Event(), engine.answer
    monkeypatch.setattr(
        engine, "answer", lambda *a: begun.set() or (released.wait(20) and answer(*a))
    )
    replica = new_replica(engine)
    with ThreadPoolExecutor(2) as pool:
        asked = pool.submit(User(workspace, replica.send).slash, "spec MSA25A")
        assert begun.wait(20)
        assert request(replica.port, "GET", "/healthz")[0] == 200
        stopped = pool.submit(replica.service.stop)
        while request(replica.port, "GET", "/healthz")[0] == 200:
            pass
        released.set()
        assert asked.result()[0].text.startswith("PMI MSA25A")
        assert stopped.result()


def test_a_bug_in_reading_a_commands_name_gets_an_apology(user, monkeypatch):
    monkeypatch.setattr(slash, "opening_of", lambda text: 1 / 0)
    assert "Sorry, I failed" in user.slash("spec MSA25A")[0].text


def test_long_work_gives_way_until_answers_have_paused_but_not_for_ever(monkeypatch):
    clock = SimpleNamespace(now=100.0, monotonic=lambda: clock.now)
    clock.sleep = lambda seconds: setattr(clock, "now", clock.now + seconds)
    monkeypatch.setattr("lgbot.slack.work.time", clock)
    work = Work()

    def waited():
        start = clock.now
        work.give_way()
        return clock.now - start

    assert waited() == 0
    work.answers.borrowing(lambda: None)[1]()
    after_an_answer = waited()
    assert after_an_answer > 0 and waited() == 0
    with work.answers.in_hand.one():
        assert after_an_answer < waited() < 1
