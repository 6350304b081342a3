"""The floor of a class of materials: for a property, the worst value that is plausible there. From floors.yaml."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from ..files.entry import Entry
from .conditions import Condition, read_condition
from .materials import PREFIX, DataReader, Datum, Material
from .sources import EVIDENCE_KEYS, read_evidence
from .terms import Term


class Floor(NamedTuple):
    members: Condition
    data: Mapping[str, Datum]


def read_floors(entries: Iterable[Entry], reader: DataReader, terms: Mapping[str, Term]) -> tuple[Floor, ...]:
    floors = []
    for entry in entries:
        cells = entry.allow("members", "floor", *EVIDENCE_KEYS).entry("floor")
        evidence = read_evidence(entry, reader.sources)
        data = {PREFIX + name: reader.cell(cells, name, evidence)._replace(is_floor=True) for name in cells}
        floors.append(Floor(read_condition(entry.entry("members"), terms), data))
    return tuple(floors)


def on_its_floors(material: Material, floors: Iterable[Floor]) -> Material:
    """Its own data stand against any floor, and an earlier floor against a later."""
    data, facts = material.data, material.facts
    for floor in floors:
        if not floor.data.keys() <= data.keys() and floor.members.evaluate(facts):
            data = {**floor.data, **data}
    return material._replace(data=data)
