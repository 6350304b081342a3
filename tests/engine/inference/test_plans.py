"""A remembered plan must do for a request what the rules, read plainly, would do."""

import math

import pytest
from hypothesis import assume, given
from strategies import requests
from support import ALL_PARTS, BUSH, LIGHT_BUSH, check, fired, needs_durable, values

from polyadvisor import Advisor, InputError
from polyadvisor.inference.memory.reasoner import RememberingReasoner
from polyadvisor.inference.reasoner import Reasoner
from polyadvisor.model.sources import BASES


def assessed(advisor, request):
    try:
        return advisor.assess(request)
    except InputError:
        return assume(False)


def house_rule(name, then, **when):
    return {"id": f"house.{name}", "when": {"part": "bearing", **when}, "then": then, "because": "Our practice."}


def story(trace):
    return trace.facts, dict(trace.bases), trace.gaps, trace.fired, trace.outcomes, trace.measurements, trace.not_made


@given(requests() | requests(extreme=True))
def test_a_finding_fires_exactly_if_its_condition_holds(advisor, request):
    assessment = assessed(advisor, request)
    findings = [rule for rule in assessment.rulebook.program.rules if not rule.outputs]
    for trace in (each.trace for each in assessment.judged[::5]):
        holding = {rule for rule in findings if rule.when.evaluate(trace.facts)}
        assert {*trace.shared.fired, *trace.fired}.intersection(findings) == holding


@given(requests() | requests(extreme=True))
def test_each_value_is_its_formula_of_the_facts_and_no_firmer_than_they(advisor, request):
    doubt = ("given", *BASES).index
    assessment = assessed(advisor, request)
    for trace in (assessment.shared, *(each.trace for each in assessment.judged[::5])):
        for fact, (rule, call) in trace.derivations.items():
            assert rule.when.evaluate(trace.facts), fact
            if call:
                arguments = [trace.facts[each] if isinstance(each, str) else each for each in call.arguments]
                value, expected = trace.facts[fact], call.formula.function(*arguments)
                assert value == expected or math.isclose(value, expected, rel_tol=1e-11), fact
                assert all(doubt(trace.bases[fact]) >= doubt(trace.bases[each]) for each in call.facts), fact


@given(requests() | requests(extreme=True))
def test_remembered_plans_do_what_the_plain_reasoner_does(advisor, request):
    assessment = assessed(advisor, request)
    plain = Reasoner(assessment.rulebook.program)
    shared = plain.about_request(assessment.request.values)
    assert story(shared) == story(assessment.shared)
    for material, trace, *_ in assessment.judged[::5]:
        assert story(plain.about_material(shared, material)) == story(trace)


def test_a_formula_that_fails_leaves_the_fact_to_the_next_rule_for_that_request_only(catalog):
    by_warmth = house_rule("by-warmth", {"calculate": {"wear_weight": "quotient(30, temperature)"}})
    advisor = Advisor(catalog(rules=[by_warmth, house_rule("otherwise", {"derive": {"wear_weight": 7}})]))
    weights = [advisor.advise(BUSH | {"temperature": each}).chain.facts["wear_weight"] for each in (15, 0, 10, 0)]
    assert weights == [2, 7, 3, 7]


def test_a_formula_may_use_the_utilisation_of_a_check(catalog):
    rule = house_rule("margin", {"calculate": {"stability_weight": "product(utilisation.pv, 10)"}})
    pom = Advisor(catalog(rules=[rule])).advise(BUSH).candidate("pom-c")
    assert values(pom)["stability_weight"] == pytest.approx(10 * check(pom, "pv").utilisation)


def test_a_house_rule_may_give_one_material_other_priorities(catalog):
    rule = house_rule("nylon-swells", {"derive": {"stability_weight": 50}}, **{"material.id": "pa66"})
    advice = Advisor(catalog(rules=[rule])).advise(BUSH)
    shares = {
        name: {each.criterion: each.weight for each in advice.candidate(name).contributions}["stability"]
        for name in ("pa66", "pom-c")
    }
    assert shares["pa66"] > 0.9 and shares["pom-c"] < 0.3
    pom = advice.candidate("pom-c")
    assert pom.score == pytest.approx(sum(each.points for each in pom.contributions) + pom.bonus) and pom.score > 0


def test_a_refusal_that_depends_on_the_material_excludes_it(catalog):
    rule = house_rule("no-nylon", {"refuse": "load"}, **{"material.family": "polyamide"})
    advice = Advisor(catalog(rules=[rule])).advise(LIGHT_BUSH)
    assert (advice.candidate("pa66").verdict, advice.candidate("pom-c").verdict) == ("unsuitable", "suitable")
    assert [each.message for each in advice.candidate("pa66").objections] == ["Our practice."]


def test_like_requests_are_matched_once(monkeypatch):
    advisor = Advisor(matcher="builtin")
    first = advisor.advise(BUSH)
    monkeypatch.setattr("polyadvisor.inference.matchers.builtin.BuiltinMatcher.match", lambda *arguments: 1 / 0)
    second = advisor.advise(BUSH | {"load": 300.3})
    assert values(second)["pressure"] == 0.4004 and fired(second.best) == fired(first.best)


@pytest.mark.parametrize("request_", ALL_PARTS, ids=lambda each: each["part"])
def test_a_full_memory_is_cleared_in_the_middle_of_an_advisory(advisor, request_):
    assessment = advisor.assess(request_)
    cramped = RememberingReasoner(assessment.rulebook.program, most_plans=20)
    shared = cramped.about_request(assessment.request.values)
    for material, trace, *_ in assessment.judged:
        assert story(cramped.about_material(shared, material)) == story(trace)
        cramped.about_request(assessment.request.values)
        assert cramped.size < 40


@needs_durable
def test_the_plain_reasoner_asks_durable_rules_for_every_match(monkeypatch):
    assessment, asked = Advisor(matcher="durable").assess(BUSH), []
    plain = Reasoner(assessment.rulebook.program)
    monkeypatch.setattr("polyadvisor.inference.matchers.durable.DurableMatcher.match", lambda *_: asked.append(1) or [])
    for _ in range(3):
        plain.about_request(assessment.request.values)
    assert len(asked) == 3 * len(plain.program.shared)


def test_a_field_that_one_request_gives_is_still_each_material_s_own_in_the_next(catalog):
    by_material = house_rule("by-density", {"calculate": {"oversize": "product(material.density, 0.1)"}})
    onward = house_rule("onward", {"calculate": {"wear_weight": "product(oversize, 60)"}}, oversize={"above": 0})
    advisor = Advisor(catalog(rules=[by_material, onward]))
    alike = BUSH | {"materials": ["pom-c", "pom-h", "pa6", "pa66"]}
    advisor.advise(alike | {"oversize": 0.1})
    for each in advisor.advise(alike).candidates:
        assert each.chain.facts["wear_weight"] == pytest.approx(6 * each.data.value("density"))
