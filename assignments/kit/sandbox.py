"""Runs students' code in bubblewrap: no network, and no files but the system's and those named."""

import os
import re
import shutil
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from .common import ROOT, UNAVAILABLE, Problem
from .process import Finished, Limits, run_limited

SYSTEM = ("/usr", "/bin", "/sbin", "/lib", "/lib64", "/etc/alternatives", "/etc/ld.so.cache")
MEMORY_BYTES, FILE_BYTES, PROCESSES, OPEN_FILES = 2 << 30, 64 << 20, 32, 64

APPARMOR_HINT = """
hint: Ubuntu 24.04 lets only programs with an AppArmor profile make namespaces. To give bwrap one:
    sudo apt install apparmor-profiles
    sudo cp /usr/share/apparmor/extra-profiles/bwrap-userns-restrict /etc/apparmor.d/
    sudo apparmor_parser -r /etc/apparmor.d/bwrap-userns-restrict
Or, until the next boot: sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0"""


@dataclass(frozen=True)
class Sandbox:
    is_on: bool
    secrets: Sequence[Path] = ()  # folders to cover, in case they lie among the system's

    def walls(self, readable: Sequence[Path], writable: Sequence[Path], folder: Path) -> list[str]:
        command = ["bwrap", "--unshare-all", "--die-with-parent", "--new-session", "--dev", "/dev"]
        for name in SYSTEM:
            command += ["--symlink", os.readlink(name), name] if os.path.islink(name) else \
                       ["--ro-bind-try", name, name]
        for secret in (ROOT, *self.secrets):
            if any(secret.is_relative_to(name) for name in SYSTEM):
                command += ["--tmpfs", str(secret), "--remount-ro", str(secret)]
        for option, paths in (("--ro-bind", readable), ("--bind", writable)):
            for path in paths:
                command += [option, str(path), str(path)]
        return [*command, "--remount-ro", "/dev", "--remount-ro", "/", "--chdir", str(folder)]

    def ceilings(self) -> list[str]:
        if not shutil.which("prlimit"):
            return []
        # Outside a namespace of its own, a limit on processes would count all of the user's.
        processes = [f"--nproc={PROCESSES}"] if self.is_on else []
        return ["prlimit", f"--as={MEMORY_BYTES}", f"--fsize={FILE_BYTES}", f"--nofile={OPEN_FILES}",
                "--core=0", *processes]

    def run(self, command: list[str], limits: Limits, folder: Path, readable: Sequence[Path] = (),
            writable: Sequence[Path] = (), stdin: bytes = b"") -> Finished:
        walls = self.walls(readable, writable, folder) if self.is_on else []
        return run_limited([*walls, *self.ceilings(), *command], limits, stdin, folder)


def open_sandbox(is_wanted: bool, secrets: Sequence[Path] = ()) -> Sandbox:
    sandbox = Sandbox(is_wanted, secrets)
    if not is_wanted:
        return sandbox
    if not (shutil.which("bwrap") and shutil.which("prlimit")):
        reason = "bwrap (package bubblewrap) or prlimit (util-linux) is missing"
    else:
        trial = sandbox.run(["true"], Limits(30, 1 << 16), Path("/"))
        if trial.status == 0:
            return sandbox
        reason = trial.errors.decode(errors="replace").strip()
        if re.search("uid map|RTM_NEWADDR", reason):
            reason += APPARMOR_HINT
    raise Problem(f"there is no sandbox: {reason}\n"
                  "hint: --no-sandbox runs the students' code without one", UNAVAILABLE)
