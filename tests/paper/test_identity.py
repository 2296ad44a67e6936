from dataclasses import replace

from gatedrill.paper import PaperSet
from gatedrill.paper.identity import paper_code
from tests.sample import PAPER, QUESTIONS


def with_first(**changes):
    return replace(PAPER, sets=(PaperSet(id="A", questions=(replace(QUESTIONS[0], **changes), *QUESTIONS[1:])),))


def test_secrets_play_no_part():
    rekeyed = with_first(key="C", answer="C", template="other/one", solution=(), mistakes={})
    assert paper_code(replace(rekeyed, seed="8")) == paper_code(PAPER)


def test_whatever_a_candidate_reads_does():
    papers = [PAPER, with_first(text="Other"), with_first(marks=1), with_first(options=QUESTIONS[0].options[::-1])]
    assert len(set(map(paper_code, papers))) == 4


def test_a_late_student_leaves_the_code_of_a_set_alone():
    larger = replace(PAPER, sets=(PaperSet(id="B", questions=QUESTIONS[:2]), *PAPER.sets))
    assert paper_code(larger, larger.sets[1]) == paper_code(PAPER, PAPER.sets[0]) == paper_code(PAPER)
    assert paper_code(larger, larger.sets[0]) != paper_code(PAPER)


def test_the_code_never_changes():
    """Response files hold it. The digest is that of `sha256sum` for the text ["T", "A", [[1, "NAT", 2, ...]]]."""
    question = replace(QUESTIONS[1], number=1, text="Find k.")
    assert paper_code(replace(PAPER, title="T", sets=(PaperSet(id="A", questions=(question,)),))) == "a227d1b47dda"
