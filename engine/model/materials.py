"""Materials and their properties. Every value keeps its evidence; a missing value stays missing."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from ..files.entry import Entry
from ..language.messages import say
from ..language.text import LANGUAGES, NO_TEXT, Text, fold
from ..rounding import without_noise
from .sources import ASSUMED, EVIDENCE_KEYS, Evidence, Source, read_evidence
from .terms import NUMERIC, TERM_KEYS, Term, read_term

UNKNOWN_PLASTIC = "plastic"
PREFIX = "material."
TRUST_PREFIX = "trust."
"""`trust.min_temperature` tells how far the evidence for that property goes."""


class Property(NamedTuple):
    term: Term
    range: tuple[float, ...] = ()


class Datum(NamedTuple):
    value: Any
    evidence: Evidence
    is_floor: bool = False
    """It is not the material's own, but the worst that is plausible in its class."""


class Material(NamedTuple):
    id: str
    name: Text
    data: Mapping[str, Datum]
    """By fact name, such as `material.density`."""
    aliases: tuple[str, ...] = ()
    today: Text = NO_TEXT
    """What to buy today in place of a trade name that is gone. This is our mapping, not the publication's."""
    base: str = ""
    """The built-in material that a house grade is based on."""
    successor: str = ""
    """The material that is sold today in place of this one. It lends its data, and its score."""
    order_as: Text = NO_TEXT
    """A few words to order it by, where its name is gone and it has no successor."""
    claimable: bool = False
    """Built in only after catalogues were released, so one of them may use its id or name for a grade of its own."""

    @property
    def identity(self) -> dict[str, str]:
        return {"material.id": self.id, "material.base": self.base or self.id}

    @property
    def facts(self) -> dict[str, Any]:
        return {name: datum.value for name, datum in self.data.items()} | self.identity

    @property
    def relative_price(self) -> float | None:
        """Per kilogram, against POM. Dynal was POM, so the ratios of 1963 are on the same footing."""
        then: float | None = self.value("price_1963")
        return self.value("price") or (then and then / 100)

    @property
    def price_by_volume(self) -> float:
        """In proportion only: by the house's list if there is one. An unknown price counts as very high."""
        return float((self.value("house_price") or self.relative_price or 1000) * (self.value("density") or 1))

    def made_by(self, process: str | None) -> "Material":
        """With `moulded_modulus` and the like in place of the values for stock shapes, unless a house gave those."""
        if process == "machined":
            return self
        prefix = f"{PREFIX}{process}_"
        special = {PREFIX + name.removeprefix(prefix): self.data[name] for name in self.data if name.startswith(prefix)}
        for name, datum in list(special.items()):
            if name in self.data and self.data[name].evidence.source.kind == "house" != datum.evidence.source.kind:
                del special[name]
        return self._replace(data={**self.data, **special}) if special else self

    def trust(self, name: str) -> str:
        datum = self.data.get(PREFIX + name)
        return datum.evidence.trust if datum else "weak"

    def value(self, name: str) -> Any:
        datum = self.data.get(PREFIX + name)
        return None if datum is None else datum.value


class Price(NamedTuple):
    per_kg: float
    currency: str
    evidence: Evidence


NO_MATERIAL = Material("", NO_TEXT, {})


def read_property(name: str, entry: Entry) -> Property:
    term = read_term(PREFIX + name, entry.allow(*TERM_KEYS, "range"))
    return Property(term, entry.numbers("range", 2) if term.type in (*NUMERIC, "curve") else ())


def read_material(material_id: str, entry: Entry) -> Material:
    entry.allow("name", "aliases", "today", "like", "successor", "order_as", "claimable")
    return Material(
        material_id,
        entry.text("name"),
        {},
        entry.words("aliases"),
        entry.text("today", NO_TEXT),
        successor=entry.string("successor", ""),
        order_as=entry.text("order_as", NO_TEXT),
        claimable=entry.flag("claimable"),
    )


def material_spellings(materials: Mapping[str, Material]) -> dict[str, str]:
    spellings: dict[str, str] = {}
    for claimable in (True, False):
        group = [each for each in materials.values() if each.claimable == claimable]
        spellings |= {fold(word): each.id for each in group for word in (*each.name, *each.aliases)}
        spellings |= {fold(each.id): each.id for each in group}
    return spellings


def borrowed(data: Mapping[str, Datum], lender: str) -> dict[str, Datum]:
    """Another material's data, which for the borrower is a stand-in."""
    note = Text(*(say("advice.borrowed", lang, material=lender) for lang in LANGUAGES))
    return {name: Datum(each.value, each.evidence._replace(basis=ASSUMED, note=note)) for name, each in data.items()}


class DataReader(NamedTuple):
    """Reads property values: a cell is a bare value, or `{value: …}` with evidence of its own."""

    properties: Mapping[str, Property]
    sources: Mapping[str, Source]

    def table(self, table: Entry) -> Iterator[tuple[str, str, Datum]]:
        """Material id, fact name and datum of each filled cell."""
        table.allow("id", "columns", "curve", "scale", "rows", *EVIDENCE_KEYS)
        evidence = read_evidence(table, self.sources) if "source" in table else None
        rows, scale = table.entry("rows"), table.section("scale")
        scales = {name: scale.number(name) for name in scale}
        for material_id in rows:
            cells = self._cells(table, rows, material_id)
            for name, value in cells.items():
                if value is not None:
                    datum = self.cell(cells, name, evidence, scales.get(name, 1))
                    yield material_id, self.properties[name].term.name, datum

    def cell(self, cells: Entry, name: str, evidence: Evidence | None, scale: float = 1) -> Datum:
        if name not in self.properties:
            raise cells.unknown("property", name, name, self.properties)
        value = cells[name]
        if isinstance(value, Entry) and "value" in value:
            evidence = read_evidence(value.allow("value", *EVIDENCE_KEYS), self.sources, evidence)
            value = value["value"]
        if evidence is None:
            raise cells.fault("missing_key", "source")
        term, allowed = self.properties[name]
        value = term.literal(value, cells, name)
        if scale != 1:
            value = without_noise(value * scale)
        least, most = (min(value.values()), max(value.values())) if term.type == "curve" else (value, value)
        if allowed and not allowed[0] <= least <= most <= allowed[1]:
            raise cells.fault("out_of_range", name, low=allowed[0], high=allowed[1], unit=term.unit)
        return Datum(value, evidence)

    @staticmethod
    def _cells(table: Entry, rows: Entry, material_id: str) -> Entry:
        if "columns" not in table:
            return rows.entry(material_id)
        columns, row = table.sequence("columns"), rows.sequence(material_id)
        if len(row) != len(columns):
            raise rows.fault("expected_count", material_id, count=len(columns), found=len(row))
        cells = Entry(rows.file, rows.lines.get(material_id, rows.line))
        cells.update(zip(map(str, columns), row, strict=True))
        if "curve" not in table:
            return cells
        curve = Entry(cells.file, cells.line)
        curve[table.string("curve")] = cells
        return curve
