import pytest

from tests.support.sites import differences
from tests.support.sources import c, data, ead, md_ref, mets, package, tarred, zipped

LETTER = package(ead(c("Letter", dao=data("letter.txt"))), [data("letter.txt")])


@pytest.mark.parametrize(
    "sources",
    [
        {"p.zip": zipped(LETTER)},
        {"p.zip": zipped(LETTER, "wrapper/")},
        {"p.tar": tarred(LETTER, "wrapper/")},
        {"p.tar": tarred({"bagit.txt": "", **{f"data/{path}": text for path, text in LETTER.items()}}, "bag/")},
        {"bag": {"bagit.txt": "", "data": LETTER}},
    ],
)
def test_every_form_of_a_package_gives_the_same_site(build, sources):
    assert differences(build(sources), build(LETTER)) == []


def test_a_file_is_published_unchanged(build):
    site = build(LETTER)
    (file,) = site.record("Letter")["files"]
    assert (site.folder / file["url"]).read_text() == LETTER[data("letter.txt")]


@pytest.mark.parametrize(
    "href",
    [
        "file://./representations/rep1/data/my letter.txt",
        "file:representations/rep1/data/my%20letter.txt",
        "./representations%2Frep1%2Fdata%2Fmy+letter.txt",
        "../../representations/rep1/data/MY LETTER.TXT",
    ],
)
def test_a_location_is_found_however_it_is_written(build, href):
    site = build(package(ead(c("Letter", dao=href)), [data("my letter.txt")]))
    assert [file["name"] for file in site.record("Letter")["files"]] == ["my letter.txt"]


def test_a_location_that_leaves_the_package_is_never_read(build):
    site = build({"p": package(ead(c("Letter", dao="../../../outside.txt"))), "outside.txt": "Neighbourly"})
    assert not site.has("Neighbourly")
    assert "leads to nothing in the package" in site.warnings[0]


def test_a_symbolic_link_is_not_followed(build, tmp_path):
    (tmp_path / "outside.txt").write_text("Neighbourly")
    link = tmp_path / "0/content/package" / data("link.txt")
    link.parent.mkdir(parents=True)
    link.symlink_to(tmp_path / "outside.txt")
    site = build(LETTER)
    assert site.files == ["letter.txt"]
    assert "link.txt" in site.warnings[0]


def test_an_embedded_finding_aid_is_read(build):
    inner = ead(title="Embedded", root='xmlns="urn:isbn:1-931666-22-9"')
    assert build(package(inside=f"<dmdSec><mdWrap><xmlData>{inner}</xmlData></mdWrap></dmdSec>")).titles == ["Embedded"]


def test_an_aip_is_followed_into_its_submission(build):
    outer = mets('<structMap><div><mptr xlink:href="submission/METS.xml"/></div></structMap>')
    site = build({"METS.xml": outer, **{f"submission/{path}": text for path, text in LETTER.items()}})
    assert [file["name"] for file in site.record("Letter")["files"]] == ["letter.txt"]


def test_only_the_current_finding_aid_counts(build):
    old = {"metadata/descriptive/old.xml": ead(title="Outdated")}
    site = build(package(ead(title="Current"), old, inside=md_ref(*old, 'STATUS="SUPERSEDED"')))
    assert site.titles == ["Current"]
    assert not site.has("Outdated")


def test_without_a_finding_aid_the_folders_become_the_tree(build):
    site = build(package(files=[data("b/page10.txt"), data("b/page2.txt"), data("a.txt"), "documentation/guide.txt"]))
    assert site.titles == ["package", "a.txt", "b", "page2.txt", "page10.txt", "Documentation", "guide.txt"]
    assert site.record("page2.txt")["parent"] == site.record("b")["url"]


def test_logs_schemas_and_metadata_are_never_copied(build):
    others = ["schemas/a.xsd", "metadata/other/b.log", "representations/rep1/metadata/data/c.txt", "d.txt"]
    assert build(package(files=[data("kept.txt"), *others])).files == ["kept.txt"]


def test_a_missing_finding_aid_is_an_error_since_its_conditions_are_unknown(refusal):
    members = package(files=[data("letter.txt")], inside=md_ref("metadata/descriptive/ead.xml"))
    assert 'METS.xml:1: error: the finding aid "metadata/descriptive/ead.xml" is not in' in refusal(members)


def test_a_damaged_archive_is_named(refusal):
    assert "p.zip: error: the archive is damaged" in refusal({"p.zip": zipped(LETTER)[:-40]})


def test_a_file_that_a_browser_or_server_would_run_is_published_as_plain_bytes(build):
    site = build(package(files=[data("page.html"), data("drawing.svg"), data("shell.php.jpg")]))
    names = sorted(file["url"].rpartition("/")[2] for record in site.records for file in record["files"])
    assert names == ["drawing_svg.bin", "page_html.bin", "shell_php.jpg"]
    assert site.page("page.html").xpath("//a/@download") == ["page.html"]
