"""Words that a site has for reasons of its own, whatever the sources hold."""

import re
from bisect import bisect_left
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cached_property
from pathlib import Path

import opencc
from babel import Locale, UnknownLocaleError
from whoosh.lang import has_stemmer, languages, stemmer_for_language
from whoosh.support.charset import accent_map
from xstatic.pkg import leaflet

from fondsite.audit.vocabulary import fold, words_in
from fondsite.config.options import Config

_OF_A_THEME = (".html", ".css", ".js", ".po", ".svg")
_SPELT_OUT = str.maketrans({"æ": "ae", "œ": "oe", "þ": "th"})


def interface_words(config: Config) -> set[str]:
    """Those of the theme, of Leaflet, of the program's own labels and keys, and the names of months and languages."""
    package = Path(__file__).parents[1]
    files = [
        path for name in ("enrich", "publish", "public", "gate/transcript") for path in (package / name).rglob("*.py")
    ]
    for theme in (package / "themes", package.parents[1] / "themes"):
        files += (path for path in (theme / "default").rglob("*") if path.is_file() and path.suffix != ".bin")
    files += (Path(leaflet.BASE_DIR, name) for name in ("leaflet.js", "leaflet.css"))
    if config.file:
        files += (path for path in Path(config.file).with_name("theme").rglob("*") if path.suffix in _OF_A_THEME)
    names = ["generator rings scale null true"]
    for language in (config.language, *config.other_languages):
        with suppress(ValueError, UnknownLocaleError):
            locale = Locale.parse(language.replace("-", "_"))
            names += (*locale.languages.values(), *locale.months["format"]["wide"].values())
    return words_in("\n".join([*names, *(path.read_text("utf-8", "replace") for path in files)]))


class Derived:
    """A site also has forms of its public words: stems and folded forms in the index, cut words in titles and URLs."""

    def __init__(self, public: set[str]) -> None:
        self.public = public

    @cached_property
    def _sorted(self) -> list[str]:
        forms = {word.translate(_SPELT_OUT).translate(accent_map) for word in self.public}
        forms |= {re.sub(r"[^a-z0-9]", "", word) for word in self.public}
        han = "\n".join(word for word in self.public if word[0] > "\u3000")
        for names in (("tw2s", "t2s"), ("jp2t", "tw2s")) if han else ():
            converted = "\t".join(han)
            for name in names:
                converted = opencc.OpenCC(name).convert(converted)
            forms.update(converted.replace("\t", "").split("\n"))
        return sorted(self.public | forms)

    def _beginning(self, prefix: str) -> Iterator[str]:
        words = self._sorted
        for index in range(bisect_left(words, prefix), len(words)):
            if not words[index].startswith(prefix):
                break
            yield words[index]

    def explains(self, word: str, text: str, in_index: bool) -> bool:
        begins_public = next(self._beginning(word), None) is not None
        if in_index:
            # The index also has each reference code with its punctuation taken out, after a "#".
            if begins_public or word not in re.sub(r"#\w+", "", fold(text)):
                return True
            stemmers = [stemmer_for_language(language) for language in languages if has_stemmer(language)]
            return word.isalpha() and any(
                _stem(stem, one) == word for one in self._beginning(word[:3]) for stem in stemmers
            )
        whole = rf"(?<![^\W_]){re.escape(word)}(?![^\W_]|\.\.\.|[a-z0-9-]*_[0-9a-f]{{10}})"
        return begins_public and word[0] < "\u3000" and not re.search(whole, fold(text))


def _stem(stemmer: Callable[[str], str], word: str) -> str:
    try:
        return fold(stemmer(word))
    except IndexError:
        return word
