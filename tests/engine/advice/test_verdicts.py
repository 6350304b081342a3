"""Verdicts, ranking, assumptions and open questions."""

import dataclasses
import math
import pickle

import pytest
from support import BUSH, GEAR, HOOK, LIGHT_BUSH, NUT, fired, verdicts, without

from polyadvisor import advise


def test_the_part_and_a_few_conditions_get_what_follows_from_them():
    advice = advise({"part": "screw_nut", "humidity": 85, "lubricant": "graphite"})
    assert {"spindle.stainless", "lubricant.no-graphite-with-pa"} <= fired(advice)
    assert (verdicts(advice)["pa6-c"], verdicts(advice)["pom-c"], advice.best) == ("unsuitable", "unverified", None)
    unmade = next(each for each in advice.candidate("pom-c").findings if each.check == "pv")
    assert set(unmade.missing) == {"load", "speed", "thread", "nut_length"}


def test_a_check_that_is_not_brought_up_lowers_no_verdict():
    advice = advise(NUT)
    assert advice.best.verdict == "suitable"
    assert {each.id: each.needs for each in advice.checks_not_made}["buckling"] == ("spindle_length",)


def test_a_check_that_is_half_brought_up_is_no_pass():
    candidate = advise(NUT | {"key_height": 3}).candidate("pom-c")
    assert candidate.verdict == "unverified" and candidate.objections[0].missing == ("key_length", "key_radius")


def test_missing_material_data_is_no_pass():
    assert verdicts(advise(BUSH | {"materials": "pp"}))["pp"] == "unverified"
    assert verdicts(advise(GEAR | {"ph": 3}))["lignofol-ez"] == "unverified"


def test_all_reasons_are_listed():
    candidate = advise(BUSH | {"load": 30000, "temperature": 120, "lubricant": "graphite"}).candidate("pa66")
    reasons = {each.rule for each in candidate.findings if each.effect == "exclude"}
    assert reasons == {
        "heat.face",
        "bearing.pv",
        "bearing.pressure",
        "bearing.temperature",
        "lubricant.no-graphite-with-pa",
    }


def test_a_default_is_listed_and_an_answer_is_not():
    assumed = {each.field: each.value for each in advise(BUSH | {"humidity": 60}).assumptions}
    assert (assumed["temperature"], assumed["housing_diameter"], "humidity" in assumed) == (20, 30, False)


def test_open_questions_come_most_decisive_first():
    questions = advise(without(BUSH, "speed")).open_questions
    assert (questions[0].field, questions[0].matters_for) == ("speed", "check")
    assert "lubricant" not in [each.field for each in questions]


def test_a_value_exactly_at_its_limit_passes_in_any_unit():
    assert verdicts(advise(BUSH | {"speed": 0, "temperature": "194 °F"}))["pom-c"] != "unsuitable"
    assert verdicts(advise(BUSH | {"speed": 0, "temperature": 90.01}))["pom-c"] == "unsuitable"


def test_the_score_is_the_weighted_sum_on_fixed_scales():
    pom = advise(BUSH | {"priorities": {"wear": 3, "friction": 1}}).candidate("pom-c")
    wear, friction = math.log(500 / math.sqrt(8.9 / 0.05 * 1.01)) / math.log(500 / 0.3), (0.5 - 0.30) / 0.45
    assert {each.criterion: each.points for each in pom.contributions} == pytest.approx(
        {"wear": 0.75 * wear, "friction": 0.25 * friction}
    )
    assert pom.score == pytest.approx(0.75 * wear + 0.25 * friction)


def test_a_verdict_outranks_a_score_and_ties_break_by_id():
    advice = advise(
        GEAR
        | {"power": 1, "temperature": 82, "priorities": ["noise"], "materials": ["trogamid-b", "dytron-g", "dytron-f"]}
    )
    assert [each.material for each in advice.candidates] == ["dytron-f", "dytron-g", "trogamid-b"]


@pytest.mark.parametrize(
    "stated",
    [
        {"other_media": "pond weed"},
        {"other_stresses": "sunlight"},
        {"stress_bending": "permanent"},
        {"load_cycles": 30},
    ],
)
def test_what_cannot_be_assessed_is_flagged(stated):
    best = advise(BUSH | stated).best
    assert best.verdict == "conditional" and best.objections[0].message.startswith("Not assessed")


def test_cold_acid_salt_water_and_food():
    assert verdicts(advise(BUSH | {"temperature_min": -60}))["pom-c"] == "unsuitable"
    assert verdicts(advise(LIGHT_BUSH | {"temperature_min": -60, "positive_lock": True}))["pe-uhmw"] == "suitable"
    assert verdicts(advise(BUSH | {"ph": 1}))["pa66"] == "unsuitable"
    assert verdicts(advise(BUSH | {"ph": 6, "ph_second": 13}))["pet"] == "unsuitable"
    assert verdicts(advise(BUSH | {"food_contact": True}))["pom-c"] == "conditional"
    assert "media.salt-water" in fired(advise({"part": "snap_fit", "immersion": "seawater"}).candidate("pc"))


def test_an_unusual_value_is_pointed_out():
    assert "Shaft diameter 0.025 mm is unusual" in advise(BUSH | {"shaft_diameter": 0.025}).warnings[0]


def test_advice_is_immutable_and_can_be_pickled():
    advice = advise(GEAR)
    with pytest.raises(dataclasses.FrozenInstanceError):
        advice.best.verdict = "unsuitable"
    with pytest.raises(TypeError):
        advice.request["priorities"]["price"] = 9
    assert pickle.loads(pickle.dumps(advice)).to_dict(explain=True) == advice.to_dict(explain=True)


def test_an_answer_that_no_rule_reads_is_pointed_out(advisor):
    assert advise(HOOK | {"duty": 20}).warnings == ("Duty (20 %) is not assessed for this part.",)
    assert "Collar friction" in advisor.calculate("screw-drive", NUT | {"collar_friction": 0.2}).warnings[0]


def test_a_failed_check_weighs_more_than_a_condition_that_is_only_said():
    lift = {"thread": "Tr24x5", "nut_length": 48, "load": 3000, "speed": 100, "duty": 10, "lubricant": "grease"}
    advice = advise(NUT | lift)
    overloaded = advice.candidate("pa6-c-oil")
    assert overloaded.score > advice.best.score and len(overloaded.objections) == len(advice.best.objections)
    assert overloaded.governing_check.utilisation > 1 > advice.best.governing_check.utilisation


def test_the_thinnest_rod_that_is_sold_comes_in_an_inch_size_too():
    quote = advise(NUT | {"thread": "1/2-10 Acme", "materials": "pa6-c-oil"}, units="us").candidates[0].quote
    assert quote.dimensions["diameter"] == pytest.approx(1.25 * 25.4)  # Cast rod begins at 30 mm.
