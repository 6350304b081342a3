"""What a stage does in one situation. No value is in it, so it serves every request and material that meet there."""

from collections.abc import Callable, Mapping
from operator import itemgetter
from typing import Any, NamedTuple

from ..model.calls import Call
from ..model.rules import CheckSpec, Rule
from ..model.terms import Facts
from .outcomes import Outcome

Step = tuple[str, Callable[..., Any] | None, Callable[[Facts], Any]]
"""The fact, its formula and what fetches the arguments. Without a formula, what is fetched is the value."""
Derivation = tuple[Rule, Call | None]
Grounds = tuple[str, tuple[str, ...]]
"""The basis of a fact's rule, and the facts that go into it."""
Failure = tuple[str, bool]
"""A fact whose formula gave no value, and whether that is because its inputs are out of range."""


class Plan:
    __slots__ = (
        "assumed",
        "checks",
        "constants",
        "derivations",
        "fired",
        "gaps",
        "grounds",
        "not_made",
        "outcomes",
        "severity",
        "steps",
        "waiting",
    )

    def __init__(self) -> None:
        self.constants: Facts = {}
        self.steps: tuple[Step, ...] = ()
        """After a failure, only those that are still to do."""
        self.checks: tuple[tuple[Rule, CheckSpec], ...] = ()
        self.outcomes: tuple[Outcome, ...] = ()
        """All but those of failed checks."""
        self.severity = 0
        self.fired: tuple[Rule, ...] = ()
        self.derivations: dict[str, Derivation] = {}
        self.grounds: dict[str, Grounds] = {}
        self.assumed: tuple[tuple[str, Rule], ...] = ()
        """The fields that rules fill in."""
        self.gaps: dict[str, frozenset[str]] = {}
        self.waiting: tuple[tuple[Rule, frozenset[str]], ...] = ()
        """Rules that need an answer from the user, with the fields."""
        self.not_made: tuple[tuple[Rule, frozenset[str]], ...] = ()


class Way(NamedTuple):
    """One way in which a rule gives a fact. All plans share its entries, which spares the garbage collector."""

    needs: tuple[str, ...]
    step: Step | None
    """None for a constant."""
    derivation: Derivation
    grounds: Grounds
    is_copy: bool = False


def ways_of(rule: Rule) -> Mapping[str, list[Way]]:
    constant = Way((), None, (rule, None), (rule.evidence.basis, ()))
    return {fact: [_way(rule, fact, call) for call in calls] or [constant] for fact, calls, _ in rule.assignments}


def _way(rule: Rule, fact: str, call: Call) -> Way:
    step: Step = (fact, None, itemgetter(*call.facts)) if call.is_copy else (fact, call.formula.function, call.fetch)
    return Way(call.facts, step, (rule, call), (rule.evidence.basis, call.facts), call.is_copy)
