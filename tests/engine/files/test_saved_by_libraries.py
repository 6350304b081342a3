"""Workbooks as libraries and exporters write them, in forms that LibreOffice Calc would tidy up."""

import datetime
import io
import itertools
import json
import re
import struct
import zipfile
from pathlib import Path

import openpyxl
import pytest
import xlwt

from polyadvisor import Advisor


@pytest.fixture
def read(cli, little_advice):
    def run(content, name="in.xlsx"):
        if content is not None:
            Path(name).write_bytes(content)
        cli("batch", name, "-o", "out.jsonl", "--brief")
        return [json.loads(line) for line in Path("out.jsonl").read_bytes().splitlines()]

    return run


def zipped(parts):
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return data.getvalue()


def xlsx(*rows, number_format="General", change=str, rename=str):
    """The format is that of B2. `change` gets the text of each part, and `rename` its name."""
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.active["B2"].number_format = number_format
    book.save(data := io.BytesIO())
    with zipfile.ZipFile(data) as archive:
        return zipped({rename(name): change(archive.read(name).decode()) for name in archive.namelist()})


def built_in(key):
    return {"number_format": "0.00", "change": lambda text: text.replace('numFmtId="2"', f'numFmtId="{key}"')}


@pytest.mark.parametrize(
    "spelling",
    [
        {"rename": str.upper},
        {"rename": lambda name: name.replace("/", "\\")},
        {"rename": lambda name: f"/{name}"},
        {"change": lambda text: text.replace("/xl/worksheets/sheet1", r"\xl\Worksheets\Sheet1")},
        {
            "change": lambda text: text.replace("styles.xml", "s.xml"),
            "rename": lambda name: name.replace("styles", "s"),
        },
    ],
)
def test_part_names_in_another_spelling(read, spelling):
    [row] = read(xlsx(["part", "load"], ["bearing", 3], number_format='0" kN"', **spelling))
    assert row["request"]["load"] == 3000


@pytest.mark.parametrize(
    ("ranges", "is_refused"),
    [("B2", True), ("A9 $A$1:$AA$5", True), ("B:B", True), ("2:2", True), ("B3:B9 C2", False)],
)
def test_a_unit_from_a_condition_on_another_sheet_is_refused_in_every_run(cli, read, ranges, is_refused):
    rules = f"""<extLst><ext uri="x" xmlns:x14="x14" xmlns:xm="xm"><x14:conditionalFormattings>
    <x14:conditionalFormatting><x14:cfRule type="expression"><xm:f>Units!A1=1</xm:f><x14:dxf>
    <numFmt numFmtId="170" formatCode="0&quot; kN&quot;"/></x14:dxf></x14:cfRule><xm:sqref>{ranges}</xm:sqref>
    </x14:conditionalFormatting></x14:conditionalFormattings></ext></extLst></worksheet>"""
    first = read(xlsx(["part", "load"], ["bearing", 3], change=lambda text: text.replace("</worksheet>", rules)))
    cli("batch", "in.xlsx", "-o", "again.xlsx")
    for [row] in (first, read(None, "again.xlsx")):
        assert ("conditional formatting" in row.get("error", "")) == is_refused


def test_escaped_text_is_read_and_survives_our_output(cli, read):
    texts = ["bearing_x000D_", "a_x000D_\nb", "_xD83D__xDE00_", "_x005F_x0041_", "box005F_2"]
    wanted = {"a": "a\nb", "b": "😀", "c": "_x0041_", "d": "box005F_2"}
    assert read(xlsx(["part_x000D_", *"abcd"], texts))[0]["columns"] == wanted
    cli("batch", "in.xlsx", "-o", "again.xlsx")
    assert read(None, "again.xlsx")[0]["columns"] == wanted


