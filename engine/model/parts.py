"""A part: its fields, quantities, checks, candidates and ranking criteria, from knowledge/parts."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from ..files.entry import Entry, Faults
from ..language.messages import text_group
from ..language.text import Text
from .conventions import Conventions, read_conventions
from .fields import Field, field_spellings, read_field
from .materials import NO_MATERIAL, TRUST_PREFIX, Material, Property
from .sources import TRUST
from .tables import Table
from .terms import NUMERIC, TERM_KEYS, Term, read_term

GIVEN_PREFIX = "given."
"""`given.friction` tells whether the user gave that field, which a default or a rule may fill in too."""
_SECTIONS = ("fields", "quantities", "checks", "criteria", "conventions")
_READ_ELSEWHERE = ("questions", "blanks", "design", "search", "modes")


class Scale(NamedTuple):
    """A fixed scale for one fact: `worst` scores 0 and `best` scores 1."""

    fact: str
    worst: float
    best: float
    logarithmic: bool = False
    order: tuple[str, ...] = ()
    """For a fact that is a choice: its values from the worst to the best, which stand at 0, 1, 2, …"""


class Calculator(NamedTuple):
    """What `polyadvisor calc` offers: some of a part's fields in, some of its quantities out."""

    name: str
    title: Text
    arguments: tuple[str, ...]
    optional: tuple[str, ...]
    presets: Entry
    required: tuple[str, ...]
    """Results without which the call is an error."""
    values: tuple[str, ...]
    """These, and the results that depend on optional arguments."""
    findings: tuple[str, ...]
    """Ids of the rules whose findings belong with the result."""


class Part(NamedTuple):
    id: str
    label: Text
    fields: Mapping[str, Field]
    settling_order: tuple[Field, ...]
    """For defaults: the common fields first, because the part's own defaults depend on them."""
    spellings: Mapping[str, str]
    conventions: Conventions
    terms: Mapping[str, Term]
    tables: tuple[Table, ...]
    materials: tuple[str, ...]
    printed_materials: tuple[str, ...]
    reserve_materials: tuple[str, ...]
    """Dear grades, which are tried only when none of `materials` will do."""
    criteria: Mapping[str, tuple[Scale, ...]]
    calculators: Mapping[str, Calculator]
    drawing: tuple[str, ...]
    """The facts that a drawing of the part needs."""
    main_sizes: tuple[str, ...]
    """The few of them that the short answer gives."""
    leader_values: tuple[str, ...]
    """Released as values that hold for all materials. They differ now, so the first candidate's stand there."""
    restating: tuple[str, ...]
    """Ids of the rules that say back how the request was understood."""
    spotlights: Mapping[str, tuple[str, ...]]
    """By the row of the short answer that shows them: ids of the rules whose advice must not be missed."""
    sample: Entry
    """An ordinary request, on which the rules' examples build."""


def read_part(
    part_id: str,
    own: Entry,
    common: Entry,
    properties: Mapping[str, Property],
    materials: Mapping[str, Material],
    table: Callable[[str], Table],
) -> Part:
    own.allow(
        *_SECTIONS,
        "tables",
        "capacity",
        "materials",
        "printed_materials",
        "reserve_materials",
        "calculators",
        "drawing",
        "main_sizes",
        "leader_values",
        "restating",
        "spotlights",
        "sample",
        *_READ_ELSEWHERE,
    )
    common.allow(*_SECTIONS, "shared_fields", "modes")
    tables = tuple(table(table_id) for table_id in (*own.words("tables"), "iso286", "media"))
    fields = _read_fields(own.section("fields"), common)
    terms = {name: field.term for name, field in fields.items()} | material_terms(properties, materials)
    terms["replaces"] = terms["replaces"]._replace(
        choices={**terms["replaces"].choices, **terms["material.id"].choices}
    )
    terms |= {
        GIVEN_PREFIX + name: Term(GIVEN_PREFIX + name, "boolean", each.term.label) for name, each in fields.items()
    }
    terms |= {name: Term(name, "curve", each.title) for each in tables for name in each.facts}
    faults = Faults()
    for entry in (common, own):
        for name in (quantities := entry.section("quantities")):
            with faults.collect():
                if name in fields:
                    raise quantities.fault("duplicate_id", name, first=own.place("fields"))
                terms[name] = read_term(name, quantities.entry(name).allow(*TERM_KEYS))
        terms |= check_terms(entry.section("checks"))
    faults.raise_any()
    criteria = own.section("criteria").inherit(common.section("criteria"))
    criteria.allow(*fields["priorities"].term.choices)
    calculators, spotlights = own.section("calculators"), own.section("spotlights").allow("life", "safety", "note")
    return Part(
        id=part_id,
        label=fields["part"].term.choices[part_id],
        fields=fields,
        settling_order=tuple(fields[name] for name in dict.fromkeys((*common["fields"], *fields))),
        spellings=field_spellings(fields),
        conventions=read_conventions([common.section("conventions"), own.section("conventions")], fields),
        terms=terms,
        tables=tables,
        materials=own.known_words("materials", "material", materials),
        printed_materials=own.known_words("printed_materials", "material", materials),
        reserve_materials=own.known_words("reserve_materials", "material", materials),
        criteria={name: tuple(_read_scale(each, terms) for each in criteria.entries(name)) for name in criteria},
        calculators={name: _read_calculator(name, calculators.entry(name), fields, terms) for name in calculators},
        drawing=own.known_words("drawing", "fact", terms),
        main_sizes=own.known_words("main_sizes", "fact", terms),
        leader_values=own.known_words("leader_values", "fact", terms),
        restating=own.words("restating"),
        spotlights={row: spotlights.words(row) for row in spotlights},
        sample=own.entry("sample"),
    )


