"""Builds a student's files, with their own repository's flags, into a program that applies one pass."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath
from typing import Optional

from . import regions
from .common import OUR_FAULT, ROOT, Problem, printable
from .machine import Ladder
from .process import Limits
from .rubric import Rubric
from .sandbox import Sandbox

# Apart from the instructor's own build, which may have other flags or another stage.
BUILD = Path("build/grader")
BUILDING = Limits(seconds=120, output_bytes=1 << 20)
# All that apply_pass.c needs of the driver. No interpreter is among it.
DRIVER_SOURCES = ("driver/recording/*.c", "driver/crashes/*.c", "driver/checking/worker.c",
                  "driver/checking/breakdown.c", "driver/checking/resident.c", "driver/progress.c")


class BuildFailure(Exception):
    """The student's files do not build. The message is the C compiler's, Bison's or the linker's."""


def make(stage: int, *goals: str) -> str:
    environment = {name: value for name, value in os.environ.items() if not name.startswith("MAKE")}
    done = subprocess.run(["make", "-s", f"-j{os.cpu_count()}", f"BUILD={BUILD}", "CFLAGS=-O2",
                           f"ASSIGNED_STAGE=stage{stage}", *goals], cwd=ROOT, env=environment,
                          capture_output=True, text=True, errors="replace", check=False)
    if done.returncode != 0:
        raise Problem(f"the reference compiler does not build:\n{done.stderr}", OUR_FAULT)
    return done.stdout


def build_reference(stage: int) -> Ladder:
    """Makes the stage's `ladder`, and with it the objects that go round a student's files."""
    make(stage, f"stage{stage}")
    return Ladder(ROOT / BUILD / f"stage{stage}" / "ladder")


def objects_of(file: str) -> list[str]:
    """A scanner is built again with a grammar, since the grammar numbers the tokens."""
    stem = file.rpartition(".")[0]
    return [f"{stem}.parser.o", f"{stem}.scanner.o"] if file.endswith(".y") else [f"{stem}.o"]


@dataclass(frozen=True)
class Symbols:
    defined: set[str]
    used: set[str]


def read_symbols(listing: bytes) -> Symbols:
    """From `nm -g -P`. On macOS each name starts with `_`."""
    rows = re.findall(r"^(\S+) (\w)\b", listing.decode(errors="replace"), re.M)
    rows = [(name[1:] if sys.platform == "darwin" else name, kind) for name, kind in rows]
    return Symbols({name for name, kind in rows if kind != "U"}, {name for name, kind in rows if kind in "Uwv"})


@dataclass
class Build:
    folder: Path
    symbols: dict[str, Symbols] = field(default_factory=dict)  # of each file that is fit to link
    errors: dict[str, str] = field(default_factory=dict)  # of each that is not

    def refuse(self, file: str, error: str) -> None:
        self.symbols.pop(file, None)
        self.errors[file] = error


class Workshop:
    """`kit` is all that a student's build can see: headers, the given objects, and the starter's."""

    def __init__(self, rubric: Rubric, scratch: Path, sandbox: Sandbox) -> None:
        self.rubric, self.sandbox, self.kit = rubric, sandbox, scratch / "kit"
        compiler, self.flags, self.link_flags = map(shlex.split, make(rubric.stage, "print-flags").splitlines())
        self.pass_flags = shlex.split(make(rubric.stage, "print-flags", "FILE=stages/pass.c").splitlines()[1])
        self.compiler = [*(word for word in compiler if word != "ccache"), "-w", "-pipe"]
        self.solved = scratch / "solved"  # the reference's objects for the parts that others call
        for part in (part for part in rubric.parts if any(callee == part.name for _, callee in rubric.calls)):
            for name in (name for file in part.files for name in objects_of(file)):
                copy(ROOT / BUILD / name, self.solved / name)
        self.add_headers()
        self.add_given_objects()
        self.needed = read_symbols(self.step([["nm", "-g", "-P", "given.o"]], self.kit)).used
        starter = Build(self.kit / "starter")
        self.compile_all({file: regions.starter(file) for file in rubric.files}, starter)
        if starter.errors:
            raise Problem("the starter does not build:\n" + "\n".join(starter.errors.values()), OUR_FAULT)
        self.starter = starter

    def add_headers(self) -> None:
        later = [folder for folder in ROOT.glob("stages/*") if int(folder.name[0]) > self.rubric.stage]
        for top in ("base", "driver", "grammars", "semantics", "stages", "target", "forwarders"):
            for header in [*(ROOT / top).rglob("*.h"), *(ROOT / top).rglob("*.inc")]:
                if not any(header.is_relative_to(folder) for folder in later):
                    copy(header, self.kit / header.relative_to(ROOT))
        shutil.copytree(ROOT / BUILD / "forwarders", self.kit / "forwarders", dirs_exist_ok=True)
        scanner = f"grammars/{self.rubric.language}.scanner.c"
        copy(ROOT / BUILD / scanner, self.kit / scanner)

    def add_given_objects(self) -> None:
        stages = [f"stages/{folder.name}" for folder in sorted(ROOT.glob("stages/*"))[:self.rubric.stage]]
        patterns = ["base/**/*.c", "grammars/common/*.c", *DRIVER_SOURCES]
        for stage in stages:
            language = stage.partition("-")[2]
            patterns += [f"{stage}/**/*.c", f"grammars/{language}/*.c", f"grammars/{language}.y"]
        sources = [path.relative_to(ROOT).as_posix() for pattern in patterns for path in sorted(ROOT.glob(pattern))]
        objects = [name for source in sources if source not in self.rubric.files for name in objects_of(source)]
        objects += [f"{stage}/library_files.o" for stage in stages if (ROOT / stage / "library").is_dir()]
        done = subprocess.run([*self.compiler, *self.flags, f"-DLADDER_STAGES={self.rubric.stage}", "-DPASSES_ONLY",
                               "-r", "-nostdlib", "-o", self.kit / "given.o", "assignments/kit/apply_pass.c",
                               "driver/languages.c", *(BUILD / name for name in objects)],
                              cwd=ROOT, capture_output=True, text=True, check=False)
        if done.returncode != 0:
            raise Problem(f"the given code does not build:\n{done.stderr}", OUR_FAULT)

    def step(self, commands: list[list[str]], folder: Path, *readable: Path) -> bytes:
        script = 'export TMPDIR="$PWD"; ' + " && ".join(map(shlex.join, commands))
        done = self.sandbox.run(["sh", "-c", script], BUILDING, folder, [self.kit, *readable], [folder])
        if done.stopped_for:
            raise BuildFailure(f"the build took too much {done.stopped_for}")
        if done.status != 0:
            errors = done.errors.decode(errors="replace").replace(f"{self.kit}/", "").replace(f"{folder}/", "")
            raise BuildFailure(printable("\n".join(line[:200] for line in errors.splitlines()[:20])))
        return done.output

    def compile(self, file: str, folder: Path) -> Symbols:
        homes = [self.kit, self.kit / "forwarders"]
        command = [*self.compiler, *(self.pass_flags if file.startswith("stages/") else self.flags),
                   *(f"-I{home}" for home in homes), *(f"-iquote{home / PurePosixPath(file).parent}" for home in homes), "-c", "-o"]
        objects = objects_of(file)
        steps = [[*command, objects[0], file]]
        if file.endswith(".y"):
            parser, scanner = (f"{name[:-2]}.c" for name in objects)
            steps = [["bison", "-Werror=conflicts-sr,conflicts-rr", "-d", "-o", parser, file],
                     [*command, objects[0], parser],
                     [*command, objects[1], str(self.kit / scanner), "-O0"]]  # it is ours, and quick enough
        return read_symbols(self.step([*steps, ["nm", "-g", "-P", objects[0]]], folder))

    def compile_all(self, files: dict[str, str], build: Build) -> None:
        for name, text in files.items():
            (build.folder / name).parent.mkdir(parents=True, exist_ok=True)
            (build.folder / name).write_text(text, "utf-8")
        for path in [build.folder, *build.folder.rglob("*")]:
            path.chmod(0o777 if path.is_dir() else 0o644)  # the build may run as another user
        for file in (file for file in files if file.endswith((".c", ".y"))):
            try:
                build.symbols[file] = self.compile(file, build.folder)
            except BuildFailure as failure:
                build.refuse(file, str(failure))

    def check_symbols(self, build: Build) -> None:
        """The same calls are refused on the student's machine, by assignments/student/review.sh."""
        for file, symbols in list(build.symbols.items()):
            for name in sorted(symbols.used):
                if name in self.rubric.refused or name.endswith("_PIPELINE") or name == "LANGUAGES":
                    build.refuse(file, f"{file} uses `{name}`, which would do a part's job for it")
        defined = set().union(*(symbols.defined for symbols in build.symbols.values()))
        for file in (file for file in self.rubric.files if file in build.symbols):
            if lacking := sorted((self.starter.symbols[file].defined & self.needed) - defined):
                build.refuse(file, f"{file} does not define `{lacking[0]}`")

    def link(self, build: Build, program: str, solved: tuple[str, ...] = ()) -> None:
        """Where the student's file is not fit, the starter's stands in. A helper goes in only if it is used."""
        def object_path(file: str, name: str) -> str:
            if file in solved:
                return str(self.solved / name)
            return name if file in build.symbols else str(self.starter.folder / name)

        objects = [object_path(file, name) for file in self.rubric.files for name in objects_of(file)]
        used = self.needed.union(*(build.symbols[file].used for file in self.rubric.files if file in build.symbols))
        defined = set().union(*(build.symbols[file].defined for file in self.rubric.files if file in build.symbols))
        helpers = {file: symbols for file, symbols in build.symbols.items() if file not in self.rubric.files}
        while helper := next((file for file in helpers if helpers[file].defined & (used - defined)), None):
            objects += objects_of(helper)
            used, defined = used | helpers[helper].used, defined | helpers.pop(helper).defined
        self.step([[*self.compiler, "-o", program, *objects, str(self.kit / "given.o"), *self.link_flags]], build.folder,
                  *([self.solved] if solved else []))

    def build(self, files: dict[str, str], folder: Path) -> Build:
        """Leaves the program `apply` in the folder. A file that does not build spoils no other."""
        build = Build(folder)
        self.compile_all(files, build)
        self.check_symbols(build)
        while True:
            try:
                self.link(build, "apply")
                break
            except BuildFailure as failure:
                if not build.symbols:
                    raise Problem(f"the starter does not link:\n{failure}", OUR_FAULT) from None
                named = [file for file in build.symbols if objects_of(file)[0] in str(failure)]
                for file in named or list(build.symbols):
                    build.refuse(file, str(failure))
        if build.errors:
            self.check_health(folder)
        return build

    def link_with_solved(self, build: Build, solved: tuple[str, ...]) -> Optional[str]:
        """Gives the name of a program with the reference's objects for these files, if that links."""
        try:
            self.link(build, "apply-solved", solved)
        except BuildFailure:
            return None
        return "apply-solved"

    def check_health(self, folder: Path) -> None:
        """A full disk or a broken sandbox looks like a student's mistake, until our own code fails too."""
        try:
            self.link(Build(folder), "probe")
        except BuildFailure as failure:
            raise Problem(f"the starter no longer links, so this machine is at fault:\n{failure}", OUR_FAULT) from None


def copy(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(source, target)
