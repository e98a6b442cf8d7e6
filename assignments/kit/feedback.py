"""What a student is told. It never holds a hidden test's name, text or output."""

from textwrap import indent

from .policy import Grade
from .results import PartResult


def part_feedback(part: PartResult) -> str:
    if not part.reason:
        return f"Your `{part.name}` passes all {part.tests} tests."
    lines = [f"Your `{part.name}`: {part.reason}."]
    if part.details:
        lines += ["", *(["What it lacks:"] if part.failed else []), indent(part.details, "    ")]
    if hidden := len(part.failed) - part.visible_failures:
        lines += ["", f"{hidden} of the failures {'is in a hidden test' if hidden == 1 else 'are in hidden tests'}."]
    if example := part.example:
        lines += ["", f"A small program that shows it, made from {example.name}:", "", indent(example.text.rstrip(), "    ")]
        if example.stdin:
            lines += ["", "with this input:", "", indent(example.stdin.rstrip(), "    ")]
        lines += ["", f"There, {example.fault}"]
    elif part.failed:
        lines.append("No public program shows it. `ladder fuzz` may find one, and will make it small.")
    return "\n".join(lines)


def feedback(grade: Grade) -> str:
    result = grade.result
    sections = [f"{result.student.name}: {grade.total:g} of {result.most} points\n"
                "Each part was tested alone, on the reference's input."]
    sections += [f"Note: {note}." for note in [*grade.adjustments, *result.doubts, *result.notes]]
    sections += [f"== {part.name}: {grade.points[part.name]:g} of {part.most}\n\n{part_feedback(part)}"
                 for part in result.parts]
    return "\n\n".join(sections) + "\n"