@pytest.mark.parametrize("key", [*range(1, 9), 11, 12, 13, *range(37, 45), 48, 49, 59, 62])
@pytest.mark.parametrize("stored", [-12.5, 0, 12.5])
def test_built_in_formats_of_numbers(read, key, stored):
    [row] = read(xlsx(["part", "temperature"], ["bearing", stored], **built_in(key)))
    assert row["request"]["temperature"] == stored


@pytest.mark.parametrize("key", [14, 22, 31, 45, 57, 81])
def test_built_in_formats_of_dates(read, key):
    assert "date or time" in read(xlsx(["part", "load"], ["bearing", 300], **built_in(key)))[0]["error"]


@pytest.mark.parametrize(
    ("spelling", "currency"),
    [(built_in(44), "EUR"), (built_in(7), "EUR"), ({"number_format": '_("$"* #,##0.00_);_("$"* "-"??_)'}, "USD")],
)
def test_a_built_in_currency_format_names_no_currency(catalog, spelling, currency):
    folder = catalog(currency="EUR")
    (folder / "prices.xlsx").write_bytes(xlsx(["material", "price"], ["pom-c", 9.5], **spelling))
    request = {"part": "bearing", "load": 300, "speed": 100, "shaft_diameter": 25, "width": 30, "materials": ["pom-c"]}
    assert f'"currency": "{currency}"' in json.dumps(Advisor(folder).advise(request).to_dict())


@pytest.mark.parametrize(("number_format", "status"), [("0.00", 0), ('0" kg"', 0), ('0" t"', 2)])
def test_a_formatted_price_unit(cli, catalog, number_format, status):
    folder = catalog(currency="EUR")
    prices = xlsx(["material", "unit", "price"], ["pom-c", 1, 9.5], number_format=number_format)
    (folder / "prices.xlsx").write_bytes(prices)
    Path("in.csv").write_text("part\nbearing\n")
    assert cli("batch", "in.csv", "-o", "out.csv", "--catalog", folder).exit_code == status


def test_a_built_in_currency_format_passes_through(cli):
    Path("in.xlsx").write_bytes(xlsx(["part", "offer"], ["bearing", 9.5], **built_in(44)))
    cli("batch", "in.xlsx", "-o", "out.xlsx")
    with zipfile.ZipFile("out.xlsx") as archive:
        assert b'<xf numFmtId="44"' in archive.read("xl/styles.xml")


def test_a_unit_without_quotes_is_no_date(read):
    assert read(xlsx(["part", "width"], ["bearing", 2.5], number_format="0.0 cm"))[0]["request"]["width"] == 25


@pytest.mark.parametrize("lang", ["en", "de"])
def test_a_duration_reads_back_from_csv(cli, read, lang):
    life = datetime.timedelta(hours=5, minutes=7, seconds=30)
    Path("in.xlsx").write_bytes(xlsx(["part", "life"], ["bearing", life], number_format="[h]:mm"))
    cli("batch", "in.xlsx", "-o", "again.csv", "--lang", lang)
    assert read(None, "again.csv")[0]["request"]["life"] == 5.125


@pytest.mark.parametrize(("result", "is_refused"), [("", True), ("<v></v>", False)])
def test_an_empty_text_is_a_result_and_none_is_not(read, result, is_refused):
    def change(text):
        text = text.replace('fullCalcOnLoad="1"', "").replace('<c r="B2"', '<c r="B2" t="str"')
        return re.sub("<v ?/>|<v></v>", result, text)

    [row] = read(xlsx(["part", "temperature"], ["bearing", '=IF(A1="",1,"")'], change=change))
    assert ("never calculated" in row.get("error", "")) == is_refused


def xls_with_a_formula():
    book = xlwt.Workbook()
    book.add_sheet("cover")
    sheet = book.add_sheet("enquiries")
    for place, value in enumerate(["part", "temperature", "bearing", xlwt.Formula("100+50")]):
        sheet.write(*divmod(place, 2), value)
    book.save(data := io.BytesIO())
    return data.getvalue()


