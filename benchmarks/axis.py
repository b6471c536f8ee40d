"""`axis` over every block, screw and support unit, for a spread of machines."""

import sys
from itertools import product

from benchmarks.timing import report_times, time_commands
from lgbot.engine import Engine
from lgbot.settings import Settings

_TABLES = (
    "mass=30kg@0,0,60 block-span=150 rail-span=150",
    "mass=700kg@135,60,400 mass=450kg@0,0,175 block-span=650 rail-span=450",
    "mount=vertical mass=200kg@0,0,150 force=1kN:return block-span=200 rail-span=250",
    "mount=wall mass=40kg@20,0,80 rails=1 block-span=200",
)
_MOTIONS = (
    "stroke=400 speed=0.2m/s accel=2 dwell=5",
    "stroke=1500 speed=0.75m/s accel=5 cycles=4",
    "stroke=3000 speed=1.5m/s accel=3",
)


def main() -> bool:
    engine = Engine(Settings.from_environment())
    commands = (
        f"axis {table} {motion} life=20000h" for table, motion in product(_TABLES, _MOTIONS)
    )
    return report_times("axis", time_commands(engine, commands, 5), 150)


if __name__ == "__main__":
    sys.exit(not main())
