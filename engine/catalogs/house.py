"""The built-in knowledge with house catalogues laid over it."""

import dataclasses
import functools
from collections.abc import Collection, Iterator, Sequence
from pathlib import Path

from ..files.entry import Entry, Faults
from ..inference.ordering import untangled
from ..language.messages import Message, text_group
from ..model.knowledge import Knowledge
from ..model.materials import Datum, Material, Price, material_spellings
from ..model.parts import Part, Scale
from ..model.rules import Rule
from ..model.sources import ASSUMED, Evidence, read_source
from .folder import Catalog, read_catalog
from .grades import Grades, material_id_of
from .namesakes import ids_of_the_first_release, namesake_notices, old_name_notices, set_apart
from .prices import PriceList
from .shown_values import reading_shown_values, shown_as, with_shown_terms

_REFERENCE_PRICE = 10.0
"""What a kilogram of POM stock costs, roughly, unless a catalogue says."""
_DEAREST, _CHEAPEST = 30, 0.1
"""The multiples of the reference price that score 0 and 1."""
_BUILT_IN = -1


@functools.cache
def _without_catalogues() -> Knowledge:
    return Knowledge()


@functools.cache
def _built_in_rules(part_id: str) -> dict[str, Rule]:
    """By id. A catalogue only adds to what rules may name, so they need not be read anew for it."""
    return {rule.id: rule for rule in _without_catalogues().rules(part_id)}


