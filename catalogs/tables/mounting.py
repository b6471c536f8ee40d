"""What a guide asks of the machine: bolt torques, shoulders and true mounting faces."""

from typing import Annotated, ClassVar

from pydantic import Field

from catalogs.rows import Positive
from catalogs.scope import SCOPE, Scoped


class BoltTorque(Scoped):
    """The tightening torque of a bolt. A row that names sizes also says which bolt they take.

    A vendor gives it by the material of the base, or by that of the bolt.
    """

    TABLE: ClassVar[str] = "bolt_torques"
    KEY: ClassVar[tuple[str, ...]] = (*SCOPE, "bolt")

    bolt: Annotated[str, Field(pattern=r"^M[1-9]\d*(\.\d+)?$")]
    steel_base_nm: Positive | None = None
    cast_iron_base_nm: Positive | None = None
    aluminium_base_nm: Positive | None = None
    carbon_steel_bolt_nm: Positive | None = None
    stainless_bolt_nm: Positive | None = None


class Shoulder(Scoped):
    """The shoulders that locate rail and block, and the largest radius in their corners."""

    TABLE: ClassVar[str] = "shoulders"
    KEY: ClassVar[tuple[str, ...]] = SCOPE

    rail_shoulder_mm: Positive | None = None
    block_shoulder_mm: Positive | None = None
    rail_radius_mm: Positive | None = None
    block_radius_mm: Positive | None = None
    clearance_mm: Positive | None = None


class MountingError(Scoped):
    """How far two rails may be out of parallel and out of level, in one preload class.

    `height_um` is the difference in level at `height_span_mm` between the rails, and grows in
    proportion to that span. With no span given, it cannot be scaled. The `_um_m` columns are the
    difference in level between blocks, per metre between them.
    """

    TABLE: ClassVar[str] = "mounting_errors"
    KEY: ClassVar[tuple[str, ...]] = (*SCOPE, "preload")

    preload: str
    parallelism_um: Positive | None = None
    height_um: Positive | None = None
    height_span_mm: Positive | None = None
    blocks_along_um_m: Positive | None = None
    blocks_across_um_m: Positive | None = None
    flatness_um: Positive | None = None
    flatness_length_mm: Positive | None = None


class Stiffness(Scoped):
    """The radial stiffness of one block in one preload class."""

    TABLE: ClassVar[str] = "stiffness"
    KEY: ClassVar[tuple[str, ...]] = (*SCOPE, "preload")

    preload: str
    stiffness_n_um: Positive
