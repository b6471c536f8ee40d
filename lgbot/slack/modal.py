"""Forms as Slack modals, and what was entered in them. A field's block id is its argument's key."""

from collections.abc import Mapping
from typing import Any

from lgbot.commands import PARTS_LIST_COMMAND
from lgbot.forms import MODEL, Field, Form
from lgbot.language.kinds import Choice
from lgbot.render.blocks.markup import Block, clipped, context, in_pieces, plain
from lgbot.wording import Words

FORM, PARTS_LIST = "v1:form", "v1:list"
"""The modals' callback ids."""
MODEL_CHOSEN = "v1:model"
FILE, LINES = "file", "lines"

_ENTRY = "v1:entry"
_LONGEST_TITLE = 24
_LONGEST_HINT = 2000
_LONGEST_PLACEHOLDER = 150
_LONGEST_OPTION, LONGEST_OPTION_VALUE = 75, 150
MOST_OPTIONS = 100


def form_modal(form: Form, words: Words, metadata: str) -> Block:
    blocks = []
    if form.left_out:
        typed = [f"`{pair}`" for pair in form.left_out]
        blocks.append(context(in_pieces(words("slack.form.left-out", arguments=typed))[0]))
    if form.model is not None:
        blocks.append(_model_input(form, words))
    blocks += [_field_input(field, words) for field in form.fields if field.usual]
    if rest := [_field_input(field, words) for field in form.fields if not field.usual]:
        more = {"type": "header", "text": plain(words("slack.form.more"), _LONGEST_PLACEHOLDER)}
        blocks += [{"type": "divider"}, more, *rest]
    title = form_title(form.name, words)
    return _modal(FORM, title, words("slack.form.submit"), blocks, words, metadata)


def parts_list_modal(words: Words, metadata: str) -> Block:
    file = {"type": "file_input", "action_id": _ENTRY, "max_files": 1}
    lines = {"type": "plain_text_input", "action_id": _ENTRY, "multiline": True}
    blocks = [
        _input(FILE, words("slack.list.file"), file),
        _input(LINES, words("slack.list.lines"), lines),
    ]
    title, submit = form_title(PARTS_LIST_COMMAND, words), words("slack.list.submit")
    return _modal(PARTS_LIST, title, submit, blocks, words, metadata)


def form_title(name: str, words: Words) -> str:
    return words(f"slack.form.titles.{name}")


def option(label: str, value: str) -> Block:
    return {"text": plain(label, _LONGEST_OPTION), "value": value}


def entries(view: Mapping[str, Any]) -> dict[str, str]:
    """What each field of a modal holds, in the order shown."""
    states = _states(view)
    return {
        key: (state.get("selected_option") or state).get("value") or ""
        for key in field_keys(view) or states
        for state in [states.get(key, {})]
    }


def chosen_files(view: Mapping[str, Any]) -> list[dict[str, Any]]:
    return _states(view).get(FILE, {}).get("files") or []


def field_keys(view: Mapping[str, Any]) -> list[str]:
    return [block["block_id"] for block in view.get("blocks", ()) if block["type"] == "input"]


def field_errors(key: str, message: str) -> Block:
    """The acknowledgement that keeps a modal open, with `message` under a field."""
    errors = {key: clipped(message.replace("`", ""), _LONGEST_HINT)}
    return {"response_action": "errors", "errors": errors}


def _states(view: Mapping[str, Any]) -> dict[str, dict[str, Any]]:
    values = view.get("state", {}).get("values", {})
    return {key: state for key, elements in values.items() for state in elements.values()}


def _model_input(form: Form, words: Words) -> Block:
    select: Block = {
        "type": "external_select",
        "action_id": MODEL_CHOSEN,
        "min_query_length": 1,
        "placeholder": plain(words("slack.form.model-placeholder"), _LONGEST_PLACEHOLDER),
    }
    if form.model:
        select["initial_option"] = option(form.model, form.model[:LONGEST_OPTION_VALUE])
    # Another kind of part takes other arguments, so the choice is reported at once.
    block = _input(MODEL, words("slack.form.model"), select, form.needs_model)
    return block | {"dispatch_action": True}


def _field_input(field: Field, words: Words) -> Block:
    argument = field.argument
    kind, hints = argument.kind, [argument.hint(words)]
    element: Block = {"action_id": _ENTRY}
    placeholder = field.example and words("slack.form.example", value=field.example)
    if isinstance(kind, Choice) and argument.most == 1 and len(kind.options) <= MOST_OPTIONS:
        options = {each: option(kind.show(each, words), each) for each in kind.options}
        element |= {"type": "static_select", "options": list(options.values())}
        placeholder = words("slack.form.choose")
        if field.values:
            element["initial_option"] = options[field.values[0]]
    else:
        element |= {"type": "plain_text_input", "multiline": argument.most > 1}
        hints += [words("slack.form.several")] if argument.most > 1 else []
        if field.values:
            element["initial_value"] = "\n".join(field.values)
    if placeholder:
        element["placeholder"] = plain(placeholder, _LONGEST_PLACEHOLDER)
    block = _input(argument.key, argument.label(words), element, argument.required)
    return block | {"hint": plain(words.sentences(hints), _LONGEST_HINT)}


def _input(key: str, label: str, element: Block, required: bool = False) -> Block:
    return {
        "type": "input",
        "block_id": key,
        "label": plain(label, _LONGEST_HINT),
        "element": element,
        "optional": not required,
    }


def _modal(
    callback_id: str, title: str, submit: str, blocks: list[Block], words: Words, metadata: str
) -> Block:
    return {
        "type": "modal",
        "callback_id": callback_id,
        "title": plain(title, _LONGEST_TITLE),
        "submit": plain(submit, _LONGEST_TITLE),
        "close": plain(words("slack.form.close"), _LONGEST_TITLE),
        "private_metadata": metadata,
        "blocks": blocks,
    }
