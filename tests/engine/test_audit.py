"""`polyadvisor check`: each kind of fault is found, with its file and line."""

import textwrap

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from polyadvisor import KnowledgeError
from polyadvisor.audit import audit, examples_of
from polyadvisor.files.yaml_text import parse_yaml
from polyadvisor.model.conditions import read_condition

RULE = """\
- id: test.rule
  when: {load: {above: 100}}
  then: caution
  because: {en: Heavy., de: Schwer.}
  source: licharz-bearings §1
  examples: {fires: {load: 200}, silent: {load: 50}}
"""


def faults(load):
    """Of the examples, only those that a test has added are run."""
    with pytest.raises(KnowledgeError) as caught, pytest.MonkeyPatch.context() as patch:
        patch.setattr("polyadvisor.audit.examples_of", lambda rule: examples_of(rule) if rule.id == "test.rule" else ())
        audit(load())
    return str(caught.value)


def test_the_built_in_knowledge_and_all_its_examples_hold(cli):
    result = cli("check")
    assert result.exit_code == 0 and result.stdout.startswith("No faults")


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("because:", "becuase:", 4, 'Did you mean "because"?'),
        ("  then: caution", "  then: caution\n  then: exclude", 4, "duplicate"),
        ("{load: {above", "{laod: {above", 2, 'Did you mean "load"?'),
        ("above: 100", "above: heavy", 2, "expected a number"),
        ("load: {above: 100}", "lubricant: {above: 100}", 2, "not a number"),
        ("load: {above: 100}", "lubricant: graphit", 2, "is not one of"),
        ("then: caution", "then: warn", 3, "is not one of"),
        ("then: caution", "then: {calculate: {pv: __import__(os)}}", 3, "not a known formula"),
        ("then: caution", "then: {calculate: {pv: product(load)}}", 3, "takes: first, second"),
        ("then: caution", 'then: {calculate: {pv: "product(load, dust)"}}', 3, "of type boolean"),
        ("then: caution", "then: {check: pv, value: pv, limit: load}", 3, "the limit in"),
        ("then: caution", "then: {prefer: 5}", 3, "between"),
        ("  source: licharz-bearings §1\n", "", 1, "source: is missing"),
        ("licharz-bearings", "hearsay", 5, "not a known source"),
        (", de: Schwer.", "", 4, "translation is missing"),
        ("{en: Heavy., de: Schwer.}", "Heavy.", 4, "translation is missing"),
        ("Heavy.,", '"{lod}",', 4, "not a known fact"),
        ("test.rule", "bearing.pv", 1, "already declared"),
        ("load: 200", "load: 20", 6, "does not fire"),
        ("load: 50", "load: 500", 6, "test.rule fires"),
        ("load: 200", "load: 2 mm", 6, "no valid request"),
    ],
)
def test_a_faulty_rule(editable_knowledge, tmp_path, old, new, line, cause):
    (tmp_path / "rules/bearing/zz.yaml").write_text(RULE.replace(old, new), encoding="utf-8")
    found = faults(editable_knowledge)
    assert f"zz.yaml:{line}:" in found and cause in found


def test_a_cycle_names_its_rules(editable_knowledge, tmp_path):
    cycle = RULE.replace("load: {above: 100}", "check.pv: failed").replace("caution", "{derive: {width: 1}}")
    (tmp_path / "rules/bearing/zz.yaml").write_text(cycle, encoding="utf-8")
    found = faults(editable_knowledge)
    assert "cycle" in found and "test.rule → bearing." in found


def test_all_faulty_rules_are_reported_at_once(editable_knowledge, tmp_path):
    text = RULE.replace("caution", "warn") + RULE.replace("above", "over")
    (tmp_path / "rules/bearing/zz.yaml").write_text(text, encoding="utf-8")
    assert [line.split(":")[1] for line in faults(editable_knowledge).splitlines()] == ["3", "8"]


