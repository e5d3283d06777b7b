"""Turns finding aids and E-ARK packages into a static archival portal."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from fondsite.report.model import BuildError, Report
    from fondsite.run.build import build

__all__ = ["BuildError", "Report", "build"]

_HOMES = {"build": "fondsite.run.build", "BuildError": "fondsite.report.model", "Report": "fondsite.report.model"}


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that `fondsite --help` does not wait for the libraries of a build.
    if name not in _HOMES:
        raise AttributeError(f"module 'fondsite' has no attribute {name!r}")
    return getattr(import_module(_HOMES[name]), name)
