"""Requests as people write and save them."""

import codecs
import json
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pint
import pytest
import yaml
from hypothesis import example, given
from hypothesis import strategies as st
from support import BUSH, HOOK, HUB, NUT, RING, ROOT, without

from polyadvisor import InputError, advise, read_request
from polyadvisor.calculators.thread import read_thread
from polyadvisor.language.text import fold
from polyadvisor.request.files import request_from_bytes, request_text, typed_form
from polyadvisor.request.numbers import Notation, is_plain
from polyadvisor.request.units import parse_quantity, unit_table

PINT_NAMES = {
    "kp": "kgf",
    "g": "gram_force",
    "t": "metric_ton_force",
    "Pa": "pascal",
    "PS": "metric_horsepower",
    "°C": "degC",
    "°F": "degF",
    "°": "degree",
    "degrees": "degree",
    "in": "inch",
    "µin": "microinch",
    "d": "day",
    "a": "year",
    "rpm": "revolution/minute",
    "%": "percent",
}


def refusal(request, **options):
    with pytest.raises(InputError) as caught:
        advise(request, **options)
    return caught.value


def test_the_unit_table_agrees_with_pint():
    registry, compared = pint.UnitRegistry(), 0

    def spelt(name, canonical):
        if (name, canonical) == ("1/s", "rpm"):
            return "revolution/second"
        return PINT_NAMES.get(name) or name.replace("kp", "kgf").replace("·", "*")

    for canonical, units in unit_table().items():
        for unit in set(units.values()) if canonical not in ("% RH", "HRC", "pcs") else ():
            expected = registry.Quantity(7.0, spelt(unit.name, canonical)).to(spelt(canonical, canonical))
            assert unit.convert(7.0) == pytest.approx(expected.magnitude, rel=1e-9), unit.name
            compared += 1
    assert compared > 60


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("12 PS", "kW", 8.825985),
        ("1,5 kN", "N", 1500),
        ("1,5KN", "N", 1500),
        ("10 kp", "N", 98.0665),
        ("1.125 in", "mm", 28.575),
        ('1 1/8"', "mm", 28.575),
        ("1½ Zoll", "mm", 38.1),
        ("Ø25", "mm", 25),
        ("194 °F", "°C", 90),
        ("−20 °C", "°C", -20),
        ("100 1/min", "rpm", 100),
        ("1350/min", "rpm", 1350),
        ("1 350 min⁻¹", "rpm", 1350),
        ("1\u202f234,5", "N", 1234.5),
        ("1'234.5", "N", 1234.5),
        ("1.234,5", "N", 1234.5),
        ("1,234.5", "N", 1234.5),
        ("1.234.567", "N", 1234567),
        ("0,125", "mm", 0.125),
        (".5", "mm", 0.5),
        ("1e-5", "N", 1e-5),
        ("2 N/mm2", "MPa", 2),
    ],
)
def test_quantities(text, unit, expected):
    assert parse_quantity(text, unit, Notation()) == pytest.approx(expected)


@pytest.mark.parametrize(
    "text", ["", "fast", "1,2,3", "1.2.3", "10-20", "10 20", "1/0", "nan", "inf", "3 mm", "1:30", "0x10"]
)
def test_what_is_no_force_is_refused(text):
    with pytest.raises(InputError):
        parse_quantity(text, "N", Notation())


@pytest.mark.parametrize(
    ("changes", "lang", "load"),
    [
        ({"load": "1.500 N"}, "en", 1.5),
        ({"load": "1,500 kN", "width": "30,5 mm"}, "en", 1500),
        ({"load": "1,500 N", "width": "30.5 mm"}, "en", 1500),
        ({"load": "1.500 N", "speed": "1.000,5"}, "de", 1500),
        ({"load": 1.125}, "de", 1.125),
    ],
)
def test_the_rest_of_the_input_settles_a_separator(changes, lang, load):
    assert advise(BUSH | changes, lang=lang).request["load"] == load


@pytest.mark.parametrize(
    ("request_", "lang"),
    [
        (BUSH | {"load": "1,500 N"}, "en"),
        (BUSH | {"load": "1,500 N", "width": 30.5}, "en"),
        (BUSH | {"load": "1.500 N"}, "de"),
        (BUSH | {"load": "1.500 N", "width": "30,5"}, "en"),
        (without(BUSH, "load") | {"Last": "1.500 N"}, "en"),
    ],
)
def test_an_unsettled_separator_names_both_readings(request_, lang):
    error = refusal(request_, lang=lang)
    assert error.field == "load" and "1500" in str(error) and ("1,5 " in str(error) or "1.5 " in str(error))


