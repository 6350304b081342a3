"""The part that is there now, judged on the same sizes, and each candidate held against it."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property

from ..advice.judging import Judgement, under_one_name
from ..advice.model import Comparison, Replacement
from ..advice.wording import Wording
from ..inference.trace import Trace
from ..language.messages import say
from ..model.materials import UNKNOWN_PLASTIC, Material
from ..trials.gauge import Gauge, Limit
from ..trials.runs import Change, Trials
from ..trials.words import rough, show_life

ALIKE = 1.15
"""Ratios within this count as 1."""
_USEFUL_LIFE = 1000
"""In hours, at the top of its range."""


def is_metal(material: Material) -> bool:
    return bool(material.value("structure") == "metal" and not material.value("lining_life"))


class OldPart:
    def __init__(self, gauge: Gauge, trials: Trials, wording: Wording, known: Mapping[str, Material]) -> None:
        self._gauge, self._trials, self._wording = gauge, trials, wording
        self._given = trials.given
        self.name: str = self._given.get("replaces", "")
        self.material = known.get(self.name)
        """None for steel, cast iron or an unknown plastic."""
        self._verb = "carries" if gauge.sought.field in gauge.plan.load_fields else "allows"

    def _say(self, key: str, /, **details: object) -> str:
        return say(f"replacing.{key}", self._wording.lang, **details)

    @cached_property
    def _as_meant(self) -> Change:
        return self._gauge.as_meant(self.material) if self.material else {}

    @cached_property
    def _limit(self) -> Limit | None:
        return self.material and self._gauge.limit(self.material, self._gauge.at_speed() | self._as_meant)

    @property
    def _bound(self) -> Limit | None:
        """Stands for the unknown load: that was no higher if it served well, and may have been as high if not."""
        return self._limit if self._verb == "carries" and not self._gauge.is_whole else None

    def is_matched_by(self, material: Material, limit: Limit) -> bool:
        """Whether another material carries as much, and for a useful time."""
        bound = self._bound
        return bool(
            bound and material.id != self.name and limit.value >= bound.value and self._lasts(limit, bound.value)
        )

    def _lasts(self, limit: Limit, load: float) -> bool:
        life = self._gauge.life(limit)
        return life is None or life[1] * limit.value / load >= self._life_to_match

    @cached_property
    def _life_to_match(self) -> float:
        """A part that failed in another way than by wear need not be outlasted."""
        if "symptom" not in self._given:
            return float(self._given.get("service_life", _USEFUL_LIFE))
        own = self._limit and self._given["symptom"] != "worn" and not self._as_meant and self._gauge.life(self._limit)
        return min(own[1], _USEFUL_LIFE) if own else _USEFUL_LIFE

    def replacement(self, judged: Sequence[Judgement]) -> Replacement:
        lang, old = self._wording.lang, self.material
        if old is None:
            name = self._wording.program.part.terms["replaces"].show(self.name, lang)
            key = "unknown_plastic" if self.name == UNKNOWN_PLASTIC else "unrated_metal"
            lines = [self._say(key, name=name), *self._on_its_life(), *self._metal_is_right(judged, [])]
            return Replacement(self.name, name, None, None, tuple(lines), ())
        own = self._trials.reasoner.about_material(self._trials.unchanged, old)
        others = [each for each in under_one_name(judged) if each.material.id != old.id]
        limits = ((each, self._gauge.limit(each.material, self._gauge.at_speed())) for each in others)
        rated = [(each.material, limit) for each, limit in limits if limit]
        lines = [*self._about(old, own), *self._on_its_life(), *self._metal_is_right(judged, rated)]
        if "symptom" in self._given and judged[0].material.id == old.id and judged[0].trace.usable:
            lines.append(self._say("still_first"))
        return Replacement(
            old.id,
            old.name.render(lang),
            own.verdict if self._gauge.is_whole else None,
            self._limit and self._limit.value,
            tuple(lines),
            tuple(self._compare(old, material, limit) for material, limit in rated),
        )

    def _shown(self, limit: Limit) -> str:
        return self._wording.program.part.terms[limit.field].show(limit.value, self._wording.lang, exact=True)

    def _about(self, old: Material, own: Trace) -> Iterator[str]:
        stated = [each for each in own.objections if not each.missing and each.severity > 1]
        reasons = [each.message for each in self._wording.findings(stated, own)][:1]
        ran_as_meant = self._as_meant and not ("symptom" in self._given and self._as_meant.keys() <= self._given.keys())
        if (self._gauge.is_whole or reasons) and not ran_as_meant:
            verdict = say(f"advice.{own.verdict}", self._wording.lang)
            yield " ".join((self._say("judged", name=old.name, verdict=verdict), *reasons))
        if self._limit:
            key = "carries_as_meant" if self._as_meant and self._verb == "carries" else self._verb
            yield self._say(key, name=old.name, limit=self._shown(self._limit))
        elif not reasons:
            yield self._say("not_rated", name=old.name)
        if self._bound:
            yield self._say("load_unknown" if "symptom" in self._given else "bounds", limit=self._shown(self._bound))

    def _on_its_life(self) -> Iterator[str]:
        if "service_life" in self._given:
            key = "lives_scaled" if self._scales_lives else "lives_not_scaled"
            yield self._say(key, life=self._wording.show("service_life", self._trials.unchanged))

    def _metal_is_right(self, judged: Sequence[Judgement], rated: Sequence[tuple[Material, Limit]]) -> Iterator[str]:
        plastics = [each for each in judged if each.material.value("structure") != "metal"]
        if not plastics or self.name == UNKNOWN_PLASTIC or (self.material and not is_metal(self.material)):
            return
        if self._gauge.is_whole:
            if self._trials.answers_lacking(each.trace for each in plastics):
                return
            as_meant = self.material and self._trials.run(self._as_meant, self.material)
            if as_meant and not as_meant.usable:
                yield self._say("metal_overloaded")
            elif not any(each.trace.usable for each in plastics):
                yield self._say("stay_with_metal")
        elif self._bound and not any(self.is_matched_by(*each) for each in rated if not is_metal(each[0])):
            yield self._say("metal_above", limit=self._shown(self._bound))

    @cached_property
    def _scales_lives(self) -> bool:
        """Only wear can be scaled, and only from a part that ran as the new one will."""
        wore_out = self._given.get("symptom") in (None, "worn")
        return wore_out and not self._as_meant and self._wear(self._limit) is not None

    def _wear(self, limit: Limit | None) -> float | None:
        return limit.trace.facts.get(self._gauge.plan.wear) if limit else None

    def _compare(self, old: Material, material: Material, limit: Limit) -> Comparison:
        lang, plan = self._wording.lang, self._gauge.plan
        carries = limit.value / self._limit.value if self._limit else None
        own_wear, old_wear = self._wear(limit), self._wear(self._limit)
        wears = own_wear / old_wear if own_wear and old_wear and not self._as_meant else None
        life = (
            self._given["service_life"] / wears
            if wears and "service_life" in self._given and self._scales_lives
            else None
        )
        clearance, old_clearance = (self._clearance(each, of) for each, of in ((material, limit), (old, self._limit)))
        words = [
            self._ratio(self._verb, carries) or self._say(f"{self._verb}_up_to", limit=self._shown(limit)),
            self._ratio("wears", wears),
        ]
        if life:
            words.append(self._say("lasts", life=show_life((life, life), lang)))
        if clearance:
            term = self._wording.program.part.terms[plan.clearance]
            before = term.show(old_clearance, lang) if old_clearance else ""
            words.append(
                self._say(
                    "needs_instead" if before else "needs",
                    name=term.label,
                    value=term.show(clearance, lang),
                    before=before,
                )
            )
        if self._as_meant:
            words.append(self._say("runs_dry"))
        elif is_metal(material) and not material.value("bought") and not is_metal(old):
            words.append(self._say("needs_lubricant"))
        name = material.name.render(lang)
        return Comparison(material.id, carries, wears, life, clearance, f"{name}: {'; '.join(filter(None, words))}.")

    def _clearance(self, material: Material, limit: Limit | None) -> float | None:
        """At the duty where that is known, since the heat of the load takes some of it."""
        trace = self._trials.run(self._gauge.at_speed(), material) if self._gauge.is_whole else limit and limit.trace
        return trace.facts.get(self._gauge.plan.clearance) if trace else None

    def _ratio(self, key: str, ratio: float | None) -> str:
        if ratio is None:
            return ""
        if 1 / ALIKE < ratio < ALIKE:
            return self._say(f"{key}_alike")
        return self._say(f"{key}_times", times=rough(ratio, self._wording.lang))
