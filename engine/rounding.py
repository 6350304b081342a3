"""The one precision to which calculated values are kept."""

from bisect import bisect_right

_DIGITS = 12
_POWERS = range(-10, _DIGITS)
"""The decades that an exact power of ten scales to whole numbers. The quotient is then as near as a float can be."""
_STARTS = [float(f"1e{power}") for power in (*_POWERS, _POWERS.stop)]
_FACTORS = [float(f"1e{_DIGITS - 1 - power}") for power in _POWERS]
_EDGES = [*(-each for each in reversed(_STARTS)), *_STARTS]
_SCALES = [None, *reversed(_FACTORS), None, *_FACTORS, None]
_NO_FRACTIONS = 1.5 * 2**52
"""Floats of this size are whole, so adding it rounds."""


def without_noise(value: float) -> float:
    """Twelve digits, so that last-digit noise cannot tip a value over a threshold.

    >>> without_noise(0.1 + 0.2), without_noise(-2 / 3), without_noise(1e30 / 3)
    (0.3, -0.666666666667, 3.33333333333e+29)
    """
    if scale := _SCALES[bisect_right(_EDGES, value)]:  # The same as through text, in half the time.
        scaled = value * scale
        whole = scaled + _NO_FRACTIONS - _NO_FRACTIONS
        if -0.499 < scaled - whole < 0.499:  # At a tie, the product's own error would decide.
            return whole / scale
    return value and float(f"{value:.{_DIGITS}g}")
