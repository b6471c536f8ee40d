"""Builds the Bolt app."""

from dataclasses import dataclass

from slack_bolt import App, BoltResponse
from slack_bolt.authorization import AuthorizeResult
from slack_bolt.error import BoltUnhandledRequestError

from lgbot.engine import Engine
from lgbot.slack.courier import Courier
from lgbot.slack.desk import Desk, apology
from lgbot.slack.listeners import clicks, events, modals, shortcut, slash
from lgbot.slack.logs import library_logger, log
from lgbot.slack.places import Payload, Place
from lgbot.slack.settings import SlackSettings
from lgbot.slack.web import web_client


@dataclass(frozen=True)
class Bot:
    app: App
    desk: Desk
    settings: SlackSettings


def create_bot(engine: Engine, settings: SlackSettings) -> Bot:
    """Asks Slack who the bot is, and so raises one of `web.FAULTS` if the token is no good."""
    client = web_client(settings)
    identity = AuthorizeResult.from_auth_test_response(
        bot_token=settings.bot_token, auth_test_response=client.auth_test()
    )
    app = App(
        name="lgbot",
        logger=library_logger(),
        client=client,
        signing_secret=settings.signing_secret,
        # Given no function, Bolt turns to OAuth whenever SLACK_CLIENT_ID happens to be set.
        authorize=lambda: identity,
        # Listeners hand slow work on, so Bolt needs no pool of its own to poll every 10 ms.
        process_before_response=True,
        attaching_function_token_enabled=False,
        raise_error_for_unhandled_request=True,
    )
    desk = Desk(engine, Courier(client))
    # The first listener that matches is run, and `clicks` matches every action.
    for listeners in (slash, events, modals, shortcut, clicks):
        listeners.register(app, desk)

    @app.error
    def acknowledge_anyway(error: Exception, body: Payload) -> BoltResponse:
        """Any other status would have Slack send the same request again, to the same end."""
        if isinstance(error, BoltUnhandledRequestError):
            log("ignored", type=body.get("type"))
        else:
            _apologise(desk, error, body)
        return BoltResponse(status=200)

    return Bot(app, desk, settings)


def _apologise(desk: Desk, bug: Exception, body: Payload) -> None:
    error = apology(bug)
    user = (body.get("user") or {}).get("id") or (body.get("event") or {}).get("user")
    # Suggestions are asked for at every keystroke.
    if isinstance(user, str) and body.get("type") != "block_suggestion":
        sentence = desk.words_for()(error.message, **error.values)
        desk.unprompted(lambda: desk.courier.tell(Place(user), sentence))
