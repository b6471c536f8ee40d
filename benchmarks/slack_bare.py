"""The yardstick of `slack_load`: a Bolt app that sends fixed text, on lgbot's server."""

import json
import sys
import threading

from slack_bolt import Ack, App
from slack_bolt.adapter.wsgi import SlackRequestHandler

from lgbot.slack.server import Server


def main() -> None:
    app = App()

    @app.command("/lg")
    def acknowledge(ack: Ack) -> None:
        ack("Fixed text")

    server = Server(SlackRequestHandler(app), "127.0.0.1", 0)
    print(json.dumps({"event": "started", "port": server.port}), file=sys.stderr, flush=True)
    threading.Event().wait()


if __name__ == "__main__":
    main()
