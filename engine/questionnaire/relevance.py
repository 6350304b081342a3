"""Whether a question is worth asking, given the other answers and the materials still in the running."""

from collections.abc import Sequence

from ..inference.program import Program
from ..inference.trace import Trace
from ..model.conditions import Clause
from ..model.materials import PREFIX, TRUST_PREFIX
from ..model.parts import GIVEN_PREFIX
from ..model.sources import GIVEN


class Relevance:
    """For one part."""

    def __init__(self, program: Program) -> None:
        self._fields = program.part.fields
        self._ways = {name: _ways_to_matter(name, program) for name in self._fields}

    def is_worth_asking(self, name: str, shared: Trace, traces: Sequence[Trace]) -> bool:
        """Whether some answer could make a rule hold."""
        field, ways = self._fields[name], self._ways[name]
        if field.when.evaluate(shared.facts) is False:
            return False
        return field.noted or () in ways or any(_can_hold(clause, trace) for trace in traces for clause in ways)


def _ways_to_matter(name: str, program: Program) -> list[Clause]:
    """Of each alternative of each rule that reads the field, the tests that an answer or a material could settle."""
    others = program.part.fields.keys() - {name}

    def can_be_settled(fact: str) -> bool:
        return fact.removeprefix(GIVEN_PREFIX) in others or fact.startswith((PREFIX, TRUST_PREFIX))

    conditions = (rule.when.given("part", program.part.id) for rule in program.readers(name))
    clauses = (clause for each in conditions for clause in each.alternatives)
    ways = {tuple(test for test in clause if can_be_settled(test.fact)) for clause in clauses}
    return sorted(ways, key=len)


def _can_hold(clause: Clause, trace: Trace) -> bool:
    facts = trace.facts
    for test in clause:
        is_failed = (fact := test.fact) in facts and not test.passes(facts[fact])
        if is_failed and (fact.startswith(PREFIX) or trace.bases[fact] == GIVEN):
            return False
    return True
