"""Rules: when a condition holds, judge a material, derive facts, or make a check. docs/rules.md has the format."""

import re
from collections.abc import Container, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

from ..cache import Packed, plain_data
from ..errors import Place
from ..files.entry import Entry
from ..language.text import PLACEHOLDER, Text
from .calls import Call, read_calls
from .conditions import Condition, read_condition
from .sources import EVIDENCE_KEYS, Evidence, Source, read_evidence
from .terms import NUMERIC, Term

LOWERING = ("exclude", "unverified", "caution")
"""The effects that lower a verdict, gravest first."""
FINDING_EFFECTS = (*LOWERING, "avoid", "prefer", "advise")
MAX_BONUS = 0.15
_ID = re.compile(r"[a-z0-9]+(?:[-._][a-z0-9]+)*")


class Assignment(NamedTuple):
    fact: str
    calls: tuple[Call, ...] = ()
    """The first whose facts are all known gives the value."""
    constant: Any = None


class CheckSpec(NamedTuple):
    id: str
    value: str
    limit: str
    only_with: tuple[str, ...]
    """Fields that bring the check up. Without any of them it is listed as not made, and lowers no verdict."""
    failing: str
    origin: float
    """The value at which utilisation is zero."""
    minimum: bool
    """The value must not fall below the limit, as in the cold. The origin then lies above the limit."""
    beyond_doubt: str
    """For a check that rests on a stand-in: a second, further limit, past which it excludes."""
    needed: bool
    """The value is what is asked for and the limit what the part offers, as with a life."""


@plain_data
@dataclass(frozen=True, eq=False, repr=False)
class Rule:
    id: str
    when: Condition
    effect: str
    because: Text
    evidence: Evidence
    place: Place
    written: Packed[Entry]
    assignments: tuple[Assignment, ...] = ()
    check: CheckSpec | None = None
    formerly: tuple[str, ...] = ()
    """Released ids of the rules that this one took over."""
    bonus: float = 0
    refused_field: str = ""
    inputs: tuple[str, ...] = ()
    """Facts that the action needs, apart from those it works out itself."""
    outputs: tuple[str, ...] = ()

    @property
    def entry(self) -> Entry:
        """As written, for `polyadvisor rules` and the examples."""
        return self.written.data

    @cached_property
    def reads(self) -> tuple[str, ...]:
        return (*self.when.facts, *self.inputs)

    def giving(self, facts: Container[str]) -> "Rule":
        """Only its steps to these facts."""
        kept = tuple(each for each in self.assignments if each.fact in facts)
        return replace(self, **_with_flow({"assignments": kept}, self.because))


def is_id(word: str) -> bool:
    return bool(_ID.fullmatch(word))


def read_rule(entry: Entry, terms: Mapping[str, Term], sources: Mapping[str, Source], default: Evidence | None) -> Rule:
    """`default` is the evidence of a house catalogue, whose rules need name no source."""
    entry.allow("id", "formerly", "when", "then", "because", "examples", *EVIDENCE_KEYS)
    if not is_id(entry.string("id")):
        raise entry.fault("bad_id", "id")
    because = entry.text("because")
    for name in PLACEHOLDER.findall(because.en + because.de):
        if name not in terms:
            raise entry.unknown("fact", "because", name, terms)
    if set(PLACEHOLDER.findall(because.de)) != set(PLACEHOLDER.findall(because.en)):
        raise entry.fault("different_placeholders", "because")
    entry.section("examples").allow("fires", "silent", "fails")
    return Rule(
        id=entry["id"],
        when=read_condition(entry.section("when"), terms),
        because=because,
        evidence=read_evidence(entry, sources, default),
        place=entry.place("id"),
        written=Packed(entry),
        formerly=entry.words("formerly"),
        **_with_flow(_read_action(entry, terms), because),
    )


