import contextlib
import functools
import gc
import os
import pickle
import re
import shutil
import subprocess
from pathlib import Path

import pytest
import yaml
from click.testing import CliRunner
from hypothesis import HealthCheck, settings
from support import COMMAND, ENVIRONMENT

from polyadvisor import Advisor
from polyadvisor.cli.main import commands
from polyadvisor.files.yaml_text import parse_yaml
from polyadvisor.locations import KNOWLEDGE, RULES
from polyadvisor.model.knowledge import Knowledge

_SEEDED = {"derandomize": True, "deadline": None, "database": None, "suppress_health_check": list(HealthCheck)}
settings.register_profile("quick", max_examples=40, **_SEEDED)
settings.register_profile("thorough", max_examples=2000, **_SEEDED)
settings.load_profile("quick")
gc.set_threshold(200_000)  # As the command does: searching the knowledge for garbage again and again finds none.


def pytest_collection_finish():
    gc.freeze()


@pytest.fixture(scope="session")
def advisor():
    return Advisor()


@pytest.fixture(scope="session")
def knowledge(advisor):
    return advisor.knowledge


@pytest.fixture(scope="session")
def calc(advisor):
    return lambda name, **arguments: {
        key: each.value for key, each in advisor.calculate(name, arguments).values.items()
    }


_built_in_advisor = functools.cache(Advisor)


def _advisor_for(catalogs, **options):
    """Compiling the rules anew for every command would be most of its time."""
    return Advisor(catalogs, **options) if catalogs else _built_in_advisor(**options)


@pytest.fixture
def cli(tmp_path, monkeypatch):
    """Runs the command in this process, in an empty folder."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("polyadvisor.cli.options.Advisor", _advisor_for)

    def run(*words, stdin=None, env=None):
        environment = {"POLYADVISOR_LANG": "en"} | (env or {})
        return CliRunner().invoke(commands, list(map(str, words)), stdin, environment, catch_exceptions=False)

    return run


@pytest.fixture
def catalog(tmp_path):
    """Writes a house catalogue with these sections, and returns its folder."""

    def write(name="Shop", **sections):
        (folder := tmp_path / name).mkdir(exist_ok=True)
        (folder / "catalog.yaml").write_text(yaml.safe_dump({"format": 1, "name": name, **sections}, sort_keys=False))
        return folder

    return write


@functools.cache
def _parsed(text, file):
    return pickle.dumps(parse_yaml(text, file))


@pytest.fixture
def editable_knowledge(tmp_path, monkeypatch):
    """A copy of the built-in data and rules in tmp_path, and a function that loads it."""
    monkeypatch.chdir(tmp_path)  # So that a file has the same name in every test, and is parsed once.
    monkeypatch.setattr("polyadvisor.files.documents.parse_yaml", lambda *given: pickle.loads(_parsed(*given)))
    data, rules = shutil.copytree(KNOWLEDGE, Path("knowledge")), shutil.copytree(RULES, Path("rules"))
    return lambda: Advisor(knowledge=Knowledge(data, rules))


@pytest.fixture(scope="session")
def server():
    """The address of `polyadvisor serve` on a free loopback port."""
    process = subprocess.Popen([*COMMAND, "serve", "--port", "0"], stderr=subprocess.PIPE, text=True, env=ENVIRONMENT)
    with process:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+/", process.stderr.readline())[0]
        finally:
            process.terminate()


@pytest.fixture(scope="session")
def browser():
    from playwright.sync_api import sync_playwright

    if not (chromium := shutil.which("chromium") or shutil.which("chromium-browser")):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Chromium is not installed")
    quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=chromium, args=quiet)
        with contextlib.closing(launched):
            yield launched
