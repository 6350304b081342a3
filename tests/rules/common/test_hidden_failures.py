"""Ways of failing that the main check does not see, each against a calculation by hand."""

import math

import pytest
from support import BUSH, HOOK, HUB, NUT, check, fired, values, verdicts

from polyadvisor import advise

PAIR = {"part": "gear", "module": 2, "pinion_teeth": 20, "ratio": 3, "width": 20, "speed": 1000, "lubricant": "grease"}
RING = {"part": "snap_fit", "diameter": 100, "outer_diameter": 106, "undercut": 0.7, "return_angle": 45}


def pom(request):
    return advise(request | {"materials": ["pom-c"]}).candidates[0]


def test_a_hot_ring_outgrows_its_undercut():
    hot = pom(RING | {"temperature": 80})
    assert values(hot)["slack"] == pytest.approx((100 - 11) * 1e-6 * 60 * 100)
    assert hot.verdict != "suitable" and pom(RING | {"temperature": 90, "undercut": 0.6}).verdict == "unsuitable"


def test_a_wet_nylon_ring_swells_off_its_shaft():
    assert verdicts(advise(RING | {"immersion": "water"}))["pa6"] == "unsuitable"


def test_a_releasable_ring_holds_no_more_than_its_catch():
    ring = {"part": "snap_fit", "diameter": 20, "outer_diameter": 24, "undercut": 0.6, "load": 100}
    locked = values(pom(ring | {"return_angle": 90, "head_length": 2}))["holding_force"]
    assert values(pom(ring | {"return_angle": 60}))["holding_force"] <= locked < 64 / 2 * math.pi * 20 * 0.3


def test_a_steep_lead_in_buckles_the_arm():
    hook = pom(HOOK | {"length": 20, "lead_angle": 68, "secant_modulus": 2850})
    assert check(hook, "buckling").limit == pytest.approx(math.pi**2 * 2850 * 4 / 40**2)
    assert hook.verdict == "conditional"


def test_a_laminate_does_not_win_by_an_unchecked_peak():
    assert advise(PAIR | {"torque": 5, "peak_torque": 200}).best is None


def test_hot_spells_and_a_held_load_reach_the_root():
    assert pom(PAIR | {"torque": 9}).verdict == "suitable"
    assert "gear.root-in-hot-spells" in fired(pom(PAIR | {"torque": 9, "temperature_peak": 80}))
    held = pom(PAIR | {"torque": 18, "speed": 0.001})
    assert check(held, "creep").limit == pytest.approx(64 / 2, rel=0.01) and held.verdict != "suitable"


def test_water_washes_the_grease_off_open_teeth():
    assert not check(pom(PAIR | {"torque": 4, "immersion": "water", "counterpart": "stainless"}), "wear").passed


def test_pressing_in_loads_the_end_face():
    hub = pom(HUB | {"diameter": 8, "outer_diameter": 12, "length": 80})
    assert check(hub, "pushing").value == pytest.approx(values(hub)["assembly_force"] / (math.pi / 4 * (144 - 64)))
    assert not check(hub, "pushing").passed


def test_a_press_fit_without_a_window_is_not_drawn_overstrained():
    drawn = values(pom(HUB | {"torque": 16}))
    assert drawn["band_high"] <= drawn["most_interference"] < drawn["least_interference"]


@pytest.mark.parametrize(
    "water", [{"lubricant": "water"}, {"media": ["river water"]}, {"media": ["Abwasser"]}, {"media": ["water"]}]
)
def test_water_swells_a_bush_however_it_is_named(water):
    def clearance(change):
        return values(advise(BUSH | change).candidate("pa6-c"))["fitted_clearance"]

    assert clearance(water) == pytest.approx(clearance({"immersion": "water"}))


def test_plain_water_has_one_winner_under_both_its_names():
    shaft = BUSH | {"counterpart": "hardened_stainless"}
    assert advise(shaft | {"media": ["water"]}).best.material == advise(shaft | {"immersion": "water"}).best.material


def test_a_nut_that_needs_more_play_than_it_has_tooth_is_rejected():
    nylon = advise(NUT | {"immersion": "water", "counterpart": "stainless"}).candidate("pa6-c")
    assert values(nylon)["extra_play"] > 4 / 4 and nylon.verdict == "unsuitable"


@pytest.mark.parametrize(
    ("change", "rule"),
    [
        ({"dust": True, "life": 1000}, "wear.margin-too-thin"),
        ({"mating_parts": "aluminium shaft"}, "counterpart.not-as-described"),
        ({"immersion": "seawater", "counterpart": "hardened_stainless"}, "media.corrodes-in-sea-water"),
    ],
)
def test_what_the_user_says_becomes_a_condition(change, rule):
    advice = advise(BUSH | change)
    assert advice.best.verdict == "conditional" and rule in fired(advice.best)


def test_a_bush_that_lies_in_oil_is_lubricated():
    request = advise(BUSH | {"media": ["hydraulic oil"], "exposure": "immersed"}).request
    assert (request["lubrication"], request["lubricant"]) == ("continuous", "oil")


def test_a_medium_whose_contact_is_only_assumed_does_not_lubricate_what_runs_dry():
    dry, wet = BUSH | {"lubrication": "dry"}, {"media": ["water"]}
    limits = [check(pom(each), "pv").limit for each in (dry, dry | wet, dry | wet | {"exposure": "immersed"})]
    assert limits[0] == limits[1] < limits[2]


def test_a_stiff_hook_is_not_replaced_by_a_soft_one():
    broken = {"part": "snap_fit", "length": 8, "width": 5, "thickness": 1.5, "undercut": 1, "symptom": "broken"}
    assert advise(broken | {"replaces": "abs"}).best.material == "pom-c"


def test_a_hub_that_cannot_grip_gains_no_rank_by_it():
    hub = HUB | {"torque": 1.5, "load": 50, "life": 43830, "temperature": 45, "temperature_min": 0}
    order = [each.material for each in advise(hub).candidates]
    assert not check(advise(hub).candidate("pa6"), "window").passed and order.index("pa66") < order.index("pa6")


def test_what_rules_a_material_out_is_the_check_beside_its_verdict():
    for each in advise(NUT | {"must_self_lock": True, "lubricant": "grease", "humidity": 90}).candidates:
        excluding = {finding.check or "" for finding in each.findings if finding.effect == "exclude"}
        assert not excluding or each.glance.check in excluding
