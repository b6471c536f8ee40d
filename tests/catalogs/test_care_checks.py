"""Each rule finds a fault that is planted in a site's files, in the row that has it."""

import pytest

from catalogs.checks import check

FILES = {
    "blocks": """model,family,series,size,rail_pitch_mm,rail_counterbore_mm,clearance_mm
X20,ball-rail,X,20,60,9.5,4
X25,ball-rail,X,25,60,11,5""",
    "accuracy_classes": """accuracy,level,height_upper_mm,height_lower_mm,height_variation_mm
N,normal,-0.1,0.1,0.02
H,high,0.03,-0.03,0.1""",
    "running_parallelism": "accuracy,up_to_mm,parallelism_um\nN,100 200,12 9",
    "rail_lengths": """sizes,pitch_mm,standard_end_mm,min_end_mm,standard_lengths_mm
20,80,20,,280 300
25,60,20,5,""",
    "shoulders": "sizes,rail_shoulder_mm\n20 25,4.5\n25,3\n30,3",
    "bolt_torques": "bolt,steel_base_nm,aluminium_base_nm\nM5,4.4,8.8\nM6,1373,",
    "lubricant_amounts": "lubricant,first_fill_cm3,refill_cm3\ngrease,1,3",
    "coatings": "series,code,name\nXX,N,nickel",
    "stiffness": "preload,stiffness_n_um\nZ9,300",
}


@pytest.fixture(scope="module")
def found(tmp_path_factory):
    site = tmp_path_factory.mktemp("site")
    for table, text in FILES.items():
        header, *rows = text.splitlines()
        lines = [f"vendor,source,{header}", *(f"Acme,Acme,{row}" for row in rows)]
        (site / f"{table}.csv").write_text("\n".join(lines), encoding="utf-8")
    return {(problem.code, problem.file.stem, problem.row) for problem in check(site).problems}


@pytest.mark.parametrize(
    "fault",
    [
        ("tolerance-backwards", "accuracy_classes", 2),
        ("finer-class-looser", "accuracy_classes", 3),
        ("parallelism-falls", "running_parallelism", 2),
        ("pitch-differs", "rail_lengths", 2),
        ("length-off-pitch", "rail_lengths", 2),
        ("end-in-hole", "rail_lengths", 3),
        ("shoulder-rubs", "shoulders", 2),
        ("overlapping-rows", "shoulders", 3),
        ("covers-nothing", "shoulders", 4),
        ("covers-nothing", "coatings", 2),
        ("torque-order", "bolt_torques", 2),
        ("torque-unlikely", "bolt_torques", 3),
        ("refill-over-fill", "lubricant_amounts", 2),
        ("unknown-class", "stiffness", 2),
    ],
    ids=lambda fault: "-".join(fault[:2]),
)
def test_a_planted_fault_is_found(found, fault):
    assert fault in found
