import re

import pytest
from pypdf import PdfReader

from gatedrill.api.quiz import make_quiz, write_quiz
from gatedrill.errors import GatedrillError
from gatedrill.paper import read_paper
from tests.sample import PAPER

SMALL = ("quiz", "--template", "falling-head/k-from-diameters")


def test_the_printed_seed_gives_the_same_paper_in_every_format(cli, tmp_path):
    first = cli(*SMALL).output
    assert "10 questions to quiz-1" in first
    seed = re.search(r"seed (\d+)", first)[1]
    assert "quiz-2" in cli(*SMALL, "--seed", seed, "--format", "pdf,tex", "--format", "moodle,qti").output
    assert (tmp_path / "quiz-1/paper.json").read_bytes() == (tmp_path / "quiz-2/paper.json").read_bytes()
    assert {path.name for path in tmp_path.glob("quiz-1/q*")} == {"quiz.html"}
    assert {path.name for path in tmp_path.glob("quiz-2/q*")} == {
        "quiz.pdf",
        "quiz.tex",
        "quiz-moodle.xml",
        "quiz-qti.zip",
    }


def test_the_options_reach_the_paper(cli):
    cli(*SMALL, "-n", 2, "--type", "nat", "--title", "R&D\n100%", "--minutes", 9, "--format", "pdf", "--out", "q")
    paper = read_paper("q/paper.json")
    assert (paper.title, paper.minutes, [q.type for q in paper.sets[0].questions]) == ("R&D 100%", 9, ["NAT", "NAT"])
    assert "R&D 100%" in PdfReader("q/quiz.pdf").pages[0].extract_text()


def test_another_seed_needs_force(cli):
    def run(*flags):
        return cli(*SMALL, "--format", "json", "--out", "q", *flags).exit_code, read_paper("q/paper.json").seed

    runs = [run("--seed", 1), run("--seed", 1), run("--seed", 2), run("--seed", 2, "--force")]
    assert runs == [(0, "1"), (0, "1"), (1, "1"), (0, "2")]


def test_exam_mode_has_gates_buttons(tmp_path):
    pages = {mode: write_quiz(PAPER, tmp_path / mode, mode=mode).files[1] for mode in ("practice", "exam")}
    assert ["Clear Response" in page.read_text(encoding="utf-8") for page in pages.values()] == [False, True]


@pytest.mark.parametrize(
    ("choice", "message"),
    [
        ({"count": 10**9}, "1 to 20,000 questions"),
        ({"minutes": 0}, "1 to 1,440 minutes"),
        ({"title": " "}, "1 to 200 characters"),
        ({"types": ["essay"]}, "unknown type essay"),
        ({"topics": "falling-hed"}, "did you mean falling-head"),
    ],
)
def test_bad_choices_are_refused(choice, message):
    with pytest.raises(GatedrillError, match=message):
        make_quiz(**choice)


def test_a_missing_folder_of_layouts_writes_nothing(tmp_path):
    with pytest.raises(GatedrillError, match="no such folder of layouts"):
        write_quiz(PAPER, tmp_path / "out", "pdf", layouts=tmp_path / "typo")
    assert not list(tmp_path.iterdir())
