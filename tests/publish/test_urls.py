import random

from tests.support.sources import c, ead


def urls(site):
    return {record["title"]: record["url"] for record in site.records}


def test_identifiers_that_look_alike_get_their_own_urls_on_any_disk(build):
    names = ["MS 12", "MS.12", "MS-12", "ms/12", "ms-12", "../..", "CON", "檔案"]
    sources = {f"{n}.xml": ead(*(c(n, at=f'id="{n}"') for n in names), eadid=name) for n, name in enumerate(names)}
    site = build(sources)
    assert len({record["url"].lower() for record in site.records}) == len(names) * (len(names) + 1)
    assert all((site.folder / record["url"]).is_file() for record in site.records)
    assert site.warnings == []


def test_urls_outlive_insertions_moves_and_a_renamed_source(build):
    files = [c("First"), c("Second", c("Within")), c("Third", code="MS 3"), c("Fourth", at='id="x"')]
    before = urls(build(ead(*files)))
    random.Random(1).shuffle(files)
    after = urls(build({"renamed.xml": ead(c("Inserted"), *files), "more.xml": ead(title="More", eadid="more")}))
    assert before.items() <= after.items()


def test_a_url_outlives_the_opening_of_its_record(build):
    assert urls(build(ead(c("File", access="Closed")))) == urls(build(ead(c("File", access="Open"))))


def test_records_that_are_alike_in_everything_each_get_a_page(build):
    site = build(ead(c("Same"), c("Same"), c("One", at='id="x"'), c("Other", at='id="x"')))
    assert len({record["url"] for record in site.records}) == 5


def test_two_sources_with_one_identifier_are_both_published_with_a_warning(build):
    site = build({"a.xml": ead(title="A"), "b.xml": ead(title="B"), "c.xml": ead(title="B")})
    assert sorted(site.titles) == ["A", "B", "B"]
    assert len(site.warnings) == 3
