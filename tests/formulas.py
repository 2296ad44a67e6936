"""Maths to typeset: every macro on the allow-list, and a strategy for arbitrary well-formed formulas."""

from hypothesis import strategies as st

from gatedrill.markup.symbols import ACCENTS, BRACKETS, CHARACTERS, MACROS, SPACES

WITH_AN_ARGUMENT = (
    *ACCENTS,
    *("overline", "underline", "boxed", "sqrt", "sqrt[3]", "mathrm", "mathit", "mathbf", "boldsymbol"),
)
SYMBOLS = [
    *(f"\\{name} " for name in (*MACROS, *SPACES)),
    *(character for character in CHARACTERS if character not in "{}_$\\′"),
]
WORDS = [
    rf"\{macro}{{{words}}}"
    for macro in ("text", "textit", "textbf", "operatorname")
    for words in ("", "erfc", " if γ ≤ 2 m³ ", r'a_b^c & "d" \% \$ # <e> \backslash) \{', "é नम")
]
EVERY_FORMULA = [
    *(f"a {symbol} b" for symbol in SYMBOLS if symbol != "\\prime "),
    *(rf"\{font}{{{symbol}k\alpha 2}}" for font in ("mathrm", "mathit", "mathbf") for symbol in SYMBOLS),
    *(rf"\{macro}{{x}}_{{1}}^{{2}}" for macro in WITH_AN_ARGUMENT),
    *(rf"\{macro}{{a}}{{b}}" for macro in ("frac", "dfrac", "tfrac")),
    *(rf"\left{side} \frac{{a}}{{b}} \right{side}" for side in (*BRACKETS.replace("{}", ""), r"\{", r"\}", ".")),
    *WORDS,
]


def _compounds(inner):
    rows = st.lists(inner, max_size=4).map(" ".join)
    shapes = [
        *(rf"\{macro}{{ A }}" for macro in WITH_AN_ARGUMENT),
        *(r"\frac{ A }{ B }", r"\sqrt[{ A }]{ B }", r"\left( A \right]", r"\left. A \right|", r"{\rm A }"),
        *("{ A }", "{{ A }_{ B }}", "{{ A }'^{ B }}", r"{{ A }^{\circ}}", "A B "),
    ]
    return st.builds(
        lambda shape, first, second: shape.replace("A ", "\0").replace("B ", second).replace("\0", first + " "),
        st.sampled_from(shapes),
        rows,
        rows,
    )


_numbers = st.from_regex(r"[0-9]{1,4}([.,][0-9]{1,3})?", fullmatch=True)
_leaves = st.one_of(
    _numbers,
    _numbers.map("{{x_{}}}".format),
    _numbers.map(r"2 \times {{10^{{-{}}}}}".format),
    st.sampled_from([*"kxh=+-,()", r"\,", r"\quad", r"\ln", r"\sum", r"\Rightarrow"]),
    st.sampled_from([symbol for symbol in SYMBOLS if symbol != "\\prime "]),
    st.sampled_from(WORDS),
)
formulas = st.lists(st.recursive(_leaves, _compounds, max_leaves=6), min_size=1, max_size=5).map(" ".join)
