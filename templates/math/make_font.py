"""Cut STIX Two Math down to math.woff2. See README.md."""

import sys
from pathlib import Path
from string import ascii_letters

from fontTools import subset
from fontTools.pens.transformPen import TransformPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont

from gatedrill.markup.html import italic
from gatedrill.markup.symbols import ACCENTS, CHARACTERS

NAME = "Gatedrill Math"


def characters() -> str:
    letters = ascii_letters + "".join(atom.text for atom in CHARACTERS.values() if atom.kind == "letter")
    symbols = "".join(atom.text for atom in CHARACTERS.values()) + "".join(forms[1] for forms in ACCENTS.values())
    return "".join(map(chr, range(32, 127))) + "\u00a0\u00b5√𝜕" + symbols + "".join(map(italic, letters))


def enlarge_prime(font: TTFont) -> None:
    """The font's prime is already small and raised, and MathML sets it as a superscript on top of that."""
    name = font.getBestCmap()[ord("′")]
    pen = TTGlyphPen(None)
    font.getGlyphSet()[name].draw(TransformPen(pen, (1.5, 0, 0, 1.7, -40, -660)))
    font["glyf"][name] = pen.glyph()
    font["hmtx"][name] = (330, 59)


def main(source: str) -> None:
    font = TTFont(source, recalcTimestamp=False)
    cutter = subset.Subsetter(subset.Options(hinting=False, layout_features=[], name_IDs=[0, 1, 2, 4, 6, 14]))
    cutter.populate(text=characters())
    cutter.subset(font)
    enlarge_prime(font)
    font["MATH"].table.MathConstants.SubscriptBaselineDropMin.Value = 0  # else browsers sink the subscript of γ
    for record in font["name"].names:
        record.string = {1: NAME, 4: NAME, 6: NAME.replace(" ", "")}.get(record.nameID, record.string)
    font.save(Path(__file__).with_name("math.woff2"))


if __name__ == "__main__":
    main(sys.argv[1])
