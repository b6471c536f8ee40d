"""No text raises, or yields invalid JSON or an invalid Slack message. Every round is seeded."""

import json
import random
import re
from pathlib import Path

import pytest

from lgbot.commands import command_names, declared
from lgbot.questions.emails import commands_in
from lgbot.reading import LONGEST_COMMAND
from lgbot.render.blocks import message
from tests.loopback import block_kit

EXAMPLES = [
    example
    for name in command_names()
    for member in declared(name).members()
    for example in member.examples
]
QUESTIONS = [
    line.partition("\t")[0]
    for path in sorted((Path(__file__).parent / "questions").glob("*.tsv"))
    for line in path.read_text(encoding="utf-8").splitlines()
    if not line.startswith("#")
]
CODES = [
    "MSA35LA2SSFC+R2520-20/20PII",
    "SBI25FL-2-K2-1000-H",
    "HGW25CC2R1600ZAH",
    "MGNR12R300",
    "HSR25R2SS+1200L",
    "SFU1605-400",
    "SCVR4-160X15Z",
    "HCR35A+60/600R",
]
NUMBERS = [
    *("0", "-0", "-1", "1", "2", "0.001", "1e-9", "1e-320", "1e9", "1e15", "1e200", "1e999"),
    *("nan", "inf", "9" * 40, "9" * 400, "0." + "0" * 60 + "1", "1,5", "1,000", "1..", "5..2"),
    *("٣", "²", "①", "½", "１２", "九千九百万", "1.2.3", ".", "1x1", "999999"),
]
SIGNS = [
    *"=:@,;.?!()<>*_~`\"'&|/\\+-×§¤{}%#\n\t\x00\ud800\u200b\u202e。，的和万İß😀",
    *("<!channel>", "<@U1>", "<http://example.com|x>", "&lt;", " not ", " and ", " lang=zh"),
    *(" show=all", " show=working", " show=customer", " page=2", " vendor=pmi", " SBC "),
]
_TOKEN = re.compile(r"\d+(?:\.\d+)?|[A-Za-z]+|.", re.DOTALL)


def mutated(text, rng):
    tokens = _TOKEN.findall(text)
    for _ in range(rng.randint(1, 3)):
        at = rng.randrange(len(tokens))
        donor = _TOKEN.findall(rng.choice(rng.choice([EXAMPLES, QUESTIONS, CODES])))
        changes = [[""], [tokens[at]] * 2, [rng.choice(SIGNS), tokens[at]], [rng.choice(NUMBERS)]]
        tokens[at : at + 1] = rng.choice([*changes, donor[rng.randrange(len(donor)) :]])
    return "".join(tokens)


def random_text(rng):
    pieces = [*SIGNS, *NUMBERS, *CODES, *command_names(), " ", " ", chr(rng.randrange(0xFFFF))]
    return rng.choice(["", " "]).join(rng.choices(pieces, k=rng.randint(0, 12)))


def extreme_numbers(rng):
    def figure(number):
        return rng.choice(NUMBERS) if rng.random() < 0.3 else number[0]

    text = rng.choice(rng.choice([EXAMPLES, QUESTIONS]))
    return re.sub(r"(?<![A-Za-z\d])\d+(?:\.\d+)?", figure, text)


def long_repeat(rng):
    text = rng.choice(rng.choice([EXAMPLES, QUESTIONS, CODES, SIGNS, NUMBERS]))
    start = rng.randrange(len(text))
    end = start + rng.choice([1, 2, 3, 8, 40])
    return (
        text[:start]
        + text[start:end] * ((LONGEST_COMMAND - 200) // len(text[start:end]))
        + text[end:]
    )


def mutated_code(rng):
    command = rng.choice(["", "code ", "equiv ", "rail ", "care ", "bom ", "what replaces "])
    return command + mutated(rng.choice(CODES), rng)


MAKERS = {
    "random text": (random_text, 150),
    "commands": (lambda rng: mutated(rng.choice(EXAMPLES), rng), 150),
    "questions": (lambda rng: mutated(rng.choice(QUESTIONS), rng), 150),
    "order codes": (mutated_code, 100),
    "extreme numbers": (extreme_numbers, 100),
    "long repeats": (long_repeat, 15),
}


def check(engine, text):
    reply = engine.answer(text)
    data = json.loads(json.dumps(reply.data(), allow_nan=False, ensure_ascii=False).encode())
    assert {"command", "warnings"} <= set(data)
    block_kit.message(message(reply))


@pytest.mark.parametrize("kind", MAKERS)
def test_any_text_gets_a_valid_reply(engine, kind):
    make, count = MAKERS[kind]
    rng = random.Random(kind)
    for text in (make(rng) for _ in range(count)):
        try:
            check(engine, text)
        except Exception as fault:
            pytest.fail(f"{text[:300]!r}: {fault!r}")


def test_any_email_gives_commands_with_valid_replies(engine):
    rng = random.Random(0)
    for _ in range(15):
        lines = [mutated(question, rng) for question in rng.sample(QUESTIONS, 4)]
        for command in commands_in("\n".join(lines), engine).commands:
            check(engine, command)
