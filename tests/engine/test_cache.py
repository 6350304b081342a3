"""The copies of parsed data files: never stale, never in the way, and never of a user's files."""

import shutil

import pytest
from support import BUSH, CATALOG, ENVIRONMENT, ROOT, run_process

from polyadvisor import Advisor, KnowledgeError
from polyadvisor.locations import KNOWLEDGE, RULES
from polyadvisor.reading.documents import read_document, read_mapping
from polyadvisor.reading.entry import Entry

EXAMPLE = ROOT / "examples" / "bearing.yaml"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("POLYADVISOR_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture
def data_file(tmp_path, monkeypatch, folder):
    """A file that counts as built in."""
    monkeypatch.setattr("polyadvisor.cache.KNOWLEDGE", tmp_path)
    (path := tmp_path / "limits.yaml").write_text("name: POM\nlimit: 12\n")
    return path


def forbid_parsing(monkeypatch):
    monkeypatch.setattr("polyadvisor.reading.yaml_text.parse_yaml", lambda *arguments: pytest.fail("parsed again"))


def in_full(node):
    if isinstance(node, Entry):
        return node.place(), [(key, node.place(key), in_full(value)) for key, value in node.items()]
    return list(map(in_full, node)) if isinstance(node, list) else (type(node), node)


def test_a_copy_has_the_values_the_order_and_the_lines_of_its_file(folder, monkeypatch):
    paths = [*KNOWLEDGE.rglob("*.yaml"), *RULES.rglob("*.yaml")]
    parsed = [in_full(read_document(path, "rules")) for path in paths]
    forbid_parsing(monkeypatch)
    assert [in_full(read_document(path, "rules")) for path in paths] == parsed


def test_an_edit_counts_at_once(data_file):
    assert read_mapping(data_file)["limit"] == 12
    data_file.write_text("name: POM\nlimit: 21\n")
    assert read_mapping(data_file)["limit"] == 21
    data_file.write_text("name: POM\nlimit: [21\n")
    with pytest.raises(KnowledgeError, match=r"limits\.yaml"):
        read_mapping(data_file)


@pytest.mark.parametrize(
    "spoil", [lambda copy: copy[:-9], lambda copy: copy.replace(b":12", b":13"), lambda copy: b"", lambda copy: b"\xff"]
)
def test_a_spoilt_copy_is_made_anew(data_file, folder, monkeypatch, spoil):
    read_mapping(data_file)
    [copy] = folder.iterdir()
    copy.write_bytes(spoil(copy.read_bytes()))
    assert read_mapping(data_file) == {"name": "POM", "limit": 12}
    forbid_parsing(monkeypatch)
    assert read_mapping(data_file) == {"name": "POM", "limit": 12}


def test_a_folder_that_cannot_be_made_is_no_fault(data_file, folder):
    folder.write_text("a file is in the way")
    assert read_mapping(data_file)["limit"] == 12


def test_the_command_keeps_only_built_in_files_and_answers_the_same(tmp_path):
    environment = {name: value for name, value in ENVIRONMENT.items() if name != "POLYADVISOR_CACHE"}
    environment |= dict.fromkeys(("XDG_CACHE_HOME", "LOCALAPPDATA"), str(tmp_path / "cache"))
    words = "advise", EXAMPLE, "--format", "json", "--catalog", shutil.copytree(CATALOG, tmp_path / "ours")
    without = run_process(*words, env=environment | {"POLYADVISOR_CACHE": ""})
    assert without.returncode == 0 and not (tmp_path / "cache").exists()
    assert [run_process(*words, env=environment).stdout for _ in range(2)] == [without.stdout] * 2
    assert {path.name.split(".")[0] for path in (tmp_path / "cache" / "polyadvisor").iterdir()} == {
        "knowledge",
        "rules",
    }


def test_the_library_writes_nothing_unasked(tmp_path, monkeypatch):
    monkeypatch.delenv("POLYADVISOR_CACHE")
    for name in ("HOME", "XDG_CACHE_HOME", "LOCALAPPDATA"):
        monkeypatch.setenv(name, str(tmp_path))
    assert Advisor().advise(BUSH).best and not list(tmp_path.iterdir())
