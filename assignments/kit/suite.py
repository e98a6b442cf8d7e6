"""The trials that a class is graded by: the handout's, in disguise, and the instructor's secret ones."""

import hashlib
import json
import random
import re
import shutil
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Optional

from . import variation
from .common import ROOT, UNREADABLE, Problem
from .machine import Ladder
from .rubric import Rubric

GENERATED_COUNT = 30
INPUT_HEADING = re.compile(rb"(\d+) (\S+ \d+) ([^\n]*)\n")


@dataclass(frozen=True)
class Trial:
    path: str  # from the suite's folder
    input: bytes  # for apply_pass.c, without the path

    @property
    def is_secret(self) -> bool:
        return self.path.startswith(("hidden/", "generated/"))


@dataclass(frozen=True)
class Suite:
    ladder: Ladder
    folder: Path  # laid out as a handout is
    trials: dict[str, list[Trial]]  # for each part
    digest: str

    def judge(self, part: str, outputs: list[bytes]) -> dict[str, Any]:
        """driver/commands/judge.c has the form of the outputs, and of the answer."""
        with tempfile.NamedTemporaryFile(dir=self.folder) as file:
            file.writelines(outputs)
            file.flush()
            answer: dict[str, Any] = json.loads(self.ladder.command("judge", part, file.name, "--jobs", "1",
                                                                    folder=self.folder))
        return answer


def programs_in(folder: Path, language: str) -> list[Path]:
    """The files in a folder `lib` are modules for the tests to import."""
    return [path for path in sorted(folder.rglob("*")) if path.suffix.lower() == f".{language}" and path.is_file()
            and not any(part == "lib" or part.startswith(".") for part in path.relative_to(folder).parts)]


def static_errors(ladder: Ladder, program: Path) -> int:
    return len(re.findall(rb"^\S.*: error: ", ladder.attempt("compile", str(program)).stderr, re.M))


def disguise(rubric: Rubric, ladder: Ladder, folder: Path, programs: list[Path], secret: str) -> None:
    modules = [path for path in folder.rglob("*.*") if path.suffix in (f".{rubric.language}", ".vl")
               and path not in programs]
    reserved = variation.reserved_words(rubric.stage, rubric.language, modules)

    def disguised(program: Path) -> bytes:
        chance = random.Random(f"{secret} {program.relative_to(folder)}")
        errors, copy = static_errors(ladder, program), program.with_name(f"copy-of-{program.name}")
        try:
            for text in variation.variants(variation.read(program), reserved, chance):
                copy.write_bytes(text.encode(errors="surrogateescape"))
                if static_errors(ladder, copy) == errors:
                    return copy.read_bytes()
        finally:
            copy.unlink()
        return program.read_bytes()

    with ThreadPoolExecutor(2) as pool:
        for program, contents in zip(programs, list(pool.map(disguised, programs))):
            program.write_bytes(contents)


def add_public(rubric: Rubric, folder: Path, wanted: str) -> list[Path]:
    for name in ("rubric.txt", "parts.txt"):
        if (rubric.folder / name).is_file():
            shutil.copyfile(rubric.folder / name, folder / "assignment" / name)
    programs = []
    for name in rubric.public_tests:
        shutil.copytree(rubric.folder / "speed" if name == "assignment/speed" else ROOT / name, folder / name)
        found = programs_in(folder / name, rubric.language)
        if name.startswith("tests/"):
            found = [path for path in found if wanted in path.relative_to(folder).as_posix()]
            if not found:
                raise Problem(f"no test of stage {rubric.stage} has `{wanted}` in its path")
        programs += found
    return programs


def add_hidden(rubric: Rubric, folder: Path, hidden: Path) -> list[Path]:
    if not hidden.is_dir() or not programs_in(hidden, rubric.language):
        raise Problem(f"{hidden} holds no .{rubric.language} programs", UNREADABLE)
    shutil.copytree(hidden, folder / "hidden")
    return programs_in(folder / "hidden", rubric.language)


def add_generated(rubric: Rubric, ladder: Ladder, folder: Path, seed: int) -> list[Path]:
    """The seed is taken out of their text."""
    ladder.command("fuzz", rubric.language, "--seed", str(seed), "--count", str(GENERATED_COUNT),
                   "--out", "generated", folder=folder)
    for path in sorted((folder / "generated").rglob(f"*seed{seed}_*")):
        text = path.read_text("utf-8").replace(f"seed{seed}_", "program_")
        path.unlink()
        path.with_name(path.name.replace(f"seed{seed}_", "program_")).write_text(text, "utf-8")
    return programs_in(folder / "generated", rubric.language)


def read_trials(stream: bytes) -> list[Trial]:
    trials, offset = [], 0
    while heading := INPUT_HEADING.match(stream, offset):
        offset = heading.end() + int(heading[1])
        trials.append(Trial(heading[3].decode(errors="replace"),
                            b"%b %b\n%b" % (heading[1], heading[2], stream[heading.end():offset])))
    return trials


def make_suite(rubric: Rubric, ladder: Ladder, folder: Path, hidden: Optional[Path], seed: Optional[int],
               wanted: str) -> Suite:
    (folder / "assignment").mkdir()
    programs = add_public(rubric, folder, wanted)
    # Students have not seen the solutions, so they cannot work out the disguise even without a seed.
    solutions = hashlib.sha256(b"".join((ROOT / file).read_bytes() for file in rubric.files)).hexdigest()
    disguise(rubric, ladder, folder, programs, f"{seed} {solutions}")
    programs += add_hidden(rubric, folder, hidden) if hidden else []
    programs += add_generated(rubric, ladder, folder, seed) if seed is not None else []
    ladder.command("record", "--jobs", "2", *(f"{path.relative_to(folder)}" for path in programs), folder=folder)

    digest = hashlib.sha256(ladder.path.read_bytes())
    for path in sorted((folder / "assignment").rglob("*.*")):
        digest.update(path.read_bytes())
    trials = {part.name: read_trials(ladder.command("judge", part.name, folder=folder)) for part in rubric.parts}
    return Suite(ladder, folder, trials, digest.hexdigest())
