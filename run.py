#!/usr/bin/env python3
"""Runs Tribolex from a checkout, and sets up a private environment in .venv the first time.

python3 run.py calc examples/du-bush.yaml     any tribolex command
python3 run.py pytest                         the tests
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
LEAST_PYTHON = (3, 11)


def set_up(extras: str) -> None:
    """Installs the project, unless that was done for this pyproject.toml in this place."""
    wanted = hashlib.sha256(bytes(ROOT) + (ROOT / "pyproject.toml").read_bytes()).hexdigest()
    stamp = ENVIRONMENT / f"installed{extras}"
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == wanted:
        return
    print(f"Setting up {ENVIRONMENT}; this takes a minute, once.", file=sys.stderr)
    venv.create(ENVIRONMENT, with_pip=True, symlinks=os.name != "nt")
    install = ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", f".{extras}"]
    subprocess.run([PYTHON, *install], cwd=ROOT, check=True, stdout=sys.stderr)  # noqa: S603
    stamp.write_text(wanted)


def main(arguments: "list[str]") -> int:
    if sys.version_info < LEAST_PYTHON:
        print("Tribolex needs Python 3.11 or later.", file=sys.stderr)
        return 2
    runs_tests = arguments[:1] == ["pytest"]
    try:
        set_up("[test]" if runs_tests else "")
    except (OSError, subprocess.CalledProcessError) as error:
        print(f"The set-up failed: {error}", file=sys.stderr)
        return 2
    command = ["pytest", "--numprocesses=auto", *arguments[1:]] if runs_tests else ["tribolex", *arguments]
    return subprocess.call([PYTHON, "-m", *command], cwd=ROOT if runs_tests else None)  # noqa: S603


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
