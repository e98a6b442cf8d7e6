"""Makes the zip that Gradescope builds an autograder from. It holds the solutions: keep it private."""

import argparse
import json
import secrets
import sys
import zipfile
from pathlib import Path
from typing import Optional

from . import rubric
from .common import ROOT, exit_status
from .handout import files_under
from .preparation import open_judge
from .sandbox import open_sandbox

SOURCES = ("Makefile", "setup.sh", "make", "base", "driver", "grammars", "semantics", "stages", "target",
           "forwarders", "assignments")


def add(archive: zipfile.ZipFile, name: str, contents: bytes) -> None:
    entry = zipfile.ZipInfo(name)
    entry.external_attr = (0o100755 if contents.startswith(b"#!") else 0o100644) << 16
    archive.writestr(entry, contents, zipfile.ZIP_DEFLATED)


def make_zip(stage: int, out: Path, hidden: Optional[Path], seed: int) -> None:
    # Whatever would stop the autograder stops this first. Only our own code is run.
    with open_judge(rubric.load(stage), open_sandbox(False), hidden, seed):
        pass
    out.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(out, "w") as archive:
        for name in ("setup.sh", "run_autograder"):
            script = (ROOT / "assignments" / "gradescope" / name).read_text("utf-8")
            add(archive, name, script.replace("@STAGE@", str(stage)).encode())
        add(archive, "settings.json", json.dumps({"format": 1, "stage": stage, "seed": seed}).encode())
        for path in files_under(*SOURCES, f"tests/stage{stage}"):
            if "__pycache__" not in path.parts:
                add(archive, f"ladder/{path.relative_to(ROOT).as_posix()}", path.read_bytes())
        if hidden:
            for path in sorted(path for path in hidden.rglob("*") if path.is_file()):
                add(archive, f"hidden/{path.relative_to(hidden).as_posix()}", path.read_bytes())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--stage", type=int, required=True)
    parser.add_argument("--out", type=Path, required=True)
    parser.add_argument("--hidden", default="")
    parser.add_argument("--seed", type=int, default=secrets.randbelow(1 << 48))
    options = parser.parse_args()
    make_zip(options.stage, options.out, Path(options.hidden) if options.hidden else None, options.seed)
    print(f"Upload {options.out}. Its secret seed is {options.seed}; SEED={options.seed} makes the same tests.")


if __name__ == "__main__":
    sys.exit(exit_status("gradescope", main))
