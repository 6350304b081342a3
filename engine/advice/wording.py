"""Traces put into words and figures: findings, checks, assumptions and open questions."""

import functools
from collections.abc import Collection, Iterable, Mapping
from typing import Any

from ..frozen import Frozen
from ..inference.firing import OUT_OF_RANGE
from ..inference.outcomes import Measurement, Outcome, governing
from ..inference.premises import Premises
from ..inference.program import Program
from ..inference.safeguards import floors_behind
from ..inference.trace import Trace
from ..language.messages import say
from ..language.text import Text, fill, show_percent
from ..model.materials import PREFIX
from ..model.parts import Part
from ..model.rules import FINDING_EFFECTS, LOWERING, Rule
from ..model.sources import GIVEN, weakest
from ..model.terms import NUMERIC
from .model import Assumption, Chain, Check, CheckNotMade, Finding, Glance, OpenQuestion, Value

_STAKES = ("check", "verdict", "advice")
_PHRASES_KEPT = 256


def chain_of(trace: Trace) -> Chain:
    earlier = trace.shared
    derivations = earlier.derivations | trace.derivations if earlier else trace.derivations
    fired = (*(earlier.fired if earlier else ()), *trace.fired)
    return Chain(Frozen(trace.facts), trace.bases, Frozen(derivations), fired)


def _label(part: Part, lang: str, fact: str) -> str:
    return part.terms[fact].label.render(lang)


def _labels(part: Part, facts: Collection[str]) -> list[Text]:
    return [term.label for fact, term in part.terms.items() if fact in facts]


def _lack(part: Part, lang: str, check_id: str | None, causes: frozenset[str]) -> str:
    groups = {
        "needs_answers": {cause for cause in causes if cause in part.fields},
        "needs_data": {cause for cause in causes if cause.startswith(PREFIX)},
        "out_of_range": {cause.removeprefix(OUT_OF_RANGE) for cause in causes if cause.startswith(OUT_OF_RANGE)},
    }
    lack = "; ".join(say(f"advice.{key}", lang, names=_labels(part, facts)) for key, facts in groups.items() if facts)
    if check_id is None:
        return say("advice.not_assessed", lang, lack=lack)
    return say("advice.not_checked", lang, check=part.terms[f"check.{check_id}"].label, lack=lack)


def _not_made(part: Part, lang: str, check_id: str, fields: frozenset[str]) -> CheckNotMade:
    message = say("advice.not_made", lang, check=part.terms[f"check.{check_id}"].label, names=_labels(part, fields))
    return CheckNotMade(check_id, tuple(sorted(fields)), message)


def _assumption(part: Part, lang: str, name: str, value: Any, why: str = "", rule: str | None = None) -> Assumption:
    term = part.terms[name]
    shown = say("advice.by_material", lang) if value is None else term.show(value, lang)
    statement = f"{term.label.render(lang)}: {shown}"
    return Assumption(
        name, Frozen(value) if isinstance(value, dict) else value, term.unit, statement, statement + why, rule
    )


def _defaults(program: Program, lang: str, premises: Premises) -> tuple[Assumption, ...]:
    read = (name for name in premises.defaults if name in program.facts_read or name == "priorities")
    return tuple(_assumption(program.part, lang, name, premises.facts[name]) for name in read)


def _floors(outcome: Outcome, trace: Trace) -> frozenset[str]:
    if outcome.missing or not outcome.severity:
        return frozenset()
    has_passed = outcome.measurement and outcome.measurement.passed
    return floors_behind(trace, outcome.rule.inputs if has_passed else outcome.rule.reads)


def _is_never_fit(trace: Trace) -> bool:
    excluding = [each.rule for each in trace.outcomes if each.effect == each.rule.effect == "exclude"]
    return any(all(fact.startswith(PREFIX) for fact in rule.when.facts) for rule in excluding)


def _lacks_all_data(trace: Trace) -> bool:
    causes = (cause for each in trace.outcomes if each.rule.check for cause in each.missing)
    return trace.verdict == "unverified" and any(cause.startswith(PREFIX) for cause in causes)


