"""The catalogs' mounting cases as tests of the one model, and the laws that it must obey."""

import math
import random
from dataclasses import replace

import pytest
from pytest import approx

from calc.guards import CalcError
from calc.layout import Force, Layout, Mass
from calc.motion import G_M_S2, gravity_m_s2, steady_travel, trapezoid
from calc.rigid_table import Table, block_loads
from calc.working import Working

M, ALONG, ACROSS = 120, 500, 320
W = M * G_M_S2
X, Y, Z = 70, 45, 160
A1, A3 = 6, 4
COS, SIN = math.cos(math.radians(25)), math.sin(math.radians(25))
# The catalogs' drawings are lost; the signs of their formulas put blocks 1 to 4 at these corners.
CORNERS = [(1, -1), (-1, -1), (-1, 1), (1, 1)]
RAMPS = trapezoid(900, 1, A1, A3)


def corner_loads(at, roll=0, pitch=0, phase=0, **table):
    layout = Layout(2, 2, ACROSS, ALONG)
    loads = block_loads(
        layout, Table((Mass(M, at),), gravity_m_s2=gravity_m_s2(roll, pitch), **table)
    )
    by_position = dict(zip(layout.positions_mm(), loads[phase].blocks, strict=True))
    return [by_position[x * ALONG / 2, y * ACROSS / 2] for x, y in CORNERS]


def radial_and_lateral(*args, **kwargs):
    loads = [stations[0] for stations in corner_loads(*args, **kwargs)]
    return [load.radial_n for load in loads], [load.lateral_n for load in loads]


def sizes(values):
    return [abs(value) for value in values]


def test_horizontal():
    a, b = W * X / (2 * ALONG), W * Y / (2 * ACROSS)
    radial, lateral = radial_and_lateral((X, Y, Z))
    assert radial == approx([W / 4 + a - b, W / 4 - a - b, W / 4 - a + b, W / 4 + a + b])
    assert lateral == [0, 0, 0, 0]


def test_overhung():
    a, b = W * 600 / (2 * ALONG), W * 400 / (2 * ACROSS)
    radial, _ = radial_and_lateral((600, -400, 0))
    assert radial == approx([W / 4 + a + b, W / 4 - a + b, W / 4 - a - b, W / 4 + a - b])


def test_vertical():
    radial, lateral = radial_and_lateral((0, Y, Z), pitch=90)
    assert sizes(radial) == approx([W * Z / (2 * ALONG)] * 4)
    assert sizes(lateral) == approx([W * Y / (2 * ALONG)] * 4)
    assert radial[0] < 0 < radial[1], "the upper blocks are pulled off the rail"


def test_wall():
    radial, lateral = radial_and_lateral((X, 0, Z), roll=90)
    a = W * X / (2 * ALONG)
    assert sizes(radial) == approx([W * Z / (2 * ACROSS)] * 4)
    assert sizes(lateral) == approx([W / 4 + a, W / 4 - a, W / 4 - a, W / 4 + a])


def test_tilted_sideways():
    """As PMI prints it. SBC swaps a sine and a cosine in its P3."""
    radial, lateral = radial_and_lateral((X, Y, Z), roll=25)
    n, a = W * COS / 4, W * COS * X / (2 * ALONG)
    b, h = W * COS * Y / (2 * ACROSS), W * SIN * Z / (2 * ACROSS)
    assert radial == approx([n + a - b + h, n - a - b + h, n - a + b - h, n + a + b - h])
    t, c = W * SIN / 4, W * SIN * X / (2 * ALONG)
    assert sizes(lateral) == approx([t + c, t - c, t - c, t + c])


def test_tilted_forwards():
    radial, lateral = radial_and_lateral((X, Y, Z), pitch=-25)
    n, a = W * COS / 4, W * COS * X / (2 * ALONG)
    b, h = W * COS * Y / (2 * ACROSS), W * SIN * Z / (2 * ALONG)
    assert radial == approx([n + a - b + h, n - a - b - h, n - a + b - h, n + a + b + h])
    t = W * SIN * Y / (2 * ALONG)
    assert lateral == approx([-t, t, t, -t])


@pytest.mark.parametrize(("phase", "a"), [(0, A1), (1, 0), (2, -A3)])
def test_horizontal_with_inertia(phase, a):
    """SBC prints the steady mg/4 as a lateral load; it is radial, as PMI has it."""
    radial, lateral = radial_and_lateral((0, Y, Z), phase=phase, profile=RAMPS)
    pitching, b = M * a * Z / (2 * ALONG), W * Y / (2 * ACROSS)
    front, rear = W / 4 - pitching, W / 4 + pitching
    assert radial == approx([front - b, rear - b, rear + b, front + b])
    assert sizes(lateral) == approx([M * abs(a) * Y / (2 * ALONG)] * 4)


@pytest.mark.parametrize(("phase", "a"), [(0, A1), (1, 0), (2, -A3)])
def test_vertical_with_inertia(phase, a):
    radial, lateral = radial_and_lateral((0, Y, Z), pitch=90, phase=phase, profile=RAMPS)
    assert sizes(radial) == approx([M * (G_M_S2 + a) * Z / (2 * ALONG)] * 4)
    assert sizes(lateral) == approx([M * (G_M_S2 + a) * Y / (2 * ALONG)] * 4)


