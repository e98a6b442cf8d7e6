"""Runs inside Gradescope: grades the one submission there, and writes results/results.json."""

import json
import statistics
import sys
from pathlib import Path

from . import rubric
from .archives import folder_entries
from .common import Problem, exit_status, write_text
from .feedback import part_feedback
from .preparation import open_judge
from .results import PartResult, Result, Student
from .sandbox import Sandbox, open_sandbox
from .submissions import read_submission


def entries_for(part: PartResult) -> list[dict[str, object]]:
    """The public tests show at once. The points rest on hidden ones too, so they show later."""
    public = f"{part.visible_tests - part.visible_failures} of {part.visible_tests} public tests pass."
    passes_in_public = part.visible_tests > 0 and not part.visible_failures
    return [
        {"name": f"{part.name}: public tests", "status": "passed" if passes_in_public else "failed",
         "output": public if passes_in_public and part.failed else part_feedback(part), "visibility": "visible"},
        {"name": f"{part.name}: all tests", "score": part.points, "max_score": part.most,
         "status": "failed" if part.reason else "passed", "output": part_feedback(part),
         "visibility": "after_published"},
    ]


def results_json(result: Result) -> str:
    costs = [part.cost for part in result.parts if part.cost is not None]
    is_right = all(part.tests and not part.failed for part in result.parts)
    leaders = [{"name": "Cost, as % of the reference's", "value": round(100 * statistics.geometric_mean(costs), 1),
                "order": "asc"}] if costs and is_right else []
    return json.dumps({"score": result.total, "output": "\n".join(result.doubts + result.notes), "output_format": "text",
                       "test_output_format": "text", "visibility": "visible", "stdout_visibility": "hidden",
                       "tests": [entry for part in result.parts for entry in entries_for(part)],
                       "leaderboard": leaders}, indent=1)


def best_sandbox() -> Sandbox:
    """Gradescope's container is itself a sandbox, and may not allow another inside it. Students' code
    then runs as a user who cannot open the autograder's folders."""
    try:
        return open_sandbox(True)
    except Problem:
        return open_sandbox(False)


def main() -> None:
    base = Path(sys.argv[1]).resolve()
    settings = json.loads((base / "source" / "settings.json").read_text("utf-8"))
    assignment = rubric.load(settings["stage"])
    hidden = base / "source" / "hidden"
    submission = read_submission(folder_entries(base / "submission"), assignment)
    with open_judge(assignment, best_sandbox(), hidden if hidden.is_dir() else None, settings["seed"]) as judge:
        parts, doubts = judge.grade(submission)
    result = Result(Student(""), "", parts, submission.notes, submission.doubts + doubts)
    write_text(base / "results" / "results.json", results_json(result))


if __name__ == "__main__":
    sys.exit(exit_status("gradescope", main))
