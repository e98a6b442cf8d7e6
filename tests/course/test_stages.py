"""Each assignment, from the handout to the marks."""

import os
import re
from pathlib import Path

from assignments.kit import rubric
from assignments.kit.common import ROOT

from classroom import (Classroom, make, run, second_solution, solution, starter, starting_with, table_of, with_mistake,
                       write_files)

MISTAKES = {1: ("subtraction-swapped", "fold"), 2: ("first-field-only", "closures"),
            3: ("minnie-let-eager", "laziness"), 4: ("bendu-parameter-unboxed", "box"),
            5: ("bitc-still-throwing", "exceptions")}
LATER_LANGUAGES = (r"(?<!RISC-)\bV\b", "Minnie", "Bendu", "BitC")


def idle_passes(stage: int) -> dict[str, str]:
    """Each pass returns at once. Where its entry is given code, each exercise does nothing instead."""
    files = {}
    for part in rubric.load(stage).parts:
        entries = {file: re.findall(r"^void (\w+)\(Program \*program\) \{", solution(stage)[file], re.M) for file in part.files}
        for file, names in entries.items():
            if any(entries.values()):
                files[file] = solution(stage)[file]
                for name in names:
                    files[file] = starting_with(files[file], name, "return;")
            else:
                files[file] = starter(stage)[file].replace("NOT_STARTED();", "")
    return files


class Stages(Classroom):
    def check_manual(self, stage: int, handout: Path) -> None:
        for page in handout.glob("docs/**/*.md"):
            text = page.read_text("utf-8")
            for link in re.findall(r"\]\(([^):#]+)[)#]", text):
                self.assertTrue((page.parent / link).exists(), f"{page}: {link}")
            for path in re.findall(r"`((?:assignments|tests|stages|make|examples)/[a-z0-9/_.-]*)`", text):
                self.assertTrue((handout / path).exists(), f"{page}: {path}")
            self.assertNotRegex(text, "|".join(["make (bench|mutants|lint)", *LATER_LANGUAGES[stage - 1:]]))
        self.assertIn("`convention`", (handout / "docs/architecture.md").read_text("utf-8"))

    def check_starter(self, stage: int, handout: Path) -> None:
        self.assertEqual(len(list(handout.glob("stages/*"))), stage)
        self.assertEqual([*handout.glob("tests/mutants"), *handout.glob("tests/second*"), *handout.glob("forwarders")], [])
        self.assertLess(sum(path.stat().st_size for path in handout.glob("assignment/recordings/*")), 2 << 20)
        for file, text in starter(stage).items():
            self.assertEqual((handout / file).read_text("utf-8"), text)
        untouched = make(handout, f"stage{stage}", "test")
        self.assertNotIn("warning", untouched.stderr)
        self.assertIn("Points so far: 0 of 100", untouched.stdout, untouched.stderr)

    def check_last_part_alone(self, stage: int, handout: Path) -> None:
        assignment = rubric.load(stage)
        last = assignment.parts[-1]
        written = [part for part in assignment.parts if part == last or (last.name, part.name) in assignment.calls]
        write_files(handout, {file: solution(stage)[file] for part in written for file in part.files})
        states = {name: state for name, (state, _) in table_of(make(handout, "test").stdout).items()}
        self.assertEqual(states, {part.name: "passing" if part in written else "not started" for part in assignment.parts})
        self.assertEqual(set(table_of(make(handout, "test", f"PART={last.name}").stdout)), {part.name for part in written})
        self.assertIn("has work in it", run("make", "handout", f"STAGE={stage}", f"OUT={handout}",
                                            f"BUILD={os.environ['BUILD']}").stderr)

    def check_inputs_are_hidden(self, stage: int, handout: Path, report: str) -> None:
        for part in re.findall(r"^(\S+) .*% credit", report, re.M):
            programs = [path for path in handout.glob(f"assignment/speed/{part}_*") if path.suffix != ".out"]
            self.assertTrue(programs, part)
            for program in programs:
                self.assertIn("the.input", self.succeed("build/ladder", "part", part, program, "--show", "input", folder=handout))

    def hand_in(self, handout: Path, student: str, files: dict[str, str]) -> str:
        """Gives the student's own report."""
        write_files(handout, files)
        report = make(handout, "test").stdout
        self.assertEqual(make(handout, "submit").returncode, 0)
        write_files(self.scratch / "class", {f"{student}.tar.gz": (handout / "submission.tar.gz").read_bytes()})
        return report

    def check_stage(self, stage: int) -> None:
        handout = self.hand_out(stage)
        self.check_manual(stage, handout)
        self.check_starter(stage, handout)
        self.check_last_part_alone(stage, handout)
        mistake, faulty_part = MISTAKES[stage]
        works = {"solution": solution(stage), "faulty": with_mistake(stage, mistake), "second": second_solution(stage)}
        reports = {student: self.hand_in(handout, student, files) for student, files in works.items()}
        self.check_inputs_are_hidden(stage, handout, reports["solution"])
        for student in ("solution", "second"):
            self.assertRegex(reports[student], r"all together +passing[^$]* 0 failed")
        self.assertIn(f"Next: mend `{faulty_part}`", reports["faulty"])

        self.submit("untouched", starter(stage))
        self.submit("commented", {file: f"{text}\n/* Soon. */\n" for file, text in starter(stage).items()})
        self.submit("idle", idle_passes(stage))
        grades = self.grade(stage)
        self.assertEqual([grades[name]["total"] for name in ("untouched", "solution")], [0, 100])
        self.assertGreaterEqual(grades["second"]["total"], 90)
        for student in ("commented", "idle"):
            self.assertLessEqual(grades[student]["total"], 2, self.feedback(student))
            self.assertNotIn("does not build", self.feedback(student))
        # The grader gives the measured programs other inputs, which can move the last digit.
        for student, report in reports.items():
            for part in rubric.load(stage).parts:
                self.assertAlmostEqual(grades[student][part.name], float(table_of(report)[part.name][1]), delta=0.02)
        self.assertEqual([part.name for part in rubric.load(stage).parts if grades["faulty"][part.name] < part.points], [faulty_part])
        self.assertIn("A small program that shows it", self.feedback("faulty"))
        alike = re.findall(r"<summary>.*?<b>(.*?)</b>.*?<b>(.*?)</b>", (self.out / "similarity.html").read_text("utf-8"))
        self.assertIn(("solution", "the solution"), alike)
        self.assertFalse({"second", "untouched", "commented"} & {name for pair in alike for name in pair})

    def test_every_stage(self) -> None:
        for stage in rubric.stages():
            with self.subTest(stage=stage):
                self.setUp()
                self.check_stage(stage)

    def test_every_optimisation_must_save_something(self) -> None:
        for stage in rubric.stages():
            saved = {name for number in range(1, stage + 1) for path in ROOT.glob(f"tests/stage{number}/*/*.err")
                     for name in re.findall(r"^saves (\S+)", path.read_text("utf-8"), re.M)}
            rows = self.succeed(f"{os.environ['BUILD']}/ladder", "passes", rubric.load(stage).language)
            optimisations = set(re.findall(r"^(\S+).*skipped by -O0", rows, re.M))
            self.assertIn("fold", optimisations)
            self.assertLessEqual(optimisations, saved)
