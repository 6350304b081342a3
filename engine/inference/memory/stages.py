"""A stage with the plans that it has made."""

from typing import NamedTuple

from ..firing import Firing
from ..matchers.builtin import Sieve
from ..program import Matches, Program, Stage
from ..trace import Trace
from .plans import Plan
from .status import StatusBits, facts_used


class _Plans(NamedTuple):
    """For one set of possible conditions."""

    facts: tuple[str, ...]
    """All that their rules use."""
    mask: int
    by_status: dict[int, list[Plan]]
    matches: dict[frozenset[str], Matches]
    """By the tested facts that are unknown."""


class RememberedStage:
    """Threads that race for a plan make equal ones, so it needs no lock."""

    def __init__(self, program: Program, stage: Stage, bits: StatusBits, sieve: Sieve) -> None:
        """The `sieve` tests the facts that the caller of `run` has not."""
        self._program, self._stage, self._bits, self._sieve = program, stage, bits, sieve
        self.forget()

    def forget(self) -> None:
        self._plans: dict[int, _Plans] = {}
        self.plans_made = 0

    def run(self, trace: Trace, status: int, possible: int = -1) -> int:
        """It returns the status after the stage."""
        if not (possible := self._sieve.possible(trace.facts, trace.gaps, among=possible)):
            return status
        plans = self._plans.get(possible) or self._no_plans_yet(possible)
        for plan in plans.by_status.get(key := status & plans.mask, ()):
            if plan.repeat(trace):
                return status ^ plan.turned
        plan = self._fire(trace, status, plans)
        plans.by_status.setdefault(key, []).append(plan)
        return status ^ plan.turned

    def _no_plans_yet(self, possible: int) -> _Plans:
        rules = (self._stage.rules[place] for place in self._stage.builtin.places(possible))
        facts = tuple({fact for rule in rules for fact in facts_used(rule, self._program)})
        return self._plans.setdefault(possible, _Plans(facts, self._bits.mask(facts), {}, {}))

    def _fire(self, trace: Trace, status: int, plans: _Plans) -> Plan:
        """As the plain reasoner does."""
        gaps = {fact: trace.gaps[fact] for fact in plans.facts if fact in trace.gaps and fact not in trace.facts}
        unknown = frozenset(gaps.keys() & self._stage.builtin.encodings.keys())
        if unknown not in plans.matches:
            plans.matches[unknown] = self._stage.match(trace.facts, gaps)
        record = Firing(self._program, trace).fire(plans.matches[unknown])
        changed = (*record.grounds, *record.gaps)
        self.plans_made += 1
        return Plan(record, trace.facts, gaps, (status & self._bits.mask(changed)) ^ self._bits.of(trace, changed))
