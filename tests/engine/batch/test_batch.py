"""`polyadvisor batch`, and DataFrames."""

import csv
import io
import json
import signal
import subprocess
from functools import partial
from pathlib import Path

import openpyxl
import pandas as pd
import pytest
from support import ALL_PARTS, BUSH, COMMAND, ENVIRONMENT, NUT, run_process

from polyadvisor import advise

CLEAN = "order,part,load,speed,shaft_diameter,width\n007,bearing,300,100,25.5,30\n"


def workbook(rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    return book


@pytest.fixture
def batch(cli):
    def run(content, name="in.csv", output="out.jsonl"):
        if isinstance(content, openpyxl.Workbook):
            content.save(name := "in.xlsx")
        else:
            Path(name).write_bytes(content.encode() if isinstance(content, str) else content)
        result = cli("batch", name, "-o", output)
        if output.endswith(".jsonl") and Path(output).exists():
            result.rows = [json.loads(line) for line in Path(output).read_bytes().splitlines()]
        return result

    return run


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(",", "\t").encode("utf-16"),
        "sep=;\r\n" + CLEAN.replace(",", ";").replace("25.5", "25,5"),
        "Anfragen März, KW 12;;\n\norder;Bauteil;Last [kN];Drehzahl;Wellendurchmesser (cm);Breite;\n"
        ";;;\n007;Gleitlager;0,300;100;2,55;30;\n\n".encode("cp1252"),
        '\ufeff"order","part", load ,speed,shaft_diameter,width\n007,bearing,300 N,100,"25,5",30',
        workbook(
            [
                ["Enquiries"],
                [],
                ["order", "Part", "Load [kN]", "speed", "shaft_diameter", "width"],
                [],
                ["007", "bearing", 0.3, 100, "25,5", 30],
            ]
        ),
    ],
)
def test_tables_as_offices_save_them(batch, content):
    assert batch(content).rows == [advise(BUSH | {"shaft_diameter": 25.5}).to_dict() | {"columns": {"order": "007"}}]


def test_a_bad_row_stops_nothing(batch):
    lines = [json.dumps(BUSH), "{broken", "", "[]", json.dumps(BUSH | {"load": "x"}), json.dumps(NUT)]
    result = batch("\n".join(lines), "in.jsonl")
    assert result.exit_code == 2 and [row.get("row") for row in result.rows] == [None, 2, 4, 5, None]
    assert result.rows[3]["fields"] == ["load"] and result.rows[4] == advise(NUT).to_dict()


def test_the_whole_table_settles_the_decimal_mark(batch):
    rows = batch("part;load;width\nbearing;1,500;30\nbearing;1.500;30\nbearing;5;30,5\n").rows
    assert rows[0]["request"]["load"] == 1.5 and "1.5 or 1500" in rows[1]["error"]


def test_a_decimal_comma_that_splits_a_cell_is_an_error(batch):
    assert "7 cells" in batch(CLEAN.replace("25.5", "25,5")).rows[0]["error"]


def test_a_misspelt_column_is_pointed_out(batch):
    result = batch(CLEAN.replace("order", "Temprature [°C]"))
    assert 'Did you mean "temperature"?' in result.stderr and "Temprature" in result.rows[0]["warnings"][0]
    assert "Did you mean" not in batch(CLEAN).stderr


def test_excel_cells_are_read_as_they_appear(batch):
    book = workbook([["part", "duty", "temperature"], ["bearing", 0.25, 20], ["bearing", 100, "=60+60"]])
    book.active["B2"].number_format = "0%"
    rows = batch(book).rows
    assert rows[0]["request"]["duty"] == 25 and rows[1]["fields"] == ["temperature"]


FORMULAS = ["=1+1", "+A1", "-A1", "@SUM(A1)"]
WITH_FORMULAS = "=head,part,temperature\n" + "".join(f"{each},bearing,-20\n" for each in FORMULAS)


def test_text_stays_text_in_csv(batch):
    batch(WITH_FORMULAS, output="out.csv")
    rows = list(csv.reader(io.StringIO(Path("out.csv").read_text("utf-8-sig"))))
    assert [row[0] for row in rows] == [f"'{each}" for each in ("=head", *FORMULAS)] and rows[1][2] == "-20"


