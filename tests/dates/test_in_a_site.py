import gzip

import pytest

from tests.support.sites import build_in
from tests.support.sources import c, ead

STRUCTURED = """<unitdatestructured><daterange><fromdate>1980-05</fromdate><todate>2001</todate></daterange>
</unitdatestructured>"""


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    records = [
        c("Plans", date="昭和18年~民國36年"),
        c("Deed", date="光緒21年"),
        c("Both", date="民國57年(1968)"),
        c("Corrected", did='<unitdate normal="1940">15年</unitdate>'),
        c("Twice", date="May 1980 - 2001", did=STRUCTURED),
        c("Minutes <unitdate>民國60年</unitdate>"),
    ]
    return build_in(tmp_path_factory.mktemp("dates"), ead(*records))


@pytest.mark.parametrize(
    ("title", "shown"),
    [
        ("Plans", "昭和18年~民國36年（1943–1947）"),
        ("Deed", "光緒21年（1895）"),
        ("Corrected", "15年（1940）"),
        ("Minutes 民國60年", "民國60年（1971）"),
    ],
)
def test_the_western_year_stands_beside_an_era_date_on_the_page_in_the_contents_and_in_results(site, title, shown):
    assert shown in site.text(title)
    assert shown in site.text("Fonds")
    packed = (content for name, content in site.tree().items() if name.endswith(".bin") and "assets/" not in name)
    assert any(shown.encode() in gzip.decompress(content) for content in packed if content[:2] == b"\x1f\x8b")


def test_a_western_year_that_the_archivist_wrote_is_not_repeated(site):
    assert "民國57年(1968)" in site.text("Both")
    assert "（1968）" not in site.text("Both")


def test_a_lunar_year_is_searched_by_its_own_days(site):
    assert (site.record("Deed")["date_from"], site.record("Deed")["date_to"]) == ("1895-01-26", "1896-02-12")


def test_a_list_gives_a_date_once_where_it_is_both_written_and_structured(site):
    assert "May 1980 - 2001" in site.text("Fonds")
    assert "1980-05" not in site.text("Fonds")
