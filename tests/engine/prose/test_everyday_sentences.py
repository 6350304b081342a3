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
        ("The big gear is brass, 72 teeth. The small one, 18 teeth, is to be plastic.", "pinion"),
        ("Das große Rad bleibt, nur das kleine Rad ist kaputt. 19 und 57 Zähne", "pinion"),
        ("Zahnstange aus POM vorhanden, suche Werkstoff für das Ritzel", "pinion"),
        ("Plastic idler between two steel gears, 35 teeth, driver has 20 teeth", "wheel"),
        ("Nylon pinion with 20 teeth against a POM wheel with 60 teeth", "both"),
        ("Plastic gear driving a plastic rack", "both"),
    ],
)
def test_the_plastic_gear_is_the_one_that_is_meant(text, plastic):
    request = read(text)
    assert request.get("plastic_gear", "wheel") == plastic and "brass" not in request.get("materials", ())


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("gear 60 teeth, 20 Nm at 100 rpm, driven by a steel pinion", {"wheel_torque": 20, "wheel_speed": 100}),
        ("pinion driven by a motor, gear 60 teeth, 5 Nm at 1450 rpm", {"torque": 5, "speed": 1450}),
        ("gear, 50 teeth, turns at 100 rpm and carries 15 Nm, on a pinion", {"wheel_torque": 15, "wheel_speed": 100}),
        ("pinion 12 teeth, gear 48 teeth, carries 5 Nm", {"torque": 5}),
        ("gear 12 teeth, carries 5 Nm. The mating gear has 48 teeth.", {"torque": 5}),
        ("gears. The drum turns at 60 rpm and needs 6 Nm", {"wheel_torque": 6, "wheel_speed": 60}),
        ("gear pair to reduce 1450 rpm to 480 rpm", {"speed": 1450, "wheel_speed": 480}),
        ("gear input 1450 rpm output 480 rpm", {"speed": 1450, "wheel_speed": 480}),
        ("Zahnradpaar von 480 auf 1450 U/min", {"speed": 1450, "wheel_speed": 480}),
        ("bush, swings ±30°", {"swing_angle": 60}),
        ("bush, swings +/-45 degrees", {"swing_angle": 90}),
        ("wheel bush: 200 mm wheel, 20 mm axle, 5 km/h", {"speed": pytest.approx(5e6 / 60 / 200 / math.pi, 1e-3)}),
        ("nut Tr20x4, runs 36 seconds every hour", {"duty": 1}),
        ("nut Tr20x4, 1 minute on 9 minutes off", {"duty": 10}),
        ("nut Tr20x4, 2 hours on, 6 hours off", {"duty": 100}),
        ("nut Tr20x4, 2 min on, 18 min off", {"duty": 10}),
        ("nut Tr20x4, stops for 10 seconds every 5 minutes", {"duty": None}),
        ("Buchse, 10 Sekunden Pause alle 5 Minuten", {"duty": None}),
        ("bush, runs all day and is rinsed for 2 minutes every 60 minutes", {"duty": None}),
        ("bush, cleaned for 30 minutes a day", {"hours_per_day": None}),
        ("bush, hosed down with water at 80 °C", {"temperature": None, "temperature_peak": 80}),
        ("Buchse, 25 Grad unter Null", {"temperature": None, "temperature_min": -25}),
        ("hinge bush, opens 90°", {"temperature": None, "swing_angle": 90}),
        ("Buchse, 45° nach jeder Seite", {"temperature": None, "swing_angle": 90}),
        ("bush, moves from -20° to +40°", {"temperature": None, "temperature_min": None}),
        ("nut Tr20x4 in an aluminium carriage", {"counterpart": None}),
        ("bush in a cast iron wheel", {"counterpart": None}),
        ("DU bush", {"part": "bearing", "materials": ("du",)}),
        ("bush, it replaces a ball bearing", {"part": "bearing"}),
        ("bush pressed into a steel housing, 0.2 m/s", {"part": "bearing"}),
        ("ball bearing 22 mm OD, 8 mm bore, pressed into a PETG housing", {"diameter": 22, "outer_diameter": None}),
        ("brass bush 10 mm OD pressed into a plastic lever", {"part": "press_fit", "kind": "hub", "diameter": 10}),
        ("Schnapphaken, muss sich öffnen lassen", {"return_angle": 45}),
        ("snap hook, must not come off", {"return_angle": None}),
        ("snap hook, should pull off with no more than 25 N", {"max_release_force": 25, "load": None}),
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


