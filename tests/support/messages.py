"""The messages that the code and the theme ask for."""

import re
from pathlib import Path

ROOT = Path(__file__).parents[2]
_CALL = re.compile(r'(?<!\w)(?:(?:_|N_|gettext)\(\s*"([^"]+)"|ngettext\(\s*"([^"]+)",\s*"([^"]+)")')


def messages_in_use():
    files = [*(ROOT / "generator").rglob("*.py"), *(ROOT / "themes").rglob("*.html"), *(ROOT / "themes").rglob("*.js")]
    texts = (
        re.sub(r"`[^`\n]*`", "", p.read_text("utf-8")) if p.suffix == ".py" else p.read_text("utf-8") for p in files
    )
    return {one or (single, many) for text in texts for one, single, many in _CALL.findall(text)}
