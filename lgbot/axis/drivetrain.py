"""The drive of an axis. A screw is chosen together with its support units and its motor."""

from dataclasses import dataclass, replace
from itertools import groupby
from operator import attrgetter

from calc import motor_size
from calc.checks import Check, Verdict, up_to, verdict_of
from calc.motor_size import ServoClass
from calc.screw import shaft_length_mm, thread_length_mm
from calc.working import UNRECORDED, Working
from catalogs.catalog import Catalog
from catalogs.tables.screws import BlockSupport, FlangeSupport, Screw, Support
from lgbot.axis.guide import Guide
from lgbot.axis.request import AxisRequest
from lgbot.context import Context
from lgbot.errors import UserError
from lgbot.language.sentence import Sentence
from lgbot.motors.sizing import MotorSizing, size_motor
from lgbot.screws.request import DriveRequest, MotorRequest, ScrewRequest
from lgbot.screws.selection import offered_screws, shortfall, smallness
from lgbot.screws.shaft import nut_length_mm
from lgbot.screws.sizing import Life, Sizing, life_check, rated_life, size

_DIAMETER = attrgetter("diameter_mm")


@dataclass(frozen=True)
class Ends:
    """The fixed unit takes all of the thrust. `far` is None where that end is free."""

    fixed: Support
    far: Support | None

    @property
    def machined_mm(self) -> float:
        far_mm = self.far.journal_length_mm if self.far else 0
        return sum(filter(None, (self.fixed.journal_length_mm, self.fixed.drive_length_mm, far_mm)))


@dataclass(frozen=True)
class Drivetrain:
    part: Screw
    ends: Ends
    screw: Sizing
    bearing_life: Life
    bearing_checks: list[Check]
    motor: MotorSizing
    motor_checks: list[Check]

    @property
    def checks(self) -> list[Check]:
        return [*self.screw.checks.values(), *self.bearing_checks, *self.motor_checks]

    @property
    def verdict(self) -> Verdict | None:
        return verdict_of(self.checks)


class Designer:
    """Builds each candidate from the very requests that `screw` and `motor` would read."""

    def __init__(self, request: AxisRequest, guide: Guide, context: Context) -> None:
        self.request, self.guide, self.context = request, guide, context
        self.screw_request = ScrewRequest.read(self._sentence(ScrewRequest))
        self.motor_request = MotorRequest.read(self._sentence(MotorRequest))

    def best(self) -> tuple[Screw, Ends]:
        """The smallest drive that passes, or else the one that comes closest."""
        request, context = self.request, self.context
        screws = offered_screws(context, request.diameter_mm, request.lead_mm)
        trials: list[Drivetrain] = []
        for _, alike in groupby(sorted(screws, key=_DIAMETER), _DIAMETER):
            trials += [
                self.build(screw, ends, context.aside(), UNRECORDED)
                for screw in alike
                for ends in _ends_for(screw, request, context.catalog)
            ]
            # No thicker screw can rank above a clear pass.
            if any(trial.verdict == "ok" for trial in trials):
                break
        if not trials:
            raise UserError("missing-data", "axis.no-supports", argument="housing")
        best = min(trials, key=_order)
        return best.part, best.ends

    def build(self, part: Screw, ends: Ends, context: Context, working: Working) -> Drivetrain:
        on_screw, on_bearing = working.about(part="screw"), working.about(part="fixed-support")
        nut_mm = nut_length_mm(part, part.diameter_mm)
        thread_mm = thread_length_mm(self.request.stroke_mm or 0, nut_mm, part.lead_mm, on_screw)
        between_mm = max(thread_mm, self.request.span_mm or 0)
        lengths = {
            "thread_length_mm": thread_mm,
            "screw_length_mm": shaft_length_mm(between_mm, ends.machined_mm, on_screw),
        }
        screw = size(self.screw_request.model_copy(update=lengths), part, context, on_screw)
        rating_n, fw = ends.fixed.dynamic_load_n, screw.life.fw
        life = rated_life(screw.request, rating_n, screw.mean_load_n, fw, part.lead_mm, on_bearing)
        load = up_to("support-load", screw.max_load_n, ends.fixed.static_load_n, "n")
        checks = [load, *filter(None, [life_check("life", screw.request, life)])]
        on_motor = working.about(part="motor")
        motor = size_motor(self.motor_request.model_copy(update=lengths), part, context, on_motor)
        return Drivetrain(part, ends, screw, life, checks, motor, _motor_checks(motor))

    def command(self, name: str, takes: type[DriveRequest], train: Drivetrain) -> str:
        shaft = train.screw.shaft
        sentence = self._sentence(takes).setting(
            thread_length=f"{shaft.thread_mm:.10g}", screw_length=f"{shaft.length_mm:.10g}"
        )
        return str(replace(sentence, words=(name, *self.context.name(train.part).split())))

    def _sentence(self, takes: type[DriveRequest]) -> Sentence:
        keys = takes.arguments().keys() - {"dia", "lead"}
        guide = self.guide
        return self.request.sentence((), keys, mu=f"{guide.friction:g}", drag=f"{guide.drag_n:g}N")


def _ends_for(screw: Screw, request: AxisRequest, catalog: Catalog) -> list[Ends]:
    """A pair of units for each bore that suits the screw: the first whose ratings are sound."""
    table = BlockSupport if request.housing == "block" else FlangeSupport
    by_bore: dict[float, Ends] = {}
    units = catalog.rows(table, side="fixed", status="current")
    for unit in sorted(units, key=lambda unit: "dynamic_load_n" in unit.doubtful):
        if (
            unit.suits(screw)
            and unit.dynamic_load_n
            and unit.static_load_n
            and unit.journal_length_mm
        ):
            far = {"fixed-fixed": unit, "fixed-supported": unit.other_end(catalog)}.get(
                request.ends
            )
            if far or request.ends == "fixed-free":
                by_bore.setdefault(unit.bore_mm, Ends(unit, far))
    return list(by_bore.values())


def _motor_checks(motor: MotorSizing) -> list[Check]:
    """The user's motor, and the servo class for whichever of its limits that leaves open."""
    request, duty = motor.request, motor.duty
    checks = list(motor.checks)
    if duty is None or motor.stepper:
        return checks
    if not (request.rated_torque_nm or request.peak_torque_nm):
        # With no class, the largest is shown, at the share of it that may be used.
        servo = motor.servo or ServoClass(
            motor_size.SERVO_POWERS_W[-1] * motor_size.SERVO_UTILISATION
        )
        checks.append(up_to("peak-torque", duty.peak_torque_nm, servo.peak_torque_nm, "nm"))
        checks.append(up_to("rms-torque", duty.rms_torque_nm, servo.rated_torque_nm, "nm"))
    if not request.rated_speed_rpm:
        checks.append(up_to("speed", duty.speed_rpm, motor_size.SERVO_RATED_RPM, "rpm"))
    return checks


def _order(train: Drivetrain) -> tuple[object, ...]:
    """A pass, a clear one, the thinnest screw, the smallest motor, then the least of the rest."""
    diameter, doubtful, *rest = smallness(train.part)
    power_w = train.motor.servo.power_w if train.motor.servo else 0
    marginal = train.verdict != "ok"
    return (
        shortfall(train.checks),
        marginal,
        diameter,
        doubtful,
        power_w,
        *rest,
        train.ends.fixed.bore_mm,
    )
