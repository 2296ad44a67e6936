"""The allow-list: every character and macro that maths may hold, apart from those that take arguments."""

from gatedrill.markup.tree import Atom, Kind

# Pairs of a character and its macro. Where a character comes twice, LaTeX is written with the first.
_PAIRS: dict[Kind, str] = {
    "letter": """α alpha β beta γ gamma δ delta ϵ epsilon ε varepsilon ζ zeta η eta θ theta ϑ vartheta ι iota κ kappa
        λ lambda μ mu ν nu ξ xi π pi ϖ varpi ρ rho ϱ varrho σ sigma ς varsigma τ tau υ upsilon ϕ phi φ varphi χ chi
        ψ psi ω omega""",
    "symbol": """Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Υ Upsilon Φ Phi Ψ Psi Ω Omega ∞ infty ∂ partial
        ∇ nabla ℓ ell ∠ angle △ triangle … ldots … dots ⋯ cdots ′ prime ✓ checkmark | vert ‖ Vert ‖ | % % & & # #
        $ $ _ _ \\ backslash ° degree""",
    "operator": "× times ⋅ cdot ± pm ∓ mp ÷ div ∘ circ ∗ ast ∙ bullet",
    "relation": """≈ approx ≤ le ≤ leq ≥ ge ≥ geq ⩽ leqslant ⩾ geqslant ≠ ne ≠ neq ∝ propto ≡ equiv ∼ sim ≃ simeq
        ≅ cong ≪ ll ≫ gg ≲ lesssim ≳ gtrsim ≮ nless ≯ ngtr < lt > gt ⇒ Rightarrow ⇐ Leftarrow ⇔ Leftrightarrow
        ⟹ Longrightarrow ⟹ implies ⟺ Longleftrightarrow ⟺ iff → to → rightarrow ⟶ longrightarrow ← leftarrow
        ↔ leftrightarrow ↑ uparrow ↓ downarrow ∴ therefore ∵ because ∈ in ⊥ perp ∥ parallel ∣ mid""",
    "open": "{ { { lbrace ⟨ langle ⌊ lfloor ⌈ lceil",
    "close": "} } } rbrace ⟩ rangle ⌋ rfloor ⌉ rceil",
    "large": "∑ sum ∏ prod ∫ int ∬ iint ∮ oint",
}
_WITHOUT_MACROS: dict[Kind, str] = {
    "symbol": "/.!?@",
    "operator": "+−",
    "relation": "=:",
    "open": "([",
    "close": ")]",
    "comma": ",;",
}
_SYMBOLS = [
    (Atom(kind, character), macro)
    for kind, pairs in _PAIRS.items()
    for character, macro in zip(pairs.split()[::2], pairs.split()[1::2], strict=True)
]
_LOOKALIKES = {"-": "−", "–": "−", "*": "∗", "·": "⋅", "•": "∙", "\u2206": "Δ", "\u2126": "Ω", "º": "°", "⁄": "/"}

# Greek letters that TeX has no macro for, since they look Latin.
LATIN_GREEK = dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo", strict=True))

TEX_FUNCTIONS = frozenset(
    {"ln", "log", "lg", "exp", "max", "min", "lim", "det", "sin", "cos", "tan", "cot", "sec", "csc"}
    | {"arcsin", "arccos", "arctan", "sinh", "cosh", "tanh", "coth"}
)
_FUNCTIONS = sorted(TEX_FUNCTIONS | {"cosec", "arccot", "arcsec", "arccsc", "sech", "erf"})

CHARACTERS = {atom.text: atom for atom, _ in _SYMBOLS}
CHARACTERS |= {character: Atom(kind, character) for kind, text in _WITHOUT_MACROS.items() for character in text}
CHARACTERS |= {typed: CHARACTERS[meant] for typed, meant in _LOOKALIKES.items()}
CHARACTERS |= {greek: Atom("text", latin) for greek, latin in LATIN_GREEK.items()}
CHARACTERS |= {"\u00b5": Atom("letter", "μ", "upright"), "ο": Atom("letter", "o")}

MACROS = {macro: atom for atom, macro in _SYMBOLS}
MACROS |= {name: Atom("function", name) for name in _FUNCTIONS}
MACROS |= {"omicron": CHARACTERS["ο"], "lvert": Atom("open", "|"), "rvert": Atom("close", "|")}

TEX = {atom.text: "\\" + macro for atom, macro in reversed(_SYMBOLS)}
TEX |= {"−": "-", "<": "<", ">": ">", "|": "|", "°": "{}^{\\circ}"}

SPACES = {"!": -3, ",": 3, ":": 4, ";": 5, " ": 6, "quad": 18, "qquad": 36}
BRACKETS = "()[]{}|‖⟨⟩⌊⌋⌈⌉"

# An accent's combining character, the character that MathML sets over the base, and Typst's function.
ACCENTS = {
    "bar": ("\u0304", "¯", "macron"),
    "hat": ("\u0302", "ˆ", "hat"),
    "tilde": ("\u0303", "˜", "tilde"),
    "dot": ("\u0307", "˙", "dot"),
    "ddot": ("\u0308", "¨", "dot.double"),
    "vec": ("\u20d7", "→", "arrow"),
}
