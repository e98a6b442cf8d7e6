"""Grades a class's submissions, and writes grades.csv, overview.html and feedback for each."""

import argparse
import hashlib
import os
import shutil
import sys
from concurrent.futures import ThreadPoolExecutor, as_completed
from pathlib import Path
from typing import NoReturn, Optional

from . import policy, results, roster, rubric, similarity
from .common import REJECTED, UNREADABLE, USAGE, Problem, exit_status, printable, write_text
from .feedback import feedback
from .gradebook import Gradebook, find_column, import_csv, make_gradebook
from .intake import label_of, read_class
from .judge import Judge
from .preparation import open_judge
from .reports import grades_csv, overview_html
from .results import Result, Student
from .rubric import Rubric
from .sandbox import Sandbox, open_sandbox
from .submissions import Submission

INTERRUPTED = 130
BAR_WIDTH = 30
Class = list[tuple[Student, Submission]]


class Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise Problem(f"{message}\nhint: `{self.prog} --help` lists the options", USAGE)


def read_options() -> argparse.Namespace:
    parser = Parser(prog="assignments/grade", description=__doc__)
    parser.add_argument("submissions", nargs="+", type=Path, metavar="SUBMISSION",
                        help="a download from Canvas, Moodle or Blackboard, a folder of Classroom's clones, "
                        "or a folder or archive that is named for one student")
    parser.add_argument("--stage", type=int, required=True, metavar="N")
    parser.add_argument("--out", type=Path, required=True, metavar="DIR", help="where the results go")
    parser.add_argument("--hidden", type=Path, metavar="DIR", help="more test programs, kept from the students")
    parser.add_argument("--seed", type=int, metavar="N", help="add generated programs, from this secret seed")
    parser.add_argument("--roster", type=Path, metavar="FILE", help="the class list or gradebook, as CSV; adds import.csv")
    parser.add_argument("--column", metavar="TITLE", help="the gradebook's title for this assignment")
    parser.add_argument("--policy", type=Path, metavar="FILE", help="the deadline, extensions and overrides")
    parser.add_argument("--earlier", type=Path, action="append", default=[], metavar="PATH",
                        help="an earlier year's --out folder or download, for the similarity report")
    parser.add_argument("--filter", default="", metavar="TEXT",
                        help="for a quick trial, use only those of the stage's tests whose path contains TEXT")
    parser.add_argument("--jobs", type=int, default=os.cpu_count() or 1, metavar="N")
    parser.add_argument("--no-sandbox", action="store_true", help="run the students' code unconfined")
    options = parser.parse_intermixed_args()
    if options.jobs < 1 or not 0 <= (options.seed or 0) < 1 << 64:
        parser.error("--jobs must be at least 1, and --seed from 0 to 2^64 - 1")
    for path in [*options.submissions, *options.earlier, options.hidden, options.roster, options.policy]:
        if path and not (path.is_dir() or path.is_file()):
            raise Problem(f"{path} is not a file or a folder", UNREADABLE)
    return options


def show_progress(done: int, total: int) -> None:
    if sys.stderr.isatty():
        filled = BAR_WIDTH * done // total
        print(f"\r[{'#' * filled}{'.' * (BAR_WIDTH - filled)}] {done} of {total}",
              end="\n" if done == total else "", file=sys.stderr, flush=True)


def grade_one(judge: Judge, student: Student, submission: Submission, out: Path) -> tuple[Result, bool]:
    """The result, and whether an earlier run had it already."""
    digest = hashlib.sha256(f"{judge.suite.digest}{student!r}{submission!r}".encode()).hexdigest()
    stored_at = out / "results" / f"{student.name}.json"
    similarity.write_sources(out / "sources" / student.name, similarity.flat_files(submission))
    stored = results.load(stored_at)
    if stored and stored.digest == digest:
        return stored, True
    parts, doubts = judge.grade(submission)
    result = Result(student, digest, parts, submission.notes, submission.doubts + doubts, judge.suite.digest,
                    submission.is_unreadable)
    results.save(result, stored_at)
    return result, False


def grade_all(judge: Judge, everyone: Class, options: argparse.Namespace) -> list[Result]:
    graded = []
    pool = ThreadPoolExecutor(options.jobs)
    try:
        futures = [pool.submit(grade_one, judge, *each, options.out) for each in everyone]
        show_progress(0, len(futures))
        for future in as_completed(futures):
            graded.append(future.result())
            show_progress(len(graded), len(futures))
    finally:
        pool.shutdown(cancel_futures=True)
    if kept := sum(was_stored for _, was_stored in graded):
        print(f"{kept} had not changed since the last run, and kept their marks.")
    return [result for result, _ in graded]


