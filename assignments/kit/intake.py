"""Works out who handed in what, from a course site's download or from one file or folder for each student."""

import os
import re
import subprocess
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import dataclass, field, replace
from datetime import datetime
from pathlib import Path
from typing import Optional

from .archives import ARCHIVE_ENDING, UNREADABLE, Entry, archive_entries, file_entry, folder_entries
from .common import Problem, decode, printable
from .results import Student
from .rubric import Rubric
from .submissions import Submission, read_submission

# Moodle's names come from mod/assign/classes/downloader.php, and Canvas's from lib/content_zipper.rb.
MOODLE = re.compile(r"(?P<name>[^/]+?)(?:_(?P<id>\d+))?_assignsubmission_[a-z]+_?/?(?P<file>.*)", re.S)
CANVAS = re.compile(r"(?P<name>\w*?)(?P<late>(?:^|_)LATE|_late)?_?(?P<id>(?<=_)\d+|anon_\w{5})_"
                    r"(?:(?P<upload>\d+)_(?P<file>.+)|(?:text|link)\.html)", re.S)
# The word before the time is "attempt", in the site's language. The .txt file is a receipt.
BLACKBOARD = re.compile(r"(?P<name>[^/]+_[^/]+?)_[^\W\d_]+_(?P<time>\d{4}(?:-\d\d){5})(?:_(?P<file>.+)|\.txt)", re.S)
RECEIPT = re.compile(r"\w+ ?: (?P<person>.*) \((?P<user>[^()]+)\)\s*$", re.M)
MOST_WRAPPERS, MOST_NAME_BYTES = 3, 200


@dataclass(frozen=True)
class Label:
    """What a course site's name for a file says."""

    site: str
    name: str
    id: str
    file: str  # the student's own name for it; empty for a receipt
    time: str = ""  # of the attempt
    upload: int = 0  # a later one has a higher number
    is_late: bool = False


@dataclass
class HandIn:
    student: Student
    origin: str
    entries: list[Entry] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def label_of(name: str) -> Optional[Label]:
    if match := MOODLE.fullmatch(name):
        return Label("moodle", match["name"], match["id"] or "", match["file"] or "submission")
    if match := BLACKBOARD.fullmatch(name):
        return Label("blackboard", match["name"], "", match["file"] or "", match["time"])
    if match := CANVAS.fullmatch(name):
        return Label("canvas", match["name"], match["id"], match["file"] or "text.html",
                     upload=int(match["upload"] or 0), is_late=bool(match["late"]))
    return None


def safe_name(name: str) -> str:
    """It is used as the name of a file."""
    name = re.sub(r"[\n\t/]", " ", printable(unicodedata.normalize("NFC", name))).lstrip(".")
    return name.encode()[:MOST_NAME_BYTES].decode(errors="ignore") or "unnamed"


def blackboard_student(name: str, time: str, receipts: list[Entry]) -> Student:
    """A user's name may hold `_`, as the assignment's may. The receipt says where it starts."""
    user, person = name.rpartition("_")[2], ""
    for receipt in receipts:
        if (match := RECEIPT.match(decode(receipt.read(1 << 12)))) and name.endswith(f"_{match['user']}"):
            user, person = match["user"], match["person"]
    try:
        submitted = datetime.strptime(time, "%Y-%m-%d-%H-%M-%S").isoformat()
    except ValueError:
        submitted = ""
    return Student(safe_name(user), aliases=[printable(person)], submitted=submitted)


def hand_in_of(files: list[tuple[Label, Entry]]) -> HandIn:
    """One student's files from a course site. Only their latest attempt counts."""
    times = sorted({label.time for label, _ in files})
    files = sorted((pair for pair in files if pair[0].time == times[-1]), key=lambda pair: pair[0].upload)
    label = files[-1][0]
    if label.site == "blackboard":
        student = blackboard_student(label.name, label.time, [entry for each, entry in files if not each.file])
    else:
        student = Student(safe_name("_".join(filter(None, [label.name, label.id]))), label.site, label.id,
                          [printable(label.name)], is_marked_late=label.is_late)
    notes = [f"the last of {len(times)} attempts is graded"] if len(times) > 1 else []
    return HandIn(student, files[-1][1].name, [replace(entry, name=each.file) for each, entry in files if each.file], notes)


def top_names(entries: list[Entry]) -> set[str]:
    return {entry.name.partition("/")[0] for entry in entries}


def within(entries: list[Entry], folder: str) -> list[Entry]:
    return [replace(entry, name=entry.name[len(folder) + 1:]) for entry in entries if entry.name.startswith(f"{folder}/")]


