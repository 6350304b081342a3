"""What makes one design better than another. Each factor is ours: how much dearer a design may be to avoid that."""

from collections.abc import Sequence

from ..advice.judging import Judgement
from ..advice.ranking import score
from ..inference.outcomes import burden
from ..model.materials import Material
from ..model.parts import Part
from ..quoting.quote import Quoter
from .layouts import Layout
from .search import Attempt
from .search_space import SearchSpace

MARGIN = 0.85
"""The most of a limit that a practical design uses."""
_FOR_TOO_LITTLE_MARGIN = 20
_FOR_A_CONDITION = 2.5
_FOR_NO_STOCK = 100
_FOR_A_POINT_OF_SCORE = 4
_IN_BULK_FOR_A_CONDITION = 8
_AS_A_LAST_RESORT = 1000
_CLOSE_IN_SCORE = 0.1


class Practical:
    """The cheapest to make, among those with margin, a good life, ordinary proportions and a stock material."""

    def __init__(self, space: SearchSpace, quoter: Quoter, judged: Sequence[Judgement]) -> None:
        self._space = space
        self._quoter = quoter
        best = max(each.score for each in judged)
        self._behind = {each.material.id: 1 + _FOR_A_POINT_OF_SCORE * (best - each.score) for each in judged}
        self._costs = {each.material.id: quoter.making_cost(each.material, each.trace.facts) for each in judged}

    def at_best(self, layout: Layout, material: Material) -> float:
        cost = self._costs[material.id].of(layout.bulk)
        return cost * layout.surcharge * layout.cost_of_means * self._behind[material.id]

    def flaws(self, attempt: Attempt) -> float:
        facts, used = attempt.trace.facts, attempt.utilisation
        tight = _FOR_TOO_LITTLE_MARGIN * min(max(used, 1), _FOR_TOO_LITTLE_MARGIN) if used > MARGIN else 1
        stock = 1 if self._quoter.is_sold(attempt.material, facts) else _FOR_NO_STOCK
        faults = float(tight * _FOR_A_CONDITION**attempt.conditions)
        return faults * stock * self._space.avoided.on(facts)


class Smallest:
    """The least bulk, in the material that ranks first there."""

    def __init__(self, part: Part) -> None:
        self._part = part

    def at_best(self, layout: Layout, material: Material) -> float:
        return layout.bulk * (_AS_A_LAST_RESORT * layout.cost_of_means if layout.means else 1)

    def flaws(self, attempt: Attempt) -> float:
        to_break_a_tie = 1 + (1 - score(self._part, attempt.trace)) / 1000
        return _for_its_conditions(attempt) * to_break_a_tie


class Cheapest:
    """The least cost of material, in one that scores close to the first."""

    def __init__(self, judged: Sequence[Judgement]) -> None:
        best = max(each.score for each in judged)
        self._far_behind = {each.material.id for each in judged if each.score <= best - _CLOSE_IN_SCORE}

    def at_best(self, layout: Layout, material: Material) -> float:
        is_last_resort = bool(layout.means) or material.id in self._far_behind
        return material_cost(layout, material) * (_AS_A_LAST_RESORT if is_last_resort else 1)

    def flaws(self, attempt: Attempt) -> float:
        return _for_its_conditions(attempt)


def _for_its_conditions(attempt: Attempt) -> float:
    return float(_IN_BULK_FOR_A_CONDITION ** burden(attempt.conditions, attempt.checks))


def material_cost(layout: Layout, material: Material) -> float:
    return layout.bulk * layout.surcharge * material.price_by_volume
