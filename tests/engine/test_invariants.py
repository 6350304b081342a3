"""What must hold for any request, over all five parts."""

import json
import math
import random

from hypothesis import assume, given
from hypothesis import strategies as st
from strategies import KNOWLEDGE, LOADS, requests
from support import advice_for, needs_durable, ranking, verdicts

from polyadvisor import InputError, advise
from polyadvisor.advice.judging import judge_all
from polyadvisor.inference.trace import VERDICTS
from polyadvisor.views.explanation import render_explanation
from polyadvisor.views.report.render import render_report
from polyadvisor.views.terminal import render_advice

OTHER_UNITS = {"N": ("kN", 1e-3), "mm": ("cm", 0.1), "kW": ("W", 1e3), "N·m": ("Ncm", 100), "rpm": ("1/min", 1)}
WEAR_TESTS = {"material.sliding_wear", "material.wear_factor"}  # Two measurements of one datum.
NEVER_NEGATIVE = ("N", "N·m", "kW", "MPa", "MPa·m/s", "µm/km", "h", "rpm", "m/s")


@needs_durable
@given(requests() | requests(extreme=True))
def test_both_matchers_give_identical_advice(request):
    builtin, durable = advice_for(request), advise(request, matcher="durable")
    assert builtin.to_dict() == durable.to_dict()
    for one, other in zip(builtin.candidates, durable.candidates, strict=True):
        assert one.chain.facts.keys() == other.chain.facts.keys()


@given(requests(), st.sampled_from([1.1, 2, 10]), st.data())
def test_more_load_never_improves_a_verdict(request, factor, data):
    name = data.draw(st.sampled_from([name for name in LOADS if name in request] or ["absent"]))
    # A larger undercut also holds more, so it is a load only where nothing is to be held.
    assume(name in request and not (name == "undercut" and "load" in request))
    before, after = verdicts(advice_for(request)), verdicts(advice_for(request | {name: request[name] * factor}))
    for material, verdict in before.items():
        assert VERDICTS.index(after[material]) >= VERDICTS.index(verdict), material


@given(requests(), st.randoms(note_method_calls=False))
def test_units_key_order_and_language_do_not_change_the_ranking(request, chance):
    expected = ranking(advice_for(request))
    fields, items = KNOWLEDGE.part(request["part"]).fields, list(request.items())
    chance.shuffle(items)
    german = {}
    for name, value in items:
        term = fields[name].term
        if term.unit in OTHER_UNITS:
            unit, factor = OTHER_UNITS[term.unit]
            value = f"{value * factor:.10f} {unit}".replace(".", ",")
        elif term.type in ("choice", "boolean"):
            value = term.show(value, "de")
        german[term.label.de] = value
    assert ranking(advise(german, lang="de")) == expected


@given(requests(), st.integers(0, 1000))
def test_removing_candidates_never_reorders_the_others(request, seed):
    full = ranking(advice_for(request))
    kept = random.Random(seed).sample([material for material, _ in full], len(full) // 2)
    assert ranking(advise(request | {"materials": kept})) == [each for each in full if each[0] in kept]


@given(requests(), st.data())
def test_removing_a_datum_never_helps(advisor, request, data):
    """A material that fails on a datum becomes unverified without it, which is no more of a pass."""
    advice = advice_for(request)
    material = data.draw(st.sampled_from(advice.candidates)).data
    reasoner = advisor.rulebook(advice.part.id).reasoner
    shared = reasoner.about_request(advice.request)
    [whole] = judge_all(reasoner, shared, [material])
    for fact in material.data.keys() - {"material.bought", "material.print_only"}:  # They say what it is, not how good.
        gone = WEAR_TESTS if fact in WEAR_TESTS else {fact}
        poorer = material._replace(data={name: datum for name, datum in material.data.items() if name not in gone})
        [without] = judge_all(reasoner, shared, [poorer])
        assert without.trace.severity >= min(whole.trace.severity, VERDICTS.index("unverified")), fact
        if without.trace.usable and without.trace.severity == whole.trace.severity:
            assert without.score <= whole.score, fact


@given(requests())
def test_every_lowered_verdict_has_a_reason_with_a_source(request):
    gravest = {"conditional": "caution", "unverified": "unverified", "unsuitable": "exclude"}
    for candidate in advice_for(request).to_dict()["candidates"]:
        reasons = [each for each in candidate["findings"] if each["effect"] == gravest.get(candidate["verdict"])]
        assert bool(reasons) == (candidate["verdict"] != "suitable")
        assert all(each["message"] and each["source"]["title"] and each["source"]["basis"] for each in reasons)


@given(requests(extreme=True) | requests(), st.sampled_from(["en", "de"]))
def test_any_request_gives_sound_advice_or_a_typed_error(advisor, request, lang):
    try:
        advice = advisor.advise(request, remedies=True, firmness=True, lang=lang)
    except InputError as error:
        assert error.field in KNOWLEDGE.part(request["part"]).fields
        return
    json.dumps(advice.to_dict(explain=True), allow_nan=False)
    for subject in (advice, *advice.candidates):
        for name, (value, unit, _) in subject.values.items():
            assert math.isfinite(value) and (value >= 0 or unit not in NEVER_NEGATIVE), name
        assert all(each.utilisation >= 0 for each in subject.checks)
    assert all(0 <= each.score <= 1 for each in advice.candidates)
    for view in (render_advice(advice), render_explanation(advice, advice.candidates[0].material)):
        assert "{" not in view
    assert "<svg" in render_report(advice, advisor) or not any(each.checks for each in advice.candidates)


JUNK = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=12) | st.binary(max_size=4),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=6) | st.integers(), inner, max_size=3),
    max_leaves=4,
)


@given(st.sampled_from(KNOWLEDGE.part_ids), JUNK)
def test_junk_in_every_field_is_a_typed_error(part, junk):
    request = dict.fromkeys(KNOWLEDGE.part(part).fields, junk) | {"part": part}
    try:
        assert advise(request).best is None
    except InputError as error:
        assert len(error.fields) == len({problem.field for problem in error.problems}) and str(error)


@given(requests())
def test_every_remedy_and_size_holds_when_it_is_run(request):
    for candidate in advice_for(request, remedies=True).candidates:
        for remedy in (*(candidate.remedies or ()), *(candidate.sizing or ())):
            [again] = advise({**request, **remedy.change, "materials": [candidate.material]}).candidates
            assert again.usable and again.verdict == remedy.verdict
