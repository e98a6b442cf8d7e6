"""The grader's runs: what it writes, what it keeps, and code that misbehaves."""

import json
import os
import shutil

from assignments.kit.common import ROOT

from classroom import Classroom, run, solution, starting_with, tarred, write_files, zipped

FOLD, RESOLVE = "stages/1-bella/fold.c", "stages/1-bella/resolve.c"
HEADERS = "#include <stdio.h>\n#include <stdlib.h>\n"


def fold_that_does(statement: str) -> dict[str, str]:
    return {FOLD: HEADERS + starting_with(solution(1)[FOLD], "fold_constants", statement)}


QUICK = ("--filter", "folding")
RELEASED_TOTAL = 15  # in stored/, which the first release wrote


class Grader(Classroom):
    def test_submissions_as_sent(self) -> None:
        fold, folder = solution(1)[FOLD], self.scratch / "class"
        self.submit("=1+1", {"fold.c": fold})
        self.submit("<b>", {f"work/{FOLD}": fold, "stages/1-bella/emit/emit.c": "not C"})
        (self.submit("link", {"notes.txt": ""}) / "fold.c").symlink_to(ROOT / FOLD)
        write_files(folder, {
            "cafe\u0301 one.ZIP": zipped({f"__MACOSX/{FOLD}": "junk", f"my work/{FOLD}": "\ufeff" + fold.replace("\n", "\r\n")}),
            "paths.tar.gz": tarred({FOLD: fold, f"{self.scratch}/escaped": "", "../escaped": ""}),
            "damaged.zip": b"PK\x03\x04 and no more"})
        totals = {student: row["total"] for student, row in self.grade(1, *QUICK).items()}
        self.assertEqual(totals, {"'=1+1": 10, "<b>": 10, "café one": 10, "paths": 10, "link": 0, "damaged": 0})
        self.assertEqual(list(self.scratch.rglob("escaped")), [])
        self.assertIn("cannot read the submission", self.feedback("damaged"))
        self.assertIn(RESOLVE, self.feedback("paths"))
        self.assertIn(">&lt;b&gt;</a>", self.overview())
        self.assertRegex(self.said, r"Needs a look[^$]*damaged: cannot read")
        self.assertRegex(self.overview(), r"</h1>\n.*Needs a look[^$]*<li>&lt;b&gt;: ")
        self.assertEqual((self.out / "sources/paths/fold.c").read_text("utf-8"), fold)

        before = (self.out / "grades.csv").read_bytes()
        (self.out / "results" / "paths.json").write_text('{"format": 1, "stu')
        self.grade(1, *QUICK)
        self.assertIn("5 had not changed", self.said)
        self.assertEqual((self.out / "grades.csv").read_bytes(), before)

    def test_regrade(self) -> None:
        shutil.copytree(ROOT / "tests/course/stored", self.out / "results")
        shutil.copy(self.out / "results/released.json", self.out / "results/Bella_al_attempt_2026-10-03-08-00-00_fold.c.json")
        download = zipped({f"Bella_{user}_attempt_2026-10-03-08-00-00_fold.c": solution(1)[FOLD] for user in ("al", "jo")})
        write_files(self.scratch, {"class/all.zip": download, "roster.csv": "Username\nal\njo\nmo\nreleased\n",
                                   "policy.txt": "due 2026-10-02 23:59\nlate 10% a day\n", "last year/old/fold.c": solution(1)[FOLD]})
        first = self.grade(1, *QUICK, "--roster", self.scratch / "roster.csv", "--policy", self.scratch / "policy.txt",
                           "--earlier", self.scratch / "last year/old")
        self.assertEqual({student: row["total"] for student, row in first.items()}, {"al": 9, "jo": 9, "released": RELEASED_TOTAL})
        self.assertIn("Handed in nothing (1):\n    mo\n", self.said)
        self.assertIn("1 of the marks that were kept come from other tests", self.said)
        self.assertRegex((self.out / "similarity.html").read_text("utf-8"), r"100% of <b>al</b> is also in <b>old.*\n.*<pre>[^$]*<mark>")
        self.assertIn("A small program that shows it", self.feedback("released"))

        (self.scratch / "class/all.zip").unlink()
        self.submit("jo", solution(1))
        self.assertEqual({**self.grade(1, *QUICK), "jo": first["jo"]}, first)
        self.assertEqual((self.out / "import.csv").read_text("utf-8"),
                         f"Username,Assignment 1\nal,9\njo,100\nmo,\nreleased,{RELEASED_TOTAL}\n")
        self.assertIn("for another assignment", run("assignments/grade", "--stage", 2, "--out", self.out, self.scratch / "class/jo").stderr)

    def test_our_faults_are_no_grade(self) -> None:
        real = shutil.which("bwrap")
        tools = write_files(self.scratch / "bin", {"bwrap": f"""#!/bin/sh
case "$*" in *unlucky.c*) touch {self.scratch}/bin/broken;; esac
[ -e {self.scratch}/bin/broken ] && echo 'No space left on device' >&2 && exit 1
exec {real} "$@"
"""})
        for path, mode in ((tools / "bwrap", 0o755), (tools, 0o777), (self.scratch, 0o755)):
            path.chmod(mode)
        done = run("assignments/grade", "--stage", 1, "--out", self.out, *QUICK,
                   self.submit("a", {**fold_that_does(""), "stages/1-bella/unlucky.c": ""}), PATH=f"{tools}:{os.environ['PATH']}")
        self.assertEqual(done.returncode, 70, done.stderr)
        self.assertIn("No space left", done.stderr)
        self.assertEqual([*self.out.glob("grades.csv"), *self.out.glob("results/*")], [])

    def test_misbehaviour(self) -> None:
        secret = write_files(self.scratch / "secret", {"answer": "42"}) / "answer"
        self.scratch.chmod(0o755)
        reasons = {"unbuilt": "does not build", "includes": "does not build", "hangs": f"s at {FOLD}:",
                   "crashes": f"crashed at {FOLD}:", "floods": "floods its output", "swallows": f"at {FOLD}:"}
        self.submit("unbuilt", {FOLD: "int x = ;"})
        self.submit("includes", {FOLD: f'#include "{ROOT / FOLD}"\n'})
        self.submit("hangs", fold_that_does("for (;;);"))
        self.submit("crashes", fold_that_does("abort();"))
        self.submit("swallows", fold_that_does("for (;;) for (int i = 0; i < 64; i++) ((volatile char *)malloc(4096))[0] = 1;"))
        self.submit("floods", fold_that_does(
            'static char junk[1 << 16]; FILE *out = fdopen(3, "w"); for (;;) fwrite(junk, 1, sizeof junk, out);'))
        self.submit("blind", fold_that_does(f'if (fopen("{secret}", "r") || fopen("new", "w")) abort();'))
        self.submit("chatty", fold_that_does('puts("debugging"); fflush(stdout);'))
        grades = self.grade(1, *QUICK)
        for student, reason in reasons.items():
            self.assertEqual(grades[student]["total"], 0, student)
            self.assertIn(reason, self.feedback(student))
        self.assertEqual([grades["blind"]["total"], grades["chatty"]["total"]], [10, 10])

    def test_hidden_tests_stay_hidden(self) -> None:
        hidden = write_files(self.scratch / "hidden", {"rare.bella": "print 918273;\n",
                                                       "endless.bella": "function f(n) = 1 + f(n);\nprint f(0);\n"})
        self.submit("caught", fold_that_does(
            'extern char *strstr(const char *, const char *); if (strstr(program->source->text, "918273")) abort();'))
        self.assertEqual(self.grade(1, *QUICK)["caught"]["fold"], 10)
        self.assertLess(self.grade(1, *QUICK, "--hidden", hidden, "--seed", 777)["caught"]["fold"], 10)
        self.assertIn("1 of the failures is in a hidden test", self.feedback("caught"))
        self.assertNotRegex(self.feedback("caught"), "rare|918273|777")
        self.assertIn("hidden/rare.bella", self.overview())

    def test_refuses_without_a_sandbox(self) -> None:
        tools = write_files(self.scratch / "bin", {"bwrap": "#!/bin/sh\necho bwrap: setting up uid map: Permission denied >&2; exit 1\n"})
        (tools / "bwrap").chmod(0o755)
        self.scratch.chmod(0o755)
        command = ("assignments/grade", "--stage", 1, "--out", self.out, *QUICK, self.submit("a", fold_that_does("")))
        path = f"{tools}:{os.environ['PATH']}"
        refusal = run(*command, PATH=path)
        self.assertEqual(refusal.returncode, 69)
        self.assertRegex(refusal.stderr, r"Permission denied\nhint: Ubuntu 24.04[^$]*apparmor_parser[^$]*hint: --no-sandbox")
        self.succeed(*command, "--no-sandbox", PATH=path)
        self.assertIn("a: 10 of 100", self.feedback("a"))

    def test_gradescope(self) -> None:
        archive, base = self.scratch / "autograder.zip", self.scratch / "autograder"
        bad = run("make", "gradescope", "STAGE=1", f"OUT={archive}", f"HIDDEN={write_files(self.scratch / 'bad', {'a.txt': ''})}")
        self.assertIn("holds no .bella programs", bad.stderr)
        self.assertFalse(archive.exists())
        self.succeed("make", "gradescope", "STAGE=1", "SEED=3", f"OUT={archive}")
        shutil.unpack_archive(archive, base / "source")
        shutil.copy(base / "source" / "run_autograder", base)
        write_files(base / "submission", {"README.md": "", "submission.tar.gz": tarred(solution(1))})
        self.succeed("bash", base / "source" / "setup.sh", AUTOGRADER=str(base))
        self.succeed("bash", base / "run_autograder", AUTOGRADER=str(base))
        results = json.loads((base / "results" / "results.json").read_text("utf-8"))
        self.assertEqual(results["score"], 100)
        self.assertEqual(sum(test.get("score", 0) for test in results["tests"]), 100)
        self.assertEqual({test["visibility"] for test in results["tests"]}, {"visible", "after_published"})
        self.assertEqual(results["leaderboard"][0]["value"], 100)

        (base / "source" / "hidden").mkdir()
        self.assertNotEqual(run("bash", base / "run_autograder", AUTOGRADER=str(base)).returncode, 0)
        results = json.loads((base / "results" / "results.json").read_text("utf-8"))
        self.assertIn("no grade yet", results["output"])
        self.assertNotIn("score", results)
