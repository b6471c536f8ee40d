"""Block Kit's rules, written from Slack's reference and sharing nothing with the renderer.

It is stricter than Slack in one way: text may hold no markup that would mention or link.
"""

import re


class Invalid(AssertionError):
    pass


def require(condition, what):
    if not condition:
        raise Invalid(what)


def keys(thing, required, optional=""):
    needed, allowed = set(required.split()), set(f"{required} {optional}".split())
    require(needed <= set(thing), f"{needed - set(thing)} missing from {thing}")
    require(set(thing) <= allowed, f"unknown properties {set(thing) - allowed}")


def string(value, most, least=1):
    require(isinstance(value, str), f"{value!r} is not a string")
    length = len(value.encode("utf-16-le")) // 2
    require(least <= length <= most, f"{length} characters, not {least} to {most}: {value[:60]}")


def inert(text):
    require(not re.search(r"[<>]|&(?!amp;|lt;|gt;)", text), f"live markup in {text[:200]!r}")


def text_object(thing, most, kinds=("plain_text",), mentions=False):
    require(thing.get("type") in kinds, f"{thing.get('type')} is not one of {kinds}")
    if thing["type"] == "mrkdwn":
        keys(thing, "type text verbatim")
        require(thing["verbatim"] is True, "mrkdwn would be parsed for @here and links")
    else:
        keys(thing, "type text", "emoji")
    string(thing["text"], most)
    require(thing["text"].strip(), "blank text")
    inert(re.sub(r"<@\w+>", "", thing["text"], count=1) if mentions else thing["text"])


def option(thing):
    keys(thing, "text value")
    text_object(thing["text"], 75)
    string(thing["value"], 150)


def options(things, least=0):
    require(least <= len(things) <= 100, f"{len(things)} options")
    require(len({each["value"] for each in things}) == len(things), "repeated option")
    for each in things:
        option(each)


def element(thing, kinds):
    kind = thing.get("type")
    require(kind in kinds, f"a {kind} can't go here")
    string(thing.get("action_id"), 255)
    if "placeholder" in thing:
        text_object(thing["placeholder"], 150)
    if "initial_option" in thing:
        option(thing["initial_option"])
    if kind == "button":
        keys(thing, "type action_id text value", "style")
        text_object(thing["text"], 75)
        string(thing["value"], 2000)
    elif kind == "plain_text_input":
        keys(thing, "type action_id", "placeholder initial_value multiline")
        string(thing.get("initial_value", ""), 3000, least=0)
    elif kind == "static_select":
        keys(thing, "type action_id options", "placeholder initial_option")
        options(thing["options"], least=1)
        first = thing["options"][0]
        require(thing.get("initial_option", first) in thing["options"], "initial option not listed")
    elif kind == "external_select":
        keys(thing, "type action_id", "placeholder initial_option min_query_length")
    else:
        keys(thing, "type action_id", "filetypes max_files")
        require(1 <= thing.get("max_files", 10) <= 10, "max_files")


def block(thing, surface):
    kind, either = thing.get("type"), ("plain_text", "mrkdwn")
    string(thing.get("block_id", "none"), 255)
    if kind == "section":
        keys(thing, "type text", "block_id accessory")
        text_object(thing["text"], 3000, either)
        if "accessory" in thing:
            element(thing["accessory"], ["button"])
    elif kind == "context":
        keys(thing, "type elements", "block_id")
        require(1 <= len(thing["elements"]) <= 10, "context elements")
        for each in thing["elements"]:
            text_object(each, 3000, either, mentions=thing.get("block_id") == "v1:shared")
    elif kind == "actions":
        keys(thing, "type elements", "block_id")
        ids = {each.get("action_id") for each in thing["elements"]}
        require(1 <= len(thing["elements"]) == len(ids) <= 25, "too many buttons, or a shared id")
        for each in thing["elements"]:
            element(each, ["button"])
    elif kind == "input":
        require(surface == "modal", "an input outside a modal")
        keys(thing, "type label element", "block_id hint optional dispatch_action")
        for name in {"label", "hint"} & set(thing):
            text_object(thing[name], 2000)
        inputs = ["plain_text_input", "static_select", "external_select", "file_input"]
        element(thing["element"], inputs)
    elif kind == "header":
        keys(thing, "type text", "block_id")
        text_object(thing["text"], 150)
    else:
        require(thing == {"type": "divider"}, f"unknown block {kind}")


def blocks(things, surface):
    require(1 <= len(things) <= (50 if surface == "message" else 100), f"{len(things)} blocks")
    ids = [each["block_id"] for each in things if "block_id" in each]
    require(len(ids) == len(set(ids)), "repeated block_id")
    for each in things:
        block(each, surface)


def message(body):
    string(body.get("text"), 40_000)
    inert(body["text"])
    require(body.get("response_type", "ephemeral") in ("ephemeral", "in_channel"), "response_type")
    if "blocks" in body:
        blocks(body["blocks"], "message")


def view(thing):
    if thing.get("type") == "modal":
        keys(thing, "type title blocks submit", "close callback_id private_metadata")
        for name in {"title", "submit", "close"} & set(thing):
            text_object(thing[name], 24)
    else:
        keys(thing, "type blocks", "private_metadata")
        require(thing["type"] == "home", "view type")
    string(thing.get("private_metadata", ""), 3000, least=0)
    blocks(thing["blocks"], thing["type"])


def text_of(body):
    """All that a message or view shows, without its emphasis and entities."""
    texts = [
        each["text"]
        for thing in body.get("blocks", [])
        if thing["type"] in ("section", "context", "header")
        for each in thing.get("elements") or [thing["text"]]
    ]
    shown = "\n".join(texts) or body["text"]
    return re.sub("[*`]", "", shown).replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&")


def buttons_of(body):
    found = [
        each
        for thing in body.get("blocks", [])
        for each in [*thing.get("elements", []), thing.get("accessory", {})]
    ]
    return [each for each in found if each.get("type") == "button"]
