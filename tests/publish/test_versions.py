from itertools import pairwise

import pytest

from tests.support.documents import pdf
from tests.support.premis import premis, premis_object, related
from tests.support.sources import c, data, ead, package


def groups(page):
    return [(one.findtext("h3"), one.xpath(".//a/@download")) for one in page.xpath("//div[ul[@class='files']]")]


def test_an_original_and_its_migration_stand_together_and_documentation_apart(build):
    original, copy, memo, manual = data("r.txt"), data("r-v2.pdf", "rep2"), data("memo.txt"), "documentation/manual.txt"
    daos = "".join(f'<dao href="{path}"/>' for path in (copy, manual, memo, original))
    files = {original: "A", copy: pdf("A"), memo: "B", manual: "C"} | premis(
        premis_object(copy, related("has source", original))
    )
    site = build(package(ead(c("Report", daos)), files))
    assert groups(site.page("Report")) == [
        ("Versions of one document", ["r.txt", "r-v2.pdf"]),
        (None, ["memo.txt"]),
        ("Documentation", ["manual.txt"]),
    ]
    assert "r.txt Original" in site.text("Report")
    assert "Made from r.txt" in site.text("Report")


def test_a_chain_of_migrations_is_one_thing(build):
    paths = [data(f"v{number}.txt") for number in range(6)]
    objects = (premis_object(later, related("has source", earlier)) for earlier, later in pairwise(reversed(paths)))
    site = build(package(files=dict.fromkeys(paths, "Text") | premis(*objects)))
    assert site.titles[1:] == ["v5.txt"]


def test_representations_with_no_names_in_common_are_versions_as_a_whole(build):
    paths = [data("p1.txt"), data("p2.txt"), data("all.txt", "rep2")]
    site = build(package(ead(c("Letter", *(f'<dao href="{path}"/>' for path in paths))), paths))
    assert sorted(files for _, files in groups(site.page("Letter"))) == [["all.txt"], ["p1.txt", "p2.txt"]]


def test_without_a_finding_aid_the_representations_share_one_tree(build):
    site = build(
        package(files=[data("letters/a.doc"), data("letters/a.pdf", "rep2"), data("b.txt"), "documentation/c.txt"])
    )
    assert site.titles[1:] == ["b.txt", "letters", "a.doc", "Documentation", "c.txt"]
    assert groups(site.page("a.doc")) == [("Versions of one document", ["a.doc", "a.pdf"])]


@pytest.mark.parametrize(
    "name", ["a.html", "a.svg", "a.php", ".htaccess", "a.php.jpg", "web.config", "a.SHTML", "a.xml"]
)
def test_no_part_of_a_name_can_make_a_host_run_a_file_and_it_downloads_under_its_own(build, name):
    site = build(package(files={data(name): "<script>alert(1)</script>"}))
    stored = site.record(name)["files"][0]["url"].rpartition("/")[2]
    assert stored.split(".")[1:] in (["bin"], ["jpg"])
    assert site.page(name).xpath("//a/@download") == [name]
