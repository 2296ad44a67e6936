"""PDF, through Typst: it needs no TeX."""

import io
from collections.abc import Iterator, Sequence
from pathlib import Path

from gatedrill.errors import GatedrillError
from gatedrill.figures import to_typst
from gatedrill.paper import Paper
from gatedrill.render.printing import Document, fill
from gatedrill.render.typesetter import FONTS, TypesettingError, typeset
from gatedrill.render.typesetter_pool import typeset_all

_WORTH_SHARING = 100  # questions: fewer are typeset before other processes could start


def pdfs(document: Document, papers: Sequence[Paper], layouts: Path | None = None) -> Iterator[bytes]:
    """A PDF for each paper, with all of its sets."""
    sources = (fill("typst/{}.typ", document, paper, layouts, fonts=FONTS, picture=to_typst) for paper in papers)
    size = sum(len(paper_set.questions) for paper in papers for paper_set in paper.sets)
    try:
        if len(papers) > 1 and size >= _WORTH_SHARING:
            yield from typeset_all(sources, layouts)
        else:
            yield from (typeset(source, layouts) for source in sources)
    except TypesettingError as error:
        near = f", near `{error.near}`" if error.near else ""
        raise GatedrillError(f"the {document} cannot be typeset: {error.cause}{near}", str(layouts or "")) from None


def pdf(document: Document, paper: Paper, layouts: Path | None = None) -> bytes:
    (content,) = pdfs(document, [paper], layouts)
    return content


class Binder:
    """Joins PDFs without typesetting them again."""

    def __init__(self, title: str, *, double_sided: bool) -> None:
        from pypdf import PdfWriter

        self._writer = PdfWriter()
        self._writer.add_metadata({"/Title": title})
        self._double_sided = double_sided

    def add(self, content: bytes, bookmark: str = "") -> None:
        """Append a PDF. If `double_sided`, a blank page follows an odd one, so the next starts a new sheet."""
        from pypdf import PdfReader

        reader, first = PdfReader(io.BytesIO(content)), len(self._writer.pages)
        for page in reader.pages:
            self._writer.add_page(page)
        self._writer.reset_translation(reader)  # or the writer holds on to every reader
        if bookmark:
            self._writer.add_outline_item(title=bookmark, page_number=first)
        if self._double_sided and len(reader.pages) % 2:
            self._writer.add_blank_page()

    def content(self) -> bytes:
        stream = io.BytesIO()
        self._writer.write(stream)
        return stream.getvalue()
