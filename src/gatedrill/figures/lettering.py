"""A label's markup as runs of plain text, which every writer sets alike, and the room that they take."""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple
from xml.etree.ElementTree import Element, fromstring

from gatedrill.markup import split_markup, to_html
from gatedrill.paper.figure import Label

SIZE = 13  # pixels
SCRIPT = 0.75  # a subscript or superscript against SIZE
BASELINE = 4.5  # below a label's y
DROP = {0: 0.0, -1: 3.0, 1: -4.5}  # of each level's baseline
HALF_HEIGHT = 7

Box = tuple[float, float, float, float]  # left, top, right, bottom

_SCRIPTS = re.compile("([⁰¹²³⁴-⁻]+)|([₀-₋]+)")
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2061-\u2064\ud800-\udfff\ufffe\uffff]")
# Advances in ems: the widest among the common sans-serif and serif text fonts.
_ADVANCES = {
    0.30: " .,:;'′|ijl\u00a0\u2009\u202f",
    0.41: "()[]/-frtI!",
    0.58: "0123456789acekvxyzs?EFJLS",
    0.63: "bdghnopquPTYZγσμρ",
    0.79: "ABCDGHKNOQRUVXw=+−×<>Δ",
}
_ADVANCE = {letter: advance for advance, letters in _ADVANCES.items() for letter in letters}


class Run(NamedTuple):
    text: str
    italic: bool = False
    level: int = 0  # 1 in a superscript, -1 in a subscript


@lru_cache(maxsize=4096)
def runs(markup: str) -> tuple[Run, ...]:
    """Split a label wherever its slant or level changes."""
    pieces = [run for maths, piece in split_markup(markup) for run in (_maths(piece) if maths else _words(piece))]
    return tuple(
        Run(printable("".join(run.text for run in alike)), *form)
        for form, alike in groupby((run for run in pieces if run.text), key=lambda run: (run.italic, run.level))
    )


@lru_cache(maxsize=4096)
def text_width(markup: str) -> float:
    """In pixels, erring on the wide side."""
    return SIZE * sum(
        (SCRIPT if run.level else 1) * sum(_ADVANCE.get(letter, 0.95) for letter in run.text) for run in runs(markup)
    )


def text_box(x: float, y: float, anchor: str, markup: str) -> Box:
    """The room that a label takes."""
    width = text_width(markup)
    left = x if anchor == "start" else x - width if anchor == "end" else x - width / 2
    return left, y - HALF_HEIGHT, left + width, y + HALF_HEIGHT


def label_box(label: Label) -> Box:
    return text_box(label.x, label.y, label.anchor, label.text)


def printable(text: str) -> str:
    """Drop what XML cannot hold or nobody can see."""
    return _UNPRINTABLE.sub("", text.replace("\n", " ").replace("\t", " "))


def _words(text: str) -> Iterator[Run]:
    for index, piece in enumerate(_SCRIPTS.split(text)):
        level = (0, 1, -1)[index % 3]
        if piece:
            yield Run(unicodedata.normalize("NFKC", piece) if level else piece, level=level)


@lru_cache(maxsize=1024)
def _maths(tex: str) -> tuple[Run, ...]:
    found = tuple(_flatten(fromstring(f"<mrow>{to_html(f'${tex}$')}</mrow>"), 0))
    return found


def _flatten(node: Element, level: int) -> Iterator[Run]:
    """MathML on one line."""
    tag = node.tag.rpartition("}")[2]
    if tag in ("mi", "mn", "mo", "mtext", "mspace"):
        yield _token(tag, node, level)
    elif tag in ("msub", "msup", "msubsup"):
        for child, shift in zip(node, (level, 1) if tag == "msup" else (level, -1, 1), strict=False):
            yield from _flatten(child, level if "".join(child.itertext()) in ("′", "″") else shift)
    elif tag == "mfrac":
        yield from (*_bracketed(node[0], level), Run("/", level=level), *_bracketed(node[1], level))
    elif tag == "msqrt":
        node.tag = "mrow"
        yield from (Run("√", level=level), *_bracketed(node, level))
    elif tag != "annotation":
        for child in node:
            yield from _flatten(child, level)


def _token(tag: str, node: Element, level: int) -> Run:
    text = node.text or (" " if tag == "mspace" else "")
    if tag == "mo" and not level and text in ("=", "×", "+", "≈", "<", ">", "≤", "≥"):
        text = f" {text} "
    italic = tag == "mi" and len(text) == 1 and text.isalpha() and node.get("mathvariant") != "normal"
    return Run(text, italic, level)


def _bracketed(node: Element, level: int) -> tuple[Run, ...]:
    inner = tuple(_flatten(node, level))
    if sum(run.level == level for run in inner) < 2:
        return inner
    return Run("(", level=level), *inner, Run(")", level=level)
