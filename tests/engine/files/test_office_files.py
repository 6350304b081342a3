"""Tables that are easy to misread. Every cell is used, passed through or named."""

import csv
import datetime
import io
import json
import zipfile
from pathlib import Path

import openpyxl
import pandas as pd
import pytest
import xlwt

from polyadvisor import limits

HEADER = ["part", "load", "speed", "shaft_diameter", "width"]
ROW = ["bearing", 300, 100, 25, 30]


def workbook(*rows, formats=None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for cell, number_format in (formats or {}).items():
        book.active[cell].number_format = number_format
    return book


def rezipped(book, change):
    book.save(source := io.BytesIO())
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(target := io.BytesIO(), "w") as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)))
    return target.getvalue()


@pytest.fixture
def read(cli, little_advice):
    def run(content, name="in.xlsx", *options):
        if isinstance(content, str):
            Path(name := "in.csv").write_text(content, encoding="utf-8")
        elif isinstance(content, bytes):
            Path(name).write_bytes(content)
        elif content is not None:
            content.save(name)
        result = cli("batch", name, "-o", "out.jsonl", "--brief", *options)
        result.rows = [json.loads(line) for line in Path("out.jsonl").read_bytes().splitlines()]
        result.requests = [row.get("request") for row in result.rows]
        return result

    return run


def test_a_merged_cell_holds_for_all_its_rows(read):
    book = workbook([*HEADER, "temperature"], [*ROW, 110], ROW, ROW)
    book.active.merge_cells("F2:F3")
    assert [each.get("temperature") for each in read(book).requests] == [110, 110, None]


@pytest.mark.parametrize(
    "text",
    [
        "Part,Load,Speed,Temperature\n,kN,1/min,°F\nbearing,3,100,140",
        "Part,Load,Speed,Temperature\n-,[kN],[rpm],(F)\nbearing,3,100,140",
        ",kN,,°F\nPart,Load,Speed,Temperature\nbearing,3,100,140",
        ",Load,,Temperature\nPart,kN,Speed,°F\nbearing,3,100,140",
    ],
)
def test_a_row_of_units(read, text):
    assert read(text).requests == [{"part": "bearing", "load": 3000, "speed": 100, "temperature": 60}]


@pytest.mark.parametrize(
    "text",
    [
        "Part,Load,Shaft,Housing,Temperature,\n,,diameter,diameter,min,peak\nbearing,3,25,31,-5,70",
        ",,Shaft,Housing,Temperature,\nPart,Load,diameter,diameter,min,peak\nbearing,3,25,31,-5,70",
    ],
)
def test_a_header_on_two_levels(read, text):
    wanted = {"load": 3, "shaft_diameter": 25, "housing_diameter": 31, "temperature_min": -5, "temperature_peak": 70}
    assert read(text).requests == [{"part": "bearing", **wanted}]


def test_an_unknown_unit_in_a_units_row_never_leaves_a_bare_number(read):
    result = read("Part,Load,Speed\n,stones,rpm\nbearing,3,100")
    assert "load" not in result.requests[0] and "Load stones" in result.stderr


def test_each_row_is_read_under_its_own_header(read):
    result = read("part,load,speed\nbearing,300,100\n\nspeed,part,Load [kN],temperature\n50,bearing,2,60\n")
    assert [(each["load"], each["speed"], each.get("temperature")) for each in result.requests] == [
        (300, 100, None),
        (2000, 50, 60),
    ]


def test_a_row_with_a_cell_too_many_is_an_error_even_if_that_cell_is_empty(read):
    assert (
        "8 cells"
        in read("part,load,speed,shaft_diameter,width,temperature,notes\nbearing,1,500,100,25,30,,").rows[0]["error"]
    )


@pytest.mark.parametrize(
    ("field", "stored", "number_format", "expected"),
    [
        ("shaft_diameter", 4, '0.000\\"', 101.6),
        ("shaft_diameter", 1.23456, '0.0" in"', 1.23456 * 25.4),
        ("shaft_diameter", 1.5, '# ?/16\\"', 38.1),
        ("shaft_diameter", 25, '"Ø"0.0', 25),
        ("temperature", 140, "0°F", 60),
        ("temperature", -40, '0" °C";[Red]-0" °F"', -40),
        ("humidity", 0.8, '0%" RH"', 80),
        ("load", 300, '0.0," kN"', 300),
        ("load", 300, '[>=1000]0.0," kN";0" N"', 300),
        ("load", 3000, '[>=1000]0.0," kN";0" N"', 3000),
        ("load", 3000, "#,##0.00_);(#,##0.00)", 3000),
        ("load", 3000, "0.00E+00", 3000),
        ("load", 3, 'General" kN"', 3000),
    ],
)
def test_the_stored_digits_count_in_the_unit_and_scale_shown(read, field, stored, number_format, expected):
    [request] = read(workbook(["part", field], ["bearing", stored], formats={"B2": number_format})).requests
    assert request[field] == pytest.approx(expected)


