"""Limits of size, in mm. An ISO grade is a column of widths in µm, by the largest size of each step."""

import math

from .registry import Column, formula


@formula("{grade}[{size}] / 1000")
def tolerance(grade: Column, size: float) -> float:
    """Beyond the table's last step it grows with the root of the size.

    >>> tolerance({18: 70, 30: 84}, 25), tolerance({18: 70, 30: 84}, 120)
    (0.084, 0.168)
    """
    for largest, width in grade.items():
        if size <= largest:
            return float(width / 1000)
    return float(width * math.sqrt(size / largest) / 1000)


@formula("ceil(100 · ({size} + {allowance})) / 100")
def lower_limit(size: float, allowance: float) -> float:
    """Rounded up to a hundredth, so that nothing is lost of what the size must give."""
    return math.ceil(round(100 * (size + allowance), 6)) / 100


@formula("floor(100 · ({size} + {allowance})) / 100")
def upper_limit(size: float, allowance: float) -> float:
    return math.floor(round(100 * (size + allowance), 6)) / 100


@formula("{bore} − {shaft} + {shaft_tolerance} − {closure} · ({outside} − {housing} − {housing_tolerance})")
def loosest_clearance(
    bore: float,
    shaft: float,
    shaft_tolerance: float,
    closure: float,
    outside: float,
    housing: float,
    housing_tolerance: float,
) -> float:
    """With the largest bore, the smallest shaft, and the least oversize to close the bore."""
    return bore - shaft + shaft_tolerance - closure * (outside - housing - housing_tolerance)


@formula("max({least}, min({aim} − {width} / 2, {most} − {width}))")
def band_start(aim: float, width: float, least: float, most: float) -> float:
    """Of a band of this width about `aim`, moved as far as needed to lie between `least` and `most`.

    >>> band_start(0.5, 0.2, 0.1, 0.9), band_start(0.9, 0.5, 0.1, 1), band_start(0.5, 2, 0.1, 1)
    (0.4, 0.5, 0.1)
    """
    return max(least, min(aim - width / 2, most - width))
