"""Advice: immutable data, of which the terminal, JSON, the report and the page are views."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..errors import input_error
from ..inference.outcomes import governing
from ..inference.trace import USABLE
from ..language.messages import did_you_mean, quoted
from ..model.calls import Call
from ..model.materials import Material
from ..model.parts import Part
from ..model.rules import LOWERING, Rule
from ..model.sources import Evidence
from ..quoting.quote import Quote as Quote
from .deferred import Deferring


class Value(NamedTuple):
    value: float
    unit: str
    basis: str


class Finding(NamedTuple):
    rule: str
    effect: str
    message: str
    evidence: Evidence
    check: str | None = None
    missing: tuple[str, ...] = ()
    """The fields, properties or ranges for lack of which the rule could not be applied."""


class Check(NamedTuple):
    id: str
    label: str
    value: float
    limit: float
    unit: str
    utilisation: float
    passed: bool
    basis: str
    rule: str
    evidence: Evidence
    value_fact: str
    limit_fact: str
    needed: bool = False
    """The value is what is asked for, and the limit what the part offers."""


class CheckNotMade(NamedTuple):
    id: str
    needs: tuple[str, ...]
    message: str


class ModeStatus(NamedTuple):
    """How a material stands in one way of failing."""

    id: str
    label: str
    status: str
    message: str
    checks: tuple[str, ...]
    """The ids of those that were made, the most utilised first."""
    rules: tuple[str, ...]
    """The ids of those that object."""


class Assumption(NamedTuple):
    field: str
    value: Any
    """None where it differs from material to material."""
    unit: str
    statement: str
    """The field and its value, in words."""
    message: str
    """The statement, with the reason if a rule gave the value."""
    rule: str | None


class OpenQuestion(NamedTuple):
    field: str
    message: str
    matters_for: str
    """`check` if no material can pass without the answer, else `verdict` or `advice`."""
    rules: tuple[str, ...]


class Contribution(NamedTuple):
    criterion: str
    weight: float
    """The criterion's share of the priorities."""
    rating: float | None
    """From 0 to 1 on a fixed scale. None without data, which counts as 0."""
    points: float


class Chain(NamedTuple):
    """The reasoning: every fact with its basis, how it was derived, and the rules in the order they fired."""

    facts: Mapping[str, Any]
    bases: Mapping[str, str]
    derivations: Mapping[str, tuple[Rule, Call | None]]
    fired: tuple[Rule, ...]


class Remedy(NamedTuple):
    """A change to the request, and the verdict that running the changed request gave."""

    change: Mapping[str, Any]
    message: str
    verdict: str
    conditions: tuple[str, ...]
    """What a conditional verdict then rests on."""


class Margin(NamedTuple):
    field: str
    value: float
    limit: float | None
    """The highest value found at which the winner is still usable. None if it never fails."""
    unit: str
    message: str


class Upset(NamedTuple):
    """Another answer, or other priorities, that would change the result."""

    change: Mapping[str, Any]
    message: str


class Firmness(NamedTuple):
    margins: tuple[Margin, ...]
    priorities: Upset | None
    priorities_message: str
    upsets: tuple[Upset, ...]


class Cause(NamedTuple):
    """Why the old part may have failed."""

    mode: str
    message: str
    look_for: str
    cure: str
    share: float
    """Of the weight of all that are named. It orders them, and is no probability."""
    utilisation: float | None
    above: float | None
    """Where the load or the speed is unknown: the value above which this cause holds."""
    favours: str
    """The criterion that speaks against it."""
    rule: str
    source: str


class Comparison(NamedTuple):
    """A candidate against the old part. What cannot be compared is None."""

    material: str
    carries: float | None
    """Times as much."""
    wears: float | None
    """Times as fast."""
    life: float | None
    """In hours, scaled from the old part's."""
    clearance: float | None
    message: str


class Replacement(NamedTuple):
    material: str
    name: str
    verdict: str | None
    """None without a whole duty, or for a material that is not rated."""
    limit: float | None
    messages: tuple[str, ...]
    comparisons: tuple[Comparison, ...]


