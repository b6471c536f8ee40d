"""The deployment files, checked against each other and against the program."""

import json
import re
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
import yaml

from lgbot.slack.doctor import SCOPES
from lgbot.slack.listeners.shortcut import CALLBACK_ID
from lgbot.slack.service import DEFAULT_PORT, GRACE_S

ROOT = Path(__file__).parents[2]


def read(name):
    return (ROOT / "deploy" / name).read_text(encoding="utf-8")


def instructions(name):
    return re.findall(rf"^{name} (.*)", read("Dockerfile"), re.MULTILINE)


def test_the_manifest_asks_for_what_the_app_uses_within_slacks_limits():
    manifest = yaml.safe_load(read("manifest.yaml"))
    assert tuple(manifest["oauth_config"]["scopes"]["bot"]) == SCOPES
    events = manifest["settings"]["event_subscriptions"]["bot_events"]
    assert set(events) == {"app_home_opened", "app_mention", "message.im"}
    [shortcut] = manifest["features"]["shortcuts"]
    assert (shortcut["type"], shortcut["callback_id"]) == ("message", CALLBACK_ID)
    assert len(shortcut["name"]) <= 24 and len(shortcut["description"]) <= 50
    assert len(manifest["display_information"]["description"]) <= 140


def test_the_http_manifest_differs_only_in_its_addresses():
    http = yaml.safe_load(read("manifest-http.yaml"))
    settings = http["settings"]
    addresses = {
        http["features"]["slash_commands"][0].pop("url"),
        settings["event_subscriptions"].pop("request_url"),
        settings["interactivity"].pop("request_url"),
        settings["interactivity"].pop("message_menu_options_url"),
    }
    assert addresses == {"https://lgbot.example.com/slack/events"}
    settings["socket_mode_enabled"] = not settings["socket_mode_enabled"]
    assert http == yaml.safe_load(read("manifest.yaml"))


def test_the_image_holds_every_package_and_does_not_run_as_root():
    copied = {
        word for line in instructions("COPY") if "--from" not in line for word in line.split()
    }
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    packages = project["tool"]["hatch"]["build"]["targets"]["wheel"]["packages"]
    assert copied - {"./"} == {"pyproject.toml", project["project"]["readme"], *packages}
    assert int(instructions("USER")[0].split(":")[0]) > 0
    assert json.loads(instructions("CMD")[0])[-2:] == ["--port", str(DEFAULT_PORT)]
    compile(json.loads(instructions("HEALTHCHECK")[0].partition("CMD")[2])[-1], "health", "exec")


def test_compose_builds_the_image_and_waits_for_work_in_hand():
    service = yaml.safe_load(read("compose.yaml"))["services"]["lgbot"]
    assert (ROOT / "deploy" / service["build"]["context"] / service["build"]["dockerfile"]).exists()
    assert int(service["stop_grace_period"].removesuffix("s")) > GRACE_S
    assert (ROOT / "deploy" / f"{service['env_file']}.example").exists()


def test_kubernetes_probes_the_served_port_and_waits_for_work_in_hand():
    deployment, service = (each["spec"] for each in yaml.safe_load_all(read("kubernetes.yaml")))
    pod, labels = deployment["template"]["spec"], deployment["template"]["metadata"]["labels"]
    [container] = pod["containers"]
    assert deployment["replicas"] >= 2
    assert deployment["selector"]["matchLabels"] == service["selector"] == labels
    [port] = container["ports"]
    assert port == {"name": service["ports"][0]["targetPort"], "containerPort": DEFAULT_PORT}
    for probe in ("startupProbe", "readinessProbe", "livenessProbe"):
        assert container[probe]["httpGet"] == {"path": "/healthz", "port": port["name"]}
    pause_s = int(container["lifecycle"]["preStop"]["exec"]["command"][1])
    assert pod["terminationGracePeriodSeconds"] > pause_s + GRACE_S
    mounted = {mount["name"] for mount in container["volumeMounts"]}
    assert mounted == {volume["name"] for volume in pod["volumes"]}


@pytest.mark.skipif(not shutil.which("systemd-analyze"), reason="needs systemd-analyze")
def test_systemd_accepts_the_unit(tmp_path):
    unit = read("lgbot.service")
    assert int(re.search(r"TimeoutStopSec=(\d+)", unit)[1]) > GRACE_S
    # It insists that the program exists.
    (tmp_path / "lgbot.service").write_text(unit.replace("/opt/lgbot/bin/lgbot", sys.executable))
    command = ["systemd-analyze", "verify", str(tmp_path / "lgbot.service")]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    assert (result.returncode, "lgbot.service" in result.stderr) == (0, False), result.stderr