def _read_fields(own: Entry, common: Entry) -> dict[str, Field]:
    """A part's entry for a common or a shared field changes only the keys that it names."""
    universal, shared = common.entry("fields"), common.section("shared_fields")
    entries = {"part": universal.entry("part")}
    for name in own:
        entries[name] = own.section(name).inherit(universal.section(name)).inherit(shared.section(name))
    entries |= {name: universal.entry(name) for name in universal if name not in entries}
    faults, terms, fields = Faults(), {}, {}
    for name, entry in entries.items():
        with faults.collect():
            terms[name] = read_term(name, entry)
    faults.raise_any()
    for name, entry in entries.items():
        with faults.collect():
            fields[name] = read_field(terms[name], entry, terms)
    faults.raise_any()
    return fields


def material_terms(properties: Mapping[str, Property], materials: Mapping[str, Material]) -> dict[str, Term]:
    names = {each.id: each.name for each in materials.values()}
    label = text_group("advice")["material"]
    identity = {fact: Term(fact, "choice", label, choices=names) for fact in NO_MATERIAL.identity}
    levels = {level: text_group("advice")[f"trust_{level}"] for level in TRUST}
    trust = [Term(TRUST_PREFIX + name, "choice", each.term.label, choices=levels) for name, each in properties.items()]
    return identity | {term.name: term for term in (*trust, *(each.term for each in properties.values()))}


def check_terms(checks: Entry) -> dict[str, Term]:
    """Each check gives two facts for further rules to match: its outcome and its utilisation."""
    outcomes = {outcome: text_group("advice")[outcome] for outcome in ("passed", "failed")}
    terms = {}
    for check_id in checks:
        outcome, utilisation, label = f"check.{check_id}", f"utilisation.{check_id}", checks.text(check_id)
        terms[outcome] = Term(outcome, "choice", label, choices=outcomes)
        terms[utilisation] = Term(utilisation, "number", label)
    return terms


def _read_scale(entry: Entry, terms: Mapping[str, Term]) -> Scale:
    fact = entry.allow("fact", "worst", "best", "log", "order").string("fact")
    entry.known_words("fact", "fact", terms)
    if len(order := entry.known_words("order", "fact", terms[fact].choices)) > 1:
        return Scale(fact, 0, len(order) - 1, order=order)
    if terms[fact].type not in NUMERIC:
        raise entry.fault("not_a_number_fact", "fact")
    scale = Scale(fact, entry.number("worst"), entry.number("best"), entry.flag("log"))
    if scale.worst == scale.best or (scale.logarithmic and min(scale.worst, scale.best) <= 0):
        raise entry.fault("bad_scale", "best")
    return scale


def _read_calculator(name: str, entry: Entry, fields: Mapping[str, Field], terms: Mapping[str, Term]) -> Calculator:
    entry.allow("title", "arguments", "optional", "presets", "values", "further_values", "findings")
    inputs = {**fields, "material": None}
    return Calculator(
        name=name,
        title=entry.text("title"),
        arguments=entry.known_words("arguments", "fact", inputs),
        optional=entry.known_words("optional", "fact", inputs),
        presets=entry.section("presets").allow(*inputs),
        required=entry.known_words("values", "fact", terms),
        values=entry.words("values") + entry.known_words("further_values", "fact", terms),
        findings=entry.words("findings"),
    )
