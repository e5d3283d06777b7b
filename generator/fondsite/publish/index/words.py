"""Text to words. `assets/search/words.js` does the same to a query, with the tables that this module gives it."""

import re
import unicodedata
from collections.abc import Callable
from functools import cache, lru_cache

from whoosh.lang import has_stemmer, stemmer_for_language
from whoosh.support.charset import accent_map

# Scripts that are written without spaces, and the private characters that names in Taiwan often need.
CJK = "\u1100-\u11ff\u3005-\u3007\u3041-\u3096\u3099\u309a\u309d-\u309f\u30a1-\u30fa\u30fc-\u30ff\u3105-\u312f"
CJK += "\u3400-\u4dbf\u4e00-\u9fff\uac00-\ud7a3\ue000-\ufaff\U00020000-\U0003ffff"
# Accents, and the vowel points of Hebrew and Arabic.
ACCENTS = (
    "\u0300-\u036f\u0591-\u05bd\u05bf\u05c1\u05c2\u05c4\u05c5\u05c7\u0640\u064b-\u065f\u0670\u1ab0-\u1aff\u1dc0-\u1dff"
)
ACCENTS += "\ufe20-\ufe2f"
INVISIBLE = "\u00ad\u200c\u200d\u2060\ufe00-\ufe0f\ufeff\U000e0100-\U000e01ef"
APOSTROPHES = "\u2018\u2019\u02b9-\u02bf\u2032`\u00b4"
LONGEST_WORD = 40

LETTERS = {
    chr(code): plain
    for code, plain in accent_map.items()
    if code > 127 and chr(code).islower() and unicodedata.is_normalized("NFKD", chr(code))
} | {"ß": "ss", "æ": "ae", "œ": "oe", "þ": "th", "ς": "σ"}

# What is taken off a word that the archive lacks, and what is put back.
ENDINGS = {
    "en": ["s>", "es>", "ies>y", "ed>", "ed>e", "ied>y", "ing>", "ing>e"],
    "fr": ["s>", "x>", "aux>al", "e>", "es>"],
    "de": ["e>", "n>", "en>", "s>", "es>", "er>", "ern>"],
    "nl": ["s>", "en>", "e>"],
    "es": ["s>", "es>"],
    "pt": ["s>", "es>"],
    "da": ["e>", "er>", "en>", "et>", "ne>", "erne>", "s>"],
    "no": ["e>", "er>", "en>", "et>", "ene>", "s>"],
    "sv": ["ar>", "er>", "or>a", "en>", "et>", "na>", "s>"],
}

_LETTERS = str.maketrans(LETTERS)
_ACCENTS = re.compile(f"[{ACCENTS}]")
_INVISIBLE = re.compile(f"[{INVISIBLE}]")
_APOSTROPHES = re.compile(f"[{APOSTROPHES}]")
_POSSESSIVE = re.compile(r"(?<=[^\W_])'s(?![^\W_])")
_ASCII_WORD = re.compile("[a-z0-9]+")
_CODE_PART = re.compile(r"[0-9]+|[^\W\d_]+")
_HAN = re.compile("[\u3400-\u9fff\U00020000-\U0003ffff]")

Token = tuple[str, str]
"""A folded word, and the stem under which it is indexed."""


@cache
def _runs() -> re.Pattern[str]:
    marks = "".join(chr(code) for code in range(0x300, 0xFE30) if unicodedata.category(chr(code))[0] == "M")
    return re.compile(rf"([{CJK}]+)|((?:(?![{CJK}])(?:[^\W_]|[{marks}]))+)")


@cache
def _converters() -> list[Callable[[str], str]]:
    import opencc

    return [opencc.OpenCC(name).convert for name in ("jp2t", "tw2s", "t2s")]


@cache
def fold_han(character: str) -> str:
    """One form for the traditional, simplified and Japanese forms of a character."""
    from_japanese, *to_simplified = _converters()
    # Some Japanese forms are Chinese characters of another meaning, such as 芸 and 欠. Those are left alone.
    if not character.encode("gb2312", "ignore") and not character.encode("cp950", "ignore"):
        character = _one(from_japanese(character), character)
    for convert in to_simplified * 2:
        character = _one(convert(character), character)
    return character


def _one(converted: str, character: str) -> str:
    return converted if len(converted) == 1 else character


@cache
def han_folds() -> str:
    """Each character that folds, followed by what it folds to."""
    characters = [chr(code) for code in (*range(0x3400, 0xA000), *range(0x20000, 0x32400))]
    changed: set[str] = set()
    for convert in _converters():
        converted = convert("\n".join(characters)).split("\n")
        changed.update(old for old, new in zip(characters, converted, strict=True) if old != new)
    return "".join(old + new for old in sorted(changed) if (new := fold_han(old)) != old)


def lowered(text: str) -> str:
    if text.isascii():
        return text.lower().replace("`", "'")
    return unicodedata.normalize("NFKC", _APOSTROPHES.sub("'", _INVISIBLE.sub("", text))).lower()


def fold(word: str) -> str:
    if word.isascii():
        return word
    word = unicodedata.normalize("NFC", _ACCENTS.sub("", unicodedata.normalize("NFD", word))).translate(_LETTERS)
    return _HAN.sub(lambda match: fold_han(match[0]), word)


@cache
def _stemmer(language: str) -> Callable[[str], str]:
    stemmer: Callable[[str], str] = stemmer_for_language(language)
    return stemmer


@cache
def stemming_language(language: str) -> str:
    """Latin words among Chinese, Japanese or Korean ones are mostly English. Others without a stemmer stay whole."""
    language = {"nb": "no", "nn": "no", "zh": "en", "ja": "en", "ko": "en"}.get(language, language)
    return language if has_stemmer(language) else ""


@lru_cache(maxsize=200_000)
def _token(word: str, language: str) -> Token:
    folded = fold(word)[:LONGEST_WORD]
    if not language or not word.isalpha() or not 2 < len(word) < LONGEST_WORD:
        return folded, folded
    try:
        return folded, fold(_stemmer(language)(word).lower()) or folded
    except IndexError:  # Some of the stemmers trip over short foreign words.
        return folded, folded


def tokens(text: str, language: str) -> list[Token]:
    """A word for each position. In a CJK run that is each character with the next, and the last one alone."""
    text = lowered(text)
    if "'" in text:
        text = _POSSESSIVE.sub("", text)
    if text.isascii():
        return [_token(word, language) for word in _ASCII_WORD.findall(text)]
    found: list[Token] = []
    for run, word in _runs().findall(text):
        if run:
            run = fold(run)
            found += ((run[index : index + 2],) * 2 for index in range(len(run)))
        elif (token := _token(word, language))[0]:
            found.append(token)
    return found


def form_bit(word: str) -> int:
    """Tells most forms of a stem apart (-s, -ed and -ing among them), so that the typed one can rank higher."""
    return 1 << (sum(map(ord, word)) - len(word)) % 8


def code_key(code: str) -> str:
    """ "F 12/3" becomes "f123 f.12.3": found whatever its punctuation, yet told apart from "F 1/23"."""
    parts = _CODE_PART.findall(fold(lowered(code[:100])))
    return f"{''.join(parts)} {'.'.join(parts)}" if parts else ""


def sort_key(text: str) -> str:
    """Without case, accents and punctuation, and with 9 before 10."""
    parts = _CODE_PART.findall(fold(lowered(text[:80])))
    return " ".join([_sortable(part) if part < ":" else part for part in parts])


@lru_cache(maxsize=16384)
def _sortable(digits: str) -> str:
    digits = digits.lstrip("0")
    return f"{min(len(digits), 9)}{digits}"