def commit_time(folder: Path) -> str:
    try:
        done = subprocess.run(["git", f"--git-dir={folder / '.git'}", "rev-list", "--timestamp", "-1", "HEAD"],
                              stdin=subprocess.DEVNULL, capture_output=True, timeout=30, check=True)
        return datetime.fromtimestamp(int(done.stdout.split()[0])).astimezone().isoformat()
    except (OSError, ValueError, OverflowError, IndexError, subprocess.SubprocessError):
        return ""


def named_hand_in(path: Path, name: str, entries: list[Entry], is_clone: bool = False) -> HandIn:
    """Classroom calls a clone ASSIGNMENT-USER, and either half may hold a dash."""
    has_history = os.path.isdir(path / ".git")
    users = [name[dash.end():] for dash in re.finditer("-", name) if is_clone or has_history]
    submitted = commit_time(path) if has_history else ""
    return HandIn(Student(safe_name(name), aliases=[printable(user) for user in users], submitted=submitted),
                  str(path), entries)


def are_clones(path: Path, folders: set[str]) -> bool:
    """`gh classroom clone student-repos` puts them in ASSIGNMENT-submissions."""
    slug = ARCHIVE_ENDING.sub("", path.name).removesuffix("submissions")
    if slug.endswith("-") and folders and all(folder.startswith(slug) for folder in folders):
        return True
    return (len(folders) > 1 and "-" in os.path.commonprefix(list(folders))
            and all(os.path.isdir(path / folder / ".git") for folder in folders))


@dataclass
class Intake:
    labelled: dict[tuple[str, str], list[tuple[Label, Entry]]] = field(default_factory=lambda: defaultdict(list))
    strays: list[str] = field(default_factory=list)  # files in a download that are no student's

    def take_labelled(self, entries: list[Entry]) -> None:
        for entry in entries:
            if label := label_of(entry.name):
                self.labelled[label.site, label.id or label.name].append((label, entry))
            else:
                self.strays.append(printable(entry.name))

    def split(self, path: Path, entries: list[Entry]) -> Optional[list[HandIn]]:
        """None if these are one student's files. Those from a course site are kept for later."""
        for _ in range(MOST_WRAPPERS):
            tops = top_names(entries)
            folders = {entry.name.partition("/")[0] for entry in entries if "/" in entry.name}
            if 2 * sum(bool(label_of(top)) for top in tops) >= len(tops) > 0:
                self.take_labelled(entries)
                return []
            if are_clones(path, folders):
                return [named_hand_in(path / folder, folder, within(entries, folder), True) for folder in sorted(folders)]
            if len(tops) != 1 or not folders:
                break
            (top,) = tops
            path, entries = path / top, within(entries, top)
        return None

    def take(self, path: Path, opened: ExitStack) -> list[HandIn]:
        path = Path(os.path.abspath(path))
        is_folder = path.is_dir()
        if label_of(path.name):
            self.take_labelled([replace(entry, name=f"{path.name}/{entry.name}") for entry in folder_entries(path)]
                               or [file_entry(Path(os.devnull), f"{path.name}/an empty folder")]
                               if is_folder else [file_entry(path, path.name)])
            return []
        if is_folder:
            entries = folder_entries(path)
            found = self.split(path, entries)
            return [named_hand_in(path, path.name, entries)] if found is None else found
        name = ARCHIVE_ENDING.sub("", path.name) or path.name
        try:
            with ExitStack() as archive:
                found = self.split(path, archive.enter_context(archive_entries(archive.enter_context(open(path, "rb")))))
                if found is not None:
                    opened.enter_context(archive.pop_all())
                    return found
            is_archive = True
        except UNREADABLE:
            is_archive = False  # reading it as a submission says why
        has_ending = ARCHIVE_ENDING.search(path.name)
        return [named_hand_in(path, name, [file_entry(path, f"{name}.zip" if is_archive and not has_ending else path.name)])]

    def hand_ins(self, paths: list[Path], opened: ExitStack) -> Iterator[HandIn]:
        for path in paths:
            yield from self.take(path, opened)
        yield from map(hand_in_of, self.labelled.values())


def read_class(paths: list[Path], rubric: Rubric) -> tuple[list[tuple[Student, Submission]], list[str]]:
    """Each student with their work, and the names of the files that are no one's."""
    intake = Intake()
    origins: dict[str, str] = {}
    everyone = []
    with ExitStack() as opened:
        for hand_in in intake.hand_ins(paths, opened):
            name = hand_in.student.name.casefold()
            if name in origins:
                raise Problem(f"these have the same student's name; rename or remove one: "
                              f"{printable(origins[name])}, {printable(hand_in.origin)}")
            origins[name] = hand_in.origin
            submission = read_submission(hand_in.entries, rubric)
            submission.notes += hand_in.notes
            everyone.append((hand_in.student, submission))
    return everyone, intake.strays
