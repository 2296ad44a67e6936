"""Option counts. Letters differ between sets, so answers are pooled by what they are: the key, or a named mistake."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from gatedrill.grading.pools import Pool
from gatedrill.paper import Question, parse_key
from gatedrill.paper.model import LABELS


@dataclass(frozen=True)
class Choice:
    """One kind of answer, and how many gave it. `label` and `text` are as in the item's own set."""

    label: str  # a letter or a range; empty if that set does not offer it
    text: str  # markup
    mistake: str
    is_key: bool
    count: int
    strong: int


class Kind(NamedTuple):
    """What an answer is, in terms that hold in every set."""

    is_key: bool
    mistake: str = ""
    words: str = ""  # a statement, or a key table's letter


def kinds_of(question: Question, letters: str, is_right: bool, mistake: str) -> list[Kind]:
    if question.type == "NAT":
        return [Kind(is_right, mistake)]
    right = frozenset().union(*parse_key(question.key, question.type).choices)
    options = {option.label: option for option in question.options}
    kinds = []
    for letter in letters.split(";"):
        option = options.get(letter)
        if option is None:
            kinds.append(Kind(letter in right, words=letter))
        else:
            words = option.text if question.type == "MSQ" or (not option.mistake and letter != question.answer) else ""
            kinds.append(Kind(letter in right, option.mistake or "", words))
    return kinds


def _tally(pool: Pool, people: Sequence[int]) -> Counter[Kind]:
    variants = {id(variant): variant for variant in pool.variants}
    given = Counter(
        (id(pool.variants[at]), verdict.letters, verdict.status == "right", verdict.mistake or "")
        for at in people
        if (verdict := pool.verdicts[at]).status != "blank"
    )
    tally: Counter[Kind] = Counter()
    for (variant, letters, is_right, mistake), count in given.items():
        for kind in kinds_of(variants[variant], letters, is_right, mistake):
            tally[kind] += count
    return tally


def count_choices(pool: Pool, everyone: list[int], strong: list[int]) -> tuple[Choice, ...]:
    question, given, by_strong = pool.question, _tally(pool, everyone), _tally(pool, strong)
    offered: dict[Kind, tuple[str, str]] = {}
    if question.type == "NAT":
        offered[Kind(True)] = question.key, ""
        offered |= {kind: (trap.range, "") for trap in question.traps if (kind := Kind(False, trap.mistake)) in given}
    else:
        for label, text in [(option.label, option.text) for option in question.options] or zip(
            LABELS, [""] * 4, strict=True
        ):
            kind = kinds_of(question, label, False, "")[0]
            shared = offered.get(kind)  # two options may come from one mistake
            offered[kind] = (f"{shared[0]}, {label}", f"{shared[1]}; {text}") if shared else (label, text)
    choices = [
        Choice(*shown, kind.mistake, kind.is_key, given[kind], by_strong[kind]) for kind, shown in offered.items()
    ]
    others = [kind for kind, _ in given.most_common() if kind not in offered]
    unnamed = [kind for kind in others if not (kind.mistake or kind.is_key or question.type == "MSQ")]
    for kind in others:
        if kind not in unnamed:
            choices.append(Choice("", kind.words, kind.mistake, kind.is_key, given[kind], by_strong[kind]))
    if unnamed:
        counts = (sum(tally[kind] for kind in unnamed) for tally in (given, by_strong))
        choices.append(Choice("", "Other wrong answers", "", False, *counts))
    return tuple(choices)
