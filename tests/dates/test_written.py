import re

import pytest

from fondsite.dates.dating import days_covered, is_undated
from fondsite.dates.period import read_normal
from fondsite.dates.written import read_written
from tests.support.sites import ROOT

# A text, and the ISO value that says the same.
WESTERN = """
circa 1901 | 1901
[1902?]-[1904] | 1902/1904
1914-18 | 1914/1918
1868/69 | 1868/1869
1895-15 | 1895/1915
1871–1914, 1919–1939 | 1871/1914,1919/1939
between 1950 and 1960 | 1950/1960
1969-.... | 1969
c. 950 | 0950
1920s | 1920/1929
1950s-60s | 1950/1969
[196-] | 1960/1969
August 27, 19uu | 1900/1999
années 1950 | 1950/1959
1950er Jahre | 1950/1959
the 1700s | 1700/1799
nineteenth century | 1801/1900
fin XVIe-début XVIIe s. | 1501/1700
18./19. Jahrhundert | 1701/1900
2e helft 19de eeuw | 1801/1900
February 1904 | 1904-02
31 February 1950 | 1950-02
6/1991 | 1991-06
1980-05 | 1980-05
1931-02–2003-11 | 1931-02/2003-11
19500312 | 1950-03-12
2008-06-13T10:00:00Z | 2008-06-13
03-Mar-1950 | 1950-03-03
16/10/1922 | 1922-10-16
May 26, 1970 (1 of 2) | 1970-05-26
May 3-5, 1950 | 1950-05-03/1950-05-05
October 3, 14, 1928 | 1928-10-03,1928-10-14
1937 May 16-June 15 | 1937-05-16/1937-06-15
1966 October, 1967 February | 1966-10,1967-02
1995, April 1996 | 1995,1996-04
1950 Dec.-Jan. | 1950-12/1951-01
Dec.-Jan. 1950 | 1949-12/1950-01
du 1er au 5 août 1789 | 1789-08-01/1789-08-05
1681 - 23 février 1682 | 1681/1682-02-23
vom 3. bis 5. März 1950 | 1950-03-03/1950-03-05
3.-5.3.1950 | 1950-03-03/1950-03-05
25 maart t/m 2 mei 1579 | 1579-03-25/1579-05-02
18 brumaire an VIII | 1799-11-09
9 thermidor - 2 fructidor an II | 1794-07-27/1794-08-19
an XII | 1803-09-24/1804-09-22
"""
IN_DOUBT = """
3/4/1950 | 1950
2001-05 | 2001/2005
1998-02 | 1998/2002
May 30-2, 1950 | 1950
Spring 1946 | 1946
康熙壬寅 | 1662-02-18/1723-02-04
光緒22年閏5月 | 1896-02-13/1897-02-01
明治4年3月 | 1871-02-19/1872-02-08
"""
CHINESE = """
0570320-0570410 | 1968-03-20/1968-04-10
057/03/20 | 1968-03-20
57年3月20日 | 1968-03-20
民國57.3.20-57.4.10 | 1968-03-20/1968-04-10
民國57年3月20日至25日 | 1968-03-20/1968-03-25
民國57年3月20日 14:30 | 1968-03-20
民國57至60年 | 1968/1971
民國57年12月至1月 | 1968-12/1969-01
民國50年代 | 1961/1970
民前二年 | 1910
中華民國一○五年三月 | 2016-03
民國壹佰年參月 | 2011-03
民國38年農曆8月15日 | 1949-10-06
一九六八年三月二十日 | 1968-03-20
西元一千九百六十八年 | 1968
１９６８／０３／２０ | 1968-03-20
1950-55年 | 1950/1955
十九世紀 | 1801/1900
20世紀50年代 | 1950/1959
大正元年 | 1912
S15.3.2 | 1940-03-02
明治27年9月26日, Meiji 27 [1894 September 26] | 1894-09-26
宣統三年八月十九日 | 1911-10-10
光緒二十一年閏五月初三 | 1895-06-25
光緒廿一年臘月 | 1896-01-15/1896-02-12
光緒21年(1895)5月 | 1895-05-24/1895-06-22
清光緒乙未年 | 1895-01-26/1896-02-12
雍正元年正月十五 | 1723-02-19
宣統年間 | 1909-01-22/1912-02-17
"""


@pytest.mark.parametrize("row", [row for table in (WESTERN, IN_DOUBT, CHINESE) for row in table.strip().splitlines()])
def test_the_days_that_a_text_covers(row):
    text, iso = row.split(" | ")
    assert read_written(text) == read_normal(iso) != ()


@pytest.mark.parametrize(
    "text", ["Jul-85", "10/16/22", "25 February", "1200 B.C.", "寬永3年", "光緒40年", "大正路", "民國初年"]
)
def test_nothing_is_guessed(text):
    assert read_written(text) == ()
    assert not is_undated(text)


@pytest.mark.parametrize("text", ["undated", "n.d.", "[s. d.]", "o.J.", "z.j.", "Sans date", "年代不詳"])
def test_saying_that_there_is_no_date_is_no_fault(text):
    assert is_undated(text)


@pytest.mark.parametrize(
    ("normal", "text", "iso"),
    [
        ("1950/1960", "1952", "1950/1960"),
        ("1950-1-5", "1950", "1950-01-05"),
        ("1950-60", "", "1950/1960"),
        ("17901793", "", "1790/1793"),
        ("1950-01-02-1960-12-30", "", "1950-01-02/1960-12-30"),
        ("1958-O6", "", "1958-06"),
        ("1950/9999", "", "1950"),
        ("0000/1950", "", "1950"),
        ("1972/….", "", "1972"),
        ("11957", "[1957]", "1957"),
        ("195-03-31", "31 mars 1957", "1957-03-31"),
        ("0057-03-20", "民國57年3月20日", "1968-03-20"),
        ("1940-1-5", "1950", "1950"),
    ],
)
def test_a_faulty_iso_value_is_mended_or_gives_way_to_the_text(normal, text, iso):
    assert days_covered(normal, text) == read_normal(iso)


def test_the_manuals_examples_are_read_as_it_says():
    rows = re.findall(r"\| `([^`]+)` \| (\d{4}[-\d/, ]*) \|", (ROOT / "docs" / "dates.md").read_text("utf-8"))
    assert len(rows) > 20
    for text, iso in rows:
        assert read_normal(iso) in (read_written(text), days_covered(text, "")), text
