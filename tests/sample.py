"""A small paper written out by hand, for tests that should not depend on the bank."""

from gatedrill.paper import Option, Paper, PaperSet, Question, Step, Table, Trap

FALLING_HEAD = (
    "In a falling-head test the head drops from 1 m to 0.35 m in 3 h. The standpipe is 5 mm in diameter; the "
    "specimen is 100 mm in diameter and 200 mm long. What is the coefficient of permeability $k$?"
)
WORKING = (
    Step("Work in cm and s.", (r"t = 3\,\mathrm{h} = 10800\,\mathrm{s}", r"L = 200\,\mathrm{mm} = 20\,\mathrm{cm}")),
    Step(
        "Area of the specimen.", (r"A = \frac{\pi\,D^{2}}{4} = \frac{\pi \times 10^{2}}{4} = 78.54\,\mathrm{cm^{2}}",)
    ),
    Step(
        "The falling-head law.",
        (
            r"k = \frac{a\,L}{A\,t}\,\ln\left(\frac{h_{1}}{h_{2}}\right) = \frac{0.1963 \times 20}{78.54 \times 10800}"
            r" \times \ln\left(\frac{100}{35}\right) = 4.859 \times 10^{-6}\,\mathrm{cm/s}",
        ),
    ),
    Step("Answer: 4.86 × 10⁻⁶ cm/s."),
)
LOG10 = r"The law takes $\ln$. With $\log_{10}$ it needs the factor 2.303."
COMMON = "A deposit has two horizontal layers, as in the table."
LAYERS = Table(("Layer", "Thickness (m)", "$k$ (m/day)"), (("1", "2", "8"), ("2", "2", "2")))

QUESTIONS = (
    Question(
        number=1, slot=1, template="falling-head/k", topic="falling-head", type="MCQ", marks=2, text=FALLING_HEAD,
        key="B", answer="B", solution=WORKING,
        options=(
            Option("A", "2.11 × 10⁻⁶ cm/s", 2.11e-6, "log10-for-ln"),
            Option("B", "4.86 × 10⁻⁶ cm/s", 4.86e-6),
            Option("C", "9.72 × 10⁻⁵ cm/s", 9.72e-5, "diameters-not-squared"),
            Option("D", "7.30 × 10⁻⁶ cm/s", 7.3e-6),
        ),
        mistakes={"log10-for-ln": LOG10, "diameters-not-squared": "Areas go as the square of the diameter."},
    ),
    Question(
        number=2, slot=2, template="falling-head/k", topic="falling-head", type="NAT", marks=2,
        text=FALLING_HEAD + " Write the answer as $x$ × 10⁻⁶ cm/s and give $x$, rounded off to two decimal places.",
        key="4.81 to 4.91", answer="4.86", unit="cm/s", power=-6, solution=WORKING,
        traps=(Trap("log10-for-ln", "2.09 to 2.14"),), mistakes={"log10-for-ln": LOG10},
    ),
    Question(
        number=3, slot=3, template="darcy/statements", topic="darcy", type="MSQ", marks=1,
        text="R&D notes (100% of lab_2, cost \\$5, in C:\\soil) say <b>this</b>. Which statements are TRUE?",
        key="A;C", answer="A;C",
        options=(
            Option("A", "$v_s > v$ in every soil."),
            Option("B", "Darcy's law holds in turbulent flow.", None, "turbulent-flow"),
            Option("C", r"$k_v \le k_h$ for isotropic layers."),
            Option("D", "Water flows towards lower pressure head.", None, "pressure-head"),
        ),
        mistakes={"turbulent-flow": "It needs laminar flow.", "pressure-head": "It flows towards lower total head."},
        solution=(Step("(A) True. Only the voids carry the flow."), Step("Answer: (A), (C).")),
    ),
    Question(
        number=4, slot=4, template="layered-soil/both", topic="layered-soil", type="NAT", marks=1, group=4,
        common=COMMON, table=LAYERS, text=COMMON + "\n\nFind $k_h$. Give the answer in m/day.",
        key="4.95 to 5.05", answer="5.00", unit="m/day", solution=(Step("Answer: 5.00 m/day."),),
    ),
    Question(
        number=5, slot=5, template="layered-soil/both", topic="layered-soil", type="NAT", marks=1, group=4,
        common=COMMON, table=LAYERS, text=COMMON + "\n\nFind $k_v$. Give the answer in m/day.",
        key="3.16 to 3.24", answer="3.20", unit="m/day", solution=(Step("Answer: 3.20 m/day."),),
    ),
)  # fmt: skip
PAPER = Paper(
    title="Test 2 & 100% <of> lab_2 for $5 \\ each", seed="7", minutes=20, sets=(PaperSet(id="A", questions=QUESTIONS),)
)
