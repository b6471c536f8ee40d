"""The Home tab: what the bot does, its forms, and examples that run on a click."""

from lgbot.commands import PARTS_LIST_COMMAND
from lgbot.commands.help import describe, ordered_names
from lgbot.forms import has_form
from lgbot.render.blocks.buttons import Button, rows
from lgbot.render.blocks.markup import Block, bold, marked, section
from lgbot.render.blocks.sections import blocks_of
from lgbot.slack.modal import form_title
from lgbot.views import Action, Entries, Entry
from lgbot.wording import LANGUAGES, Words


def home(words: Words) -> Block:
    """Its private metadata is its language, so that it is drawn the same way next time."""
    pinned = f" lang={words.language}"
    names = ordered_names()
    forms = [
        Button(form_title(name, words), name + pinned, "edit")
        for name in names
        if has_form(name) or name == PARTS_LIST_COMMAND
    ]
    examples = [
        Entry(
            words("help.command", name=name, alias=words(f"{name}.name"), summary=about.summary),
            [f"`/lg {example}`"],
            Action(words("help.run"), example + pinned),
        )
        for name in names
        if name != PARTS_LIST_COMMAND
        for about in [describe(name, words)]
        for example in about.examples[:1]
    ]
    others = [Words(language) for language in LANGUAGES if language != words.language]
    blocks = [
        section(bold(words("help.headline")) + "\n" + marked(words("slack.home.intro"))),
        *rows(Button(other("slack.home.language"), other.language, "home") for other in others),
        {"type": "divider"},
        section(bold(words("slack.home.calculate"))),
        *rows(forms),
        {"type": "divider"},
        *blocks_of(Entries(examples, words("slack.home.examples")), words),
    ]
    return {"type": "home", "private_metadata": words.language, "blocks": blocks}