def test_a_bare_number_in_a_german_file_may_be_thousands():
    assert refusal(request_from_bytes(b"Bauteil: Gleitlager\nDrehzahl: 1.425", "f")).field == "speed"
    assert advise(request_from_bytes(b"part: bearing\nspeed: 76.394", "f"), lang="de").request["speed"] == 76.394


def test_yaml_1_1_does_not_reinterpret_values():
    request = advise(request_from_bytes(b"part: bearing\nload: 0100\nnotes: no\nimmersion: no", "f")).request
    assert (request["load"], request["notes"], request["immersion"]) == (100, "no", "none")


def test_german_names_and_values():
    german = {"BAUTEIL": "Gleitlager", "Last": "0,3 kN", "Drehzahl": 100, "Wellendurchmesser": "2,5 cm", "Breite": 30}
    german |= {"Schmierung": "trocken", "gekammert": "ja", "Prioritäten": "Verschleiß, Preis", "Werkstoff": "Oilamid"}
    expected = BUSH | {
        "lubrication": "dry",
        "confined": True,
        "priorities": ["wear", "price"],
        "materials": ["pa6-c-oil"],
    }
    assert advise(german) == advise(expected)


def test_no_spelling_names_two_fields(knowledge):
    for part in knowledge.parts():
        for name, field in part.fields.items():
            assert {part.spellings[fold(word)] for word in (*field.names, *field.term.label)} == {name}


def test_every_problem_is_reported_at_once():
    error = refusal(NUT | {"temprature": 50, "load": "3 mm", "lubricant": "graphit3", "travel_speed": 2, "module": 5})
    assert set(error.fields) == {"temprature", "load", "lubricant", "travel_speed", "module"}
    assert 'Did you mean "temperature"?' in str(error) and 'Did you mean "graphite"?' in str(error)


def test_a_wrong_part_does_not_hide_the_other_problems():
    assert refusal(BUSH | {"part": "baering", "load": "x"}).fields == ("part", "load")


@pytest.mark.parametrize(
    ("request_", "field"),
    [
        (BUSH | {"shaft_diameter": 0}, "shaft_diameter"),
        (BUSH | {"load": float("nan")}, "load"),
        (BUSH | {"load": -1}, "load"),
        (BUSH | {"load": True}, "load"),
        (BUSH | {"load": 10**400}, "load"),
        (BUSH | {"Load": 400}, "load"),
        (BUSH | {"housing_diameter": 25}, "housing_diameter"),
        (BUSH | {"quantity": 2.5}, "quantity"),
        (BUSH | {"dust": "maybe"}, "dust"),
        (BUSH | {"materials": ["pom-x"]}, "materials"),
        (BUSH | {"priorities": {"price": 0}}, "priorities"),
        (BUSH | {"temperature": 60, "temperature_peak": 40}, "temperature_peak"),
        (BUSH | {"format": 2}, "format"),
        (BUSH | {"temperature": 88, "surface_temperature": 20}, "surface_temperature"),
        (NUT | {"spindle_length": 1000, "root_diameter": 19.9}, "root_diameter"),
        (NUT | {"key_length": 400}, "key_length"),
        (NUT | {"thread": "M21"}, "thread"),
        (NUT | {"thread": "Tr10x10"}, "thread"),
        (NUT | {"thread": "Tr20x7P2"}, "thread"),
        (HOOK | {"lead_angle": 90}, "lead_angle"),
        (HOOK | {"undercut": 15}, "undercut"),
        (RING | {"outer_diameter": 18}, "outer_diameter"),
        (HUB | {"inner_diameter": 20}, "inner_diameter"),
    ],
)
def test_an_error_names_its_field_in_both_languages(request_, field):
    english, german = refusal(request_), refusal(request_, lang="de")
    assert english.fields == german.fields == (field,) and str(english) != str(german)


@pytest.mark.parametrize(
    ("written", "canonical"),
    [("TR 30 x 6", "Tr30x6"), ("Tr 8x8(P2)", "Tr8x8P2"), ("tr40×14 P7 LH", "Tr40x14P7LH"), ("Tr8x1,5-7e", "Tr8x1.5")],
)
def test_threads(written, canonical):
    assert advise(NUT | {"thread": written}).request["thread"] == canonical


TEXT = "part: bearing\nload: 0,3 kN\ntemperature: 68 °F\nnotes: für 5 €\n"


