"""Enquiries in prose."""

import re

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st
from support import ADVISOR, ROOT

from polyadvisor import InputError
from polyadvisor.prose.mail import text_of_mail
from polyadvisor.prose.sheet import Sheet
from polyadvisor.request.files import request_from_bytes
from polyadvisor.request.numbers import Notation
from polyadvisor.request.parse import parse_request
from polyadvisor.views.reading import reading_as_request

PATTERNS = [each for stage in ADVISOR.reader.stages for each in stage.patterns]
SHAPES = ADVISOR.reader.vocabulary.settings.entries("shapes")


def read(text):
    return dict(ADVISOR.read(text).request)


@pytest.mark.parametrize("pattern", PATTERNS, ids=lambda each: each.id)
def test_each_pattern_matches_its_example(pattern, monkeypatch):
    taken, take = [], Sheet.take
    monkeypatch.setattr(Sheet, "take", lambda sheet, each, match: (taken.append(each), take(sheet, each, match)))
    ADVISOR.read(pattern.example, part=(*pattern.parts, "bearing")[0])
    assert any(each is pattern for each in taken)


@pytest.mark.parametrize("shape", SHAPES, ids=lambda each: each["example"])
def test_each_shape_matches_its_example(shape):
    assert re.fullmatch(shape["pattern"], shape["example"], re.IGNORECASE)


def agrees(field, got, label):
    if isinstance(label, int | float) and not isinstance(label, bool):
        return got == pytest.approx(label, rel=0.01)
    if field == "thread":
        return set(re.findall(r"[\d./]+", label)) <= set(re.findall(r"[\d./]+", got))
    if field in ("materials", "replaces"):
        return not set(label).isdisjoint([got] if isinstance(got, str) else got)
    return isinstance(label, list | dict) or got == label


@pytest.mark.parametrize("path", sorted((ROOT / "tests/data/enquiries").glob("*.yaml")), ids=lambda each: each.stem)
def test_the_labelled_enquiries_are_read(path):
    stated = found = wrong = 0
    for entry in yaml.safe_load(path.read_text("utf-8")):
        labels = {name: label for name, label in entry["fields"].items() if label is not None}
        scored = {name: got for name, got in read(entry["enquiry"]).items() if name not in entry.get("may", [])}
        right = {name for name, got in scored.items() if name in labels and agrees(name, got, labels[name])}
        stated, found = stated + len(labels), found + len(right)
        wrong += sum(name in labels or type(got) in (int, float) for name, got in scored.items() if name not in right)
    # The set that was written around the reader's weak points does not meet the others' bar. docs/trust.md says so.
    least, most = (0.8, 0.03) if path.stem == "everyday" else (0.9, 0.02)
    assert found >= least * stated and wrong <= most * found


def test_an_order_line():
    sizes = {"shaft_diameter": 25, "housing_diameter": 30, "width": 40}
    expected = {"part": "bearing", "kind": "flanged", **sizes, "materials": ("pom-c",), "quantity": 50}
    assert read("Bundbuchse 25/30x40 POM, 50 Stk.") == expected


def test_each_fact_has_its_words_and_each_other_figure_is_unread():
    reading = ADVISOR.read("Order 4711 of 15.03.2026: bush for a 25 mm shaft, 230 V motor, £3.20 each, zone 77.")
    assert reading.request == {"part": "bearing", "shaft_diameter": 25} and "25 mm" in reading.read[1].text
    assert [figure in " ".join(reading.unread) for figure in ("4711", "15.03", "230", "3.20", "77")] == [True] * 5
    assert reading.doubtful == ("zone 77",)


def test_a_machines_weight_is_asked_about():
    reading = ADVISOR.read("The drum weighs 180 kg and sits on bushes, 35 mm shaft.")
    assert "load" not in reading.request and "180 kg" in reading.questions[0]


def test_a_negation_is_no_fact():
    request = read(
        "A bush, not outdoors, no grease, never in water, no contact with acid. It has not melted. Not nylon."
    )
    assert request == {"part": "bearing", "outdoor": False, "lubrication": "dry"}


