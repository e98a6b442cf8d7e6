"""Reads a class list, as a course site exports it or a spreadsheet saves it, and finds each student's row."""

import codecs
import csv
import io
import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

from .common import REJECTED, Problem, decode
from .results import Student

NAMES = ("student", "fullname", "name", "studentname")
FIRST_NAMES, LAST_NAMES = ("firstname", "givenname", "first"), ("lastname", "surname", "familyname", "last")
LOGINS = ("sisloginid", "username", "login", "netid", "githubusername", "email", "emailaddress", "identifier")
NUMBERS = ("id", "sisuserid", "idnumber", "studentid", "githubid")
IDENTITY = NAMES + FIRST_NAMES + LAST_NAMES + LOGINS + NUMBERS

Table = list[tuple[int, list[str]]]


def plain(text: str) -> str:
    """Names are compared without case, accents, spaces or punctuation."""
    return "".join(c for c in unicodedata.normalize("NFKD", text.casefold()) if c.isalnum())


@dataclass(frozen=True, eq=False)
class Row:
    line: int
    cells: list[str]
    name: str
    id: str  # as the site puts it in the names of files
    logins: set[str]
    spellings: set[str]  # of the name


@dataclass(frozen=True)
class Roster:
    path: Path
    site: str  # canvas for its gradebook, moodle for its grading worksheet, or else empty
    header: list[str]
    rows: list[Row]
    points_possible: list[str]  # Canvas's row of them

    def column(self, *names: str) -> Optional[int]:
        return column_of(self.header, names)

    def rows_for(self, student: Student) -> list[Row]:
        """There are several if the student cannot be told from another."""
        if self.site and student.site == self.site and student.id.isdigit():
            return [row for row in self.rows if row.id == student.id]
        for name in filter(None, map(plain, [student.name, *student.aliases])):
            if rows := [row for row in self.rows if name in row.logins] or \
                       [row for row in self.rows if name in row.spellings]:
                return rows
        return []


def column_of(header: list[str], names: tuple[str, ...]) -> Optional[int]:
    return next((index for name in names for index, title in enumerate(header) if plain(title) == name), None)


def read_text(path: Path) -> str:
    """Excel's plain CSV is in the Windows code page."""
    data = path.read_bytes()
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise Problem(f"{path} is a workbook; save it as CSV", REJECTED)
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return decode(data)
    try:
        return decode(data.decode().encode())
    except UnicodeDecodeError:
        return decode(data.decode("cp1252", errors="replace").encode())


def read_table(path: Path) -> Table:
    """The header and the rows below it, with their lines. The separator is the one that shows the best header."""
    text = read_text(path)
    tables: list[tuple[int, Table]] = [(0, [])]
    for separator in ",;\t|":
        reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
        try:
            rows = [(reader.line_num, [cell.strip() for cell in row]) for row in reader if "".join(row).strip()]
        except csv.Error as error:
            raise Problem(f"{path}:{reader.line_num}: {error}", REJECTED) from None
        tables += [(sum(plain(cell) in IDENTITY for cell in cells), rows[index:]) for index, (_, cells) in enumerate(rows[:20])]
    known, table = max(tables, key=lambda pair: pair[0])
    if not known:
        raise Problem(f"{path}: no row is a header, with a column such as Student, Full name, Username or Email", REJECTED)
    return table


def read_row(path: Path, line: int, cells: list[str], header: list[str], site: str) -> Row:
    def cell(*names: str) -> str:
        index = column_of(header, names)
        return cells[index] if index is not None else ""

    is_too_long, cells = any(cells[len(header):]), (cells + [""] * len(header))[:len(header)]
    if is_too_long or any("\n" in cell(name) for name in IDENTITY):
        raise Problem(f"{path}:{line}: this row does not fit the header; look for a stray separator or quote", REJECTED)
    name = cell(*NAMES) or f"{cell(*FIRST_NAMES)} {cell(*LAST_NAMES)}".strip()
    words = name.replace(",", " ").split()
    spellings = {plain("".join(words[i:] + words[:i])) for i in range(len(words))}
    logins = {plain(spelling) for title in LOGINS + NUMBERS for spelling in (cell(title), cell(title).partition("@")[0])}
    written = cell("id") if site == "canvas" else cell("identifier") if site else ""
    # A spreadsheet may have taken the id for a quantity, and written 123,460 or 123460.0.
    number = re.fullmatch(r"\D*?0*(\d+|\d{1,3}(?:[,. '\u00a0\u202f]\d{3})+)(?:[.,]00?)?\"?", written)
    if site and not number:
        raise Problem(f"{path}:{line}: `{written}` is not a student's id; export the file again", REJECTED)
    return Row(line, cells, name or next(filter(None, map(cell, LOGINS + NUMBERS)), ""),
               re.sub(r"\D", "", number[1]) if site and number else "", logins - {""}, spellings - {""})


def load(path: Path) -> Roster:
    (_, header), *table = read_table(path)
    titles = set(map(plain, header))
    site = "canvas" if {"id", "section"} <= titles else "moodle" if {"identifier", "grade"} <= titles else ""
    points: list[str] = next((cells for _, cells in table if "pointspossible" in map(plain, cells)), [])
    identity = [index for index, title in enumerate(header) if plain(title) in IDENTITY]
    rows = [read_row(path, line, cells, header, site) for line, cells in table
            if cells != points and cells != header and any(index < len(cells) and cells[index] for index in identity)]
    if not rows:
        raise Problem(f"{path}: there are no students in it", REJECTED)
    return Roster(path, site, header, rows, points)
