"""One part's rules and data, compiled once."""

from collections.abc import Callable
from typing import Any, TypeVar

from .advice.wording import Wording
from .inference.matchers import MatcherFactory
from .inference.memory.reasoner import RememberingReasoner
from .inference.program import Program
from .inference.reasoner import Reasoner
from .language.customary import is_customary
from .model.knowledge import Knowledge
from .model.parts import Part
from .quoting.quote import Quoter
from .trials.variations import read_variations

Data = TypeVar("Data")


class Rulebook:
    def __init__(self, knowledge: Knowledge, part_id: str, matcher: MatcherFactory | None) -> None:
        self.knowledge = knowledge
        self.part = knowledge.part(part_id)
        self.program = knowledge.remembered(
            f"part.{part_id}.program", lambda: Program(self.part, knowledge.rules(part_id), knowledge.ledger(part_id))
        )
        self.program.part = self.part
        if matcher:
            self.program.match_with(matcher)
        self.reasoner: Reasoner = RememberingReasoner(self.program)
        self.variations = read_variations(self.part, knowledge)
        self.quoter = Quoter(self.part, knowledge)
        self._data: dict[object, Any] = {}
        self._wordings: dict[tuple[str, bool], Wording] = {}

    def wording(self, lang: str) -> Wording:
        if (key := (lang, is_customary(lang))) not in self._wordings:
            self._wordings[key] = Wording(self.program, lang)
        return self._wordings[key]

    def data(self, read: Callable[[Part, Knowledge], Data]) -> Data:
        """What only some questions need, read on first use."""
        if read not in self._data:
            self._data[read] = read(self.part, self.knowledge)
        found: Data = self._data[read]
        return found
