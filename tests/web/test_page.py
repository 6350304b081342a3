"""The questionnaire page, in Chromium."""

from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect
from support import ALL_PARTS, BUSH, ROOT

from polyadvisor import advise, read_request

PATIENCE_MS = 120_000
expect.set_options(timeout=PATIENCE_MS)


def settled(page):
    """The page answers in two steps, and each replaces the result. Read or measure it only after the second."""
    expect(page.locator("#result")).to_have_attribute("data-state", "complete")
    return page


@pytest.fixture
def visit(browser, server):
    """Opens the page. Afterwards, it must have raised no error and called no other address."""
    contexts, troubles = [], []

    def open_page(answers=None, **options):
        contexts.append(browser.new_context(**{"locale": "en-GB"} | options))
        page = contexts[-1].new_page()
        page.set_default_timeout(PATIENCE_MS)
        page.on("pageerror", troubles.append)
        page.on("request", lambda each: each.url.startswith((server, "blob:", "data:")) or troubles.append(each.url))
        page.goto(f"{server}#{urlencode(answers or {})}")
        return settled(page)

    yield open_page
    for context in contexts:
        context.close()
    assert not troubles


def test_by_keyboard_the_ranking_follows_the_answers_and_survives_a_reload(visit):
    page = visit()
    page.get_by_role("radio", name="Plain bearing").focus()
    page.keyboard.press("Space")
    expect(settled(page).locator("#result h2")).to_contain_text("a short list")
    page.keyboard.press("Tab")
    for answer in ("", "", "0,3 kN", "100", "25", "30"):
        page.keyboard.type(answer)
        settled(page).keyboard.press("Tab")
        page.keyboard.press("Tab")  # Past "Why do you ask?"
    headline = f"Plain bearing: {advise(BUSH).best.name} (suitable)"
    expect(page.locator("#result h2")).to_have_text(headline)
    page.reload()
    expect(page.locator("#result h2")).to_have_text(headline)
    expect(page.locator("#load")).to_have_value("0,3 kN")


def test_questions_come_and_go(visit):
    page = visit(BUSH)
    expect(page.locator("#lubricant")).to_have_count(0)
    page.select_option("#lubrication", "initial")
    page.select_option("#lubricant", "graphite")
    expect(page.locator("[data-key=pa66] .verdict")).to_have_text("unsuitable")


def test_a_remedy_takes_one_click_and_back_undoes_it(visit):
    page = visit(BUSH | {"load": 20000, "speed": 0})  # 22 MPa on 25 mm need 36.4 mm.
    pom = page.locator("[data-key=pom-c]")
    pom.locator("summary").click()
    pom.get_by_role("listitem").filter(has_text="Bearing width 37 mm").get_by_role("button").click()
    expect(pom.locator(".verdict")).to_have_text("suitable")
    expect(page.locator("#width")).to_have_value("37")
    page.go_back()
    expect(pom.locator(".verdict")).to_have_text("unsuitable")


def test_a_bad_answer_hides_the_ranking_and_says_why(visit):
    page = visit(BUSH)
    page.fill("#temperature", "hot")
    expect(page.locator("#temperature-problem")).to_contain_text("is not a number")
    expect(page.locator(".candidate")).to_have_count(0)


def test_example_save_open_and_report(visit, tmp_path):
    page = visit()
    page.select_option("#example", label="Gear of the 1963 worked example")
    expect(page.locator("#result h2")).to_have_text("Gear: Lignofol EZ (conditional)")
    for button, name in (("#save", "saved.yaml"), ("#report", "report.html")):
        with page.expect_download() as download:
            page.click(button)
        download.value.save_as(tmp_path / name)
    assert advise(read_request(tmp_path / "saved.yaml")) == advise(read_request(ROOT / "examples/gear-1963.yaml"))
    assert "<h1>Gear: Lignofol EZ (conditional)</h1>" in (tmp_path / "report.html").read_text("utf-8")
    page.click("#reset")
    expect(page.locator(".candidate")).to_have_count(0)
    page.set_input_files("#file", tmp_path / "saved.yaml")
    expect(page.locator("#result h2")).to_have_text("Gear: Lignofol EZ (conditional)")


def test_a_users_text_stays_text(visit):
    page = visit(BUSH | {"other_media": "<img src=x id=injected>"})
    expect(page.locator(".answer")).to_contain_text("<img src=x id=injected>")
    expect(page.locator("#injected")).to_have_count(0)


@pytest.mark.parametrize("request_", ALL_PARTS, ids=lambda each: each["part"])
def test_in_german_at_phone_width_with_a_sketch(visit, request_):
    answers = {name: value for name, value in request_.items() if name != "priorities"}
    page = visit(answers, locale="de-DE", viewport={"width": 360, "height": 740})
    expect(page.locator("#headline")).to_contain_text("geeignet")
    expect(page.locator("#sketch")).to_have_js_property("complete", True)
    page.locator("details").evaluate_all("all => all.forEach(each => each.open = true)")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    assert page.locator("#sketch").evaluate("image => image.naturalWidth") > 0


def test_another_part_keeps_the_surroundings_but_no_size(visit):
    page = visit(BUSH | {"temperature": 50})
    page.get_by_role("radio", name="Gear").check()
    expect(settled(page).locator("#module")).to_be_visible()
    assert (page.input_value("#width"), page.input_value("#temperature")) == ("", "50")


