"""What a stage has to do for given facts. Facts that its rules cannot tell apart are matched only once."""

from collections.abc import Container

from ..model.terms import Facts
from .encoding import Coder
from .stages import Stage

Agenda = tuple[tuple[int, tuple[str, ...]], ...]
"""The places of the rules that hold, and of those that are left open, with the unknown facts that leave them so."""


class Agendas:
    """For one stage, where it is settled which of the facts that it tests are known, and which unknown."""

    def __init__(self, stage: Stage, known: Container[str], unknown: Container[str]) -> None:
        self._stage = stage
        self._unknown = unknown
        self._by_key: dict[object, Agenda] = {}
        self.key = Coder(stage.changing, known).key

    def agenda(self, key: object, facts: Facts) -> Agenda:
        if (agenda := self._by_key.get(key)) is None:
            held = self._stage.matcher.match(facts)
            undecided = self._stage.builtin.undecided(facts, self._unknown, held)
            agenda = self._by_key[key] = tuple(sorted((dict.fromkeys(held, ()) | undecided).items()))
        return agenda
