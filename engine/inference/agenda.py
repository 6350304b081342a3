"""What a stage has to do for given facts."""

from ..model.rules import Rule
from ..model.terms import Facts
from .builtin import Gaps
from .stages import Stage

Agenda = tuple[tuple[Rule, tuple[str, ...]], ...]
"""In the order of firing: each rule that holds, and each that is left open with the unknown facts that leave it so."""


def agenda_of(stage: Stage, facts: Facts, gaps: Gaps) -> Agenda:
    held = stage.matcher.match(facts)
    undecided = stage.builtin.undecided(facts, gaps, held)
    return tuple([(stage.rules[place], undecided.get(place, ())) for place in sorted((*held, *undecided))])
