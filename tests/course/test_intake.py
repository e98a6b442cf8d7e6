"""Downloads and submissions as they really arrive. Nothing is built here."""

from assignments.kit import rubric
from assignments.kit.common import ROOT, Problem
from assignments.kit.intake import read_class
from assignments.kit.results import Student
from assignments.kit.submissions import Submission

from classroom import Classroom, Files, solution, starter, tarred, write_files, zipped

SOLVED, STARTER = solution(1), starter(1)
FLAT = {file.rpartition("/")[2]: text for file, text in SOLVED.items()}
LOWER = "stages/1-bella/lower.c"


def under(prefix: str, files: Files) -> Files:
    return {prefix + name: contents for name, contents in files.items()}


class Intake(Classroom):
    def read(self, files: Files) -> dict[str, Submission]:
        self.setUp()
        everyone, self.strays = read_class(sorted(write_files(self.scratch / "in", files).iterdir()), rubric.load(1))
        self.students: dict[str, Student] = {student.name: student for student, _ in everyone}
        return {student.name: submission for student, submission in everyone}

    def assert_solved(self, files: Files, *students: str) -> None:
        found = self.read(files)
        self.assertEqual(sorted(found), sorted(students))
        for submission in found.values():
            self.assertEqual((submission.files, submission.helpers, submission.doubts), (SOLVED, {}, []))

    def assert_download(self, files: Files, *students: str) -> None:
        """Zipped, unzipped, zipped again inside a folder, and as a shell's `*` gives it."""
        for form in ({"all.zip": zipped(files)}, under("all/", files), {"all.zip": zipped(under("all/", files))}, files):
            self.assert_solved(form, *students)

    def test_one_student(self) -> None:
        forms: list[Files] = [
            {"jo.tar.gz": tarred(under("./", SOLVED))},
            {"jo/README.md": "", "jo/submission.tar.gz": tarred(SOLVED)},
            {"jo.zip": zipped({"a.zip": zipped({"submission.tar-1.gz": tarred(SOLVED)})})},
            {"jo.zip": tarred(SOLVED)},
            {"jo": zipped(FLAT)},
            {**under("jo/work/src/", SOLVED), **under("jo/backup/", STARTER)},
            {**under("jo/", STARTER), **under("jo/done/", FLAT)},
            under("jo/1-janedoe/", FLAT),
            under("jo/", {name.replace(".", " (1)."): "\ufeff" + text.replace("\n", "\r\n") for name, text in FLAT.items()}),
            under("jo/", {**SOLVED, "stages/2-v/lower/lower.c": "another stage's", "__MACOSX/lower.c": "junk"}),
        ]
        for number, form in enumerate(forms):
            with self.subTest(number):
                self.assert_solved(form, "jo")

    def test_moodle(self) -> None:
        self.assert_download({"Zoë O'Neil_12345_assignsubmission_file_/submission.tar.gz": tarred(SOLVED),
                              "Zoë O'Neil_12345_assignsubmission_onlinetext_/onlinetext.html": "Hello",
                              **under("Al Bo_7_assignsubmission_file/", FLAT),
                              **under("Al Bo_8_assignsubmission_file_", FLAT)}, "Zoë O'Neil_12345", "Al Bo_7", "Al Bo_8")

    def test_canvas(self) -> None:
        loose = {f"looselu_123460_{7890200 + n}_{name.replace('.', '-1.')}": text for n, (name, text) in enumerate(FLAT.items())}
        self.assert_download({**loose, "de_silvaana_LATE_77_901_submission.tar-2.gz": tarred(SOLVED),
                              "anon_x7Kq2_55_my_1_2_work.zip": zipped(FLAT)}, "looselu_123460", "de_silvaana_77", "anon_x7Kq2")
        self.assertEqual([name for name, student in self.students.items() if student.is_marked_late], ["de_silvaana_77"])

    def test_blackboard(self) -> None:
        files = {}
        for user in ("j_doe", "m_doe"):
            for time, work in (("2026-10-01-09-00-00", {**SOLVED, LOWER: "early"}), ("2026-10-02-23-10-05", SOLVED)):
                files[f"Part_1_{user}_attempt_{time}.txt"] = f"Name: Jo Doe ({user})\nAssignment: Part_1\n".encode()
                files[f"Part_1_{user}_attempt_{time}_submission.tar.gz"] = tarred(work)
        self.assert_download(files, "j_doe", "m_doe")
        self.assertEqual(self.students["j_doe"].submitted, "2026-10-02T23:10:05")

    def test_classroom(self) -> None:
        clones = {**under("bella-jo/", SOLVED), **under("bella-al-b/", SOLVED)}
        self.assert_solved(under("bella-submissions/", clones), "bella-jo", "bella-al-b")
        self.assert_solved({"bella-submissions.zip": zipped(clones)}, "bella-jo", "bella-al-b")
        self.assert_solved(under("clones/", {**clones, "bella-jo/.git/HEAD": "", "bella-al-b/.git/HEAD": ""}), "bella-jo", "bella-al-b")

    def test_helpers(self) -> None:
        extra = {"stages/1-bella/util.h": "a", "stages/1-bella/more/util.c": "b", "stages/1-bella/lower.h": "changed",
                 "stages/1-bella/emit/emit.c": (ROOT / "stages/1-bella/emit/emit.c").read_text("utf-8"), "elsewhere/x.c": "c"}
        loose = {"lower.c": '#include "pass-2.h"', "util-1.c": "d", "pass-2.h": "e"}
        found = self.read({**under("jo/", {**SOLVED, **extra}), **under("al/", loose)})
        self.assertEqual(found["jo"].helpers, {"stages/1-bella/util.h": "a", "stages/1-bella/more/util.c": "b"})
        self.assertEqual(found["jo"].notes, ["stages/1-bella/lower.h is not the present handout's, which the grader uses"])
        self.assertEqual(found["al"].helpers, {"stages/1-bella/util.c": "d", "stages/1-bella/pass-2.h": "e"})

    def test_no_silent_zero(self) -> None:
        nested = tarred(SOLVED)
        for _ in range(4):
            nested = zipped({"again.zip": nested})
        found = self.read({"cut.zip": zipped(SOLVED)[:900], "rar/work.rar": "Rar!", "essay/essay.pdf": "", "deep.zip": nested,
                           **under("starter/", STARTER), "half/lower.c": SOLVED[LOWER], "huge/lower.c": " " * (2 << 20),
                           **under("two/", {**FLAT, "lower-2.c": "newer"})})
        causes = {"cut": "cannot read", "rar": "work.rar: it is not a zip", "essay": "it holds essay.pdf", "deep": "inside 4",
                  "starter": "still the starter", "half": "fold.c, ", "huge": "larger than 1 MB", "two": "lower-2.c is graded"}
        for student, cause in causes.items():
            self.assertIn(cause, " ".join(found[student].doubts))
        self.assertEqual(found["two"].files[LOWER], "newer")
        self.read({"all.zip": zipped({"jo_1_2_a.c": "", "al_3_4_a.c": "", "notes.txt": ""})})
        self.assertEqual(self.strays, ["notes.txt"])
        with self.assertRaisesRegex(Problem, "same student's name"):
            self.read({"jo/a.c": "", "Jo.zip": zipped(FLAT)})
