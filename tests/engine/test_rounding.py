"""Rounding by arithmetic, against Python's own decimal formatting."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from polyadvisor.rounding import without_noise

TIES = st.builds(
    lambda digits, power: float(f"{digits}5e{power}"), st.integers(10**11, 10**12 - 1), st.integers(-24, 2)
)


@settings(max_examples=400)
@given(st.floats(allow_nan=False) | st.floats(-1e4, 1e4) | st.floats(0, 1) | TIES | TIES.map(float.__neg__))
def test_it_keeps_twelve_digits(value):
    """Within the last bit of a tie, either neighbour will do."""
    beside = math.nextafter(value, 0), value, math.nextafter(value, math.inf)
    assert without_noise(value) in [float(f"{each:.12g}") for each in beside]


@pytest.mark.parametrize("factor", [1, -1, 1 - 1e-15, 1 + 1e-15, -1 + 1e-15, 0.999999999999, 1.00000000001])
def test_at_every_power_of_ten(factor):
    values = [factor * 10.0**power for power in range(-15, 16)]
    assert list(map(without_noise, values)) == [float(f"{each:.12g}") for each in values]
