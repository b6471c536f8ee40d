"""The yardstick of `slack_load`: a Bolt app that sends fixed text, on lgbot's server.

It is as Bolt comes. With `tuned` it takes requests as lgbot does: in turn, with no pool of threads.
"""

import json
import sys
import threading

from slack_bolt import Ack, App
from slack_bolt.adapter.wsgi import SlackRequestHandler

from lgbot.slack.server import Server


def main(tuned: bool) -> None:
    app = App(process_before_response=tuned)

    @app.command("/lg")
    def acknowledge(ack: Ack) -> None:
        ack("Fixed text")

    server = Server(SlackRequestHandler(app), "127.0.0.1", 0, (lambda _: None) if tuned else None)
    print(json.dumps({"event": "started", "port": server.port}), file=sys.stderr, flush=True)
    threading.Event().wait()


if __name__ == "__main__":
    main("tuned" in sys.argv)
