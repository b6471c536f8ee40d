"""What the benchmarks share: timing, and one line of report for each target."""

import statistics
import time
from collections.abc import Callable, Iterable, Sequence
from functools import partial

from lgbot.engine import Engine
from lgbot.render.text import text


def milliseconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return (time.perf_counter() - start) * 1000


def reply_to(engine: Engine, command: str) -> str:
    reply = engine.answer(command)
    assert not reply.error, f"{command}: {reply.view.headline}"
    return text(reply.view, reply.words)


def time_commands(engine: Engine, commands: Iterable[str], rounds: int = 1) -> list[float]:
    """Each command's time from text to rendered reply, after one round to warm up."""
    commands = list(commands)
    times = [milliseconds(partial(reply_to, engine, each)) for each in commands * (rounds + 1)]
    return times[len(commands) :]


def percentile(values: Sequence[float], share: int) -> float:
    return statistics.quantiles(values, n=100, method="inclusive")[share - 1]


def report(name: str, value: float, limit: float, unit: str, remark: str = "") -> bool:
    met = value <= limit
    verdict = "met" if met else "MISSED"
    print(f"{name:<44}{value:9.2f} {unit:<3} target {limit:g} {unit}: {verdict}  {remark}".rstrip())
    return met


def report_times(name: str, times: Sequence[float], limit_ms: float) -> bool:
    remark = f"(median {statistics.median(times):.2f} ms, {len(times)} runs)"
    return report(f"{name}, p95", percentile(times, 95), limit_ms, "ms", remark)
