"""Joins the results with the roster and the policy, and writes the file that a course site imports."""

import re
from dataclasses import dataclass, field
from datetime import datetime
from typing import Optional

from . import policy
from .common import REJECTED, Problem, csv_text
from .policy import Grade, Rule
from .results import PartResult, Result, Student
from .roster import IDENTITY, Roster, Row, plain
from .rubric import Rubric

# As Moodle writes a time in English: Friday, 2 October 2026, 11:58 PM.
MOODLE_TIMES = ("%A, %d %B %Y, %I:%M %p", "%A, %B %d, %Y, %I:%M %p", "%A, %d %B %Y, %H:%M")


@dataclass
class Gradebook:
    grades: list[Grade] = field(default_factory=list)
    by_row: dict[Row, Grade] = field(default_factory=dict)
    absent: list[str] = field(default_factory=list)  # on the roster, with nothing handed in
    doubts: list[str] = field(default_factory=list)  # that are about no one grade


def is_named(text: str, student: Student, row: Optional[Row]) -> bool:
    names = {plain(name) for name in [student.name, student.id, *student.aliases]}
    return plain(text) in (names | (row.logins | row.spellings | {row.id} if row else set())) - {""}


def submission_time(student: Student, roster: Optional[Roster], row: Optional[Row]) -> Optional[datetime]:
    column = roster.column("lastmodifiedsubmission") if roster else None
    for form in MOODLE_TIMES:
        try:
            if row and column is not None:
                return datetime.strptime(" ".join(row.cells[column].split()), form).astimezone()
        except ValueError:
            continue
    return policy.read_time(student.submitted) if student.submitted else None


def find_rows(results: list[Result], roster: Roster) -> tuple[dict[str, Row], dict[str, str], set[Row]]:
    """By students' names: their rows, and why the rest have none. Then every row that may be someone's."""
    found = {result.student.name: roster.rows_for(result.student) for result in results}
    rows, doubts = {}, {}
    for name, own in found.items():
        rivals = [other for other in found if other != name and found[other] == own]
        if len(own) == 1 and not rivals:
            rows[name] = own[0]
        else:
            why = "is not on the roster" if not own else f"fits the same row of the roster as {rivals[0]}" \
                if len(own) == 1 else f"fits lines {' and '.join(str(row.line) for row in own)} of the roster"
            doubts[name] = f"{why}, so the mark is not in import.csv"
    return rows, doubts, {row for own in found.values() for row in own}


def make_gradebook(rubric: Rubric, results: list[Result], roster: Optional[Roster], rules: list[Rule]) -> Gradebook:
    rows, doubts, claimed = find_rows(results, roster) if roster else ({}, {}, set())
    people = [(result, rows.get(result.student.name)) for result in results]
    nothing = [PartResult(part.name, part.points, reason="was not handed in") for part in rubric.parts]
    people += [(Result(Student(row.name), "", nothing), row) for row in (roster.rows if roster else []) if row not in claimed]
    book = Gradebook()
    for rule in (rule for rule in rules if rule.student):
        named = [result.student.name for result, row in people if is_named(rule.student, result.student, row)]
        if len(named) > 1 or (not named and (roster or rule.kind == "override")):
            raise Problem(f"{rule.place}: `{rule.student}` fits {' and '.join(named) or 'no student'}", REJECTED)
        if not named:
            book.doubts.append(f"{rule.place}: `{rule.student}` is misspelt, or has handed in nothing")
    for index, (result, row) in enumerate(people):
        own = [rule for rule in rules if not rule.student or is_named(rule.student, result.student, row)]
        if index >= len(results):
            book.absent.append(result.student.name)
            if not (own := [rule for rule in own if rule.kind == "override"]):
                continue
        grade = policy.apply(result, own, submission_time(result.student, roster, row))
        grade.doubts += [doubts[result.student.name]] if index < len(results) and result.student.name in doubts else []
        book.grades += [grade] if index < len(results) else []
        if row and grade.is_final:
            book.by_row[row] = grade
    return book


def read_points(roster: Roster, text: str) -> Optional[float]:
    """1,000 is refused, since it may be one point or a thousand."""
    if not text:
        return None
    if not re.fullmatch(r"\d+([.,]\d\d?|[.,]\d{4,}|[.,]\d+[eE]\+?\d\d?)?", text, re.A):
        raise Problem(f"{roster.path}: the assignment's maximum, `{text}`, is not a plain number", REJECTED)
    return float(text.replace(",", "."))


def find_column(roster: Roster, title: str) -> Optional[int]:
    """Canvas puts an assignment's number after its title."""
    found = [index for index, own in enumerate(roster.header) if plain(title) in (plain(own), plain(re.sub(r"[(（]\d+[)）]$", "", own)))]
    if len(found) > 1:
        raise Problem(f"{roster.path}: {len(found)} columns are called `{title}`; give --column with the number too")
    return found[0] if found else None


def import_csv(rubric: Rubric, book: Gradebook, roster: Roster, title: str) -> str:
    """A mark is scaled to the site's maximum. One that is not settled is left blank."""
    def mark(row: Row, most: Optional[float]) -> str:
        scale = most / rubric.points if most and rubric.points else 1
        return f"{round(book.by_row[row].total * scale, 2):g}" if row in book.by_row else ""

    if roster.site == "moodle":
        column, most = roster.column("grade"), roster.column("maximumgrade")
        table = [[mark(row, read_points(roster, row.cells[most]) if most is not None else None) or cell
                  if index == column else cell for index, cell in enumerate(row.cells)] for row in roster.rows]
        return csv_text([roster.header, *table])
    kept = [index for index, own in enumerate(roster.header)
            if plain(own) in (*IDENTITY, "section", "integrationid", "rootaccount")]
    column = find_column(roster, title)
    has_points = column is not None and column < len(roster.points_possible)
    possible = read_points(roster, roster.points_possible[column]) if column is not None and has_points else None
    table = [[*(roster.header[index] for index in kept), title if column is None else roster.header[column]]]
    if roster.site == "canvas":
        table.append(["Points Possible", *[""] * (len(kept) - 1), f"{possible or rubric.points:g}"])
    id_column = roster.column("id") if roster.site else None
    for row in roster.rows:
        old = "" if column is None else row.cells[column]
        table.append([*(row.id if index == id_column else row.cells[index] for index in kept), mark(row, possible) or old])
    return csv_text(table)
