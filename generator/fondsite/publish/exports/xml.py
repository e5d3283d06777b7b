"""XML as text. The exports are too long to build as trees."""

import re
from html import escape

DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
# The name of a deposited file may have these, and XML may not.
_FORBIDDEN = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def words(text: str, quote: bool = False) -> str:
    if not quote and "&" not in text and "<" not in text and ">" not in text and text.isprintable():
        return text
    return escape(text if text.isprintable() else _FORBIDDEN.sub("\ufffd", text), quote)


def element(name: str, inside: str = "", **attributes: str) -> str:
    """`inside` is XML. Empty attributes are left out, and `_` in a name stands for a colon."""
    written = "".join(f' {key.replace("_", ":")}="{words(value, True)}"' for key, value in attributes.items() if value)
    return f"<{name}{written}>{inside}</{name}>" if inside else f"<{name}{written}/>"
