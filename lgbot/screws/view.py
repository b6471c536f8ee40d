"""The reply of `screw`."""

from collections.abc import Iterator, Sequence

from calc.checks import Check, tightest
from catalogs.tables.screws import Screw
from lgbot.context import Context
from lgbot.language.sentence import Sentence
from lgbot.parts import describing
from lgbot.screws import showing
from lgbot.screws.answer import CandidateAnswer, ScrewAnswer
from lgbot.screws.charts import screw_charts
from lgbot.screws.checks import check_in_words, check_name, checks_table
from lgbot.screws.request import MotorRequest, ScrewRequest
from lgbot.screws.selection import offered_screws, smallness
from lgbot.screws.shaft import Shaft
from lgbot.screws.showing import Rows
from lgbot.screws.sizing import Life, Sizing
from lgbot.views import Action, Entries, Entry, Facts, Paragraph, Section, Table, View
from lgbot.wording import Words

_OTHERS_SHOWN = 3


def view(request: ScrewRequest, answer: ScrewAnswer, context: Context) -> View:
    words, sizing = context.words, answer.sizing
    headline, facts = _headline(answer, words), Facts(_facts(answer, words))
    inputs = _inputs(request, answer, words)
    others = (answer.candidates or [])[1:]
    body: list[Section] = [
        Paragraph(
            words("screw.to-cure", check=words(f"drive.checks.{check.name}"), cure=check.cure)
        )
        for check in answer.checks
        if check.cure
    ]
    body += [facts] if facts.rows else []
    if answer.verdict:
        body.append(checks_table(sizing.checks.values(), words))
    if others:
        body.append(_candidates(others[:_OTHERS_SHOWN], "screw.also-pass", context))
    details: list[Section] = [_phases(answer, words)] if answer.phases else []
    if others[_OTHERS_SHOWN:]:
        details.append(_candidates(others[_OTHERS_SHOWN:], "screw.the-rest", context))
    charts = screw_charts(sizing, words)
    return View(
        headline,
        body,
        "plain" if _passes_unrated(answer) else answer.verdict or "plain",
        list(_actions(answer, context)),
        inputs,
        details=details,
        steps=answer.steps,
        figures=(lambda: charts) if charts else None,
        sheet_title=words("screw.sheet-title", screw=sizing.shaft.title(words)),
        customer_text=lambda: showing.customer_letter(
            words.sentences([headline, words("screw.rated-life") if answer.life_rev else ""]),
            facts,
            [*request.understood(words), *inputs],
            context,
        ),
    )


def life_text(life: Life, words: Words) -> str | None:
    if life.km and life.hours:
        return words("guides.km-and-hours", km=life.km, h=life.hours)
    if life.km or life.hours:
        return words.show(life.km, "km") if life.km else words.show(life.hours, "h")
    return words("screw.revolutions", count=life.revolutions) if life.revolutions else None


def life_and_safety(sizing: Sizing, words: Words) -> str:
    life, safety = life_text(sizing.life, words), sizing.checks["static-safety"].value
    return words("screw.life-and-safety" if life else "screw.no-load", life=life, fs=safety)


def _headline(answer: ScrewAnswer, words: Words) -> str:
    sizing = answer.sizing
    name = sizing.shaft.title(words)
    if sizing.failures:
        key = "screw.fails" if answer.candidates is None else "screw.none-passes"
        first, *rest = sizing.failures
        text = words(key, screw=name, check=check_in_words(first, words))
        also = [check_name(check, words) for check in rest]
        return words.sentences([text, words("screw.also-fails", checks=also) if also else ""])
    if answer.verdict is None:
        return _unchecked_headline(answer, name, words)
    close = tightest(check for check in sizing.checks.values() if check.verdict == "marginal")
    life = life_text(sizing.life, words)
    return words.sentences(
        [
            _verdict_text(name, close, answer, words),
            words("screw.lasts", life=life) if life else "",
        ]
    )


def _verdict_text(name: str, close: Check | None, answer: ScrewAnswer, words: Words) -> str:
    if close:
        return words("screw.marginal", screw=name, check=check_in_words(close, words))
    if _passes_unrated(answer):
        made = [check_name(check, words) for check in answer.sizing.checks.values() if check.ok]
        return words("screw.passes-unrated", screw=name, checks=made)
    extent = "" if all(check.ok for check in answer.checks) else "-so-far"
    if answer.candidates:
        return words(f"screw.selected{extent}", screw=name, count=len(answer.candidates))
    return words(f"screw.passes{extent}", screw=name)


def _is_unrated(sizing: Sizing) -> bool:
    """It has a load to carry, and no rating to hold that against."""
    shaft = sizing.shaft
    return sizing.request.has_load and not (shaft.dynamic_load_n or shaft.static_load_n)


def _passes_unrated(answer: ScrewAnswer) -> bool:
    return answer.verdict == "ok" and _is_unrated(answer.sizing)


