"""Which of the assumptions could turn the verdict or the winner. Each is found by running another answer."""

from collections.abc import Iterator, Sequence
from typing import Any

from ..advice.judging import Judgement, under_one_name
from ..advice.model import Assumption
from ..advice.ranking import rank_key, score
from ..model.rules import MAX_BONUS
from ..model.sources import ASSUMED
from ..model.terms import NUMERIC
from .reach import Flow, Reach
from .runs import Trials, lacks_data
from .variations import Variations

_FACTORS = (0.5, 2)
_WIDE_FACTORS = (0.1, 10)
"""Tried as well where an assumption may be all that keeps the verdict down."""


def deciding_assumptions(
    assumptions: Sequence[Assumption], space: Variations, trials: Trials, judged: Sequence[Judgement]
) -> tuple[str, ...]:
    """Those that differ from material to material are no answer that could be typed, and are left out."""
    leader, *others = under_one_name(judged)
    rivals = [each for each in others if not lacks_data(each.trace)]
    factors, flow = _FACTORS + _WIDE_FACTORS * bool(leader.trace.severity), Flow(trials)
    return tuple(
        dict.fromkeys(
            each.field
            for each in assumptions
            if leader.trace.bases.get(each.field) == ASSUMED
            and any(
                _turns({each.field: other}, trials, flow, leader, rivals)
                for other in dict.fromkeys(_other_answers(each, space, trials, factors))
                if other != each.value
            )
        )
    )


def _other_answers(
    assumption: Assumption, space: Variations, trials: Trials, factors: Sequence[float]
) -> Iterator[Any]:
    term, value = trials.part.terms[assumption.field], assumption.value
    yield from space.doubts.get(assumption.field, ())
    if term.type == "boolean":
        yield not value
    elif term.type == "choice":
        yield from (choice for choice in term.choices if choice != value)
    elif term.type in NUMERIC and value:
        low, high = trials.part.fields[assumption.field].plausible
        yield from (min(max(value * factor, low), high) for factor in factors)


def _turns(change: dict[str, Any], trials: Trials, flow: Flow, leader: Judgement, rivals: Sequence[Judgement]) -> bool:
    if (trace := trials.run(change, leader.material)) is None or trials.answers_lacking([trace]):
        return trace is not None and leader.trace.usable
    if trace.usable != leader.trace.usable or (trace.usable and trace.severity != leader.trace.severity):
        return True
    place = rank_key(leader.material.id, trace, score(trials.part, trace))
    # Against a leader without conditions of its own, only a higher score can win.
    near = (
        rivals
        if trace.standing[1] or not trace.usable
        else [each for each in rivals if each.score > leader.score - MAX_BONUS]
    )
    if not near:
        return False
    reach = Reach(trials, flow, change)
    hopeful = (each for each in near if reach.best_place(each) < place)
    runs = ((each.material.id, trials.run(change, each.material)) for each in hopeful)
    return any(run and run.usable and rank_key(name, run, score(trials.part, run)) < place for name, run in runs)
