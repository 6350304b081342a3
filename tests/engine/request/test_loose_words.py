"""Keys and values in the words of those who ask."""

import math

import pytest

from polyadvisor import InputError, advise


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        (
            {"part": "bearing", "shaft": "steel", "ID": 20, "OD": "26 mm"},
            {"counterpart": "steel", "shaft_diameter": 20, "outer_diameter": 26},
        ),
        ({"part": "Buchse", "Achse": "25", "Buchse": "POM"}, {"shaft_diameter": 25, "materials": ("pom-c",)}),
        (
            {"part": "Tragmutter", "screw": "stainless", "speed": "38 mm/s"},
            {"counterpart": "stainless", "travel_speed": 2.28},
        ),
        (
            {"part": "rack", "Gegenrad": "Stahl", "Verfahren": "gefräst"},
            {"kind": "rack", "counterpart": "steel", "process": "machined"},
        ),
        ({"part": "glide block", "lubricant": "engine oil"}, {"kind": "pad", "lubricant": "oil"}),
        ({"part": "Schnapphaken"}, {"part": "snap_fit", "kind": "hook"}),
        (
            {"part": "bearing", "materials": "phosphor bronze, Sintermetall"},
            {"materials": ("bronze", "sintered-bronze")},
        ),
        ({"part": "nut", "thread": "Trapezoidal 10x2"}, {"thread": "Tr10x2"}),
        ({"part": "nut", "diameter": 8, "pitch": "2 mm", "starts": 4}, {"thread": "Tr8x8P2"}),
        (
            {"part": "bearing", "wheel diameter": 200, "speed": "6 km/h", "life": "600 km"},
            {"speed": 100 / 0.2 / math.pi, "life": 100},
        ),
        ({"part": "bearing", "swing_angle": 30, "frequency": 10, "life": "1.2 million cycles"}, {"life": 2000}),
        ({"part": "bearing", "materials": ["POM", "Wunderlit", "PET"]}, {"materials": ("pom-c", "pet")}),
    ],
)
def test_the_value_or_its_unit_tells_the_field(typed, meant):
    request = advise(typed).request
    for name, value in meant.items():
        assert request[name] == (pytest.approx(value, rel=0.001) if isinstance(value, float) else value)


def test_plastic_stands_for_every_candidate_but_the_metals():
    judged = {each.material for each in advise({"part": "nut", "materials": "plastic"}).candidates}
    assert "pom-c" in judged and not judged & {"bronze", "brass"}


@pytest.mark.parametrize(
    ("typed", "lang", "words"),
    [
        ({"Motordrehzahl": 100}, "de", '"Drehzahl"'),
        ({"weight on it": "3 kN"}, "en", "load"),
        ({"life": "5000 cycles"}, "en", "frequency"),
        ({"wheel diameter": 200}, "en", "road_speed"),
        ({"run_time": "30 s"}, "en", "pause_time"),
        ({"run_time": "30 s", "pause_time": "0 s"}, "en", "above 0"),
    ],
)
def test_what_cannot_be_settled_is_refused_with_its_likely_meaning(typed, lang, words):
    with pytest.raises(InputError, match=words):
        advise({"part": "bearing"} | typed, lang=lang)


def test_a_key_is_not_guessed_by_its_ending():
    with pytest.raises(InputError) as caught:
        advise({"part": "bearing", "specification": "x"})
    assert "Did you mean" not in str(caught.value)
