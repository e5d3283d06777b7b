"""Plain text and CSV, in whatever encoding they were saved."""

import codecs
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from fondsite.code_pages import widened
from fondsite.decoding import marked_encoding
from fondsite.enrich.readers.leaves import MOST_BYTES, Finding, flowing

_CODE_PAGES = ["cp950", "gb18030", "cp932", "cp949", "cp874", *(f"cp{number}" for number in range(1250, 1259))]


def start_of(path: Path) -> bytes:
    with path.open("rb") as stream:
        return stream.read(MOST_BYTES)


def decoded(data: bytes, declared: str | None = None) -> str:
    """Unlike a finding aid, a deposited file cannot be saved again, so here a code page is guessed."""
    if marked := marked_encoding(data):
        return data.decode(marked, "replace")
    # ISO-2022 is valid UTF-8 too, and only its declaration tells them apart.
    for name in filter(None, (declared, "utf-8") if b"\x1b" in data else ("utf-8", declared)):
        with suppress(UnicodeError, LookupError):
            return codecs.getincrementaldecoder(_widened(name))().decode(data, len(data) < MOST_BYTES)
    text = data.decode("utf-8", "replace")
    if 4 * text.count("\ufffd") <= len(text) - len(text.encode("ascii", "ignore")):
        return text  # UTF-8 with a stray byte. In any code page, most letters beyond ASCII would be faults.
    import chardet

    # A long stretch of ASCII says nothing of the code page.
    telling = b"\n".join(line for line in data.split(b"\n") if not line.isascii())
    return data.decode(
        _widened(chardet.detect(telling, include_encodings=_CODE_PAGES)["encoding"] or "ascii"), "replace"
    )


def _widened(encoding: str) -> str:
    return "cp1252" if (name := widened(encoding)) == "ascii" else name


def read_text(path: Path) -> Iterator[Finding]:
    return flowing(decoded(start_of(path)))
