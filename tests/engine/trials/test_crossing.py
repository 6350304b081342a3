"""The search for the highest round value that holds."""

import pytest

from polyadvisor.trials.crossing import Sample, last_that_holds


@pytest.mark.parametrize("limit", [150, 150 - 1e-11, 1000 - 1e-10, 0.37, 54321])
def test_it_ends_just_under_the_limit_and_tries_no_value_twice(limit):
    tried = []

    def probe(value):
        tried.append(value)
        return Sample(value, value <= limit, {"pv": value / limit}, None)

    good, bad = last_that_holds(probe, probe(0.01), 100, 1e6)
    assert limit / 1.1 < good.value <= limit < bad.value and len(set(tried)) == len(tried)
