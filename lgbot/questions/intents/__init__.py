"""Which command a question asks for. The first rule that applies decides."""

from lgbot.questions.intents import named, unnamed
from lgbot.questions.intents.common import NO_SUCH_FIGURE, Intent
from lgbot.questions.question import Question

__all__ = ["NO_SUCH_FIGURE", "Intent", "intent_of"]


def intent_of(question: Question) -> Intent | None:
    rules = named.RULES if question.subjects else unnamed.RULES
    return next(filter(None, (rule(question) for rule in rules)), None)
