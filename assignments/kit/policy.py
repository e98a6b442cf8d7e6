"""Deadlines, extensions and overrides. assignments/README.md describes the file."""

import math
import re
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from pathlib import Path
from typing import Optional

from .common import REJECTED, Problem
from .results import Result
from .roster import read_text
from .rubric import Rubric

TIME = r"(?P<time>\d{4}-\d\d-\d\d[ T]\d\d:\d\d(?::\d\d)?(?:[+-]\d\d:\d\d)?)"
NUMBER = r"(?P<number>\d{1,6}(?:\.\d+)?)"
FORMS = {
    "due YYYY-MM-DD HH:MM": rf"due {TIME}",
    "late PERCENT% a day [for DAYS days]": rf"late {NUMBER} ?% a day(?: for (?P<days>\d{{1,4}}) days?)?",
    "extension DAYS days STUDENT": rf"extension {NUMBER} days? (?P<student>.+)",
    "extension YYYY-MM-DD HH:MM STUDENT": rf"extension {TIME} (?P<student>.+)",
    "submitted YYYY-MM-DD HH:MM STUDENT": rf"submitted {TIME} (?P<student>.+)",
    "override PART POINTS STUDENT": rf"override (?P<part>\S+) {NUMBER} (?P<student>.+)",
}


@dataclass(frozen=True)
class Rule:
    """One line of the file."""

    place: str
    kind: str
    time: Optional[datetime]
    number: float
    days: Optional[int]
    part: str
    student: str


@dataclass
class Grade:
    """A result, after the policy."""

    result: Result
    points: dict[str, float]
    total: float
    adjustments: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)
    is_final: bool = True  # false if nothing could be read, and no one has set the mark


def read_time(text: str) -> datetime:
    """A time without an offset is in this machine's zone. 23:59 lasts until the end of that minute."""
    return datetime.fromisoformat(text).astimezone()


def read_rule(place: str, line: str, rubric: Rubric) -> Rule:
    kind = line.split()[0]
    match = next(filter(None, (re.fullmatch(pattern, line) for pattern in FORMS.values())), None)
    if not match:
        forms = [form for form in FORMS if form.startswith(f"{kind} ")] or list(FORMS)
        raise ValueError("expected " + " or ".join(f"`{form}`" for form in forms))
    words = match.groupdict()
    rule = Rule(place, kind, read_time(words["time"]) if "time" in words else None, float(words.get("number", 0)),
                int(words["days"]) if words.get("days") else None, words.get("part", ""), words.get("student", ""))
    most = {"total": rubric.points, **{part.name: part.points for part in rubric.parts}}
    if kind == "override" and rule.part not in most:
        raise ValueError(f"`{rule.part}` is not one of: {', '.join(most)}")
    limit = most[rule.part] if kind == "override" else 100 if kind == "late" else 1000
    if rule.number > limit:
        raise ValueError(f"{rule.number:g} is more than {limit}")
    return rule


def load(path: Path, rubric: Rubric) -> list[Rule]:
    rules: list[Rule] = []
    for number, text in enumerate(read_text(path).split("\n"), 1):
        if not (line := " ".join(text.partition("#")[0].split())):
            continue
        try:
            rule = read_rule(f"{path}:{number}", line, rubric)
        except (ValueError, OverflowError) as error:
            raise Problem(f"{path}:{number}: {error}", REJECTED) from None
        rules.append(rule)
    if not any(rule.kind == "due" for rule in rules):
        for rule in (rule for rule in rules if rule.kind in ("late", "extension")):
            raise Problem(f"{rule.place}: this needs a `due` line", REJECTED)
    return rules


def charge_for_lateness(grade: Grade, rules: dict[str, Rule], submitted: Optional[datetime]) -> None:
    late, due, extension = rules["late"], rules["due"].time, rules.get("extension")
    assert due
    if extension:
        due = extension.time or due + timedelta(days=extension.number)
    student = grade.result.student
    submitted = rules["submitted"].time if "submitted" in rules else submitted
    if not submitted:
        # Canvas's download gives no times, but it does mark the work that is late.
        if student.is_marked_late or student.site != "canvas":
            why = "Canvas marks it late, and does not say by how much" if student.is_marked_late else \
                  "it is not known when it was handed in"
            grade.doubts.append(f"{why}, so nothing is taken off: add a `submitted` line to the policy")
        return
    days = math.ceil((submitted.replace(second=0, microsecond=0) - due) / timedelta(days=1))
    if days > 0:
        percent = 100 if late.days is not None and days > late.days else min(100, days * late.number)
        grade.total = round(grade.total * (100 - percent) / 100, 2)
        grade.adjustments.append(f"handed in {days} day{'s' * (days > 1)} late, which takes off {percent:g}%")


def apply(result: Result, own_rules: list[Rule], submitted: Optional[datetime]) -> Grade:
    """The rules are those for everyone, and those that name this student."""
    rules: dict[str, Rule] = {}
    for rule in own_rules:
        if (first := rules.setdefault(f"{rule.kind} {rule.part}".strip(), rule)) is not rule:
            raise Problem(f"{rule.place}: {first.place} has already settled this", REJECTED)
    grade = Grade(result, {part.name: part.points for part in result.parts}, 0, doubts=list(result.doubts),
                  is_final=not result.is_unreadable)
    for part in result.parts:
        if override := rules.get(f"override {part.name}"):
            grade.points[part.name] = override.number
            grade.adjustments.append(f"the instructor set `{part.name}` to {override.number:g}")
            grade.is_final = True
    grade.total = round(sum(grade.points.values()), 2)
    if override := rules.get("override total"):
        grade.total, grade.doubts, grade.is_final = override.number, [], True
        grade.adjustments.append(f"the instructor set the total to {override.number:g}")
    elif "late" in rules:
        charge_for_lateness(grade, rules, submitted)
    return grade