@pytest.mark.parametrize("number_format", ["00-00", ";;;", '0" Stück"', "dd.mm.yyyy", '"high"'])
def test_a_format_that_is_not_understood_is_refused(read, number_format):
    assert read(workbook(["part", "load"], ["bearing", 300], formats={"B2": number_format})).rows[0]["fields"] == [
        "load"
    ]


@pytest.mark.parametrize(("flag", "outcome"), [(b'fullCalcOnLoad="1"', None), (b"", 110)])
def test_a_formulas_stored_result_counts_only_if_it_was_calculated(read, flag, outcome):
    def with_result(content):
        stored = b"<v>0</v>" if flag else b"<v>110</v>"
        return (
            content.replace(b"<v />", stored)
            .replace(b"<v/>", stored)
            .replace(b"<v></v>", stored)
            .replace(b'fullCalcOnLoad="1"', flag)
        )

    [row] = read(rezipped(workbook(["part", "temperature"], ["bearing", "=100+10"]), with_result)).rows
    assert row["request"]["temperature"] == outcome if outcome else "never calculated" in row["error"]


PASSED = {
    "000000": (123, "000123"),
    '"A-"0000': (1001, "A-1001"),
    "#,##0.00 [$€-407]": (1234.5, "1234.50 €"),
    "0%": (0.055, "5.5%"),
    "dd.mm.yyyy": (datetime.datetime(2026, 3, 4), "2026-03-04 00:00:00"),
    "[h]:mm": (datetime.timedelta(hours=12), "12:00:00"),
    "General": (True, "True"),
}


def test_passed_cells_come_out_as_they_went_in(cli):
    formats = {f"{column}2": each for column, each in zip("ABCDEFG", PASSED, strict=True)}
    workbook([*"abcdefg", *HEADER], [*(value for value, _ in PASSED.values()), *ROW], formats=formats).save("in.xlsx")
    cli("batch", "in.xlsx", "-o", "out.xlsx")
    cli("batch", "in.xlsx", "-o", "out.csv")
    cells = openpyxl.load_workbook("out.xlsx").active[2][:7]
    assert [(cell.number_format, cell.value) for cell in cells] == [(key, value) for key, (value, _) in PASSED.items()]
    assert list(csv.reader(Path("out.csv").read_text("utf-8").splitlines()))[1][:7] == [
        text for _, text in PASSED.values()
    ]


def test_a_text_that_excel_would_cut_is_refused(cli):
    Path("in.csv").write_text(f"part,remark\nbearing,{'x' * 40000}\n")
    assert "longer than an Excel cell" in cli("batch", "in.csv", "-o", "out.xlsx").stderr


@pytest.mark.parametrize("output", ["first.csv", "first.xlsx"])
def test_a_refused_row_stays_refused_until_it_is_changed(cli, read, output):
    Path("in.csv").write_text("part;load;speed\nbearing;1.500;100\nbearing;1;500;100\nbearing;5;100\n")
    cli("batch", "in.csv", "-o", output)
    cli("batch", output, "-o", f"again-{output}")
    assert [bool(row.get("error")) for row in read(None, f"again-{output}").rows] == [True, True, False]
    if output.endswith(".csv"):
        assert read(Path(output).read_text("utf-8").replace(";1.500;", ";1500;")).requests[0]["load"] == 1500


@pytest.mark.parametrize("written", ["en", "de"])
@pytest.mark.parametrize("output", ["first.csv", "first.xlsx"])
def test_our_output_reads_back_in_both_languages(cli, read, written, output):
    rows = [["bearing", 1.125, "1.125 in", -20], ["bearing", 2.125, "12.5", "-20 °C"], ["bearing", "3.125", 25, 20]]
    workbook(["part", "load", "width", "temperature"], *rows, formats={"B3": '0.0" kN"'}).save("in.xlsx")
    first = read(None, "in.xlsx", "--lang", written).requests
    cli("batch", "in.xlsx", "-o", output, "--lang", written)
    assert (
        all(first)
        and read(None, output, "--lang", "en").requests == read(None, output, "--lang", "de").requests == first
    )


