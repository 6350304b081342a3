"""A part's rules in the order in which they can fire.

A rule waits for every rule that gives a fact it reads. So each rule is matched once, on facts that can no longer
change, and "unknown" means unknown for good. Rules that no material bears on run once for all candidates.
"""

from collections.abc import Container, Iterable, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from ..cache import plain_data
from ..model.conditions import Condition
from ..model.ledger import Ledger
from ..model.materials import PREFIX, TRUST_PREFIX
from ..model.parts import Part
from ..model.rules import Rule
from ..model.terms import Facts
from .matchers import Matcher, MatcherFactory
from .matchers.builtin import BuiltinMatcher, Sieve
from .ordering import in_order, predecessors, producers_of

ABOUT_A_MATERIAL = (PREFIX, TRUST_PREFIX)
Matches = dict[Rule, tuple[str, ...]]
"""In order, the rules that hold and those that are left open, each with the unknown facts that leave it so."""


class Stage(NamedTuple):
    """Rules whose conditions can be matched together."""

    rules: tuple[Rule, ...]
    conditions: tuple[Condition, ...]
    matcher: Matcher
    builtin: BuiltinMatcher
    """It alone can tell an open condition from a false one."""

    def match(self, facts: Facts, gaps: Container[str]) -> Matches:
        held = self.matcher.match(facts)
        found = dict.fromkeys(held, ()) | self.builtin.undecided(facts, gaps, held)
        return {self.rules[place]: found[place] for place in sorted(found)}


@plain_data
class Program:
    def __init__(self, part: Part, rules: Sequence[Rule], ledger: Ledger) -> None:
        self.part = part
        self.ledger = ledger
        self._conditions = {rule: rule.when.given("part", part.id) for rule in rules}
        self.rules = tuple(rule for rule in rules if self._conditions[rule].alternatives)
        self.field_order = {name: place for place, name in enumerate(part.fields)}
        self.field_names = frozenset(part.fields)
        self.position = {
            rule: place for place, rule in enumerate((*self.rules, *(mode.guard for mode in self.ledger.modes)))
        }
        self.producers = producers_of(self.rules)
        self.reads = {rule: (*self._conditions[rule].facts, *rule.inputs) for rule in self.rules}
        self.facts_read = {fact for facts in self.reads.values() for fact in facts}
        self._fields_behind: dict[Rule, frozenset[str]] = {}
        self._named: dict[str, dict[str, str]] = {}
        before = predecessors(self.reads)
        ordered = in_order(before)
        varying = self._varying_with_material()
        self.shared = self._stages([rule for rule in ordered if rule not in varying], before)
        self.per_material = self._stages([rule for rule in ordered if rule in varying], before)

    def __getstate__(self) -> dict[str, object]:
        """Without the part, of which the cache has a copy already."""
        return vars(self) | {"part": None}

    def match_with(self, matcher: MatcherFactory) -> None:
        """Instead of the builtin matcher."""
        self.shared, self.per_material = (
            tuple(stage._replace(matcher=matcher(stage.conditions)) for stage in stages)
            for stages in (self.shared, self.per_material)
        )

    @cached_property
    def derived_per_material(self) -> set[str]:
        return {fact for stage in self.per_material for rule in stage.rules for fact in rule.outputs}

    @cached_property
    def settled_by_the_request(self) -> set[str]:
        """The facts that are the same for all materials. This and the next two serve `memory/` and `trials/` alone."""
        return {fact for fact in self.facts_read - self.derived_per_material if not fact.startswith(ABOUT_A_MATERIAL)}

    @cached_property
    def _request_sieves(self) -> list[Sieve]:
        return [stage.builtin.sieve.of(self.settled_by_the_request) for stage in self.per_material]

    def possible_for_request(self, facts: Facts, gaps: Container[str]) -> list[int]:
        """For each stage that runs once a material: the conditions that the request's own facts do not rule out."""
        return [each.possible(facts, gaps) for each in self._request_sieves]

    def named_by(self, prefix: str) -> Mapping[str, str]:
        """The facts with this prefix that rules read, each with the rest of its name."""
        if prefix not in self._named:
            self._named[prefix] = {
                each: each[len(prefix) :] for each in sorted(self.facts_read) if each.startswith(prefix)
            }
        return self._named[prefix]

    def _giving(self, facts: Iterable[str]) -> list[Rule]:
        return [rule for fact in facts for rule in self.producers.get(fact, ())]

    def _varying_with_material(self) -> set[Rule]:
        """Rules that read a material's property, and all that read or give what those give."""
        seeds = [rule for rule in self.rules if any(fact.startswith(ABOUT_A_MATERIAL) for fact in self.reads[rule])]
        return self._downstream(seeds, with_rivals=True)

    @cached_property
    def _readers(self) -> dict[str, list[Rule]]:
        readers: dict[str, list[Rule]] = {}
        for rule in self.rules:
            for fact in self.reads[rule]:
                readers.setdefault(fact, []).append(rule)
        return readers

    def _downstream(self, seeds: Iterable[Rule], *, with_rivals: bool = False) -> set[Rule]:
        found, waiting = set(), list(seeds)
        seen: set[str] = set()
        while waiting:
            found.add(rule := waiting.pop())
            for fact in set(rule.outputs) - seen:
                seen.add(fact)
                waiting += self._readers.get(fact, [])
                waiting += self.producers[fact] if with_rivals else []
        return found

    def readers(self, fact: str) -> list[Rule]:
        return self._readers.get(fact, [])

    def rules_needing(self, fact: str) -> list[Rule]:
        """The rules that read a fact, then those that read what follows from it."""
        direct = self.readers(fact)
        return sorted(self._downstream(direct), key=lambda rule: (rule not in direct, self.position[rule]))

    def fields_behind(self, rule: Rule) -> frozenset[str]:
        """The request's fields that can bear on a rule."""
        if rule not in self._fields_behind:
            facts: set[str] = set()
            waiting = [rule]
            while waiting:
                new = set(self.reads.get(waiting.pop(), ())) - facts
                facts |= new
                waiting += self._giving(new)
            self._fields_behind[rule] = frozenset(facts & self.part.fields.keys())
        return self._fields_behind[rule]

    def _stages(self, ordered: list[Rule], before: Mapping[Rule, Sequence[Rule]]) -> tuple[Stage, ...]:
        levels: dict[Rule, int] = {}
        groups: dict[int, dict[Rule, Condition]] = {}
        for rule in ordered:
            # No calculation waits for a check of its own stage, so a plan can make all checks last.
            checks = [other for other in before[rule] if other.check] if rule.assignments else []
            earlier = (*self._giving(self._conditions[rule].facts), *checks)
            after = [levels[other] + 1 for other in earlier if other in levels]
            not_before = [levels[other] for other in before[rule] if other in levels]
            levels[rule] = max((0, *after, *not_before))
            groups.setdefault(levels[rule], {})[rule] = self._conditions[rule]
        return tuple(_stage(groups[level]) for level in sorted(groups))


def _stage(rules: Mapping[Rule, Condition]) -> Stage:
    conditions = tuple(rules.values())
    builtin = BuiltinMatcher(conditions)
    return Stage(tuple(rules), conditions, builtin, builtin)
