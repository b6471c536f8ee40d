"""The chart of a motor's duty."""

from calc.motor import Demand
from lgbot.figures import Chart, Limit, Series
from lgbot.screws.charts import timeline
from lgbot.screws.request import DriveRequest
from lgbot.wording import Words


def torque_against_time(duty: Demand, request: DriveRequest, words: Words) -> Chart | None:
    phases = [(torque.phase, torque.torque_nm) for torque in duty.torques]
    points = timeline(phases, request.rest_s(), duty.holding_torque_nm)
    if not points:
        return None
    limits = [Limit(duty.rms_torque_nm, words("motor.chart.rms", torque=duty.rms_torque_nm))]
    signs = (1, -1) if any(torque < 0 for _, torque in points) else (1,)
    for name, torque in (("rated", request.rated_torque_nm), ("peak", request.peak_torque_nm)):
        if torque:
            limits += [
                Limit(s * torque, words(f"motor.chart.{name}", torque=torque)) for s in signs
            ]
    return Chart(
        words("motor.chart.title"),
        words("drive.time-axis"),
        words("motor.chart.torque"),
        [Series(words("motor.chart.series"), points, steps=True)],
        limits=limits,
        notes=[words("motor.chart.note")],
    )
