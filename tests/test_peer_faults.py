"""Faults that other portals have had. Most are tested with their feature, and these cut across several."""

from tests.support.searching import search_url, titles
from tests.support.sites import differences
from tests.support.sources import c, ead


def test_a_dao_that_is_internal_by_its_xlink_attribute_gives_no_link_and_no_badge(build):
    def site(attribute):
        return build(ead(c("File", did=f'<dao {attribute} xlink:href="https://example.org/scan"/>')))

    bare = build(ead(c("File")))
    assert differences(site('xlink:audience="internal"'), bare) == []
    assert site("").has("example.org/scan")


def test_a_record_with_only_a_date_is_labelled_by_it_everywhere(build, visit):
    site = build(ead(c(None, c("Within"), date="1901")))
    page = site.page("1901")
    assert page.findtext(".//title").startswith("1901")
    assert site.text("1901", "//h1") == "1901"
    assert all("1901" in nav.text_content() for nav in site.page("Within").xpath("//main//nav[.//a[.='Fonds']]"))
    assert titles(visit(site, search_url(q="1901")))[0] == "1901"


def test_four_identifiers_that_look_alike_lead_each_to_its_own_collection(build):
    names = ["MS 12", "MS.12", "MS-12", "ms/12"]
    site = build({f"{n}.xml": ead(title=name, eadid=name) for n, name in enumerate(names)})
    assert len({record["url"].casefold() for record in site.records}) == 4
    assert [site.text(name, "//h1") for name in names] == names
