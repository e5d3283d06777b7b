from tests.support.sites import differences
from tests.support.sources import INTERNAL, c, data, ead, note, package, zipped


def member(name, *inside, parent=None, files=(), **more):
    return package(ead(*inside, title=name.title(), eadid=name, **more), files, name, parent=parent)


def letter(name, parent="series"):
    reference = note('<ref target="c1">See</ref>')
    return member(
        name,
        c(f"{name} letter", at='id="c1"', dao=data("a.txt")),
        reference,
        parent=parent,
        files={data("a.txt"): name},
    )


FAMILY = {
    "f": member("fonds"),
    "s": member("series", parent="fonds", access="Open"),
    "2": letter("box 2"),
    "10": letter("box 10"),
}


def test_packages_that_name_their_parent_form_one_tree(build):
    site = build(FAMILY)
    assert site.titles == ["Fonds", "Series", "Box 2", "box 2 letter", "Box 10", "box 10 letter"]
    assert site.record("Box 10")["parent"] == site.record("Series")["url"]
    assert site.report.counts["collections"] == 1
    for name in ("box 2", "box 10"):
        record = site.record(f"{name} letter")
        assert (site.folder / record["files"][0]["url"]).read_text() == name
        assert site.page(name.title()).xpath("//a[.='See']/@href")[0].endswith(record["url"].rpartition("/")[2])
    assert site.page("box 2 letter").xpath("//p[@class='origin']/a/text()") == ["Series"]
    assert "Set at this level." in site.text("Series")


def test_the_tree_does_not_depend_on_the_sources_names_forms_or_workers(build):
    renamed = {f"{number}.zip": zipped(one) for number, one in enumerate(reversed(FAMILY.values()))}
    assert differences(build(FAMILY), build(renamed, jobs=2)) == []


def test_a_new_package_leaves_the_others_urls_alone(build):
    before, after = build(FAMILY), build(FAMILY | {"1": letter("box 1")})
    assert {one["url"] for one in before.records} < {one["url"] for one in after.records}


def test_a_package_that_is_there_twice_is_published_twice_with_a_warning(build):
    site = build(FAMILY | {"again": FAMILY["2"]})
    assert len({one["url"] for one in site.records if one["title"] == "box 2 letter"}) == 2
    assert "has the same identifier" in site.warnings[0]


def test_a_withheld_package_leaves_no_trace_in_its_parent(build):
    secret = {"x": member("marmaduke", parent="series", root=INTERNAL), "y": letter("ottoline", "marmaduke")}
    assert differences(build(FAMILY), build(FAMILY | secret)) == []


def test_without_its_parent_a_package_is_held_and_its_page_says_why(build):
    site = build({"2": FAMILY["2"]})
    assert site.files == []
    assert "This package is part of another" in site.text("box 2 letter")


def test_packages_that_name_each_other_are_both_held(build):
    site = build({"a": letter("a", "b"), "b": letter("b", "a")})
    assert (len(site.records), site.files) == (4, [])
