"""The class as a whole: grades.csv and overview.html."""

import statistics
from collections import Counter
from html import escape
from urllib.parse import quote

from .common import csv_text, page
from .gradebook import Gradebook
from .policy import Grade
from .results import Result
from .rubric import Rubric

BINS, MOST_FAILED_SHOWN = 10, 15


def grades_csv(rubric: Rubric, grades: list[Grade]) -> str:
    rows = [[grade.result.student.name, *(f"{points:g}" for points in [*grade.points.values(), grade.total, grade.result.most])]
            for grade in grades]
    return csv_text([["student", *(part.name for part in rubric.parts), "total", "max"], *rows])


def row(*cells: str, tag: str = "td") -> str:
    """The cells are already HTML."""
    return "<tr>" + "".join(f"<{tag}>{cell}</{tag}>" for cell in cells) + "</tr>\n"


def bar(count: int, most: int) -> str:
    return f'<span class="bar" style="width: {20 * count / max(most, 1):.1f}em"></span> {count}'


def distribution(rubric: Rubric, totals: list[float]) -> str:
    counts = Counter(min(int(BINS * total / max(rubric.points, 1)), BINS - 1) for total in totals)
    return "".join(row(f"{100 * i // BINS}–{100 * (i + 1) // BINS}%", bar(counts[i], max(counts.values())))
                   for i in reversed(range(BINS)))


def most_failed(results: list[Result]) -> str:
    """A part that fails every test says nothing about which are hard."""
    counts = Counter((part.name, test) for result in results for part in result.parts
                     if len(part.failed) < part.tests for test in part.failed)
    worst = sorted(counts.items(), key=lambda item: (-item[1], item[0]))[:MOST_FAILED_SHOWN]
    rows = [row(escape(test), escape(part), bar(count, len(results))) for (part, test), count in worst]
    return "".join(rows) or row("None.", "", "")


def students(rubric: Rubric, grades: list[Grade]) -> str:
    rows = [row("student", *(f"{escape(p.name)} ({p.points})" for p in rubric.parts), "total", "", tag="th")]
    for grade in grades:
        name = grade.result.student.name
        points = [f'<span class="lost" title="{escape(part.reason)}">{grade.points[part.name]:g}</span>'
                  if part.reason else f"{grade.points[part.name]:g}" for part in grade.result.parts]
        rows.append(row(f'<a href="feedback/{quote(name)}.txt">{escape(name)}</a>', *points, f"{grade.total:g}",
                        escape("; ".join(grade.adjustments))))
    return "".join(rows)


def listed(title: str, lines: list[str]) -> str:
    items = "".join(f"<li>{escape(line)}</li>\n" for line in lines)
    return f'<section class="doubts"><h2>{title}</h2>\n<ul>\n{items}</ul></section>\n' if lines else ""


def overview_html(rubric: Rubric, book: Gradebook, doubts: list[str]) -> str:
    totals = [grade.total for grade in book.grades]
    return page(f"Assignment {rubric.stage}", f"""{listed("Needs a look", doubts)}{listed("Handed in nothing", book.absent)}
<p>Submissions: {len(totals)}. Out of {rubric.points} points, the mean is {statistics.mean(totals):.1f} and the median
{statistics.median(totals):.1f}. This page names hidden tests, so it is not for students.</p>
<h2>Scores</h2>
<table>
{distribution(rubric, totals)}</table>
<h2>Most-failed tests</h2>
<table>
{row("test", "part", "students", tag="th")}{most_failed([grade.result for grade in book.grades])}</table>
<h2>Students</h2>
<table>
{students(rubric, book.grades)}</table>""")
