"""From a stage's agenda to its plan: what to calculate and check, and what stays open for lack of what.

No value is looked at here. So one plan serves every request and every material that meet in the same situation.
"""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from operator import itemgetter
from typing import Any, NamedTuple

from ..model.calls import Call
from ..model.rules import LOWERING, CheckSpec, Rule
from ..model.sources import GIVEN
from ..model.terms import Facts
from .agenda import Agenda
from .outcomes import Outcome
from .situation import OUT_OF_RANGE, Outlook, Situation

Step = tuple[str, Callable[..., Any] | None, Callable[[Facts], Any]]
"""The fact, its formula and what fetches the arguments. Without a formula, what is fetched is the value."""
Failure = tuple[str, bool]
"""A fact whose formula gave no value, and whether that is because its inputs are out of range."""
_NO_CAUSES: frozenset[str] = frozenset()


class Plan:
    def __init__(self) -> None:
        self.constants: Facts = {}
        self.steps: list[Step] = []
        """After a failure, only those that are still to do."""
        self.checks: list[tuple[Rule, CheckSpec]] = []
        self.outcomes: list[Outcome] = []
        """All but those of failed checks."""
        self.severity = 0
        self.fired: list[Rule] = []
        self.derivations: dict[str, tuple[Rule, Call | None]] = {}
        self.grounds: dict[str, tuple[str, tuple[str, ...]]] = {}
        """For each new fact, the basis of its rule and the facts that go into it."""
        self.assumed: list[tuple[str, Rule]] = []
        """The fields that rules fill in."""
        self.gaps: dict[str, frozenset[str]] = {}
        self.waiting: list[tuple[Rule, frozenset[str]]] = []
        """Rules that need an answer from the user, with the fields."""
        self.not_made: list[tuple[Rule, frozenset[str]]] = []


class Planner(NamedTuple):
    fields: frozenset[str]
    field_order: Mapping[str, int]

    def plan(
        self, agenda: Agenda, before: Situation, failures: Sequence[Failure], outlook: Outlook
    ) -> tuple[Plan, Situation]:
        """With the situation that it leaves. `failures` are in the order in which they occur."""
        return _Draft(self, before, failures).finish(agenda, outlook)


class _Draft:
    def __init__(self, planner: Planner, before: Situation, failures: Sequence[Failure]) -> None:
        self._fields, self._field_order = planner
        self._known, self._gaps, self._given = set(before.known), dict(before.gaps), set(before.given)
        self._failures = list(failures)
        self._plan = Plan()

    def finish(self, agenda: Agenda, outlook: Outlook) -> tuple[Plan, Situation]:
        for rule, unknown in agenda:
            if unknown:
                self._leave_open(rule, self._causes(unknown))
            elif rule.assignments:
                self._assign(rule)
            elif rule.check:
                self._check(rule, rule.check)
            else:
                self._plan.fired.append(rule)
                self._record(Outcome(rule, rule.effect))
        return self._plan, outlook.situation(self._known, self._gaps, self._given)

    def _record(self, outcome: Outcome) -> None:
        self._plan.outcomes.append(outcome)
        self._plan.severity = max(self._plan.severity, outcome.severity)

    def _assign(self, rule: Rule) -> None:
        """A fact is set once. So the user's value stands against any rule's, and an earlier rule's against a later."""
        plan, before = self._plan, len(self._plan.derivations)
        for fact, calls, constant in rule.assignments:
            if fact in self._known:
                continue
            call = self._nearest(calls) if calls else None
            if call is None:
                plan.constants[fact] = constant
            elif not self._calculate(fact, call):
                continue
            self._known.add(fact)
            plan.derivations[fact] = rule, call
            plan.grounds[fact] = rule.evidence.basis, call.facts if call else ()
            if fact not in self._fields:
                continue
            if call and call.is_copy and call.facts[0] in self._given:  # The user's own value under another name.
                self._given.add(fact)
                plan.grounds[fact] = GIVEN, ()
            else:
                plan.assumed.append((fact, rule))
        if len(plan.derivations) > before:
            plan.fired.append(rule)

    def _nearest(self, calls: tuple[Call, ...]) -> Call:
        """The first way that is open, or else the one that needs the fewest answers, so that only those are asked for.

        Between equals it is the one whose field is declared first.
        """
        return calls[0] if len(calls) == 1 else min(calls, key=self._distance)

    def _distance(self, call: Call) -> tuple[float, int]:
        lacking = set(call.facts) - self._known
        if not self._gaps.keys() >= lacking:
            return math.inf, 0
        causes = self._causes(lacking)
        return len(causes), min((self._field_order.get(cause, 0) for cause in causes), default=0)

    def _calculate(self, fact: str, call: Call) -> bool:
        """Whether the fact will have a value."""
        if not self._known.issuperset(call.facts):
            self._widen_gap(fact, self._causes(call.facts))
            return False
        if self._failures and self._failures[0][0] == fact:
            _, is_out_of_range = self._failures.pop(0)
            self._widen_gap(fact, frozenset((OUT_OF_RANGE + fact,)) if is_out_of_range else _NO_CAUSES)
            self._plan.steps.clear()
            return False
        step = (fact, None, itemgetter(*call.facts)) if call.is_copy else (fact, call.formula.function, call.fetch)
        self._plan.steps.append(step)
        return True

    def _check(self, rule: Rule, check: CheckSpec) -> None:
        if lacking := set(rule.inputs) - self._known:
            self._leave_open(rule, self._causes(lacking) or frozenset(OUT_OF_RANGE + fact for fact in lacking))
            return
        self._plan.fired.append(rule)
        self._plan.checks.append((rule, check))
        grounds = rule.evidence.basis, (check.value, check.limit)
        self._plan.grounds |= {fact: grounds for fact in rule.outputs if fact not in self._known}
        self._known.update(rule.outputs)

    def _leave_open(self, rule: Rule, causes: frozenset[str]) -> None:
        """Unknown is never fine: the rule becomes an open question, a check not made, or a doubt on the verdict."""
        asked = causes & self._fields
        if asked and (rule.check or rule.assignments):
            asked |= self._causes(rule.inputs) & self._fields
        for fact in rule.outputs:
            self._widen_gap(fact, causes | asked)
        if rule.assignments or rule.effect == "refuse":
            return
        if rule.check and rule.check.only_with and self._given.isdisjoint(rule.check.only_with):
            asked = frozenset(rule.check.only_with[:1])
            self._plan.not_made.append((rule, asked))
        elif rule.check or (rule.effect in LOWERING and not asked):
            self._record(Outcome(rule, "unverified", missing=causes | asked))
        elif rule.effect == "avoid" and not asked:
            self._record(Outcome(rule, rule.effect, missing=causes))
        if asked:
            self._plan.waiting.append((rule, asked))

    def _causes(self, facts: Iterable[str]) -> frozenset[str]:
        causes, known, gaps = _NO_CAUSES, self._known, self._gaps
        for fact in facts:
            if fact not in known and fact in gaps:
                causes = causes | gaps[fact] if causes else gaps[fact]
        return causes

    def _widen_gap(self, fact: str, causes: frozenset[str]) -> None:
        if causes:
            gaps = self._gaps
            gaps[fact] = self._plan.gaps[fact] = gaps[fact] - {fact} | causes if fact in gaps else causes
