"""What is known before any rule has run."""

from collections.abc import Mapping
from typing import Any

from ..model.materials import TRUST_PREFIX, Material
from ..model.parts import GIVEN_PREFIX, Part
from ..model.sources import ASSUMED, GIVEN
from ..model.terms import Facts
from .builtin import Gaps
from .program import Program
from .situation import Outlook, Situation


class Premises:
    """Of a request they hold no value, only the facts that go with its values. So like requests share them."""

    def __init__(self, facts: Facts, bases: dict[str, str], gaps: Gaps, defaults: tuple[str, ...] = ()) -> None:
        self.facts = facts
        self.bases = bases
        self.gaps = gaps
        self.defaults = defaults

    def situation(self, outlook: Outlook) -> Situation:
        given = {fact for fact, basis in self.bases.items() if basis == GIVEN}
        return outlook.situation(self.bases, self.gaps, given)


def defaults_for(part: Part, values: Mapping[str, Any]) -> Facts:
    """For each field that applies and is left out: its default, or None."""
    facts, defaults = dict(values), {}
    for field in part.settling_order:
        if field.name not in values and field.when.evaluate(facts) is not False:
            facts[field.name] = defaults[field.name] = field.default(facts)
    return defaults


def of_request(program: Program, values: Mapping[str, Any]) -> Premises:
    left_out = defaults_for(program.part, values)
    facts = {name: value for name, value in left_out.items() if value is not None}
    gaps = {name: frozenset((name,)) for name in left_out if name not in facts}
    premises = Premises(facts, dict.fromkeys(values, GIVEN) | dict.fromkeys(facts, ASSUMED), gaps, tuple(facts))
    for table in program.part.tables:
        facts |= table.facts
        premises.bases.update(dict.fromkeys(table.facts, table.evidence.basis))
    for fact in program.read_with_prefix(GIVEN_PREFIX):
        facts[fact], premises.bases[fact] = fact.removeprefix(GIVEN_PREFIX) in values, GIVEN
    return premises


def of_material(program: Program, material: Material) -> Premises:
    trust = {fact: material.trust(fact.removeprefix(TRUST_PREFIX)) for fact in program.read_with_prefix(TRUST_PREFIX)}
    about = material.identity | trust
    facts = {name: datum.value for name, datum in material.data.items()} | about
    bases = {name: datum.evidence.basis for name, datum in material.data.items()} | dict.fromkeys(about, GIVEN)
    return Premises(facts, bases, {name: gap for name, gap in program.material_gaps.items() if name not in facts})
