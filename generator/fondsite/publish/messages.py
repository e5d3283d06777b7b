"""The words of the interface, from a theme's catalogues. English is the source text and needs none."""

import gettext
import io
import re
from collections.abc import Callable
from datetime import date
from functools import cache, cached_property, lru_cache
from pathlib import Path

from babel import Locale, UnknownLocaleError
from babel.dates import format_date
from babel.messages import mofile, pofile
from babel.numbers import format_decimal

from fondsite.decoding import decode
from fondsite.problems import Fault
from fondsite.public.kinds import LEVELS
from fondsite.publish.languages import primary_language


class Messages:
    def __init__(self, language: str, folders: list[Path]) -> None:
        self.language = language
        self.translations = gettext.NullTranslations()
        for folder in folders:
            if (path := folder / "locales" / f"{language}.po").is_file():
                compiled = _compiled(path, path.read_bytes())
                self.translations.add_fallback(gettext.GNUTranslations(io.BytesIO(compiled)))
        self.gettext: Callable[[str], str] = cache(self.translations.gettext)

    @cached_property
    def locale(self) -> Locale:
        """For dates and numbers. A language that Babel does not know has the English ones."""
        try:
            return Locale.parse("en_GB" if self.language == "en" else self.language.replace("-", "_"))
        except (ValueError, UnknownLocaleError):
            return Locale("en", "GB")

    @property
    def own_name(self) -> str:
        """The language's name in that language."""
        name = str(self.locale.languages.get(primary_language(self.language), self.language))
        return name[:1].upper() + name[1:]

    def count(self, one: str, many: str, number: int) -> str:
        return self.translations.ngettext(one, many, number).replace("{n}", self.number(number))

    def number(self, number: float) -> str:
        return str(number) if isinstance(number, int) and number < 1000 else format_decimal(number, locale=self.locale)

    def day(self, day: date) -> str:
        return format_date(day, "long", locale=self.locale)

    def day_of(self, time: str) -> str:
        """What is no ISO date or time stays as it is written."""
        try:
            return self.day(date.fromisoformat(re.split("[T ]", time)[0]))
        except ValueError:
            return time

    def size(self, size: int) -> str:
        power = min((len(str(size)) - 1) // 3, 4)
        return f"{self.number(round(size / 1000**power, 1))} {('B', 'kB', 'MB', 'GB', 'TB')[power]}"

    def level(self, level: str) -> str:
        return self.gettext(LEVELS[level]) if level in LEVELS else level.capitalize()

    def language_name(self, code: str) -> str:
        return str(self.locale.languages.get(primary_language(code), code))

    def settle(self, html: str) -> str:
        """The last step for any HTML that has labels in it. With one language there is nothing to do.

        Whole elements that go into many pages can be settled beforehand, which spares each page the work.
        """
        return html

    def plural_forms(self, one: str, many: str) -> dict[str, str]:
        """By the categories that the browser's `Intl.PluralRules` gives."""
        return {self.locale.plural_form(n): self.translations.ngettext(one, many, n) for n in (0, 1, 2, 3, 11, 100)}


@lru_cache(maxsize=16)
def _compiled(path: Path, content: bytes) -> bytes:
    text = decode(content, str(path))
    try:
        catalogue = pofile.read_po(io.StringIO(text), abort_invalid=True)
    except pofile.PoFileError as error:
        raise Fault(path, error.lineno + 1, "this line is not valid in a message catalogue.") from None
    catalogue.charset = "utf-8"
    for message in catalogue:
        wanted, given = (set(re.findall(r"\{\w*\}?", str(words))) for words in (message.id, message.string))
        if message.id and (unknown := given - wanted):
            raise Fault(path, message.lineno, f"the translation has {min(unknown)}, which its message has not.")
    mofile.write_mo(compiled := io.BytesIO(), catalogue)
    return compiled.getvalue()
