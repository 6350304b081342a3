"""Requests for property tests, drawn from the field declarations."""

import math

from hypothesis import strategies as st
from support import ADVISOR, BUSH, GEAR, HOOK, HUB, NUT, RING

KNOWLEDGE = ADVISOR.knowledge
_TORSION = {"part": "snap_fit", "bar_size": 1.5, "bar_length": 15, "lever_length": 12, "undercut": 2}
_PRESSED_BUSH = {"part": "press_fit", "kind": "bush", "diameter": 20, "inner_diameter": 14, "length": 20, "load": 100}
_SPINDLE = NUT | {"spindle_length": 800, "mounting": "fixed-supported", "lubrication": "continuous"}
BASES = [
    BUSH,
    NUT,
    _SPINDLE,
    GEAR | {"power": 5},
    HOOK,
    RING | {"return_angle": 45, "load": 100},
    _TORSION,
    HUB,
    _PRESSED_BUSH,
]
LOADS = ("load", "power", "torque", "undercut")


def _rounded(number):
    return float(f"{number:.4g}")


def _value(field, *, extreme):
    term = field.term
    if term.type == "integer":
        return st.integers(*map(int, field.plausible))
    if term.type == "number" and extreme:
        return st.sampled_from(field.range) | st.floats(*field.range)
    if term.type == "number":
        low, high = field.plausible
        if low > 0 and term.unit != "°C":
            return st.floats(math.log(low), math.log(high)).map(math.exp).map(_rounded)
        return st.integers(0, 100).map(lambda step: _rounded(low + (high - low) * (step / 100) ** 2))
    return {
        "boolean": st.booleans(),
        "choice": st.sampled_from([*term.choices] or [None]),
        "thread": st.sampled_from(["Tr8x1.5", "Tr8x8P2", "Tr12x3", "Tr30x6", "Tr40x14P7", "Tr120x14", "Tr2x1"]),
        "priorities": st.lists(st.sampled_from([*term.choices] or [None]), min_size=1, max_size=3, unique=True),
        "text": st.just("as noted"),
    }.get(term.type, st.none())


@st.composite
def requests(draw, *, extreme=False):
    """An ordinary request with its load scaled and some fields changed or dropped. Not all are valid."""
    request = dict(draw(st.sampled_from(BASES)))
    for name in filter(request.get, LOADS):
        request[name] = _rounded(request[name] * draw(st.sampled_from([0.3, 1, 2, 4, 10])))
    fields = KNOWLEDGE.part(request["part"]).fields
    names = [name for name in fields if name != "part"]
    for name in draw(st.lists(st.sampled_from(names), max_size=12 if extreme else 5, unique=True)):
        request[name] = draw(_value(fields[name], extreme=extreme))
    if draw(st.integers(0, 9)) == 0:
        request.pop(draw(st.sampled_from(names)), None)
    return {name: value for name, value in request.items() if value is not None}
