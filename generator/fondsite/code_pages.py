"""Which code page some bytes look like. A guess may refuse a description, and never decides what it says."""

import codecs
import re
from collections.abc import Iterable
from itertools import islice

CODE_PAGES = {
    "cp1252": "windows-1252",
    "cp950": "Big5",
    "gb18030": "GB18030",
    "cp932": "Shift_JIS",
    "euc_jis_2004": "EUC-JP",
    "cp949": "EUC-KR",
    "cp1250": "windows-1250",
    "cp1251": "windows-1251",
    "cp1253": "windows-1253",
    "cp1255": "windows-1255",
    "cp1256": "windows-1256",
}
"""Each codec, and its name in an XML declaration."""
# Files that declare a standard are usually written in the Windows code page that extends it.
SUPERSETS = {
    "iso8859-1": "cp1252",
    "big5": "cp950",
    "gb2312": "gb18030",
    "gbk": "gb18030",
    "shift_jis": "cp932",
    "euc_kr": "cp949",
}
# No second byte of a character is one of these, so the words are whole in every code page.
_WORD = re.compile(rb"""(?<![^\s<>"=])[^\s<>"=\x80-\xff]*+[\x80-\xff][^\s<>"=]*+""")
_MOST_WORDS = 1000
_TYPOGRAPHY = "\xa0\xad‘’‚“”„–—…«»°·´§£€•"
# Rare in a western word: a control, a sign among letters or near another, three accents together, accent and brace.
_SIGN = rf"(?![{_TYPOGRAPHY}ªº])[\xa1-\xbf×÷†‡ˆ˜‰ƒ‹›™]"
_SIGN_IN_WORD = re.compile(rf"[\x80-\x9f]|[^\W\d]{_SIGN}[^\W\d]|{_SIGN}[@-~]?{_SIGN}")
_ODD = re.compile(
    rf"{_SIGN_IN_WORD.pattern}|{_SIGN}[@-~]?[^\0-\x7f]|[^\0-\x7f][@-~]?{_SIGN}|[^\0-\x7f{_TYPOGRAPHY}]{{3}}"
    r"|[^\0-\x7f][@\[-`{-~]"
)
_EAST_ASIAN_WORD = re.compile("[\u3040-\u30ff\u4e00-\u9fff\uac00-\ud7af]{2}")
_EAST_ASIAN = ("cp950", "gb18030", "cp932", "euc_jis_2004", "cp949")


def widened(encoding: str) -> str:
    name = codecs.lookup(encoding).name
    return SUPERSETS.get(name, name)


def likelihoods(sample: bytes, candidates: Iterable[str] = CODE_PAGES) -> dict[str, float]:
    """For each candidate in which the sample is valid, the likeliest first."""
    import chardet

    valid = {name: 0.0 for name in candidates if reading(sample, name) is not None}
    if not (names := list(valid)):
        return {}
    for found in chardet.detect_all(sample, ignore_threshold=True, include_encodings=names, no_match_encoding=names[0]):
        if found["encoding"] and (name := widened(found["encoding"])) in valid:
            valid[name] = max(valid[name], found["confidence"])
    return dict(sorted(valid.items(), key=lambda pair: -pair[1]))


def reading(data: bytes, encoding: str) -> str | None:
    try:
        return data.decode(encoding)
    except UnicodeError:
        return None


def likeliest(data: bytes) -> str | None:
    return _first(likelihoods(b" ".join(_words(data))))


def _first(ranked: dict[str, float]) -> str | None:
    # A few letters fit many code pages about equally well, and then the commonest is the best guess.
    close = [name for name in ranked if 2 * ranked[name] >= max(ranked.values())]
    return min(close, key=lambda name: (name != "cp1252", name not in _EAST_ASIAN), default=None)


def belied(data: bytes, encoding: str) -> tuple[str, bytes] | None:
    """Where text is valid in its encoding and makes far more sense in another: that other, and a word that shows it."""
    own, words = widened(encoding), _words(data)
    if own not in CODE_PAGES and not own.startswith(("iso8859", "cp125")):
        return None
    is_latin = "é".encode(own, "ignore") == b"\xe9"
    doubtful = [word for word in words if not is_latin or _ODD.search(word.decode(encoding, "replace"))]
    if not doubtful:
        return None
    few = len(doubtful) * 8 < len(words)  # Then only a passage that was pasted in can be at fault.
    ranked = likelihoods(b" ".join(doubtful if few else words), {**CODE_PAGES, own: ""})
    best = next(iter(ranked), own) if is_latin else _first(ranked) or own
    if is_latin and 2 * len(_SIGN_IN_WORD.findall(b" ".join(words).decode(encoding, "replace"))) > len(words) + 2:
        best = next((name for name in ranked if name in _EAST_ASIAN), best)
    elif ranked.get(best, 0) <= (1.3 if is_latin else 3) * ranked.get(own, 0):
        return None
    shows: object
    for word in doubtful:
        ours, theirs = word.decode(encoding, "replace"), word.decode(best, "replace")
        if best in _EAST_ASIAN:
            shows = _EAST_ASIAN_WORD.search(theirs) and (is_latin or ranked[best] > 0.015)
        elif own in _EAST_ASIAN:
            shows = not _EAST_ASIAN_WORD.search(ours) and re.search(r"[a-z][^\0-\x7f]", ours) and theirs.isalpha()
        else:
            shows = not few and not (is_latin and _SIGN_IN_WORD.search(theirs)) and re.search(r"[^\W\d]{4}", theirs)
        if shows and ours != theirs:
            return best, word
    return None


def _words(data: bytes) -> list[bytes]:
    """Those that are not plain ASCII, each once."""
    return list(dict.fromkeys(match[0] for match in islice(_WORD.finditer(data), _MOST_WORDS)))
