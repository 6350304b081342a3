"""A chain as steps that people can follow, with each equation in symbols and with the numbers put in."""

from collections.abc import Iterable
from typing import NamedTuple

from ..inference.firing import calculate
from ..language.customary import in_units
from ..language.messages import say
from ..language.text import fill, show_exact, show_number, show_percent
from ..model.calls import Call
from ..model.materials import TRUST_PREFIX, Material
from ..model.parts import GIVEN_PREFIX, Part
from ..model.rules import Rule
from ..model.sources import GIVEN, Evidence
from ..rounding import without_noise
from .model import Chain

_DIGITS_IN_EQUATIONS = 4


class Line(NamedTuple):
    """One fact. A calculated one has its equation."""

    fact: str
    label: str
    symbol: str
    shown: str
    basis: str
    equation: str = ""
    numbers: str = ""
    evidence: Evidence | None = None
    metric: str = ""
    """The result in the units of the equation, where it is shown in others."""

    @property
    def working(self) -> str:
        """Such as `p = F / (d · L) = 300 / (25 · 30) = 0.4 MPa`."""
        return " = ".join(
            dict.fromkeys(filter(None, (self.symbol, self.equation, self.numbers, self.metric, self.shown)))
        )


def origin(evidence: Evidence | None, basis: str, lang: str) -> str:
    word = say(f"advice.{basis}", lang)
    return f"{evidence.reference}, {word}" if evidence else word


def _as_one(symbol: str) -> str:
    """
    >>> _as_one("h−t₁"), _as_one("d_W")
    ('(h−t₁)', 'd_W')
    """
    return f"({symbol})" if set(symbol) & set("+−/") else symbol


class Step(NamedTuple):
    rule: Rule
    matched: tuple[Line, ...]
    results: tuple[Line, ...]
    because: str


