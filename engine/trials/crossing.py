"""The highest round value at which a trial still holds."""

import math
from collections.abc import Callable, Mapping
from typing import NamedTuple

from ..inference.trace import Trace
from ..rounding import without_noise

_CLOSE = 1.05
_LEAP = 30
"""How far a guess may go beyond what is known to hold."""
_GUESSES = 6
"""After so many, the interval is halved instead."""


class Sample(NamedTuple):
    value: float
    holds: bool
    levels: Mapping[str, float]
    """The utilisations that the value bears on, by check."""
    trace: Trace | None


def two_digits(value: float, rounding: Callable[[float], int] = math.floor) -> float:
    """
    >>> two_digits(829), two_digits(0.01234), two_digits(821, math.ceil)
    (820.0, 0.012, 830.0)
    """
    step = 10.0 ** (math.floor(math.log10(value)) - 1)
    return without_noise(rounding(without_noise(value / step)) * step)


def last_that_holds(
    probe: Callable[[float], Sample], start: Sample, first: float, most: float
) -> tuple[Sample, Sample | None]:
    """From a `start` that holds. The second is the nearest that does not, and None if even `most` holds."""
    good, bad, samples = start, None, [start]
    value = min(two_digits(first), most)
    while True:
        samples.append(sample := probe(value))
        good, bad = (sample, bad) if sample.holds else (good, sample)
        above = min(two_digits(good.value * 1.001, math.ceil), most)
        if good.value >= most or (bad and bad.value <= max(above, good.value * _CLOSE)):
            return good, bad
        guess = _crossing(*samples[-2:]) if len(samples) <= _GUESSES or not bad else math.inf
        value = two_digits(min(max(guess, above), bad.value if bad else min(good.value * _LEAP, most)))
        if bad and (value >= bad.value or guess >= bad.value):
            value = two_digits(math.sqrt(good.value * bad.value))
        value = max(value, above)


def _crossing(first: Sample, second: Sample) -> float:
    """Where the first check reaches its limit, if each goes on in a straight line."""
    run = second.value - first.value
    slopes = {check: (level - first.levels.get(check, level)) / run for check, level in second.levels.items()}
    rising = (second.value + (1 - second.levels[check]) / slope for check, slope in slopes.items() if slope > 0)
    return min(rising, default=math.inf)
