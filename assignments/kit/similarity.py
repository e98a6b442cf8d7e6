"""Compares what students wrote, with SIM, the similarity tester of Dick Grune. It changes no grade."""

import re
import shutil
import tempfile
from dataclasses import dataclass
from html import escape
from pathlib import Path, PurePosixPath

from . import regions
from .common import OUR_FAULT, ROOT, Problem, decode, page, write_text
from .process import Limits
from .rubric import Rubric
from .sandbox import Sandbox
from .submissions import Submission

TOKEN = re.compile(r"""//[^\n]*|/\*.*?\*/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])'|\w+|\S""", re.S)
# So many tokens in a row are the starter's if it has them too. SIM reports runs of RUN tokens or more.
STARTER_RUN, RUN = 10, 40
LEAST_PERCENT, LEAST_TOKENS, MOST_PAIRS = 60, 100, 50
COMPARING = Limits(seconds=600, output_bytes=64 << 20)


@dataclass(frozen=True)
class Work:
    """All of one author's files, end to end."""

    author: str
    lines: list[str]
    own: str  # the same lines, with just the tokens that are not the starter's


def flat_files(submission: Submission) -> dict[str, str]:
    return {PurePosixPath(file).name: text for file, text in {**submission.helpers, **submission.files}.items()}


def write_sources(folder: Path, files: dict[str, str]) -> None:
    shutil.rmtree(folder, ignore_errors=True)
    for name, text in files.items():
        write_text(folder / name, text)


def read_sources(folder: Path) -> dict[str, str]:
    return {path.name: decode(path.read_bytes()) for path in sorted(folder.iterdir()) if path.is_file()}


def starter_files(rubric: Rubric) -> dict[str, str]:
    return flat_files(Submission({file: regions.starter(file) for file in rubric.files}))


def code_tokens(text: str) -> list[re.Match[str]]:
    return [token for token in TOKEN.finditer(text) if not token[0].startswith(("//", "/*"))]


def runs_of(tokens: list[re.Match[str]]) -> list[tuple[str, ...]]:
    words = [token[0] for token in tokens]
    return [tuple(words[start:start + STARTER_RUN]) for start in range(len(words) - STARTER_RUN + 1)]


def work_of(author: str, files: dict[str, str], starter_runs: set[tuple[str, ...]]) -> Work:
    text = "".join(f"// {name}\n{text}\n" for name, text in sorted(files.items()))
    tokens = code_tokens(text)
    given = {index for start, run in enumerate(runs_of(tokens)) if run in starter_runs
             for index in range(start, start + STARTER_RUN)}
    pieces, end = [], 0
    for index, token in enumerate(tokens):
        if index not in given and token[0].isascii():
            pieces += [re.sub(r"[^\n]+", " ", text[end:token.start()]), token[0]]
            end = token.end()
    return Work(author, text.split("\n"), "".join(pieces) + "\n")


def listing(work: Work, ranges: list[tuple[int, int]]) -> str:
    lines = [f"<mark>{escape(line)}</mark>" if any(first <= number <= last for first, last in ranges) else escape(line)
             for number, line in enumerate(work.lines, 1)]
    near = {number for first, last in ranges for number in range(first - 3, last + 4)}
    shown = [line if number in near or work.lines[number - 1].endswith((".c", ".y", ".h")) else "⋮"
             for number, line in enumerate(lines, 1)]
    return "<pre>" + re.sub(r"(⋮\n)+", "⋮\n", "\n".join(shown) + "\n") + "</pre>"


def pair_html(one: Work, other: Work, percent: int, runs: str) -> str:
    ranges = [tuple(map(int, row)) for row in re.findall(r"line (\d+)-(\d+) *\|.*line (\d+)-(\d+)", runs)]
    return (f"<details><summary>{percent}% of <b>{escape(one.author)}</b> is also in <b>{escape(other.author)}</b>"
            f'</summary>\n<div class="pair">{listing(one, [(a, b) for a, b, _, _ in ranges])}'
            f"{listing(other, [(c, d) for _, _, c, d in ranges])}</div></details>\n")


def similarity_html(rubric: Rubric, current: dict[str, dict[str, str]], earlier: dict[str, dict[str, str]],
                    sandbox: Sandbox) -> tuple[str, int]:
    """The page, and how many pairs are alike. Each author has files by their names."""
    starter_runs = {run for text in starter_files(rubric).values() for run in runs_of(code_tokens(text))}
    solution = flat_files(Submission({file: (ROOT / file).read_text("utf-8") for file in rubric.files}))
    new = [work_of(author, files, starter_runs) for author, files in current.items()]
    new = [work for work in new if len(TOKEN.findall(work.own)) >= LEAST_TOKENS]
    works = new + [work_of(author, files, starter_runs) for author, files in {**earlier, "the solution": solution}.items()]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name).resolve()
        folder.chmod(0o755)
        for number, work in enumerate(works):
            (folder / f"{number}.c").write_text(work.own, "utf-8")
            (folder / f"{number}.c").chmod(0o644)

        def sim(options: str, ours: range, theirs: range) -> str:
            files = [*(f"{number}.c" for number in ours), "/", *(f"{number}.c" for number in theirs)]
            done = sandbox.run(["sim_c", options, "-r", str(RUN), *files], COMPARING, folder, [folder])
            if done.status != 0:
                raise Problem(f"sim_c failed: {done.errors.decode(errors='replace')}", OUR_FAULT)
            return done.output.decode(errors="replace")

        shares = sim("-Tpae", range(len(new)), range(len(new), len(works))) if new else ""
        rows = sorted(((int(percent), int(one), int(other)) for one, percent, other in
                       re.findall(r"^(\d+)\.c consists for (\d+) % of (\d+)\.c", shares, re.M)), key=lambda row: (row[0], -row[1]))
        pairs = sorted({frozenset(row[1:]): row for row in rows if row[0] >= LEAST_PERCENT}.values(),
                       key=lambda row: (-row[0], row[1:]))
        shown = "".join(pair_html(works[one], works[other], percent, sim("-TnS", range(one, one + 1), range(other, other + 1)))
                        for percent, one, other in pairs[:MOST_PAIRS])
    body = (f"<p>Pairs that share at least {LEAST_PERCENT}% of what one of them wrote: {len(pairs)}. The closest "
            f"{min(len(pairs), MOST_PAIRS)} are below. The starter, names, layout and comments are left out. Short "
            "passes that follow the handout are often alike, so read a pair before you judge it. This page holds "
            f"students' work and perhaps the solution, so it is not for students.</p>\n{shown}")
    return page(f"Assignment {rubric.stage}: similarity", body), len(pairs)
