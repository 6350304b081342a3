"""The one precision to which calculated values are kept."""

from bisect import bisect_right

_DIGITS = 12
_DECADES = [float(f"1e{power}") for power in range(-10, _DIGITS + 1)]
_SCALES = [0.0, *(float(f"1e{power}") for power in range(_DIGITS + 9, -1, -1)), 0.0]


def without_noise(value: float) -> float:
    """Twelve digits, so that last-digit noise cannot tip a value over a threshold.

    >>> without_noise(0.1 + 0.2), without_noise(-2 / 3), without_noise(1e30 / 3)
    (0.3, -0.666666666667, 3.33333333333e+29)
    """
    # Where the power of ten is exact, so is the quotient, and this is twice as fast as the way through text.
    if scale := _SCALES[bisect_right(_DECADES, abs(value))]:
        return round(value * scale) / scale
    return value and float(f"{value:.{_DIGITS}g}")
