"""What all the instructor's tools share."""

import codecs
import csv
import io
import os
import sys
from functools import cache
from html import escape
from pathlib import Path
from string import Template
from typing import Callable

ROOT = Path(__file__).resolve().parent.parent.parent

USAGE, REJECTED, UNREADABLE, UNAVAILABLE, OUR_FAULT, UNWRITABLE = 64, 65, 66, 69, 70, 74


class Problem(Exception):
    """Something that the instructor must put right."""

    def __init__(self, message: str, status: int = USAGE) -> None:
        super().__init__(message)
        self.status = status


def exit_status(name: str, action: Callable[[], None]) -> int:
    try:
        action()
    except (Problem, OSError) as problem:
        print(f"{name}: error: {problem}", file=sys.stderr)
        return problem.status if isinstance(problem, Problem) else UNWRITABLE
    return 0


def decode(data: bytes) -> str:
    """Text as people save it: with or without a byte-order mark, and with any line ends."""
    is_utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    text = data.decode("utf-16" if is_utf16 else "utf-8-sig", errors="replace")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def printable(text: str) -> str:
    """Students' text, made safe for a terminal and for any encoder."""
    return "".join(c if c.isprintable() or c in "\n\t" else "\ufffd" for c in text)


def write_text(path: Path, text: str) -> None:
    """All at once, so that an interruption leaves the old file or the new one."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".partial-{os.getpid()}-{id(text)}")
    partial.write_bytes(text.encode())
    partial.replace(path)


def csv_text(rows: list[list[str]]) -> str:
    def safe(cell: str) -> str:
        """A spreadsheet would run a cell that starts like a formula. A lone dash means that it is empty."""
        is_formula = cell.lstrip().startswith(("=", "+", "-", "@")) or cell.startswith(("\t", "\r"))
        return f"'{cell}" if is_formula and cell != "-" else cell

    out = io.StringIO()
    csv.writer(out, lineterminator="\n").writerows([safe(cell) for cell in row] for row in rows)
    return out.getvalue()


def page(title: str, body: str) -> str:
    """The body is already HTML."""
    template = Template(Path(__file__).with_name("page.html").read_text("utf-8"))
    return template.substitute(title=escape(title), body=body)


@cache
def moved_files() -> dict[str, str]:
    """The paths that an older handout had, each with its present one."""
    lines = (ROOT / "forwarders" / "moved.txt").read_text("utf-8").splitlines()
    return {line.split()[0]: line.split()[1] for line in lines if not line.startswith("#")}