class Narrator(NamedTuple):
    part: Part
    chain: Chain
    material: Material
    lang: str
    is_brief: bool = False
    """It passes over idle steps, such as a factor of 1, as it does over copies."""

    def show(self, fact: str) -> str:
        if fact.startswith("utilisation.") and fact in self.chain.facts:
            return show_percent(self.chain.facts[fact])
        exact = fact not in self.chain.derivations or self.chain.bases[fact] == GIVEN
        return self.part.terms[fact].show(self.chain.facts.get(fact), self.lang, exact=exact)

    def line(self, fact: str) -> Line:
        term, basis = self.part.terms[fact], self.chain.bases.get(fact, GIVEN)
        label = term.label.render(self.lang)
        if fact.startswith("utilisation."):
            label = say("advice.utilisation_of", self.lang, check=label)
        elif fact.startswith(GIVEN_PREFIX):
            label = say("advice.was_given", self.lang, name=label)
        elif fact.startswith(TRUST_PREFIX):
            label = say("advice.trust_in", self.lang, name=label)
        shown = self.show(fact) if fact in self.chain.facts else say("advice.not_known", self.lang)
        line = Line(fact, label, term.symbol, shown, basis)
        if datum := self.material.data.get(fact):
            metric = term.show(datum.value, in_units(self.lang, "si"), exact=True) if self.is_brief else ""
            return line._replace(evidence=datum.evidence, metric=metric)
        if fact not in self.chain.derivations:
            return line
        rule, call = self.chain.derivations[fact]
        line = line._replace(evidence=rule.evidence)
        if call is None or (call.formula.name == "same" and not call.facts):
            return line
        numbers = self._equation(call, symbols=False)
        metric = term.show(self.chain.facts[fact], in_units(self.lang, "si")) if numbers else ""
        return line._replace(equation=self._equation(call, symbols=True), numbers=numbers, metric=metric)

    def _equation(self, call: Call, *, symbols: bool) -> str:
        if call.formula.name == "same" and not symbols:
            return ""
        arguments = dict(zip(call.formula.parameters, call.arguments, strict=True))
        template = call.formula.equation
        if self.lang == "de":
            template = template.replace(",", ";").replace(".", ",")
        return fill(template, lambda parameter: self._operand(arguments[parameter], symbols=symbols))

    def _operand(self, argument: str | float, *, symbols: bool) -> str:
        if isinstance(argument, str):
            argument = self._original(argument)
            term, value = self.part.terms[argument], self.chain.facts[argument]
            if term.type == "curve":
                return term.symbol or say("advice.table", self.lang)
            if symbols and term.type not in ("choice", "text", "thread"):
                return _as_one(term.symbol) or self._spelled_out(argument)
            if not isinstance(value, int | float) or isinstance(value, bool):
                return term.show(value, self.lang)
            text = self._number(argument, value) + ("°" if term.unit == "degrees" else "")
        else:
            text = show_exact(argument, self.lang)
        return f"({text})" if text.startswith("-") else text

    def _call_for(self, fact: str) -> Call | None:
        return self.chain.derivations[fact][1] if fact in self.chain.derivations else None

    def _spelled_out(self, fact: str) -> str:
        """A fact without a symbol, by its own equation or else its name."""
        call = self._call_for(fact)
        label = self.part.terms[fact].label.render(self.lang)
        return f"({self._equation(call, symbols=True)})" if call else f"‹{label}›"

    def _original(self, fact: str) -> str:
        """The fact itself, unless it only repeats another."""
        repeated = self._repeated_by(fact)
        return self._original(repeated) if repeated else fact

    def _repeated_by(self, fact: str) -> str | None:
        """The fact that a step copies, passes on as it is, or works out again after it was given."""
        call = self._call_for(fact)
        if call is None or call.is_copy:
            return call and call.facts[0]
        if not self.is_brief:
            return None
        terms, facts = self.part.terms, self.chain.facts
        term = terms[fact]
        namesakes = [name for name in self.part.fields if terms[name].symbol == term.symbol != ""]
        given = [name for name in namesakes if name not in self.chain.derivations]
        alike = (
            each for each in (*given, *call.facts) if facts.get(each) == facts[fact] and terms[each].unit == term.unit
        )
        return next((each for each in alike if each in given or self._passes_on(call, each)), None)

    def _passes_on(self, call: Call, fact: str) -> bool:
        """As a factor of 1 does. A result that equals it by chance does not follow when it moves."""
        value = self.chain.facts[fact]
        if type(value) is not float or not value:
            return False
        moved = [without_noise(value * factor) for factor in (0.5, 2)]
        arguments = {name: self.chain.facts[name] for name in call.facts}
        return all(calculate(call, arguments | {fact: each}) == each for each in moved)

    def _number(self, fact: str, value: float) -> str:
        if fact not in self.chain.derivations:
            return show_exact(value, self.lang)
        if abs(value) >= 10**_DIGITS_IN_EQUATIONS:
            return show_number(value, self.lang)
        return show_exact(float(f"{value:.{_DIGITS_IN_EQUATIONS}g}"), self.lang)

    def steps(self) -> list[Step]:
        return [self._step(rule) for rule in self.chain.fired]

    def _step(self, rule: Rule) -> Step:
        facts = self.chain.facts
        clause = next(
            each for each in rule.when.alternatives if all(test.passes(facts.get(test.fact)) for test in each)
        )
        matched = dict.fromkeys(test.fact for test in clause if test.fact != "part")
        if rule.check:
            results = [rule.check.value, rule.check.limit, *reversed(rule.outputs)]
        else:
            results = [fact for fact in rule.outputs if self.chain.derivations.get(fact, (None,))[0] is rule]
        because = fill(rule.because.render(self.lang), self.show)
        return Step(rule, tuple(map(self.line, matched)), tuple(map(self.line, results)), because)

    def starting_facts(self) -> list[Line]:
        """The answers, defaults and material data that the fired rules read."""
        read = {fact for rule in self.chain.fired for fact in (*rule.when.facts, *rule.inputs)}
        sources = (*self.part.fields, *self.material.data)
        given = [fact for fact in sources if fact in self.chain.facts and fact not in self.chain.derivations]
        return [self.line(fact) for fact in given if fact in read]

    def working(self, facts: Iterable[str], *, is_brief: bool = True) -> list[Line]:
        """The calculations and material data behind some facts, each after what it needs. Copies are left out."""
        narrator, found = self._replace(is_brief=is_brief), dict[str, None]()
        for fact in facts:
            narrator._gather(fact, found)
        return list(map(narrator.line, found))

    def _gather(self, fact: str, found: dict[str, None]) -> None:
        fact = self._original(fact)
        if fact not in found and (fact in self.chain.derivations or fact in self.material.data):
            call = self._call_for(fact)
            for argument in call.facts if call else ():
                self._gather(argument, found)
            found[fact] = None