class Glance(NamedTuple):
    """What a ranking needs of a candidate, without wording all its checks and findings."""

    check: str = ""
    """The id of its most utilised check. Where something rules it out, only those count that do."""
    label: str = ""
    utilisation: float | None = None
    is_never_fit: bool = False
    """It is excluded for what it is, whatever the duty."""
    lacks_all_data: bool = False
    """Not one check can be made on it, whatever the answers."""


@dataclass(frozen=True)
class Candidate(Deferring):
    material: str
    name: str
    rank: int
    verdict: str
    score: float
    contributions: tuple[Contribution, ...]
    bonus: float
    values: Mapping[str, Value]
    findings: tuple[Finding, ...]
    checks: tuple[Check, ...]
    checks_not_made: tuple[CheckNotMade, ...]
    today: str
    chain: Chain = field(repr=False, compare=False)
    data: Material = field(repr=False, compare=False)
    remedies: tuple[Remedy, ...] | None = None
    """None unless asked for. Empty if none was found."""
    sizing: tuple[Remedy, ...] | None = None
    """None unless a size was left out. Holds the smallest size that works, if there is one."""
    quote: Quote | None = field(default_factory=lambda: None)
    superseded: bool = False
    """An old name of a material that is among the candidates under today's name. People are not shown it."""
    glance: Glance = field(default_factory=Glance, repr=False, compare=False)
    modes: tuple[ModeStatus, ...] = field(default_factory=tuple)

    @property
    def usable(self) -> bool:
        return self.verdict in USABLE

    @property
    def objections(self) -> tuple[Finding, ...]:
        return tuple(finding for finding in self.findings if finding.effect in LOWERING)

    @property
    def governing_check(self) -> Check | None:
        return governing(self.checks)


@dataclass(frozen=True)
class AdviceRecord(Deferring):
    request: Mapping[str, Any]
    lang: str
    candidates: tuple[Candidate, ...]
    values: Mapping[str, Value]
    findings: tuple[Finding, ...]
    checks: tuple[Check, ...]
    checks_not_made: tuple[CheckNotMade, ...]
    assumptions: tuple[Assumption, ...]
    open_questions: tuple[OpenQuestion, ...]
    warnings: tuple[str, ...]
    """About the request itself: unusual values, and fields that have no effect."""
    part: Part = field(repr=False, compare=False)
    chain: Chain = field(repr=False, compare=False)
    notices: tuple[str, ...] = ()
    """The house catalogues in use, and the rules that they switch off."""
    firmness: Firmness | None = None
    limits: Mapping[str, tuple[float, float]] | None = None
    """With the firmness: the winner's `bore` and `outside` as drawn, from the least to the most."""
    deciding: tuple[str, ...] | None = None
    """With the firmness: the fields among the assumptions for which another answer turns the verdict or the winner."""
    causes: tuple[Cause, ...] | None = None
    """With a `symptom`: the likeliest first."""
    replacement: Replacement | None = None
    reserve: tuple[Remedy, ...] | None = None
    """If no candidate is usable: the dearer grades that would be, best first."""

    @property
    def best(self) -> Candidate | None:
        """The recommendation: the first candidate, if it is usable."""
        return self.candidates[0] if self.candidates and self.candidates[0].usable else None

    @property
    def distinct(self) -> tuple[Candidate, ...]:
        """The candidates, each material once."""
        return tuple(each for each in self.candidates if not each.superseded)

    @property
    def runner_up(self) -> Candidate | None:
        return next((each for each in self.distinct[1:2] if each.usable), None)

    def candidate(self, material: str) -> Candidate:
        judged = {each.material: each for each in self.candidates}
        if material not in judged:
            hint = did_you_mean(material, list(judged))
            raise input_error("input.not_a_candidate", "material", value=quoted(material), hint=hint, options=[*judged])
        return judged[material]


class CalculationRecord(NamedTuple):
    """The result of one calculator on its own."""

    name: str
    title: str
    lang: str
    values: Mapping[str, Value]
    findings: tuple[Finding, ...]
    assumptions: tuple[Assumption, ...]
    warnings: tuple[str, ...]
    part: Part
    chain: Chain
    material: Material
