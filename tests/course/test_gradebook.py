"""Rosters, late policies, and the files that course sites import. Nothing is built here."""

from typing import Union

from assignments.kit import policy, roster, rubric
from assignments.kit.common import Problem
from assignments.kit.gradebook import Gradebook, import_csv, make_gradebook
from assignments.kit.results import PartResult, Result, Student

from classroom import Classroom, write_files

RUBRIC = rubric.load(1)
CANVAS = '''Student,ID,SIS User ID,SIS Login ID,Section,Quiz (1),Bella (22),Current Score
,,,,,,Manual Posting,
    Points Possible,,,,,5.00,50.00,(read only)
"Núñez, Zoë",123460,007,zn,A,5,,100
"Doe, Jo",5,008,jd,A,4,,80
"Doe, Jo",6,009,jd2,A,4,12,80
'''
MOODLE = '''Identifier,"Full name","Email address",Status,Grade,"Maximum Grade","Last modified (submission)","Last modified (grade)"
"Participant 7","Al Bo",ab@example.edu,Submitted,,100.00,"Sunday, 4 October 2026, 12:01 AM",-
"Participant 8","=Cy",cy@example.edu,"No submission",,100.00,-,-
'''


def full_marks(student: Student, is_unreadable: bool = False) -> Result:
    return Result(student, "", [PartResult(part.name, part.points, part.points) for part in RUBRIC.parts], is_unreadable=is_unreadable)


class Gradebooks(Classroom):
    def book(self, results: list[Result], listed: Union[str, bytes] = "", rules: str = "") -> Gradebook:
        write_files(self.scratch, {"roster.csv": listed, "policy.txt": rules})
        students = roster.load(self.scratch / "roster.csv") if listed else None
        book = make_gradebook(RUBRIC, results, students, policy.load(self.scratch / "policy.txt", RUBRIC))
        self.imported = import_csv(RUBRIC, book, students, "bella") if students else ""
        return book

    def test_canvas_as_spreadsheets_save_it(self) -> None:
        european = CANVAS.replace(",", ";").replace("; Z", ", Z").replace("; J", ", J").replace(".00", ",00")
        forms: list[Union[str, bytes]] = [
            CANVAS, "\ufeff" + CANVAS.replace("\n", "\r\n"), CANVAS.encode("cp1252"), f"sep=;\n{european};;;\n",
            european.replace(";", "\t").encode("utf-16"), f"Compilers, autumn\n\n{CANVAS}", CANVAS.replace("123460", '"123,460"')]
        results = [full_marks(Student("nunezzoe_123460", "canvas", "123460")), full_marks(Student("doejo_5", "canvas", "5"), True)]
        for form in forms:
            self.assertEqual(self.book(results, form).absent, ["Doe, Jo"])
            self.assertEqual(self.imported, 'Student,ID,SIS User ID,SIS Login ID,Section,Bella (22)\nPoints Possible,,,,,50\n'
                             '"Núñez, Zoë",123460,007,zn,A,50\n"Doe, Jo",5,008,jd,A,\n"Doe, Jo",6,009,jd2,A,12\n')

    def test_bad_rosters(self) -> None:
        for form, cause in ((CANVAS.replace("123460", "1.23E+05"), "roster.csv:4: `1.23E"), ("a,b\n1,2\n", "no row is a header"),
                            ("PK\x03\x04", "save it as CSV"), (CANVAS.replace('"Doe, Jo",5', "Doe, Jo,5"), "roster.csv:5"),
                            (CANVAS + "Total\n", "roster.csv:7")):
            with self.assertRaisesRegex(Problem, cause):
                self.book([], form)

    def test_moodle_worksheet(self) -> None:
        self.book([full_marks(Student("Al Bo_7", "moodle", "7"))], MOODLE, "due 2026-10-02 23:59\nlate 10% a day\noverride total 3 cy")
        self.assertEqual(self.imported.splitlines()[1:], [
            'Participant 7,Al Bo,ab@example.edu,Submitted,80,100.00,"Sunday, 4 October 2026, 12:01 AM",-',
            "Participant 8,'=Cy,cy@example.edu,No submission,3,100.00,-,-"])

    def test_plain_roster(self) -> None:
        students = [Student("bella-zoe-n", aliases=["zoe-n", "n"]), Student("Jo Doe"), Student("stranger"), Student("Bo, Al")]
        book = self.book([full_marks(student) for student in students],
                         "First name,Surname,Email\nZoë,N,zoe-n@example.edu\nJo,Doe,a@example.edu\nJo,Doe,b@example.edu\nAl,Bo,c@example.edu\n")
        self.assertEqual([line.rpartition(",")[2] for line in self.imported.splitlines()], ["bella", "100", "", "", "100"])
        self.assertIn("fits lines 3 and 4", book.grades[1].doubts[0])
        self.assertIn("not on the roster", book.grades[2].doubts[0])

    def test_policy(self) -> None:
        times = {"a": "10-02T23:59:59", "b": "10-03T00:00:00", "c": "10-06T00:00:00", "d": "10-05T08:00:00", "e": "10-09T11:00:00",
                 "f": "10-03T08:00:00", "g": "10-20T00:00:00"}
        students = [Student(name, submitted=f"2026-{time}") for name, time in times.items()]
        students += [Student(name, "canvas", is_marked_late=True) for name in ("h", "Jo Doe")]
        book = self.book([full_marks(student) for student in students], rules="""
            due 2026-10-02 23:59  # Friday
            late 10% a day for 3 days
            extension 2 days d
            extension 2026-10-09 12:00 e
            override fold 0 f
            override total 85 g
            extension 1 day jo dough
            submitted 2026-10-04 09:00 jo doe""")
        self.assertRegex(" ".join(book.doubts), "policy.txt:8: `jo dough` is misspelt")
        self.assertEqual([grade.total for grade in book.grades], [100, 90, 0, 90, 100, 81, 85, 100, 80])
        self.assertEqual([grade.result.student.name for grade in book.grades if grade.doubts], ["h"])

    def test_bad_policies(self) -> None:
        for rules, cause in (("\ndue 02/10/2026", "policy.txt:2: expected `due"), ("due 2026-13-01 10:00", "policy.txt:1: month"),
                             ("late 10% a day", "needs a `due`"), ("override fold 11 a", "more than 10"),
                             ("override total 1 b", "fits no student"), ("override total 1 a\noverride total 2 A", "already settled")):
            with self.assertRaisesRegex(Problem, cause):
                self.book([full_marks(Student("a"))], rules=rules)
