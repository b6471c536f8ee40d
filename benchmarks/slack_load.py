"""`lgbot serve --http` under load, beside a bare Bolt app, with a loopback Slack.

Name any of `latency`, `burst`, `memory` and `replicas` to run only those.
"""

import random
import statistics
import subprocess
import sys
import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from http.client import HTTPConnection
from itertools import cycle, islice
from urllib.parse import urlencode

from benchmarks.timing import percentile, report
from catalogs.tables.blocks import Block
from lgbot.commands import command_names, declared
from lgbot.engine import Engine
from lgbot.settings import Settings
from tests.loopback.process import Served
from tests.loopback.server import LoopbackSlack
from tests.loopback.user import User, over_http, signed
from tests.loopback.workspace import JOINED, Message

CLIENTS, ROUNDS, REQUESTS_A_ROUND = 20, 20, 520
BURST, LIST_ROWS, LONG_RUN = 200, 10_000, 50_000
AXIS = "life MSA35LA mass=700kg@135,60,400 block-span=650 rail-span=450 stroke=1500 speed=1m/s"


class Bench:
    def __init__(self, slack: LoopbackSlack, served: Served) -> None:
        self.slack, self.served = slack, served
        self.user = User(slack.workspace, over_http(served.port))
        blocks = Engine(Settings.from_environment()).store.open().catalog.rows(Block)
        rated = [block for block in blocks if block.dynamic_load_n and block.static_load_n]
        self.names = [f"{block.vendor} {block.model}" for block in rated]
        self.chance = random.Random(0)
        self.deferred = 0

    def commands(self, name: str, count: int) -> list[str]:
        """For every block in turn. No two `life` commands have the same load."""
        return [
            f"{name} {model}" + (f" load={self.chance.uniform(50, 900)}N" if name == "life" else "")
            for model in islice(cycle(self.names), count)
        ]

    def mixed(self, count: int) -> list[str]:
        """Look-ups and single loads, and one in five from the examples of every other command."""
        others = set(command_names()) - {"spec", "equiv", "bom"}
        examples = [
            e for name in sorted(others) for m in declared(name).members() for e in m.examples
        ]
        commands = list(islice(cycle(examples), count // 5))
        for name in ("spec", "equiv", "life"):
            commands += self.commands(name, count * 4 // 15 + 1)
        self.chance.shuffle(commands)
        return commands[:count]

    def times_ms(self, port: int, commands: Sequence[str], clients: int) -> list[float]:
        """Each client has one connection, and sends its next command when the last is answered."""
        bodies = [urlencode(self.user.slash_payload(each)).encode() for each in commands]

        def client(own: list[bytes]) -> list[float]:
            times = []
            with closing(HTTPConnection("127.0.0.1", port, timeout=60)) as connection:
                for body in own:
                    headers, start = signed(body), time.perf_counter()
                    connection.request("POST", "/slack/events", body, headers)
                    response = connection.getresponse()
                    answer = response.read()
                    times.append((time.perf_counter() - start) * 1000)
                    self.deferred += b"Working on it" in answer
                    assert response.status == 200 and b"Sorry, I failed" not in answer, body
            return times

        with ThreadPoolExecutor(clients) as pool:
            shares = pool.map(client, [bodies[first::clients] for first in range(clients)])
            return [each for share in shares for each in share]

    def memory_mb(self) -> float:
        command = ["ps", "-o", "rss=", "-p", str(self.served.process.pid)]
        return int(subprocess.check_output(command)) / 1024


def latency(bench: Bench) -> bool:
    """All take many short turns, so that they meet the same noise. The first round only warms up.

    A look-up is remembered, but not one with a key: with `lang=en`, each is worked out afresh.
    """
    kinds = ["spec", "equiv", "life", "spec lang=en", "equiv lang=en"]
    times: dict[str, list[float]] = {kind: [] for kind in ["bare", "tuned", *kinds]}
    with _bare(bench.slack) as bare, _bare(bench.slack, "tuned") as tuned:
        ports = {"bare": bare.port, "tuned": tuned.port}
        for turn in range(ROUNDS + 1):
            for kind, so_far in times.items():
                name, _, key = kind.partition(" ")
                commands = [f"{each} {key}" for each in bench.commands(name, REQUESTS_A_ROUND)]
                taken = bench.times_ms(ports.get(kind, bench.served.port), commands, CLIENTS)
                so_far += taken if turn else []
    p99 = {kind: percentile(each, 99) for kind, each in times.items()}

    def remark(kind: str) -> str:
        return f"(p99 {p99[kind]:.1f} ms, median {statistics.median(times[kind]):.1f} ms)"

    print(f"bare app, {CLIENTS} clients", remark("bare"))
    print("bare app, tuned as lgbot is", remark("tuned"))
    labels = {kind: kind.replace(" lang=en", " afresh") + ", p99 over bare" for kind in kinds}
    met = [report(labels[kind], p99[kind] / p99["bare"], 2, "×", remark(kind)) for kind in kinds]
    return all(met)


def burst(bench: Bench) -> bool:
    workspace, commands = bench.slack.workspace, bench.mixed(BURST)
    lines = (f"{n},{model},2" for n, model in enumerate(islice(cycle(bench.names), LIST_ROWS)))
    parts = workspace.share("parts.csv", "\n".join(["No,Part,Qty", *lines]).encode())
    [answer] = bench.user.slash(AXIS)
    before = len(workspace.uploads)
    bench.user.write("", files=[parts])
    bench.user.click(answer, "PDF sheet")
    assert len(workspace.uploads) == before, "the files were done before the burst began"
    bench.deferred = 0
    times = bench.times_ms(bench.served.port, commands, BURST)
    workspace.wait_for(lambda: len(workspace.uploads) == before + 2, 120)
    remark = f"(median {statistics.median(times):.0f} ms; {bench.deferred} answered later)"
    return report(f"slowest of {BURST} at once, beside two files", max(times), 3000, "ms", remark)


def memory(bench: Bench) -> bool:
    sizes = []
    for _ in range(10):
        bench.times_ms(bench.served.port, bench.mixed(LONG_RUN // 10), CLIENTS)
        sizes.append(bench.memory_mb())
    remark = "(" + " ".join(f"{size:.0f}" for size in sizes) + ")"
    small = report(f"memory over {LONG_RUN} commands", max(sizes), 200, "MB", remark)
    return report("its growth over the second half", sizes[-1] - sizes[4], 5, "MB") and small


def replicas(bench: Bench) -> bool:
    """Both serve at once, and each answers the clicks on the other's messages."""
    workspace, commands = bench.slack.workspace, bench.commands("spec", 50)
    with _lgbot(bench.slack) as second, ThreadPoolExecutor(2) as pool:
        users = [bench.user, User(workspace, over_http(second.port))]
        first = len(workspace.messages)

        def cross(asker: User, clicker: User) -> None:
            for command in commands:
                ack = asker.send("slash_commands", asker.slash_payload(command))
                clicker.click(Message("ack", JOINED, ack, True, ""), "Share to channel")

        list(pool.map(cross, users, reversed(users)))
        second.process.terminate()
        second.wait()
        time.sleep(1)
    shared = sum(not message.private for message in workspace.messages[first:])
    return report("clicks lost between two replicas", 2 * len(commands) - shared, 0, "", "(of 100)")


def _bare(slack: LoopbackSlack, *arguments: str) -> Served:
    return Served(slack.environment(), program=("-m", "benchmarks.slack_bare", *arguments))


def _lgbot(slack: LoopbackSlack) -> Served:
    cache = {"LGBOT_CACHE_DIR": str(Settings.from_environment().cache_dir or "")}
    return Served(slack.environment() | cache, "--http", "--port", "0")


def main(wanted: Sequence[str]) -> bool:
    parts = {part.__name__: part for part in (latency, burst, memory, replicas)}
    with closing(LoopbackSlack()) as slack, _lgbot(slack) as served:
        bench = Bench(slack, served)
        return all([parts[name](bench) for name in wanted or parts])  # noqa: C419 (run them all)


if __name__ == "__main__":
    sys.exit(not main(sys.argv[1:]))
