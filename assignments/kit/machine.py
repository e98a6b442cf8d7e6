"""The instructor's own `ladder`, which makes the trials and judges them."""

import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

from .common import OUR_FAULT, Problem


@dataclass(frozen=True)
class Ladder:
    path: Path

    def attempt(self, *arguments: str, folder: Optional[Path] = None) -> subprocess.CompletedProcess[bytes]:
        return subprocess.run([self.path, *arguments], cwd=folder, stdin=subprocess.DEVNULL, capture_output=True,
                              check=False)

    def command(self, *arguments: str, folder: Optional[Path] = None) -> bytes:
        done = self.attempt(*arguments, folder=folder)
        if done.returncode != 0:
            said = (done.stderr or done.stdout).decode(errors="replace").strip() or f"status {done.returncode}"
            raise Problem(f"`ladder {arguments[0]}` failed:\n{said}", OUR_FAULT)
        return done.stdout
