"""What a host relies on: memory, threads, headers, schemas and a full disk."""

import asyncio
import json
import mimetypes
import subprocess
import threading
from pathlib import Path

import jsonschema
import pytest
from fastapi.testclient import TestClient
from support import ALL_PARTS, BUSH, CATALOG, COMMAND, ENVIRONMENT, EXAMPLES, NUT

from polyadvisor import Advisor, InputError, advise
from polyadvisor.model.conditions import Condition
from polyadvisor.model.conditions import Test as Comparison
from polyadvisor.schemas import request_schema
from polyadvisor.web import create_app


@pytest.fixture(scope="module")
def client(advisor):
    return TestClient(create_app(advisor))


def test_reloading_a_catalogue_builds_no_new_rulesets(monkeypatch):
    durable = pytest.importorskip("polyadvisor.inference.matchers.durable")
    Advisor(CATALOG)
    monkeypatch.setattr(durable, "Ruleset", None)
    assert Advisor(CATALOG).advise(BUSH).best


def test_only_one_thread_is_inside_a_ruleset(monkeypatch):
    durable = pytest.importorskip("polyadvisor.inference.matchers.durable")
    matcher = durable.DurableMatcher([Condition(((Comparison("load", "above", 1.0),),))])
    meeting, met = threading.Barrier(2), []

    def wait_for_the_other(partition, message):
        try:
            met.append(meeting.wait(timeout=0.3))
        except threading.BrokenBarrierError:
            return []
        return []

    monkeypatch.setattr(durable.Partition, "fired_by", wait_for_the_other)
    threads = [threading.Thread(target=matcher.match, args=({"load": load},)) for load in (0.0, 2.0)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert meeting.broken and not met


def test_only_the_first_unknown_keys_get_a_suggestion():
    with pytest.raises(InputError) as caught:
        advise(BUSH | {f"loadd{number}": 1 for number in range(100)})
    assert len(caught.value.fields) == 100 and str(caught.value).count("Did you mean") == 5


@pytest.mark.parametrize(
    ("header", "lang"),
    [
        ("en;q=0.3, de;q=0.9", "de"),
        ("en ; q = 0.3 , de-CH ; q = 0.9", "de"),
        ("de;q=0", "en"),
        ("en;q=0", "de"),
        ("de;q=0.9, en;q=1.0", "en"),
        ("fr, DE;Q=0.5", "de"),
        ("de;q=much", "en"),
    ],
)
def test_accept_language(client, header, lang):
    assert f'<html lang="{lang}">' in client.get("/", headers={"Accept-Language": header}).text


def test_scripts_keep_their_type_whatever_the_system_says(client, monkeypatch):
    mimetypes.init()
    monkeypatch.setitem(mimetypes.types_map, ".js", "text/plain")
    assert client.get("/static/page.js").headers["content-type"].startswith("text/javascript")


def test_a_client_that_disconnects_raises_nothing(advisor):
    sent = []

    async def receive():
        return {"type": "http.disconnect"}

    async def send(message):
        sent.append(message)

    scope = {"type": "http", "method": "POST", "path": "/v1/advise", "query_string": b"", "headers": []}
    thread = threading.Thread(target=lambda: asyncio.run(create_app(advisor)(scope, receive, send)))
    thread.start()
    thread.join()
    assert sent[0]["status"] == 400


def test_a_batch_finds_remedies_and_can_be_brief(client):
    [result] = client.post("/v1/batch?remedies=true&brief=true", json=[BUSH | {"load": 1000}]).json()
    assert result["remedies"]["pom-c"] and result["verdicts"]["pom-c"] == "unsuitable"


@pytest.mark.parametrize("request_", ALL_PARTS, ids=lambda each: each["part"])
def test_the_brief_form_is_small_and_says_the_same(client, request_):
    response, full = client.post("/v1/advise?brief=true", json=request_), advise(request_)
    assert len(response.content) < 4000 and response.json()["recommendation"] == full.best.material
    assert response.json()["conditions"] == [each.message for each in full.best.objections]


def test_the_command_prints_the_brief_form(cli):
    assert json.loads(cli("advise", str(EXAMPLES[0]), "--brief").stdout)["quote"]["form"] == "rod"


def test_every_422_in_openapi_is_the_refusal_that_is_sent(client):
    document = client.get("/openapi.json").json()
    listed = [each["responses"].get("422") for path in document["paths"].values() for each in path.values()]
    assert {each["content"]["application/json"]["schema"]["$ref"][-7:] for each in listed if each} == {"Refusal"}
    jsonschema.validate(client.get("/v1/materials?lang=xx").json(), document["components"]["schemas"]["Refusal"])


@pytest.mark.parametrize(
    "request_",
    [
        BUSH | {"load": "heavy"},
        BUSH | {"load": "300 mm"},
        BUSH | {"load": "-5"},
        BUSH | {"materials": ["cheese"]},
        BUSH | {"materials": "cheese"},
        BUSH | {"fixed": ["colour"]},
        BUSH | {"priorities": {"price": 0}},
        BUSH | {"priorities": ["price", "price"]},
        BUSH | {"quantity": "2.5"},
        NUT | {"thread": "big"},
    ],
)
def test_the_schema_refuses_what_the_service_refuses(knowledge, client, request_):
    assert client.post("/v1/advise", json=request_).status_code == 422
    assert not jsonschema.Draft202012Validator(request_schema(knowledge)).is_valid(request_)


def test_the_schema_takes_units_and_text_lists(knowledge):
    request = NUT | {"load": "0.3 kN", "thread": "1/2-10 Acme", "materials": "pom-c, pet", "speed": "?"}
    assert jsonschema.Draft202012Validator(request_schema(knowledge)).is_valid(request) and advise(request)


def test_a_legacy_code_page_spells_symbols_out():
    words = [*COMMAND, "advise", EXAMPLES[0], "--explain", "pom-c"]
    text = subprocess.run(
        words, env=ENVIRONMENT | {"PYTHONIOENCODING": "cp1252"}, capture_output=True, check=True
    ).stdout
    assert b"?" not in text and b"pi \xb7 d" in text and b"Delta" in text


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_a_full_disk_gets_a_message():
    with Path("/dev/full").open("w") as full:
        done = subprocess.run(
            [*COMMAND, "fields", "gear"], env=ENVIRONMENT, stdout=full, stderr=subprocess.PIPE, check=False
        )
    assert done.returncode == 2 and done.stderr.decode().splitlines() == [
        "Reading or writing failed (No space left on device)."
    ]


def test_a_part_comes_as_a_file_even_with_its_sizes_left_out(client):
    duty = {"part": "bearing", "load": 300, "speed": 50}
    response = client.post("/v1/part?format=step", json=duty)
    assert response.headers["content-type"] == "model/step" and response.content.startswith(b"ISO-10303-21")
    assert "nothing to make" in client.post("/v1/part", json=duty | {"materials": "du"}).json()["error"]


def test_a_nearest_miss_that_the_page_draws_comes_as_a_file(client):
    worm = {"part": "gear", "kind": "worm", "module": 0.8, "wheel_teeth": 60, "wheel_torque": 4, "speed": 3000}
    worm |= {"lubricant": "grease"}
    assert not client.post("/v1/design", json=worm).json()["designs"]
    assert client.post("/v1/part?format=svg", json=worm).headers["content-type"].startswith("image/svg")
