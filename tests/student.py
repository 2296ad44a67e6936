"""A small bank, a clock that tests move, and the answers of students good and bad."""

from datetime import UTC, datetime, timedelta
from pathlib import Path

from gatedrill.api.practice import start_drill

BANK = Path(__file__).parent / "practice" / "bank"
TOPICS = ("toy-a", "toy-b", "toy-c")


class Clock:
    def __init__(self):
        self.now = datetime(2026, 1, 5, 9, tzinfo=UTC)

    def __call__(self):
        return self.now

    def wait(self, **time):
        self.now += timedelta(**time)


def right(question):
    return question.answer


def slip(question, mistake):
    """The answer to which that mistake leads."""
    ends = [trap.range.split(" to ")[0] for trap in question.traps if trap.mistake == mistake]
    return [*ends, *(option.label for option in question.options if option.mistake == mistake)][0]


def wrong(question):
    """With a named mistake, where there is one."""
    return slip(question, next(iter(question.mistakes))) if question.mistakes else "A"


def practise(count, clock, answer=right, seconds=20, **choice):
    """Sit a drill on the small bank, and return its exercises."""
    choice = {"seed": 1, "topics": () if "templates" in choice else TOPICS} | choice
    drill, asked = start_drill(count, banks=[BANK], clock=clock, **choice), []
    for exercise in drill:
        clock.wait(seconds=seconds)
        assert drill.answer(exercise, answer(exercise.question)).status != "unreadable"
        asked.append(exercise)
    return asked
