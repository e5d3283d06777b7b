import posixpath

import pytest

import fondsite
from fondsite.report.model import BuildError
from tests.support.authorities import creators, eac, person, relation, terms
from tests.support.sites import build_in
from tests.support.sources import INTERNAL, c, ead, note, package, write

HISTORY = """<existDates><dateRange><fromDate>光緒21年</fromDate><toDate>民國57年</toDate></dateRange></existDates>
<biogHist><p>A pilot &lt;b&gt; of the <span style="font-style:italic">Petrel</span>.</p>
<chronList><chronItem><date>1920</date><event>Licensed</event></chronItem></chronList></biogHist>
<occupations><occupation><term>Pilot</term></occupation></occupations>"""
STAFF = "<maintenanceHistory><maintenanceEvent><agent>Cataloguer</agent></maintenanceEvent></maintenanceHistory>"


def links(site, url, part="//main"):
    """The text of each link, and where it leads from the site's root."""
    folder = posixpath.dirname(url)
    anchors = site.parse(url).xpath(f"{part}//a")
    return {a.text_content(): posixpath.normpath(posixpath.join(folder, a.get("href"))) for a in anchors}


def words(site, url):
    return " ".join(" ".join(site.parse(url).xpath("//main//text()")).split())


def cited_by(site, url):
    return list(links(site, url, "//*[@id='records']"))


@pytest.fixture(scope="module", params=[1, 2])
def site(request, tmp_path_factory):
    version = request.param
    relations = [
        relation("Her brother", "a2", how="family", version=version),
        relation("Far away", "https://example.org/far", version=version),
        relation("Script", "javascript:alert(1)", version=version),
        relation("Old title", "F 9", "resource", "creatorOf", version=version),
        relation("Old title", "https://example.org/other.xml", "resource", "subjectOf", version=version),
        relation("Old title", "fonds#by-id", "resource", "subjectOf", version=version),
        relation("Secret diary", "F 10", "resource", "creatorOf", version=version),
    ]
    other_name = "<nameEntry><part>Marsh</part><part>Nell</part></nameEntry>"
    other_id = "<otherRecordId>http://example.org/id/77</otherRecordId>"
    records = [
        c("Named", terms(person("N. Reed", "https://example.org/id/77/"))),
        c("Made", did=creators(person("Reed, E.", "a1"), person("Stranger &amp; Co"))),
        c("Same words", terms(person("Reed, Ellen."))),
        c("Namesake", terms(person("Reed, Ellen", "someone-else"))),
        c("In passing", note(f"Given by {person('her', 'a1')}.")),
        c("Claimed", code="F 9"),
        c("Pointed at", at='id="by-id"'),
        c("Secret diary", terms(person("Reed, Ellen", "a1")), code="F 10", at=INTERNAL),
    ]
    sources = {
        "a1.xml": eac("Reed, Ellen", "a1", HISTORY, "".join(relations), other_name, other_id + STAFF, version=version),
        "a2.xml": eac("Reed, Tom", "a2", version=version),
        "ead.xml": ead(*records),
        "other.xml": ead(title="Other", eadid="other"),
    }
    return build_in(tmp_path_factory.mktemp("names"), sources)


def test_the_page_has_the_history_and_the_other_names_but_not_the_staff(site):
    page = site.parse("names/a1.html")
    assert page.xpath("string(//h1)") == "Reed, Ellen"
    assert page.xpath("//main//em/text()") == ["Petrel"]
    for said in ("Person", "Marsh, Nell", "光緒21年–民國57年（1895–1968）", "A pilot <b>", "1920 Licensed", "Pilot"):
        assert said in words(site, "names/a1.html")
    assert not site.has("Cataloguer")
    assert not site.warnings


def test_a_relation_links_to_a_page_here_or_to_a_web_address(site):
    related = site.parse("names/a1.html").xpath("//dl[contains(@class, 'relations')]//a")
    assert {a.text: a.get("href") for a in related} == {
        "Her brother": "../names/a2.html",
        "Far away": "https://example.org/far",
    }


def test_the_page_lists_the_published_records_with_those_that_she_made_first(site):
    assert cited_by(site, "names/a1.html") == [
        "Made",
        "Claimed",
        "Named",
        "Same words",
        "Pointed at",
        "Other",
        "In passing",
    ]
    assert links(site, "names/a1.html")["Made"] == site.record("Made")["url"]
    assert not site.has("Secret diary")
    assert not site.has("Old title")


