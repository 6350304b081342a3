"""Lets a house rule read a value by its key in the JSON, whether it was given or derived.

A gear's `pinion_teeth` is a field, and what the rules derive in its place is `small_teeth`. For a house rule that
reads the first, a rule is added that takes whichever of the two is known.
"""

import dataclasses
from collections.abc import Callable, Collection, Mapping, Sequence

from ..cache import Packed
from ..files.entry import Entry
from ..inference.ordering import cycle_among, untangled
from ..language.messages import text_group
from ..language.text import Text
from ..model.calls import call_of
from ..model.conditions import ALWAYS, Condition, Test
from ..model.parts import Part
from ..model.rules import Assignment, Rule
from ..model.terms import Term

_PREFIX = "values."


def shown_as(part: Part, homonyms: Collection[str]) -> dict[str, str]:
    """By key, the derived facts that the JSON shows under another name than their own."""
    renamed = (term for term in part.terms.values() if term.published_as not in ("", term.name, *homonyms))
    return {term.published_as: term.name for term in renamed if not term.name.startswith(_PREFIX)}


def with_shown_terms(part: Part, shown: Mapping[str, str]) -> Part:
    added: dict[str, Term] = {}
    for key, fact in shown.items():
        added |= {name: part.terms[fact]._replace(name=name) for name in (key, _PREFIX + key) if name not in part.terms}
    return part._replace(terms={**part.terms, **added})


def reading_shown_values(rules: Sequence[Rule], is_own: Callable[[Rule], bool], shown: Mapping[str, str]) -> list[Rule]:
    """A house rule that helps to derive a value goes on reading what was given, or it would wait for itself."""
    rules = list(rules)
    for key, fact in shown.items():
        readers = [rule for rule in rules if key in rule.reads and is_own(rule)]
        rules += [_either(key, fact, reader) for reader in readers[:1]]
        for reader in readers:
            changed = [_reading(rule, key, _PREFIX + key) if rule is reader else rule for rule in rules]
            rules = rules if cycle_among(untangled(changed)) else changed
    return rules


def _either(key: str, fact: str, reader: Rule) -> Rule:
    ways = tuple(call_of("same", (each,)) for each in (key, fact))
    return Rule(
        id=f"catalog.{key.replace('_', '-')}-as-shown",
        when=ALWAYS,
        effect="calculate",
        because=text_group("catalog")["given_or_derived"],
        evidence=reader.evidence,
        place=reader.place,
        written=Packed(Entry(reader.entry.file, reader.entry.line)),
        assignments=(Assignment(_PREFIX + key, ways),),
        inputs=(key, fact),
        outputs=(_PREFIX + key,),
    )


def _reading(rule: Rule, old: str, new: str) -> Rule:
    def renamed(name: str) -> str:
        return new if name == old else name

    def tested(test: Test) -> Test:
        asks_if_left_out = test.operator == "known" and not test.operand
        return test if asks_if_left_out else test._replace(fact=renamed(test.fact))

    def assigned(each: Assignment) -> Assignment:
        arguments = ([renamed(one) if isinstance(one, str) else one for one in call.arguments] for call in each.calls)
        calls = (call_of(call.formula.name, tuple(own)) for call, own in zip(each.calls, arguments, strict=True))
        return each._replace(calls=tuple(calls))

    if check := rule.check:
        value, limit, ceiling = map(renamed, (check.value, check.limit, check.beyond_doubt))
        check = check._replace(value=value, limit=limit, beyond_doubt=ceiling)
    return dataclasses.replace(
        rule,
        when=Condition(tuple(tuple(map(tested, clause)) for clause in rule.when.alternatives)),
        because=Text(*(text.replace(f"{{{old}}}", f"{{{new}}}") for text in rule.because)),
        assignments=tuple(map(assigned, rule.assignments)),
        check=check,
        inputs=tuple(map(renamed, rule.inputs)),
    )
