from tests.support.authorities import creators, person, terms
from tests.support.sources import INTERNAL, c, ead, note


def places(*names):
    return terms(*(f"<geogname>{name}</geogname>" for name in names))


def sections(site, url):
    return {one.xpath("string(h2)").strip(): one.xpath("ul/li/a/text()") for one in site.parse(url).xpath("//section")}


def test_letters_ignore_case_and_accents_and_chinese_goes_by_strokes(build):
    site = build(
        ead(places("臺北", "Évora", "eel pie", "Ely", "“Zed”", "1st Ward", "Москва", "林口", "台中", "台南", "כנרת"))
    )
    assert list(sections(site, "indexes/places.html").items()) == [
        ("0–9", ["1st Ward"]),
        ("E", ["eel pie", "Ely", "Évora"]),
        ("Z", ["“Zed”"]),
        ("М", ["Москва"]),
        ("5 strokes", ["台中", "台南"]),
        ("8 strokes", ["林口"]),
        ("14 strokes", ["臺北"]),
        ("Other", ["כנרת"]),
    ]


def test_a_chinese_site_has_chinese_first(build):
    site = build(ead(places("Ely", "林口")), 'language = "zh-TW"')
    assert list(sections(site, "indexes/places.html").values()) == [["林口"], ["Ely"]]


def test_a_heading_counts_its_records_in_all_collections_and_a_single_one_is_linked_directly(build):
    one, other = ead(c("Map", places("Ely", "Ely", "Wells"))), ead(places("Ely"), title="Other", eadid="other")
    site = build({"one.xml": one, "other.xml": other})
    ely, wells = site.parse("indexes/places.html").xpath("//section//li")
    assert (ely.xpath("a/@href"), ely.xpath("span/text()")) == (["../search.html?place=Ely"], ["2"])
    assert ely.xpath("noscript//a/@href") == [f"../{site.record(title)['url']}" for title in ("Map", "Other")]
    assert wells.xpath("a/@href") == [f"../{site.record('Map')['url']}"]


def test_a_long_index_is_paged_and_each_letter_leads_to_where_it_begins(build):
    site = build(ead(places(*(f"{letter} {number}" for letter in "ABC" for number in range(300)))))
    targets = site.parse("indexes.html").xpath("//nav[contains(@class, 'alphabet')]/a/@href")
    assert targets == [
        f"indexes/places{page}.html#letter-{letter}" for page, letter in (("", "a"), ("", "b"), (".2", "c"))
    ]
    assert [len(names) for names in sections(site, "indexes/places.2.html").values()] == [100, 300]


def test_the_landing_page_is_there_without_any_index(build):
    site = build(ead())
    assert [path for path in site.tree() if path.startswith("indexes")] == ["indexes.html"]


def test_a_name_used_only_in_an_internal_record_is_nowhere(build):
    hidden = c("Case", terms(person("Quillfeather")), did=creators(person("Quillfeather", "q1")), at=INTERNAL)
    shown = c("Letter", note(person("Quillfeather", "q1", INTERNAL)), did=creators(person("Reed")))
    site = build(ead(hidden, shown))
    assert sections(site, "indexes/names.html") == {"R": ["Reed"]}
    assert not site.has("Quillfeather")
