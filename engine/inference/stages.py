"""Rules whose conditions can be matched together, made ready for the chaining loop."""

from collections.abc import Container, Mapping, Sequence
from typing import NamedTuple

from ..model.conditions import Condition
from ..model.materials import PREFIX, TRUST_PREFIX
from ..model.rules import Rule
from .builtin import BuiltinMatcher, Sieve
from .encoding import Encoding
from .matchers import Matcher, MatcherFactory
from .situation import Outlook

ABOUT_A_MATERIAL = (PREFIX, TRUST_PREFIX)


class Stage(NamedTuple):
    rules: tuple[Rule, ...]
    """In the order in which they act."""
    conditions: tuple[Condition, ...]
    builtin: BuiltinMatcher
    matcher: Matcher
    request: Sieve
    """For the facts that it tests and that the shared stages have settled."""
    material: Sieve
    changing: Mapping[str, Encoding]
    """The other facts that it tests, which the run itself may give."""


def build_stage(rules: Mapping[Rule, Condition], changing: Container[str], matcher: MatcherFactory | None) -> Stage:
    conditions = tuple(rules.values())
    builtin = BuiltinMatcher(conditions)
    own = {fact: each for fact, each in builtin.encodings.items() if fact in changing}
    material = {fact for fact in builtin.encodings if fact.startswith(ABOUT_A_MATERIAL)}
    return Stage(
        rules=tuple(rules),
        conditions=conditions,
        builtin=builtin,
        matcher=matcher(conditions) if matcher else builtin,
        request=builtin.sieve(builtin.encodings.keys() - own.keys() - material),
        material=builtin.sieve(material),
        changing=own,
    )


NO_STAGE = build_stage({}, (), None)


def outlooks_for(stages: Sequence[Stage], fields: Container[str]) -> list[Outlook]:
    """Before each stage."""
    outlooks = []
    facts: set[str] = set()
    origins: set[str] = set()
    for stage in reversed(stages):
        facts.update(stage.builtin.encodings, *(rule.inputs + rule.outputs for rule in stage.rules))
        origins.update(*(_origins(rule, fields) for rule in stage.rules))
        outlooks.append(Outlook(tuple(facts), tuple(origins)))
    return outlooks[::-1]


def _origins(rule: Rule, fields: Container[str]) -> Sequence[str]:
    """The facts that bring up its check, or that it copies into a field."""
    if rule.check:
        return rule.check.only_with
    return [call.facts[0] for each in rule.assignments if each.fact in fields for call in each.calls if call.is_copy]
