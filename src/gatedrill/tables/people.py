"""The columns that say who a row is about, and roll numbers as spreadsheets change them."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

from gatedrill.tables.headings import squash

_ASKING = r"(?:q?\d+)?(?:please)?(?:enter|type|write|whatis)?(?:your)?"  # a form's "1. Enter your roll number"
_NUMBER = "(?:no|num|number|id|code)"
_WHOSE = "(?:students?|candidates?|university|college|class|exam)?"
_ROLLS = (
    f"candidate{_NUMBER}?",
    f"{_WHOSE}roll{_NUMBER}?",
    f"{_WHOSE}(?:reg|regd|regn|register|registration|enroll?ment|enrol|admission|admn|adm|hallticket|seat){_NUMBER}",
    f"student{_NUMBER}|idnumber|idno|usn|prn|htno|registration|enroll?ment",
)
_ROLL = [re.compile(rf"{_ASKING}(?:{pattern})\d?") for pattern in _ROLLS]
_NAME = re.compile(rf"{_ASKING}(?:{_WHOSE}(?:full)?name(?:of(?:the)?{_WHOSE})?|student|pupil)\d?")
_EMAIL = re.compile(rf"{_ASKING}(?:email(?:address|id)?|username)\d?")
_FORM_EXPORT = {"starttime", "completiontime"}  # Microsoft Forms, whose ID column only counts the responses
_SUMMARY = re.compile(
    r"(?:(?:grand )?totals?(?: (?:no\.? of )?(?:students|candidates|present|strength|marks))?|sum|average|mean"
    r"|(?:answer )?key|(?:correct|right) (?:answers?|options?)|(?:max\.? |maximum )?marks)(?: ?[:=] ?\d*)?",
    re.IGNORECASE,
)
_NAME_PARTS = [re.compile(part) for part in ("firstname|givenname", "middlename", "lastname|surname|familyname")]
_GUARDED = re.compile(r"^'(?=[=+\-@])")


@dataclass(frozen=True)
class People:
    """Where a table keeps each thing, best column first."""

    rolls: tuple[int, ...]
    emails: tuple[int, ...]
    names: tuple[int, ...]
    name_parts: tuple[int, ...]  # first, middle and last name

    @classmethod
    def of(cls, header: Sequence[str]) -> "People":
        headings = [squash(re.sub(r"\([^()]*\)", "", heading[:200])) for heading in header]

        def columns(*patterns: re.Pattern[str]) -> tuple[int, ...]:
            return tuple(at for pattern in patterns for at, text in enumerate(headings) if pattern.fullmatch(text))

        plain_id = () if _FORM_EXPORT & set(headings) else columns(re.compile("id"))
        return cls(columns(*_ROLL) or plain_id, columns(_EMAIL), columns(_NAME), columns(*_NAME_PARTS))

    @property
    def columns(self) -> set[int]:
        return {*self.rolls, *self.emails, *self.names, *self.name_parts}

    def roll(self, cells: Sequence[str]) -> str:
        """The roll number, with `101.0` put back to `101`."""
        text = _first(cells, self.rolls)
        return re.sub(r"^'?(\d+)(?:[.,]0+)?$|^=\"(\w+)\"$", r"\1\2", text) if not text.isalnum() else text

    def name(self, cells: Sequence[str]) -> str:
        """The name, with any part that it lacks, as under the headings Name and Surname."""
        name = _first(cells, self.names)
        parts = [part for at in self.name_parts if f" {(part := tidy(cells[at]))} " not in f" {name} "]
        return " ".join(filter(None, [name, *parts]))

    def stand_in(self, cells: Sequence[str]) -> str:
        """What identifies a row that has no roll number."""
        email = _first(cells, self.emails)
        return email if email and email.lower() != "anonymous" else self.name(cells)


def tidy(text: str) -> str:
    """Text on one line, without stray spaces or the apostrophe that keeps it from being a formula."""
    if text.isascii() and text.isalnum():
        return text
    if not text.isascii():
        text = unicodedata.normalize("NFC", text.strip("\u200b\u200e\u200f\ufeff\u2060"))
    text = " ".join(text.split())
    if not text.isprintable():
        text = "".join(letter for letter in text if unicodedata.category(letter) != "Cc")
    return _GUARDED.sub("", text)


def loose(roll: str) -> str:
    """What a roll number has in common with its retyped forms: no case, spaces or leading zeros."""
    return "".join(unicodedata.normalize("NFKC", roll).casefold().split()).lstrip("0")


def is_summary(label: str) -> bool:
    """Whether a row with this label is one that people add to a table, such as its total."""
    return bool(_SUMMARY.fullmatch(label))


def damage(roll: str) -> str:
    """What a spreadsheet has done to a roll number, if it is beyond repair."""
    if re.fullmatch(r"\d[.,]\d+E\+\d+", roll, re.IGNORECASE):
        return f"a spreadsheet has rounded the roll number to {roll}; format the column as text and type it again"
    return ""


def _first(cells: Sequence[str], columns: tuple[int, ...]) -> str:
    for column in columns:
        if text := tidy(cells[column]):
            return text
    return ""
