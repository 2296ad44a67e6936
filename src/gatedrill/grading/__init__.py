"""Marking answers."""

from gatedrill.grading.verdict import GATE, MarkingRule, Verdict, judge

__all__ = ["GATE", "MarkingRule", "Verdict", "judge"]
