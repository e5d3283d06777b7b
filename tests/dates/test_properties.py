"""Dates made at random, written in each style, and damaged."""

import random
from datetime import date, timedelta

from babel.dates import format_date

from fondsite.dates.dating import days_covered
from fondsite.dates.period import LAST_PLAUSIBLE_YEAR, Period, covering
from fondsite.dates.prose import last_stated_year
from fondsite.dates.reigns import ERAS
from fondsite.dates.written import era_years, read_written
from fondsite.gate.dating import last_year
from fondsite.public.text import Span

FULL_WIDTH = str.maketrans("0123456789", "０１２３４５６７８９")
PIECES = [
    *"0123456789-/.,~()[]? 年月日至前閏初元十廿百千代",
    *ERAS,
    "an ",
    "XII",
    "nivôse",
    "e siècle",
    "May",
    "s",
    "9999",
    "乙未",
]


def in_chinese(number):
    tens, units = divmod(number, 10)
    digits = ["", *"一二三四五六七八九"]
    return (f"{digits[tens] if tens > 1 else ''}十" if tens else "") + digits[units]


STYLES = [
    *(
        lambda day, locale=locale, length=length: format_date(day, length, locale=locale)
        for locale in ("en_US", "en_GB", "fr", "de", "nl", "zh_TW")
        for length in ("long", "full")
    ),
    lambda day: day.isoformat(),
    lambda day: f"{day.year} {day:%B} {day.day}",
    lambda day: f"{day.day}.{day.month}.{day.year}",
    lambda day: f"{day.year - 1911:03}{day:%m%d}",
    lambda day: f"民國 {day.year - 1911:03} 年 {day:%m} 月 {day:%d} 日",
    lambda day: f"民國{day.year - 1911}年{day.month}月{day.day}日".translate(FULL_WIDTH),
    lambda day: f"昭和{in_chinese(day.year - 1925)}年{in_chinese(day.month)}月{in_chinese(day.day)}日",
]


def some_day(chance):
    return date(1927, 1, 1) + timedelta(chance.randrange(22_000))


def damaged(chance):
    text = list(f"{chance.choice(STYLES)(some_day(chance))}-{chance.choice(STYLES)(some_day(chance))}")
    for _ in range(chance.randrange(6)):
        place = chance.randrange(len(text) + 1)
        text[place : place + chance.randrange(8)] = chance.choices(PIECES, k=chance.randrange(4))
    return "".join(text)


def test_a_day_and_a_range_are_read_back_from_each_style():
    chance = random.Random(1)
    for style in STYLES * 25:
        first, last = sorted((some_day(chance), some_day(chance)))
        assert read_written(style(first)) == (Period(first, first),), style(first)
        text = style(first) + chance.choice([" - ", "–", " ~ "]) + style(last)
        assert covering(read_written(text)) == (first, last), text


def test_a_day_and_month_that_could_be_swapped_cover_both_readings():
    for one in range(1, 13):
        for other in range(1, 13):
            ((first, last),) = read_written(f"{one}/{other}/1950")
            assert all(first <= day <= last for day in (date(1950, one, other), date(1950, other, one)))


def test_the_lunar_months_of_the_qing_follow_each_other_without_a_gap():
    for year in range(1, 35):
        whole = covering(read_written(f"光緒{year}年"))
        months = {covering(read_written(f"光緒{year}年{leap}{n}月")) for n in range(1, 13) for leap in ("", "閏")}
        lengths = [(last - first).days + 1 for first, last in months - {whole}]
        assert set(lengths) == {29, 30}
        assert sum(lengths) == (whole.last - whole.first).days + 1


def test_damaged_text_gives_plausible_periods_or_none():
    chance = random.Random(2)
    for _ in range(3000):
        text = damaged(chance)
        for first, last in (*read_written(text), *days_covered(text, "")):
            assert first <= last <= date(LAST_PLAUSIBLE_YEAR, 12, 31), text
        years = era_years(text)
        assert years is None or years[0] <= years[1]


def test_a_year_that_is_worked_out_never_starts_a_term_earlier():
    chance = random.Random(3)
    for _ in range(1500):
        text, inherited = damaged(chance), chance.choice([None, 1900, 2000])
        start, without = last_year([Span("date", [text])], inherited), last_stated_year(text) or inherited
        assert start >= without if without else start in (None, 9999), text