def test_moving_rail():
    """SBC's fifth case: the load swings between mg/4 ± mg·l1/(2·l0), l1 being half the stroke."""
    swing = W * 400 / (2 * ALONG)
    for stations in corner_loads((0, 0, 0), profile=steady_travel(800), moving_rail=True):
        radial = [load.radial_n for load in stations]
        assert (min(radial), max(radial)) == approx((W / 4 - swing, W / 4 + swing))


def test_a_drive_in_line_with_the_mass_leaves_a_vertical_axis_unloaded():
    assert radial_and_lateral((0, Y, Z), pitch=90, drive_mm=(Y, Z)) == ([0] * 4, [0] * 4)


def random_axis(rng):
    def vector(size):
        return tuple(rng.choice([0, rng.uniform(-size, size)]) for _ in range(3))

    def only():
        return rng.choice([None, "forward", "return"])

    rails, blocks = rng.randint(1, 4), rng.randint(1, 6)
    paired = blocks == 2 and rng.random() < 0.5
    return Layout(rails, blocks, rng.uniform(50, 900), rng.uniform(50, 900), paired), Table(
        tuple(Mass(rng.uniform(1, 500), vector(600), only()) for _ in range(rng.randint(0, 3))),
        tuple(Force(vector(4000), vector(600), only()) for _ in range(rng.randint(0, 3))),
        trapezoid(rng.uniform(50, 2000), rng.uniform(0.1, 3), rng.uniform(1, 30)),
        gravity_m_s2(rng.uniform(-180, 180), rng.uniform(-90, 90)),
        vector(200)[:2],
    )


def wrench(forces):
    """The sum of forces at points, and of their moments about the origin in N·mm."""
    rows = [
        (fx, fy, fz, y * fz - z * fy, z * fx - x * fz, x * fy - y * fx)
        for (fx, fy, fz), (x, y, z) in forces
    ]
    return [sum(row[index] for row in rows) for index in range(6)]


@pytest.mark.parametrize("seed", range(80))
def test_blocks_and_drive_balance_what_is_applied(seed):
    layout, table = random_axis(random.Random(seed))
    gx, gy, gz = table.gravity_m_s2
    for phase, _, blocks in block_loads(layout, table):
        present, a = (None, phase.direction), phase.acceleration_m_s2
        applied = [(f.force_n, f.at_mm) for f in table.forces if f.only in present] + [
            ((m.mass_kg * (gx - a), m.mass_kg * gy, m.mass_kg * gz), m.at_mm)
            for m in table.masses
            if m.only in present
        ]
        taken = [((wrench(applied)[0], 0, 0), (0, *table.drive_mm))] + [
            ((0, load.lateral_n, -load.radial_n), (x, y, 0))
            for (load,), (x, y) in zip(blocks, layout.positions_mm(), strict=True)
        ]
        moments = [0, 0, 0, *(1000 * sum(load[i] for (load,) in blocks) for i in (2, 3, 4))]
        carried = [a + b for a, b in zip(wrench(taken), moments, strict=True)]
        assert carried == approx(wrench(applied), abs=1e-5)


@pytest.mark.parametrize("seed", range(30))
def test_mirroring_the_load_mirrors_the_blocks(seed):
    def flip(vector):
        return vector[0], -vector[1], vector[2]

    layout, table = random_axis(random.Random(seed))
    mirrored = replace(
        table,
        masses=tuple(replace(m, at_mm=flip(m.at_mm)) for m in table.masses),
        forces=tuple(Force(flip(f.force_n), flip(f.at_mm), f.only) for f in table.forces),
        gravity_m_s2=flip(table.gravity_m_s2),
        drive_mm=(-table.drive_mm[0], table.drive_mm[1]),
    )
    positions = layout.positions_mm()
    for one, other in zip(block_loads(layout, table), block_loads(layout, mirrored), strict=True):
        for (x, y), (load,) in zip(positions, one.blocks, strict=True):
            (twin,) = other.blocks[positions.index((x, -y))]
            expected = (load.radial_n, -load.lateral_n, -load.roll_nm, load.pitch_nm, -load.yaw_nm)
            assert twin == approx(expected, abs=1e-6)


def test_the_working_leaves_out_what_is_zero():
    working = Working()
    block_loads(Layout(2, 2, ACROSS, ALONG), Table((Mass(M, (X, 0, 0)),)), working)
    formulas = {step.symbol: step.formula for step in working.steps}
    assert formulas["My"] == "(-m1 * gz * x1) / 1000"
    assert "Mx" not in formulas


@pytest.mark.parametrize(
    ("build", "argument"),
    [
        (lambda: Layout(2, 2, 0, 100), "rail_span_mm"),
        (lambda: Layout(2, 2, 100, math.nan), "block_span_mm"),
        (lambda: Layout(5, 1, 100), "rails"),
        (lambda: Layout(1, 0), "blocks"),
        (lambda: Layout(1, 3, 0, 100, paired=True), "blocks"),
        (lambda: Mass(-1), "mass_kg"),
        (lambda: Mass(1, (0, 0)), "at_mm"),
        (lambda: Force((0, math.inf, 0)), "force_n"),
        (lambda: Table(moving_rail=True), "stroke_mm"),
        (lambda: Table(drive_mm=(math.nan, 0)), "drive_mm"),
    ],
)
def test_impossible_input_is_named(build, argument):
    with pytest.raises(CalcError) as error:
        build()
    assert error.value.argument == argument
