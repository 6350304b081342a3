"""What is known before any rule has run."""

from collections.abc import Mapping
from typing import Any

from ..model.materials import PREFIX, TRUST_PREFIX, Material
from ..model.parts import GIVEN_PREFIX, Part
from ..model.sources import ASSUMED, GIVEN
from ..model.terms import Facts
from .program import Program


class Premises:
    """Of a request they hold no value, only the facts that go with its values."""

    def __init__(
        self,
        facts: Facts,
        bases: dict[str, str],
        gaps: dict[str, frozenset[str]],
        defaults: tuple[str, ...] = (),
        floors: frozenset[str] = frozenset(),
    ) -> None:
        self.facts = facts
        self.bases = bases
        self.gaps = gaps
        self.defaults = defaults
        self.floors = floors
        self.given = frozenset(fact for fact, basis in bases.items() if basis == GIVEN)


def defaults_for(part: Part, values: Mapping[str, Any]) -> Facts:
    """For each field that applies and is left out: its default, or None."""
    facts, defaults = dict(values), {}
    for field in part.settling_order:
        if field.name not in values and field.when.evaluate(facts) is not False:
            facts[field.name] = defaults[field.name] = field.default(facts)
    return defaults


def request_premises(program: Program, values: Mapping[str, Any]) -> Premises:
    left_out, tables = defaults_for(program.part, values), program.part.tables
    defaults = {name: value for name, value in left_out.items() if value is not None}
    given = {fact: name in values for fact, name in program.named_by(GIVEN_PREFIX).items()}
    columns = {name: column for table in tables for name, column in table.facts.items()}
    bases = dict.fromkeys((*values, *given), GIVEN) | dict.fromkeys(defaults, ASSUMED)
    bases |= {name: table.evidence.basis for table in tables for name in table.facts}
    gaps = {name: frozenset((name,)) for name in left_out if name not in defaults}
    return Premises(defaults | columns | given, bases, gaps, tuple(defaults))


def material_premises(program: Program, material: Material) -> Premises:
    facts = material.facts | {fact: material.trust(name) for fact, name in program.named_by(TRUST_PREFIX).items()}
    bases = dict.fromkeys(facts, GIVEN) | {name: datum.evidence.basis for name, datum in material.data.items()}
    gaps = {fact: frozenset((fact,)) for fact in program.named_by(PREFIX) if fact not in facts}
    floors = frozenset(name for name, datum in material.data.items() if datum.is_floor and name in program.facts_read)
    return Premises(facts, bases, gaps, floors=floors)
