"""The words of a text, as the audit counts them."""

import html
import re
import unicodedata
from urllib.parse import unquote

from fondsite.audit.unpack import is_text

_HAN = "\u3041-\u3096\u30a1-\u30fa\u3400-\u9fff\uac00-\ud7a3\U00020000-\U0003ffff"
_RUN = re.compile(f"[{_HAN}]{{2,}}")
_WORD = re.compile(rf"[^\W_{_HAN}]+")
_ESCAPE = re.compile(r"(?:\\u[0-9a-fA-F]{4})+|\\[nrt]")
_ACCENTS = re.compile("[\u0300-\u036f]")
# Among binary data, letters fall together by chance. A short word counts only if it is set off as text would be.
_AMONG_BINARY = re.compile(
    rf"[A-Z\xc0-\xde]?[a-z\xe0-\u024f]{{7,}}[a-z0-9]*|(?<=[\n\t \"])[^\W_{_HAN}]{{4,}}(?=[\n\t \"])|[{_HAN}]{{2,}}"
)
# Lower case, with a space for all else in ASCII. Only what is left beyond ASCII needs the slow way.
_ASCII_LETTERS = bytes(code if code > 127 or chr(code).isalnum() else 32 for code in range(256)).lower()
CODE_PAGES = ("cp1252", "cp1250", "cp1251", "cp950", "gb18030", "cp932")
SHORTEST_WORD = 4
SHORTEST_NUMBER = 7


def fold(text: str) -> str:
    if text.isascii():
        return text.lower()
    return unicodedata.normalize("NFC", _ACCENTS.sub("", unicodedata.normalize("NFKD", text).casefold()))


def words_in(text: str, pairs: bool = True) -> set[str]:
    """Chinese has no spaces, so there a word is any three characters, or two. `pairs=False` takes two only alone."""
    pieces = set(text.encode(errors="replace").translate(_ASCII_LETTERS).decode().split())
    text = "" if text.isascii() else fold(" ".join([piece for piece in pieces if not piece.isascii()]))
    words = {
        word
        for word in (*filter(str.isascii, pieces), *_WORD.findall(text))
        if len(word) >= SHORTEST_WORD and (len(word) >= SHORTEST_NUMBER or not word.isdigit())
    }
    for run in () if text.isascii() else set(_RUN.findall(text)):
        for size in (2, 3) if pairs or len(run) == 2 else (3,):
            words.update(run[start : start + size] for start in range(len(run) - size + 1))
    return words


def readable(data: bytes) -> str:
    """The text in some bytes, with the escapes of HTML, JSON and URLs undone."""
    if data.startswith((b"\xff\xfe", b"\xfe\xff")):
        return data.decode("utf-16", "replace")
    text = data.decode("utf-8", "replace")
    if not is_text(data):
        return " ".join(word for word in _AMONG_BINARY.findall(text) if not word[1:].isupper() and not word.isdigit())
    if text.count("\ufffd") > len(text) / 50:
        text = " ".join(data.decode(name, "replace") for name in CODE_PAGES)
    if "\\" in text:
        text = _ESCAPE.sub(_unescaped, text)
    return unquote(html.unescape(text))


def _unescaped(match: re.Match[str]) -> str:
    return bytes.fromhex(match[0].replace("\\u", "")).decode("utf-16-be", "replace") if match[0][1] == "u" else " "
