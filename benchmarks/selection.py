"""`select` over the whole catalog, and `life` for one axis, from text to rendered reply."""

import gc
import sys

from benchmarks.timing import report_times, time_commands
from lgbot.engine import Engine
from lgbot.motion import MOST_LOADS
from lgbot.settings import Settings

LOADS = "mass={}kg@135,60,400 mass=45kg@0,0,175 stroke=1500 speed=0.75m/s accel=15 decel=5"
FOUR_BLOCKS = "block-span=650 rail-span=450"
CASES = {
    "select, four blocks": f"select {FOUR_BLOCKS}",
    "select, one rail (moment ratings)": "select rails=1 block-span=400",
    "select, four blocks with preload": f"select {FOUR_BLOCKS} preload=0.05C",
    "life, with advice where it fails": f"life MSA20A {FOUR_BLOCKS}",
}
# Touching blocks give each length its own layout, and a preload each rating its own mean load.
HEAVIEST = (
    "rails=4 blocks=6 rail-span=600 touching=yes moving=rail preload=0.05C roll=20 pitch=10"
    " drive=10,20 stroke=900 speed=0.5m/s accel=3 life=20000km "
) + " ".join(
    f"mass={n}kg@{n}1,{n}2,{n}3 force={n}1,{n}2,{n}3N@{n}4,{n}5,{n}6"
    for n in range(1, MOST_LOADS + 1)
)


def main() -> bool:
    engine = Engine(Settings.from_environment())
    # As the server does once it is warm, so that a collection doesn't walk the whole catalog.
    engine.answer("select load=1kN")
    gc.freeze()
    met = []
    for name, start in CASES.items():
        commands = [f"{start} {LOADS.format(kg)} life=20000km" for kg in range(20, 820, 20)]
        met.append(report_times(name, time_commands(engine, commands), 50))
    for command in ("select", "axis"):
        times = time_commands(engine, [f"{command} {HEAVIEST}"], 3)
        met.append(report_times(f"{command}, the heaviest input", times, 1000))
    return all(met)


if __name__ == "__main__":
    sys.exit(not main())
