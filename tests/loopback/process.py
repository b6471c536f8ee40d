"""`lgbot serve` as a process of its own, against a loopback Slack."""

import json
import os
import subprocess
import sys
import threading
from pathlib import Path

_KEPT = ("PATH", "LANG", "SYSTEMROOT")


class Served:
    """`environment` is all that it gets, so no token or proxy of the machine's can reach it."""

    def __init__(self, environment, *arguments, program=("-m", "lgbot", "serve")):
        assert environment["SLACK_API_URL"].startswith("http://127.0.0.1:")
        self.process = subprocess.Popen(
            [sys.executable, *program, *arguments],
            env={name: os.environ[name] for name in _KEPT if name in os.environ} | environment,
            cwd=Path(__file__).parents[2],
            stderr=subprocess.PIPE,
            encoding="utf-8",
        )
        self.lines = []
        self._started = threading.Event()
        self._reader = threading.Thread(target=self._read, daemon=True)
        self._reader.start()

    @property
    def port(self):
        self._started.wait(90)
        started = [line for line in self.lines if '"started"' in line]
        assert started, "".join(self.lines)
        return json.loads(started[0])["port"]

    def wait(self):
        status = self.process.wait(40)
        self._reader.join()
        return status

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.wait()
        self.process.stderr.close()

    def _read(self):
        for line in self.process.stderr:
            self.lines.append(line)
            if '"started"' in line:
                self._started.set()
        self._started.set()
