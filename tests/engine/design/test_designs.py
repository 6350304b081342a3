"""From a duty to designs."""

import itertools
import json
import math

import pytest
from support import BUSH

from polyadvisor import advise

DUTIES = [
    {"part": "screw_nut", "load": 29, "travel_speed": 11, "spindle_length": 914},
    {"part": "bearing", "load": 600, "speed": 100, "shaft_diameter": 25},
    {"part": "bearing", "kind": "thrust_washer", "load": 2000, "speed": 30, "shaft_diameter": 30},
    {"part": "gear", "torque": 5, "speed": 1000, "ratio": 3.5, "lubricant": "grease"},
    {"part": "gear", "torque": 5, "speed": 1000, "ratio": 3, "lubrication": "dry"},
    {"part": "snap_fit", "max_mating_force": 30, "load": 100},
    {"part": "press_fit", "diameter": 20, "torque": 3},
]


@pytest.mark.parametrize("duty", DUTIES, ids=lambda each: each["part"])
def test_each_design_keeps_what_was_given_and_is_proved_by_its_request(advisor, duty):
    designs = advisor.design(duty).designs
    assert [each.aim for each in designs[:2]] == ["practical", "smallest"]
    for design in designs:
        assert duty.items() <= dict(design.request).items()
        assert advise(design.to_dict()["request"]).to_dict() == design.advice.to_dict() and design.advice.best


def test_a_light_fast_nut_gets_a_steep_lead_and_not_a_thick_spindle(advisor):
    for design in advisor.design(DUTIES[0]).designs:
        values = design.advice.values
        assert values["nominal_diameter"].value <= 24 and values["starts"].value > 1
        assert 11000 / values["lead"].value < 0.4 * values["critical_speed"].value


def test_a_brake_is_preferred_to_a_spindle_that_is_large_enough_to_lock(advisor):
    duty = {"part": "screw_nut", "load": 2000, "speed": 60, "must_self_lock": True, "lubricant": "grease"}
    assert advisor.design(duty).leading.advice.values["nominal_diameter"].value <= 20


def test_a_gears_teeth_meet_its_ratio(advisor):
    assert (advisor.design(DUTIES[3] | {"ratio": 2.4}).leading.request["pinion_teeth"] * 2.4).is_integer()


def test_the_margin_design_has_more_margin_and_the_smallest_is_smaller(advisor):
    by_aim = {each.aim: each for each in advisor.design(DUTIES[2] | {"materials": "pa6-c-oil"}).designs}
    smallest, margin = (by_aim[aim].request["outer_diameter"] for aim in ("smallest", "margin"))
    pv = [8000 / math.pi / (outer - 30) * math.pi * 30 / 120000 for outer in (smallest, margin)]
    assert smallest < margin and pv[1] < 0.8 * pv[0]


def test_without_a_design_it_names_the_check_and_the_nearest_miss(advisor):
    found = advisor.design({"part": "screw_nut", "load": 50000, "speed": 600})
    assert not found.designs and found.obstacle.startswith("pv: ") and "%" in found.obstacle
    assert found.to_dict()["nearest"]["request"]["nut_length"] == 240


def test_a_missing_duty_is_asked_for(advisor):
    assert advisor.design({"part": "bearing", "speed": 100}).obstacle == "Still needed: Bearing load."


def test_a_whole_request_is_its_own_design(advisor):
    assert BUSH.items() <= dict(advisor.design(BUSH).leading.request).items()


def test_the_command_and_advise_show_the_same_designs_with_their_own_exit_status(cli):
    pairs = [f"{name}={value}" for name, value in DUTIES[0].items()]
    designed, advised = cli("design", *pairs), cli("advise", *pairs)
    assert (designed.exit_code, advised.exit_code) == (0, 3) and designed.stdout == advised.stdout
    assert json.loads(cli("design", *pairs, "--format", "json").stdout)["designs"][0]["aim"] == "practical"
    assert cli("design", "part=press_fit", "diameter=10", "torque=100").exit_code == 3


def test_a_batch_designs_on_request(cli, tmp_path):
    (tmp_path / "in.csv").write_text("part,load,speed,shaft_diameter\nbearing,600,100,25\n")
    cli("batch", "in.csv", "-o", "out.csv", "--design")
    assert "Bearing width 25 mm" in (text := (tmp_path / "out.csv").read_text("utf-8")) and ",suitable," in text


@pytest.mark.parametrize("duty", DUTIES, ids=lambda each: each["part"])
def test_the_first_design_has_margin_and_a_blank_that_is_sold(advisor, duty):
    best = advisor.design(duty).leading.advice.best
    assert max(each.utilisation or 0 for each in best.checks) <= 0.85 and "usual stock" not in best.quote.message


@pytest.mark.parametrize("load", [300, 2000, 20000])
def test_an_everyday_pad_is_of_nylon_and_has_room_for_its_screws(advisor, load):
    design = advisor.design({"part": "bearing", "kind": "pad", "load": load, "travel_speed": 3}).leading
    assert design.advice.best.material.startswith("pa6") and design.request["width"] >= 20


