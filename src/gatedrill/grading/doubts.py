"""Finding a key that may be wrong: strong students agree on another answer."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator
from functools import lru_cache

from gatedrill.errors import GatedrillError
from gatedrill.grading.answers import read_number
from gatedrill.grading.choices import Kind, kinds_of
from gatedrill.grading.pools import Pool
from gatedrill.paper import Question, parse_key
from gatedrill.quantities import round_figures, show

FEWEST_AGREEING = 3
AGREEMENT = 1.02  # typed numbers within this ratio are one answer


def doubt(pool: Pool, strong: list[int]) -> str:
    """A warning if at least half of the strong students who answered gave one wrong answer, and fewer the key."""
    right = sum(pool.verdicts[at].status == "right" for at in strong)
    wrong = [at for at in strong if pool.verdicts[at].status == "wrong"]
    count, answer = max(
        _numbers_agreed(pool, wrong) if pool.question.type == "NAT" else _options_agreed(pool, wrong), default=(0, "")
    )
    if count < FEWEST_AGREEING or count <= right or 2 * count < right + len(wrong):
        return ""
    return f"{count} of the {len(strong)} strongest students agree on {answer}, and {right} on the key. Check the key."


def _options_agreed(pool: Pool, wrong: list[int]) -> Iterator[tuple[int, str]]:
    """An MSQ's answer is known by the statements on which it parts from the key."""
    variants = {id(pool.variants[at]): pool.variants[at] for at in wrong}
    agreed: Counter[frozenset[Kind]] = Counter()
    shown: dict[frozenset[Kind], str] = {}
    for (which, letters), count in Counter((id(pool.variants[at]), pool.verdicts[at].letters) for at in wrong).items():
        variant, telling = variants[which], set(letters.split(";"))
        if variant.type == "MSQ":
            telling ^= parse_key(variant.key, "MSQ").choices[0]
        kinds = frozenset(kinds_of(variant, ";".join(telling), False, ""))
        agreed[kinds] += count
        if variant is pool.question:
            shown[kinds] = f"({letters})"
    for kinds, count in agreed.items():
        named = ", ".join(sorted(kind.mistake for kind in kinds if kind.mistake))
        yield count, shown.get(kinds) or (f"the answer from {named}" if named else "one wrong answer")


def _numbers_agreed(pool: Pool, wrong: list[int]) -> Iterator[tuple[int, str]]:
    """Sets have different numbers, so answers agree if they come from one mistake or are one multiple of the key."""
    for mistake, count in Counter(pool.verdicts[at].mistake for at in wrong).items():
        if mistake:
            yield count, f"the answer from {mistake}"
    ratios = sorted(_number(pool.variants[at], pool.typed[at]) / _middle(pool.variants[at].key) for at in wrong)
    reach = (bisect_right(ratios, max(ratio * AGREEMENT, ratio / AGREEMENT)) for ratio in ratios)
    if most := max(((end - start, start) for start, end in enumerate(reach)), default=None):
        count, start = most
        yield count, f"about {show(round_figures(ratios[start + count // 2] * _middle(pool.question.key), 3))}"


def _number(question: Question, typed: str) -> float:
    try:
        return float(read_number(question, typed, None))
    except GatedrillError:  # it was read under its file's decimal comma
        return float(read_number(question, typed, True))


@lru_cache(maxsize=4096)
def _middle(key: str) -> float:
    ranges = parse_key(key, "NAT").ranges
    return (float(ranges[0].low + ranges[0].high) / 2 if ranges else 0) or 1
