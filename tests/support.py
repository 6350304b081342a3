"""Ordinary requests, and short ways to look into an advice."""

import importlib.util
import os
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import assume

from polyadvisor import Advisor, InputError, advise

ROOT = Path(__file__).parents[1]
EXAMPLES = sorted((ROOT / "examples").glob("*.yaml"))
CATALOG = ROOT / "examples" / "catalog"
COMMAND = [sys.executable, "-m", "polyadvisor.cli"]
os.environ["POLYADVISOR_CACHE"] = str(ROOT / "build" / "test-cache")  # Not that of whoever runs the tests.
ENVIRONMENT = {**os.environ, "POLYADVISOR_LANG": "en", "PYTHONUTF8": "1"}
ADVISOR = Advisor(matcher="builtin")
needs_durable = pytest.mark.skipif(not importlib.util.find_spec("durable"), reason="durable-rules is not installed")

BUSH = {"part": "bearing", "load": 300, "speed": 100, "shaft_diameter": 25, "width": 30}
LIGHT_BUSH = BUSH | {"load": 40}
"""POM lasts in it even if it wears severely."""
NUT = {"part": "screw_nut", "thread": "Tr20x4", "load": 500, "speed": 60, "nut_length": 40}
GEAR = {
    "part": "gear",
    "power": "12 PS",
    "speed": 1350,
    "pinion_diameter": 100,
    "module": 5,
    "ratio": 4,
    "width": 50,
    "shock_factor": 1.1,
    "temperature": 90,
    "lubricant": "oil",
    "priorities": {"weight": 1, "noise": 1, "price": 1},
}
HOOK = {"part": "snap_fit", "length": 15, "width": 6, "thickness": 2, "undercut": 1.5}
RING = {"part": "snap_fit", "diameter": 20, "outer_diameter": 24, "undercut": 0.4}
HUB = {"part": "press_fit", "diameter": 20, "outer_diameter": 36, "length": 25, "torque": 1}
ALL_PARTS = [BUSH, NUT, GEAR, HOOK, HUB]


def without(request, *names):
    return {name: value for name, value in request.items() if name not in names}


def advice_for(request, **options):
    """For a property test, which passes over a request that is refused."""
    try:
        return advise(request, **{"matcher": "builtin"} | options)
    except InputError:
        return assume(False)


def verdicts(advice):
    return {each.material: each.verdict for each in advice.candidates}


def ranking(advice):
    return [(each.material, each.verdict) for each in advice.candidates]


def fired(subject):
    """The rules behind the findings of a candidate, or of an advice and all its candidates."""
    return {finding.rule for each in (subject, *getattr(subject, "candidates", ())) for finding in each.findings}


def check(subject, check_id):
    return next(each for each in subject.checks if each.id == check_id)


def values(subject):
    return {name: each.value for name, each in subject.values.items()}


def run_process(*words, **options):
    options = {"env": ENVIRONMENT, "capture_output": True, "encoding": "utf-8", "timeout": 120} | options
    return subprocess.run([*COMMAND, *map(str, words)], check=False, **options)
