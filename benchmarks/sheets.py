"""The time to make a PDF sheet and a picture, and the memory of the process that makes them."""

import resource
import sys

from benchmarks.timing import milliseconds, report, report_times
from lgbot.engine import Engine
from lgbot.settings import Settings

AXIS = (
    "life MSA35LA mass=700kg@135,60,400 mass=450kg@0,0,175 block-span=650 rail-span=450"
    " stroke=1500 speed=0.75m/s accel=15 decel=5 fw=1.5"
)
FILES = {
    "an axis's sheet": f"{AXIS} show=sheet",
    "an axis's sheet in Chinese": f"{AXIS} show=sheet lang=zh",
    "an axis's picture": f"{AXIS} show=picture",
    "guide, screw and motor picture": "axis mass=120kg@0,0,100 block-span=250 rail-span=300"
    " stroke=800 speed=0.5m/s accel=3 cycles=6 life=20000h show=picture",
    "three blocks overlaid": "compare MSA25A SBI25FL HGW25CC show=picture",
}


def main() -> bool:
    engine = Engine(Settings.from_environment())
    met = []
    for name, command in FILES.items():
        build = engine.answer(command).attachment.build
        met.append(report_times(name, [milliseconds(build) for _ in range(21)][1:], 1000))
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    megabytes = peak / (2**20 if sys.platform == "darwin" else 2**10)
    return all([*met, report("peak memory", megabytes, 200, "MB")])


if __name__ == "__main__":
    sys.exit(not main())
