"""Makes a student's repository from this one."""

import argparse
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from . import regions, rubric
from .common import ROOT, UNWRITABLE, Problem, exit_status, moved_files
from .machine import Ladder
from .manual import cut_manual
from .rubric import Rubric

WHOLE = ("Makefile", "setup.sh", "LICENSE", ".clang-format", "base", "driver", "grammars",
         "semantics", "target", "stages", "docs", "examples", "tests/unit/main.c", "tests/unit/unit.h",
         ".devcontainer", ".gitattributes")
MAKE_FILES = ("tools.mk", "build.mk", "library.mk", "embed.sh", "test.mk", "demo.mk")
BUILT_FROM = ("Makefile", "make/", "base/", "driver/", "grammars/", "semantics/", "stages/", "target/")
IGNORED = "/build/\n/results.xml\n/report.txt\n/submission.tar.gz\n"


def files_under(*names: str) -> Iterator[Path]:
    for name in names:
        path = ROOT / name
        yield from sorted(p for p in [path, *path.rglob("*")] if p.is_file())


def belongs_to_later_stage(path: Path, stage: int) -> bool:
    """A language's own files are in a folder that is named for it or its stage, or are named for it."""
    for folder in ROOT.glob("stages/*-*"):
        number, _, language = folder.name.partition("-")
        names = (re.split(r"[._]", path.name)[0], path.suffix[1:])
        is_its_own = language in names or {folder.name, language} & set(path.relative_to(ROOT).parts)
        if int(number) > stage and is_its_own:
            return True
    return False


def inherited_files(stage: int) -> Iterator[Path]:
    tests = [f"tests/stage{number}" for number in range(1, stage + 1)]
    for path in files_under(*WHOLE, *tests, *(f"make/{name}" for name in MAKE_FILES)):
        if not belongs_to_later_stage(path, stage):
            yield path
    for path in sorted(ROOT.glob("tests/unit/*.c")):
        if f'"stages/{stage}-' in path.read_text("utf-8"):
            yield path


def without_wording(expectation: str, assignment: Rubric) -> str:
    """Students choose the words of their own errors."""
    expectation = re.sub(r"^saves .*\n", "", expectation, flags=re.M)  # the parts have measures instead
    if not any(f"pass {part.name}\n" in expectation for part in assignment.parts):
        return expectation
    return re.sub(r"^says .*\n", "", expectation, flags=re.M)


def contents_for_student(path: Path, assignment: Rubric) -> bytes:
    name = path.relative_to(ROOT).as_posix()
    if name in assignment.files:
        return regions.starter(name).encode()
    if name.startswith(f"tests/stage{assignment.stage}/") and path.suffix == ".err":
        return without_wording(path.read_text("utf-8"), assignment).encode()
    if path.suffix in (".c", ".y"):
        return regions.without_marks(path.read_text("utf-8")).encode()
    return path.read_bytes()


def assignment_files(assignment: Rubric) -> dict[str, bytes]:
    templates = ROOT / "assignments" / "student"
    settings = f"ASSIGNED_STAGE := stage{assignment.stage}\nSUBMITTED_FILES := {' '.join(assignment.files)}\n"
    files = {
        "README.md": (assignment.folder / "handout.md").read_bytes(),
        ".gitignore": IGNORED.encode(),
        ".github/workflows/tests.yml": (templates / "workflow.yml").read_bytes(),
        "make/submit.mk": (templates / "submit.mk").read_bytes(),
        "assignment/review.sh": (templates / "review.sh").read_bytes(),
        "assignment/assignment.mk": settings.encode(),
        "assignment/parts.txt": b"",
        "assignment/rubric.txt": (assignment.folder / "rubric.txt").read_bytes(),
    }
    for path in files_under("forwarders"):
        if not belongs_to_later_stage(path, assignment.stage):
            files[f".{path.relative_to(ROOT).as_posix()}"] = path.read_bytes()
    files[".forwarders/moved.txt"] = "".join(f"{old} {new}\n" for old, new in moved_files().items()
                                             if not belongs_to_later_stage(ROOT / new, assignment.stage)).encode()
    for path in [assignment.folder / "parts.txt", *sorted(assignment.folder.glob("speed/*"))]:
        if path.is_file():
            files[f"assignment/{path.relative_to(assignment.folder).as_posix()}"] = path.read_bytes()
    return files


def write_files(folder: Path, files: dict[str, bytes]) -> None:
    for name, contents in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(contents)
        if contents.startswith(b"#!"):
            (folder / name).chmod(0o755)


def derived_files(assignment: Rubric, files: dict[str, bytes], ladder: Ladder) -> dict[str, bytes]:
    """The recordings, and the checksums for review.sh. They are made in a copy of the handout, so that
    they hold its paths and no others."""
    given = [name for name in sorted(files) if name.startswith(BUILT_FROM) and name not in assignment.files]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_files(folder, files)
        ladder.command("record", *assignment.public_tests, folder=folder)
        checksums = subprocess.run(["cksum", *given], cwd=folder, stdout=subprocess.PIPE, check=True).stdout
        return {"assignment/given.txt": checksums,
                **{path.relative_to(folder).as_posix(): path.read_bytes()
                   for path in sorted(folder.glob("assignment/recordings/*"))}}


def check_holds_no_work(out: Path, files: dict[str, bytes]) -> None:
    """The folder may hold this very handout, and what was built from it, but nothing else."""
    if out.exists() and not out.is_dir():
        raise Problem(f"{out} is not a folder", UNWRITABLE)
    for path in sorted(out.rglob("*")):
        name = path.relative_to(out).as_posix()
        is_work = path.is_symlink() or (path.is_file() and files.get(name) != path.read_bytes())
        if is_work and not name.startswith("build/"):
            raise Problem(f"{out} has work in it ({name}); choose a new folder", UNWRITABLE)


def make_handout(stage: int, out: Path, ladder: Ladder) -> None:
    assignment = rubric.load(stage)
    sources = {path.relative_to(ROOT).as_posix(): path for path in inherited_files(stage)}
    files = {name: contents_for_student(path, assignment) for name, path in sources.items()}
    files.update(assignment_files(assignment))
    cut_manual(stage, files)
    files.update(derived_files(assignment, files, ladder))
    check_holds_no_work(out, files)
    write_files(out, files)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--stage", type=int, required=True)
    parser.add_argument("--out", required=True)
    parser.add_argument("--ladder", type=Path, required=True)
    options = parser.parse_args()
    if not options.out:
        raise Problem("say where it goes: make handout STAGE=N OUT=DIR")
    out = Path(options.out).expanduser()
    make_handout(options.stage, out, Ladder(options.ladder.resolve()))
    print(f"Assignment {options.stage} is in {out}. Students start with its README.md.")


if __name__ == "__main__":
    sys.exit(exit_status("handout", main))
