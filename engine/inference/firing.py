"""What a rule does: it derives facts, makes a check, or says something. For lack of a fact, it passes the gap on.

A fact is known, or unknown with its causes (a gap), or does not apply. A cause is a field that was left open, a
property that the material lacks, or a formula that was out of its range.
"""

import math
from collections.abc import Iterable, Sequence
from typing import Any

from ..model.calls import Call
from ..model.rules import LOWERING, CheckSpec, Rule
from ..model.terms import Facts
from ..rounding import without_noise
from .outcomes import Measurement, Outcome, measure
from .program import Matches, Program
from .trace import Record, Trace

OUT_OF_RANGE = "range."
"""With the fact's name, it is the cause of that gap."""
NO_NUMBER = object()
FAULTS_OF_A_FORMULA = (ArithmeticError, ValueError, TypeError)
_NO_CAUSES: frozenset[str] = frozenset()


def calculate(call: Call, facts: Facts) -> Any:
    """None if the formula does not apply, and NO_NUMBER if it is out of its range."""
    try:
        value = call.formula.function(*call.fetch(facts))
    except FAULTS_OF_A_FORMULA:
        return NO_NUMBER
    if type(value) is float:
        return without_noise(value) if math.isfinite(value) else NO_NUMBER
    return NO_NUMBER if type(value) is complex else value


class Firing:
    """Of one stage. It adds to the trace's facts and gaps, and leaves a record of what it did."""

    def __init__(self, program: Program, trace: Trace) -> None:
        self._fields, self._field_names = program.field_order, program.field_names
        self._trace, self._facts, self._gaps = trace, trace.facts, trace.gaps
        self._record = Record()
        self._measurements: list[Measurement] = []

    def fire(self, matches: Matches) -> Record:
        for rule, unknown in matches.items():
            if unknown:
                self._leave_open(rule, self._causes(unknown))
            elif rule.assignments:
                self._derive(rule)
            elif rule.check:
                self._check(rule, rule.check)
            else:
                self._record.fired += (rule,)
                self._record.say(Outcome(rule, self._effect(rule)))
        self._trace.add(self._record, self._measurements)
        return self._record

    def _effect(self, rule: Rule) -> str:
        """A refusal that depends on the material is no fault of the request."""
        return "exclude" if rule.effect == "refuse" and self._trace.shared else rule.effect

    def _derive(self, rule: Rule) -> None:
        """A fact is set once. So the user's value stands against any rule's, and an earlier rule's against a later."""
        before = len(self._record.derivations)
        for fact, calls, constant in rule.assignments:
            if fact not in self._facts:
                call = self._nearest(calls) if calls else None
                if (value := self._value(fact, call) if call else constant) is not None:
                    self._learn(fact, value, rule, call)
        if len(self._record.derivations) > before:
            self._record.fired += (rule,)

    def _nearest(self, calls: Sequence[Call]) -> Call:
        """The first that can be made, or else the one that leaves the fewest answers to ask for."""
        return calls[0] if len(calls) == 1 else min(calls, key=self._distance)

    def _distance(self, call: Call) -> tuple[float, int]:
        """Between equals, the field that is declared first counts as nearer."""
        if not (lacking := self._lacking(call.facts)):
            return 0, 0
        if not all(fact in self._gaps for fact in lacking):
            return math.inf, 0
        causes = self._causes(lacking)
        return len(causes), min(self._fields.get(cause, 0) for cause in causes)

    def _value(self, fact: str, call: Call) -> Any:
        if lacking := self._lacking(call.facts):
            self._widen_gap(fact, self._causes(lacking))
            return None
        value = self._facts[call.facts[0]] if call.is_copy else calculate(call, self._facts)
        if value is NO_NUMBER:
            self._widen_gap(fact, frozenset((OUT_OF_RANGE + fact,)))
        elif value is not None:
            return value
        self._record.dead_ends += ((call, value),)
        return None

    def _learn(self, fact: str, value: Any, rule: Rule, call: Call | None) -> None:
        self._facts[fact] = value
        self._record.derivations[fact] = rule, call
        if fact not in self._fields:
            return
        if call and call.is_copy and self._is_given(call.facts[0]):
            self._record.given |= {fact}  # It is the user's own value under another name.
        else:
            self._record.assumed += ((fact, rule),)

    def _check(self, rule: Rule, check: CheckSpec) -> None:
        if lacking := self._lacking(rule.inputs):
            self._leave_open(rule, self._causes(lacking) or frozenset(OUT_OF_RANGE + fact for fact in lacking))
            return
        self._record.checked |= dict.fromkeys(self._lacking(rule.outputs), (rule, check))
        self._record.fired += (rule,)
        self._measurements.append(measure(rule, check, self._facts))

    def _leave_open(self, rule: Rule, causes: frozenset[str]) -> None:
        """Unknown is never fine: the rule becomes an open question, a check not made, or a doubt on the verdict."""
        questions = self._questions(rule, causes)
        for fact in rule.outputs:
            self._widen_gap(fact, causes | questions)
        if rule.assignments or self._effect(rule) == "refuse":
            return
        if rule.check and rule.check.only_with and not any(map(self._is_given, rule.check.only_with)):
            wanted = (rule, frozenset(rule.check.only_with[:1]))
            self._record.not_made += (wanted,)
            self._record.waiting += (wanted,)
            return
        if rule.check or (self._effect(rule) in LOWERING and not questions):
            self._record.say(Outcome(rule, "unverified", missing=causes | questions))
        elif rule.effect == "avoid" and not questions:
            self._record.say(Outcome(rule, rule.effect, missing=causes))
        if questions:
            self._record.waiting += ((rule, questions),)

    def _questions(self, rule: Rule, causes: frozenset[str]) -> frozenset[str]:
        """The fields among the causes. With them go those that the action would need next, to ask for all at once."""
        fields = causes & self._field_names
        if fields and (rule.check or rule.assignments):
            return fields | self._causes(self._lacking(rule.inputs)) & self._field_names
        return fields

    def _is_given(self, fact: str) -> bool:
        return fact in self._trace.given or fact in self._record.given

    def _lacking(self, facts: Iterable[str]) -> list[str]:
        return [fact for fact in facts if fact not in self._facts]

    def _causes(self, lacking: Iterable[str]) -> frozenset[str]:
        causes = _NO_CAUSES
        for each in filter(None, map(self._gaps.get, lacking)):
            causes = causes | each if causes else each
        return causes

    def _widen_gap(self, fact: str, causes: frozenset[str]) -> None:
        if causes and fact not in self._facts:
            wider = self._gaps[fact] - {fact} | causes if fact in self._gaps else causes
            self._gaps[fact] = self._record.gaps[fact] = wider
