"""Which column of a response table holds what."""

import re
import unicodedata
from collections import Counter, defaultdict
from dataclasses import dataclass
from functools import cached_property

from gatedrill.errors import GatedrillError
from gatedrill.grading.key_table import QUESTION_HEADINGS, SET_HEADINGS, question_number
from gatedrill.paper import Paper
from gatedrill.tables import People, find_column, squash

_ANSWER_HEADINGS = "answer response youranswer answergiven givenanswer chosenoption studentanswer typed ans"
_NUMBERED = re.compile(
    r"(?P<word>(?:q(?:uestion|ues|ue|n)?|ans(?:wer)?|response)[\s._#-]*(?:no[\s.]*)?)?"
    r"(?P<number>\d{1,5})(?:[.,]0+$|(?![^\W_]|[.,]\d))(?P<rest>.*)",
    re.DOTALL,
)
_ASKS_SET = re.compile(  # a form's "Select your set" or "Which set did you get?"
    r"(?:please)?(?:enter|type|write|select|choose|which|what)?(?:is)?(?:your|the)?(?:question)?(?:paper|exam|test)?"
    r"set(?:code|id|no|number|name|letter)?(?:(?:did|do|are|were|have|is|on|printedon)you\w*)?"
)
# What forms, and gatedrill's own reports, put beside an answer.
_BESIDE = "score|points?|marks?|feedback|comments?|remarks?|time|timetaken|status|verdict|key|correct|result"
_ABOUT = re.compile(rf"(?:points|feedback) - .*|.*\[(?:{_BESIDE})\]", re.DOTALL)


@dataclass(frozen=True)
class Columns:
    people: People
    set: int | None
    paper: int | None
    questions: dict[int, list[int]]  # wide: the best columns for each question's number; more than one is a clash
    passed_over: dict[int, int]  # columns such as `Q3 (revised)` that lost to a plainer heading, and their questions
    long: tuple[int, int] | None  # a row an answer: the columns of the question and of the answer

    @property
    def recognised(self) -> int:
        """How many headings are known, or 0 if this cannot be a header."""
        answers = 2 if self.long else len(self.questions)
        return answers + len(self.people.columns) + (self.set is not None) if answers and self.people.columns else 0


class Headings:
    """Reads headings in the light of one paper: `q1`, `Q.3`, `Question 4`, `GA 2`, or a form's whole question."""

    def __init__(self, paper: Paper) -> None:
        self.paper = paper

    def columns(self, header: list[str]) -> Columns:
        people = People.of(header)
        paper_set = _set_column(header)
        paper = find_column(header, "paper")
        found: dict[int, list[tuple[int, int]]] = defaultdict(list)
        taken = {*people.columns, paper_set, paper}
        for column, heading in enumerate(header if people.columns else ()):
            if column not in taken and (ranked := self._ranked(heading)):
                found[ranked[1]].append((ranked[0], column))
        questions = {number: [at for rank, at in ranks if rank == min(ranks)[0]] for number, ranks in found.items()}
        passed_over = {at: n for n, ranks in found.items() for rank, at in ranks if rank == 1 > min(ranks)[0]}
        question, answer = find_column(header, QUESTION_HEADINGS), find_column(header, _ANSWER_HEADINGS)
        long = None if question is None or answer is None else (question, answer)
        return Columns(people, paper_set, paper, questions, passed_over, long)

    def number(self, heading: str) -> int | None:
        """The question that a heading names."""
        ranked = self._ranked(heading)
        return ranked and ranked[1]

    def _ranked(self, heading: str) -> tuple[int, int] | None:
        """How plainly the heading names a question (0 is best), and the question's number."""
        text = unicodedata.normalize("NFKC", heading[:2000]).casefold().strip().strip("\u200b")
        if _ABOUT.fullmatch(text):
            return None
        if number := question_number(text):
            return (0, number) if text.startswith("q") else (2, number) if number < 1000 else None  # not a year
        if (found := _NUMBERED.fullmatch(text)) and found["word"]:
            return None if re.fullmatch(_BESIDE, squash(found["rest"])) else (1, int(found["number"]))
        if number := self._by_words.get(squash(text)):
            return 1, number
        return (3, int(found["number"])) if found and re.match(r"\s*[.):]", found["rest"]) else None

    @cached_property
    def _by_words(self) -> dict[str, int]:
        """Other names for the questions of a paper with one set: the number within the section, and the text."""
        if len(self.paper.sets) > 1:
            return {}
        names: list[tuple[str, int]] = []
        within: Counter[str] = Counter()
        for number, question in enumerate(self.paper.sets[0].questions, 1):
            within[question.section] += 1
            forms = [f"{question.section}{word}{within[question.section]}" for word in ("", "q") if question.section]
            if question.text:
                from gatedrill.markup import to_text

                forms += [question.text, to_text(question.text), to_text(question.own_text)]
            names += [(name, number) for name in set(map(squash, forms))]
        uses = Counter(name for name, _ in names)
        return {name: number for name, number in names if name and uses[name] == 1}


def _set_column(header: list[str]) -> int | None:
    bare = [squash(re.sub(r"^\W*[Qq]?\d+|\([^()]*\)", "", heading[:200])) for heading in header]
    asking = (column for column, heading in enumerate(bare) if _ASKS_SET.fullmatch(heading))
    plain = find_column(bare, SET_HEADINGS)
    return next(asking, None) if plain is None else plain


def check_no_clash(columns: Columns, header: list[str], place: str) -> None:
    for number, found in columns.questions.items():
        if len(found) > 1:
            first, second = (header[column].strip()[:30] for column in found[:2])
            cause = f"two columns, {first!r} and {second!r}, hold question {number}"
            raise GatedrillError(f"{cause}; number the columns from Q1 through the whole paper", place)
