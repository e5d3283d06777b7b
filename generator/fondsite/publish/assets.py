"""The theme's styles, scripts and pictures as the site has them."""

import json
import re
from collections.abc import Iterator
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from xstatic.pkg import leaflet

from fondsite.decoding import decode
from fondsite.public.kinds import LEVELS, STATUSES
from fondsite.publish import urls
from fondsite.publish.colours import colour_rules
from fondsite.publish.messages import Messages
from fondsite.publish.theme import Theme, built_in_theme
from fondsite.publish.writer import Writer

_STYLES, _EXTRA_STYLES, _CATALOGUE = (f"{urls.ASSETS}/{name}" for name in ("site.css", "extra.css", "ui/catalogue.js"))
_TEXTS = (".js", ".css")
_MESSAGE = re.compile(rb'\b(?:gettext\(\s*"([^"]+)"|ngettext\(\s*"([^"]+)",\s*"([^"]+)")')
# Comments that have their lines to themselves, and indentation. No built-in script has a string of several lines.
_PADDING = re.compile(rb"^[ \t]*(?://.*\n|/\*(?:(?!\*/)[\s\S])*\*/\r?\n|\r?\n)|^[ \t]+|/\*\* @type \{.*?\} \*/ ", re.M)


def write_assets(theme: Theme, writer: Writer) -> None:
    files = dict(_built_in())
    for url, path in _paths(theme.site.own_theme) if theme.site.own_theme else ():
        content = path.read_bytes()
        files[url] = decode(content, str(path)).encode() if path.suffix in _TEXTS else content
    files[_STYLES] += b"\n" + colour_rules(theme.site.config.look).encode() + files.pop(_EXTRA_STYLES, b"")
    asked = [found for url, content in files.items() if url.endswith(".js") for found in _asked_for(content)]
    catalogues = {language: _catalogue(Messages(language, theme.folders), asked) for language in theme.languages}
    files[_CATALOGUE] = f"export default {json.dumps(catalogues, ensure_ascii=False, separators=(',', ':'))};".encode()
    for url, content in files.items():
        writer.write(url, content)


@cache
def _built_in() -> dict[str, bytes]:
    files = {url: path.read_bytes() for url, path in _paths(built_in_theme())}
    files = {url: _PADDING.sub(b"", content) if url.endswith(_TEXTS) else content for url, content in files.items()}
    names = ("leaflet.js", "leaflet.css")
    return files | {f"{urls.ASSETS}/leaflet/{name}": Path(leaflet.BASE_DIR, name).read_bytes() for name in names}


def _paths(theme: Path) -> Iterator[tuple[str, Path]]:
    for path in sorted((theme / urls.ASSETS).rglob("*")):
        is_own = path.resolve().is_relative_to(theme.resolve())
        if is_own and path.is_file() and not path.name.startswith(".") and not path.name.endswith(".d.ts"):
            yield path.relative_to(theme).as_posix(), path


@lru_cache(maxsize=512)
def _asked_for(script: bytes) -> list[tuple[bytes, bytes, bytes]]:
    return _MESSAGE.findall(script)


def _catalogue(messages: Messages, asked: list[tuple[bytes, bytes, bytes]]) -> dict[str, Any]:
    """The messages that the scripts ask for."""
    found: dict[str, Any] = {f"level:{level}": messages.level(level) for level in LEVELS}
    found |= {f"access:{status}": messages.gettext(label) for status, label in STATUSES.items()}
    for text, one, many in (map(bytes.decode, parts) for parts in asked):
        if text:
            found[text] = messages.gettext(text)
        elif messages.translations.ngettext(one, many, 2) != many:
            found[one] = messages.plural_forms(one, many)
    return {key: value for key, value in found.items() if key != value}
