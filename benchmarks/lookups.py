"""`spec` and `equiv` for every profile-rail block, and a whole run of the terminal program."""

import subprocess
import sys

from benchmarks.timing import milliseconds, report_times, time_commands
from catalogs.tables.blocks import Block
from lgbot.engine import Engine
from lgbot.settings import Settings


def cold_start() -> None:
    command = [sys.executable, "-m", "lgbot", "equiv", "SBG25FL"]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)


def main() -> bool:
    engine = Engine(Settings.from_environment())
    names = [f"{block.vendor} {block.model}" for block in engine.store.open().catalog.rows(Block)]
    met = [
        report_times(command, time_commands(engine, (f"{command} {n}" for n in names), 3), 5)
        for command in ("spec", "equiv")
    ]
    starts = [milliseconds(cold_start) for _ in range(21)][1:]
    return all([*met, report_times("a new process, database cached", starts, 600)])


if __name__ == "__main__":
    sys.exit(not main())
