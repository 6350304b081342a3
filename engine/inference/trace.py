"""Working memory: what is known, what is not and why, and what the rules made of it."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property

from ..model.calls import Call
from ..model.rules import CheckSpec, Rule
from ..model.sources import GIVEN, weakest
from ..model.terms import Facts
from .outcomes import Measurement, Outcome, failure, weight_of_conditions
from .premises import Premises

VERDICTS = ("suitable", "conditional", "unverified", "unsuitable")
USABLE = VERDICTS[:2]
Gaps = dict[str, frozenset[str]]
"""For each fact that a rule could not give, the causes. A later rule may still give it, and then its gap is void.
A fact that is missing and has no gap does not apply."""
Derivation = tuple[Rule, Call | None]


class Record:
    """What one stage did. No value is in it."""

    fired: tuple[Rule, ...] = ()
    outcomes: tuple[Outcome, ...] = ()
    """All but those of failed checks."""
    severity = 0
    assumed: tuple[tuple[str, Rule], ...] = ()
    """The fields that rules filled in."""
    given: frozenset[str] = frozenset()
    """The fields that took the user's own value from another."""
    waiting: tuple[tuple[Rule, frozenset[str]], ...] = ()
    """Rules that need an answer from the user, with the fields."""
    not_made: tuple[tuple[Rule, frozenset[str]], ...] = ()
    dead_ends: tuple[tuple[Call, object], ...] = ()
    """The calls that gave no value, with what they gave instead."""

    def __init__(self) -> None:
        self.derivations: dict[str, Derivation] = {}
        self.checked: dict[str, tuple[Rule, CheckSpec]] = {}
        """The facts that hold the results of its checks."""
        self.gaps: Gaps = {}
        """Those that it opened or widened."""

    def say(self, outcome: Outcome) -> None:
        self.outcomes += (outcome,)
        self.severity = max(self.severity, outcome.severity)

    @cached_property
    def grounds(self) -> dict[str, tuple[str, Sequence[str]]]:
        """The basis of each new fact's rule, and the facts that went into it."""
        grounds: dict[str, tuple[str, Sequence[str]]] = {
            fact: (rule.evidence.basis, (check.value, check.limit)) for fact, (rule, check) in self.checked.items()
        }
        for fact, (rule, call) in self.derivations.items():
            grounds[fact] = (GIVEN, ()) if fact in self.given else (rule.evidence.basis, call.facts if call else ())
        return grounds


class Trace:
    """A run's values and records. Most are never explained, so the rest is read off when asked for."""

    def __init__(self, facts: Facts, premises: Premises, shared: "Trace | None" = None) -> None:
        self.facts = facts
        self.premises = premises
        self.shared = shared
        """For a material's trace, the one that holds for all materials."""
        self.gaps: Gaps = shared.gaps | premises.gaps if shared else dict(premises.gaps)
        self.given: frozenset[str] = shared.given if shared else premises.given
        """The fields that the user answered."""
        self.records: list[Record] = []
        self.measurements: list[Measurement] = []
        self.outcomes: list[Outcome] = []
        self.severity: int = shared.severity if shared else 0

    def add(self, record: Record, measurements: Sequence[Measurement]) -> None:
        self.records.append(record)
        if record.gaps:
            self.gaps |= record.gaps
        if record.given:
            self.given |= record.given
        if record.outcomes:
            self.outcomes += record.outcomes
            if record.severity > self.severity:
                self.severity = record.severity
        for each in measurements:
            self.measurements.append(each)
            if each.utilisation > 1:
                self.say(failure(each, self.facts))

    def say(self, outcome: Outcome) -> None:
        self.outcomes.append(outcome)
        self.severity = max(self.severity, outcome.severity)

    @cached_property
    def bases(self) -> Mapping[str, str]:
        return _Bases(self)

    @cached_property
    def derivations(self) -> dict[str, Derivation]:
        derivations: dict[str, Derivation] = {}
        for record in self.records:
            derivations |= record.derivations
        return derivations

    @property
    def fired(self) -> list[Rule]:
        return [rule for record in self.records for rule in record.fired]

    @property
    def not_made(self) -> list[tuple[Rule, frozenset[str]]]:
        return [each for record in self.records for each in record.not_made]

    @property
    def all_measurements(self) -> list[Measurement]:
        """The material's own, then the part's."""
        return self.measurements + (self.shared.measurements if self.shared else [])

    @property
    def highest_utilisation(self) -> float:
        return max((each.utilisation for each in self.measurements), default=0)

    @property
    def verdict(self) -> str:
        return VERDICTS[self.severity]

    @property
    def standing(self) -> tuple[int, int]:
        """The verdict, then the material's own conditions: one that all materials share must not hide those."""
        return self.severity, weight_of_conditions(self.outcomes) if self.severity == 1 else 0

    @property
    def usable(self) -> bool:
        return self.severity < len(USABLE)

    @property
    def objections(self) -> list[Outcome]:
        """All that lowers the verdict, the part's own faults included."""
        return [each for each in self.outcomes + (self.shared.outcomes if self.shared else []) if each.severity]


class _Bases(Mapping[str, str]):
    """On what basis each fact stands. Worked out fact by fact, because a ranking needs none and a summary few."""

    def __init__(self, trace: Trace) -> None:
        self._facts, self._records, self._premises = trace.facts, trace.records, trace.premises.bases
        self._found: dict[str, str] = {}
        self._earlier = trace.shared.bases if trace.shared else {}

    def __getitem__(self, fact: str) -> str:
        if basis := self._premises.get(fact) or self._found.get(fact):
            return basis
        for record in self._records:
            if fact in record.grounds:
                basis = self._found[fact] = weakest(*record.grounds[fact], self)
                return basis
        return self._earlier[fact]

    def __iter__(self) -> Iterator[str]:
        return iter(self._facts)

    def __len__(self) -> int:
        return len(self._facts)

    def __reduce__(self) -> tuple[object, ...]:
        return dict, (dict(self),)