class HouseKnowledge(Knowledge):
    """A later catalogue overrides an earlier one. All is read at once, so that a fault shows before any advice."""

    def __init__(self, folders: Sequence[Path]) -> None:
        super().__init__()
        self.catalogs = [read_catalog(folder) for folder in folders]
        self._reference_price = _REFERENCE_PRICE
        self._stock: set[str] = set()
        self._stock_rule: tuple[Entry, Evidence] | None = None
        self._disabled: dict[str, int] = {}
        """For each rule id, the last catalogue that switches it off."""
        self._namesakes: dict[str, None] = {}
        faults = Faults()
        for catalog in self.catalogs:
            with faults.collect():
                self._add_sources(catalog)
        self.sources = {**self.former.sources, **self.sources}
        self._offered = Grades(self, self.catalogs, faults).by_part
        for level, catalog in enumerate(self.catalogs):
            self._add_prices(catalog, faults)
            with faults.collect():
                self._set_stock(catalog)
            with faults.collect():
                self._disable_rules(catalog, level)
        self.materials = {material_id: self._with_stock_and_price(each) for material_id, each in self.materials.items()}
        for part_id in self.part_ids:
            with faults.collect():
                self.rules(part_id)
        faults.raise_any()
        self._name_notices = [
            *namesake_notices(self._namesakes),
            *old_name_notices(self.catalogs, self.materials.values()),
        ]

    def _add_sources(self, catalog: Catalog) -> None:
        for sources in (document.entry("sources") for document in catalog.with_section("sources")):
            self.sources |= {
                name: read_source(name, sources.entry(name)) for name in sources if name not in self.sources
            }

    def _add_prices(self, catalog: Catalog, faults: Faults) -> None:
        own = PriceList(catalog, material_spellings(self.materials), faults).prices
        for old in (each for each in self.materials.values() if each.successor):
            own = _shared_prices(old.id, old.successor, own)
        repriced = {material_id for material_id, _ in own}
        self.prices = {key: price for key, price in self.prices.items() if key[0] not in repriced} | own
        self._reference_price = catalog.manifest.number("reference_price", self._reference_price)
        if own and len(currencies := sorted({price.currency or "?" for price in self.prices.values()})) > 1:
            faults.problems += catalog.manifest.fault("mixed_currencies", "currency", currencies=currencies).problems

    def _set_stock(self, catalog: Catalog) -> None:
        for number, document in enumerate(catalog.with_section("stock")):
            if not (words := document.words("stock")):
                raise document.fault("empty", "stock")
            listed = {material_id_of(word, self, document, "stock") for word in words}
            listed |= {self.materials[each].successor for each in listed} - {""}
            self._stock = self._stock | listed if number else listed
            self._stock_rule = _stock_rule(document), catalog.evidence(document.file)

    def _disable_rules(self, catalog: Catalog, level: int) -> None:
        for document in catalog.with_section("disabled_rules"):
            below = {
                name
                for part in self.part_ids
                for at, rule, _ in self._all_rules(part)
                if at < level
                for name in self._ids(rule, part)
            } | self.former.rules.keys()
            self._disabled |= dict.fromkeys(document.known_words("disabled_rules", "rule", below), level)

    def _with_stock_and_price(self, material: Material) -> Material:
        """A material that the price list lacks is ranked by its built-in estimate, on the list's footing."""
        data = dict(material.data)
        if self._stock_rule:
            data["material.in_stock"] = Datum(
                not self._stock.isdisjoint((material.id, material.successor)), self._stock_rule[1]
            )
        if own := [price for (material_id, _), price in self.prices.items() if material_id == material.id]:
            dearest = max(own, key=lambda price: price.per_kg)
            data["material.house_price"] = Datum(dearest.per_kg, dearest.evidence)
        elif self.prices and material.relative_price:
            estimate = Evidence(self.sources["polyadvisor"], "", ASSUMED, text_group("catalog")["estimated_price"])
            data["material.house_price"] = Datum(material.relative_price * self._reference_price, estimate)
        return material._replace(data=data)

    def _read_part(self, part_id: str) -> Part:
        part = super()._read_part(part_id)._replace(materials=tuple(dict.fromkeys(self._offered[part_id])))
        part = with_shown_terms(part, shown_as(part, self.former.homonyms))
        scale = Scale("material.house_price", self._reference_price * _DEAREST, self._reference_price * _CHEAPEST, True)
        return part._replace(criteria={**part.criteria, "price": (scale,)}) if self.prices else part

    def _all_rules(self, part_id: str) -> Iterator[tuple[int, Entry, Evidence | None]]:
        """With the level of their catalogue, the last first. A folder named after a part holds that part's rules."""
        for level, catalog in reversed(list(enumerate(self.catalogs))):
            for document in catalog.with_section("rules"):
                folders = Path(document.file).relative_to(catalog.folder).parts[:-1]
                if part_id in folders or not set(folders) & set(self.part_ids):
                    yield from ((level, rule, catalog.evidence(document.file)) for rule in document.entries("rules"))
        yield from ((_BUILT_IN, rule.entry, None) for rule in _built_in_rules(part_id).values())

    def rule_entries(self, part_id: str) -> Iterator[tuple[Entry, Evidence | None]]:
        """A catalogue switches off only the rules below it, so that it can give one of its own the same id."""
        if self._stock_rule:
            yield self._stock_rule
        active = [
            (level, rule, evidence)
            for level, rule, evidence in self._all_rules(part_id)
            if all(level >= self._disabled.get(name, _BUILT_IN) for name in self._ids(rule, part_id))
        ]
        taken_later = {rule["id"] for level, rule, _ in active if level == _BUILT_IN} - ids_of_the_first_release()
        for level, rule, evidence in active:
            if is_namesake := level != _BUILT_IN and str(rule.get("id")) in taken_later:
                self._namesakes[rule["id"]] = None
            yield set_apart(rule) if is_namesake else rule, evidence

    def _ids(self, rule: Entry, part_id: str) -> tuple[str, ...]:
        own = str(rule.get("id"))
        return own, *rule.words("formerly"), *self.former.ids_of(own, part_id)

    def _read_rules(self, part: Part) -> tuple[Rule, ...]:
        rules = super()._read_rules(part)
        whole = (*rules, *self._rests(part, [rule for rule in rules if rule.id in self._disabled and rule.assignments]))
        shown = shown_as(part, self.former.homonyms)
        return tuple(untangled(reading_shown_values(whole, lambda rule: not self.is_built_in(rule), shown)))

    def _read_rule(self, entry: Entry, part: Part, default: Evidence | None) -> Rule | None:
        return super()._read_rule(entry, part, default) if default else _built_in_rules(part.id)[entry["id"]]

    def _rests(self, part: Part, replacements: Sequence[Rule]) -> Iterator[Rule]:
        """A calculation that a house has replaced goes on giving the facts that the house's does not name."""
        for rule in _built_in_rules(part.id).values() if replacements else ():
            ids = self._ids(rule.entry, part.id)
            named = {fact for each in replacements if each.id in ids for fact in each.outputs}
            if named and (rest := rule.giving(set(rule.outputs) - named)).assignments:
                yield dataclasses.replace(rest, id=f"{rule.id}.rest")

    def _switched_off(self, part_id: str) -> Collection[str]:
        rules = _built_in_rules(part_id).values() if self._disabled else ()
        off = (rule for rule in rules if self._disabled.keys() & self._ids(rule.entry, part_id))
        return {fact for rule in off for fact in rule.outputs}

    def candidates(self, part: Part) -> Sequence[str]:
        """With nothing in stock for a part, all its materials are shown as not in stock."""
        return [each for each in (*part.materials, *part.reserve_materials) if each in self._stock] or part.materials

    def notices(self) -> list[Message]:
        notices = [Message("catalog.used", name=each.source.publisher) for each in self.catalogs]
        notices += self._name_notices
        return [*notices, Message("catalog.disabled", rules=list(self._disabled))] if self._disabled else notices

    def files(self) -> list[tuple[str, Path]]:
        own = [
            (f"catalog-{number}/{path.relative_to(each.folder).as_posix()}", path)
            for number, each in enumerate(self.catalogs, start=1)
            for path in (*each.documents, *each.price_lists)
        ]
        return super().files() + own


def _shared_prices(old: str, successor: str, prices: dict[tuple[str, str], Price]) -> dict[tuple[str, str], Price]:
    """A price under one of a material's two names holds for the other too, unless that has its own."""
    priced = {material_id for material_id, _ in prices}
    other = {name: twin for name, twin in ((old, successor), (successor, old)) if twin not in priced}
    return prices | {(other[name], form): price for (name, form), price in prices.items() if name in other}


def _stock_rule(document: Entry) -> Entry:
    rule, when, because = (Entry(document.file, document.lines.get("stock", 1)) for _ in range(3))
    when["material.in_stock"] = False
    because.update(text_group("catalog")["not_in_stock"]._asdict())
    rule.update(id="catalog.not-in-stock", when=when, then="exclude", because=because)
    return rule
