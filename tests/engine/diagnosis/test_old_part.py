"""Replacing a part, and why it failed."""

import math

import pytest
from support import ADVISOR, BUSH, LIGHT_BUSH, NUT, check, values, verdicts, without

from polyadvisor import InputError, advise
from polyadvisor.diagnosis.causes import read_cause_rules
from polyadvisor.request.parse import overlaid
from polyadvisor.views.capacity import Capacity

CAUSES = {
    rule.id: (part, rule)
    for part in reversed(ADVISOR.knowledge.parts())
    for rule in ADVISOR.rulebook(part.id).data(read_cause_rules)
}


def compared(advice, material):
    return next(each for each in advice.replacement.comparisons if each.material == material)


@pytest.mark.parametrize("rule_id", CAUSES)
def test_each_cause_is_named_for_its_example(rule_id):
    part, rule = CAUSES[rule_id]
    sample = without(dict(part.sample), "material")
    advice = ADVISOR.advise(overlaid({"part": part.id, **sample}, rule.example, ADVISOR.knowledge), lang="de")
    [cause] = [each for each in advice.causes if each.rule == rule_id]
    assert cause.look_for != rule.look_for.en and cause.cure != rule.cure.en and "{" not in cause.message


@pytest.mark.parametrize("symptom", ["worn", "broken", "seized", "loose", "melted", "noisy"])
@pytest.mark.parametrize("part", ADVISOR.knowledge.part_ids)
def test_each_symptom_of_each_part_has_a_cause(part, symptom):
    shares = [each.share for each in ADVISOR.advise({"part": part, "symptom": symptom}).causes]
    assert shares == sorted(shares, reverse=True) and sum(shares) == pytest.approx(1, abs=0.03)


@pytest.mark.parametrize(
    ("change", "mode"),
    [
        ({"replaces": "pa6", "immersion": "water", "symptom": "seized"}, "seizing"),
        ({"replaces": "pom-c", "speed": 900, "symptom": "seized"}, "heat"),
        ({"replaces": "bronze", "symptom": "worn"}, "wear"),
        ({"replaces": "pom-c", "media": ["hydrochloric acid"], "symptom": "broken"}, "attack"),
    ],
)
def test_the_facts_choose_among_the_causes(change, mode):
    assert advise(BUSH | change).causes[0].mode == mode


def test_without_a_load_a_cause_has_the_load_above_which_it_holds():
    melted = without(BUSH, "load") | {"replaces": "pom-c", "symptom": "melted", "speed": 0.1 * 60000 / (math.pi * 25)}
    assert advise(melted).causes[0].above == pytest.approx(0.15 / 0.1 * 25 * 30, rel=0.1)


def test_the_cause_weighs_most_unless_priorities_are_given():
    worn = LIGHT_BUSH | {"replaces": "pom-c", "symptom": "worn"}
    assert max(advise(worn).best.contributions, key=lambda each: each.weight).criterion == "wear"
    assert [each.criterion for each in advise(worn | {"priorities": ["price"]}).best.contributions] == ["price"]


def test_lives_are_scaled_from_the_old_parts():
    advice = advise(BUSH | {"replaces": "pa6-c", "symptom": "worn", "service_life": 400})
    old, new = (values(advice.candidate(each))["mean_wear"] for each in ("pa6-c", "pa6-c-oil"))
    assert compared(advice, "pa6-c-oil").life == pytest.approx(400 * old / new) and new < old


def test_a_life_that_ended_otherwise_is_not_scaled():
    advice = advise(BUSH | {"replaces": "pa6-c", "symptom": "melted", "service_life": 400})
    assert compared(advice, "pa6-c-oil").life is None and "cannot be scaled" in advice.replacement.messages[-1]


def test_a_part_that_served_well_puts_first_what_carries_as_much():
    found = ADVISOR.rate(without(BUSH, "load") | {"replaces": "pom-c"})
    assert found.ratings[0].limit >= found.advice.replacement.limit


def test_greased_bronze_is_rated_by_its_makers_limits():
    bronze = advise(BUSH | {"lubricant": "grease"}).candidate("bronze")
    assert bronze.verdict == "conditional" and check(bronze, "pv").limit == 1.75
    assert values(bronze)["least_clearance"] == pytest.approx(25 * 0.004)
    assert verdicts(advise(BUSH | {"materials": ["bronze", "brass"]})) == dict.fromkeys(
        ("bronze", "brass"), "unsuitable"
    )


def test_where_no_plastic_will_do_metal_is_the_answer():
    advice = advise(NUT | {"load": 9000, "speed": 10, "lubricant": "grease", "temperature": 110, "replaces": "bronze"})
    assert advice.best.material == "bronze" and "Stay with metal" in advice.replacement.messages[-1]


@pytest.mark.parametrize(("word", "read"), [("Stahl", "steel"), ("cast iron", "cast_iron"), ("plastic", "plastic")])
def test_what_is_not_rated_is_not_compared(word, read):
    old = advise(BUSH | {"replaces": word}).replacement
    assert (old.material, old.limit, old.comparisons) == (read, None, ()) and "carry over" in old.messages[0]


def test_an_unknown_material_is_refused_with_its_field():
    with pytest.raises(InputError) as caught:
        advise(BUSH | {"replaces": "bronce"})
    assert caught.value.fields == ("replaces",) and "bronze" in str(caught.value)


def test_a_bush_that_lasts_for_hours_does_not_replace_bronze():
    found = ADVISOR.rate(without(BUSH, "load") | {"replaces": "bronze", "service_life": 8000})
    assert found.ratings[0].life[0] > 100 and "Stay with metal" in found.advice.replacement.messages[-1]


def test_what_melted_is_replaced_by_what_carries_more():
    found = ADVISOR.rate(without(BUSH, "load") | {"replaces": "pa6-c", "symptom": "melted"})
    assert found.ratings[0].limit > found.advice.replacement.limit


def test_bronze_is_not_blamed_on_our_own_default_of_dry_running():
    assert advise(BUSH | {"replaces": "bronze", "symptom": "worn", "dust": True}).causes[0].rule == "cause.grit"


def test_an_overloaded_metal_part_is_not_the_answer():
    messages = advise(NUT | {"load": 2000, "speed": 400, "replaces": "bronze"}).replacement.messages
    assert "too much for it" in messages[-1]


def test_nylon_that_seized_in_water_is_not_replaced_by_nylon():
    seized = {"part": "bearing", "shaft_diameter": 30, "immersion": "water", "replaces": "nylon", "symptom": "seized"}
    for material in (ADVISOR.rate(seized).rated[0].material, ADVISOR.advise(BUSH | seized).best.material):
        assert ADVISOR.knowledge.materials[material].value("uptake_in_water") < 1


def test_the_headline_says_that_it_carries_less_than_the_old_part():
    sizes = {"part": "bearing", "shaft_diameter": 30, "width": 30, "speed": 80}
    assert "% of the limit in Bronze" in Capacity(ADVISOR.rate(sizes | {"replaces": "bronze"})).headline
    assert "of the limit in" not in Capacity(ADVISOR.rate(sizes | {"replaces": "ptfe"})).headline


def test_a_worn_gear_is_not_replaced_by_one_without_a_figure_for_wear():
    pair = {"part": "gear", "module": 2, "pinion_teeth": 20, "ratio": 2, "width": 20, "torque": 1.5, "speed": 300}
    assert ADVISOR.advise(pair | {"replaces": "pom", "symptom": "worn"}).best.material == "pom-c"