def test_strict_xlsx(read):
    def strict(content):
        usual = b"http://schemas.openxmlformats.org/"
        content = content.replace(usual + b"spreadsheetml/2006/main", b"http://purl.oclc.org/ooxml/spreadsheetml/main")
        return content.replace(usual + b"officeDocument/2006/rel", b"http://purl.oclc.org/ooxml/officeDocument/rel")

    assert read(rezipped(workbook(HEADER, ROW), strict)).requests == [dict(zip(HEADER, ROW, strict=True))]


def test_old_xls_with_formats_merges_and_hidden_rows(read):
    book = xlwt.Workbook()
    sheet = book.add_sheet("a")
    for number, row in enumerate([["part", "load"], ["bearing"], ["bearing"]]):
        for column, value in enumerate(row):
            sheet.write(number, column, value)
    sheet.write_merge(1, 2, 1, 1, 3, xlwt.easyxf(num_format_str='0" kN"'))
    sheet.row(2).hidden = True
    result = read(book, "in.xls")
    assert result.requests == [{"part": "bearing", "load": 3000}] * 2 and "hidden row(s)" in result.stderr


def test_ods_with_formats_merges_and_repeats(read):
    def text(words):
        return f'<t:table-cell o:value-type="string"><x:p>{words}</x:p></t:table-cell>'

    def number(value, shown, more="", kind="float"):
        return f'<t:table-cell o:value-type="{kind}" o:value="{value}" {more}><x:p>{shown}</x:p></t:table-cell>'

    rows = [
        "".join(map(text, ("part", "load", "duty", "order"))) + '<t:table-cell t:number-columns-repeated="16000"/>',
        text("bearing") + number(3040, "3,0 kN", 't:number-rows-spanned="2"') + number(0.25, "25 %", kind="percentage"),
        text("bearing") + "<t:covered-table-cell/>" + number(12.5, "12,5") + number(123, "000123"),
    ]
    spaces = " ".join(
        f'xmlns:{key}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for key, name in (("o", "office"), ("t", "table"), ("x", "text"))
    )
    body = (
        "".join(f"<t:table-row>{row}</t:table-row>" for row in rows) + '<t:table-row t:number-rows-repeated="1048000"/>'
    )
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        archive.writestr(
            "content.xml", f'<o:document-content {spaces}><t:table t:name="a">{body}</t:table></o:document-content>'
        )
    result = read(data.getvalue(), "in.ods")
    assert [(each["load"], each["duty"]) for each in result.requests] == [(3040, 25), (3040, 12.5)]
    assert result.rows[1]["columns"] == {"order": "000123"}


def test_the_first_sheet_is_read_and_all_else_is_named(read):
    book = workbook(["Week 12"], HEADER, ROW, ["bearing", 400])
    book.active.row_dimensions[4].hidden = True
    for name, rows in {"Later": [HEADER, ["bearing", 999]], "Notes": [["Call back"]]}.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    result = read(book)
    assert [each["load"] for each in result.requests] == [300, 400] and '"Later"' in result.rows[0]["warnings"][0]
    assert all(each in result.stderr for each in ('"Later"', '"Notes"', '"Week 12"', "like the others: 4"))


def test_a_workbook_over_the_limit_is_refused_before_its_rows_are_read(cli, monkeypatch):
    monkeypatch.setattr(limits, "TABLE_ROWS", 60)
    monkeypatch.setattr("polyadvisor.files.tables._TableReader", None)
    workbook(HEADER, *[ROW] * 61).save("in.xlsx")
    assert "more than the limit of 60 rows" in cli("batch", "in.xlsx", "-o", "out.csv").stderr


def test_a_frames_named_index_is_a_field(advisor):
    frame = pd.DataFrame([[*ROW, 150], [*ROW, 20]], columns=[*HEADER, "temperature"])
    indexed = advisor.advise_frame(frame.set_index(["part", "temperature"]))
    assert list(indexed["recommendation"]) == list(advisor.advise_frame(frame)["recommendation"])
    assert indexed["recommendation"].nunique() == 2
