"""What the page gets at once, and what it gets a moment later."""

import re

from fastapi.testclient import TestClient
from support import BUSH

from polyadvisor.web import create_app


def test_a_keystroke_words_only_the_unfolded_materials(advisor):
    client = TestClient(create_app(advisor))

    def worded(**query):
        html = client.post("/page/view", json=BUSH, params=query).json()["result"]
        panels = re.findall(r'data-key="([^"]+)">.*?</summary>(.*?)</details>', html, re.DOTALL)
        return {material: bool(body.strip()) for material, body in panels}

    assert {material for material, has_body in worded(unfolded="pom-c,pet").items() if has_body} == {"pom-c", "pet"}
    assert worded(detail=True) == dict.fromkeys(worded(), True)


def test_a_remembered_question_follows_part_language_units_and_answers(advisor):
    client = TestClient(create_app(advisor))

    def question(field, request, **query):
        return {
            each["field"]: each for each in client.post("/page/view", json=request, params=query).json()["questions"]
        }[field]

    assert [question("width", BUSH, units=each)["unit"] for each in ("si", "us", "si")] == ["mm", "in", "mm"]
    assert [question("speed", BUSH, lang=each)["unit"] for each in ("en", "de")] == ["rpm", "1/min"]
    assert [question("duty", each)["answered"] for each in (BUSH, BUSH | {"duty": 50})] == [False, True]
    offered = [question("materials", BUSH | {"process": each})["choices"] for each in ("machined", "printed")]
    assert [("pom-c" in each, "pla" in each) for each in offered] == [(True, False), (False, True)]
