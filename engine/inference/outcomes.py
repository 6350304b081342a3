"""What a rule has to say on the part or a material."""

from collections.abc import Iterable
from dataclasses import dataclass
from operator import attrgetter
from typing import NamedTuple, Protocol, TypeVar

from ..model.rules import CheckSpec, Rule
from ..model.terms import Facts

UTILISATION_CEILING = 1e6
"""Stands for the utilisation of a limit of zero."""
Rated = TypeVar("Rated")
_SEVERITY = {"caution": 1, "unverified": 2, "exclude": 3}


class Passing(Protocol):
    @property
    def passed(self) -> bool: ...


@dataclass(slots=True)
class Measurement:
    rule: Rule
    value: float
    limit: float
    utilisation: float

    @property
    def passed(self) -> bool:
        return self.utilisation <= 1


class Outcome(NamedTuple):
    """The rule fired, its check failed, or it lacked `missing`."""

    rule: Rule
    effect: str
    measurement: Measurement | None = None
    missing: frozenset[str] = frozenset()

    @property
    def severity(self) -> int:
        return _SEVERITY.get(self.effect, 0)


def burden(conditions: int, checks: Iterable[Passing]) -> int:
    """A condition that comes of a failed check counts twice."""
    return conditions + sum([not each.passed for each in checks])


def weight_of_conditions(outcomes: Iterable[Outcome]) -> int:
    cautions = [each.measurement for each in outcomes if each.effect == "caution"]
    return burden(len(cautions), filter(None, cautions))


def measure(rule: Rule, check: CheckSpec, facts: Facts) -> Measurement:
    """Its result becomes a fact, unless an earlier rule has made the same check."""
    value, limit = facts[check.value], facts[check.limit]
    result, utilised = rule.outputs
    utilisation = _utilisation(value, limit, check)
    if result not in facts:
        facts[result], facts[utilised] = "passed" if utilisation <= 1 else "failed", utilisation
    return Measurement(rule, value, limit, utilisation)


def failure(measurement: Measurement, facts: Facts) -> Outcome:
    check = measurement.rule.check
    assert check
    is_certain = check.beyond_doubt and _utilisation(measurement.value, facts[check.beyond_doubt], check) > 1
    return Outcome(measurement.rule, "exclude" if is_certain else check.failing, measurement)


def _utilisation(value: float, limit: float, check: CheckSpec) -> float:
    demand, capacity = value - check.origin, limit - check.origin
    if check.minimum:
        demand, capacity = -demand, -capacity
    if capacity <= 0:
        return 0.0 if demand <= capacity else UTILISATION_CEILING
    share = demand / capacity
    return 0.0 if share < 0 else UTILISATION_CEILING if share > UTILISATION_CEILING else share


def governing(checks: Iterable[Rated]) -> Rated | None:
    """The check that is nearest its limit, or furthest beyond it. Of equals, the first."""
    return max(checks, key=attrgetter("utilisation"), default=None)
