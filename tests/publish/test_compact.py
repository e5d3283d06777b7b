import pytest

from fondsite.publish.hosts import Bulk, excesses
from tests.support.links import broken_links
from tests.support.sources import c, data, ead, note, package


def test_25000_records_fit_a_host_that_takes_20000_files(build):
    series = (c(f"Series {n}", *(c(f"Folder {n}.{m}") for m in range(n % 2 * 400 + 49))) for n in range(100))
    site = build(ead(*series), 'host = "cloudflare-pages"', compact=True)
    assert (len(site.records), site.warnings) == (25_001, [])
    assert len(site.stamps()) < 500
    assert (
        max(len(site.parse(url).find_class("entry")) for url in {one["url"].partition("#")[0] for one in site.records})
        <= 200
    )


def test_each_record_has_all_of_its_description_at_its_url(build):
    inside = c("Letter", note("Of the flood"), code="F 1", date="1901", access="Closed until 2040")
    long = [c(f"Essay {n}", note("word " * 10_000)) for n in range(5)]
    sources = {
        "a.xml": ead(c("Series", inside), *long),
        "p": package(ead(c("Scan", dao=data("a.txt"))), [data("a.txt")]),
    }
    site = build(sources, compact=True)
    assert broken_links(site) == []
    (entry,) = site.page("Letter").xpath(f"//li[@id='{site.record('Letter')['url'].partition('#')[2]}']/div")
    for words in ("Letter", "F 1", "1901", "Of the flood", "Closed until 2040", "1 January 2041"):
        assert words in entry.text_content()
    assert "#" not in site.record("Scan")["url"]
    assert len({site.record(f"Essay {n}")["url"].partition("#")[0] for n in range(5)}) == 3


def test_a_site_that_passes_its_hosts_limits_gets_a_warning_whether_new_or_kept(build, refusal, monkeypatch):
    monkeypatch.setattr("fondsite.run.finishing.excesses", lambda bulk, *_: [f"{bulk.files} files, {bulk.size} bytes"])
    site = build(ead(c("Letter")), 'host = "netlify"')
    files = [content for path, content in site.tree().items() if path != ".fondsite.json"]
    said = f"{len(files)} files, {sum(map(len, files))} bytes"
    assert [one.rpartition(": ")[2] for one in site.warnings] == [said]
    assert said in refusal(ead(c("Letter")), 'host = "netlify"', output=site.folder, strict=True)


@pytest.mark.parametrize(
    ("host", "bulk", "words"),
    [
        (
            "cloudflare-pages",
            Bulk(files=25_000),
            "25,000 files, and Cloudflare Pages takes 20,000. Build with --compact.",
        ),
        ("cloudflare-pages", Bulk(largest=(30 << 20, "a.mp4")), "a.mp4 has 30.0 MiB"),
        ("github-pages", Bulk(size=2 * 10**9), "2,000 MB"),
        ("gitlab-pages", Bulk(files=150_000, folders=60_000), "210,000 files and folders"),
        ("netlify", Bulk(fullest=(60_000, "index")), "index has 60,000 files"),
    ],
)
def test_each_limit_is_named(host, bulk, words):
    (said,) = excesses(bulk, host, False)
    assert words in said
    assert list(excesses(Bulk(20_000, 100, 10**9, (25 << 20, "a"), (54_000, "b")), host, False)) == []


def test_a_record_that_only_moves_to_another_page_is_not_called_newly_public(build):
    old = [c(f"Folder {number}") for number in range(200)]
    site = build(ead(*old), compact=True)
    again = build(ead(c("New"), *old), compact=True, output=site.folder)
    assert [change.title for change in again.report.newly_public] == ["New"]
