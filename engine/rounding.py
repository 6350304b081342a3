"""The one precision to which calculated values are kept."""

_NO_FRACTIONS = 1.5 * 2**52
"""Floats of this size are whole, so adding it rounds."""


def without_noise(value: float) -> float:
    """Twelve digits, so that last-digit noise cannot tip a value over a threshold.

    >>> without_noise(0.1 + 0.2), without_noise(-2 / 3), without_noise(1e30 / 3)
    (0.3, -0.666666666667, 3.33333333333e+29)
    """
    if not 0.01 <= value < 1e3:  # Few values lie outside, and the way through text is slow.
        return value and float(f"{value:.12g}")
    scale = 1e13 if value < 0.1 else 1e12 if value < 1.0 else 1e11 if value < 1e1 else 1e10 if value < 1e2 else 1e9
    return (value * scale + _NO_FRACTIONS - _NO_FRACTIONS) / scale
