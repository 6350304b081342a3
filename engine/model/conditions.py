"""A rule's `when`: tests of facts against constants, held as alternatives that each must pass whole."""

import operator
from collections.abc import Callable, Iterator, Mapping
from typing import Any, NamedTuple

from .. import limits
from ..files.entry import Entry
from .terms import NUMERIC, TESTABLE, Facts, Term

COMPARISONS: dict[str, Callable[[Any, Any], bool]] = {
    "above": operator.gt,
    "below": operator.lt,
    "at_least": operator.ge,
    "at_most": operator.le,
}
_OPERATORS: dict[str, Callable[[Any, Any], bool]] = {
    **COMPARISONS,
    "is": lambda value, options: value in options,
    "not": lambda value, options: value not in options,
    "known": lambda value, wanted: bool(wanted),
}


class Test(NamedTuple):
    fact: str
    operator: str
    operand: Any

    def passes(self, value: object) -> bool | None:
        """True, false, or None where the fact is missing. Only `known` can judge a missing fact."""
        if value is None:
            return not self.operand if self.operator == "known" else None
        return _OPERATORS[self.operator](value, self.operand)


Clause = tuple[Test, ...]


class Condition(NamedTuple):
    alternatives: tuple[Clause, ...] = ((),)

    @property
    def facts(self) -> tuple[str, ...]:
        return tuple({test.fact: None for clause in self.alternatives for test in clause})

    def evaluate(self, facts: Facts) -> bool | None:
        """Kleene's three-valued logic: None means that missing facts leave it open."""
        verdict: bool | None = False
        for clause in self.alternatives:
            holds: bool | None = True
            for test in clause:
                result = test.passes(facts.get(test.fact))
                if result is False:
                    holds = False
                    break
                if result is None:
                    holds = None
            if holds:
                return True
            if holds is None:
                verdict = None
        return verdict

    def given(self, fact: str, value: object) -> "Condition":
        """What is left to test once `fact` is settled."""
        if fact not in self.facts:
            return self
        return Condition(
            tuple(
                tuple(test for test in clause if test.fact != fact)
                for clause in self.alternatives
                if all(test.passes(value) for test in clause if test.fact == fact)
            )
        )


ALWAYS = Condition()


def read_condition(entry: Entry, terms: Mapping[str, Term]) -> Condition:
    tests = tuple(test for fact in entry if fact != "any" for test in _read_tests(entry, fact, terms))
    if "any" not in entry:
        return Condition((tests,))
    branches = [read_condition(branch, terms) for branch in entry.entries("any")]
    alternatives = tuple(tests + clause for branch in branches for clause in branch.alternatives)
    if not 0 < len(alternatives) <= limits.CONDITION_ALTERNATIVES:
        raise entry.fault("alternatives", "any", limit=limits.CONDITION_ALTERNATIVES)
    return Condition(alternatives)


def _read_tests(entry: Entry, fact: str, terms: Mapping[str, Term]) -> Iterator[Test]:
    if fact not in terms:
        raise entry.unknown("fact", fact, fact, terms)
    term = terms[fact]
    if term.type not in TESTABLE:
        raise entry.fault("untestable", fact)
    if not isinstance(tests := entry[fact], Entry):
        yield Test(term.name, "is", _read_options(entry, fact, term))
        return
    if not tests.allow(*COMPARISONS, "not", "known"):
        raise entry.fault("empty", fact)
    for name in tests:
        if name == "known":
            yield Test(term.name, name, tests.flag(name))
        elif name == "not":
            yield Test(term.name, name, _read_options(tests, name, term))
        elif term.type in NUMERIC:
            yield Test(term.name, name, tests.number(name))
        else:
            raise entry.fault("not_a_number_fact", fact)


def _read_options(entry: Entry, key: str, term: Term) -> tuple[object, ...]:
    options = entry[key] if isinstance(entry[key], list) else [entry[key]]
    if not options:
        raise entry.fault("empty", key)
    return tuple(term.literal(option, entry, key) for option in options)
