"""Sentences whose plain sense a reader can miss, so that another part is advised on."""

import math

import pytest
from support import ADVISOR

BUSH = "Bush on a 20 mm shaft, 20 long, 40 N, 60 rpm"


def read(text):
    return dict(ADVISOR.read(text).request)


@pytest.mark.parametrize(
    ("text", "plastic"),
    [
        ("POM gear 20 teeth module 2, drives a steel gear with 60 teeth", "pinion"),
        ("POM gear, module 2, 20 teeth, ratio 3", "pinion"),
        ("24 tooth acetal gear on a 72 tooth brass gear", "pinion"),
        ("Stirnrad Modul 2, 30 Zähne, kämmt mit Stahlrad 60 Zähne", "pinion"),
        ("nylon gear 60 teeth meshing with a 20 tooth steel gear", "wheel"),
        ("Zahnrad Modul 1, 48 Zähne, Messingritzel 12 Zähne", "wheel"),
        ("Nylon rack, module 4, steel pinion 20 teeth", "wheel"),
        ("Kunststoffzahnstange Modul 2, Ritzel 20 Zähne", "wheel"),
        ("POM pinion 20 teeth on a steel rack", "pinion"),
    ],
)
def test_the_gear_that_is_called_metal_is_never_the_plastic_one(text, plastic):
    request = read(text)
    assert request.get("plastic_gear", "wheel") == plastic and "brass" not in request.get("materials", ())


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("gear 60 teeth, 20 Nm at 100 rpm, driven by a steel pinion", {"wheel_torque": 20, "wheel_speed": 100}),
        ("pinion driven by a motor, gear 60 teeth, 5 Nm at 1450 rpm", {"torque": 5, "speed": 1450}),
        ("gear pair to reduce 1450 rpm to 480 rpm", {"speed": 1450, "wheel_speed": 480}),
        ("gear input 1450 rpm output 480 rpm", {"speed": 1450, "wheel_speed": 480}),
        ("Zahnradpaar von 480 auf 1450 U/min", {"speed": 1450, "wheel_speed": 480}),
        ("bush, swings ±30°", {"swing_angle": 60}),
        ("bush, swings +/-45 degrees", {"swing_angle": 90}),
        ("wheel bush: 200 mm wheel, 20 mm axle, 5 km/h", {"speed": pytest.approx(5e6 / 60 / 200 / math.pi, 1e-3)}),
        ("nut Tr20x4, runs 36 seconds every hour", {"duty": 1}),
        ("nut Tr20x4, 1 minute on 9 minutes off", {"duty": 10}),
        ("nut Tr20x4, 2 hours on, 6 hours off", {"duty": 100}),
        ("bush, cleaned daily with caustic soda", {"exposure": "washdown"}),
        ("Mutter Tr20x4, Spindel 800 lang beidseitig gelagert", {"mounting": "supported-supported"}),
        ("a removable snap hook", {"return_angle": 45}),
        ("a removable snap hook, holding angle 60°", {"return_angle": 60}),
        ("ball bearing pressed into a wheel, 22 mm bore", {"part": "press_fit", "kind": "hub", "diameter": 22}),
        ("Kugellager 22 mm in Rolle einpressen, außen 32", {"kind": "hub", "diameter": 22, "outer_diameter": 32}),
        ("ball socket for a 10 mm ball", {"part": "snap_fit", "kind": "ball", "diameter": 10}),
    ],
)
def test_a_figure_or_word_goes_to_the_field_that_is_meant(text, expected):
    request = read(text)
    assert {name: request.get(name) for name in expected} == expected


@pytest.mark.parametrize("other", ["guides a PVC roller", "in a PVC housing"])
def test_another_parts_material_is_no_candidate(other):
    assert "materials" not in read(f"{BUSH}, {other}")


@pytest.mark.parametrize(
    ("place", "figure"),
    [("in a baking oven", "at 40 °C"), ("im Tiefkühlhaus", "bei -10 °C"), ("in a swimming pool", "under water")],
)
def test_a_harsh_place_is_asked_about_until_its_figure_is_given(place, figure):
    bare, whole = ADVISOR.read(f"{BUSH}, {place}"), ADVISOR.read(f"{BUSH}, {place} {figure}")
    assert bare.questions and ADVISOR.advise(bare.to_advise_on).candidates[0].verdict == "conditional"
    assert not whole.questions and not whole.doubtful


def test_a_wheel_of_no_size_is_asked_about_and_is_no_linear_bearing():
    reading = ADVISOR.read("wheel bush, 20 mm axle, 5 km/h")
    assert "travel_speed" not in reading.request and "wheel_diameter" in reading.questions[0]


def test_starts_are_asked_about_unless_the_thread_has_its_pitch():
    assert ADVISOR.read("nut Tr16x8, 2 start").doubtful and not ADVISOR.read("nut Tr16x8P4, 2 start").doubtful
