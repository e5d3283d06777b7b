"""Bytes to text, for every kind of file that people save."""

import codecs
import re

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
# Files that declare a standard are usually written in the Windows code page that extends it.
SUPERSETS = {"iso8859-1": "cp1252", "big5": "cp950", "gb2312": "gb18030", "gbk": "gb18030", "shift_jis": "cp932"}


def marked_encoding(data: bytes) -> str | None:
    """The encoding that the first bytes give away, if any."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    return next((encoding for pattern, encoding in _UNMARKED if pattern.match(data)), None)


def decode(data: bytes, file: str, declared: str | None = None) -> str:
    """Reads a byte-order mark first, then UTF-8, then the declared encoding. Never guesses a code page."""
    encoding = marked_encoding(data)
    if encoding is None and declared and not (data.isascii() and b"\x1b" in data):
        # Text in a legacy encoding is next to never valid UTF-8, so valid UTF-8 outranks the declaration.
        try:
            return data.decode("utf-8")
        except UnicodeDecodeError:
            pass
    encodings = [encoding] if encoding else _codecs_for(declared or "utf-8", file)
    for name in encodings:
        try:
            return data.decode(name)
        except UnicodeDecodeError as error:
            offset = error.start
    line = data[:offset].decode(encodings[-1], "replace").count("\n") + 1
    advice = "Correct the encoding in its XML declaration, or save it as UTF-8" if declared else "Save it as UTF-8"
    raise Fault(file, line, f"the text is not in the {(encoding or declared or 'utf-8').upper()} encoding. {advice}.")


def _codecs_for(declared: str, file: str) -> list[str]:
    try:
        name = codecs.lookup({"windows-31j": "cp932", "windows-950": "cp950"}.get(declared.lower(), declared)).name
        b"    ".decode(name, "ignore")  # Refuses codecs that are not for text, such as "hex".
    except (LookupError, UnicodeError):
        raise Fault(file, 1, f'the encoding "{declared}" is unknown. Save the file as UTF-8.') from None
    if name.startswith(("utf-16", "utf-32")):
        raise Fault(file, 1, f"the file declares the {declared} encoding but is not in it. Save it as UTF-8.")
    return [SUPERSETS[name], name] if name in SUPERSETS else [name]
