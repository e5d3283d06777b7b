import pytest

from tests.support.sites import differences
from tests.support.sources import INTERNAL, c, data, ead, note, package

SECRET = "Marmaduke"


@pytest.mark.parametrize(
    "record",
    [
        c(SECRET, c("Unmarked child"), at=INTERNAL),
        c(SECRET, c("Child", at='audience="external"'), at='AUDIENCE="Internal"'),
        c(SECRET, at=f"xlink:{INTERNAL}", date="1066", did=f"<origination><persname>{SECRET}</persname></origination>"),
        f"<c><did {INTERNAL}><unittitle>{SECRET}</unittitle></did>{note('More')}{c('Child')}</c>",
        f"<dsc {INTERNAL}>{c(SECRET, at='audience=' + repr('external'))}</dsc>",
    ],
)
def test_a_withheld_record_leaves_no_trace_in_pages_tree_counts_facets_or_index(build, record):
    assert differences(build(ead(c("Before"), record, c("After"))), build(ead(c("Before"), c("After")))) == []


@pytest.mark.parametrize(
    "part",
    [
        note(SECRET, "acqinfo", INTERNAL),
        f"<scopecontent><p {INTERNAL}>{SECRET}</p></scopecontent>",
        f"<controlaccess><persname {INTERNAL}>{SECRET}</persname></controlaccess>",
        f"<controlaccess {INTERNAL}><controlaccess><persname>{SECRET}</persname></controlaccess></controlaccess>",
        f'<dao xlink:{INTERNAL} xlink:href="https://example.org/{SECRET}"/>',
        f'<daogrp {INTERNAL}><daoloc href="https://example.org/{SECRET}"/></daogrp>',
        f"<did><unitid {INTERNAL}>{SECRET}</unitid><unitdate {INTERNAL}>1066</unitdate></did>",
        f"<!-- {SECRET} --><?note {SECRET}?>",
    ],
)
def test_an_internal_element_alone_goes(build, part):
    assert differences(build(ead(c("File", part))), build(ead(c("File")))) == []


def test_an_internal_name_goes_from_the_middle_of_a_title(build):
    assert build(ead(c(f"Letter of <persname {INTERNAL}>{SECRET}</persname> 1901"))).titles[1] == "Letter of 1901"


def test_an_internal_ead_publishes_nothing_and_the_build_says_why(build):
    site = build(ead(title=SECRET, eadid=SECRET, root=INTERNAL, at='audience="external"'))
    assert site.report.ok
    assert not site.has(SECRET)
    assert 'nothing of it is published. Marked audience="internal"' in str(site.report.problems[0])


def test_an_internal_header_alone_goes_but_for_its_identifier(build):
    source = ead(header=f"<filedesc><titlestmt><titleproper>{SECRET}</titleproper></titlestmt></filedesc>")
    site = build(source.replace("<eadheader>", f"<eadheader {INTERNAL}>"))
    assert site.records[0]["url"] == "collections/fonds/index.html"
    assert not site.has(SECRET)


def test_one_setting_withholds_every_closed_record(build):
    site = build(ead(c(SECRET, c("Child"), access="Closed until 2040"), c("B")), "[access]\nwithhold_closed = true")
    assert differences(site, build(ead(c("B")))) == []


@pytest.mark.parametrize(
    ("name", "parts"),
    [
        ("locations", {"did": f"<physloc>{SECRET}</physloc>"}),
        ("cataloguers", {"header": f"<profiledesc><creation>{SECRET}</creation></profiledesc>"}),
        ("prices", {"did": f'<note label="Purchase price">{SECRET}</note>'}),
    ],
)
def test_staff_details_are_published_only_when_asked_for(build, name, parts):
    assert not build(ead(**parts)).has(SECRET)
    assert build(ead(**parts), f'[access]\nshow = ["{name}"]').has(SECRET)


def test_contact_persons_are_never_published_but_the_archival_creator_is(build):
    agents = (
        f'<agent ROLE="CREATOR" TYPE="INDIVIDUAL"><name>{SECRET}</name></agent>'
        '<agent ROLE="ARCHIVIST" TYPE="INDIVIDUAL"><name>Ada Founder</name><note>Phone 5550100</note></agent>'
    )
    site = build(package(inside=f"<metsHdr>{agents}</metsHdr>"))
    assert [site.has(words) for words in (SECRET, "5550100", "Ada Founder")] == [False, False, True]


def test_a_documents_own_data_is_content(build):
    address = note(SECRET, "odd", 'localtype="address"')
    assert not build(package(ead(c("Letter", address, access="Restricted")))).has(SECRET)
    assert build(package(ead(c("Letter", address, access="Open")))).has(SECRET)


def test_no_path_of_the_building_machine_is_published(build, tmp_path):
    site = build(package(ead(c("Letter", dao=data("a.txt"))), [data("a.txt"), data("b.txt")]))
    assert not site.has(tmp_path.name)
