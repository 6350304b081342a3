"""Adds remedies and firmness to a finished advice."""

from collections.abc import Iterable, Mapping, Sequence

from ..advice.judging import Judgement
from ..advice.results import Advice
from ..frozen import Frozen
from .deciding import deciding_assumptions
from .firmness import assess_firmness
from .remedies import RemedyFinder
from .runs import Trials
from .variations import Variations


def with_remedies(advice: Advice, judged: Iterable[Judgement], space: Variations, trials: Trials) -> Advice:
    """For those that are `judged`."""
    finder = RemedyFinder(trials, space)
    found = {material.id: finder.remedies(material, trace) for material, trace, *_ in judged}
    mended = (
        each.changed(remedies=found[each.material]) if each.material in found else each for each in advice.candidates
    )
    return advice.changed(candidates=tuple(mended))


def with_firmness(advice: Advice, judged: Sequence[Judgement], space: Variations, trials: Trials) -> Advice:
    if advice.best:
        advice = advice.changed(firmness=assess_firmness(space, trials, judged), limits=_limits(judged[0]))
    if not trials.answers_lacking([judged[0].trace]):
        advice = advice.changed(deciding=deciding_assumptions(advice.assumptions, space, trials, judged))
    return advice


def _limits(winner: Judgement) -> Mapping[str, tuple[float, float]]:
    facts = winner.trace.facts
    known = (name for name in ("bore", "outside") if f"{name}_low" in facts and f"{name}_high" in facts)
    return Frozen({name: (facts[f"{name}_low"], facts[f"{name}_high"]) for name in known})
