"""Redraw docs/figures.png: python -m tests.figures.gallery"""

from pathlib import Path

import typst

from gatedrill.figures import to_typst
from tests.figures.cases import examples

if __name__ == "__main__":
    cells = ",".join(f'stack(spacing:6pt,raw("{name}"),{to_typst(figure)})' for name, figure in examples())
    source = f"#set page(width:auto,height:auto,margin:12pt)\n#grid(columns:4,gutter:16pt,align:center,{cells})"
    picture = typst.compile(source.encode(), format="png", ppi=100, ignore_system_fonts=True)
    (Path(__file__).parents[2] / "docs" / "figures.png").write_bytes(picture)
