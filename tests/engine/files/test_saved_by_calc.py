"""One workbook, as LibreOffice Calc saves it in three formats and two locales, always gives the same rows."""

import datetime
import itertools
import json
import os
import shutil
import subprocess
import zipfile
from pathlib import Path

import openpyxl
import pytest
from openpyxl.formatting.rule import Rule
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.styles.numbers import NumberFormat

LOCALES = ("en-US", "de-DE")
SUFFIXES = ("xlsx", "xls", "ods")
SETTINGS = """<oor:items xmlns:oor="http://openoffice.org/2001/registry"><item oor:path="/org.openoffice.Setup/L10N">
<prop oor:name="ooSetupSystemLocale" oor:op="fuse"><value>{}</value></prop></item></oor:items>"""
BY_SIZE = '[>=1000000]#,##0," kN";[>=1000]0.0," kN";0" N"'

# The column, what is stored, its format, and what that means in N, mm, °C, h or per cent.
READ = [
    ("load", 300, '0.000," kN"', 300),
    ("load", 1500, '0.000," kN"', 1500),
    ("load", 1500, '#,##0" N"', 1500),
    ("load", 1.5, '0.000" kN"', 1500),
    ("load", 3, 'General" kN"', 3000),
    ("load", 300, BY_SIZE, 300),
    ("load", 3040, BY_SIZE, 3040),
    ("load", 2e6, BY_SIZE, 2e6),
    ("load", 3, '[<10]0.0" kN"', 3000),
    ("load", 30, '[<10]0.0" kN"', 30),
    ("load", 30, '[>100]0" N";[>10]0" kN";0" daN";@', 30000),
    ("load", 2, '[>100]0" N";[>10]0" kN";0" daN";@', 20),
    ("load", 3, '0" kN";@', 3000),
    ("load", 3, '0" kN";-0" kN";@', 3000),
    ("load", 3, '0.00E+00" kN"', 3000),
    ("load", 123456, r'#\ ##0" N"', 123456),
    ("load", "3", '@" kN"', 3000),
    ("load", "=100+50", "General", 150),
    ("width", 1.125, r"# ?/?\"", 28.575),
    ("width", 1.5, r"# ?/16\"", 38.1),
    ("width", 0.75, '#.000" in"', 19.05),
    ("width", 25, '"Ø"0.0', 25),
    ("temperature", -40, '0" °C";[Red]-0" °F"', -40),
    ("temperature", 0, r"_-* #,##0_-;\-* #,##0_-;_-* \-_-;_-@_-", 0),
    ("temperature", 0, '_(* #,##0.00_);_(* (#,##0.00);_(* "-"??_);_(@_)', 0),
    ("temperature", 0, '0" °F";-0" °F";"-"', -160 / 9),
    ("temperature", 0, "0;-0;;@", 0),
    ("temperature", 0, "#", 0),
    ("temperature", '=IF(1>2,1,"")', "General", None),
    ("temperature", "=1-1", "General", 0),
    ("humidity", 0.8, '0%" RH"', 80),
    ("humidity", 80, '0" %"', 80),
    ("life", 5000 / 24, "[h]:mm", 5000),
    ("life", 12.5 / 24, "[hh]:mm:ss", 12.5),
    ("life", 0.5, "[mm]:ss", 12),
    ("food_contact", True, "General", True),
    ("food_contact", False, "General", False),
    ("food_contact", "=1>0", "General", True),
    ("food_contact", 1, "BOOLEAN", True),
    ("food_contact", 0, '"ja";;"nein"', False),
    ("notes", 20260042, "0000-0000", "2026-0042"),
]
REFUSED = [
    ("load", 300, "00-00", "is not understood"),
    ("load", 300, ";;;", "is not understood"),
    ("load", 300, '"high"', "is not understood"),
    ("temperature", 20, '"-"0', "is not understood"),
    ("temperature", 0, '0;-0;"n/a"', "is not understood"),
    ("load", 300, "dd.mm.yyyy", "date or time of day"),
    ("life", 0.5, "h:mm", "date or time of day"),
    ("load", 0.5, "[h]:mm", '"h"'),
    ("load", "=1/0", "General", 'the error "#DIV/0!"'),
]
PASSED = [
    ("order", 42, '"2026-"0000', "2026-0042"),
    ("order", 42, r"\A\-0000", "A-0042"),
    ("order", 20260042, "0000-0000", "2026-0042"),
    ("order", 123, "000000", "000123"),
    ("order", 1234.5, "#,##0.00 [$€-407]", "1234.50 €"),
    ("order", 0.055, "0.0%", "5.5%"),
    ("order", datetime.datetime(2026, 3, 4, 5, 6), "dd.mm.yyyy hh:mm", "2026-03-04 05:06:00"),
    ("order", datetime.time(8, 30), "h:mm", "08:30:00"),
    ("order", 36.5 / 24, "[h]:mm", "36:30:00"),
    ("order", "two_x000D_\nlines", "General", "two\nlines"),
    ("order", "a_x005F_x0041_", "General", "a_x0041_"),
    ("order", " a  b\tc", "General", " a  b\tc"),
]
CASES = [*READ, *REFUSED, *PASSED]
# A load's own format, the one that a condition may give it, and what 3 then means in N.
CONDITIONAL = [
    ("General", '0.0" kN"', None),
    ('0" N"', '0" kN"', None),
    ("General", "0.000,", None),
    ('0" kN"', '0.00" kN"', 3000),
    ("General", "0.00", 3),
    ("General", ";;;", 3),
    ("General", None, 3),
]
COLUMNS = ["part", *dict.fromkeys(column for column, *_ in CASES)]