@pytest.mark.parametrize(
    ("duty", "means"),
    [
        ({"part": "snap_fit", "kind": "ball", "diameter": 10, "max_release_force": 60}, set()),
        ({"part": "snap_fit", "thickness": 1.5, "width": 8, "process": "printed"}, {"layers"}),
        (DUTIES[3] | {"ratio": 3, "pinion_teeth": 12, "plastic_gear": "pinion"}, {"pinion_shift"}),
        ({"part": "press_fit", "diameter": 10, "torque": 5}, {"positive_lock"}),
    ],
)
def test_it_uses_a_designers_means_and_says_so(advisor, duty, means):
    assert means <= set(advisor.design(duty).designs[0].means)


@pytest.mark.parametrize("diameter", [6, 12, 25, 50])
def test_a_press_fit_needs_no_pairing_and_has_its_limits_the_right_way_up(advisor, diameter):
    best = advisor.design({"part": "press_fit", "diameter": diameter, "torque": diameter**3 / 3000}).leading.advice.best
    assert [each.rule for each in best.objections] == ["press.stand-in-modulus"]
    assert best.values["bore_high"].value - best.values["bore_low"].value >= 0.04


@pytest.mark.parametrize("load", [100, 900, 2500, 6000, 9000, 20000])
def test_the_search_finds_what_brute_force_finds(advisor, load):
    duty = {"part": "bearing", "shaft_diameter": 20, "load": load, "speed": 20, "materials": "pom-c,pa6-c,pet"}
    duty |= {"lubrication": "dry", "positive_lock": True, "slit": False}
    tried = {
        (outside, width): advisor.advise(duty | {"housing_diameter": outside, "width": width}).best
        for outside, width in itertools.product((24, 26), (20, 25, 30, 40))
    }
    working = [(len(best.objections), outside**2 * width) for (outside, width), best in tried.items() if best]
    smallest = [each for each in advisor.design(duty).designs if each.aim == "smallest"]
    found = [
        (len(each.advice.best.objections), each.request["housing_diameter"] ** 2 * each.request["width"])
        for each in smallest
    ]
    assert found == sorted(working)[:1]


@pytest.mark.parametrize(
    ("duty", "materials"),
    [
        ({"part": "gear", "kind": "helical", "torque": 5, "speed": 1450, "ratio": 4}, {"pom-c", "pom-h"}),
        ({"part": "gear", "torque": 3, "speed": 500, "ratio": 2, "temperature": 120}, {"peek", "pa46", "pa46-gf30"}),
        ({"part": "snap_fit", "kind": "torsion", "undercut": 1.5, "load": 20}, {"pom-c", "pp", "pa6", "abs"}),
        ({"part": "press_fit", "diameter": 8, "torque": 0.3, "process": "moulded"}, {"pom-c", "pa66", "pbt", "pp"}),
        (
            DUTIES[1] | {"load": 200, "food_contact": True, "temperature": 80},
            {"pa6-c-oil", "pet-gl", "peek", "iglidur-a350"},
        ),
    ],
)
def test_the_first_design_is_in_a_material_of_the_trade_and_no_smaller_than_the_smallest(advisor, duty, materials):
    first, smallest, *_ = advisor.design(duty).designs
    assert first.advice.best.material in materials
    assert smallest.request.get("module", 0) <= first.request.get("module", 0)


def test_a_nut_for_a_kilonewton_gets_a_middling_spindle(advisor):
    for more in ({}, {"life": 2000}):
        design = advisor.design({"part": "screw_nut", "load": 1000, "speed": 200} | more).leading
        assert 12 <= design.advice.values["nominal_diameter"].value <= 30


def test_a_plastic_pair_is_conditional_on_the_seat_that_was_not_checked(advisor):
    pair = {"part": "gear", "torque": 5, "speed": 200, "ratio": 2, "plastic_gear": "both"}
    assert [each.rule for each in advisor.design(pair).designs[0].advice.best.objections] == ["gear.the-wheels-hub"]


def test_a_bought_bush_keeps_its_makers_housing_bore(advisor):
    design = advisor.design({"part": "bearing", "shaft_diameter": 20, "load": 200, "speed": 10, "temperature": 180})
    assert design.leading.advice.best.data.value("bought") and "housing_diameter" not in design.leading.chosen


def test_a_greased_nut_for_300_newtons_gets_no_thick_spindle(advisor):
    duty = {"part": "screw_nut", "load": 300, "travel_speed": "50 mm/s", "lubricant": "grease"}
    assert advisor.design(duty).leading.advice.chain.facts["nominal_diameter"] <= 20


def test_the_screen_says_that_a_joint_will_not_open_and_that_an_answer_is_missing(cli):
    assert "the joint locks" in cli("design", "part=snap_fit", "load=20").output
    assert "needs more answers" in cli("design", "part=gear", "power=0.25", "speed=1450").output


def test_a_worm_for_a_given_wheel_gets_one_start_and_a_miss_names_a_check(advisor):
    worm = {"part": "gear", "kind": "worm", "wheel_teeth": 40, "speed": 1400, "lubricant": "grease"}
    assert advisor.design(worm | {"module": 2, "wheel_torque": 5}).designs[0].advice.chain.facts["gear_ratio"] == 40
    assert "against a limit" in advisor.design(worm | {"module": 0.8, "wheel_torque": 4}).obstacle
