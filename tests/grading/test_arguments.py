"""What a script passes to the API."""

from fractions import Fraction

import pytest

from gatedrill import GatedrillError, MarkingRule, grade, judge
from tests.classroom import TWO_SETS

_, NAT, MSQ = TWO_SETS.sets[0].questions


@pytest.mark.parametrize(("given", "share"), [(0.25, "1/4"), (1 / 3, "1/3"), ("1/4", "1/4"), (0.33, "33/100"), (0, 0)])
def test_a_share_is_exact_however_it_is_written(graded, given, share):
    (result,) = graded("candidate,Q1\n1,A\n", rule=MarkingRule(negative=given)).candidates
    assert result.score == 2 - Fraction(share)  # marks to all on Q5, and a wrong 1-mark MCQ


@pytest.mark.parametrize("given", [-1 / 3, 25, "a third", "1/0", None, float("nan")])
def test_a_share_that_would_pay_for_wrong_answers_or_means_nothing_is_refused(given):
    with pytest.raises(GatedrillError, match="from 0 to 1"):
        MarkingRule(negative=given)


def test_a_misspelt_choice_of_duplicates_is_refused(graded):
    with pytest.raises(GatedrillError, match="frist"):
        graded("candidate,Q1\n1,A\n1,B\n", duplicates="frist")


@pytest.mark.parametrize("records", [[{"candidate": "1"}], {"001": {"Q1": "A"}}])
def test_records_in_place_of_paths_are_refused(records):
    with pytest.raises(GatedrillError, match="paths of files"):
        grade(TWO_SETS, records)


@pytest.mark.parametrize(
    ("question", "typed", "status"),
    [(NAT, 4.86, "right"), (NAT, 0, "wrong"), (NAT, None, "blank"), (MSQ, ["C", "A"], "right"), (MSQ, [], "blank")],
)
def test_judge_takes_values_as_well_as_text(question, typed, status):
    assert judge(question, typed).status == status
