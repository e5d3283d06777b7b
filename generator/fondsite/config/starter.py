"""`fondsite init`: a commented config and a home page."""

import json
import textwrap
from pathlib import Path
from typing import get_args

from fondsite.config.load import NAME, settings
from fondsite.config.options import tables
from fondsite.problems import Fault

_RULES = """\
# Rules come before the built-in reading of statements. `fondsite check` writes them for you.
# [[access.rules]]
# statement = "Category A"
# status = "open"
#
# [[access.rules]]
# reference = "MS 12/4"
# status = "closed"
# until = 2040-12-31
"""

_HOME = """\
# Welcome

Tell researchers what the archive holds, and how to visit or write.
"""


def write_starter(folder: Path) -> list[Path]:
    """Writes the files that are not there yet, and returns them."""
    parts = (f"{header}\n{_commented(cls)}" for cls, header in tables() if "[[" not in header)
    config = f"# Settings for fondsite. Remove the # before a setting to use it.\n{''.join(parts)}{_RULES}"
    if (folder / NAME).exists():
        raise Fault(folder / NAME, None, "there is a config here already, and it was left as it is.")
    files = {path: text for path, text in ((folder / NAME, config), (folder / "index.md", _HOME)) if not path.exists()}
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for path, text in files.items():
            path.write_text(text, encoding="utf-8")
    except OSError as error:
        raise Fault(folder, None, f"cannot write here: {error.strerror}.") from None
    return list(files)


def _commented(cls: type) -> str:
    lines = []
    for name, item in settings(cls).items():
        if item.metadata:
            choices = ", ".join(f'"{choice}"' for choice in get_args(item.type) if isinstance(choice, str))
            description = item.metadata["description"] + (f" One of {choices}." if choices else "")
            lines += textwrap.wrap(description, 100, initial_indent="# ", subsequent_indent="# ")
            lines += [f"# {name} = {item.metadata['example'] or json.dumps(item.default)}", ""]
    return "\n".join(lines) + "\n"
