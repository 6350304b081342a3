"""What a stage once did, to be done again on other values."""

from math import isfinite
from typing import Any

from ...model.terms import Facts
from ...rounding import without_noise
from ..firing import FAULTS_OF_A_FORMULA, calculate
from ..outcomes import measure
from ..trace import Gaps, Record, Trace


class Plan:
    __slots__ = ("_checks", "_constants", "_gaps", "_record", "_steps", "turned")

    def __init__(self, record: Record, facts: Facts, gaps: Gaps, turned: int) -> None:
        """`gaps` are those that its rules met, and `turned` the bits of the status that they changed."""
        self._record, self._gaps, self.turned = record, gaps, turned
        self._checks = [(rule, rule.check) for rule in record.fired if rule.check]
        self._constants: Facts = {}
        self._steps: list[tuple[str, Any, Any]] = []
        """A fact with its formula and what fetches the arguments, or with None and the fact that it copies."""
        for fact, (_, call) in record.derivations.items():
            if call is None:
                self._constants[fact] = facts[fact]
            elif call.is_copy:
                self._steps.append((fact, None, call.facts[0]))
            else:
                self._steps.append((fact, call.formula.function, call.fetch))

    def repeat(self, trace: Trace) -> bool:
        """False, and nothing is changed, if a gap has other causes, or a formula does not fare as it did."""
        if self._gaps and not self._gaps.items() <= trace.gaps.items():
            return False
        facts, record, checks = trace.facts, self._record, self._checks
        if not self._derive(facts):
            for fact in record.derivations:
                facts.pop(fact, None)
            return False
        trace.add(record, [measure(rule, check, facts) for rule, check in checks] if checks else ())
        return True

    def _derive(self, facts: Facts) -> bool:
        """As `calculate` would, but in one loop: most of an advisory's time is spent here."""
        facts |= self._constants
        try:
            for fact, function, source in self._steps:
                if function is None:
                    facts[fact] = facts[source]
                elif type(value := function(*source(facts))) is float and isfinite(value):
                    facts[fact] = without_noise(value)
                elif value is None or type(value) in (float, complex):
                    return False
                else:
                    facts[fact] = value
        except FAULTS_OF_A_FORMULA:
            return False
        dead_ends = self._record.dead_ends
        return not dead_ends or all(calculate(call, facts) is result for call, result in dead_ends)
