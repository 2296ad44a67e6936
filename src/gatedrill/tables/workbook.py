"""Rows of an xlsx workbook, with each cell as the text that its author meant."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

from gatedrill.errors import GatedrillError
from gatedrill.files import MEGABYTE
from gatedrill.tables.table import UNPACKED_LIMIT, Row, check_size

_LAST_ROW = 1_048_576


def read_workbook(content: bytes, place: str) -> dict[str, list[Row]]:
    """The rows of each visible sheet, by title. A formula gives its saved value, or else its own text."""
    try:
        _check_archive(content, place)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # openpyxl remarks on styles and extensions that it does not know
            sheets = _sheets(content, place, values=False)
            if any(cell.startswith("=") for rows in sheets.values() for _, cells in rows for cell in cells):
                saved = _sheets(content, place, values=True)
                return {title: list(_with_values(rows, dict(saved[title]))) for title, rows in sheets.items()}
            return sheets
    except GatedrillError:
        raise
    except Exception:  # a damaged workbook can fail anywhere in zipfile, zlib, expat or openpyxl
        raise GatedrillError("the workbook is damaged; open it and save it again as .xlsx or CSV", place) from None


def _check_archive(content: bytes, place: str) -> None:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > UNPACKED_LIMIT:
            limit = f"{UNPACKED_LIMIT / MEGABYTE:g} MB"
            raise GatedrillError(f"the workbook unpacks to more than the limit of {limit}; save it as CSV", place)
        if not any(name.startswith("xl/") for name in archive.namelist()):
            raise GatedrillError("this is not an xlsx workbook; unpack it, or save it as .xlsx or CSV", place)


def _sheets(content: bytes, place: str, values: bool) -> dict[str, list[Row]]:
    from openpyxl import load_workbook

    book = load_workbook(io.BytesIO(content), read_only=True, data_only=values, keep_links=False)
    sheets: dict[str, list[Row]] = {}
    seen = 0
    for sheet in book.worksheets:
        if sheet.sheet_state != "visible":
            continue
        sheet.reset_dimensions()  # the stated size is often wrong
        rows = sheets[sheet.title] = []
        for number, cells in enumerate(sheet.iter_rows(), 1):
            if number > _LAST_ROW:
                raise GatedrillError(f"the sheet is larger than the limit of {_LAST_ROW:,} rows", place)
            if cells:
                check_size(place, cells=(seen := seen + len(cells)))
                rows.append((number, ["" if cell.value is None and not values else _text(cell) for cell in cells]))
    return sheets


def _with_values(rows: list[Row], saved: dict[int, list[str]]) -> Iterator[Row]:
    for number, cells in rows:
        yield number, [cell if value == _UNSAVED else value for cell, value in zip(cells, saved[number], strict=True)]


_UNSAVED = "\0"


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return "" if cell.data_type == "str" else _UNSAVED  # "str" is a formula whose result is empty text
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        shape = cell.number_format or ""
        if "%" in re.sub(r'"[^"]*"|\\.', "", shape):  # 20% is stored as 0.2
            return f"{value * 100:.15g}%"
        if value == int(value) and abs(value) < 1e16:  # roll number 7 may be shown as 007
            return f"{int(value):0{len(shape) if set(shape) == {'0'} else 1}}"
        return f"{value:.15g}"
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ", "seconds").removesuffix(" 00:00:00")
    return str(getattr(value, "text", value))  # an array formula keeps its text in an attribute
