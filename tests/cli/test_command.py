"""The command line."""

import json
import os
import re
import sys

import pytest
from support import CATALOG, ENVIRONMENT, EXAMPLES, ROOT, run_process

GEAR, BUSH, NUT = (ROOT / "examples" / f"{name}.yaml" for name in ("gear-1963", "bearing", "screw-nut"))


def test_the_first_screen_answers():
    done = run_process("advise", GEAR)
    screen = "\n".join(done.stdout.splitlines()[:24])
    assert (done.returncode, done.stderr) == (0, "") and screen.startswith("Gear: Lignofol EZ (conditional)")
    assert all(
        words in screen for words in ("Why", "8.83 kW, limit 9.79 kW (90 %)", "Condition", "Runner-up   Lignofol Z")
    )
    assert "Rejected      Root stress: POM-C (101 %)" in done.stdout
    assert "Dytron G: Power: 8.83 kW against a limit of 8.36 kW" in run_process("advise", GEAR, "--full").stdout


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
@pytest.mark.parametrize("lang", ["en", "de"])
def test_piped_output_fits_80_columns_without_colour(cli, example, lang):
    best = json.loads(cli("advise", example, "--format", "json").stdout)["recommendation"]
    for flags in ((), ("--remedies",), ("--explain", best)):
        result = cli("advise", example, "--lang", lang, *flags)
        assert result.exit_code == 0 and "\x1b" not in result.stdout
        assert max(map(len, result.stdout.splitlines())) <= 80


def test_german_by_the_locale_with_decimal_commas(cli):
    result = cli("advise", GEAR, env={"POLYADVISOR_LANG": "", "LC_ALL": "de_DE.UTF-8"})
    assert result.stdout.startswith("Zahnrad: Lignofol EZ (bedingt geeignet)") and "9,79 kW" in result.stdout
    assert not re.search(r"\d\.\d|\b(the|and|limit|with)\b", result.stdout)


def test_a_buckling_spindle_heads_the_output_with_its_remedies(cli):
    result = cli("advise", NUT, "spindle_length=3000")
    assert result.exit_code == 3 and "STOP  Buckling: 800 N" in result.stdout.splitlines()[2]
    assert "Thread Tr24x5 (now Tr20x4)" in result.stdout


def test_explain_leads_from_the_answer_to_the_verdict(cli):
    text = " ".join(cli("advise", BUSH, "load=1000", "--explain", "Delrin").stdout.split())
    order = [
        "Bearing load: 1000 N [given]",
        "p = F / (d · L) = 1000 / (25 · 30) = 1.33 MPa",
        "bearing.pv checks",
        ": failed",
    ]
    assert sorted(order, key=text.index) == order and text.startswith("POM-C: unsuitable")


def test_pairs_replace_a_files_values_under_any_spelling(cli):
    result = cli("advise", "-", "Last=1 kN", "--format", "json", stdin=BUSH.read_text())
    assert json.loads(result.stdout)["request"]["load"] == 1000


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["advise"], "request file"),
        (["advise", "missing.yaml"], "no such file"),
        (["advise", "."], "cannot be read"),
        (["advise", BUSH, "load"], "KEY=VALUE"),
        (["advise", BUSH, "load=1", "load=2"], "twice"),
        (["advise", BUSH, "--explain", "dynal"], "not among"),
        (["advise", BUSH, "-o", BUSH], "is the input"),
        (["advise", BUSH, "-o", "nowhere/report.html"], "cannot be written"),
        (["advise", BUSH, "--catalog", "nowhere"], "catalog.yaml"),
        (["calc", "bearing-vp"], 'Did you mean "bearing-pv"?'),
        (["calc", "bearing-pv", "load=1"], "width: is missing"),
        (["calc", "screw-drive", "thread=Tr8x80P2", "load=1", "friction=0.5"], "does not hold"),
        (["materials", "pom-x"], "not a known material"),
        (["rules", "gear.hot-oli"], 'Did you mean "gear.hot-oil"?'),
    ],
)
def test_bad_input_exits_with_2_and_says_why(cli, words, cause):
    result = cli(*words)
    assert (result.exit_code, result.stdout) == (2, "") and cause in result.stderr


def test_a_users_text_cannot_steer_the_terminal():
    done = run_process("advise", BUSH, "other_media=\x1b]0;title\x07"), run_process("advise", BUSH, "\x1b[2J=1")
    assert "title" in done[0].stdout and not any(
        code in each.stdout + each.stderr for each in done for code in "\x1b\x07"
    )


def test_a_legacy_code_page_breaks_nothing():
    environment = ENVIRONMENT | {"PYTHONIOENCODING": "cp1252"}
    assert run_process("advise", BUSH, "--explain", "pom-c", env=environment, encoding="cp1252").returncode == 0
    assert (
        json.loads(run_process("advise", BUSH, "--format", "json", env=environment).stdout)["values"]["pv"]["unit"]
        == "MPa·m/s"
    )


def test_listings_show_source_and_basis(cli):
    assert "Printed as 0.05" in " ".join(cli("materials", "LiNNOTAM").stdout.split())
    assert "Bewegungsmuttern aus Kunststoff, §1 (printed)" in cli("rules", "nut.no-glass-fibre").stdout
    rules = json.loads(cli("rules", "--format", "json", "--catalog", CATALOG).stdout)
    assert all(each["source"]["id"] and each["basis"] for each in rules) and "shop.peek-is-slow" in [
        each["id"] for each in rules
    ]
    for words, expected in {
        "materials": "pa6-c-oil",
        "rules": "gear.hot-oil",
        "calc": "snap-hook",
        "fields gear": "module",
    }.items():
        assert expected in cli(*words.split()).stdout


def test_a_calculator_shows_its_working(cli):
    text = cli("calc", "bearing-pv", "load=0,3 kN", "speed=100", "shaft_diameter=25", "width=30").stdout
    assert "0.0524 MPa·m/s" in text and "300 / (25 · 30)" in text


def test_one_advisory_imports_nothing_heavy():
    imported = run_process("advise", GEAR, env=ENVIRONMENT | {"PYTHONPROFILEIMPORTTIME": "1"}).stderr
    assert "polyadvisor.advisor" in imported and not re.search(
        r"\| +(pandas|jinja2|fastapi|pydantic|openpyxl|questionary)\b", imported
    )


@pytest.mark.skipif(sys.platform == "win32", reason="needs fork")
@pytest.mark.parametrize("closed", [0, 1, 2])
def test_a_closed_stream_is_no_fault(closed):
    result = run_process("advise", BUSH, preexec_fn=lambda: os.close(closed))
    assert (result.returncode, result.stderr, "(suitable)" in result.stdout) == (0, "", closed != 1)


def test_a_better_material_that_just_misses_is_offered_beside_a_conditional_winner(cli):
    duty = "part=bearing shaft_diameter=20 width=20 load=785 speed=120 temperature_peak=70 food_contact=yes"
    assert "Would work  Cast PA 6 + oil: Bearing width 23 mm" in cli("advise", *duty.split()).output
