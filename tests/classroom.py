"""A key, a class and a paper in two sets, for the tests of grading."""

import csv
import io
from dataclasses import replace

from gatedrill.paper import Option, Paper, PaperSet, Trap
from tests.sample import QUESTIONS

KEY = """Q. No.,Question Type,Key/Range,Marks
1,MCQ,B,1
2,MSQ,A;C,2
3,NAT,0.70 to 0.74,1
4,NAT,1852 to 1858,2
5,MCQ,MTA,2
6,NAT,-0.152 to -0.149,2
"""
ROWS = (
    ("candidate", "name", "Q1", "Q2", "Q3", "Q4", "Q5", "Q6"),
    ("CE001", "Zoë One", "B", "A;C", "0.72", "1855.55", "A", "-0.15"),
    ("CE002", "Student Two", "C", "A", "0.25", "1849.6", "D", "0.15"),
    ("CE003", "Student Three", "", "A;C", "0.74", "", "B", "-0.149"),
)
SCORES = {"CE001": 10, "CE002": 1.67, "CE003": 7}  # all; 2 − 1/3; 2 + 1 + 2 + 2


def delimited(rows, delimiter=","):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue()


def _set_b():
    """The sample's first three questions in reverse order, with other numbers and shuffled options."""
    mcq, nat, msq = QUESTIONS[:3]
    options = (
        Option("A", "1.94 × 10⁻⁴ cm/s", 1.94e-4, "diameters-not-squared"),
        Option("B", "6.00 × 10⁻⁶ cm/s", 6e-6),
        Option("C", "4.22 × 10⁻⁶ cm/s", 4.22e-6, "log10-for-ln"),
        Option("D", "9.72 × 10⁻⁶ cm/s", 9.72e-6),
    )
    statements = tuple(replace(option, label=label) for label, option in zip("ABCD", msq.options[::-1], strict=True))
    return (
        replace(msq, number=1, options=statements, key="B;D", answer="B;D"),
        replace(
            nat, number=2, text=nat.text.replace("200 mm", "400 mm"), key="9.62 to 9.82", answer="9.72",
            traps=(Trap("log10-for-ln", "4.18 to 4.26"),),
        ),
        replace(mcq, number=3, text=mcq.text.replace("200 mm", "400 mm"), options=options, key="D", answer="D"),
    )  # fmt: skip


TWO_SETS = Paper(title="Test", sets=(PaperSet(id="A", questions=QUESTIONS[:3]), PaperSet(id="B", questions=_set_b())))
