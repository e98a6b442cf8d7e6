"""Builds compilers: the reference, and the reference with one part replaced by a student's."""

import os
import re
import shlex
import shutil
import subprocess
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from .common import ROOT, Problem, printable
from .machine import Ladder
from .process import Limits
from .rubric import Rubric
from .sandbox import Sandbox

CC = "cc"
FLAGS = ["-std=c11", "-D_DEFAULT_SOURCE", "-D_DARWIN_C_SOURCE", "-ffp-contract=off", "-I.", "-pipe", "-w"]
LIBRARIES = ["-lutf8proc", "-lgmp", "-lm", "-ldl", "-pthread"]
BUILDING = Limits(seconds=120, output_bytes=1 << 20)
COMPILING = Limits(seconds=300, output_bytes=256 << 20)
RECORD = re.compile(rb"(assembly|rejected|broken) (\d{1,10})\n")


@dataclass(frozen=True)
class Compiled:
    kind: str  # assembly, rejected or broken
    text: bytes


class BuildFailure(Exception):
    """The student's files do not build. The message is the C compiler's or Bison's."""


def build_reference(stage: int, build: Path) -> Ladder:
    """Makes the stage's `ladder`, and with it the objects that go round a student's part."""
    program = build / f"stage{stage}" / "ladder"
    environment = {name: value for name, value in os.environ.items() if not name.startswith("MAKE")}
    done = subprocess.run(["make", f"-j{os.cpu_count()}", f"BUILD={os.path.relpath(build, ROOT)}",
                           "CFLAGS=-O2", f"stage{stage}"], cwd=ROOT, env=environment,
                          capture_output=True, text=True, errors="replace", check=False)
    if done.returncode != 0:
        raise Problem(f"the reference compiler does not build:\n{done.stderr}", 70)
    return Ladder(program)


def read_records(stream: bytes, count: int, why_short: str) -> list[Compiled]:
    records: list[Compiled] = []
    offset = 0
    while len(records) < count and (heading := RECORD.match(stream, offset)):
        offset = heading.end() + int(heading[2])
        records.append(Compiled(heading[1].decode(), stream[heading.end():offset]))
    return records + [Compiled("broken", why_short.encode())] * (count - len(records))


class Workshop:
    """`kit` is all that a student's build can see: headers, and objects without their source."""

    def __init__(self, rubric: Rubric, build: Path, scratch: Path, sandbox: Sandbox) -> None:
        self.rubric, self.sandbox, self.kit = rubric, sandbox, scratch / "kit"
        stages = [folder for folder in sorted(ROOT.glob("stages/*")) if int(folder.name[0]) <= rubric.stage]
        for folder in [ROOT / "base", ROOT / "grammars", ROOT / "target", *stages]:
            for header in [*folder.rglob("*.h"), *folder.glob("*.inc")]:
                self.add(header, header.relative_to(ROOT))
        self.objects = [f"grammars/{rubric.language}.{piece}.o" for piece in ("parser", "scanner")]
        for folder in [ROOT / "base", ROOT / "grammars", *stages]:
            self.objects += [str(c.relative_to(ROOT).with_suffix(".o")) for c in sorted(folder.rglob("*.c"))]
            if (folder / "library").is_dir():
                self.objects.append(f"{folder.relative_to(ROOT)}/library_files.o")
        for name in self.objects:
            self.add(build / name, Path(name))
        self.add(build / f"grammars/{rubric.language}.scanner.c", Path("scanner.c"))
        subprocess.run([CC, *FLAGS, f"-DPARSER={rubric.language}_parse_source",
                        f"-DPIPELINE={rubric.language.upper()}_PIPELINE", "-c", "-o", self.kit / "main.o",
                        "assignments/kit/compile_each.c"], cwd=ROOT, check=True)

    def add(self, source: Path, name: Path) -> None:
        (self.kit / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, self.kit / name)

    def recipe(self, files: Sequence[str]) -> str:
        """A scanner is built again with a grammar, since the grammar numbers the tokens."""
        steps, sources, replaced = [], [], set()
        for file in files:
            stem = file.rpartition(".")[0]
            if file.endswith(".y"):
                steps.append(["bison", "-Werror=conflicts-sr,conflicts-rr", "-d", "-o", f"{stem}.parser.c", file])
                sources += [f"{stem}.parser.c", str(self.kit / "scanner.c")]
                replaced |= {f"{stem}.parser.o", f"{stem}.scanner.o"}
            else:
                sources.append(file)
                replaced.add(f"{stem}.o")
        objects = [str(self.kit / name) for name in ["main.o", *self.objects] if name not in replaced]
        steps.append([CC, *FLAGS, f"-I{self.kit}", "-o", "compiler", *sources, *objects, *LIBRARIES])
        return "export TMPDIR=\"$PWD\"; " + " && ".join(shlex.join(step) for step in steps)

    def build(self, files: dict[str, str], folder: Path) -> None:
        """Leaves `compiler` in the folder, with these files in place of the reference's."""
        for name, text in files.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_text(text, "utf-8")
            (folder / name).parent.chmod(0o777)  # the build may run as another user
        folder.chmod(0o777)
        done = self.sandbox.run(["sh", "-c", self.recipe(list(files))], BUILDING, folder, [self.kit], [folder])
        if done.stopped_for:
            raise BuildFailure(f"the build took too much {done.stopped_for}")
        if done.status != 0:
            errors = done.errors.decode(errors="replace").replace(f"{self.kit}/", "").replace(f"{folder}/", "")
            errors = re.sub(r"\bcc\w{6}\.o\b", "your code", errors)
            raise BuildFailure(printable("\n".join(line[:200] for line in errors.splitlines()[:20])))

    def compile(self, folder: Path, programs: Path, names: Sequence[str]) -> list[Compiled]:
        """The compiler sees only the folders of these programs, and can write nowhere."""
        origins = sorted({programs / name.partition("/")[0] for name in names})
        done = self.sandbox.run([str(folder / "compiler"), *names], COMPILING, programs, [folder, *origins])
        why_short = {"time": "hangs", "output": "floods its output", None: "stops the whole compiler"}
        return read_records(done.output, len(names), why_short[done.stopped_for])
