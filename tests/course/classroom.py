"""Submissions to grade, and a way to grade them."""

import csv
import io
import os
import re
import subprocess
import tarfile
import tempfile
import unittest
import zipfile
from collections.abc import Mapping
from pathlib import Path
from typing import Union

from assignments.kit import regions, rubric
from assignments.kit.common import ROOT
from mistakes import load

ENVIRONMENT = {name: value for name, value in os.environ.items() if not name.startswith(("MAKE", "BUILD"))}


def solution(stage: int) -> dict[str, str]:
    return {file: (ROOT / file).read_text("utf-8") for file in rubric.load(stage).files}


def second_solution(stage: int) -> dict[str, str]:
    folder = ROOT / f"tests/second-solutions/stage{stage}"
    return {file: (folder / Path(file).name).read_text("utf-8") for file in rubric.load(stage).files}


def starter(stage: int) -> dict[str, str]:
    return {file: regions.starter(file) for file in rubric.load(stage).files}


def with_mistake(stage: int, name: str) -> dict[str, str]:
    mistake = next(m for m in load(ROOT / f"tests/mutants/stage{stage}.mutants") if m.name == name)
    files = solution(stage)
    return {**files, mistake.file: mistake.plant(files[mistake.file])}


def starting_with(text: str, function: str, statement: str) -> str:
    """The C file, with a statement put first in one of its functions."""
    (head,) = re.findall(rf"^\w[^\n(]*\b{function}\([^)]*\) {{\n", text, re.M)
    return text.replace(head, f"{head}{statement}\n")


Files = Mapping[str, Union[str, bytes]]


def bytes_of(contents: Union[str, bytes]) -> bytes:
    return contents.encode() if isinstance(contents, str) else contents


def write_files(folder: Path, files: Files) -> Path:
    for name, contents in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(bytes_of(contents))
    return folder


def zipped(files: Files) -> bytes:
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, contents in files.items():
            archive.writestr(name, contents)
    return out.getvalue()


def tarred(files: Files) -> bytes:
    out = io.BytesIO()
    with tarfile.open(fileobj=out, mode="w:gz") as tar:
        for name, contents in files.items():
            entry = tarfile.TarInfo(name)
            entry.size = len(bytes_of(contents))
            tar.addfile(entry, io.BytesIO(bytes_of(contents)))
    return out.getvalue()


def run(*command: object, folder: Path = ROOT, **variables: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run([str(word) for word in command], cwd=folder, env={**ENVIRONMENT, **variables},
                          stdin=subprocess.DEVNULL, capture_output=True, text=True, check=False)


class Classroom(unittest.TestCase):
    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.scratch = Path(scratch.name)
        self.out = self.scratch / "out"

    def succeed(self, *command: object, folder: Path = ROOT, **variables: str) -> str:
        done = run(*command, folder=folder, **variables)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        return done.stdout

    def hand_out(self, stage: int) -> Path:
        handout = self.scratch / f"hand out {stage}"
        self.succeed("make", "handout", f"STAGE={stage}", f"OUT={handout}", f"BUILD={os.environ['BUILD']}")
        return handout

    def submit(self, student: str, files: Files) -> Path:
        return write_files(self.scratch / "class" / student, files)

    def grade(self, stage: int, *options: object) -> dict[str, dict[str, float]]:
        """All that is in the folder `class`."""
        self.said = self.succeed("assignments/grade", "--stage", stage, "--out", self.out, *options,
                                 *(self.scratch / "class").iterdir())
        with open(self.out / "grades.csv", encoding="utf-8", newline="") as file:
            return {row["student"]: {name: float(cell) for name, cell in row.items() if name != "student"}
                    for row in csv.DictReader(file)}

    def feedback(self, student: str) -> str:
        return (self.out / "feedback" / f"{student}.txt").read_text("utf-8")

    def overview(self) -> str:
        return (self.out / "overview.html").read_text("utf-8")


def make(handout: Path, *goals: str) -> subprocess.CompletedProcess[str]:
    return run("make", f"-j{os.cpu_count()}", "CFLAGS=-O2", *goals, folder=handout)


def table_of(report: str) -> dict[str, tuple[str, str]]:
    """Each part's state and points."""
    rows = re.findall(r"^(\S+) +([a-z]+(?: [a-z]+)?) +\d+ of \d+ +(\S+) of \d+", report, re.M)
    return {name: (state, points) for name, state, points in rows}
