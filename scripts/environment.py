"""The checkout's own virtual environment, which `demo` and `test` set up with nothing but Python."""

import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
HOME = ROOT / ".venv"
PROGRAMS = HOME / ("Scripts" if os.name == "nt" else "bin")
PYTHON = PROGRAMS / ("python.exe" if os.name == "nt" else "python")
SEARCH_PATH = f"{PROGRAMS}{os.pathsep}{os.environ.get('PATH', '')}"


def succeeds(*command: str | Path, quiet: bool = False) -> bool:
    if not quiet:
        print("+", *command, flush=True)
    return (
        subprocess.run(command, cwd=ROOT, env={**os.environ, "PATH": SEARCH_PATH}, capture_output=quiet).returncode == 0
    )


def run(*command: str | Path) -> None:
    if not succeeds(*command):
        sys.exit(1)


def install(requirement: str) -> None:
    """Does nothing if this was installed before and pyproject.toml is as it was then."""
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("fondsite needs Python 3.11 or later.")
    if not PYTHON.exists():
        venv.create(HOME, with_pip=True)
    stamp, wanted = HOME / f"installed{requirement}", (ROOT / "pyproject.toml").read_bytes()
    if not stamp.exists() or stamp.read_bytes() != wanted:
        run(PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", requirement)
        stamp.write_bytes(wanted)
