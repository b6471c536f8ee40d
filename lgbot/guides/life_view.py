"""The reply of `life` for a profile rail."""

from collections.abc import Iterator

from lgbot import customer
from lgbot.context import Context
from lgbot.guides import disclosure, phrases, tables
from lgbot.guides.deferred import pictures
from lgbot.guides.report import AdviceAnswer, RailAnswer
from lgbot.guides.subject import OVERRIDES, RailRequest
from lgbot.language.sentence import Sentence
from lgbot.parts import describing
from lgbot.views import Action, Entries, Entry, Facts, Section, View
from lgbot.wording import Words

_BLOCKS_ON_FIRST_SCREEN = 4


def view(_: RailRequest, answer: RailAnswer, context: Context) -> View:
    words, request, found = context.words, answer.subject.request, answer.found
    name = phrases.name(found, words)
    result = words("guides.result", name=name, figures=phrases.figures(request, found, words))
    headline = words.sentences([result, phrases.verdict(request, found, words)])
    body: list[Section] = [Facts(list(_facts(answer, words)))]
    details: list[Section] = []
    if found.layout:
        few = 1 < found.layout.count <= _BLOCKS_ON_FIRST_SCREEN
        (body if few else details).append(tables.blocks_table(found, words))
        details += [tables.phase_table(found, words), tables.drive_table(answer.drive, words)]
    entries = [_advice(advice, request, words) for advice in answer.advice]
    if entries:
        body.insert(1, Entries(entries, words("guides.titles.advice")))

    def letter() -> str:
        opening = words.sentences([words("guides.letter.checked"), headline])
        method = words("guides.letter.method", factors=disclosure.factors(found, words))
        cures = [f"- {entry.heading}\n  {entry.lines[0]}" for entry in entries]
        advice = "\n".join([words("guides.letter.advice"), *cures]) if cures else ""
        basis = phrases.basis_of_letter(request, words)
        return customer.letter(context, [opening, advice, basis, method])

    return View(
        headline,
        body,
        # A block that no load reaches has passed nothing.
        "plain" if found.life_km is None and found.verdict == "ok" else found.verdict,
        list(_actions(answer, context)),
        inputs=[*_from_code(answer, words), *disclosure.defaults(request, words)],
        notes=answer.assumptions,
        details=details,
        details_label=words("guides.buttons.phases"),
        steps=answer.steps,
        figures=pictures(request, found, words),
        sheet_title=words("guides.titles.sheet", name=name),
        customer_text=letter,
    )


def _facts(answer: RailAnswer, words: Words) -> Iterator[tuple[str, str]]:
    request, found, governing = answer.subject.request, answer.found, answer.governing

    def fact(name: str, *values: str) -> tuple[str, str]:
        return words(f"guides.facts.{name}"), words.clauses(filter(None, values))

    if answer.life_years is not None:
        yield fact("years", phrases.years(request, answer.life_years, words))
    if answer.static_safety is not None:
        asked = phrases.safety_asked(request, found, words)
        yield fact("safety", phrases.safety(found.static_safety, words), asked)
    if governing:
        mean = words("guides.on-block", load=answer.mean_load_n, block=governing.life_block)
        largest = words("guides.on-block", load=answer.max_load_n, block=governing.safety_block)
        yield fact("mean-preloaded" if found.rule.preload_n else "mean", mean)
        yield fact("largest", largest, words(f"steps.phase.{governing.safety_phase}"))
    elif found.rule.preload_n:
        yield fact("preloaded", words.show(answer.mean_load_n, "n"))
    if answer.drive_force_n is not None:
        forces = {"force": answer.drive_force_n, "friction": answer.friction_n}
        yield fact("drive", words("guides.drive", **forces))
    ratings = (describing.figure(found.block, OVERRIDES[key], words) for key in ("C", "C0"))
    yield fact(
        "ratings", *(f"{key} {text}" for key, text in zip(("C", "C0"), ratings, strict=True))
    )
    yield fact("factors", disclosure.factors(found, words))


def _advice(advice: AdviceAnswer, request: RailRequest, words: Words) -> Entry:
    change, keys, result = advice.remedy
    value = next(iter(keys.values()), None)
    heading = words(f"guides.remedies.{change}", model=result.block.model, value=value)
    outcome = words("guides.outcome", figures=phrases.figures(request, result, words))
    verdict = "" if result.verdict == "ok" else phrases.verdict(request, result, words)
    action = Action(words("guides.buttons.try"), advice.command)
    return Entry(heading, [words.sentences([outcome, verdict])], action, result.verdict)


def _from_code(answer: RailAnswer, words: Words) -> Iterator[tuple[str, str]]:
    request = answer.subject.request
    if "preload" in answer.subject.from_code and not request.given("preload"):
        yield words("guides.keys.preload"), str(answer.subject.from_code["preload"])


def _actions(answer: RailAnswer, context: Context) -> Iterator[Action]:
    words, subject = context.words, answer.subject
    if subject.part and not subject.part.OFFERED:
        yield Action(words("guides.buttons.equiv"), f"equiv {context.name(subject.part)}")
    if answer.found.block.family != "curved-rail":
        pairs = context.sentence.setting(**subject.from_code).without(*OVERRIDES).pairs
        yield Action(words("guides.buttons.select"), str(Sentence(("select",), pairs)))
    if subject.part:
        yield describing.spec_button(subject.part, context)
