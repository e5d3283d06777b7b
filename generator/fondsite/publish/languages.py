"""Language codes, as EAD writes them and as browsers do."""

import re
from functools import cache

from babel.core import get_global


@cache
def language_tag(code: str) -> str:
    """ "fre" becomes "fr" and "zh_TW" becomes "zh-TW". What is no language code becomes ""."""
    match = re.fullmatch(r"([A-Za-z]{2,3})((?:[-_][A-Za-z0-9]{2,8})*)", code.strip())
    if not match or match[1].lower() in ("und", "mul", "zxx", "mis"):
        return ""
    primary = match[1].lower()
    if len(primary) == 3:
        primary = get_global("language_aliases").get(primary, primary).partition("_")[0]
    return primary + match[2].replace("_", "-")


def primary_language(code: str) -> str:
    return language_tag(code).partition("-")[0]
