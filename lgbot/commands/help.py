"""`help`: the commands, one command's arguments, or a term of the glossary."""

import difflib
from collections.abc import Iterator, Sequence
from typing import Any

from pydantic import Field

from lgbot.answers import Answer, ViewOnly
from lgbot.command import Command
from lgbot.commands import command_called, command_names, declared
from lgbot.context import Context
from lgbot.errors import Suggestion, UserError
from lgbot.language.kinds import Choice
from lgbot.language.options import Options
from lgbot.language.request import Request
from lgbot.views import Action, Entries, Entry, Facts, Paragraph, Section, View
from lgbot.wording import Words, topic_entries

_TERMS = tuple(key[6:] for key in topic_entries("en", "glossary") if key.startswith("terms."))
TERM = Choice("glossary.terms", _TERMS)
PAGE = Choice("help.pages", ("glossary", "units", "terminal"))
_FIRST = ("equiv", "spec", "compare", "find", "code", "bom", "life", "select", "screw", "motor")


class HelpRequest(Request):
    WORDING = "help"
    TAKES = "words"


class ArgumentHelp(Answer):
    key: str
    label: str
    hint: str
    required: bool


class CommandHelp(Answer):
    name: str
    summary: str
    examples: list[str]
    arguments: list[ArgumentHelp]


class HelpAnswer(Answer):
    topic: str | None
    commands: list[CommandHelp] = Field(default_factory=list)
    glossary: dict[str, str] = Field(default_factory=dict)
    page: ViewOnly[View]


def ordered_names() -> list[str]:
    """The commands, the most used first."""
    rest = sorted(set(command_names()) - set(_FIRST), key=lambda name: (name == "help", name))
    return [name for name in _FIRST if name in command_names()] + rest


def describe(name: str, words: Words) -> CommandHelp:
    members = declared(name).members()
    return CommandHelp(
        name=name,
        summary=words(f"{name}.summary"),
        examples=[example for member in members for example in member.examples],
        arguments=_arguments(members[0].request, words) if members else [],
    )


def _arguments(request: type[Request], words: Words) -> list[ArgumentHelp]:
    return [
        ArgumentHelp(key=a.key, label=a.label(words), hint=a.hint(words), required=a.required)
        for a in request.arguments().values()
    ]


def run(request: HelpRequest, context: Context) -> HelpAnswer:
    words, topic = context.words, " ".join(request.words)
    if not topic:
        commands = [describe(name, words) for name in ordered_names()]
        overview = _first_screen if context.door.pages else _overview
        return HelpAnswer(topic=None, commands=commands, page=overview(commands, words))
    if name := command_called(topic):
        command = describe(name, words)
        return HelpAnswer(topic=name, commands=[command], page=_command_page(command, words))
    page, term = PAGE.find(topic), TERM.find(topic)
    if page == "units":
        return HelpAnswer(topic=page, page=_units_page(words))
    if page == "terminal":
        shown = View(words("help.terminal-headline"), [Paragraph(words("help.terminal"))])
        return HelpAnswer(topic=page, page=shown)
    if page or term:
        meanings = {t: words(f"glossary.meanings.{t}") for t in ([term] if term else _TERMS)}
        return HelpAnswer(topic=page or term, glossary=meanings, page=_glossary(meanings, words))
    topics = [*command_names(), *PAGE.options, *_TERMS]
    close = difflib.get_close_matches(topic.lower(), topics, 3, 0.5)
    options = [Suggestion(each, f"help {each}") for each in close]
    raise UserError(
        "bad-input", "help.unknown-topic", suggestions=options, topic=topic, topics=topics
    )


def _overview(commands: list[CommandHelp], words: Words) -> View:
    body: list[Section] = [Paragraph(words("help.ask")), Entries(_entries(commands, words))]
    return View(words("help.headline"), body, actions=_page_buttons(PAGE.options, words))


def _first_screen(commands: list[CommandHelp], words: Words) -> View:
    """For a phone: what to ask, with the commands a click away."""
    questions = [f"`{question}`" for question in words.names("help.questions")]
    names = [words(f"{each.name}.name") for each in commands if each.name != "help"]
    lines = [words("help.just-ask"), *questions, words("help.commands", names=names)]
    terminal = Entry(PAGE.show("terminal", words), action=_how("terminal", words))
    return View(
        words("help.headline"),
        [Paragraph("\n".join(lines))],
        actions=_page_buttons(("glossary", "units"), words),
        details=[Entries([*_entries(commands, words), terminal])],
        details_label=words("help.all-commands"),
    )


def _page_buttons(pages: Sequence[str], words: Words) -> list[Action]:
    return [Action(PAGE.show(page, words), f"help {page}") for page in pages]


def _how(topic: str, words: Words) -> Action:
    return Action(words("help.more"), f"help {topic}")


def _entries(commands: list[CommandHelp], words: Words) -> list[Entry]:
    return [
        Entry(
            words(
                "help.command",
                name=each.name,
                alias=words(f"{each.name}.name"),
                summary=each.summary,
            ),
            [f"`{example}`" for example in each.examples[:1] if len(example) < 70],
            _how(each.name, words),
        )
        for each in commands
        if each.name != "help"
    ]


def _command_page(command: CommandHelp, words: Words) -> View:
    name = command.name
    members = declared(name).members()
    body: list[Section] = [Paragraph(words(f"{name}.about"))] if words.has(f"{name}.about") else []
    tries = [
        Entry(f"`{text}`", action=Action(words("help.run"), text)) for text in command.examples
    ]
    body.append(Entries(tries, words("help.examples")))
    if command.arguments:
        body.append(_argument_facts(command.arguments, words))
    return View(
        words("help.command", name=name, alias=words(f"{name}.name"), summary=command.summary),
        body,
        notes=list(_other_methods(members[1:], words)),
        actions=_page_buttons(["units"], words),
    )


def _other_methods(members: Sequence[Command[Any, Any]], words: Words) -> Iterator[str]:
    for member in members:
        keys = [f"`{key}`" for key in member.request.arguments()]
        yield words("help.other-method", model=member.examples[0].split()[1], keys=keys)


def _argument_facts(arguments: list[ArgumentHelp], words: Words) -> Facts:
    rows = [(words("help.key", key=each.key, label=each.label), each.hint) for each in arguments]
    return Facts(rows, words("help.arguments"))


def _units_page(words: Words) -> View:
    shared = _argument_facts(_arguments(Options, words), words)
    return View(words("help.units-headline"), [Paragraph(words("help.units")), shared])


def _glossary(meanings: dict[str, str], words: Words) -> View:
    entries = [Entry(TERM.show(term, words), [meaning]) for term, meaning in meanings.items()]
    if len(entries) > 1:
        return View(PAGE.show("glossary", words), [Entries(entries)])
    everything = _page_buttons(["glossary"], words)
    return View(entries[0].heading, [Paragraph(entries[0].lines[0])], actions=everything)


COMMAND = Command(
    HelpRequest,
    run,
    lambda request, answer, context: answer.page,
    examples=("help", "help life", "help preload"),
)
