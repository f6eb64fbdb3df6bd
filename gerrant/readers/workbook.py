"""The sheets of an Excel workbook, as text."""

import datetime
import io
import posixpath
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from typing import Any

from gerrant.errors import GerrantError, bad_input
from gerrant.grid import Sheet
from gerrant.readers.source import LARGEST_FILE
from gerrant.text import compose

MOST_CELLS = 20_000_000

_MERGED = re.compile(
    rb"""<(?:\w+:)?mergeCell\s[^>]*?ref=["']([A-Z]{1,3})([0-9]{1,7}):[A-Z]{1,3}([0-9]{1,7})["']"""
)
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >]")
_RELATION = "{http://schemas.openxmlformats.org/officeDocument/2006/relationships}id"
_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")


def sheets(name: str, content: bytes) -> list[Sheet]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # Of styles and extensions, which are not read.
            return list(_xlsx(name, content) if content.startswith(b"PK") else _xls(name, content))
    except GerrantError:
        raise
    except Exception as error:  # The libraries raise whatever a damaged file makes them stumble on.
        problem = f"not a readable workbook ({type(error).__name__}): open it and save it again as .xlsx"
        raise bad_input(name, None, problem) from None


def sheet_paths(archive: zipfile.ZipFile) -> dict[str, str]:
    """Where in a workbook each sheet's XML is."""
    from defusedxml.ElementTree import fromstring

    relations = fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {each.get("Id"): posixpath.join("/xl", each.get("Target", "")) for each in relations}
    return {
        sheet.get("name", ""): posixpath.normpath(targets[sheet.get(_RELATION)]).lstrip("/")
        for sheet in fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet")
    }


def _xlsx(name: str, content: bytes) -> Iterator[Sheet]:
    import openpyxl
    from openpyxl.utils import column_index_from_string

    archive = zipfile.ZipFile(io.BytesIO(content))
    if sum(member.file_size for member in archive.infolist()) > LARGEST_FILE:
        raise bad_input(
            name, None, f"unpacks to over {LARGEST_FILE >> 20} MB: split the workbook, or save it as CSV"
        )
    for member in archive.namelist():
        if member.endswith((".xml", ".rels")) and b"<!ENTITY" in archive.read(member).replace(b"\0", b""):
            raise bad_input(
                name, None, f"{member} declares XML entities, which are not read: save it again in Excel"
            )
    paths = sheet_paths(archive)
    for sheet in openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True).worksheets:
        xml = archive.read(paths[sheet.title])
        values = _values(name, sheet)
        if _FORMULA.search(xml):
            # Excel takes the token =1+1 or -ung for a formula. What was typed is the token.
            typed = _values(name, openpyxl.load_workbook(io.BytesIO(content), read_only=True)[sheet.title])
            values = [list(map(_as_typed, *rows)) for rows in zip(values, typed, strict=True)]
        merged = {
            (int(first) - 1, column_index_from_string(column.decode()) - 1): min(
                int(last), len(values) + 1000
            )
            for column, first, last in _MERGED.findall(xml)
        }
        yield _sheet(sheet.title, values, merged)


def _values(name: str, sheet: Any) -> list[list[Any]]:
    sheet.reset_dimensions()
    return _limited(name, sheet.iter_rows(values_only=True))


def _limited(name: str, rows: Iterable[Iterable[Any]]) -> list[list[Any]]:
    kept, count = [], 0
    for row in rows:
        kept.append(list(row))
        count += len(kept[-1]) + 10
        if count > MOST_CELLS:
            raise bad_input(name, None, f"a sheet has over {MOST_CELLS:,} cells: split it, or save it as CSV")
    return kept


def _as_typed(value: Any, typed: Any) -> Any:
    """A formula's result counts only if it is text that the formula made."""
    if not (isinstance(typed, str) and typed.startswith("=")) or typed == value:
        return value
    if isinstance(value, str) and not value.startswith("#"):
        return value
    refers = value is not None and not isinstance(value, str) and re.search("[A-Z][$]?[0-9]|[(]", typed)
    return value if refers else typed[1:] if typed[1:2] in ("-", "+") else typed


def _xls(name: str, content: bytes) -> Iterator[Sheet]:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=content, formatting_info=True, logfile=io.StringIO(), ragged_rows=True
    )

    def value(cell: Any) -> Any:
        if cell.ctype == xlrd.XL_CELL_DATE:
            return xlrd.xldate_as_datetime(cell.value, book.datemode)
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code[cell.value]
        return bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value

    for sheet in book.sheets():
        values = _limited(name, (map(value, row) for row in sheet.get_rows()))
        yield _sheet(sheet.name, values, {(top, left): bottom for top, bottom, left, _ in sheet.merged_cells})


def _sheet(name: str, values: list[list[Any]], merged: dict[tuple[int, int], int]) -> Sheet:
    converted = {
        (row, column): kind
        for row, cells in enumerate(values)
        for column, value in enumerate(cells)
        if value is not None and (kind := _conversion(value))
    }
    return Sheet(name, [list(map(_text, cells)) for cells in values], merged, converted)


def _conversion(value: object) -> str:
    """What the cell is, if it is something from which the typed text cannot be told."""
    if isinstance(value, bool):
        return "a truth value"
    if isinstance(value, float):
        return "" if value.is_integer() and abs(value) < 1e15 else "a decimal number"
    return "" if isinstance(value, str | int) else "a date or time"


def _text(value: object) -> str:
    if isinstance(value, str):
        return compose(_ESCAPE.sub(lambda match: chr(int(match[1], 16)), value) if "_x" in value else value)
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return value.date().isoformat()
    return "" if value is None else str(value)
