"""What a part can carry. Limits are held against the printed ones, and against runs of `advise`."""

import json
import math

import pytest
from hypothesis import assume, given, settings
from strategies import requests
from support import ADVISOR, BUSH, HOOK, HUB, NUT, RING, without

from polyadvisor import InputError, advise
from polyadvisor.views.summary import Summary

SIZES = without(BUSH, "load")
PAIR = {"part": "gear", "module": 2, "pinion_teeth": 20, "ratio": 3, "width": 20, "speed": 1000}
HALF_DUTIES = [
    SIZES,
    {"part": "bearing", "kind": "flanged", "shaft_diameter": 20},
    {"part": "bearing", "kind": "thrust_washer", "shaft_diameter": 20},
    {"part": "bearing", "kind": "pad", "width": 30},
    {"part": "bearing", "motion": "oscillating", "shaft_diameter": 20},
    {"part": "bearing", "motion": "linear", "shaft_diameter": 20},
    without(BUSH, "speed"),
    {"part": "screw_nut", "thread": "Tr20x4", "spindle_length": 1500},
    without(NUT, "speed"),
    PAIR,
    PAIR | {"helix_angle": 15, "lubricant": "grease"},
    {"part": "gear", "kind": "rack", "module": 2, "pinion_teeth": 20},
    without(PAIR, "speed") | {"torque": 3, "lubricant": "grease"},
    HOOK,
    without(HOOK, "undercut"),
    RING | {"return_angle": 90},
    {"part": "snap_fit", "kind": "ball", "diameter": 12, "undercut": 0.4},
    {"part": "snap_fit", "bar_size": 1.5, "bar_length": 15, "lever_length": 12, "undercut": 2},
    without(HUB, "torque"),
    without(HUB, "torque") | {"interference": 0.2},
    {"part": "press_fit", "kind": "bush", "diameter": 25},
]


def rating(request, material):
    return next(each for each in ADVISOR.rate(request).ratings if each.material == material)


def standing(request):
    """The larger, the worse."""
    advice = ADVISOR.advise(request)
    [candidate] = advice.candidates
    failed = {each.id for each in (*candidate.checks, *advice.checks) if not each.passed}
    return candidate.verdict, failed, {each.rule for each in candidate.objections}


def assert_proved(each):
    verdict, failed, objections = standing(each.request)
    assert verdict == each.verdict in ("suitable", "conditional") and each.request[each.field] == each.limit
    more = standing({**each.request, each.field: 1.25 * each.limit})
    assert more[0] in ("unverified", "unsuitable") or more[1] - failed or more[2] - objections, each


@pytest.mark.parametrize("half", HALF_DUTIES, ids=str)
def test_each_limit_holds_when_it_is_run_and_a_quarter_more_does_worse(half):
    found = ADVISOR.rate(half)
    assert found.rated == list(found.ratings[: len(found.rated)]) != []
    assert found.advice.best.material == found.ratings[0].material and json.dumps(found.to_dict())
    for each in found.rated:
        assert_proved(each)


@settings(max_examples=15)
@given(requests())
def test_any_request_is_rated_soundly(request):
    try:
        found = ADVISOR.rate(request)
    except InputError:
        assume(False)
    for each in found.rated[:2]:
        assert_proved(each)


def test_a_bush_carries_its_printed_pv():
    """Licharz's Table 4 gives dry POM 0.15 MPa·m/s at 0.1 m/s."""
    pom = rating(SIZES | {"speed": 0.1 * 60000 / (math.pi * 25)}, "pom-c")
    assert pom.check == "pv" and 0.9 < pom.limit / (0.15 / 0.1 * 25 * 30) <= 1


def test_without_a_speed_it_is_rated_at_rest_and_at_the_usual_ones():
    found = ADVISOR.rate({"part": "bearing", "shaft_diameter": 10, "materials": ["pom-c"]})
    [pom] = found.ratings
    limits = [each.limit for each in pom.speeds]
    assert found.assumed == {"width": 10, "speed": 100} and [each.speed for each in pom.speeds] == [0, 10, 100, 1000]
    assert limits == sorted(limits, reverse=True) and limits[0] == pytest.approx(22 * 10 * 10, rel=0.05)


def test_the_load_for_a_long_life_reaches_that_life():
    oiled = rating(SIZES, "pa6-c-oil")
    lasting = advise({**oiled.request, "load": oiled.long_life_limit}).best
    assert oiled.life[0] < 5000 <= lasting.values["least_life"].value < 6000


def test_a_required_life_lowers_the_limit():
    assert rating(SIZES | {"life": 5000}, "pa6-c-oil").check == "life"


def test_a_press_fits_axial_force_is_its_torque_over_its_radius():
    pom = rating(without(HUB, "torque"), "pom-c")
    assert pom.further["load"] == pytest.approx(pom.limit / 0.010, rel=0.1)


def test_a_hooks_greatest_undercut_is_that_of_its_permissible_strain():
    """Potente's Table 7.1: f = 0.67 ε l² / h, with 4 % for polycarbonate."""
    assert 0.9 < rating(without(HOOK, "undercut"), "pc").limit / (0.67 * 0.04 * 15**2 / 2) <= 1


def test_a_stated_power_is_set_aside():
    assert ADVISOR.rate(PAIR | {"power": 0.01}).ratings[0].limit == ADVISOR.rate(PAIR).ratings[0].limit


def test_without_sizes_there_is_a_short_list_and_the_others_have_a_reason():
    found = ADVISOR.rate({"part": "bearing", "temperature": 150})
    assert found.needed == ("shaft_diameter",) and not found.rated
    assert "peek" in [each.material for each in found.short_list]
    pom = next(each for each in found.ratings if each.material == "pom-c")
    assert pom.verdict == "unsuitable" and "150 °C" in pom.message


def test_a_material_that_cannot_be_rated_is_never_ahead():
    assert Summary(advise(SIZES | {"materials": ["pla"]})).leader is None
    assert Summary(advise(SIZES | {"materials": ["pla", "pom-c"]})).leader.material == "pom-c"


def test_a_limit_that_falls_on_a_round_load_is_found():
    sizes = {"part": "screw_nut", "thread": "Tr16x4", "nut_length": 30, "speed": 200}
    for each in ADVISOR.rate(sizes).to_dict()["ratings"][:3]:
        assert advise(sizes | {"load": each["limit"], "materials": [each["material"]]}).best
