"""Runs a command that may hang, or print without end."""

import os
import selectors
import signal
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

NOBODY = 65534


@dataclass(frozen=True)
class Limits:
    seconds: float
    output_bytes: int


@dataclass(frozen=True)
class Finished:
    status: int  # negative for a signal
    output: bytes
    errors: bytes
    stopped_for: Optional[str]  # "time" or "output", if we ended it


def drain(process: subprocess.Popen[bytes], limits: Limits) -> tuple[bytes, bytes, Optional[str]]:
    assert process.stdout and process.stderr
    output, errors = bytearray(), bytearray()
    deadline = time.monotonic() + limits.seconds
    with selectors.DefaultSelector() as selector:
        selector.register(process.stdout, selectors.EVENT_READ, output)
        selector.register(process.stderr, selectors.EVENT_READ, errors)
        while selector.get_map():
            for key, _ in selector.select(max(0, deadline - time.monotonic())):
                piece = os.read(key.fd, 1 << 16)
                key.data.extend(piece)
                if not piece:
                    selector.unregister(key.fileobj)
            if len(output) + len(errors) > limits.output_bytes:
                return bytes(output), bytes(errors), "output"
            if time.monotonic() >= deadline:
                return bytes(output), bytes(errors), "time"
    try:
        process.wait(max(0, deadline - time.monotonic()))
    except subprocess.TimeoutExpired:
        return bytes(output), bytes(errors), "time"
    return bytes(output), bytes(errors), None


def run_limited(command: list[str], limits: Limits, stdin: bytes, folder: Path) -> Finished:
    """The command gets a bare environment, and is never run as root."""
    user = NOBODY if os.geteuid() == 0 else None
    environment = {"PATH": os.environ.get("PATH", os.defpath), "LC_ALL": "C"}
    with tempfile.TemporaryFile() as input_file:
        input_file.write(stdin)
        input_file.seek(0)
        with subprocess.Popen(command, stdin=input_file, stdout=subprocess.PIPE, stderr=subprocess.PIPE,
                              cwd=folder, env=environment, user=user, group=user,
                              extra_groups=[] if user else None, start_new_session=True) as process:
            try:
                output, errors, stopped_for = drain(process, limits)
            finally:
                if process.returncode is None:
                    os.killpg(process.pid, signal.SIGKILL)
    return Finished(process.wait(), output, errors, stopped_for)