def test_text_stays_text_in_excel(batch):
    batch(WITH_FORMULAS + "\x07,bearing,1\n", output="out.xlsx")
    cells = openpyxl.load_workbook("out.xlsx").active["A"]
    assert [(cell.value, cell.data_type) for cell in cells] == [(each, "s") for each in ("=head", *FORMULAS, "\ufffd")]


def test_csv_comes_back_in_its_own_dialect(batch):
    batch(CLEAN.replace(",", ";").replace("25.5", "25,5"), output="out.csv")
    [row] = pd.read_csv("out.csv", sep=";", decimal=",", dtype={"order": str}).to_dict("records")
    best = advise(BUSH | {"shaft_diameter": 25.5}).best
    assert (row["order"], row["recommendation"], row["blank_mass_kg"]) == ("007", best.material, best.quote.mass)


@pytest.mark.parametrize(
    ("content", "name", "output", "cause"),
    [
        (CLEAN, "in.csv", "./in.csv", "is the input"),
        (CLEAN, "in.csv", "out.txt", "must end in"),
        (CLEAN, "in.csv", "nowhere/out.csv", "cannot be written"),
        ("a,b\n1,2\n", "in.csv", "out.csv", "no header"),
        (CLEAN + '"8,bearing\n9,bearing\n', "in.csv", "out.csv", "in.csv:3"),
        (CLEAN, "in.xlsx", "out.csv", "not a readable Excel"),
    ],
)
def test_a_refused_batch_writes_nothing(batch, content, name, output, cause):
    result = batch(content, name, output)
    assert result.exit_code == 2 and cause in result.stderr
    assert [(path.name, path.read_text()) for path in Path().iterdir()] == [(name, content)]


@pytest.mark.parametrize("jobs", [1, 2])
def test_mixed_rows_keep_their_order(tmp_path, jobs):
    requests = [request | {"temperature": 20 + n, "materials": "pom-c"} for n in range(40) for request in ALL_PARTS]
    (tmp_path / "in.jsonl").write_text("\n".join(map(json.dumps, requests)))
    assert run_process("batch", "in.jsonl", "-o", "out.jsonl", "--jobs", jobs, cwd=tmp_path).returncode == 0
    assert list(map(json.loads, (tmp_path / "out.jsonl").read_bytes().splitlines())) == [
        advise(each).to_dict() for each in requests
    ]


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_a_killed_batch_leaves_the_old_output_and_no_worker(tmp_path, jobs):
    header, row = CLEAN.splitlines()
    (tmp_path / "in.csv").write_text("\n".join([header, *[row] * 50, "8,wheel", *[row] * 5_000]))
    (tmp_path / "out.jsonl").write_text("old")
    words = [*COMMAND, "batch", "in.csv", "-o", "out.jsonl", "--brief", "--jobs", jobs]
    with subprocess.Popen(words, cwd=tmp_path, env=ENVIRONMENT, stderr=subprocess.PIPE, text=True) as process:
        assert "order" in process.stderr.readline() and process.stderr.readline().startswith("Row 52")
        process.kill()
        process.communicate(timeout=60)  # Ends only when the workers have let go of the pipe.
    assert process.returncode == -signal.SIGKILL and (tmp_path / "out.jsonl").read_text() == "old"
    assert {path.name for path in tmp_path.iterdir()} == {"in.csv", "out.jsonl"}


def test_a_frame_keeps_its_columns_and_index(advisor):
    frame = pd.DataFrame([*ALL_PARTS, {"part": "wheel"}], index=[3, 3, 1, 0, 9, 2]).assign(verdict="mine", quantity=4)
    results = advisor.advise_frame(frame)
    pd.testing.assert_frame_equal(results[frame.columns], frame)
    assert list(results["recommendation"][:5]) == [advise(each).best.material for each in ALL_PARTS]
    assert list(results["error"].isna()) == [True] * 5 + [False] and results["verdict_"].iloc[0] == "suitable"
    assert advisor.advise_frame(frame[:0]).shape == (0, results.shape[1])