def _with_flow(action: dict[str, Any], because: Text) -> dict[str, Any]:
    if check := action.get("check"):
        return action | {
            "inputs": tuple(filter(None, (check.value, check.limit, check.beyond_doubt))),
            "outputs": (f"check.{check.id}", f"utilisation.{check.id}"),
        }
    if assignments := action.get("assignments"):
        outputs = tuple(each.fact for each in assignments)
        inputs = tuple(
            fact for each in assignments for call in each.calls for fact in call.facts if fact not in outputs
        )
        return action | {"inputs": inputs, "outputs": outputs}
    return action | {"inputs": tuple(PLACEHOLDER.findall(because.en))}


def _read_action(rule: Entry, terms: Mapping[str, Term]) -> dict[str, Any]:
    if not isinstance(then := rule.get("then"), Entry):
        effect = rule.one_of("then", FINDING_EFFECTS)
        return {"effect": effect, "bonus": {"prefer": MAX_BONUS / 3, "avoid": -MAX_BONUS / 3}.get(effect, 0)}
    if "check" in then:
        return {"effect": "check", "check": _read_check(then, terms)}
    if len(then.allow("prefer", "avoid", "derive", "calculate", "check", "refuse")) != 1:
        raise rule.fault("one_effect", "then")
    [effect] = then
    if effect == "refuse":
        if then.string(effect) not in terms:
            raise then.unknown("fact", effect, then[effect], terms)
        return {"effect": effect, "refused_field": then[effect]}
    if effect in ("prefer", "avoid"):
        if not 0 < (size := then.number(effect)) <= MAX_BONUS:
            raise then.fault("out_of_range", effect, low=0.01, high=MAX_BONUS, unit="")
        return {"effect": effect, "bonus": size if effect == "prefer" else -size}
    targets = then.entry(effect)
    if not targets:
        raise then.fault("empty", effect)
    return {"effect": effect, "assignments": tuple(_read_assignment(targets, fact, effect, terms) for fact in targets)}


def _read_assignment(targets: Entry, fact: str, effect: str, terms: Mapping[str, Term]) -> Assignment:
    if fact not in terms or "." in fact:
        raise targets.unknown("fact", fact, fact, [name for name in terms if "." not in name])
    if effect == "derive":
        return Assignment(terms[fact].name, constant=terms[fact].literal(targets[fact], targets, fact))
    calls = read_calls(targets, terms[fact], terms)
    later = list(targets)[list(targets).index(fact) :]
    if early := [name for call in calls for name in call.facts if name in later]:
        raise targets.fault("used_too_early", fact, word=early[0])
    return Assignment(terms[fact].name, calls)


def _read_check(then: Entry, terms: Mapping[str, Term]) -> CheckSpec:
    then.allow("check", "value", "limit", "only_with", "failing", "origin", "minimum", "beyond_doubt", "needed")
    if f"check.{then.string('check')}" not in terms:
        raise then.unknown("check", "check", then["check"], [name[6:] for name in terms if name.startswith("check.")])
    for key in ("value", "limit", "beyond_doubt") if "beyond_doubt" in then else ("value", "limit"):
        if then.string(key) not in terms:
            raise then.unknown("fact", key, then[key], terms)
        if terms[then[key]].type not in NUMERIC:
            raise then.fault("not_a_number_fact", key)
        if terms[then["value"]].unit != terms[then[key]].unit:
            raise then.fault("units_differ", key, value=terms[then["value"]].unit, limit=terms[then[key]].unit)
    for name in then.words("only_with"):
        if name not in terms:
            raise then.unknown("fact", "only_with", name, terms)
    return CheckSpec(
        id=then["check"],
        value=then["value"],
        limit=then["limit"],
        only_with=then.words("only_with"),
        failing=then.one_of("failing", LOWERING, "caution" if "beyond_doubt" in then else "exclude"),
        origin=then.number("origin", 0),
        minimum=then.flag("minimum"),
        beyond_doubt=then.string("beyond_doubt", ""),
        needed=then.flag("needed"),
    )
