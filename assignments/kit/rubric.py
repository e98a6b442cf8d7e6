"""Reads a rubric. assignments/README.md describes the format."""

import re
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import Optional

from .common import REJECTED, ROOT, Problem, decode

PART = re.compile(r"part (\S+) (\d+) (.+?)(?: within (\d+(?:\.\d+)?))?")


@dataclass(frozen=True)
class Part:
    name: str  # of its pass
    points: int
    files: tuple[str, ...]
    within: Optional[float]  # times the reference's cost earns full credit


@dataclass(frozen=True)
class Rubric:
    stage: int
    folder: Path
    language: str
    parts: tuple[Part, ...]
    calls: tuple[tuple[str, str], ...]  # a part, and another whose code it calls
    refused: tuple[str, ...]  # given functions that would do a part's job

    @property
    def stage_folder(self) -> PurePosixPath:
        return PurePosixPath("stages", self.folder.name)

    @property
    def files(self) -> list[str]:
        return [file for part in self.parts for file in part.files]

    @property
    def public_tests(self) -> list[str]:
        """Their paths in a handout. A student's parser must also read the language's library."""
        paths = [f"tests/stage{self.stage}"]
        if (self.folder / "speed").is_dir():
            paths.append("assignment/speed")
        if any(file.endswith(".y") for file in self.files):
            paths += [path.relative_to(ROOT).as_posix() for path in ROOT.glob(f"stages/{self.stage}-*/library")]
        return paths

    @property
    def points(self) -> int:
        return sum(part.points for part in self.parts)


def read_part(line: str, earlier: list[Part]) -> Part:
    match = PART.fullmatch(line)
    if not match:
        raise ValueError("expected `part PASS POINTS FILE... [within RATIO]`")
    part = Part(match[1], int(match[2]), tuple(match[3].split()), float(match[4]) if match[4] else None)
    if part.within is not None and part.within < 1:
        raise ValueError("`within` takes a ratio of at least 1")
    if any(other.name == part.name for other in earlier):
        raise ValueError(f"`{part.name}` is already a part")
    for file in part.files:
        if not re.fullmatch(r"(stages/[\w-]+/\w+\.c|grammars/\w+\.y)", file) or not (ROOT / file).is_file():
            raise ValueError(f"`{file}` is not a pass's C file or a grammar")
        if any(file in other.files for other in earlier):
            raise ValueError(f"`{file}` is already in another part")
    return part


def parse(stage: int, path: Path) -> Rubric:
    language = path.parent.name.partition("-")[2]
    parts: list[Part] = []
    for number, text in enumerate(decode(path.read_bytes()).split("\n"), 1):
        line = " ".join(text.partition("#")[0].split())
        try:
            if line.startswith("format") and line != "format 1":
                raise ValueError("this version of Ladder reads only format 1")
            if line.startswith("language") and line != f"language {language}":
                raise ValueError(f"stage {stage}'s language is {language}")
            if line and not line.startswith(("format", "language")):
                parts.append(read_part(line, parts))
        except ValueError as error:
            raise Problem(f"{path}:{number}: {error}", REJECTED) from None
    if not parts:
        raise Problem(f"{path}: the rubric has no parts", REJECTED)
    # `ladder` reads parts.txt too, and reports its faults.
    notes = path.with_name("parts.txt")
    lines = [line.partition("#")[0].split() for line in decode(notes.read_bytes()).split("\n")] if notes.is_file() else []
    lines = [words for words in lines if len(words) > 2 and any(part.name == words[1] for part in parts)]
    return Rubric(stage, path.parent, language, tuple(parts),
                  tuple((words[1], words[2]) for words in lines if words[0] == "calls"),
                  tuple(name for words in lines if words[0] == "refuse" for name in words[2:]))


def stages() -> dict[int, Path]:
    """Each assignment's number, with its rubric."""
    return {int(path.parent.name[0]): path for path in sorted(ROOT.glob("assignments/[0-9]-*/rubric.txt"))}


def load(stage: int) -> Rubric:
    if stage not in stages():
        raise Problem(f"there is no assignment {stage}; there are {', '.join(map(str, stages()))}")
    return parse(stage, stages()[stage])