def test_a_unit_in_a_cells_format_counts(batch):
    book = workbook([["part", "load", "duty", "width"], ["bearing", 3, 25, 30]])
    for cell, number_format in {"B2": '0.0 "kN"', "C2": '0" %"', "D2": "#,##0.00_);[Red](#,##0.00)"}.items():
        book.active[cell].number_format = number_format
    assert batch(book).rows[0]["request"] == {"part": "bearing", "load": 3000, "duty": 25, "width": 30}


def test_short_headers_are_understood_or_pointed_out(batch):
    result = batch("part,Qty,Temp [°C],Max. load,Humid.,Customer\nbearing,500,120,1,2,3\n")
    assert result.rows[0]["request"] == {"part": "bearing", "temperature": 120, "quantity": 500}
    assert [each.split()[-1] for each in result.rows[0]["warnings"]] == ['"load"?', '"humidity"?']


def test_an_output_that_is_run_again_gets_new_results(batch):
    batch(CLEAN.replace("order", "temperature").replace("007", "-20 °C"), output="first.csv")
    batch(Path("first.csv").read_text("utf-8").replace(",300,", ",30000,"), output="second.csv")
    first, second = (pd.read_csv(name) for name in ("first.csv", "second.csv"))
    assert list(first.columns) == list(second.columns) and (first["verdict"][0], second["verdict"][0]) == (
        "suitable",
        "unverified",
    )


def test_json_lines_do_not_settle_each_others_numbers(batch):
    lines = [BUSH | {"load": "1,500 N", "format": "A4"}, BUSH | {"load": "0,3 kN", "format": 1}]
    rows = batch("\n".join(map(json.dumps, lines)), "in.jsonl").rows
    assert (rows[0]["fields"], rows[0]["columns"], rows[1]) == (["load"], {"format": "A4"}, advise(BUSH).to_dict())


def test_a_title_like_a_header_and_a_stray_quote_stop_nothing(batch):
    rows = batch("Part:,Bushes for line 3\n" + CLEAN.replace("007", '"big" one')).rows
    assert [(row["request"]["load"], row["columns"]) for row in rows] == [(300, {"order": "big one"})]


def test_mixed_encodings_are_refused(batch):
    assert "mixes UTF-8" in batch("part,Stückzahl,Kunde\n".encode() + "bearing,5,Müller".encode("cp1252")).stderr


def test_no_output_goes_into_a_catalogue(cli, catalog):
    Path("in.csv").write_text(CLEAN)
    assert "in a catalogue" in cli("batch", "in.csv", "-o", catalog() / "prices.csv", "--catalog", catalog()).stderr


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_full_disk_ends_the_batch_with_its_reason(tmp_path, jobs):
    resource = pytest.importorskip("resource")
    header, row = CLEAN.splitlines()
    (tmp_path / "in.csv").write_text("\n".join([header, *[row] * 120]))
    small_disk = partial(resource.setrlimit, resource.RLIMIT_FSIZE, (10**5, 10**5))
    words = "batch", "in.csv", "-o", "out.jsonl", "--brief", "--jobs", jobs
    result = run_process(*words, cwd=tmp_path, preexec_fn=small_disk)
    assert result.returncode == 2 and "out.jsonl: cannot be written" in result.stderr
    assert "Traceback" not in result.stderr and [path.name for path in tmp_path.iterdir()] == ["in.csv"]


def test_a_fault_of_ours_in_one_row_costs_no_other(batch, monkeypatch):
    monkeypatch.setattr("polyadvisor.batch.work.find_ratings", lambda _: 1 / 0)
    rows = batch(CLEAN + "008,bearing,,100,25,30\n009,bearing,200,100,25,30\n").rows
    assert ["ZeroDivisionError" in json.dumps(each) for each in rows] == [False, True, False]


def test_an_item_number_is_not_taken_for_a_field(batch):
    assert "positive_lock" not in batch(CLEAN.replace("order", "Pos")).output
