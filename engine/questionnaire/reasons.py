"""Why a question is asked: the rules that need its answer, as far as the other answers leave them standing."""

from typing import NamedTuple

from ..inference.program import Program
from ..language.messages import say
from ..model.conditions import Test
from ..model.materials import NO_MATERIAL
from ..model.rules import Rule
from ..model.terms import Facts
from ..views.reference import because_in_general

_SHOWN = 4


class _Needs(NamedTuple):
    rules: tuple[Rule, ...]
    rule_ids: tuple[str, ...]
    tests: frozenset[Test]
    """What those rules ask of other fields."""


class Reasons:
    """For one part."""

    def __init__(self, program: Program) -> None:
        self._program = program
        self._needs = {name: self._needs_of(name) for name in program.part.fields}
        self._tests = frozenset(test for each in self._needs.values() for test in each.tests)

    def rule_ids(self, name: str) -> tuple[str, ...]:
        return self._needs[name].rule_ids

    def failing_tests(self, facts: Facts) -> frozenset[Test]:
        return frozenset(test for test in self._tests if not test.passes(facts.get(test.fact)))

    def bearing_on(self, name: str, tests: frozenset[Test]) -> frozenset[Test]:
        return tests & self._needs[name].tests

    def _needs_of(self, name: str) -> _Needs:
        rules, fields = tuple(self._program.rules_needing(name)), self._program.part.fields
        tests = (test for rule in rules for clause in rule.when.alternatives for test in clause)
        of_others = frozenset(test for test in tests if test.fact in fields and test.fact != name)
        return _Needs(rules, tuple(rule.id for rule in rules), of_others)

    def why(self, name: str, failing: frozenset[Test], lang: str) -> tuple[str, ...]:
        """The rules that judge the answer itself, then the checks that it feeds, then the rest."""
        if not (rules := self._needs[name].rules):
            return (say("ask.no_rule", lang),)
        part, direct = self._program.part, self._program.readers(name)

        def remoteness(rule: Rule) -> tuple[bool, ...]:
            is_special = not NO_MATERIAL.identity.keys().isdisjoint(rule.when.facts)
            return (
                is_special or not (rule.check or (rule in direct and not rule.assignments)),
                not rule.check,
                rule not in direct,
            )

        telling = [rule for rule in rules if rule.effect != "refuse"]
        standing = (rule for rule in telling if any(map(failing.isdisjoint, rule.when.alternatives)))
        telling = sorted(standing, key=remoteness) or telling
        lines = [f"{because_in_general(rule, part, lang)} [{rule.id}]" for rule in telling[:_SHOWN]]
        if len(telling) > _SHOWN:
            lines.append(say("ask.more_rules", lang, count=len(telling) - _SHOWN))
        return tuple(lines)
