"""The knowledge base: built-in data and rules, with house catalogues laid over them.

A part and its rules are read on first use, so that one advisory does not pay for the other parts.
"""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from functools import cached_property
from pathlib import Path

from .. import cache
from ..errors import KnowledgeError
from ..files.documents import read_list, read_mapping, read_sections, yaml_files
from ..files.entry import Entry, Faults
from ..language.messages import Message, text_group
from ..locations import KNOWLEDGE, RULES
from .basics import material_tables, read_basics
from .fields import Field, field_spellings, read_field
from .floors import Floor, on_its_floors, read_floors
from .former import Former, read_former
from .ledger import Ledger, read_ledger
from .materials import (
    DataReader,
    Material,
    Price,
    material_spellings,
)
from .media import Chart
from .names import OtherName, read_names
from .parts import Part, material_terms, read_part
from .rules import Rule, read_rule
from .sources import ASSUMED, Evidence
from .tables import Table, read_table
from .terms import read_term


class Knowledge:
    def __init__(self, data_folder: Path = KNOWLEDGE, rules_folder: Path = RULES) -> None:
        self.data_folder = data_folder
        self.rules_folder = rules_folder
        state = cache.state_of_the_data() if (data_folder, rules_folder) == (KNOWLEDGE, RULES) else b""
        self._state = state if type(self) is Knowledge else b""  # A catalogue's parts and rules are not kept.
        basics = cache.remembered("basics", state, lambda: read_basics(data_folder))
        self.sources, self.properties, self.materials, self._common = basics
        declaration = self._common.entry("fields").entry("part")
        self.part_field: Field = read_field(read_term("part", declaration), declaration, {})
        self.part_spellings: Mapping[str, str] = field_spellings({"part": self.part_field})
        self.prices: dict[tuple[str, str], Price] = {}
        """By material and stock form, which is empty for a price that holds for all forms."""
        self._documents: dict[str, Entry] = {}
        self._parts: dict[str, Part] = {}
        self._rule_folders: dict[str, list[Entry]] = {}
        self._rules: dict[str, tuple[Rule, ...]] = {}
        self._made: dict[str | None, Mapping[str, Material]] = {}

    def remembered(self, name: str, read: Callable[[], cache.Data]) -> cache.Data:
        """What `read` makes of the built-in knowledge, from the cache if that has it."""
        return cache.remembered(name, self._state, read)

    def made_by(self, process: str | None) -> Mapping[str, Material]:
        """The materials, with the data that hold for a process, and their classes' floors for what they lack."""
        if process not in self._made:
            self._made[process] = {
                name: on_its_floors(each.made_by(process), self.floors) for name, each in self.materials.items()
            }
        return self._made[process]

    @cached_property
    def floors(self) -> tuple[Floor, ...]:
        reader, terms = DataReader(self.properties, self.sources), material_terms(self.properties, self.materials)
        return read_floors(read_list(self.data_folder / "floors.yaml"), reader, terms)

    def candidates(self, part: Part) -> Sequence[str]:
        """The materials to judge when a request names none."""
        return part.materials

    def candidates_for(self, part: Part, process: str | None) -> Sequence[str]:
        printed = part._replace(materials=part.printed_materials, reserve_materials=())
        return self.candidates(printed if process == "printed" else part)

    def notices(self) -> list[Message]:
        """What every advice must disclose."""
        return []

    @property
    def part_ids(self) -> tuple[str, ...]:
        return tuple(self.part_field.term.choices)

    @cached_property
    def material_spellings(self) -> Mapping[str, str]:
        return material_spellings(self.materials)

    @cached_property
    def other_names(self) -> Mapping[str, OtherName]:
        entries = (entry for path in yaml_files(self.data_folder / "names") for entry in read_list(path))
        return read_names(entries, self.materials, self.sources)

    @cached_property
    def former(self) -> Former:
        return read_former(read_mapping(self.data_folder / "former.yaml"), self.part_ids)

    def part(self, part_id: str) -> Part:
        if part_id not in self._parts:
            self._parts[part_id], self._documents[part_id] = self.remembered(
                f"part.{part_id}", lambda: (self._read_part(part_id), self.part_document(part_id))
            )
        return self._parts[part_id]

    def parts(self) -> list[Part]:
        return [self.part(part_id) for part_id in self.part_ids]

    def rules(self, part_id: str) -> tuple[Rule, ...]:
        """In order of precedence: where two rules give the same fact, the first one's value stands."""
        if part_id not in self._rules:
            self._rules[part_id] = self.remembered(
                f"part.{part_id}.rules", lambda: self._read_rules(self.part(part_id))
            )
        return self._rules[part_id]

    def ledger(self, part_id: str) -> Ledger:
        own, common = self.part_document(part_id).section("modes"), self._common.entry("modes")
        evidence = Evidence(self.sources["polyadvisor"], "", ASSUMED)
        return read_ledger(self.part(part_id), own, common, self.rules(part_id), evidence, self._switched_off(part_id))

    def _switched_off(self, part_id: str) -> Collection[str]:
        """The facts that built-in rules would give."""
        return ()

    def is_built_in(self, rule: Rule) -> bool:
        return Path(rule.place.file).is_relative_to(self.rules_folder)

    @cached_property
    def chart(self) -> Chart:
        return Chart(self.data_folder / "media")

    def table(self, table_id: str) -> Table:
        if table_id == "media":
            evidence = Evidence(self.sources["buerkle"], "", "outside")
            return Table(table_id, text_group("advice")["resistance_chart"], evidence, {"chart": self.chart})
        return read_table(table_id, read_mapping(self.data_folder / "tables" / f"{table_id}.yaml"), self.sources)

    def files(self) -> list[tuple[str, Path]]:
        """Every file that can bear on an advice, with a name that does not depend on where it is installed."""
        folders = {"knowledge": self.data_folder, "rules": self.rules_folder}
        return sorted(
            (f"{name}/{path.relative_to(folder).as_posix()}", path)
            for name, folder in folders.items()
            for path in folder.rglob("*.yaml")
        )

    @cached_property
    def fingerprint(self) -> str:
        import hashlib  # Only a report pays for it.

        digest = hashlib.sha256()
        for name, path in self.files():
            digest.update(name.encode() + b"\0" + path.read_bytes().replace(b"\r\n", b"\n") + b"\0")
        return digest.hexdigest()[:16]

    def material_tables(self) -> list[Entry]:
        return material_tables(self.data_folder)

    def part_document(self, part_id: str) -> Entry:
        if part_id not in self._documents:
            self._documents[part_id] = read_sections(self.data_folder / "parts" / part_id)
        return self._documents[part_id]

    def _read_part(self, part_id: str) -> Part:
        own = self.part_document(part_id)
        return read_part(part_id, own, self._common, self.properties, self.materials, self.table)

    def rule_entries(self, part_id: str) -> Iterator[tuple[Entry, Evidence | None]]:
        """Each rule that may concern the part, with the evidence it has if it names none."""
        for folder in (part_id, "common"):
            if folder not in self._rule_folders:
                self._rule_folders[folder] = [
                    each for path in yaml_files(self.rules_folder / folder) for each in read_list(path)
                ]
            yield from ((entry, None) for entry in self._rule_folders[folder])

    def _read_rules(self, part: Part) -> tuple[Rule, ...]:
        rules: dict[str, Rule] = {}
        faults = Faults()
        for entry, default in self.rule_entries(part.id):
            with faults.collect():
                if (rule := self._read_rule(entry, part, default)) is None:
                    continue
                if rule.id in rules:
                    raise entry.fault("duplicate_id", "id", first=rules[rule.id].place)
                rules[rule.id] = rule
        faults.raise_any()
        return tuple(rules.values())

    def _read_rule(self, entry: Entry, part: Part, default: Evidence | None) -> Rule | None:
        """None if the rule is for other parts: it says so, or it is a catalogue's and uses their facts."""
        when = entry.section("when")
        if isinstance(when.get("part"), str | list):
            named = [self.part_field.term.literal(word, when, "part") for word in when.words("part")]
            return read_rule(entry, part.terms, self.sources, default) if part.id in named or not named else None
        try:
            return read_rule(entry, part.terms, self.sources, default)
        except KnowledgeError:
            if default is not None and any(self._fits(entry, other, default) for other in self.parts()):
                return None
            raise

    def _fits(self, entry: Entry, part: Part, default: Evidence) -> bool:
        try:
            read_rule(entry, part.terms, self.sources, default)
        except KnowledgeError:
            return False
        return True