@pytest.mark.parametrize(
    "data",
    [
        *(TEXT.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")),
        codecs.BOM_UTF16_BE + TEXT.encode("utf-16-be"),
        TEXT.replace("\n", "\r\n").encode(),
        TEXT.replace("\n", "\r").encode(),
        json.dumps(yaml.safe_load(TEXT), indent="\t").encode(),
    ],
)
def test_files_as_they_are_saved(data):
    request = advise(request_from_bytes(data, "f")).request
    assert dict(request) == {"part": "bearing", "load": 300, "temperature": 20, "notes": "für 5 €"}


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b"- 1", "does not hold a request"),
        (b"part: gear\npart: bearing", "f:2: the key"),
        (b'{"load": 1, "load": 2}', "duplicate"),
        (b"part: [gear", "not valid YAML"),
        (b"part: gear\n---\npart: bearing", "more than one document"),
        (b"part: !!python/object/apply:os.getcwd []", "not allowed"),
        (b"a: &a [*a]", "alias"),
        (b"\x89PNG\r\n\x1a\n\0\0", "not a text file"),
    ],
)
def test_a_broken_file_names_the_cause(data, cause):
    with pytest.raises(InputError, match=cause):
        request_from_bytes(data, "f")


def test_a_request_saved_in_format_1_keeps_opening():
    assert dict(advise(read_request(ROOT / "tests/data/request-format-1.yaml"), lang="de").request) == {
        **BUSH,
        "shaft_diameter": 25.125,
        "lubrication": "dry",
        "dust": False,
        "priorities": {"wear": 2, "price": 1},
        "materials": ("pom-c", "pet"),
        "notes": "no: 1,500\nzweite Zeile",
    }


@given(st.floats(0, 1e9), st.text(min_size=1).map(str.strip).filter(bool), st.sampled_from(["en", "de"]))
@example(1.0, "a\x85b", "en")
@example(1.0, "a\u2028 b\u2029c \r\n d", "de")
def test_what_we_save_or_show_reads_back_the_same(load, notes, lang):
    request = advise({"part": "bearing", "load": load, "notes": notes}).request
    assert advise(request_from_bytes(request_text(request).encode(), "f"), lang=lang).request == request
    assert parse_quantity(typed_form(request["load"], lang), "N", Notation(german=True)) == request["load"]


@given(st.text("0123456789.,'/ -+eE½\"kNmin°F", max_size=14) | st.text(max_size=8), st.booleans())
def test_the_quantity_parser_gives_a_number_or_a_typed_error(text, german):
    try:
        assert isinstance(parse_quantity(text, "N", Notation(german=german)), float)
    except InputError as error:
        assert str(error)


@given(st.text("TrxP()0123456789., LH", max_size=14) | st.from_regex(r"Tr\d{1,5}x\d{1,2}(P\d)?", fullmatch=True))
def test_the_thread_parser_reads_back_what_it_says(text):
    thread = read_thread(text)
    assert thread is None or read_thread(str(thread)) == thread


@given(st.text("ab1:-[]{}&*!|>'\"#,? \n\t<", max_size=30))
def test_the_file_reader_gives_a_mapping_or_a_typed_error(text):
    try:
        assert isinstance(request_from_bytes(text.encode(), "f"), dict)
    except InputError as error:
        assert str(error).startswith("f")


@given(
    st.from_regex(r"[0-9]{1,4}(\.[0-9]{1,5})?", fullmatch=True), st.sampled_from(["", ".", ",", ".,"]), st.booleans()
)
def test_a_plain_number_reads_the_same_in_every_notation(text, marks, german):
    if is_plain(text):
        assert parse_quantity(text, "N", Notation(frozenset(marks), frozenset(marks), german)) == float(text)
    else:
        assert len(text.partition(".")[2]) == 3


@given(st.text(st.characters(max_codepoint=127)))
def test_an_ascii_word_folds_as_any_other(word):
    assert fold(word) + "ae" == fold(word + "Ä")


@pytest.mark.parametrize("load", [Decimal("300"), Fraction(600, 2), np.float32(300), np.int64(300)])
def test_a_number_of_any_real_type_is_read(load):
    assert advise(BUSH | {"load": load}).request["load"] == 300


@pytest.mark.parametrize("load", [300j, np.complex64(300), Decimal("NaN"), Decimal("sNaN"), 10**400, np.True_])
def test_any_other_number_is_refused(load):
    assert refusal(BUSH | {"load": load}).field == "load"
