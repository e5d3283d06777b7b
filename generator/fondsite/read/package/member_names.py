"""The names in an archive that was made in a code page, which it does not state."""

import html
import re
import unicodedata
from contextlib import suppress
from urllib.parse import unquote

from fondsite.code_pages import likelihoods, reading
from fondsite.problems import DAMAGE, Fault
from fondsite.read import xml
from fondsite.read.package.store import Member

Listing = list[tuple[bytes | str, Member | None]]
# Windows writes ZIP names in the code page of DOS, and other tools write them in that of Windows.
_CODE_PAGES = ("cp437", "cp850", "cp950", "gb18030", "cp932", "cp949", "cp852", "cp866", "cp1252", "cp1250", "cp1251")
_EAST_ASIAN = _CODE_PAGES[2:6]
_MOST_COMPARED = 50
_MOST_EVIDENCE = 5_000_000


def named(listing: Listing) -> list[tuple[str, Member | None]]:
    raw = [name for name, _ in listing if isinstance(name, bytes) and not name.isascii()]
    legacy = [name for name in raw if reading(name, "utf-8") is None]
    code_page = _code_page(legacy, listing) if legacy else "cp437"
    # macOS and Linux write UTF-8 without saying so, and now and then a name in a code page is valid UTF-8 by chance.
    first = code_page if 2 * len(legacy) > len(raw) else "utf-8"
    return [
        (name if isinstance(name, str) else reading(name, first) or reading(name, "utf-8") or name.decode(code_page), m)
        for name, m in listing
    ]


def _code_page(names: list[bytes], listing: Listing) -> str:
    """The one in which the package's own metadata spells the names, or else the likeliest."""
    valid = [page for page in _CODE_PAGES if reading(b"\n".join(names), page) is not None]
    parts = sorted({part for name in names for part in name.split(b"/") if not part.isascii()})
    said = _metadata(listing)

    def mentions(page: str) -> int:
        spelt = (part.decode(page, "replace").split("\\") for part in parts[:: len(parts) // _MOST_COMPARED + 1])
        return sum(piece in said for pieces in spelt for piece in pieces if not piece.isascii())

    if mentions(best := max(valid, key=mentions)):
        return best
    ranked = likelihoods(sample := b" ".join(parts[:1000]), valid)
    # CP437 is the standard, and accents seldom stand three in a row.
    if not re.search(rb"[\x80-\xff][@-~]?[\x80-\xff][@-~]?[\x80-\xff]", sample):
        western = next(page for page in ranked if page not in (*_EAST_ASIAN, "cp866", "cp1251"))
        return "cp437" if 2 * ranked["cp437"] >= ranked[western] else western
    return next(iter(ranked))


def _metadata(listing: Listing) -> str:
    texts, left = [], _MOST_EVIDENCE
    for name, member in listing:
        path = name if isinstance(name, str) else name.decode("latin-1")
        if member and left > 0 and re.search(r"(?i)(^|[/\\])(mets|metadata[/\\].*)\.xml$", path):
            with suppress(Fault, *DAMAGE):  # Its reader reports that.
                data = member.read(left)
                left -= len(data)
                texts.append(xml.decoded(data[: data.rfind(b"<")] if left <= 0 else data, path))
    return unicodedata.normalize("NFC", unquote(html.unescape("\n".join(texts))))
