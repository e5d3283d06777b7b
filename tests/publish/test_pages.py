import json
from urllib.parse import parse_qs, urlsplit
from xml.sax.saxutils import escape, quoteattr

import pytest

from tests.support.links import broken_links
from tests.support.sources import c, data, ead, note, package

HOSTILE = "</title><script>alert(1)</script>\"'><img src=x onerror=alert(1)>&amp;"


def test_every_link_of_the_sample_is_relative_and_leads_to_a_file(sample):
    assert broken_links(sample) == []


def test_catalogue_data_is_in_tree_order_with_every_key(build):
    site = build(ead(c("Series", c("File", code="F 1", date="1901", at='level="file"')), c("Last")))
    assert site.titles == ["Fonds", "Series", "File", "Last"]
    assert site.records[0]["parent"] is None
    assert site.records[2] | {"url": ""} == {
        **{"url": "", "parent": site.records[1]["url"], "level": "file", "title": "File", "reference": "F 1"},
        **{"date_from": "1901-01-01", "date_to": "1901-12-31", "access": "open", "opens": None},
        **{"bbox": None, "files": []},
    }


def test_a_page_has_its_breadcrumb_and_its_place_in_the_tree(build):
    page = build(ead(c("Series", c("Before"), c("File"), c("After")))).page("File")
    assert page.xpath("//nav[@class='breadcrumb']//a/text()") == ["Collections", "Fonds", "Series"]
    assert page.xpath("//nav[@class='tree']//li/*[not(self::ul)]/text()") == [
        "Fonds",
        "Series",
        "Before",
        "File",
        "After",
    ]


def test_the_last_of_15000_siblings_is_reachable_in_order_and_no_page_is_large(build):
    site = build(ead(*(c(f"Folder {number}") for number in range(15_000))))
    url, seen = site.records[0]["url"], []
    while url:
        page = site.parse(url)
        seen += page.xpath("//ol[@class='contents']/li/a/text()")
        url = next(
            (f"collections/fonds/{href.partition('#')[0]}" for href in page.xpath("//a[@rel='next']/@href")), None
        )
    assert seen == [f"Folder {number}" for number in range(15_000)]
    sizes = (path.stat().st_size for path in site.folder.rglob("*") if path.suffix in (".html", ".bin"))
    assert max(sizes) < 120_000


@pytest.mark.parametrize("compact", [False, True])
def test_text_from_a_source_stays_text(build, compact):
    text, attribute = escape(HOSTILE), quoteattr(HOSTILE)
    record = c(
        text,
        note(f"{text} <extref href={quoteattr('https://example.org/' + HOSTILE)}>x</extref>"),
        f"<controlaccess><persname role={attribute}>{text}</persname></controlaccess>",
        c("Below", access="Open", dao="https://example.org/" + HOSTILE),
        at=f"id={attribute} level={attribute} lang={attribute}",
        did=f"<container type={attribute}>{text}</container>",
        **dict.fromkeys(("code", "date", "access"), text),
    )
    sources = {
        "a.xml": ead(record, title=f"x{text}", eadid=text, code=text),
        "p": package(files=[data("<b onclick=x>.txt")]),
        "about.md": f"# {HOSTILE}\n\n{HOSTILE}",
    }
    site = build(
        sources,
        f"title = '''{HOSTILE}'''\nemail = 'desk@example.org'\nother_languages = ['zh-TW']",
        base_url="https://example.org/",
        compact=compact,
    )
    for url in (path for path in site.tree() if path.endswith(".html")):
        assert site.parse(url).xpath("//img | //*[@onerror or @onclick] | //script[contains(., '<')]") == [], url
        assert site.parse(url).xpath("//script[not(@src or @type='application/ld+json')]") == [], url
    assert site.text(HOSTILE, "//h3" if compact else "//h1") == HOSTILE
    if compact:
        return
    assert json.loads(site.page(HOSTILE).xpath("//script[not(@src)]/text()")[0])["name"] == HOSTILE
    (mail,) = site.page(HOSTILE).xpath("//a[.='Request access']/@href")
    assert parse_qs(urlsplit(mail).query).keys() == {"subject", "body"}


def test_a_script_link_is_dropped(build):
    links = '<extref href=" JavaScript:alert(1)">Words</extref>'
    site = build({"a.xml": ead(note(links), dao="javascript:alert(1)"), "a.md": "[More](javascript:alert(1))"})
    assert "Words" in site.text("Fonds")
    assert not site.has("javascript:")


def test_the_archives_own_pages_are_published_and_linked(build):
    pages = {"index.md": "Hello, [visit](pages/visit.md).", "pages/visit.md": "# Visit us\n\n![Door](door.png)"}
    site = build({"a.xml": ead(), "pages/door.png": b"\x89PNG", **pages})
    assert site.parse("index.html").xpath("//div[contains(@class, 'welcome')]//@href") == ["pages/visit.html"]
    assert "Visit us" in site.page("Fonds").xpath("//header//a/text()")
    (image,) = site.parse("pages/visit.html").xpath("//img/@src")
    assert (site.folder / "pages" / image).read_bytes() == b"\x89PNG"


def test_a_base_url_gives_canonical_links(build):
    site = build(ead(), base_url="https://example.org/archives")
    expected = ["https://example.org/archives/collections/fonds/index.html"]
    assert site.page("Fonds").xpath("//link[@rel='canonical']/@href") == expected
