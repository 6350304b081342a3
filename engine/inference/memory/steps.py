"""A plan's formulas. Taking them is a quarter of an advisory's time, so it is one bare loop."""

from collections.abc import Mapping, Set
from math import isfinite
from typing import Any

from ...model.calls import Call
from ...model.terms import Facts
from ...rounding import without_noise
from ..firing import FAULTS_OF_A_FORMULA
from ..trace import Derivation

Derivations = Mapping[str, Derivation]


class Steps:
    __slots__ = ("_calls", "_constants", "facts")

    def __init__(self, derivations: Derivations, facts: Facts) -> None:
        """Of the `facts` it keeps only those that rules give as constants."""
        self.facts = tuple(derivations)
        self._constants = {fact: facts[fact] for fact, (_, call) in derivations.items() if not call}
        self._calls = [_bare(fact, call) for fact, (_, call) in derivations.items() if call]

    def take(self, facts: Facts) -> bool:
        """As `calculate` would. False if a formula gives no value."""
        if self._constants:
            facts |= self._constants
        try:
            for fact, function, source in self._calls:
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
        return True


def _bare(fact: str, call: Call) -> tuple[str, Any, Any]:
    """With the formula and what fetches its arguments, or with None and the fact to copy."""
    return (fact, None, call.facts[0]) if call.is_copy else (fact, call.formula.function, call.fetch)


def common_and_own(derivations: Derivations, settled: Set[str]) -> tuple[Derivations, Derivations]:
    """Those that follow from the `settled` facts alone, and the others."""
    common: dict[str, Derivation] = {}
    own: dict[str, Derivation] = {}
    for fact, derivation in derivations.items():
        call = derivation[1]
        is_own = call and any(each not in settled and each not in common for each in call.facts)
        (own if is_own else common)[fact] = derivation
    return common, own