def other_results(assignment: Rubric, everyone: Class, out: Path) -> list[Result]:
    """Those of earlier runs, for students who are not in this one. A result that is named for a course
    site's file gives way to its student's."""
    stored = {path: results.load(path) for path in sorted(out.glob("results/*.json"))}
    students = [student for student, _ in everyone]
    now = {student.name for student in students}
    students += [result.student for result in stored.values() if result]
    ids, names = {(student.site, student.id) for student in students}, {student.name for student in students}
    others = []
    for path, result in stored.items():
        label = label_of(path.stem)
        if path.stem in now or label and ((label.site, label.id) in ids if label.id else label.name.rpartition("_")[2] in names):
            continue
        if not result or [part.name for part in result.parts] != [part.name for part in assignment.parts]:
            raise Problem(f"{path} is {'for another assignment' if result else 'damaged'}; "
                          "grade that student again, remove the file, or choose another --out", REJECTED)
        others.append(result)
    return others


def remembered(given: Optional[Path], kept: Path) -> Optional[Path]:
    """A regrade uses the roster and the policy that were last given."""
    if not given and kept.is_file():
        print(f"Using {kept}, from an earlier run.")
        return kept
    return given


def remember(given: Optional[Path], kept: Path) -> None:
    if given and not (kept.exists() and kept.samefile(given)):
        kept.parent.mkdir(exist_ok=True)
        shutil.copyfile(given, kept)


def earlier_work(paths: list[Path], assignment: Rubric) -> dict[str, dict[str, str]]:
    work = {}
    for path in paths:
        places = sorted((path / "sources").iterdir()) if (path / "sources").is_dir() else [path]
        for student, submission in read_class(places, assignment)[0]:
            work[f"{student.name} ({printable(path.name)})"] = similarity.flat_files(submission)
    return work


def compare_work(assignment: Rubric, book: Gradebook, options: argparse.Namespace, sandbox: Sandbox) -> None:
    similarity.write_sources(options.out / "starter", similarity.starter_files(assignment))
    if not shutil.which("sim_c"):
        print("warning: there is no similarity report, for want of sim_c (package similarity-tester)", file=sys.stderr)
        return
    folders = [options.out / "sources" / grade.result.student.name for grade in book.grades]
    current = {folder.name: similarity.read_sources(folder) for folder in folders if folder.is_dir()}
    html, count = similarity.similarity_html(assignment, current, earlier_work(options.earlier, assignment), sandbox)
    write_text(options.out / "similarity.html", html)
    print(f"Pairs that are alike: {count}, in similarity.html.")


def print_list(title: str, lines: list[str]) -> None:
    if lines:
        print(f"\n{title} ({len(lines)}):\n" + "".join(f"    {printable(line)}\n" for line in lines))


def grade_class() -> None:
    options = read_options()
    assignment, out = rubric.load(options.stage), options.out
    kept_roster, kept_policy, kept_column = (out / "kept" / name for name in ("roster.csv", "policy.txt", "column.txt"))
    roster_path, policy_path = remembered(options.roster, kept_roster), remembered(options.policy, kept_policy)
    students = roster.load(roster_path) if roster_path else None
    rules = policy.load(policy_path, assignment) if policy_path else []
    title = options.column or (kept_column.read_text("utf-8") if kept_column.is_file() else f"Assignment {options.stage}")
    everyone, strays = read_class(options.submissions, assignment)
    others = other_results(assignment, everyone, out)

    out.mkdir(parents=True, exist_ok=True)
    secrets = [path.resolve() for path in [out, options.hidden, *options.submissions] if path]
    sandbox = open_sandbox(not options.no_sandbox, [p if p.is_dir() else p.parent for p in secrets])
    print("Building the reference and running the tests on it.", flush=True)
    with open_judge(assignment, sandbox, options.hidden, options.seed, options.filter) as judge:
        graded = grade_all(judge, everyone, options)

    book = make_gradebook(assignment, sorted(graded + others, key=lambda result: result.student.name.casefold()), students, rules)
    doubts = [f"{grade.result.student.name}: {doubt}" for grade in book.grades for doubt in grade.doubts]
    doubts += book.doubts + [f"{name} is in the download, but is no student's" for name in strays]
    if stale := sum(result.setting != judge.suite.digest for result in others):
        doubts.append(f"{stale} of the marks that were kept come from other tests, or another version of the grader")
    if students:
        if students.site == "canvas" and find_column(students, title) is None:
            doubts.append(f"the gradebook has no column `{title}`, so Canvas will offer to add one; --column names another")
        write_text(out / "import.csv", import_csv(assignment, book, students, title))
    for grade in book.grades:
        write_text(out / "feedback" / f"{grade.result.student.name}.txt", feedback(grade))
    write_text(out / "grades.csv", grades_csv(assignment, book.grades))
    write_text(out / "overview.html", overview_html(assignment, book, doubts))
    remember(options.roster, kept_roster)
    remember(options.policy, kept_policy)
    if options.column:
        write_text(kept_column, options.column)
    print_list("Needs a look", doubts)
    print_list("Handed in nothing", book.absent)
    compare_work(assignment, book, options, sandbox)
    print(f"Graded {len(graded)}{f', and kept {len(others)} more' if others else ''}. "
          f"In {out}: grades.csv, {'import.csv, ' if students else ''}overview.html and feedback/.")


def main() -> int:
    try:
        return exit_status("grade", grade_class)
    except KeyboardInterrupt:
        print("\ngrade: interrupted; the same command carries on from here", file=sys.stderr)
        return INTERRUPTED
