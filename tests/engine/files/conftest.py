import pytest


@pytest.fixture
def little_advice(monkeypatch):
    """Only what is read matters here, so each row gets one material and no ratings."""
    monkeypatch.setattr("polyadvisor.model.knowledge.Knowledge.candidates", lambda *_: ("pom-c",))
    monkeypatch.setattr("polyadvisor.batch.work.leaves_duty_out", lambda _: False)