EMPTY_RESULT = bytes.fromhex("030000000000ffff")


@pytest.mark.parametrize(
    ("result", "expected"), [(EMPTY_RESULT, None), (bytes(8), None), (struct.pack("<d", 150), 150)]
)
def test_a_formula_in_an_xls_from_a_library(read, result, expected):
    [row] = read(xls_with_a_formula().replace(EMPTY_RESULT, result), "in.xls")
    assert row["request"]["temperature"] == expected if expected else "never calculated" in row["error"]


def test_an_empty_result_counts_where_excel_has_calculated(read):
    protection, recalc_id = bytes.fromhex("190002000000"), bytes.fromhex("c1010800 c1010000 35ea0200")
    data = xls_with_a_formula()
    start = data.index(protection)  # This record and the next make room.
    assert read(data[:start] + recalc_id + data[start + 12 :], "in.xls")[0]["request"] == {"part": "bearing"}


KILO = '<n:number-style s:name="k"><n:number n:decimal-places="3" n:display-factor="1000"/></n:number-style>'
STYLES = (
    '<n:number-style s:name="n"><n:number n:decimal-places="0"/><n:text> kN</n:text></n:number-style>'
    '<s:style s:name="force" s:family="table-cell" s:data-style-name="n"/>'
    '<s:style s:name="heir" s:family="table-cell" s:parent-style-name="force"/>'
    '<s:style s:name="circle" s:family="table-cell" s:parent-style-name="circle"/>'
)


def ods(cell, *, styles=STYLES, column="", row="", field="load"):
    names = {"o": "office", "t": "table", "x": "text", "s": "style", "n": "datastyle"}
    spaces = " ".join(f'xmlns:{key}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for key, name in names.items())
    part, heading, bearing = (f"<t:table-cell><x:p>{word}</x:p></t:table-cell>" for word in ("part", field, "bearing"))
    table = (
        f"<t:table-column/><t:table-column {column}/>"
        f"<t:table-row>{part}{heading}</t:table-row><t:table-row {row}>{bearing}{cell}</t:table-row>"
    )
    return zipped(
        {
            "styles.xml": f"<o:document-styles {spaces}><o:styles>{styles}</o:styles></o:document-styles>",
            "content.xml": f"<o:document-content {spaces}><t:table>{table}</t:table></o:document-content>",
        }
    )


def number(value, shown="", more=""):
    return f'<t:table-cell o:value-type="float" o:value="{value}" {more}><x:p>{shown}</x:p></t:table-cell>'


@pytest.mark.parametrize(
    ("content", "load"),
    [
        (ods(number(3, more='t:style-name="heir"')), 3000),
        (ods(number(3), column='t:default-cell-style-name="force"'), 3000),
        (ods(number(3), row='t:default-cell-style-name="force"'), 3000),
        (ods(number(3, more='t:style-name="circle"'), column='t:default-cell-style-name="force"'), 3),
        (ods(number(3, "3 kN")), 3000),
        (ods(number(1500, "1,500 N")), 1500),
        (ods(number(1.5, "1,500 kN"), styles=KILO), 1500),
        (ods(number(300, "0.300 kN"), styles=KILO), 300),
        (ods(number(1500, "1.500 kN"), styles=KILO), None),
        (ods(number(300, "high")), None),
    ],
    ids=itertools.count(),
)
def test_where_an_ods_cell_gets_its_format(read, content, load):
    [row] = read(content, "in.ods")
    assert row["request"]["load"] == load if load else "a format of its own" in row["error"]


@pytest.mark.parametrize("duration", ["PT36H30M00S", "P1DT12H30M", "PT36H31M0-60S", "PT2190M"])
def test_an_ods_duration(read, duration):
    cell = f'<t:table-cell o:value-type="time" o:time-value="{duration}"/>'
    assert read(ods(cell, field="life"), "in.ods")[0]["request"]["life"] == 36.5
