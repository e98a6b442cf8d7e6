"""Chooses, among all that a student handed in, the files to grade."""

import re
from dataclasses import dataclass, field
from functools import cache
from pathlib import PurePosixPath
from typing import Optional

from . import regions
from .archives import Entry, Unpacking
from .common import ROOT, decode, moved_files, printable
from .rubric import Rubric

MOST_FILE_BYTES, MOST_SOURCE_BYTES, MOST_HELPERS = 1 << 20, 32 << 20, 30
HELPER_NAME = re.compile(r"[\w+][\w+.-]*\.(c|h|inc)", re.A)
# What Canvas, a browser or a file manager adds to the name of a second copy.
COPY_MARK = re.compile(r"(?:-(\d+)| ?\((\d+)\)| (\d+)| - copy| copy)+(?=\.\w+$)", re.I)
SET_ASIDE = re.compile(r"(^|[\W_])(backups?|bak|old|orig|original|starter|copy)($|[\W_])", re.I)


@dataclass
class Submission:
    files: dict[str, str] = field(default_factory=dict)  # by their paths in the rubric
    helpers: dict[str, str] = field(default_factory=dict)  # the student's own files, by their paths in a handout
    notes: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)  # what the instructor should look at
    is_unreadable: bool = False


@dataclass(frozen=True)
class Found:
    path: PurePosixPath
    text: str

    @property
    def name(self) -> str:
        return COPY_MARK.sub("", self.path.name)

    @property
    def copy_number(self) -> int:
        mark = COPY_MARK.search(self.path.name)
        return int(mark[1] or mark[2] or mark[3] or 0) if mark else 0


@cache
def given_files() -> set[PurePosixPath]:
    folders = ("base", "driver", "grammars", "semantics", "stages", "target", "examples", "tests/unit")
    return {PurePosixPath(path.relative_to(ROOT)) for folder in folders for path in (ROOT / folder).rglob("*")}


@cache
def other_places() -> set[tuple[str, ...]]:
    """Those of an older handout's files too. A student may have left out the folder `stages`."""
    paths = given_files() | set(map(PurePosixPath, moved_files()))
    return {path.parts[1:] if path.parts[0] == "stages" else path.parts for path in paths}


def is_same_code(text: str, other: str) -> bool:
    return text.split() == other.split()


def is_untouched(file: str, text: str) -> bool:
    return is_same_code(text, regions.starter(file))


def could_be(found: Found, file: str) -> bool:
    """A file of the same name in another of the compiler's folders is not the one."""
    wanted = PurePosixPath(file)
    is_another = found.path.parent.name != wanted.parent.name and any(
        (*found.path.parent.parts[-depth:], found.name) in other_places() for depth in (1, 2))
    return found.name.lower() == wanted.name and not is_another


def choose(file: str, everything: list[Found], submission: Submission) -> Optional[Found]:
    def rank(found: Found) -> tuple[bool, bool, bool, int, int]:
        """Less is better."""
        return (is_untouched(file, found.text), bool(SET_ASIDE.search(str(found.path.parent))),
                found.path.parent.name != PurePosixPath(file).parent.name, -found.copy_number, len(found.path.parts))

    # Of two that rank alike, the later is the more recent.
    candidates = sorted((found for found in reversed(everything) if could_be(found, file)), key=rank)
    if not candidates:
        return None
    best = candidates[0]
    rivals = [found for found in candidates if not is_same_code(found.text, best.text) and not rank(found)[0]]
    if rivals:
        submission.doubts.append(f"{file} is there in {len(rivals) + 1} versions: {best.path} is graded, "
                                 f"and {rivals[0].path} is not"
                                 + (" (if this is a whole class, give each student's work by itself)" if len(rivals) > 1 else ""))
    return best


def add_helpers(file: str, chosen: Found, everything: list[Found], rubric: Rubric, submission: Submission) -> None:
    """Helpers lie beside a graded file, or one folder further down, as in a handout."""
    home = PurePosixPath(file).parent
    is_in_place = chosen.path.parent.name == home.name
    if not is_in_place:
        home = rubric.stage_folder
    graded_names = {PurePosixPath(each).name for each in rubric.files}
    for found in sorted(everything, key=lambda found: found.copy_number):
        is_below = is_in_place and home != PurePosixPath("grammars") and found.path.parent.parent == chosen.path.parent
        if not (found.path.parent == chosen.path.parent or is_below) or found.name.lower() in graded_names:
            continue
        folder = home / found.path.parent.name if is_below else home
        # A helper may really be called pass-2.c, so it keeps its name unless it is a copy of another.
        is_included = any(f'{found.path.name}"' in other.text for other in everything)
        path = folder / (found.path.name if is_included else found.name)
        if str(path) in moved_files():
            continue  # it came with an older handout
        if path in given_files():
            if not is_same_code(found.text, regions.without_marks(decode((ROOT / path).read_bytes()))):
                submission.notes.append(f"{path} is not the present handout's, which the grader uses")
        elif HELPER_NAME.fullmatch(path.name) and re.fullmatch(r"[\w+-]+", folder.name):
            submission.helpers[str(path)] = found.text


def read_sources(entries: list[Entry], submission: Submission) -> list[Found]:
    everything: list[Found] = []
    room = MOST_SOURCE_BYTES

    def take(entry: Entry) -> None:
        nonlocal room
        path = PurePosixPath(entry.name)
        is_built = "build" in path.parts[:-1] and path.name.endswith((".parser.c", ".parser.h", ".scanner.c", "_files.c"))
        if path.suffix.lower() not in (".c", ".h", ".y", ".inc") or is_built or room < 0:
            return
        contents = entry.read(MOST_FILE_BYTES + 1)
        room -= len(contents)
        if room < 0:
            raise ValueError("there is more than 32 MB of source, and the rest is not read")
        if len(contents) > MOST_FILE_BYTES:
            raise ValueError("it is larger than 1 MB")
        everything.append(Found(path, decode(contents)))

    unpacking = Unpacking()
    unpacking.visit(entries, take)
    submission.doubts += unpacking.faults[:5]
    submission.is_unreadable = bool(unpacking.faults) and not everything
    return everything


def read_submission(entries: list[Entry], rubric: Rubric) -> Submission:
    submission = Submission()
    everything = read_sources(entries, submission)
    for file in rubric.files:
        if chosen := choose(file, everything, submission):
            submission.files[file] = chosen.text
            if not is_untouched(file, chosen.text):
                add_helpers(file, chosen, everything, rubric, submission)
    missing = [file for file in rubric.files if file not in submission.files]
    if len(submission.helpers) > MOST_HELPERS:
        submission.doubts.append(f"there are more than {MOST_HELPERS} helper files, so none is used")
        submission.helpers.clear()
    if not submission.files and not submission.is_unreadable:
        held = ", ".join(entry.name for entry in entries[:3]) or "nothing"
        submission.doubts.append(f"none of the assignment's files is there; it holds {held}")
    elif submission.files and missing:
        submission.doubts.append(f"{', '.join(missing)} {'is' if len(missing) == 1 else 'are'} missing")
    elif submission.files and all(is_untouched(file, text) for file, text in submission.files.items()):
        submission.doubts.append("every file is still the starter")
    submission.notes = [printable(note) for note in dict.fromkeys(submission.notes)]
    submission.doubts = [printable(doubt).replace("\n", " ") for doubt in submission.doubts]
    return submission
