"""Finding the tables in a file, whatever its format, encoding, delimiter and title rows."""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice
from pathlib import Path

from gatedrill.errors import GatedrillError
from gatedrill.files import decode, read_bytes
from gatedrill.tables.delimited import DELIMITERS, shows_decimal_comma, split_rows
from gatedrill.tables.records import record_rows
from gatedrill.tables.table import COLUMN_LIMIT, FILE_LIMIT, Row, Table, check_size
from gatedrill.tables.workbook import read_workbook

SUFFIXES = (".csv", ".tsv", ".tab", ".txt", ".xlsx", ".xlsm", ".json", ".jsonl")
HEADER_WITHIN = 30  # rows that are not empty

_WORD = re.compile(r"\w")

Recogniser = Callable[[list[str]], int]


def read_tables(path: Path, recognise: Recogniser, expected: str) -> list[Table]:
    """The table in a file, or one for each sheet of a workbook that has one.

    `recognise(cells)` says how many of a row's cells are headings that the caller knows, or 0 if the row cannot be
    the header. The best row is the header, and the delimiter is the one that gives the best row. `expected` words the
    header for the error when there is none.
    """
    place, content = str(path), read_bytes(path, FILE_LIMIT)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise GatedrillError("this is an old .xls workbook, or one with a password; save it as .xlsx or CSV", place)
    if content.startswith(b"PK\x03\x04"):
        tables = _from_workbook(content, place, recognise)
    else:
        text = decode(content, place)
        if not text or text.isspace():
            raise GatedrillError("the file is empty", place)
        is_json = path.suffix.lower() in (".json", ".jsonl") or text[:200].lstrip().startswith(("{", "[{"))
        tables = (_from_json if is_json else _from_text)(text, place, recognise)
    if not tables:
        raise GatedrillError(f"found no {expected}", place)
    return tables


def _from_workbook(content: bytes, place: str, recognise: Recogniser) -> list[Table]:
    sheets, tables = read_workbook(content, place), []
    for title, rows in sheets.items():
        score, (number, header) = _best_header(rows, recognise)
        if score:
            width = max(len(cells) for _, cells in rows)
            check_size(place, cells=width * len(rows))
            header = _padded(header, width)
            body = _body([(row, _padded(cells, width)) for row, cells in rows], number, header)
            tables.append(Table(f"{place}, sheet {title}" if len(sheets) > 1 else place, header, body))
    return tables


def _from_json(text: str, place: str, recognise: Recogniser) -> list[Table]:
    (_, header), *rows = record_rows(text, place)
    return [Table(place, header, _body(rows, 0, header), records=True)] if recognise(header) else []


def _from_text(text: str, place: str, recognise: Recogniser) -> list[Table]:
    check_size(place, rows=text.count("\n"), cells=max(map(text.count, DELIMITERS)))
    lines = text.split("\n")
    found = {mark: _best_header(split_rows(lines[:1000], mark), recognise) for mark in DELIMITERS}
    delimiter = max(found, key=lambda mark: (found[mark][0], len(found[mark][1][1])))
    score, (number, header) = found[delimiter]
    if not score:
        check_size(place, columns=max(map(lines[0].count, DELIMITERS)))
        return []
    body = _body(split_rows(lines, delimiter), number, header)
    return [Table(place, header, body, shows_decimal_comma(text, delimiter) or None)]


def _best_header(rows: Iterable[Row], recognise: Recogniser) -> tuple[int, Row]:
    filled = islice((row for row in rows if any(row[1]) and len(row[1]) <= COLUMN_LIMIT), HEADER_WITHIN)
    nothing: tuple[int, Row] = (0, (0, []))
    return max(chain([nothing], ((recognise(row[1]), row) for row in filled)), key=lambda scored: scored[0])


def _body(rows: Iterable[Row], after: int, header: list[str]) -> Iterator[Row]:
    """The rows below the header, without empty ones, rules such as `-----`, and repeats of the header."""
    return (row for row in rows if row[0] > after and any(map(_WORD.search, row[1])) and row[1] != header)


def _padded(cells: list[str], width: int) -> list[str]:
    return cells + [""] * (width - len(cells))
