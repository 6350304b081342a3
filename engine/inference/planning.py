"""From a stage's agenda to its plan: what to calculate and check, and what stays open for lack of what."""

import functools
import math
from collections.abc import Iterable, Sequence
from typing import Any, TypeVar

from ..model.rules import LOWERING, CheckSpec, Rule
from ..model.sources import GIVEN
from .agenda import Agenda
from .outcomes import Outcome
from .plan import Failure, Grounds, Plan, Way, ways_of
from .program import Program
from .situation import OUT_OF_RANGE, Situation

Item = TypeVar("Item")
_NO_CAUSES: frozenset[str] = frozenset()


class Planner:
    def __init__(self, program: Program) -> None:
        self.program = program
        self.fields = frozenset(program.part.fields)
        self.ways_of = functools.cache(ways_of)
        self._entries: dict[Any, Any] = {}

    def shared(self, entry: Item) -> Item:
        """An equal one that another plan has. The fewer objects are kept, the less the garbage collector searches."""
        found: Item = self._entries.setdefault(entry, entry)
        return found

    def plan(
        self, stage: int, agenda: Agenda, before: Situation, failures: Sequence[Failure]
    ) -> tuple[Plan, Situation]:
        """With the situation that it leaves. `failures` are in the order in which they occur."""
        return _Draft(self, stage, before, failures).finish(agenda)


class _Draft:
    def __init__(self, planner: Planner, stage: int, before: Situation, failures: Sequence[Failure]) -> None:
        program = planner.program
        self._fields, self._field_order, self._ways_of = planner.fields, program.field_order, planner.ways_of
        self._shared = planner.shared
        self._is_for_a_material = stage >= len(program.shared)
        self._rules = program.stages[stage].rules
        outlook, self._next_outlook = program.outlooks[stage : stage + 2]
        self._known, self._gaps, self._given = outlook.known(before), outlook.gaps(before), outlook.given(before)
        self._failures = list(failures)
        self._plan = Plan()

    def finish(self, agenda: Agenda) -> tuple[Plan, Situation]:
        for place, unknown in agenda:
            rule = self._rules[place]
            if unknown:
                self._leave_open(rule, self._causes(unknown))
            elif rule.assignments:
                self._assign(rule)
            elif rule.check:
                self._check(rule, rule.check)
            else:
                self._plan.fired += (rule,)
                self._record(Outcome(rule, self._effect(rule)))
        plan, shared = self._plan, self._shared
        plan.steps, plan.checks, plan.fired = shared(plan.steps), shared(plan.checks), shared(plan.fired)
        plan.outcomes, plan.assumed = shared(plan.outcomes), shared(plan.assumed)
        plan.waiting, plan.not_made = shared(plan.waiting), shared(plan.not_made)
        return plan, self._next_outlook.pack(self._known, self._gaps, self._given)

    def _effect(self, rule: Rule) -> str:
        """A refusal that depends on the material is no fault of the request."""
        return "exclude" if rule.effect == "refuse" and self._is_for_a_material else rule.effect

    def _record(self, outcome: Outcome) -> None:
        self._plan.outcomes += (self._shared(outcome),)
        self._plan.severity = max(self._plan.severity, outcome.severity)

    def _learn(self, fact: str, grounds: Grounds) -> None:
        self._known.add(fact)
        self._gaps.pop(fact, None)
        self._plan.grounds[fact] = grounds

    def _assign(self, rule: Rule) -> None:
        """A fact is set once. So the user's value stands against any rule's, and an earlier rule's against a later."""
        plan, before = self._plan, len(self._plan.derivations)
        for fact, _, constant in rule.assignments:
            if fact in self._known or not self._succeeds(fact, way := self._nearest(self._ways_of(rule)[fact])):
                continue
            if way.step:
                plan.steps += (way.step,)
            else:
                plan.constants[fact] = constant
            plan.derivations[fact] = way.derivation
            if fact not in self._fields:
                self._learn(fact, way.grounds)
            elif way.is_copy and way.needs[0] in self._given:  # The user's own value under another name.
                self._learn(fact, (GIVEN, ()))
                self._given.add(fact)
            else:
                self._learn(fact, way.grounds)
                plan.assumed += ((fact, rule),)
        if len(plan.derivations) > before:
            plan.fired += (rule,)

    def _nearest(self, ways: list[Way]) -> Way:
        """The first way that is open, or else the one that needs the fewest answers, so that only those are asked for.

        Between equals it is the one whose field is declared first.
        """
        return ways[0] if len(ways) == 1 or self._known.issuperset(ways[0].needs) else min(ways, key=self._distance)

    def _distance(self, way: Way) -> tuple[float, int]:
        lacking = set(way.needs) - self._known
        if not self._gaps.keys() >= lacking:
            return math.inf, 0
        causes = self._causes(lacking)
        return len(causes), min((self._field_order.get(cause, 0) for cause in causes), default=0)

    def _succeeds(self, fact: str, way: Way) -> bool:
        if not self._known.issuperset(way.needs):
            self._widen_gap(fact, self._causes(way.needs))
            return False
        if self._failures and self._failures[0][0] == fact:
            _, is_out_of_range = self._failures.pop(0)
            self._widen_gap(fact, frozenset((OUT_OF_RANGE + fact,)) if is_out_of_range else _NO_CAUSES)
            self._plan.steps = ()
            return False
        return True

    def _check(self, rule: Rule, check: CheckSpec) -> None:
        if lacking := set(rule.inputs) - self._known:
            self._leave_open(rule, self._causes(lacking) or frozenset(OUT_OF_RANGE + fact for fact in lacking))
            return
        self._plan.fired += (rule,)
        self._plan.checks += ((rule, check),)
        grounds = self._shared((rule.evidence.basis, (check.value, check.limit)))
        for fact in rule.outputs:
            if fact not in self._known:
                self._learn(fact, grounds)

    def _leave_open(self, rule: Rule, causes: frozenset[str]) -> None:
        """Unknown is never fine: the rule becomes an open question, a check not made, or a doubt on the verdict."""
        asked = causes & self._fields
        if asked and (rule.check or rule.assignments):
            asked |= self._causes(rule.inputs) & self._fields
        for fact in rule.outputs:
            self._widen_gap(fact, causes | asked)
        if rule.assignments or self._effect(rule) == "refuse":
            return
        if rule.check and rule.check.only_with and self._given.isdisjoint(rule.check.only_with):
            asked = frozenset(rule.check.only_with[:1])
            self._plan.not_made += (self._shared((rule, asked)),)
        elif rule.check or (self._effect(rule) in LOWERING and not asked):
            self._record(Outcome(rule, "unverified", missing=causes | asked))
        elif rule.effect == "avoid" and not asked:
            self._record(Outcome(rule, rule.effect, missing=causes))
        if asked:
            self._plan.waiting += (self._shared((rule, asked)),)

    def _causes(self, facts: Iterable[str]) -> frozenset[str]:
        causes, gaps = _NO_CAUSES, self._gaps
        for fact in facts:
            if fact in gaps:
                causes = causes | gaps[fact] if causes else gaps[fact]
        return causes

    def _widen_gap(self, fact: str, causes: frozenset[str]) -> None:
        if causes and fact not in self._known:
            gaps = self._gaps
            gaps[fact] = self._plan.gaps[fact] = self._shared(gaps[fact] - {fact} | causes if fact in gaps else causes)