def enquiries():
    book = openpyxl.Workbook()
    book.active.append(COLUMNS)
    for row, (column, stored, number_format, _) in enumerate(CASES, start=2):
        book.active.cell(row, 1, "bearing")
        book.active.cell(row, COLUMNS.index(column) + 1, stored).number_format = number_format
    return book


def formatted_columns():
    """Calc writes the style once for such a column, and equal neighbours as one repeated cell."""
    book = openpyxl.Workbook()
    for row in (["part", "load", "width"], *[["bearing", 2, 2]] * 2):
        book.active.append(row)
    for letter, number_format in {"B": '0" kN"', "C": '0" in"'}.items():
        for each in (book.active.column_dimensions[letter], *book.active[letter]):
            each.number_format = number_format
    return book


def conditional_formats():
    """The rules cover a column of the user's own too."""
    book = openpyxl.Workbook()
    book.active.title = "Bob's no. 1"
    book.active.append(["part", "load", "width", "order"])
    for row, (own, other, _) in enumerate(CONDITIONAL, start=2):
        book.active.append(["bearing", 3, 30, 7])
        book.active.cell(row, 2).number_format = own
        style = DifferentialStyle(numFmt=other and NumberFormat(200 + row, other))
        book.active.conditional_formatting.add(f"B{row} D{row}:E{row}", Rule("expression", formula=["1>0"], dxf=style))
    return book


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    """A folder for each locale, with the workbooks in every format."""
    if not (office := shutil.which("soffice")):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("LibreOffice is not installed")
    folder = tmp_path_factory.mktemp("calc")
    enquiries().save(folder / "enquiries.xlsx")
    formatted_columns().save(folder / "columns.xlsx")
    conditional_formats().save(folder / "conditional.xlsx")
    books = [each.name for each in folder.iterdir()]
    for locale in LOCALES:
        (profile := folder / f"profile-{locale}").joinpath("user").mkdir(parents=True)
        (profile / "user/registrymodifications.xcu").write_text(SETTINGS.format(locale))
        command = [office, f"-env:UserInstallation={profile.as_uri()}", "--headless"]
        for suffix in SUFFIXES:
            words = [*command, "--convert-to", suffix, "--outdir", locale, *books]
            subprocess.run(words, cwd=folder, check=True, capture_output=True, timeout=180)
    return folder


def rows_of(cli, path):
    cli("batch", path, "-o", "out.jsonl", "--brief")
    return [json.loads(line) for line in Path("out.jsonl").read_bytes().splitlines()]


def outcome(case, row):
    """What is expected if the row agrees with it, and else what came."""
    column, *_, expected = case
    if "error" in row:
        return expected if case in REFUSED and expected in row["error"] else row["error"]
    found = row["columns" if case in PASSED else "request"].get(column)
    return expected if found == pytest.approx(expected) else found


# One test, so that parallel workers do not each start LibreOffice.
def test_every_format_and_locale_gives_the_same_rows(cli, saved, little_advice):
    with zipfile.ZipFile(saved / "de-DE/enquiries.ods") as german:
        assert b"0,300 kN" in german.read("content.xml")
    for locale, suffix in itertools.product(LOCALES, SUFFIXES):
        path = saved / locale / f"enquiries.{suffix}"
        cli("batch", path, "-o", "again.xlsx")
        for rows in (rows_of(cli, path), rows_of(cli, "again.xlsx")):
            assert [(*case[:3], outcome(case, row)) for case, row in zip(CASES, rows, strict=True)] == CASES, path
        requests = [row["request"] for row in rows_of(cli, path.with_stem("columns"))]
        assert requests == [{"part": "bearing", "load": 2000, "width": 50.8}] * 2, path
        if suffix != "xls":  # Calc leaves such number formats out of it.
            check_conditional_formats(rows_of(cli, path.with_stem("conditional")))


def check_conditional_formats(rows):
    for (*_, load), row in zip(CONDITIONAL, rows, strict=True):
        assert row["columns"] == {"order": 7}
        if load:
            assert row["request"]["load"] == load
        else:
            assert row["fields"] == ["load"] and "conditional formatting" in row["error"]