@pytest.mark.parametrize(
    ("file", "addition", "cause"),
    [
        ("material-data/zz.yaml", "- {rows: {cab: {sliding_wear: 1}}}", "source: is missing"),
        ("material-data/zz.yaml", "- {source: potente, rows: {cab: {sliding_ware: 1}}}", '"sliding_wear"'),
        ("material-data/zz.yaml", "- {source: potente, rows: {cab: {sliding_wear: -1}}}", "between"),
        ("material-data/zz.yaml", "- {source: potente, rows: {pom-c: {sliding_wear: 1}}}", "already has"),
        ("material-data/zz.yaml", "- {source: potente, basis: corrected, rows: {}}", "needs a note"),
        ("texts/zz.yaml", "hello: {en: Hello}", "translation is missing"),
        ("texts/zz.yaml", 'hello: {en: "{a}", de: "{b}"}', "placeholders"),
    ],
)
def test_faulty_data(editable_knowledge, tmp_path, file, addition, cause):
    (tmp_path / "knowledge" / file).write_text(addition, encoding="utf-8")
    found = faults(editable_knowledge)
    assert "zz.yaml:1:" in found and cause in found


def test_a_new_part_takes_only_data(editable_knowledge, tmp_path):
    def edit(path, old, new):
        file = tmp_path / "knowledge" / path
        file.write_text(file.read_text(encoding="utf-8").replace(old, new + old, 1), encoding="utf-8")

    edit("parts/common/fields.yaml", "    bearing:\n", "    shim: {en: Shim, de: Unterlage}\n")
    part = """\
        materials: [pom-c, ptfe]
        sample: {}
        fields: {load: {label: Load, help: On it.}, width: {help: Square.}, priorities: {default: {price: 1}}}
        quantities: {pressure: {unit: MPa, label: Pressure}}
        checks: {pressure: Pressure}
    """
    rules = """\
        - &rule
          id: shim.duty
          then: {calculate: {pressure: "projected_pressure(load, width, width)"}}
          because: So.
          source: potente
        - {<<: *rule, id: shim.check, then: {check: pressure, value: pressure, limit: material.static_limit}}
    """
    (tmp_path / "knowledge/parts/shim").mkdir()
    (tmp_path / "knowledge/parts/shim/part.yaml").write_text(textwrap.dedent(part))
    (tmp_path / "knowledge/parts/shim/design.yaml").write_text("remedies: [{field: width, to: 100, step: 1}]")
    ledger = "overload: {checks: [pressure], cases: [{needs: [check.pressure]}]}\n" + "".join(
        f"{mode}: {{cases: [{{not_applicable: It lies still.}}]}}\n"
        for mode in ("fatigue", "heat", "wear", "seizing", "loosening", "mate")
    )
    (tmp_path / "knowledge/parts/shim/modes.yaml").write_text(ledger)
    (tmp_path / "rules/shim").mkdir()
    (tmp_path / "rules/shim/shim.yaml").write_text(textwrap.dedent(rules))
    advice = editable_knowledge().advise({"part": "shim", "load": 1000, "width": 10}, remedies=True)
    assert advice.best.material == "pom-c" and advice.candidate("ptfe").remedies[0].change == {"width": 15}


KEYS = st.sampled_from(["load", "lubricant", "dust", "priorities", "any", "above", "not", "known", "x"])
LEAVES = st.none() | st.booleans() | st.floats() | st.integers() | st.sampled_from(["oil", "1", ""])
TREES = st.recursive(LEAVES, lambda inner: st.lists(inner, max_size=2) | st.dictionaries(KEYS, inner, max_size=3))


@given(st.dictionaries(KEYS, TREES, max_size=3))
def test_the_condition_parser_gives_a_condition_or_a_fault_with_a_line(knowledge, when):
    try:
        condition = read_condition(parse_yaml(yaml.safe_dump(when), "f"), knowledge.part("bearing").terms)
    except KnowledgeError as error:
        assert error.problems[0].place.line >= 1
    else:
        assert condition.evaluate({"load": 1.0, "lubricant": "oil", "dust": True}) in (True, False)