def _unchecked_headline(answer: ScrewAnswer, name: str, words: Words) -> str:
    if life := life_text(answer.sizing.life, words):
        return words("screw.life-only", screw=name, life=life)
    if answer.preload_torque_nm:
        return words("screw.preload-only", torque=_preload_text(answer, words))
    if answer.accuracy:
        return words("common.labelled", label=name, value=accuracy_text(answer, words))
    return words("screw.nothing-checked")


def _preload_text(answer: ScrewAnswer, words: Words) -> str | None:
    if answer.preload_torque_nm is None:
        return None
    least, most = answer.preload_torque_min_nm, answer.preload_torque_max_nm
    key = "screw.torque" if least is None else "screw.torque-with-band"
    return words(key, torque=answer.preload_torque_nm, least=least, most=most)


def accuracy_text(answer: ScrewAnswer, words: Words) -> str | None:
    if answer.accuracy is None:
        return None
    key = "screw.accuracy" if answer.accuracy.travel_error_um else "screw.accuracy-per-300"
    return words(key, **dict(answer.accuracy), thread=answer.sizing.shaft.thread_mm)


def _facts(answer: ScrewAnswer, words: Words) -> Rows:
    life, drive = answer.sizing.life, bool(answer.phases)
    return showing.known_facts(
        words,
        "screw",
        [
            ("life", life_text(life, words) if life.km and answer.verdict == "fail" else None, ""),
            ("revolutions", life.revolutions, ""),
            ("max-load", answer.max_axial_load_n if drive else None, "n"),
            ("mean-load", answer.mean_axial_load_n if drive else None, "n"),
            ("preload-torque", _preload_text(answer, words), ""),
            ("accuracy", accuracy_text(answer, words), ""),
        ],
    )


def _inputs(request: ScrewRequest, answer: ScrewAnswer, words: Words) -> Rows:
    shaft, lasts = answer.sizing.shaft, answer.life_rev is not None
    spanned = bool(shaft.span_mm and shaft.root_diameter_mm)
    safety = answer.static_safety is not None
    values = [
        *showing.drive_defaults(request, words),
        ("fw", answer.fw if lasts else None, ""),
        ("span", shaft.span_mm if spanned else None, "mm"),
        ("ends", words.cell("ends", request.ends) if spanned else None, ""),
        ("screw-length", shaft.length_mm if shaft.part else None, "mm"),
        ("thread-length", shaft.thread_mm if answer.accuracy else None, "mm"),
        ("machine", words(f"motion.machines.{request.machine}") if safety else None, ""),
        ("shock", words(f"motion.shocks.{request.shock}") if safety else None, ""),
    ]
    if answer.life_h and not request.given("cycles", "dwell"):
        values.append(("dwell", words("drive.nonstop"), ""))
    return showing.defaults(request, words, values)


def _phases(answer: ScrewAnswer, words: Words) -> Table:
    rows = [
        [
            words(f"steps.phase.{each.phase}"),
            words.show(each.axial_load_n, "n"),
            words.show(each.distance_mm, "mm"),
        ]
        for each in answer.phases
    ]
    header = [words("drive.table.phase"), words("screw.axial-load"), words("drive.table.distance")]
    return Table(header, rows, words("screw.phases-title"))


def _candidates(candidates: Sequence[CandidateAnswer], title: str, context: Context) -> Entries:
    return Entries([_candidate(each.sizing, context) for each in candidates], context.words(title))


def _candidate(sizing: Sizing, context: Context) -> Entry:
    words, part = context.words, sizing.shaft.part
    assert part
    line = life_and_safety(sizing, words)
    check = Action(words("screw.buttons.check"), context.again(context.name(part)))
    return Entry(sizing.shaft.title(words), [line], check, sizing.verdict or "plain")


def _actions(answer: ScrewAnswer, context: Context) -> Iterator[Action]:
    words, request, shaft = context.words, answer.sizing.request, answer.sizing.shaft
    if answer.verdict == "fail" and answer.candidates is None and request.has_load:
        free = context.sentence.without("dia", "lead", "root", "ball-circle", "Ca", "C0a")
        yield Action(words("screw.buttons.select"), str(Sentence(("screw",), free.pairs)))
    if _is_unrated(answer.sizing):
        for screw in _of_its_size(shaft, context)[:_OTHERS_SHOWN]:
            label = words("screw.buttons.check-ours", model=screw.model)
            yield Action(label, context.again(context.name(screw)))
    if answer.candidates and request.life is None and (request.speed_m_s or request.cycles):
        rules = shaft.method.rules
        hours = rules.general_life_h if request.machine == "general" else rules.machine_tool_life_h
        yield Action(words("screw.buttons.for-life", life=hours), context.again(life=f"{hours:g}h"))
    if answer.verdict != "fail" and request.has_load and shaft.lead_mm and shaft.diameter_mm:
        yield Action(
            words("screw.buttons.motor"), showing.as_command("motor", MotorRequest, shaft, context)
        )
    if shaft.part:
        yield describing.spec_button(shaft.part, context)


def _of_its_size(shaft: Shaft, context: Context) -> list[Screw]:
    size = shaft.diameter_mm, shaft.lead_mm
    screws = offered_screws(context, None, None)
    return sorted((s for s in screws if (s.diameter_mm, s.lead_mm) == size), key=smallness)
