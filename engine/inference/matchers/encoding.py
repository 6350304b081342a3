"""Values as small whole numbers that keep every distinction the rules draw.

A number becomes its position among the thresholds that rules test it against, and a word its position among the
words they name. Both matchers work on these codes, so neither meets 1e-05, which durable-rules cannot parse.
"""

import math
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from typing import Any

from ...cache import plain_data
from ...model.conditions import Clause, Test

MISSING = 0
_ANY_OTHER = 1


@plain_data
class Encoding:
    """For one fact. With thresholds t₀ < t₁ < …, code 1 is below t₀, 2 is t₀, 3 is between t₀ and t₁, and so on."""

    __slots__ = ("codes", "edges", "size", "thresholds")

    def __init__(self, tests: Iterable[Test]) -> None:
        operands = dict.fromkeys(operand for test in tests for operand in _operands(test))
        self.thresholds = sorted(operands) if any(type(each) is float for each in operands) else []
        # With the next float after each threshold, one bisection also tells "equal" from "above".
        self.edges = [edge for each in self.thresholds for edge in (each, math.nextafter(each, math.inf))]
        if self.thresholds:
            self.codes = {threshold: 2 * place + 2 for place, threshold in enumerate(self.thresholds)}
            self.size = 2 * len(self.thresholds) + 2
        else:
            self.codes = {word: place + 2 for place, word in enumerate(operands)}
            self.size = len(operands) + 2

    def code(self, value: Any) -> int:
        """Of a known value. Those that no rule can tell apart get the same."""
        return self.codes.get(value) or self.code_between(value)

    def code_between(self, value: Any) -> int:
        """Of a known value that no rule names."""
        return 2 * bisect_left(self.thresholds, value) + 1 if self.thresholds else _ANY_OTHER

    def passing(self, test: Test) -> Sequence[int]:
        """The codes of the values that pass the test, in ascending order."""
        known = range(1, self.size)
        if test.operator == "known":
            return known if test.operand else [MISSING]
        if test.operator in ("is", "not"):
            named = sorted(set(map(self.codes.__getitem__, test.operand)))
            return named if test.operator == "is" else [code for code in known if code not in named]
        edge = self.codes[test.operand] + (test.operator in ("above", "at_most"))
        return range(edge, self.size) if test.operator in ("above", "at_least") else range(1, edge)


def _operands(test: Test) -> tuple[Any, ...]:
    if test.operator == "known":
        return ()
    return test.operand if isinstance(test.operand, tuple) else (test.operand,)


def encodings_for(clauses: Iterable[Clause]) -> dict[str, Encoding]:
    tests: dict[str, list[Test]] = {}
    for clause in clauses:
        for test in clause:
            tests.setdefault(test.fact, []).append(test)
    return {fact: Encoding(each) for fact, each in tests.items()}
