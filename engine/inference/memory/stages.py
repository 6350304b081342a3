"""A stage with the plans that it has made."""

from functools import reduce
from operator import or_
from typing import NamedTuple

from ..firing import Firing
from ..matchers.builtin import Sieve
from ..program import Matches, Program, Stage
from ..trace import Derivation, Trace
from .plans import Plan, Taken
from .status import StatusBits
from .steps import Derivations, Steps, common_and_own

_SIEVES_TO_A_PLAN = 10
"""In size."""
_Derived = tuple[dict[str, Derivation], Steps | None, Steps | None]
"""With the common steps, and the material's own."""


class _Plans(NamedTuple):
    """For one set of possible conditions."""

    mask: int
    """Of all the facts that their rules use."""
    by_status: dict[int, list[Plan]]
    matches: dict[frozenset[str], Matches]
    """By the tested facts that are unknown."""


class RememberedStage:
    """Threads that race for a plan make equal ones, so it needs no lock."""

    def __init__(self, program: Program, stage: Stage, bits: StatusBits, sieve: Sieve) -> None:
        """The `sieve` tests the facts that the caller of `run` has not."""
        self._program, self._stage, self._bits, self._sieve = program, stage, bits, sieve
        self._masks = [bits.used_by(rule) for rule in stage.rules]
        self._tested = bits.mask(sieve.tested)
        self.forget()

    def forget(self) -> None:
        self._sieves: dict[tuple[int, int], Sieve] = {}
        self._plans: dict[int, _Plans] = {}
        self._derived: dict[object, _Derived] = {}
        self._common: dict[object, Steps] = {}
        self._plans_made = 0

    @property
    def size(self) -> int:
        return self._plans_made + len(self._sieves) // _SIEVES_TO_A_PLAN

    def run(self, trace: Trace, status: int, taken: Taken, possible: int = -1) -> int:
        """It returns the status after the stage."""
        if not (sieve := self._sieves.get(alike := (possible, status & self._tested))):
            sieve = self._sieves[alike] = self._sieve.narrowed(trace.facts, trace.gaps, possible)
        if not (possible := sieve.possible(trace.facts, trace.gaps)):
            return status
        plans = self._plans.get(possible) or self._no_plans_yet(possible)
        for plan in plans.by_status.get(key := status & plans.mask, ()):
            if plan.repeat(trace, taken):
                return status ^ plan.turned
        plan = self._fire(trace, status, plans)
        plans.by_status.setdefault(key, []).append(plan)
        self._plans_made += 1
        return status ^ plan.turned

    def _no_plans_yet(self, possible: int) -> _Plans:
        mask = reduce(or_, map(self._masks.__getitem__, self._stage.builtin.places(possible)))
        return self._plans.setdefault(possible, _Plans(mask, {}, {}))

    def _fire(self, trace: Trace, status: int, plans: _Plans) -> Plan:
        """As the plain reasoner does."""
        gaps = {fact: trace.gaps[fact] for fact in self._bits.unknown(status & plans.mask)}
        unknown = frozenset(gaps.keys() & self._stage.builtin.encodings.keys())
        if unknown not in plans.matches:
            plans.matches[unknown] = self._stage.match(trace.facts, gaps)
        record = Firing(self._program, trace).fire(plans.matches[unknown])
        changed = (*record.derivations, *record.checked, *record.gaps)
        turned = (status & self._bits.mask(changed)) ^ self._bits.of(trace, changed)
        # A fact that no rule gives is always its own cause.
        passed_on = {fact: causes for fact, causes in gaps.items() if fact in self._program.producers}
        record.derivations, common, own = self._shared_steps(record.derivations, trace)
        return Plan(record, common, own, passed_on, turned)

    def _shared_steps(self, derivations: dict[str, Derivation], trace: Trace) -> _Derived:
        """Plans that derive the same facts in the same way share all of that."""
        if not (found := self._derived.get(key := _identity(derivations))):
            settled = self._program.settled_by_the_request
            common, own = common_and_own(derivations, settled) if trace.shared else ({}, derivations)
            first = self._common.setdefault(_identity(common), Steps(common, trace.facts)) if common else None
            found = self._derived[key] = derivations, first, Steps(own, trace.facts) if own else None
        return found


def _identity(derivations: Derivations) -> object:
    """Each call has a `fetch` of its own."""
    ways = derivations.values()
    return *derivations, *[rule for rule, _ in ways], *[call and call.fetch for _, call in ways]