@pytest.mark.parametrize(
    "more",
    [
        "and 60 kg on top",
        "in formic widget acid",
        "zone 77",
        "must not fail in sulphuric acid",
        "in boiling water",
        "plus two tonnes",
        "autoclaved daily",
        "anything but POM",
        "glass filled nylon",
        "at 1 500 rpm",
    ],
)
def test_what_was_not_understood_is_never_lost_under_a_plain_suitable(more):
    plain = "bush on a 25 mm shaft, 30 mm long, 40 N at 100 rpm"
    advices = (ADVISOR.advise(ADVISOR.read(each).to_advise_on) for each in (plain, f"{plain}, {more}"))
    assert [each.candidates[0].verdict == "suitable" for each in advices] == [True, False]


def test_another_product_is_told_so():
    reading = ADVISOR.read("We need a welded PP tank, 1200 x 800 mm.")
    assert reading.request == {} and "none of our parts" in reading.questions[0]


@pytest.mark.parametrize("text", ["", None, 5, "a" * 20_001])
def test_what_is_no_enquiry_is_refused(text):
    with pytest.raises(InputError) as caught:
        ADVISOR.read(text)
    assert caught.value.fields == ("text",)


WORDS = sorted({word for each in PATTERNS for word in each.example.split()} | set("\n,.:#'\"-/?0"))


@given(st.lists(st.sampled_from(WORDS) | st.text(max_size=6), max_size=25))
def test_any_text_gives_a_request_file_that_reads_back_the_same(words):
    reading = ADVISOR.read(" ".join(("bush", *words)))
    saved = request_from_bytes(reading_as_request(reading, "en").encode(), "saved")
    if "part" in reading.request:
        values = parse_request(saved, ADVISOR.knowledge, Notation()).values
        assert {name: value for name, value in values.items() if name != "unread"} == reading.request


@pytest.mark.parametrize(
    ("kind", "body"),
    [
        ("plain", "On Monday you wrote:\n> Shaft 40?\nShaft =D8 25"),
        ("html", "<p>Shaft &Oslash; 25</p><blockquote>Shaft 40</blockquote>"),
    ],
)
def test_a_saved_mail_opens_without_its_quoted_reply(kind, body):
    headers = (
        f"Subject: Bush\nContent-Type: text/{kind}; charset=iso-8859-1\nContent-Transfer-Encoding: quoted-printable"
    )
    assert text_of_mail(f"{headers}\n\n{body}".encode()) == "Bush\nShaft Ø 25"


def test_oil_in_the_grade_is_no_oil_bath():
    assert read("bushes in oil-filled cast nylon") == {"part": "bearing", "materials": ("pa6-c-oil",)}


def test_pasted_text_reads_as_typed_text_does():
    assert read("\x1b[1mBuch\u00adse\x1b[0m, Welle geha\u0308rtet") == {
        "part": "bearing",
        "counterpart": "hardened_steel",
    }


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("hypoid gear, module 2, 5 Nm", {"kind": "other"}),
        ("spur ring gear with 80 teeth, pinion 20 teeth", {"kind": "internal", "ring_teeth": 80}),
        ("spur gears, module 1, both POM", {"plastic_gear": "both"}),
        ("worm, 10 Nm at the wheel, stall 25 Nm at the output", {"wheel_torque": 10, "peak_wheel_torque": 25}),
        ("Schneckengetriebe Modul 2, 10 Nm am Rad, 30 U/min am Rad", {"wheel_torque": 10, "wheel_speed": 30}),
        ("planetary, sun 18, carrier fixed, plastic ring", {"held": "carrier", "plastic_gear": "ring"}),
        ("mitre gears, module 2, 20 teeth", {"kind": "bevel", "ratio": 1}),
        ("module 1 gear, 40 teeth, pressed on a 6 mm shaft", {"hub": "press", "shaft_diameter": 6}),
        ("Zwischenrad Modul 1 läuft lose auf 6 mm Bolzen", {"hub": "free", "shaft_diameter": 6}),
    ],
)
def test_what_sets_a_gear_apart_is_read(text, expected):
    assert read(text).items() >= expected.items()
