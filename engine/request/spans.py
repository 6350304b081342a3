"""Values with two ends: ranges such as `-20..80 °C`, tolerances such as `25 ±0.1`, and fits such as `25 h9`."""

import re
from collections.abc import Callable

from ..calculators.registry import Column
from ..errors import InputError
from ..patterns import lazy_pattern
from ..rounding import without_noise
from .numbers import find_number, tidy

Quantity = Callable[[str, str], float]
"""From a text, and the unit that it has if it names none, to the canonical value."""
Span = tuple[float, float]

_RANGE_MARK = lazy_pattern(r"\.{2,3}|…|~| to | bis |(?<=[^\s/eE+-]) ?-(?= ?[-+\d.])")
_FIGURE = r"[-+]? ?\d*[.,]?\d+"
_TOLERANCE = lazy_pattern(
    rf"(?P<size>.+?) ?(?:(?:±|\+/?-) ?(?P<both>{_FIGURE})|(?P<first>[-+] ?\d*[.,]?\d+| 0) ?/ ?(?P<second>{_FIGURE})"
    rf"|\+(?P<plus>{_FIGURE}))(?P<unit>[^\d]*)"
)
_FIT = lazy_pattern(r"(?P<size>.+?) ?(?P<letter>[hH])(?P<grade>\d{1,2})")


def read_span(text: str, unit: str, quantity: Quantity, grades: Callable[[str], Column | None]) -> Span | None:
    """The lower and the upper end, or None if the text is no span. `grades` gives an ISO grade's column."""
    text = re.sub(r"^(?:from|von) ", "", tidy(text))
    readings: tuple[Callable[[], Span | None], ...] = (
        lambda: _fit(text, unit, quantity, grades),
        lambda: _tolerance(text, unit, quantity),
        lambda: _range(text, unit, quantity),
    )
    for reading in readings:
        try:
            if span := reading():
                return min(span), max(span)
        except InputError:
            continue
    return None


def _fit(text: str, unit: str, quantity: Quantity, grades: Callable[[str], Column | None]) -> Span | None:
    if not (found := _FIT.fullmatch(text)) or not (column := grades(found["grade"])):
        return None
    size = quantity(found["size"], unit)
    width = next((microns / 1000 for bound, microns in column.items() if size <= bound), None)
    return width and (size, round(size + (width if found["letter"] == "H" else -width), 9))


def _tolerance(text: str, unit: str, quantity: Quantity) -> Span | None:
    if not (found := _TOLERANCE.fullmatch(text)):
        return None
    own, theirs = find_number(found["size"].lstrip("Øø⌀ ")).rest, found["unit"].strip()
    in_percent = theirs == "%"
    size = quantity(found["size"], unit if in_percent else theirs or unit)
    theirs = own or unit if in_percent else theirs or own or unit

    def end(deviation: str) -> float:
        step = quantity(deviation, theirs) - quantity("0", theirs)
        if in_percent:
            step *= size / (quantity("100", theirs) - quantity("0", theirs))
        return without_noise(size + step)

    if found["both"]:
        return end(f"-{found['both']}"), end(found["both"])
    return (size, end(found["plus"])) if found["plus"] else (end(found["first"]), end(found["second"]))


def _range(text: str, unit: str, quantity: Quantity) -> Span | None:
    if not (mark := _RANGE_MARK.search(text, 1)):
        return None
    first, second = text[: mark.start()], text[mark.end() :]
    if (own := find_number(first).rest) and find_number(second).rest.startswith(f"{own} "):
        first = first.rstrip().removesuffix(own)  # As in `2 ft - 3 ft per minute`.
    low = quantity(first, find_number(second).rest or unit)
    high = quantity(second, find_number(first).rest or unit)
    if mark[0].strip() == "-" and high < low:  # `25 -0.05` is a tolerance.
        return without_noise(low - high), low
    return low, high
