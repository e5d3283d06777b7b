"""Bytes to text, for every kind of file that people save."""

import codecs
import re

from fondsite.code_pages import CODE_PAGES, belied, likeliest, reading
from fondsite.code_pages import SUPERSETS as SUPERSETS
from fondsite.problems import Fault

# UTF-32 comes first: its little-endian mark begins like UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_UNMARKED = ((re.compile(rb"([^\0]\0){2}"), "utf-16-le"), (re.compile(rb"(\0[^\0]){2}"), "utf-16-be"))
_ALIASES = {"windows-31j": "cp932", "windows-950": "cp950", "windows-874": "cp874", "ansi": "cp1252"}
_ALIASES |= {"unicode": "utf-16", "ucs-2": "utf-16", "iso-10646-ucs-2": "utf-16"}
_NOT_FOR_FILES = ("idna", "punycode", "unicode-escape", "raw-unicode-escape", "utf-7", "undefined")


def marked_encoding(data: bytes) -> str | None:
    """The encoding that the first bytes give away, if any."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    return next((encoding for pattern, encoding in _UNMARKED if pattern.match(data)), None)


def decode(data: bytes, file: str, declared: str | None = None) -> str:
    """Reads a byte-order mark first, then UTF-8, then the declared encoding. Never reads in a guessed code page."""
    encoding = marked_encoding(data)
    # Text in a legacy encoding is next to never valid UTF-8, so valid UTF-8 outranks the declaration.
    text = reading(data, encoding or "utf-8")
    if text is None or (declared and encoding is None and b"\x1b" in data):
        text = _as_declared(data, file, encoding, declared)
    # Tools add a second mark before the first, and the end-of-file mark of DOS or padding after the text.
    return text.lstrip("\ufeff").rstrip("\x1a\0")


def _as_declared(data: bytes, file: str, marked: str | None, declared: str | None) -> str:
    advice = "Correct the encoding in its XML declaration, or save it" if declared and not marked else "Save it"
    named = (marked or declared or "utf-8").upper().removesuffix("-SIG")
    encodings = [marked] if marked else _codecs_for(declared or "utf-8", file)
    is_wide = encodings[0].startswith(("utf-16", "utf-32"))
    if not is_wide and _is_mostly_utf8(data):
        line = _line_of_fault(data, "utf-8")
        raise Fault(file, line, "a character here is not in UTF-8, the encoding of the rest. Type it again.")
    for encoding in encodings:
        if (text := reading(data, encoding)) is not None:
            if not (other := belied(data, encoding)):
                return text
            likely, line = other[0], _line_at(data[: data.find(other[1])].decode(encoding, "replace"))
            break
    else:
        likely, line = ("" if is_wide else likeliest(data) or ""), _line_of_fault(data, encodings[0])
    hint = f", and looks like {CODE_PAGES[likely]}" if likely and likely not in encodings else ""
    raise Fault(file, line, f"the text is not in the {named} encoding{hint}. {advice} as UTF-8.")


def _is_mostly_utf8(data: bytes) -> bool:
    """A code page would take such text without complaint, and garble all of it for the sake of a stray byte."""
    text = data.decode("utf-8", "replace")
    faults = text.count("\ufffd")
    sound = len(text) - len(text.encode("ascii", "ignore")) - faults
    return faults > 0 and sound >= 3 * faults


def _line_of_fault(data: bytes, encoding: str) -> int:
    try:
        data.decode(encoding)
    except UnicodeDecodeError as error:
        return _line_at(error.object[: error.start].decode(encoding, "replace"))
    return 1


def _line_at(before: str) -> int:
    return (before.count("\n") or before.count("\r")) + 1


def _codecs_for(declared: str, file: str) -> list[str]:
    try:
        label = declared.strip().lower().removeprefix("x-")
        name = codecs.lookup(_ALIASES.get(label, label)).name
        if name in _NOT_FOR_FILES:
            raise LookupError(name)
        b"    ".decode(name, "ignore")  # Refuses codecs that are not for text, such as "hex".
    except (LookupError, ValueError):
        raise Fault(file, 1, f'the encoding "{declared}" is unknown. Save the file as UTF-8.') from None
    if name.startswith(("utf-16", "utf-32")):
        raise Fault(file, 1, f"the file declares the {declared} encoding but is not in it. Save it as UTF-8.")
    return [SUPERSETS[name], name] if name in SUPERSETS else [name]
