"""Excel's .xlsx, transitional or strict."""

import functools
import io
import itertools
import re
import zipfile
from collections.abc import Iterator
from typing import Any

import openpyxl
from openpyxl.utils.cell import range_boundaries

from .cells import Uncalculated, with_format
from .sheets import Merge, Sheet

_EXCEL_ROWS = 1_048_576
_STRICT = {
    b"http://purl.oclc.org/ooxml/spreadsheetml/main": b"http://schemas.openxmlformats.org/spreadsheetml/2006/main",
    b"http://purl.oclc.org/ooxml/officeDocument/relationships": (
        b"http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    ),
}
# openpyxl's streaming reader leaves these out, and its other reader holds the whole sheet.
_MERGE = re.compile(rb"<(?:\w+:)?mergeCell [^>]*?ref=[\"']([A-Z]+\d+:[A-Z]+\d+)")
_HIDDEN_ROW = re.compile(rb"<(?:\w+:)?row (?=[^>]*?hidden=[\"'](?:1|true))[^>]*?\br=[\"'](\d+)")
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_LAST_VALUE_OF_A_ROW = re.compile(rb"</(?:\w+:)?(?:v|is)></(?:\w+:)?c></(?:\w+:)?row>")
_NEVER_CALCULATED = re.compile(rb"fullCalcOnLoad=[\"'](?:1|true)")


def read_xlsx(archive: zipfile.ZipFile, data: bytes) -> Iterator[Sheet]:
    settings = archive.read("xl/workbook.xml") if "xl/workbook.xml" in archive.namelist() else b""
    if any(namespace in settings for namespace in _STRICT):
        data = _as_transitional(archive)
    book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    with_formulas = functools.cache(lambda: openpyxl.load_workbook(io.BytesIO(data), read_only=True))
    for sheet in book.worksheets:
        text = archive.read(sheet._worksheet_path)  # type: ignore[attr-defined]
        written = with_formulas()[sheet.title] if _FORMULA.search(text) else None
        yield Sheet(
            sheet.title,
            _lines(sheet, written, is_stale=bool(_NEVER_CALCULATED.search(settings))),
            hidden=sheet.sheet_state != "visible",
            merges=[_merge(each.decode()) for each in _MERGE.findall(text)],
            hidden_rows=list(map(int, _HIDDEN_ROW.findall(text))),
            filled_rows=sum(1 for _ in _LAST_VALUE_OF_A_ROW.finditer(text)),
        )


def _as_transitional(archive: zipfile.ZipFile) -> bytes:
    """The two differ in their namespaces, and in nothing else that we read."""
    with zipfile.ZipFile(copy := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as rewritten:
        for name in archive.namelist():
            content = archive.read(name)
            for strict, usual in _STRICT.items():
                content = content.replace(strict, usual)
            rewritten.writestr(name, content)
    return copy.getvalue()


def _merge(reference: str) -> Merge:
    left, top, right, bottom = (each or 1 for each in range_boundaries(reference))
    return Merge(top, bottom, left - 1, right - 1)


def _lines(shown: Any, written: Any, *, is_stale: bool) -> Iterator[list[Any]]:
    for sheet in filter(None, (shown, written)):
        sheet.reset_dimensions()  # Some programs write a wrong extent, which would cut rows off.
    formulas = written.iter_rows() if written else itertools.repeat(())
    for cells, sources in itertools.islice(zip(shown.iter_rows(), formulas, strict=False), _EXCEL_ROWS):
        yield [_value(cell, source, is_stale) for cell, source in itertools.zip_longest(cells, sources)]


def _value(cell: Any, source: Any, is_stale: bool) -> object:
    """A program that cannot calculate stores 0 or nothing, and asks Excel to calculate on opening."""
    is_formula = source is not None and source.data_type == "f"
    if is_formula and (is_stale or (cell.value is None and cell.data_type == "n")):
        return Uncalculated(source.value if isinstance(source.value, str) else "=…")
    return None if cell.value is None else with_format(cell.value, cell.number_format)
