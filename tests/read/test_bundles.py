"""Files that hold several finding aids, and databases that are sources of their own."""

import gzip
import pickle
import zipfile

import pytest

import fondsite
from fondsite.read import xml
from fondsite.read.discover import Address, discover
from fondsite.read.source import loose_document, open_source
from tests.support.saving import harvested
from tests.support.sites import TODAY, Site, differences
from tests.support.sources import INTERNAL, c, data, ead, package, tarred, write, zipped

AIDS = {f"{name}.xml": ead(c(f"In {name}"), title=name, eadid=name) for name in ("One", "Two", "Three")}
DATABASES = {"a.siard": zipped({"header/metadata.xml": "<x/>"}), "AVID.X.1.1": {"Indices/tableIndex.xml": "<x/>"}}


def test_each_finding_aid_of_a_bundle_is_a_collection_as_if_it_lay_loose(build, run):
    loose = build(AIDS)
    one, two, three = AIDS.values()
    for sources in (
        {"export.zip": zipped({**AIDS, "notes.txt": "Ours", "__MACOSX/._One.xml": "\0"}, "export/")},
        {"export.tar.gz": gzip.compress(tarred(AIDS))},
        {"oai.xml": harvested(one, two, three).replace("<ListRecords>", "<!-- <ead> --><ListRecords>")},
        {"harvest.zip": zipped({"1.xml": harvested(one, two), "2#1.xml": harvested(three).encode("utf-16")})},
    ):
        site = build(sources, jobs=2)
        assert (differences(site, loose), site.warnings) == ([], [])
    assert run("audit", site.folder, site.sources, "--as-of", TODAY)[0] == 0


def test_the_audit_finds_what_is_withheld_in_a_bundle(build, run):
    earlier = build(ead(c("Xerophthalmia")))
    now = build({"a.zip": zipped({"oai.xml": harvested(AIDS["One.xml"], ead(c("Xerophthalmia", at=INTERNAL)))})})
    assert not now.has("Xerophthalmia")
    assert 'has "xerophthalmia"' in run("audit", earlier.folder, now.sources)[1]


def test_a_deleted_record_is_not_published(build):
    assert build({"oai.xml": harvested(*AIDS.values(), deleted=(0, 2))}).titles == ["Two", "In Two"]


def test_a_fault_names_the_member_and_the_line_once(refusal):
    broken = harvested(*AIDS.values()).replace("In Two", "In & Two")
    message = refusal({"a.zip": zipped({"in/oai.xml": broken})})
    assert message.count("error:") == 1
    assert "a.zip/in/oai.xml:9: error: the XML is not well-formed: an & must be written as &amp;" in message


def test_a_faulty_member_costs_only_itself(build):
    site = build({"a.zip": zipped({**AIDS, "Two.xml": "<ead>"})}, keep_going=True)
    assert site.titles == ["One", "In One", "Three", "In Three"]


def test_a_finding_aid_that_is_payload_or_wrapped_in_something_else_is_no_source(build, refusal):
    secret = ead(title="Xerophthalmia")
    site = build({**AIDS, "a.zip": zipped({data("ead.xml"): secret}), "b.xml": f"<export>{secret}</export>"})
    assert not site.has("Xerophthalmia")
    assert len(site.warnings) == 2
    assert "wrapped in <mets>" in refusal({"oai.xml": harvested(f"<mets>{secret}</mets>")})


def test_what_an_archive_holds_in_vain_is_named(build):
    site = build({"a.zip": zipped({**AIDS, "fondsite.toml": "", "p.zip": zipped(package())})})
    assert [one.split(": ")[0].rpartition("/")[2] for one in site.warnings] == ["fondsite.toml", "p.zip"]
    (beside,) = build({"a.zip": zipped({"p/METS.xml": package()["METS.xml"], "ead.xml": ead()})}).warnings
    assert "a.zip/ead.xml: warning: skipped" in beside
    assert "holds no finding aid" in build({**AIDS, "oai.xml": harvested("<dc/>")}).warnings[0]


@pytest.mark.parametrize(("name", "opener"), [("a.zip", (zipfile, "ZipFile")), ("a.xml", (xml, "parse"))])
def test_the_parts_of_a_file_cost_one_opening(tmp_path, monkeypatch, name, opener):
    aids = {f"{n}.xml": ead(eadid=n) for n in range(50)}
    write(tmp_path, {name: zipped(aids) if name == "a.zip" else harvested(*aids.values())})
    addresses = pickle.loads(pickle.dumps(discover([tmp_path]).sources))
    calls, real = [], getattr(*opener)
    monkeypatch.setattr(*opener, lambda *arguments: calls.append(1) or real(*arguments))
    identifiers = set()
    for address in addresses:
        with open_source(address, "auto", []) as source:
            identifiers.add(source.identifier)
    assert (len(identifiers), len(calls)) == (50, 1)


def test_a_bundle_that_changed_is_read_again(tmp_path):
    for title in ("First", "Later one"):
        write(tmp_path, {"a.zip": zipped({"a.xml": harvested(ead(title=title))})})
        assert title in xml.text_of(loose_document(Address(tmp_path / "a.zip", "a.xml#1")))


def test_authority_records_and_the_theme_are_no_sources(tmp_path):
    authority = f"<eac-cpf><objectXMLWrap>{ead()}</objectXMLWrap></eac-cpf>"
    write(tmp_path, {"a.xml": authority, "b.zip": zipped({"b.xml": authority}), "theme": AIDS, "x/theme/a.xml": ead()})
    found = discover([tmp_path])
    assert found.authorities == [Address(tmp_path / "a.xml"), Address(tmp_path / "b.zip", "b.xml")]
    assert found.sources == [Address(tmp_path / "x/theme/a.xml")]


def test_a_database_in_a_source_folder_is_not_published_and_a_note_says_what_to_do(build):
    site = build({"ead.xml": ead(), **DATABASES})
    assert (site.titles, site.files) == (["Fonds"], [])
    assert ["name it as a source of its own" in str(one) for one in site.report.problems] == [True, True]


@pytest.mark.parametrize(("name", "file"), [("a.siard", "a.siard"), ("AVID.X.1.1", "tableIndex.xml")])
def test_a_database_that_is_named_is_a_package(tmp_path, name, file):
    folder = write(tmp_path / "content", {name: DATABASES[name]})
    report = fondsite.build([folder, folder / name], tmp_path / "site", jobs=1)
    site = Site(tmp_path / "site")
    assert (site.titles[0], site.files) == (name.removesuffix(".siard"), [file])
    assert not any("name it as a source" in str(one) for one in report.problems)
