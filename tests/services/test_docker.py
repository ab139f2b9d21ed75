"""What can be checked of docker/ without an engine."""

import re
from pathlib import Path

import yaml

ROOT = Path(__file__).parents[2]
COMPOSE = (ROOT / "docker/compose.yaml").read_text(encoding="utf-8")
SERVICES = yaml.safe_load(COMPOSE)["services"]
DOCKERFILE = (ROOT / "docker/Dockerfile").read_text(encoding="utf-8")


def test_only_mlflow_is_published_and_on_loopback():
    ports = {name: service["ports"] for name, service in SERVICES.items() if "ports" in service}
    assert list(ports) == ["mlflow"]
    assert all(port.startswith("127.0.0.1:") for port in ports["mlflow"])
    assert not any("network_mode" in service for service in SERVICES.values())


def test_every_service_demands_a_password_and_no_address_holds_one():
    for service in SERVICES.values():
        [password] = [value for key, value in service["environment"].items() if "PASSWORD" in key]
        assert password.startswith("${POSTGRES_PASSWORD:?")
    assert not re.search(r"://[^/\s]*:[^/\s]*@", COMPOSE)


def test_the_image_does_not_run_as_root():
    assert re.findall(r"(?m)^USER (.*)", DOCKERFILE)[-1] not in ("0", "root")
    assert not any("user" in service for service in SERVICES.values())


def test_the_build_context_holds_what_is_copied_and_nothing_else():
    copied = {name for line in re.findall(r"(?m)^COPY (.*) ", DOCKERFILE) for name in line.split()}
    rules = (ROOT / ".dockerignore").read_text(encoding="utf-8").splitlines()
    assert "*" in rules and copied == {rule[1:] for rule in rules if rule.startswith("!")}
    assert all((ROOT / name).exists() for name in copied)


def test_every_install_keeps_to_the_tested_versions():
    installs = re.findall(r"pip install .*", DOCKERFILE)
    assert installs and all("--constraint /src/constraints.txt" in line for line in installs)