class Wording:
    """For one part in one language. It remembers only words that hold nothing of a request."""

    def __init__(self, program: Program, lang: str) -> None:
        self.program = program
        self.lang = lang
        self.label = functools.cache(functools.partial(_label, program.part, lang))
        remembered = functools.lru_cache(_PHRASES_KEPT)
        self._lack = remembered(functools.partial(_lack, program.part, lang))
        self._not_made = remembered(functools.partial(_not_made, program.part, lang))
        self._defaults = remembered(functools.partial(_defaults, program, lang))

    def show(self, fact: str, trace: Trace) -> str:
        term = self.program.part.terms[fact]
        return term.show(trace.facts.get(fact), self.lang, exact=trace.bases.get(fact) == GIVEN)

    def because(self, rule: Rule, trace: Trace) -> str:
        return fill(rule.because.render(self.lang), lambda fact: self.show(fact, trace))

    def values(self, trace: Trace, facts: Iterable[str] | None = None) -> Mapping[str, Value]:
        terms = self.program.part.terms
        numeric = [fact for fact in facts or trace.derivations if terms[fact].type in NUMERIC and fact in trace.facts]
        return Frozen(
            {
                terms[fact].published_as: Value(trace.facts[fact], terms[fact].unit, trace.bases[fact])
                for fact in numeric
            }
        )

    def findings(self, outcomes: Iterable[Outcome], trace: Trace) -> tuple[Finding, ...]:
        """Gravest first, and a material's own before those of all. Rules that lack the same data say so once."""
        position, own = self.program.position, {each.rule for each in trace.outcomes}
        findings: dict[object, Finding] = {}
        for outcome in sorted(
            outcomes, key=lambda each: (FINDING_EFFECTS.index(each.effect), each.rule not in own, position[each.rule])
        ):
            finding = self._finding(outcome, trace)
            findings.setdefault((finding.effect, finding.message) if outcome.missing else outcome.rule, finding)
        return tuple(findings.values())

    def _finding(self, outcome: Outcome, trace: Trace) -> Finding:
        (rule, effect, measurement, missing), floors = outcome, _floors(outcome, trace)
        if missing:
            message = self._lack(rule.check and rule.check.id, missing)
        elif measurement and measurement.passed:
            message = self._excess(measurement, trace)
        elif measurement:
            proviso = self._proviso(outcome, floors, trace)
            message = f"{self._excess(measurement, trace, proviso)} {self.because(rule, trace)}"
            if rule.check and rule.check.beyond_doubt and effect == "caution" and not floors:
                message += " " + say("advice.within_doubt", self.lang)
        else:
            message = self.because(rule, trace)
        if floors:
            message += " " + say("advice.on_the_floor", self.lang, names=_labels(self.program.part, floors))
        return Finding(rule.id, effect, message, rule.evidence, rule.check and rule.check.id, tuple(sorted(missing)))

    def _proviso(self, outcome: Outcome, floors: frozenset[str], trace: Trace) -> str:
        """Why a like excess rules one material out, and leaves another conditional or unverified."""
        check = outcome.rule.check
        if outcome.effect == "unverified" and floors:
            return say("advice.on_a_class_figure", self.lang)
        if outcome.effect == "exclude" and check and check.beyond_doubt and check.failing != "exclude":
            limit = self.show(check.beyond_doubt, trace)
            return "" if limit == self.show(check.limit, trace) else say("advice.beyond_doubt", self.lang, limit=limit)
        return ""

    def _excess(self, measurement: Measurement, trace: Trace, proviso: str = "") -> str:
        check = measurement.rule.check
        assert check is not None
        is_below = check.minimum and not measurement.passed
        over = "over_limit" if measurement.limit or check.origin else "none_allowed"
        key = "below_minimum" if is_below else "falls_short" if check.needed else over
        sentence = say(
            f"advice.{key}",
            self.lang,
            check=self.label(f"check.{check.id}"),
            value=self.show(check.value, trace),
            limit=self.show(check.limit, trace),
            utilisation=show_percent(measurement.utilisation),
        )
        return f"{sentence.removesuffix('.')}, {proviso}." if proviso else sentence

    def check_line(self, check: Check, trace: Trace) -> str:
        return say(
            "view.check_needed" if check.needed else "view.check",
            self.lang,
            label=check.label,
            value=self.show(check.value_fact, trace),
            limit=self.show(check.limit_fact, trace),
            utilisation=show_percent(check.utilisation),
        )

    def checks(self, trace: Trace) -> tuple[Check, ...]:
        return tuple([self.check(each, trace) for each in self._in_order(trace)])

    def glance(self, trace: Trace) -> Glance:
        measurements = self._in_order(trace)
        if not measurements:
            return Glance("", "", None, _is_never_fit(trace), _lacks_all_data(trace))
        gravest = [each.measurement for each in trace.outcomes if each.severity == trace.severity > 1]
        if gravest and (any(gravest) or trace.verdict == "unsuitable"):
            measurements = [each for each in measurements if each in gravest]
        if (nearest := governing(measurements)) is None:
            return Glance(is_never_fit=_is_never_fit(trace))
        rule, utilisation = nearest.rule, nearest.utilisation
        assert rule.check is not None
        return Glance(rule.check.id, self.label(f"check.{rule.check.id}"), utilisation, _is_never_fit(trace))

    def _in_order(self, trace: Trace) -> list[Measurement]:
        return sorted(trace.measurements, key=lambda each: self.program.position[each.rule])

    def check(self, measurement: Measurement, trace: Trace) -> Check:
        rule = measurement.rule
        assert rule.check is not None
        label, unit = self.label(f"check.{rule.check.id}"), self.program.part.terms[rule.check.value].unit
        facts = rule.check.value, rule.check.limit
        return Check(
            rule.check.id,
            label,
            measurement.value,
            measurement.limit,
            unit,
            measurement.utilisation,
            measurement.passed,
            weakest(rule.evidence.basis, facts, trace.bases),
            rule.id,
            rule.evidence,
            *facts,
            rule.check.needed,
        )

    def checks_not_made(self, trace: Trace) -> tuple[CheckNotMade, ...]:
        needs = {rule.check.id: fields for rule, fields in trace.not_made if rule.check}
        return tuple(self._not_made(check_id, fields) for check_id, fields in needs.items())

    def assumptions(self, shared: Trace, traces: Iterable[Trace]) -> tuple[Assumption, ...]:
        """Defaults that some rule reads, and fields that a rule filled in."""
        filled: dict[tuple[str, Rule], Trace] = {}
        values: dict[str, list[Any]] = {}
        for trace in (shared, *traces):
            for record in trace.records:
                for key in record.assumed:
                    filled.setdefault(key, trace)
                    values.setdefault(key[0], []).append(trace.facts[key[0]])
        by_rules = (self._filled(name, rule, trace, values[name]) for (name, rule), trace in filled.items())
        found = (*self._defaults(shared.premises), *by_rules)
        order = self.program.field_order
        return tuple(sorted(found, key=lambda each: (order[each.field], each.rule or "")))

    def _filled(self, name: str, rule: Rule, trace: Trace, values: list[Any]) -> Assumption:
        value = values[0] if values.count(values[0]) == len(values) else None
        return _assumption(self.program.part, self.lang, name, value, f". {self.because(rule, trace)}", rule.id)

    def open_questions(self, traces: Iterable[Trace]) -> tuple[OpenQuestion, ...]:
        """Most decisive first."""
        rules: dict[str, dict[str, None]] = {}
        stakes: dict[str, int] = {}
        for record in dict.fromkeys(each for trace in traces for each in trace.records if each.waiting):
            not_made = dict(record.not_made)
            for rule, fields in record.waiting:
                stake = 0 if rule.check and rule not in not_made else 1 if rule.check or rule.effect in LOWERING else 2
                for name in fields:
                    rules.setdefault(name, {})[rule.id] = None
                    stakes[name] = min(stake, stakes.get(name, stake))
        names = sorted((name for name in self.program.part.fields if name in rules), key=stakes.__getitem__)
        return tuple(OpenQuestion(name, self.label(name), _STAKES[stakes[name]], tuple(rules[name])) for name in names)

    def warnings(self, given: Mapping[str, Any], shared: Trace) -> tuple[str, ...]:
        warnings = []

        def warn(key: str, name: str, **details: str) -> None:
            warnings.append(
                say(f"advice.{key}", self.lang, name=self.label(name), value=self.show(name, shared), **details)
            )

        for name, value in given.items():
            field = self.program.part.fields[name]
            if field.when.evaluate(shared.facts) is False:
                warn("not_applicable", name)
            elif name not in self.program.facts_read and name != "part" and not field.noted:
                warn("not_used", name)
            elif field.plausible and not field.plausible[0] <= value <= field.plausible[1]:
                low, high = (field.term.show(bound, self.lang, exact=True) for bound in field.plausible)
                warn("unusual", name, low=low, high=high)
        unrated = [each for each in given.get("priorities", ()) if not self.program.part.criteria.get(each)]
        if unrated:
            names = self.program.part.terms["priorities"].show(tuple(unrated), self.lang)
            warnings.append(say("advice.unrated", self.lang, names=names))
        return tuple(warnings)
