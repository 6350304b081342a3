"""Reasons back from a symptom to its likely causes."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..advice.model import Cause
from ..advice.wording import Wording
from ..inference.outcomes import Measurement, governing
from ..inference.trace import Trace
from ..language.messages import say
from ..language.text import PLACEHOLDER, Text, fill
from ..model.materials import UNKNOWN_PLASTIC, Material
from ..trials.gauge import Gauge, Limit
from ..trials.runs import Trials
from .causes import CauseRule

_MOST = 4
_FAINT = 0.15
"""A cause with less than this share of the likeliest one's weight is not named."""
_FULLEST = 2
"""A check that is used further makes its cause no likelier."""
_UNKNOWN_LOAD = 0.7
"""Stands for the utilisation of the check that the load reaches first."""
_LEAD = 1.25


def favouring(criterion: str, priorities: Mapping[str, float]) -> dict[str, float]:
    """The criterion leads. Price comes next, or the dearest material would cure everything.

    >>> favouring("heat", {"price": 2, "wear": 1, "stability": 4})
    {'heat': 5.0, 'price': 4.0, 'wear': 1.0, 'stability': 4.0}
    """
    heaviest = max(priorities.values(), default=1)
    weights = {criterion: 0, **priorities} | {"price": heaviest} | {criterion: _LEAD * heaviest}
    return {name: round(float(each), 2) for name, each in weights.items()}


class _Suspect(NamedTuple):
    rule: CauseRule
    measurement: Measurement | None
    threshold: Limit | None


class Diagnosis:
    def __init__(self, gauge: Gauge, trials: Trials, wording: Wording, material: Material) -> None:
        self._gauge, self._wording, self._material = gauge, wording, material
        self._is_stand_in = trials.given.get("replaces", UNKNOWN_PLASTIC) == UNKNOWN_PLASTIC
        unless_stated = {name: value for name, value in gauge.as_meant(material).items() if name not in trials.given}
        self._base = gauge.at_speed() | unless_stated
        completed = trials.run(self._base, material) if gauge.is_whole else gauge.lightest(material, self._base)
        self._trace: Trace = completed or trials.reasoner.about_material(trials.unchanged, material)

    def causes(self, rules: Sequence[CauseRule]) -> tuple[Cause, ...]:
        suspects = [self._suspect(each) for each in rules if self._applies(each)]
        first = min((each.threshold.value for each in suspects if each.threshold), default=0)
        weighed = sorted(((_likelihood(each, first), each) for each in suspects), key=lambda pair: -pair[0])
        named = [(weight, each) for weight, each in weighed[:_MOST] if weight >= _FAINT * weighed[0][0]]
        whole = sum(weight for weight, _ in named)
        return tuple(self._cause(each, weight / whole) for weight, each in named)

    def _applies(self, rule: CauseRule) -> bool:
        facts = self._trace.facts
        return bool(rule.when.evaluate(facts)) and all(each in facts for each in PLACEHOLDER.findall(rule.because.en))

    def _suspect(self, rule: CauseRule) -> _Suspect:
        made = [each for each in self._trace.all_measurements if each.rule.check and each.rule.check.id in rule.checks]
        highest = governing(made)
        if self._gauge.is_whole or not made:
            return _Suspect(rule, highest, None)
        threshold = self._gauge.threshold(self._material, self._base, rule.checks)
        return _Suspect(rule, None, threshold) if threshold and threshold.check else _Suspect(rule, highest, None)

    def _cause(self, suspect: _Suspect, share: float) -> Cause:
        rule, measurement, threshold = suspect
        wording, lang = self._wording, self._wording.lang
        message = self._words(rule.because)
        if measurement:
            message += f" {wording.check_line(wording.check(measurement, self._trace), self._trace)}."
        elif threshold:
            term = wording.program.part.terms[threshold.field]
            message += " " + say(
                "replacing.above", lang, name=term.label, limit=term.show(threshold.value, lang, exact=True)
            )
        if self._is_stand_in and (measurement or threshold or PLACEHOLDER.search(rule.because.en)):
            message += " " + say("replacing.stand_in", lang, name=self._material.name)
        return Cause(
            mode=rule.mode,
            message=message,
            look_for=self._words(rule.look_for),
            cure=self._words(rule.cure),
            share=round(share, 2),
            utilisation=measurement.utilisation if measurement else None,
            above=threshold and threshold.value,
            favours=rule.favours,
            rule=rule.id,
            source=rule.evidence.reference,
        )

    def _words(self, text: Text) -> str:
        return fill(text.render(self._wording.lang), lambda fact: self._wording.show(fact, self._trace))


def _likelihood(suspect: _Suspect, first_threshold: float) -> float:
    rule, measurement, threshold = suspect
    if threshold:
        return rule.weight * _UNKNOWN_LOAD * first_threshold / threshold.value
    if measurement:
        return rule.weight * min(max(measurement.utilisation, 0.01), _FULLEST)
    return rule.weight * (_UNKNOWN_LOAD / 2 if rule.checks else 1)
