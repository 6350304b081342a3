"""Scores against fixed scales, so that adding or removing a material never reorders the rest."""

import math
from collections.abc import Mapping
from typing import Any

from ..inference.trace import Trace
from ..model.parts import Part, Scale
from ..model.rules import MAX_BONUS
from .model import Contribution

RankKey = tuple[tuple[int, int], float, str]


def clamped(value: float, least: float, most: float) -> float:
    return least if value < least else most if value > most else value


def rating(scales: tuple[Scale, ...], facts: Mapping[str, Any]) -> float | None:
    """The mean over a criterion's scales, in which a missing fact counts as the worst. None if all are missing."""
    points, is_rated = 0.0, False
    for fact, worst, best, logarithmic, order in scales:
        if fact in facts:
            value, is_rated = order.index(facts[fact]) if order else facts[fact], True
            position = (value - worst) / (best - worst)
            if position >= 1:
                points += 1
            elif position > 0:
                points += math.log2(value / worst) / math.log2(best / worst) if logarithmic else position
    return points / len(scales) if is_rated else None


class Weighing:
    """A part's criteria under one set of priorities."""

    def __init__(self, part: Part, priorities: Mapping[str, float]) -> None:
        whole = math.fsum(priorities.values())
        self.shares = {
            criterion: priorities[criterion] / whole
            for criterion in part.fields["priorities"].term.choices
            if priorities.get(criterion)
        }
        self._scales = [(share, part.criteria.get(criterion, ())) for criterion, share in self.shares.items()]

    @classmethod
    def asked_for(cls, part: Part, trace: Trace) -> "Weighing":
        return cls(part, trace.facts.get("priorities", {}))

    def _points(self, trace: Trace) -> float:
        points = 0.0
        for share, scales in self._scales:
            points += share * (rating(scales, trace.facts) or 0)
        return points

    def score(self, trace: Trace) -> float:
        bonus = clamped(sum([each.rule.bonus for each in trace.outcomes]), -MAX_BONUS, MAX_BONUS)
        return round(clamped(self._points(trace) + bonus, 0, 1) * 1e9) / 1e9

    def bonus(self, trace: Trace) -> float:
        """As far as it counts."""
        return round(self.score(trace) - self._points(trace), 8) + 0.0

    def contributions(self, trace: Trace) -> tuple[Contribution, ...]:
        ratings = (rating(scales, trace.facts) for _, scales in self._scales)
        return tuple(
            Contribution(criterion, share, rated, share * (rated or 0))
            for (criterion, share), rated in zip(self.shares.items(), ratings, strict=True)
        )


def score(part: Part, trace: Trace) -> float:
    return Weighing.asked_for(part, trace).score(trace)


def rank_key(material_id: str, trace: Trace, total: float) -> RankKey:
    return trace.standing, -total, material_id
