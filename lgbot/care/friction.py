"""The friction coefficient, the seals' drag, and the force to push a loaded block."""

from calc.upkeep import push_force
from catalogs.methods import method_for
from catalogs.rails import drag_of_block_n, plain_seals
from catalogs.tables.seals import SealOption
from lgbot.care.report import Report
from lgbot.care.seals import chosen_seal, seal_name
from lgbot.views import Facts


def fill(report: Report) -> None:
    subject, words = report.subject, report.words
    if not subject.is_profile_rail:
        return
    method = method_for(report.context.catalog, subject.part)
    low, high = method.limit("friction_min"), method.limit("friction_max")
    if high is None:
        return
    report.context.cite(high.row, ["friction_min", "friction_max"])
    report.figures |= {"friction_min": low and low.value, "friction_max": high.value}
    coefficient = report.span(low.value if low else None, high.value)
    report.answers.append(words("care.friction.coefficient", value=coefficient))
    drag = _add_drag(report)
    report.figures |= {"seal_drag_n": drag, "friction_force_n": None}
    if (load := report.request.load_n) is not None:
        report.used.add("load")
        force = push_force(high.value, load, drag or 0, report.working)
        report.figures["friction_force_n"] = force
        key = "care.friction.force" if drag else "care.friction.force-without-seals"
        report.answers.insert(0, words(key, force=force, load=load))


def _add_drag(report: Report) -> float | None:
    """Show the drag of each option that has one, and give that of the seals asked about."""
    words, subject = report.words, report.subject
    options = report.rows(SealOption)
    chosen = chosen_seal(subject, options, report.request.seal) if options else None
    plain = plain_seals(report.context.catalog, *subject.parts)
    if plain is None:
        report.notes.append(words("care.friction.no-drag"))
        return None
    report.used.add("seal")
    option = chosen if chosen and chosen.drag_n and chosen.drag_per != "lubricator" else plain
    if chosen and chosen.code != option.code:
        names = {"wanted": seal_name(chosen, words), "shown": seal_name(option, words)}
        report.context.warn("care.friction.other-seals", **names)
    rated = {row.code: row for row in options if row.drag_n}
    for row in rated.values():
        report.context.cite(row, ["drag_n"])
    facts = [
        (
            seal_name(row, words),
            words(
                f"care.friction.per.{row.drag_per or 'unstated'}",
                drag=row.drag_n,
                both=drag_of_block_n(row),
            ),
        )
        for row in rated.values()
    ]
    report.body.append(Facts(facts, words("care.friction.drags")))
    drag = drag_of_block_n(option)
    report.answers.append(words("care.friction.drag", drag=drag))
    return drag
