"""The report to sign."""

import re

import pytest
from support import BUSH, EXAMPLES, GEAR, NUT, ROOT

from polyadvisor import __version__, read_request
from polyadvisor.views.report.render import render_report

HOSTILE = "<script>alert(1)</script> | [link](http://example.invalid) **bold**\n# Heading {{ 7 * 7 }}"


@pytest.fixture
def report(advisor):
    return lambda request, form, **options: render_report(
        advisor.advise(request, remedies=True, firmness=True, **options), advisor, form
    )


@pytest.mark.parametrize("form", ["html", "markdown"])
def test_it_holds_all_that_is_signed_for(report, knowledge, form):
    text = report(GEAR | {"notes": "For line 4", "samples": True}, form)
    expected = [
        "Gear: Lignofol EZ (conditional)",
        "Humidity: 50 % RH",
        "0.7355 · 15.43 · (50 / 10) · (5 / 10) · π · 1.667 · 7.069 / 75 = 14 kW",
        "dynamit-nobel §d",
        "gear.hot-oil",
        "Power: 8.83 kW against a limit of 8.36 kW",
        "Face width 53 mm (now 50 mm)",
        "410.00 mm",
        "For line 4",
        "Samples available",
        "a practical test before series use",
        f"polyadvisor {__version__}, knowledge fingerprint {knowledge.fingerprint}",
    ]
    assert [each for each in expected if each not in text] == []


def test_a_fault_of_the_design_is_every_materials_reason(report):
    screw = {"part": "screw_nut", "load": 800, "speed": 10, "thread": "Tr20x4", "nut_length": 40}
    text = report(screw | {"spindle_length": 2000, "materials": "pom-c, pet"}, "html")
    assert "STOP: Buckling" in text and "See STOP above." in text
    assert "k_L = table[fixed and free] = 2" in text and "20 °C: 12; 80 °C: 8 MPa" in text


def test_a_users_text_stays_text(report):
    request = BUSH | {"notes": HOSTILE, "other_media": HOSTILE}
    html, markdown = report(request, "html"), report(request, "markdown")
    assert "<script" not in html and "&lt;script&gt;" in html and "{{ 7 * 7 }}" in html
    assert not re.search(r"<script|[^\\]\[link|\*\*bold|^# Heading|[^\\]\| \\\[link", markdown, re.MULTILINE)


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_it_is_self_contained_and_fits_a4_in_chromium(report, browser, example):
    request = read_request(example)
    page = browser.new_page(viewport={"width": 673, "height": 1000})  # A4 less its margins.
    fetched = []
    page.on("request", lambda each: fetched.append(each.url))
    page.set_content(report(request, "html", lang="de"))
    page.emulate_media(media="print")
    assert page.locator("svg").count() == (3 if request["part"].endswith("_fit") else 4)
    assert page.locator(".stamp").bounding_box()["y"] < 980  # The signatures are on the first page.
    assert page.evaluate("document.documentElement.scrollWidth") <= 673 and not fetched
    assert re.search(rb"/MediaBox \[0 0 59[45]\.?\d* 84[12]", page.pdf(prefer_css_page_size=True))
    page.close()


def test_it_copies_nothing_and_says_a_shared_condition_once(advisor):
    text = render_report(advisor.advise(read_request(ROOT / "examples/gear.yaml")), advisor, "markdown")
    assert "T₁′ = T₁" not in text and "F_t = 2000 · T₁ / d₁" in text
    assert text.count("The ratings hold for gears that run in oil") == 1


def test_idle_steps_are_left_out_and_the_governing_check_comes_first(advisor):
    text = render_report(advisor.advise(read_request(ROOT / "examples/gear.yaml")), advisor, "markdown")
    assert "m / cos(β)" not in text and "z₂ = z₁ · u" not in text and "d₂ = z₂ · m = 60 · 2" in text
    assert text.index("### Peak load") < text.index("### Root stress") < text.index("### Backlash")


def test_a_result_that_equals_a_figure_by_chance_keeps_its_step(report):
    text = report(BUSH | {"shaft_diameter": 10, "housing_diameter": 30, "materials": "pom-c"}, "markdown")
    assert "s = (D − d) / 2 = (30 − 10) / 2 = 10 mm" in text


def test_a_check_that_passed_does_not_speak_of_failing(report):
    text = report(BUSH, "markdown")
    assert "### Sliding face: passed" in text and "cannot shed" not in text.partition("## Rules that fired")[2]


def test_only_the_winners_own_stand_ins_are_listed(report):
    text = report(read_request(ROOT / "examples/press-fit.yaml"), "markdown")
    assert text.count("- Interference:") == text.count("- Permissible lasting strain:") == 1 and "‹" not in text


def test_the_working_names_its_inputs_and_has_its_data_in_the_units_of_the_equations(report):
    text = report(BUSH | {"materials": "pa6-c-oil"}, "markdown", units="us")
    assert "d: Shaft diameter" in text and "T_max = 90 °C = 194 °F" in text


def test_a_duty_without_sizes_is_reported_as_the_design_on_the_screen(cli):
    duty = "part=gear", "torque=2", "speed=500", "ratio=3", "--format", "markdown"
    advised, designed = (cli(command, *duty).output for command in ("advise", "design"))
    front = dict(
        line.strip("| ").split(" | ")[:2] for line in advised.split("###")[0].splitlines() if " | " in line[3:-3]
    )
    assert (
        advised == designed
        and "what we added: Lubricant grease" in front["To build"]
        and "grease" not in front["Inputs"]
    )


def test_the_life_and_the_torque_of_the_first_page_have_their_working(report):
    working = report(NUT, "markdown").split("## Checks for")[1].split("## For the drawing")[0]
    assert "Wear factor" in working and "Drive torque with margins" in working
