"""The words of the interface, from a theme's catalogues. English is the source text and needs none."""

import gettext
import io
import re
from datetime import date
from functools import cached_property
from pathlib import Path

from babel import Locale
from babel.dates import format_date
from babel.messages import mofile, pofile
from babel.numbers import format_decimal

from fondsite.public.kinds import LEVELS
from fondsite.publish.languages import primary_language


class Messages:
    def __init__(self, language: str, folders: list[Path]) -> None:
        self.language = language
        self.translations = gettext.NullTranslations()
        for folder in folders:
            if (path := folder / "locales" / f"{language}.po").is_file():
                compiled = io.BytesIO()
                with path.open("rb") as stream:
                    mofile.write_mo(compiled, pofile.read_po(stream))
                self.translations.add_fallback(gettext.GNUTranslations(io.BytesIO(compiled.getvalue())))
        self.gettext = self.translations.gettext

    @cached_property
    def locale(self) -> Locale:
        return Locale.parse("en_GB" if self.language == "en" else self.language.replace("-", "_"))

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

    def plural_forms(self, one: str, many: str) -> dict[str, str]:
        """By the categories that the browser's `Intl.PluralRules` gives."""
        return {self.locale.plural_form(n): self.translations.ngettext(one, many, n) for n in (0, 1, 2, 3, 11, 100)}