@pytest.mark.parametrize(
    ("title", "name", "target"),
    [
        ("Made", "Reed, E.", "names/a1.html"),
        ("Made", "Stranger & Co", "search.html?name=Stranger+%26+Co"),
        ("Named", "N. Reed", "names/a1.html"),
        ("Same words", "Reed, Ellen.", "names/a1.html"),
        ("Namesake", "Reed, Ellen", "search.html?name=Reed%2C+Ellen"),
        ("In passing", "her", "names/a1.html"),
    ],
)
def test_a_name_on_a_record_leads_to_its_page_or_else_to_the_search(site, title, name, target):
    assert links(site, site.record(title)["url"])[name] == target


def test_the_index_has_each_form_of_a_name_and_one_that_nothing_cites(site):
    found = links(site, "indexes/names.html")
    assert found["Reed, Tom"] == "names/a2.html"
    assert "Marsh, Nell see Reed, Ellen" in words(site, "indexes/names.html")
    assert "Reed, E. see Reed, Ellen" in words(site, "indexes/names.html")


def test_the_records_of_a_much_cited_name_are_paged(build):
    site = build({"a.xml": eac("Reed"), "ead.xml": ead(*(c(f"r{n}", terms(person("Reed"))) for n in range(101)))})
    assert (len(cited_by(site, "names/a1.html")), cited_by(site, "names/a1.2.html")) == (100, ["r100"])


def test_two_records_with_one_identifier_are_both_published_and_a_shared_name_alone_leads_to_neither(build):
    records = [c("By identifier", terms(person("Reed", "a1"))), c("By name", terms(person("Reed")))]
    site = build({"a.xml": eac("Reed"), "b.xml": eac("Reed", description=HISTORY), "ead.xml": ead(*records)})
    pages = [path for path in site.tree() if path.startswith("names/")]
    assert [cited_by(site, page) for page in pages] == [["By identifier"]] * 2
    assert ["same identifier" in warning for warning in site.warnings] == [True]


@pytest.mark.parametrize(
    "source",
    [
        eac("Reed", at=INTERNAL),
        eac("Reed").replace("<identity>", f"<identity {INTERNAL}>"),
        eac("Reed").replace("<part>", f"<part {INTERNAL}>"),
        eac("Reed").replace("<control>", '<control publicationStatus="inProcess">'),
        eac("Reed", control="<maintenanceStatus>deleted</maintenanceStatus>", version=1),
    ],
    ids=["root", "identity", "name", "draft", "deleted"],
)
def test_a_record_that_is_internal_or_not_current_is_left_out_with_a_note(build, source):
    site = build({"a.xml": source, "ead.xml": ead()})
    assert not site.has("Reed")
    assert [problem.severity for problem in site.report.problems] == ["note"]


def test_a_record_without_a_name_is_an_error_with_its_line(tmp_path):
    write(tmp_path / "content", {"a.xml": "\n<eac><control/></eac>", "ead.xml": ead()})
    with pytest.raises(BuildError) as raised:
        fondsite.build(tmp_path / "content", tmp_path / "site", jobs=1)
    assert "a.xml:2: error: an authority record needs a <nameEntry>" in str(raised.value.report.problems[0])


@pytest.mark.parametrize(
    ("record", "published"),
    [
        (c("Letter"), True),
        (c("Letter", terms(person("Reed", "a1")), access="Closed"), True),
        (c("Letter", access="Closed"), False),
        (c("Letter", terms(person("Reed", "a1")), at=INTERNAL), False),
        (c("Letter", did=creators(person("Reed", "a1", INTERNAL))), False),
    ],
    ids=["all open", "cited", "closed", "withheld", "internal name"],
)
def test_one_in_a_package_is_published_if_it_is_cited_or_nothing_is_held(build, record, published):
    site = build(package(ead(record), {"metadata/descriptive/eac.xml": eac("Reed")}))
    assert site.has("Reed") == published
    if published:
        page = links(site, "indexes/names.html")["Reed"]
        assert page == "collections/package/names/a1.html"
        assert cited_by(site, page) == ["Letter"] * ("a1" in record)
