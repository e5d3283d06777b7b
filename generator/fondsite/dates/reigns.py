"""The eras from which years are counted in Taiwan's archives, and the lunar calendar of the older ones."""

from datetime import date, timedelta
from functools import lru_cache
from typing import Literal, NamedTuple

from fondsite.dates.period import LAST_PLAUSIBLE_YEAR, Period, covering, period_of


class Era(NamedTuple):
    first: int
    """The Western year in which its first year began."""
    last: int | None
    calendar: Literal["solar", "chinese", "japanese"]


REPUBLIC = Era(1912, None, "solar")
WESTERN = Era(1, None, "solar")
_ERAS = {
    "民國 民国 民 minguo": REPUBLIC,
    "天保 tenpo": Era(1830, 1844, "japanese"),
    "弘化 koka": Era(1844, 1848, "japanese"),
    "嘉永 kaei": Era(1848, 1854, "japanese"),
    "安政 ansei": Era(1854, 1860, "japanese"),
    "萬延 万延": Era(1860, 1861, "japanese"),
    "文久 bunkyu": Era(1861, 1864, "japanese"),
    "元治 genji": Era(1864, 1865, "japanese"),
    "慶應 慶応 庆应 keio": Era(1865, 1868, "japanese"),
    "明治 meiji": Era(1868, 1912, "japanese"),
    "大正 taisho": Era(1912, 1926, "solar"),
    "昭和 showa": Era(1926, 1989, "solar"),
    "平成 heisei": Era(1989, 2019, "solar"),
    "令和 reiwa": Era(2019, None, "solar"),
    "萬曆 万历 wanli": Era(1573, 1620, "chinese"),
    "天啟 天啓 天启 tianqi": Era(1621, 1627, "chinese"),
    "崇禎 崇祯 chongzhen": Era(1628, 1644, "chinese"),
    "永曆 永历 yongli": Era(1647, 1683, "chinese"),
    "天命 tianming": Era(1616, 1626, "chinese"),
    "天聰 天聪 tiancong": Era(1627, 1636, "chinese"),
    "崇德 chongde": Era(1636, 1643, "chinese"),
    "順治 顺治 shunzhi": Era(1644, 1661, "chinese"),
    "康熙 kangxi": Era(1662, 1722, "chinese"),
    "雍正 yongzheng": Era(1723, 1735, "chinese"),
    "乾隆 qianlong": Era(1736, 1795, "chinese"),
    "嘉慶 嘉庆 jiaqing": Era(1796, 1820, "chinese"),
    "道光 daoguang": Era(1821, 1850, "chinese"),
    "咸豐 咸丰 xianfeng": Era(1851, 1861, "chinese"),
    "同治 tongzhi": Era(1862, 1874, "chinese"),
    "光緒 光绪 光緖 guangxu": Era(1875, 1908, "chinese"),
    "宣統 宣统 xuantong": Era(1909, 1911, "chinese"),
}
ERAS = {name: era for names, era in _ERAS.items() for name in names.split()}
STEMS, BRANCHES = "甲乙丙丁戊己庚辛壬癸", "子丑寅卯辰巳午未申酉戌亥"
_JAPAN_WENT_SOLAR = 1873
_JULIAN_DAY_OF_ORDINAL_ZERO = 1721425


def years_of(era: Era, written: str) -> list[int]:
    """The Western years that a number, a name of the sixty-year cycle, or "" for the whole era may mean."""
    if written.isdecimal():
        year = era.first + int(written) - 1
        # News of a new era took time to arrive, so the old one was counted a little longer.
        return [year] if era.first <= year <= (era.last + 1 if era.last else LAST_PLAUSIBLE_YEAR) else []
    if not written:
        return [era.first, era.last] if era.last else []
    years = range(era.first, (era.last or era.first + 59) + 1)
    return [year for year in years if STEMS[(year - 4) % 10] + BRANCHES[(year - 4) % 12] == written]


def days_of(era: Era, year: int, month: int, day: int, lunar: bool) -> Period | None:
    """A negative month is a leap month, and 0 is a part that is not given. An impossible part is dropped."""
    if era.calendar == "japanese" and year < _JAPAN_WENT_SOLAR:
        # Japan's leap months were not always China's, so only the year is sure.
        return covering(list(_lunar_months(year).values()))
    if era.calendar != "chinese" and not ((lunar or month < 0) and year > 1000):
        return period_of(year, max(month, 0), day)
    months = _lunar_months(year)
    if month not in months:
        return covering(list(months.values()))
    first, last = months[month]
    exact = first + timedelta(day - 1)
    return Period(exact, exact) if first <= exact <= last else months[month]


@lru_cache(maxsize=512)
def _lunar_months(year: int) -> dict[int, Period]:
    from lunar_python import LunarYear

    months = {}
    for month in LunarYear.fromYear(year).getMonthsInYear():
        first = date.fromordinal(round(month.getFirstJulianDay()) - _JULIAN_DAY_OF_ORDINAL_ZERO)
        months[month.getMonth()] = Period(first, first + timedelta(month.getDayCount() - 1))
    return months
