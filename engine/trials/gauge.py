"""Completes half a duty, and finds the limit of what it leaves out."""

from collections.abc import Callable, Container, Mapping
from functools import cached_property
from typing import NamedTuple

from ..inference.trace import Trace
from ..model.materials import Material
from .capacity import CapacityPlan, Sought
from .crossing import Sample, last_that_holds
from .runs import Change, Trials


class Limit(NamedTuple):
    field: str
    value: float
    check: str
    """The id of the check that sets it, or of the rule where no check does. Empty if nothing does."""
    change: Change
    """All that was added to the request."""
    trace: Trace


class Gauge:
    """For one request. A load that it states is set aside, unless the speed is what is left out."""

    def __init__(self, plan: CapacityPlan, trials: Trials) -> None:
        self.plan = plan
        given, facts = trials.given, trials.unchanged.facts
        self.has_load = bool(plan.load_fields & given.keys())
        self.speed = next((each for each in plan.speeds if each.when.evaluate(facts)), None)
        self.has_speed = not self.speed or bool(plan.speed_fields & given.keys()) or plan.speed_follows in facts
        self.seeks_speed = self.has_load and not self.has_speed and bool(plan.speed_needs & given.keys())
        self.is_whole = self.has_load and self.has_speed
        self._as_asked = trials
        self.loads = [each for each in plan.loads if each.when.evaluate(facts)]
        self.sought = self.speed if self.speed and self.seeks_speed else self.loads[0]

    @cached_property
    def trials(self) -> Trials:
        trials = self._as_asked
        if not self.has_load or self.seeks_speed:
            return trials
        kept = {name: value for name, value in trials.given.items() if name not in self.plan.load_fields}
        if self.speed and self.has_speed and not self.plan.speed_fields & kept.keys():
            kept[self.speed.field] = trials.unchanged.facts[self.plan.speed_follows]
        return trials.about(kept)

    @cached_property
    def usual_sizes(self) -> Change:
        """Those that were left out, in proportion to those that were given."""
        change: Change = {}
        for size in self.plan.usual_sizes:
            shared = self.trials.shared(change)
            if shared and size.field not in {**self.trials.given, **change} and size.when.evaluate(shared.facts):
                change = change | ({size.field: options[0]} if (options := size.options(shared.facts)) else {})
        return change

    def at_speed(self, speed: float | None = None) -> Change:
        """The usual sizes, and a speed unless the request has one or seeks it."""
        if not self.speed or self.has_speed or self.seeks_speed:
            return self.usual_sizes
        return self.usual_sizes | {self.speed.field: self.speed.taken if speed is None else speed}

    def lightest(self, material: Material, base: Change) -> Trace | None:
        return self.trials.run(base | {self.sought.field: self.sought.least}, material)

    def as_meant(self, material: Material) -> Change:
        """How an old part of this material was surely run, where the request's running would destroy it."""
        trace = self.lightest(material, self.at_speed())
        return next((dict(each.change) for each in self.plan.as_meant if trace and each.when.evaluate(trace.facts)), {})

    def life(self, limit: Limit) -> tuple[float, float] | None:
        facts = limit.trace.facts
        known = (each for each in self.plan.lives if each.least in facts and each.when.evaluate(facts))
        return next(((facts[each.least], facts[each.most]) for each in known), None)

    def limit(self, material: Material, base: Change, sought: Sought | None = None, first: float = 0) -> Limit | None:
        """The most at which it is usable, and passes every check that the field bears on. None if it never does."""
        sought = sought or self.sought
        asks_for_a_life = "life" in self.trials.given or "life" in base
        ignored = sought.ignoring | (frozenset() if asks_for_a_life else self.plan.life_checks)
        at_least = self.trials.run(base | {sought.field: sought.least}, material)
        tolerated = {each.rule for each in at_least.objections if each.rule.id in self.plan.keep} if at_least else set()
        ignored |= {rule.check.id for rule in tolerated if rule.check}

        def holds(trace: Trace) -> bool:
            return (
                trace.usable and {each.rule for each in trace.objections if each.rule.id in self.plan.keep} <= tolerated
            )

        return self._search(material, base, sought, first, lambda check: check not in ignored, holds)

    def threshold(self, material: Material, base: Change, checks: Container[str]) -> Limit | None:
        """The most at which these checks pass, whatever else speaks against it."""
        return self._search(material, base, self.sought, 0, checks.__contains__, lambda _: True)

    def _search(
        self,
        material: Material,
        base: Change,
        sought: Sought,
        first: float,
        counts: Callable[[str], bool],
        holds: Callable[[Trace], bool],
    ) -> Limit | None:
        def probe(value: float) -> Sample:
            if (trace := self.trials.run(base | {sought.field: value}, material)) is None:
                return Sample(value, False, {}, None)
            levels = {name: level for name, level in self._levels(trace, sought.field).items() if counts(name)}
            return Sample(value, holds(trace) and max(levels.values(), default=0) <= 1, levels, trace)

        if not (start := probe(sought.least)).holds:
            return None
        field = self.trials.part.fields[sought.field]
        good, bad = last_that_holds(probe, start, max(first or sought.first, 2 * sought.least), field.range[1])
        assert good.trace is not None
        return Limit(sought.field, good.value, _in_the_way(good, bad), base | {sought.field: good.value}, good.trace)

    def _levels(self, trace: Trace, field: str) -> Mapping[str, float]:
        behind = self.trials.reasoner.program.fields_behind
        return {
            each.rule.check.id: each.utilisation
            for each in sorted(trace.all_measurements, key=lambda each: each.utilisation)
            if each.rule.check and field in behind(each.rule)
        }


def _in_the_way(good: Sample, bad: Sample | None) -> str:
    if bad is None:
        return ""
    highest = max(bad.levels or good.levels, key=(bad.levels or good.levels).__getitem__, default="")
    if bad.levels.get(highest, 0) > 1 or not (bad.trace and good.trace):
        return highest
    before = {(each.rule, each.effect) for each in good.trace.objections}
    new = [each for each in bad.trace.objections if (each.rule, each.effect) not in before]
    rule = max(new, key=lambda each: each.severity).rule if new else None
    return highest if rule is None else rule.check.id if rule.check else rule.id