def test_what_was_typed_is_kept_through_a_file(visit, tmp_path):
    page = visit()
    page.set_input_files("#file", ROOT / "examples/gear-1963.yaml")
    expect(page.locator("#power")).to_have_value("12 PS")
    with page.expect_download() as download:
        page.click("#save")
    assert read_request(download.value.path())["power"] == "12 PS"


def test_us_units_never_change_what_a_number_means(visit):
    page = visit(BUSH)
    page.click("#units")
    expect(page.locator("#result .answer")).to_contain_text("psi·ft/min")
    expect(page.locator("#width")).to_have_value("30 mm")
    settled(page).fill("#width", "1.25")
    settled(page).click("#units")
    expect(page.locator("#width")).to_have_value("1.25 in")


def test_a_duty_gets_designs_and_a_drawing_before_the_list(visit):
    page = visit({"part": "screw_nut", "load": 29, "travel_speed": 11, "spindle_length": 914})
    expect(page.locator(".candidate").first).to_have_class("candidate suitable")
    page.get_by_role("listitem").filter(has_text="Smallest:").get_by_role("button").click()
    expect(settled(page).locator("#result h2")).to_contain_text("(suitable)")
    assert page.locator(".sheet svg").bounding_box()["y"] < page.locator(".candidate").first.bounding_box()["y"]


def with_the_detail_held_back(page):
    """Changes an answer. Returns a function that lets the page's second step through."""
    held = []
    page.route("**/*detail=true", lambda route: held.append(route))
    with page.expect_request("**/*detail=true"):
        page.fill("#width", "31")
    while not held:
        page.evaluate("new Promise(requestAnimationFrame)")  # Playwright calls a route only while it is waited on.

    def let_through():
        with page.expect_request_finished(lambda each: each.url.endswith("detail=true")):
            held[0].continue_()

    return let_through


def test_the_detail_swallows_no_click(visit):
    let_through = with_the_detail_held_back(page := visit(BUSH))
    page.locator("[data-key=pom-c] summary").hover()
    page.mouse.down()
    let_through()
    page.evaluate("fetch('v1/health').then(response => response.json())")  # By now the page has read the detail.
    page.mouse.up()
    expect(settled(page).locator("[data-key=pom-c]")).to_have_js_property("open", True)


def test_the_detail_leaves_the_focus_on_a_material(visit):
    let_through = with_the_detail_held_back(page := visit(BUSH))
    page.locator("[data-key=pom-c] summary").focus()
    let_through()
    expect(settled(page).locator("[data-key=pom-c] summary")).to_be_focused()


def test_without_a_load_the_page_shows_what_it_can_carry(visit):
    page = visit({"part": "bearing", "shaft_diameter": 25})
    expect(page.locator("#result h2")).to_contain_text("Bearing load up to")
    expect(page.get_by_role("img", name="Bearing load by speed")).to_be_visible()
    page.locator("#goal").select_option("replace")
    page.locator("#replaces").fill("bronze")
    expect(page.locator("#result .answer")).to_contain_text("Kept greased")


def test_a_description_fills_the_form_and_is_marked(visit):
    page = visit()
    page.get_by_label("Describe your part").fill("bush on a 25 mm shaft, 300 N at 100 rpm, <b>zone</b> 77")
    page.get_by_role("button", name="Fill in the form").click()
    expect(page.locator("#load")).to_have_value("300")
    expect(page.locator(".question:has(#load) .origin")).to_contain_text("300 N")
    expect(page.locator("#remarks")).to_contain_text("77")
    page.locator("#load").fill("200")
    expect(page.locator(".question:has(#load) .origin")).to_be_hidden()


def test_on_a_phone_help_comes_on_focus_and_the_drawing_fits_and_can_be_had_as_a_file(visit):
    page = visit()
    page.set_viewport_size({"width": 360, "height": 740})
    page.select_option("#example", label="Bush of a conveyor roller")
    page.wait_for_selector(".sheet svg")
    assert not page.is_visible("#load-help")
    page.focus("#load")
    assert page.is_visible("#load-help") and not page.is_visible("#speed-help")
    assert page.evaluate("[document.body, document.querySelector('.sheet')].every(e => e.scrollWidth <= e.clientWidth)")
    with page.expect_download() as download:
        page.click("[data-file=dxf]")
    assert download.value.suggested_filename == "part.dxf"


def test_on_a_phone_the_ratings_fit_and_a_fault_is_seen_where_one_is(visit):
    page = visit({"part": "bearing", "shaft_diameter": 20}, locale="de-DE", viewport={"width": 360, "height": 740})
    assert page.locator(".grid").evaluate_all("all => all.map(e => e.scrollWidth <= e.clientWidth)") == [True, True]
    page.route("**/v1/part*", lambda route: route.abort())
    page.click("[data-file=dxf]")
    expect(page.locator("#notice")).to_be_in_viewport()


def test_the_goal_survives_a_reload_and_starting_over_clears_the_description(visit):
    page = visit({"part": "bearing", "shaft_diameter": 25, "width": 30, "load": 300, "speed": 100})
    page.select_option("#goal", "rate")
    page.reload()
    expect(page.locator("#goal")).to_have_value("rate")
    page.fill("#enquiry", "bush on a 25 mm shaft, zone 77")
    page.click("#read")
    expect(page.locator("#remarks")).to_contain_text("zone 77")
    page.click("#reset")
    expect(page.locator("#remarks")).to_be_empty()
    expect(page.locator("#enquiry")).to_have_value("")
