"""PDF, through Typst: it needs no TeX."""

import io
import os
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

from pypdf import PdfReader, PdfWriter

from gatedrill.errors import GatedrillError
from gatedrill.figures import to_typst
from gatedrill.paper import Paper
from gatedrill.render.printing import Document, fill
from gatedrill.render.typesetter import FONTS, TypesettingError, typeset

_THREADS = min(os.cpu_count() or 1, 4)


def pdf(document: Document, paper: Paper, layouts: Path | None = None) -> bytes:
    """One PDF with all of the paper's sets."""
    source = fill("typst/{}.typ", document, paper, layouts, fonts=FONTS, picture=to_typst)
    try:
        return typeset(source, layouts)
    except TypesettingError as error:
        near = f", near `{error.near}`" if error.near else ""
        raise GatedrillError(f"the {document} cannot be typeset: {error.cause}{near}", str(layouts or "")) from None


def pdfs(document: Document, papers: Iterable[Paper], layouts: Path | None = None) -> Iterator[bytes]:
    """A PDF for each paper, in order. A few are typeset at once: Typst lets go of Python's lock."""
    with ThreadPoolExecutor(_THREADS) as pool:
        coming: deque[Future[bytes]] = deque()
        for paper in papers:
            coming.append(pool.submit(pdf, document, paper, layouts))
            if len(coming) > 2 * _THREADS:
                yield coming.popleft().result()
        while coming:
            yield coming.popleft().result()


class Binder:
    """Joins PDFs without typesetting them again."""

    def __init__(self, title: str, *, double_sided: bool) -> None:
        self._writer = PdfWriter()
        self._writer.add_metadata({"/Title": title})
        self._double_sided = double_sided

    def add(self, content: bytes, bookmark: str = "") -> None:
        """Append a PDF. If `double_sided`, a blank page follows an odd one, so the next starts a new sheet."""
        reader, first = PdfReader(io.BytesIO(content)), len(self._writer.pages)
        for page in reader.pages:
            self._writer.add_page(page)
        self._writer.reset_translation(reader)  # or the writer holds on to every reader
        if bookmark:
            self._writer.add_outline_item(bookmark, first)
        if self._double_sided and len(reader.pages) % 2:
            self._writer.add_blank_page()

    def content(self) -> bytes:
        stream = io.BytesIO()
        self._writer.write(stream)
        return stream.getvalue()
