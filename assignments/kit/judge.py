"""Grades a submission part by part. The student's program only applies a pass; `ladder judge` does the rest."""

import re
import statistics
import tempfile
from pathlib import Path
from typing import Any, Optional

from .common import decode, printable
from .process import Limits
from .results import Example, PartResult
from .rubric import Part
from .submissions import Submission, is_untouched
from .suite import Suite, Trial
from .workshop import Build, Workshop

OUTPUT_HEADING = re.compile(rb"(?:done|hung|unwritten|broken) (\d{1,7})\n")
MOST_SECONDS, SPARE_BYTES = 300, 16 << 20
CUT_SHORT = {"time": "takes too long", "output": "floods its output", None: "stops the whole compiler"}


def split_outputs(stream: bytes, count: int) -> list[bytes]:
    outputs: list[bytes] = []
    offset = 0
    while len(outputs) < count and (heading := OUTPUT_HEADING.match(stream, offset)):
        offset = heading.end() + int(heading[1])
        if offset > len(stream):
            break
        outputs.append(stream[heading.start():offset])
    return outputs


def shortfall(answer: dict[str, Any], trials: list[Trial]) -> str:
    """What the measure says. It names a program only if that is public."""
    if not answer["measured"] or answer["credit"] >= 1:
        return ""
    words = f"earns {int(100 * answer['credit'])}% credit for removing {answer['measure']}"
    if answer["weakest"] < 0 or trials[answer["weakest"]].is_secret:
        return words
    weakest = answer["trials"][answer["weakest"]]
    return f"{words}: on {weakest['path']} it leaves {weakest['cost']}, and the reference {weakest['reference_cost']}"


class Judge:
    def __init__(self, workshop: Workshop, suite: Suite, scratch: Path) -> None:
        self.workshop, self.suite, self.scratch, self.rubric = workshop, suite, scratch, workshop.rubric

    def apply(self, program: Path, part: Part, trials: list[Trial], doubts: list[str]) -> list[bytes]:
        inputs = b"".join(trial.input for trial in trials)
        done = self.workshop.sandbox.run([str(program), part.name], Limits(MOST_SECONDS, 3 * len(inputs) + SPARE_BYTES),
                                         program.parent, [program.parent], stdin=inputs)
        outputs = split_outputs(done.output, len(trials))
        if any(output.startswith(b"broken") and re.search(rb"was killed|cannot start", output) for output in outputs):
            doubts.append(f"the system stopped `{part.name}`, perhaps for want of memory")
        # After a few hangs the program stops, as the student's own tests do.
        if len(outputs) < len(trials) and not (outputs and outputs[-1].startswith(b"hung")):
            self.workshop.check_health(program.parent)
            doubts.append(f"`{part.name}` {CUT_SHORT[done.stopped_for]}")
        report = f"the pass `{part.name}` {CUT_SHORT[done.stopped_for]}\n".encode()
        return outputs + [b"broken %d\n%b" % (len(report), report)] * (len(trials) - len(outputs))

    def ask(self, program: Path, part: Part, doubts: list[str]) -> dict[str, Any]:
        """Secret programs go to a process of their own, so that none can be copied into the feedback."""
        trials = self.suite.trials[part.name]
        outputs: dict[int, bytes] = {}
        for is_secret in (False, True):
            if group := [index for index, trial in enumerate(trials) if trial.is_secret == is_secret]:
                outputs.update(zip(group, self.apply(program, part, [trials[index] for index in group], doubts)))
        return self.suite.judge(part.name, [outputs[index] for index in range(len(trials))])

    def example(self, verdict: dict[str, Any]) -> Example:
        path = self.suite.folder / verdict["path"]
        stdin = decode(path.with_suffix(".in").read_bytes()) if path.with_suffix(".in").is_file() else ""
        return Example(verdict["path"], printable(decode(path.read_bytes())), printable(stdin),
                       f"{verdict['summary']}\n{verdict['details'][:2000]}".strip())

    def mark(self, part: Part, answer: dict[str, Any]) -> PartResult:
        trials = self.suite.trials[part.name]
        public = [verdict for trial, verdict in zip(trials, answer["trials"]) if not trial.is_secret]
        result = PartResult(part.name, part.points, answer["points"], tests=len(trials), visible_tests=len(public),
                            failed=[verdict["path"] for verdict in answer["trials"] if verdict["state"] != "passed"],
                            visible_failures=sum(verdict["state"] != "passed" for verdict in public))
        if not result.failed:
            result.reason = shortfall(answer, trials)
            costs = [(verdict["cost"] + 1) / (verdict["reference_cost"] + 1) for verdict in public
                     if f"speed/{part.name}_" in verdict["path"]]
            result.cost = statistics.geometric_mean(costs) if costs and answer["measured"] else None
            return result
        result.reason = f"fails {len(result.failed)} of {len(trials)} tests"
        result.details = "\n".join(f"{skill['name']}: {skill['passed']} of {skill['total']} tests pass"
                                   for skill in answer["skills"] if skill["passed"] < skill["total"])
        shown = next((verdict for verdict in public if verdict["state"] in ("failed", "unwritten")), None)
        result.example = self.example(shown) if shown else None
        return result

    def grade_part(self, part: Part, build: Build, callee: Optional[Part], doubts: list[str]) -> PartResult:
        """`callee` is a part whose code this one calls, if the student's is not right."""
        if errors := [build.errors[file] for file in part.files if file in build.errors]:
            errors += [error for file, error in build.errors.items() if file not in self.rubric.files]
            cause = next((line for line in errors[0].splitlines() if re.search("error|undefined|multiple", line)),
                         errors[0].partition("\n")[0])
            doubts.append(f"`{part.name}` does not build: {cause}")
            return PartResult(part.name, part.points, reason="does not build", details="\n".join(errors))
        program = callee and self.workshop.link_with_solved(build, callee.files) or "apply"
        return self.mark(part, self.ask(build.folder / program, part, doubts))

    def grade(self, submission: Submission) -> tuple[list[PartResult], list[str]]:
        """Also gives what the instructor should look at."""
        written = {file: text for file, text in submission.files.items() if not is_untouched(file, text)}
        results: dict[str, PartResult] = {}
        doubts: list[str] = []
        with tempfile.TemporaryDirectory(dir=self.scratch) as folder:
            build = self.workshop.build({**submission.helpers, **written}, Path(folder)) if written else None
            for part in self.rubric.parts:
                if not build or not any(file in written for file in part.files):
                    is_there = any(file in submission.files for file in part.files)
                    results[part.name] = PartResult(part.name, part.points,
                                                    reason="is not started" if is_there else "was not found")
                    continue
                callee = next((other for other in self.rubric.parts if (part.name, other.name) in self.rubric.calls
                               and (results[other.name].failed or not results[other.name].tests)), None)
                results[part.name] = self.grade_part(part, build, callee, doubts)
        return list(results.values()), list(dict.fromkeys(doubts))
