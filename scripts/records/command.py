"""Calls the zcp command: the one that the variable ZCP names, or else the release build."""

import os
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
RESULTS = ROOT / "results"

# The statuses of a search that was stopped by its time limit and can be resumed.
UNFINISHED = (3, 4)


class ZcpError(Exception):
    """A command failed, or results/ is not what the commands give."""


def call(*arguments: str | Path, allowed: tuple[int, ...] = ()) -> subprocess.CompletedProcess[str]:
    """Any status but 0 and those allowed is an error."""
    words = [os.environ.get("ZCP", str(ROOT / "target/release/zcp")), *map(str, arguments)]
    try:
        done = subprocess.run(words, capture_output=True, encoding="utf-8", check=False)
    except FileNotFoundError as error:
        raise ZcpError(f"{words[0]} is missing: run `cargo build --release`, or set ZCP") from error
    if done.returncode not in (0, *allowed):
        raise ZcpError(f"`{' '.join(words)}` ended with status {done.returncode}:\n{done.stderr}")
    return done


def zcp(*arguments: str | Path) -> str:
    """The standard output of a command that must succeed."""
    return call(*arguments).stdout
