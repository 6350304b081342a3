"""Which facts of a run are known, unknown or given, as the bits of one number."""

from collections.abc import Iterable, Iterator, Sequence
from functools import reduce
from operator import or_

from ...model.rules import Rule
from ..program import Program
from ..trace import Trace

_KNOWN, _UNKNOWN, _GIVEN = 1, 2, 4
_ANY = _KNOWN | _UNKNOWN | _GIVEN


class StatusBits:
    """Three bits a fact. One that does not apply has none set."""

    def __init__(self, program: Program) -> None:
        self._reads = program.reads
        self._given_matters = {fact for rule in program.rules for fact in _given_matters_to(rule)}
        self._facts = facts = tuple({*program.facts_read, *program.producers, *self._given_matters})
        self._shifts = {fact: 3 * place for place, fact in enumerate(facts)}
        self._masks = {fact: _ANY << shift for fact, shift in self._shifts.items()}
        self._all_unknown = sum([_UNKNOWN << shift for shift in self._shifts.values()])

    def mask(self, facts: Iterable[str]) -> int:
        return reduce(or_, map(self._masks.__getitem__, facts), 0)

    def used_by(self, rule: Rule) -> int:
        return self.mask((*self._reads[rule], *rule.outputs, *(rule.check.only_with if rule.check else ())))

    def unknown(self, status: int) -> Iterator[str]:
        bits = status & self._all_unknown
        while bits:
            bits ^= 1 << (highest := bits.bit_length() - 1)
            yield self._facts[highest // 3]

    def of(self, trace: Trace, facts: Iterable[str]) -> int:
        status = 0
        for fact in filter(self._shifts.__contains__, facts):
            if fact in trace.facts:
                is_given = fact in self._given_matters and fact in trace.given
                status |= (_KNOWN | _GIVEN if is_given else _KNOWN) << self._shifts[fact]
            elif fact in trace.gaps:
                status |= _UNKNOWN << self._shifts[fact]
        return status

    def at_the_start(self, trace: Trace) -> int:
        return self.of(trace, (*trace.facts, *trace.gaps))


def _given_matters_to(rule: Rule) -> Sequence[str]:
    """The facts that bring up its check, or that it copies."""
    if rule.check:
        return rule.check.only_with
    return [call.facts[0] for each in rule.assignments for call in each.calls if call.is_copy]