@pytest.mark.parametrize(
    "other", ["guides a PVC roller", "in a PVC housing", "in a nylon wheel", "next to it a bronze thrust washer"]
)
def test_another_parts_material_is_no_candidate(other):
    assert "materials" not in read(f"{BUSH}, {other}")


@pytest.mark.parametrize(
    ("place", "figure"),
    [
        ("in a baking oven", "at 40 °C"),
        ("in hot oil", "at 60 °C"),
        ("im Tiefkühlhaus", "bei -10 °C"),
        ("in a swimming pool", "under water"),
    ],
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


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Buchse, 20 °C, muss autoklavierbar sein", {"media": ("autoklavierbar",)}),
        ("Buchse, dauernd 90 °C mit täglicher Nassreinigung", {"temperature": 90}),
        ("bush in a washed-sand conveyor at 90 °C", {"temperature": 90, "exposure": None}),
        ("bush inside a steriliser at 120 °C", {"temperature": 120}),
        ("Cast iron wheel 80 teeth to be made in nylon, pinion 20 teeth", {"plastic_gear": "wheel"}),
        ("Brass wheel 60 teeth to be replaced by POM, pinion 15 teeth", {"plastic_gear": "wheel", "replaces": "brass"}),
        ("Brass pinion 12 teeth, we want it in plastic, drives a 48 tooth gear", {"counterpart": None}),
        ("printed gear on a machined steel shaft", {"process": "printed"}),
        ("bush with a lip seal", {"part": "bearing"}),
        ("bush for a 200 mm roller, sliding speed 0.2 m/s", {"travel_speed": 12, "speed": None}),
        ("bush in a PEEK compound", {"materials": ("peek",)}),
        ("Mutter Tr16x4, bisher in Bronze ausgeführt", {"replaces": "bronze"}),
        ("bush, 50 rpm, misalignment ±0.5 deg", {"motion": None}),
        ("Buchse, Welle dreht 360° mit 50 U/min", {"motion": None}),
        ("Buchse, starke Staubentwicklung", {"dust": True}),
        ("Rastnase an meinem Staubsauger", {"dust": None}),
        ("The bush is fine, but the thrust washer wears", {"kind": "thrust_washer"}),
        ("Gear 20 teeth for a table saw, it runs at 3000 rpm and needs 1 Nm", {"speed": 3000, "torque": 1}),
        ("Zahnrad, wir erhöhen von 1000 auf 1400 U/min", {"wheel_speed": None}),
        ("POM bush pressed into a plastic housing, 20 mm OD", {"kind": "bush"}),
        ("snap hook, 500 pieces every week, assembled once", {"frequent": False}),
        ("snap hook, the old one pops off", {"return_angle": None}),
        ("bush, its outside diameter is 26 mm", {"outdoor": None, "housing_diameter": 26}),
        ("Off the shelf bushes do not fit", {"materials": None}),
        ("knurled knob pressed onto a smooth 6 mm shaft", {"positive_lock": None}),
        ("Kugellager rostet, wir suchen Ersatz aus Kunststoff, Welle 20 mm", {"part": "bearing"}),
        ("Buchse aus POM 16 Stunden täglich", {"hours_per_day": 16}),
        ("bush, 16 hours a day with washdown", {"hours_per_day": 16}),
        ("bush, quantity 100 min, delivery in May", {"quantity": 100}),
        ("bush, turns at -20° to 60° outdoors", {"temperature_min": -20, "temperature": 60}),
    ],
)
def test_a_word_in_another_sense_changes_nothing(text, expected):
    request = read(text)
    assert {name: request.get(name) for name in expected} == expected


def test_hot_rolled_steel_is_not_hot():
    assert not ADVISOR.read("bush on a hot rolled steel shaft").questions
