"""The instructor's own `ladder`: the reference interpreters, and the simulator."""

import re
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

from .common import Problem
from .process import Limits, run_limited

# Steps are counted, so they decide. These only guard against the unforeseen.
BACKSTOP = Limits(seconds=120, output_bytes=4 << 20)


@dataclass(frozen=True)
class Behaviour:
    status: int
    output: bytes
    error: str  # the message of a run-time error, without its position
    steps: int


@dataclass(frozen=True)
class Ladder:
    path: Path

    def command(self, *arguments: str, folder: Optional[Path] = None) -> str:
        done = subprocess.run([self.path, *arguments], cwd=folder, stdin=subprocess.DEVNULL, capture_output=True,
                              text=True, errors="replace", check=False)
        if done.returncode != 0:
            raise Problem(f"`ladder {' '.join(arguments)}` failed:\n{done.stdout}{done.stderr}", 70)
        return done.stdout

    def passes(self, language: str) -> list[str]:
        return [row.split()[0] for row in self.command("passes", language).splitlines()]

    def observe(self, arguments: list[str], stdin: bytes, most_steps: Optional[int]) -> Behaviour:
        limit = ["--max-steps", str(most_steps)] if most_steps else []
        done = run_limited([str(self.path), *arguments, "--stats", *limit], BACKSTOP, stdin)
        errors = done.errors.decode(errors="replace")
        message = re.search(r"\berror: (.*)", errors)
        # The guest can write to standard error too, but the simulator has the last word.
        counts = re.findall(r"(?:instructions|steps): (\d+)$", errors, re.M)
        return Behaviour(done.status, done.output, message[1] if message else "",
                         int(counts[-1]) if counts else 0)

    def evaluate(self, program: Path, stdin: bytes = b"", most_steps: Optional[int] = None) -> Behaviour:
        return self.observe(["eval", str(program)], stdin, most_steps)

    def run(self, program: Path, stdin: bytes = b"", most_steps: Optional[int] = None) -> Behaviour:
        return self.observe(["run", "--check-abi", str(program)], stdin, most_steps)
