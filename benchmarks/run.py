"""Every benchmark, as a Markdown table: `python benchmarks/run.py [WORD]...` runs the jobs whose names hold a word.

Each job is a whole process. A unit is the time that `python -c "import sympy"` takes, measured around each job.
"""

import csv
import json
import os
import platform
import random
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import chdir, suppress
from dataclasses import dataclass
from pathlib import Path

import class_test
import psutil

HERE = Path(__file__).resolve().parent
GATEDRILL = (sys.executable, "-m", "gatedrill")
QUIZ = (*GATEDRILL, "quiz", "--seed", "1", "--out", "out", "-n")
FALLING_HEAD = ("--template", "falling-head/k-from-diameters", "--type", "mcq")


@dataclass(frozen=True)
class Job:
    name: str
    target: str
    command: Sequence[str]
    runs: int = 3
    cold: bool = False  # start from an empty cache
    prepare: Callable[[], object] = lambda: None


def blueprint(count: int) -> None:
    lines = [{"count": count // 2, "marks": marks} for marks in (1, 2)]
    content = {"title": "Benchmark", "minutes": 60, "sections": [{"name": "Questions", "questions": lines}]}
    Path("blueprint.yaml").write_text(json.dumps(content))


def class_of_500() -> None:
    blueprint(30)
    Path("roster.csv").write_text("Roll No.,Name\n" + "".join(f"CE{n:03},Student {n}\n" for n in range(1, 501)))


def responses(candidates: int) -> None:
    """A full mock and its answers: 15 % blank, half right, and each wrong number typed differently."""
    subprocess.run(
        [*GATEDRILL, "paper", "full-mock", "--seed", "1", "--format", "json", "--out", "mock"],
        check=True,
        capture_output=True,
    )
    questions = json.loads(Path("mock/paper.json").read_bytes())["sets"][0]["questions"]
    draw = random.Random(1)

    def answer(question: dict[str, str]) -> str:
        luck = draw.random()
        if luck < 0.65:
            return "" if luck < 0.15 else question["answer"]
        if question["type"] == "NAT":
            return f"{float(question['answer']) * draw.uniform(0.2, 3):.2f}"
        return ";".join(draw.sample("ABCD", 1 if question["type"] == "MCQ" else draw.randint(1, 3)))

    with Path("responses.csv").open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["candidate", *(f"Q{n}" for n in range(1, len(questions) + 1))])
        writer.writerows([f"C{n:06}", *map(answer, questions)] for n in range(candidates))


def jobs() -> Iterator[Job]:
    paper = (*GATEDRILL, "paper", "blueprint.yaml", "--seed", "1", "--out", "out")
    grade = (*GATEDRILL, "grade", "mock/paper.json", "responses.csv", "--json")
    yield Job("`--help`", "0.5", (*GATEDRILL, "--help"), runs=9)
    yield Job("20 questions to HTML, very first run", "12", (*QUIZ, "20"), cold=True)
    yield Job("20 questions to HTML", "3", (*QUIZ, "20"), runs=5)
    yield Job("1,000 questions to HTML", "5", (*QUIZ, "1000"))
    yield Job("1,000 questions to HTML, very first run", "", (*QUIZ, "1000"), runs=1, cold=True)
    yield Job("1,000 falling-head MCQs to HTML", "5", (*QUIZ, "1000", *FALLING_HEAD))
    yield Job(
        "1,000 falling-head MCQs, plain baseline",
        "",
        (sys.executable, str(HERE / "baseline.py"), "1000", "plain.html"),
        runs=1,
    )
    yield Job("10,000 questions to HTML", "20, 500 MB", (*QUIZ, "10000"))
    yield Job("10 different 20-question PDFs", "", (*paper, "--sets", "10"), prepare=lambda: blueprint(20))
    yield Job("100 different 20-question PDFs", "35", (*paper, "--sets", "100"), prepare=lambda: blueprint(20))
    yield Job(
        "PDFs for 500 students, 30 questions", "", (*paper, "--roster", "roster.csv"), runs=1, prepare=class_of_500
    )
    yield Job("Marks for 10,000 candidates", "", grade, prepare=lambda: responses(10_000))
    yield Job("Marks for 100,000 candidates", "40, 1 GB", grade, prepare=lambda: responses(100_000))
    yield Job("`check` at 200 variants", "", (*GATEDRILL, "check", "--variants", "200"), runs=1)
    yield Job("`check` at 2,000 variants", "120", (*GATEDRILL, "check", "--variants", "2000"), runs=1)


def timed(command: Sequence[str], cache: str) -> tuple[float, int]:
    """Seconds, and the peak resident bytes of the process and its children together, sampled every 50 ms."""
    shutil.rmtree("out", ignore_errors=True)
    with tempfile.TemporaryFile() as output:
        start, peak = time.perf_counter(), 0
        process = psutil.Popen(command, stdout=output, stderr=output, env=os.environ | {"GATEDRILL_CACHE": cache})
        while process.poll() is None:
            try:
                process.wait(0.05)
            except psutil.TimeoutExpired:
                with suppress(psutil.Error):
                    peak = max(peak, sum(each.memory_info().rss for each in (process, *process.children(True))))
        seconds = time.perf_counter() - start
        if process.returncode:
            output.seek(0)
            sys.exit(f"{' '.join(command)} failed:\n{output.read()[-2000:].decode(errors='replace')}")
    return seconds, peak


def unit() -> float:
    return statistics.median(timed((sys.executable, "-c", "import sympy"), "cache")[0] for _ in range(3))


def row(job: Job) -> str:
    job.prepare()
    before = unit()
    runs = [timed(job.command, tempfile.mkdtemp(dir=".") if job.cold else "cache") for _ in range(job.runs)]
    seconds, each = statistics.median(run[0] for run in runs), (before + unit()) / 2
    cells = [
        job.name,
        f"{seconds:.2f}",
        f"{seconds / each:.1f}",
        f"{max(run[1] for run in runs) / 1e6:.0f}",
        job.target,
    ]
    return f"| {' | '.join(cells)} |"


def main(words: Sequence[str]) -> None:
    def wanted(name: str) -> bool:
        return not words or any(word in name for word in words)

    with tempfile.TemporaryDirectory() as scratch, chdir(scratch):
        timed((*QUIZ, "300"), "cache")
        print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}.")
        print(f"One unit is {unit():.2f} s.\n\n| Job | Seconds | Units | Peak MB | Target |\n|---|---|---|---|---|")
        for job in jobs():
            if wanted(job.name):
                print(row(job), flush=True)
    if wanted("class test"):
        print(f"\nClass test: {class_test.measure()}")


if __name__ == "__main__":
    main(sys.argv[1:])
