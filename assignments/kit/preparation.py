"""Sets up everything that grading needs, once for the whole class."""

import os
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Optional

from .common import OUR_FAULT, ROOT, Problem
from .judge import Judge
from .rubric import Rubric
from .sandbox import Sandbox
from .suite import make_suite
from .workshop import Workshop, build_reference


def check_on_solution(judge: Judge) -> None:
    """If the reference's own passes lose a point, then no one's grade can be trusted."""
    with tempfile.TemporaryDirectory(dir=judge.scratch) as folder:
        build = judge.workshop.build({file: (ROOT / file).read_text("utf-8") for file in judge.rubric.files}, Path(folder))
        if build.errors:
            raise Problem("the solution does not build in the grader:\n" + "\n".join(build.errors.values()), OUR_FAULT)
        too_long = set()
        for part in judge.rubric.parts:
            answer = judge.ask(build.folder / "apply", part, [])
            if answer["points"] < part.points:
                faults = [f"{trial['path']}: {trial['summary']}" for trial in answer["trials"] if trial["state"] != "passed"]
                raise Problem(f"the solution's `{part.name}` does not earn full marks here\n" + "\n".join(faults[:3]),
                              OUR_FAULT)
            too_long |= {trial["path"] for trial in answer["trials"] if not trial["is_compared"]
                         and trial["path"].startswith("hidden/")}
    for path in sorted(too_long):
        print(f"warning: the reference reaches a limit on {path}, so its output is not compared", file=sys.stderr)


@contextmanager
def open_judge(rubric: Rubric, sandbox: Sandbox, hidden: Optional[Path], seed: Optional[int],
               wanted: str = "") -> Iterator[Judge]:
    ladder = build_reference(rubric.stage)
    with tempfile.TemporaryDirectory(prefix="ladder-grade-") as name:
        scratch = Path(name).resolve()
        scratch.chmod(0o711)  # under root, students' code runs as another user
        (scratch / "private").mkdir(0o700)
        mask = os.umask(0o022)
        try:
            suite = make_suite(rubric, ladder, scratch / "private", hidden, seed, wanted)
            judge = Judge(Workshop(rubric, scratch, sandbox), suite, scratch)
            check_on_solution(judge)
            yield judge
        finally:
            os.umask(mask)
