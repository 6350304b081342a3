"""Fields that are made from other answers: a thread from its sizes, a wheel's speed, a duty, a counted life."""

import math
from collections.abc import Mapping
from typing import Any

from ..errors import InputError, Problem, input_error
from ..language.messages import Message, quoted
from ..language.text import fold
from ..model.parts import Part
from ..patterns import lazy_pattern
from .numbers import Notation, is_plain
from .quantities import Reading
from .threads import full_designation
from .units import parse_quantity
from .values import ValueParser

_COUNTED_LIFE = lazy_pattern(
    r"(?i)\s*([\d.,' ]{1,20}(?:e\d)?) ?(million|Mio\.?|Millionen)? ?"
    r"(?:(?P<km>km)|(?P<cycles>cycles|strokes|Zyklen|Hübe|Doppelhübe)|(?P<turns>revolutions|turns|Umdrehungen))\s*"
)
_TIMES = ("run_time", "pause_time", "cycle_time")


def ingredient_of(key: object, raw: object, field: str | None, part: Part) -> str | None:
    if field == "life":
        return field if isinstance(raw, str) and _COUNTED_LIFE.fullmatch(raw) else None
    return part.conventions.ingredients.get(fold(key[:100])) if field is None and isinstance(key, str) else None


def compose(
    given: dict[str, object], values: dict[str, Any], notes: dict[str, tuple[Message, ...]], parser: ValueParser
) -> list[Problem]:
    """Adds to `values` and `notes`."""

    def enter(reading: Reading) -> None:
        [(name, value)] = reading.values.items()
        if name in values:
            raise input_error("input.also_composed", name)
        values.update(parser.read(parser.part.fields[name], value, "", name, values).values)
        notes[name] = reading.notes

    first, life, road_speed = next(iter(given)), given.pop("life", None), None
    times = {name: given.pop(name) for name in _TIMES if name in given}
    try:
        if times:
            enter(_duty(times, parser.notation))
        if given and "thread" in parser.part.fields:
            enter(_thread(given, parser.part, parser.notation))
        elif given:
            speed, road_speed = _wheel_speed(given, values, parser.notation)
            values.pop("travel_speed", None)
            enter(Reading({"speed": speed}, (Message("input.wheel_speed", speed=speed),)))
        if life:
            enter(_life(str(life), values, road_speed, parser.notation))
    except InputError as error:
        return [each._replace(field=each.field or next(iter(given), first)) for each in error.problems]
    return []


def _quantity(given: Mapping[str, object], name: str, unit: str, notation: Notation) -> float:
    if not 0 < (value := parse_quantity(str(given[name]), unit, notation)) < math.inf:
        raise input_error("input.not_above_zero", name, value=quoted(given[name]))
    return value


def _thread(given: Mapping[str, object], part: Part, notation: Notation) -> Reading:
    """As a trapezoidal one, which the note says."""
    if "diameter" not in given or not given.keys() & {"pitch", "lead"}:
        raise input_error("input.thread_from_what", "thread")
    sizes = {name: _quantity(given, name, "" if name == "starts" else "mm", notation) for name in given}
    starts = sizes.get("starts", 1)
    pitch = sizes.get("pitch") or sizes["lead"] / starts
    lead = sizes.get("lead", pitch * starts)
    if "starts" in sizes and not math.isclose(lead, pitch * starts):
        raise input_error("input.broken_starts", "thread", lead=lead, pitch=pitch)
    thread = full_designation(f"Tr{sizes['diameter']:g}x{lead:g}P{pitch:g}", part)
    return Reading({"thread": thread}, (Message("input.thread_from", thread=thread),))


def _wheel_speed(given: Mapping[str, object], values: Mapping[str, Any], notation: Notation) -> tuple[float, float]:
    """In rpm, with the road speed in m/min."""
    if "wheel_diameter" not in given or not ("road_speed" in given or "travel_speed" in values):
        raise input_error("input.wheel_needs_both", "speed")
    road = _quantity(given, "road_speed", "m/min", notation) if "road_speed" in given else values["travel_speed"]
    return float(f"{1000 * road / math.pi / _quantity(given, 'wheel_diameter', 'mm', notation):.4g}"), road


def _duty(given: Mapping[str, object], notation: Notation) -> Reading:
    """The share of the busiest hour, which begins with a run. Times need their units."""
    hours = {name: _quantity(given, name, "h", notation) for name in given if not is_plain(str(given[name]))}
    if len(given) != 2 or len(hours) != 2 or "run_time" not in hours:
        raise input_error("input.duty_from_what", "duty")
    run = hours["run_time"]
    if (cycle := hours.get("cycle_time") or run + hours["pause_time"]) < run:
        raise input_error("input.duty_from_what", "duty")
    cycles, rest = divmod(1, cycle)
    duty = float(f"{100 * (cycles * run + min(rest, run)):.3g}")
    return Reading({"duty": duty}, (Message("input.duty_from", duty=duty),))


def _life(raw: str, values: Mapping[str, Any], road_speed: float | None, notation: Notation) -> Reading:
    found = _COUNTED_LIFE.fullmatch(raw)
    assert found is not None
    count = parse_quantity(found[1], "", notation) * (1e6 if found[2] else 1)
    travel, stroke = road_speed or values.get("travel_speed"), values.get("stroke")
    per_minute = {
        "km": travel and travel / 1000,
        "turns": values.get("speed"),
        "cycles": values.get("frequency") or (500 * travel / stroke if travel and stroke else values.get("speed")),
    }
    if not (rate := per_minute[str(found.lastgroup)]) or not count:
        raise input_error("input.life_needs_a_rate", "life", value=quoted(raw))
    hours = float(f"{count / rate / 60:.4g}")
    return Reading({"life": hours}, (Message("input.counted_life", value=quoted(raw), hours=hours),))
