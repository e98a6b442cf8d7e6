"""One submission's grade, and how it is stored."""

import json
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Optional

from .common import write_text

FORMAT = 1


@dataclass
class Student:
    """What the name of a submission says of who handed it in, and when."""

    name: str
    site: str = ""  # canvas or moodle, if it gave them an id
    id: str = ""
    aliases: list[str] = field(default_factory=list)
    submitted: str = ""  # in ISO 8601, if it is known
    is_marked_late: bool = False


@dataclass
class Example:
    name: str
    text: str
    stdin: str
    fault: str


@dataclass
class PartResult:
    name: str
    most: int
    points: float = 0
    reason: str = ""  # one line, if it lost points
    details: str = ""  # the C compiler's errors, or the skills that are missing
    tests: int = 0
    failed: list[str] = field(default_factory=list)  # the names of hidden tests too
    visible_tests: int = 0
    visible_failures: int = 0
    example: Optional[Example] = None  # never a hidden test
    cost: Optional[float] = None  # on its programs in speed/, as a multiple of the reference's


@dataclass
class Result:
    student: Student
    digest: str  # of everything that the grade depends on
    parts: list[PartResult]
    notes: list[str] = field(default_factory=list)  # for the student
    doubts: list[str] = field(default_factory=list)  # for the instructor too
    setting: str = ""  # a digest of the tests and the rubric alone
    is_unreadable: bool = False

    @property
    def total(self) -> float:
        return round(sum(part.points for part in self.parts), 2)

    @property
    def most(self) -> int:
        return sum(part.most for part in self.parts)


def save(result: Result, path: Path) -> None:
    """`student` is a plain name in this format, so the rest of it goes beside."""
    stored = {"format": FORMAT, **asdict(result), "student": result.student.name, "who": asdict(result.student)}
    write_text(path, json.dumps(stored, indent=1))


def load(path: Path) -> Optional[Result]:
    """None if the file is missing or damaged."""
    try:
        stored = json.loads(path.read_text("utf-8"))
        if stored.pop("format") != FORMAT:
            return None
        stored.pop("instructions", None)  # format 1 allows it, and a class's grader leaves it null
        stored["student"] = Student(**stored.pop("who", {"name": stored["student"]}))
        for part in stored["parts"]:
            part["example"] = part["example"] and Example(**part["example"])
        stored["parts"] = [PartResult(**part) for part in stored["parts"]]
        return Result(**stored)
    except (OSError, ValueError, KeyError, TypeError, AttributeError):
        return None
