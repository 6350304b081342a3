"""The one search for sizes: layouts and materials are tried from the most promising on, until none can do better."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple, Protocol

from ..inference.outcomes import Measurement
from ..inference.trace import Trace
from ..model.materials import Material
from ..trials.runs import Change, Trials
from .layouts import Layout, layouts
from .search_space import SearchSpace


class Attempt(NamedTuple):
    layout: Layout
    material: Material
    trace: Trace
    works: bool
    conditions: int
    checks: Sequence[Measurement]
    """This and `conditions` are without those that the space tolerates."""

    @property
    def utilisation(self) -> float:
        return max((each.utilisation for each in self.checks), default=0)


class Aim(Protocol):
    """The best design has the least product of the two."""

    def at_best(self, layout: Layout, material: Material) -> float:
        """What can be told without a run."""

    def flaws(self, attempt: Attempt) -> float:
        """At least 1."""


class Search:
    def __init__(self, space: SearchSpace, trials: Trials) -> None:
        self.space = space
        self.layouts = layouts(space, trials)
        self._trials = trials
        self._traces: dict[tuple[object, ...], Trace | None] = {}
        self._attempts: dict[tuple[object, ...], Attempt] = {}
        self._too_weak: dict[Trace, bool] = {}
        self._not_counted = space.tolerated | {each.rule.id for each in trials.unchanged.outcomes if not each.missing}

    @property
    def attempts(self) -> list[Attempt]:
        """Those made so far."""
        return list(self._attempts.values())

    def best(self, aim: Aim, materials: Sequence[Material]) -> Attempt | None:
        found, least = None, math.inf
        for at_best, layout, material in sorted(self._options(aim, materials), key=lambda each: each[0]):
            if at_best >= least:
                break
            attempt = None if self._fails_at_its_fullest(layout, material) else self.attempt(layout, material)
            if attempt and attempt.works and (value := at_best * aim.flaws(attempt)) < least:
                found, least = attempt, value
        return found

    def _options(self, aim: Aim, materials: Sequence[Material]) -> Iterator[tuple[float, Layout, Material]]:
        return ((aim.at_best(layout, each), layout, each) for layout in self.layouts for each in materials)

    def _fails_at_its_fullest(self, layout: Layout, material: Material) -> bool:
        """Then it fails with less, too."""
        if layout.fullest == layout.sizes or not (trace := self._run(layout.fullest | layout.means, material)):
            return False
        if trace not in self._too_weak:
            failed = (each.rule.check for each in trace.objections if each.measurement and each.effect != "caution")
            self._too_weak[trace] = any(check and check.id not in self.space.worse_when_larger for check in failed)
        return self._too_weak[trace]

    def _run(self, change: Change, material: Material) -> Trace | None:
        key = (material.id, *change.items())
        if key not in self._traces:
            self._traces[key] = self._trials.run(change, material)
        return self._traces[key]

    def attempt(self, layout: Layout, material: Material) -> Attempt | None:
        """None if the request would be refused."""
        key = (material.id, *layout.change.items())
        if key not in self._attempts and (trace := self._run(layout.change, material)):
            works = trace.usable and not self._leans_on_doubt(layout, trace)
            excused = self._not_counted | {
                rule for rule, when in self.space.tolerated_if.items() if when.evaluate(trace.facts)
            }
            conditions = sum(each.rule.id not in excused for each in trace.objections)
            checks = [each for each in trace.all_measurements if each.rule.id not in excused]
            self._attempts[key] = Attempt(layout, material, trace, works, conditions, checks)
        return self._attempts.get(key)

    def _leans_on_doubt(self, layout: Layout, trace: Trace) -> bool:
        counted = {each.rule for each in trace.all_measurements if each.rule.id not in self.space.tolerated}
        return self._trials.leans_on_doubt(layout.sizes, trace, counted)
