"""What a stage once did, to be done again on other values."""

from ...model.terms import Facts
from ..firing import calculate
from ..outcomes import measure
from ..trace import Gaps, Record, Trace
from .steps import Steps

Taken = dict[Steps, Facts]
"""For one request: the common steps that have been taken, with their results."""


class Plan:
    __slots__ = ("_checks", "_common", "_gaps", "_own", "_record", "turned")

    def __init__(self, record: Record, common: Steps | None, own: Steps | None, gaps: Gaps, turned: int) -> None:
        """`gaps` are those that its rules met, and `turned` the bits of the status that they changed."""
        self._record, self._common, self._own, self._gaps, self.turned = record, common, own, gaps, turned
        self._checks = [(rule, rule.check) for rule in record.fired if rule.check]

    def repeat(self, trace: Trace, taken: Taken) -> bool:
        """False, and nothing is changed, if a gap has other causes, or a formula does not fare as it did."""
        if self._gaps and not self._gaps.items() <= trace.gaps.items():
            return False
        facts, record, checks = trace.facts, self._record, self._checks
        if not self._derive(facts, taken):
            for fact in record.derivations:
                facts.pop(fact, None)
            return False
        trace.add(record, [measure(rule, check, facts) for rule, check in checks] if checks else ())
        return True

    def _derive(self, facts: Facts, taken: Taken) -> bool:
        if (common := self._common) in taken:
            facts |= taken[common]
        elif common:
            if not common.take(facts):
                return False
            taken[common] = {fact: facts[fact] for fact in common.facts}
        if self._own and not self._own.take(facts):
            return False
        dead_ends = self._record.dead_ends
        return not dead_ends or all(calculate(call, facts) is result for call, result in dead_ends)
