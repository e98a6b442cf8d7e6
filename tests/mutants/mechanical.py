"""Makes one-line mistakes in the exercises at random, and sees what a student is told of each."""

import argparse
import os
import random
import re
import shutil
import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

from assignments.kit import regions, rubric
from assignments.kit.common import ROOT, Problem, exit_status
from assignments.kit.handout import make_handout
from assignments.kit.machine import Ladder

GENERATED_COUNT, MOST_SECONDS = 100, 120
ENVIRONMENT = {name: value for name, value in os.environ.items() if not name.startswith(("MAKE", "BUILD"))}

# Each is a pattern, and what takes its place.
FLIPS = [(" == ", " != "), (" != ", " == "), (" < ", " >= "), (" > ", " <= "), (" <= ", " > "), (" >= ", " < "),
         (r" && ", " || "), (r" \|\| ", " && ")]
SHIFTS = [(" < ", " <= "), (" <= ", " < "), (" > ", " >= "), (" >= ", " > "), (r" [-+] 1\b", ""),
          (r"(?<=for \(int \w) = 0", " = 1"), (r"(?<=for \(int \w) = 1", " = 0")]
STATEMENT = r"(?<=[;{})]\n) +(?!return|(const )?\w+ \**\w+[ ,;\[])[\w*(][^\n]*;$"
DROPS = [(STATEMENT, ";")]
COMMENT_OR_STRING = re.compile(r'//[^\n]*|"(\\.|[^"\\])*"')


@dataclass(frozen=True)
class Mistake:
    stage: int
    part: str
    file: str
    start: int
    end: int
    new: str

    def planted(self) -> str:
        text = (ROOT / self.file).read_text("utf-8")
        return text[:self.start] + self.new + text[self.end:]

    def __str__(self) -> str:
        text = (ROOT / self.file).read_text("utf-8")
        line = text.count("\n", 0, self.start) + 1
        return f"{self.file}:{line}: `{text[self.start:self.end].strip()}` becomes `{self.new.strip()}`"


def possible_mistakes(stage: int) -> Iterator[Mistake]:
    for part in rubric.load(stage).parts:
        for file in (file for file in part.files if file.endswith(".c")):
            text = (ROOT / file).read_text("utf-8")
            code = COMMENT_OR_STRING.sub(lambda match: "_" * len(match[0]), text)
            for body in regions.FUNCTION_BODY.finditer(text):
                for pattern, new in FLIPS + SHIFTS + DROPS:
                    for match in re.compile(pattern, re.M).finditer(code, body.start(), body.end()):
                        yield Mistake(stage, part.name, file, match.start(), match.end(), new)


def run(folder: Path, *command: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run(command, cwd=folder, env=ENVIRONMENT, stdin=subprocess.DEVNULL, capture_output=True,
                          text=True, errors="replace", timeout=MOST_SECONDS, check=False)


def prepare(stage: int, folder: Path, ladder: Ladder, seed: int) -> None:
    """A solved handout. Its folder `more` has trials on generated programs, for judging survivors."""
    make_handout(stage, folder, ladder)
    assignment = rubric.load(stage)
    for file in assignment.files:
        shutil.copyfile(ROOT / file, folder / file)
    # A part is measured on the programs that have speed/PART_ in their paths.
    measured = "/".join(f"speed/{part.name}_" for part in assignment.parts)
    ladder.command("fuzz", assignment.language, "--seed", str(seed), "--count", str(GENERATED_COUNT),
                   "--out", f"more/{measured}", folder=folder)
    shutil.copy(folder / "assignment/rubric.txt", folder / "more")
    ladder.command("record", "more", "--rubric", "more/rubric.txt", folder=folder)
    if subprocess.run(["make", f"stage{stage}", "test"], cwd=folder, env=ENVIRONMENT, stdout=subprocess.DEVNULL,
                      check=False).returncode != 0:
        raise Problem(f"the solution to assignment {stage} does not pass", 1)


def parts_at_fault(report: str) -> set[str]:
    """Those that the table shows as short of their points, and any blamed when all run together."""
    rows = re.findall(r"^(\S+) +(?:failing|weak|passing|unfinished|not started) .* ([\d.]+) of (\d+)\b(?: .*)?$",
                      report, re.M)
    short = {name for name, points, most in rows if float(points) < int(most)}
    return short | set(re.findall(r"^ +at fault: +(\S+)", report, re.M))


@dataclass(frozen=True)
class Result:
    verdict: str
    seconds: float
    crashes: bool = False
    has_line: bool = False


def try_mistake(mistake: Mistake, folder: Path) -> Optional[Result]:
    """None if the mistake does not compile."""
    (folder / mistake.file).write_text(mistake.planted(), "utf-8")
    try:
        if run(folder, "make", f"stage{mistake.stage}").returncode != 0:
            return None
        start = time.monotonic()
        report = run(folder, "make", f"stage{mistake.stage}", "test").stdout
        seconds = time.monotonic() - start
        if blamed := parts_at_fault(report):
            verdict = "named" if blamed == {mistake.part} else "MISNAMED"
        else:
            more = run(folder, "build/ladder", "test", "more", "--rubric", "more/rubric.txt").stdout
            verdict = "MISSED" if parts_at_fault(more) else "no change"
        crashes = re.findall(r"` crashed( at \S+:\d+)?", report)
        return Result(verdict, seconds, bool(crashes), all(crashes))
    except subprocess.TimeoutExpired:
        return Result("HUNG", MOST_SECONDS)
    finally:
        shutil.copyfile(ROOT / mistake.file, folder / mistake.file)


def print_totals(results: list[Result]) -> bool:
    """Gives whether they are good enough."""
    counts = Counter(result.verdict for result in results)
    changes = len(results) - counts["no change"]
    crashes = [result for result in results if result.crashes]
    print(f"\n{len(results)} mistakes, of which {counts['no change']} change no result or measure.\n"
          f"right pass named: {counts['named']} of {changes}\n"
          f"crashes shown with a line: {sum(result.has_line for result in crashes)} of {len(crashes)}\n"
          f"hangs: {counts['HUNG']}; slowest verdict: {max(result.seconds for result in results):.1f} s")
    return counts["named"] >= 0.97 * changes and not counts["HUNG"] and all(crash.has_line for crash in crashes)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, required=True)
    parser.add_argument("--count", type=int, required=True)
    parser.add_argument("--ladder", type=Path, required=True)
    parser.add_argument("--filter", default="", help="a regular expression for the mistakes to try")
    options = parser.parse_args()
    mistakes = [mistake for stage in rubric.stages() for mistake in possible_mistakes(stage)
                if re.search(options.filter, str(mistake))]
    random.Random(options.seed).shuffle(mistakes)
    results: list[Result] = []
    with tempfile.TemporaryDirectory() as scratch:
        for mistake in mistakes:
            if len(results) == options.count:
                break
            folder = Path(scratch, str(mistake.stage))
            if not folder.exists():
                prepare(mistake.stage, folder, Ladder(options.ladder.resolve()), options.seed)
            if result := try_mistake(mistake, folder):
                results.append(result)
                print(f"{result.verdict:<10} {result.seconds:4.1f} s  {mistake}", flush=True)
    if not results:
        raise Problem(f"no mistake matches {options.filter!r}")
    if not print_totals(results):
        raise Problem("the tests fall short", 1)


if __name__ == "__main__":
    sys.exit(exit_status("mutants", main))
