"""Times the grading of a class, beside one student's run of the same stage's tests."""

import random
import subprocess
import tempfile
import time
from pathlib import Path

from assignments.kit import rubric
from assignments.kit.common import ROOT
from assignments.kit.workshop import build_reference
from classroom import second_solution, solution, with_mistake, write_files
from measuring import Failure
from mistakes import load

STAGE, CLASS_SIZE, JOBS = 3, 100, 2


def memory_below(process: int) -> int:
    """In kB, with shared pages shared out. It is 0 where there is no /proc."""
    try:
        rollup = Path(f"/proc/{process}/smaps_rollup").read_text("utf-8")
        children = " ".join(path.read_text("utf-8") for path in Path(f"/proc/{process}/task").glob("*/children"))
        return int(rollup.split("Pss:")[1].split()[0]) + sum(memory_below(int(child)) for child in children.split())
    except (OSError, IndexError):
        return 0


def measure(*command: object, interval: float = 1) -> tuple[float, int]:
    """The seconds that it takes, and the most megabytes that all its processes are seen to hold."""
    start, most = time.perf_counter(), 0
    with subprocess.Popen([str(word) for word in command], stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            most = max(most, memory_below(process.pid))
            try:
                process.wait(interval)
            except subprocess.TimeoutExpired:
                continue
    if process.returncode != 0:
        raise Failure(f"{command[0]} failed")
    return time.perf_counter() - start, most // 1024


def make_class(folder: Path) -> list[Path]:
    """Each part is ours or the second solution's, and every other student makes a planted mistake. The
    grader shares no work between students, so it gains nothing where two are alike."""
    planted = [mistake for mistake in load(ROOT / f"tests/mutants/stage{STAGE}.mutants") if mistake.file in solution(STAGE)]
    chance = random.Random(1)
    submissions = []
    for number in range(CLASS_SIZE):
        files = {}
        for part in rubric.load(STAGE).parts:
            source = chance.choice([solution, second_solution])(STAGE)
            files.update({file: f"{source[file]}/* student {number} */\n" for file in part.files})
        if number % 2:
            mistake = chance.choice(planted)
            files[mistake.file] = with_mistake(STAGE, mistake.name)[mistake.file]
        submissions.append(write_files(folder / f"student{number}", files))
    return submissions


def time_grading(ladder: Path, _runs: int) -> None:
    with tempfile.TemporaryDirectory() as name:
        scratch, grade = Path(name), (ROOT / "assignments/grade", "--seed", 1, "--jobs", JOBS)
        print("\nstage  most MB while grading both solutions")
        for stage in rubric.stages():
            build_reference(stage)
            both = [write_files(scratch / f"{stage}" / work.__name__, work(stage)) for work in (solution, second_solution)]
            print(f"{stage:<6} {measure(*grade, '--stage', stage, '--out', scratch / f'out{stage}', *both, interval=0.01)[1]}")
        grading, megabytes = measure(*grade, "--stage", STAGE, "--out", scratch / "out", *make_class(scratch))
    testing, _ = measure(ladder, "test", "--jobs", JOBS, ROOT / f"tests/stage{STAGE}")
    print(f"Grading {CLASS_SIZE} stage {STAGE} submissions on {JOBS} cores takes {grading:.0f} s and {megabytes} MB: for each, "
          f"{grading / CLASS_SIZE / testing:.2f} times as long as `ladder test` on that stage.")
