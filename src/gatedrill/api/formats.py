"""The formats that quizzes and exams are written in, and the exports that both share."""

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from gatedrill.errors import GatedrillError, unknown

if TYPE_CHECKING:
    from gatedrill.api.staging import File
    from gatedrill.paper import Paper

FORMATS = ("html", "pdf", "tex", "moodle", "qti", "json")


def chosen_formats(formats: str | Iterable[str]) -> frozenset[str]:
    """Read "pdf,tex" or ["pdf", "tex"]."""
    names = (formats if isinstance(formats, str) else ",".join(formats)).lower().replace(",", " ").split()
    for name in names:
        if name not in FORMATS:
            raise GatedrillError(unknown("format", name, FORMATS) if name != "latex" else "LaTeX is the format tex")
    if not names:
        raise GatedrillError(f"no format is named; choose from {', '.join(FORMATS)}")
    return frozenset(names)


def lms_files(paper: "Paper", formats: frozenset[str], prefix: str, notes: list[str]) -> Iterator["File"]:
    """The Moodle and QTI files asked for. What each system cannot express is added to `notes`."""
    if "moodle" in formats:
        from gatedrill.render import moodle

        notes += moodle.notes(paper)
        yield f"{prefix}moodle.xml", moodle.moodle_xml(paper)
    if "qti" in formats:
        from gatedrill.render import qti

        notes += qti.notes(paper)
        yield f"{prefix}qti.zip", qti.qti_zip(paper)
