"""The workspace's HTTP and Socket Mode servers, with faults to order."""

import json
import queue
import socket
import threading
import time
from collections import defaultdict
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import parse_qsl

import yaml
from websockets.exceptions import ConnectionClosed
from websockets.sync.server import serve

from tests.loopback.workspace import APP_TOKEN, BOT_TOKEN, SIGNING_SECRET, ApiError, Workspace

MANIFEST = yaml.safe_load((Path(__file__).parents[2] / "deploy/manifest.yaml").read_text("utf-8"))
LOGIN_PAGE = b"<!DOCTYPE html><html><title>Slack</title>Sign in</html>"


class LoopbackSlack:
    """It grants the app just the scopes that the manifest asks for."""

    def __init__(self):
        self._http = _Server(("127.0.0.1", 0), _Handler)
        self._http.slack = self
        self._sockets = serve(self._connected, "127.0.0.1", 0, compression=None)
        self.url = f"http://127.0.0.1:{self._http.server_port}"
        self.connections = []
        self._acks = defaultdict(queue.SimpleQueue)
        self.reset()
        threading.Thread(target=self._http.serve_forever, args=[0.01], daemon=True).start()
        threading.Thread(target=self._sockets.serve_forever, daemon=True).start()

    def reset(self):
        socket_url = f"ws://127.0.0.1:{self._sockets.socket.getsockname()[1]}/link?ticket=1"
        scopes = list(MANIFEST["oauth_config"]["scopes"]["bot"])
        self.workspace = Workspace(self.url, socket_url, scopes)
        self.faults = defaultdict(list)
        self.clock_error_s = 0

    def close(self):
        self._http.shutdown()
        self._http.server_close()
        self._sockets.shutdown()

    def environment(self, socket_mode=False):
        secret = {"SLACK_SIGNING_SECRET": SIGNING_SECRET}
        transport = {"SLACK_APP_TOKEN": APP_TOKEN} if socket_mode else secret
        return {"SLACK_API_URL": f"{self.url}/api", "SLACK_BOT_TOKEN": BOT_TOKEN, **transport}

    def fail(self, what, status=200, error="", headers=(), body=None, times=1):
        """`what` is a Web API method, or `respond`, `upload` or `download`."""
        body = json.dumps({"ok": False, "error": error}).encode() if body is None else body
        self.faults[what] += [(status, body, dict(headers))] * times

    def send_envelope(self, kind, payload, **extra):
        """Send over the newest connection, and return the acknowledgement's payload."""
        self.wait_for_connections(1)
        key = self.workspace.new_id("E")
        envelope = {"type": kind, "envelope_id": key, "payload": payload, **extra}
        acks = self._acks[key]
        self.connections[-1].send(json.dumps(envelope | {"accepts_response_payload": True}))
        return acks.get(timeout=30)

    def wait_for_connections(self, count):
        self.workspace.wait_for(lambda: len(self.connections) >= count)

    def ask_to_reconnect(self):
        self.connections[-1].send(json.dumps({"type": "disconnect", "reason": "refresh_requested"}))

    def drop_connection(self):
        self.connections[-1].socket.shutdown(socket.SHUT_RDWR)

    def _connected(self, connection):
        connection.send(json.dumps({"type": "hello"}))
        with self.workspace.changed:
            self.connections.append(connection)
            self.workspace.changed.notify_all()
        with suppress(ConnectionClosed):
            for text in connection:
                ack = json.loads(text)
                self._acks[ack["envelope_id"]].put(ack.get("payload"))


class _Server(ThreadingHTTPServer):
    request_queue_size = 256


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        slack, workspace = self.server.slack, self.server.slack.workspace
        data = self.rfile.read(int(self.headers.get("Content-Length") or 0))
        path, _, query = self.path.partition("?")
        _, kind, key = path.split("/", 2)
        what = key if kind == "api" else kind
        token = self.headers.get("Authorization", "").removeprefix("Bearer ")
        with workspace.changed:
            workspace.calls.append((what, token, time.monotonic()))
            if slack.faults[what]:
                answer = slack.faults[what].pop(0)
            else:
                answer = getattr(self, f"_{kind}")(workspace, key, token, data or query.encode())
            workspace.changed.notify_all()
        self._send(*answer)

    do_POST = do_GET

    def _api(self, workspace, method, token, data):
        is_json = "json" in self.headers.get("Content-Type", "") and data.startswith(b"{")
        arguments = json.loads(data) if is_json else dict(parse_qsl(data.decode()))
        try:
            result = {"ok": True, **workspace.call(method, token, arguments)}
        except ApiError as error:
            result = {"ok": False, "error": str(error)}
        return 200, json.dumps(result).encode(), {"X-OAuth-Scopes": ",".join(workspace.scopes)}

    def _respond(self, workspace, key, token, data):
        try:
            workspace.respond(key, json.loads(data))
        except ApiError as error:
            return 404 if str(error).endswith("_url") else 400, str(error).encode(), {}
        return 200, b"ok", {}

    def _upload(self, workspace, key, token, data):
        workspace.receive(key, data)
        return 200, b"OK", {}

    def _download(self, workspace, key, token, data):
        if token != BOT_TOKEN or "files:read" not in workspace.scopes:
            return 200, LOGIN_PAGE, {"Content-Type": "text/html"}
        return 200, workspace.shared[key][1], {"Content-Type": "application/octet-stream"}

    def _send(self, status, body, headers):
        self.send_response_only(status)
        date = self.date_time_string(time.time() + self.server.slack.clock_error_s)
        usual = {"Content-Type": "application/json", "Content-Length": len(body), "Date": date}
        for name, value in (usual | headers).items():
            self.send_header(name, value)
        self.end_headers()
        with suppress(ConnectionError):
            self.wfile.write(body)

    def log_message(self, *_):
        pass
