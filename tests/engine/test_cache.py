"""The copies of parsed data files: never stale, never in the way, and never of a user's files."""

import os
import shutil
from pathlib import Path

import pytest
from support import ALL_PARTS, BUSH, CATALOG, ENVIRONMENT, ROOT, fired, run_process, verdicts

from polyadvisor import Advisor, KnowledgeError, cache
from polyadvisor.files.documents import read_document, read_mapping
from polyadvisor.files.entry import Entry
from polyadvisor.locations import KNOWLEDGE, RULES
from polyadvisor.model.knowledge import Knowledge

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
    monkeypatch.setattr("polyadvisor.files.documents.parse_yaml", lambda *arguments: pytest.fail("parsed again"))


def in_full(node):
    if isinstance(node, Entry):
        return node.place(), [(key, node.place(key), in_full(value)) for key, value in node.items()]
    return list(map(in_full, node)) if isinstance(node, list) else (type(node), node)


def test_a_copy_has_the_values_the_order_and_the_lines_of_its_file(folder, monkeypatch):
    paths = [*KNOWLEDGE.rglob("*.yaml"), *RULES.rglob("*.yaml")]
    parsed = [in_full(read_document(path, "rules")) for path in paths]
    forbid_parsing(monkeypatch)
    assert [in_full(read_document(path, "rules")) for path in paths] == parsed


def test_kept_knowledge_gives_the_same_advice(folder, monkeypatch):
    def advice():
        advisor = Advisor()
        return [advisor.advise(each, firmness=True).to_dict(explain=True) for each in ALL_PARTS]

    as_read = advice()
    for reader in ("read_basics", "read_part", "read_rule"):
        monkeypatch.setattr(f"polyadvisor.model.knowledge.{reader}", lambda *arguments: pytest.fail("read again"))
    monkeypatch.setattr("polyadvisor.inference.program.Program.__init__", lambda *_: pytest.fail("compiled again"))
    assert advice() == as_read


def test_a_kept_rule_still_has_what_was_written(folder):
    read, kept = (Advisor().rulebook("snap_fit").program.rules for _ in range(2))
    assert [in_full(each.entry) for each in kept] == [in_full(each.entry) for each in read]


def test_a_kept_program_takes_the_matcher_that_is_asked_for(folder):
    for name in (None, "builtin", None):
        advisor = Advisor(matcher=name)
        stage = advisor.rulebook("snap_fit").program.shared[0]
        assert (stage.matcher is stage.builtin) == (advisor.matcher == "builtin")


def test_a_catalogue_neither_gets_nor_leaves_kept_parts(folder, catalog):
    shop = catalog(disabled_rules=["bearing.soft-shaft"], materials={"ours": {"based_on": "pom-c"}})
    soft = BUSH | {"counterpart_hardness": 30}
    for catalogs in ([shop], [], [shop], []):
        advice = Advisor(catalogs).advise(soft)
        assert ("ours" in verdicts(advice)) == bool(catalogs)
        assert ("bearing.soft-shaft" in fired(advice.candidate("pom-c"))) != bool(catalogs)


def test_an_edited_rule_counts_at_once_even_with_its_size_and_time(folder, tmp_path, monkeypatch):
    rules = shutil.copytree(RULES, tmp_path / "rules")
    for module in ("cache", "model.knowledge"):
        monkeypatch.setattr(f"polyadvisor.{module}.RULES", rules)
    (path := rules / "bearing" / "zz.yaml").write_text(
        "- {id: zz.one, then: advise, because: So., source: polyadvisor}"
    )
    assert "zz.one" in [each.id for each in Knowledge(KNOWLEDGE, rules).rules("bearing")]
    assert (folder / "part.bearing.rules").exists()
    before = path.stat()
    path.write_text(path.read_text().replace("one", "two"))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert "zz.two" in [each.id for each in Knowledge(KNOWLEDGE, rules).rules("bearing")]


@pytest.mark.parametrize(
    "call", [(os.mkdir, "ran"), (shutil.copytree, "cache", "ran"), (Knowledge,), (Path.mkdir, Path("ran"))]
)
def test_a_copy_can_name_nothing_but_data(folder, tmp_path, monkeypatch, call):
    class Forged:
        def __reduce__(self):
            return call[0], call[1:]

    monkeypatch.chdir(tmp_path)
    cache.remembered("forged", b"origin", Forged)
    assert cache.remembered("forged", b"origin", lambda: "read anew") == "read anew"
    assert not (tmp_path / "ran").exists()


def test_an_edit_counts_at_once(data_file):
    assert read_mapping(data_file)["limit"] == 12
    data_file.write_text("name: POM\nlimit: 21\n")
    assert read_mapping(data_file)["limit"] == 21
    data_file.write_text("name: POM\nlimit: [21\n")
    with pytest.raises(KnowledgeError, match=r"limits\.yaml"):
        read_mapping(data_file)


@pytest.mark.parametrize(
    "spoil", [lambda copy: copy[:-9], lambda copy: copy.replace(b"POM", b"PET"), lambda copy: b"", lambda copy: b"\xff"]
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
        "basics",
        "knowledge",
        "part",
        "rules",
    }
    assert not any(b"ours" + os.sep.encode() in path.read_bytes() for path in (tmp_path / "cache").glob("*/*"))


def test_the_library_writes_nothing_unasked(tmp_path, monkeypatch):
    monkeypatch.delenv("POLYADVISOR_CACHE")
    for name in ("HOME", "XDG_CACHE_HOME", "LOCALAPPDATA"):
        monkeypatch.setenv(name, str(tmp_path))
    assert Advisor().advise(BUSH).best and not list(tmp_path.iterdir())


def test_a_home_that_does_not_exist_is_not_made(tmp_path, monkeypatch):
    for name in ("XDG_CACHE_HOME", "LOCALAPPDATA"):
        monkeypatch.setenv(name, "relative")
    monkeypatch.setattr(Path, "home", lambda: tmp_path / "nobody")
    assert cache.usual_folder() == ""
    (tmp_path / "nobody").mkdir()
    assert Path(cache.usual_folder()).is_relative_to(tmp_path / "nobody")
