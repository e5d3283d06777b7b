import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

from fondsite.read import xml
from tests.support.exports import download, ead_in, shape, transcript
from tests.support.sites import ROOT
from tests.support.sources import INTERNAL, c, data, ead, note, package, rule

EAD3 = "http://ead3.archivists.org/schema/"
HREF = "{http://www.w3.org/1999/xlink}href"


def ead3(did, inside="", control="<control><recordid>a</recordid></control>"):
    return f'<ead xmlns="{EAD3}">{control}<archdesc level="fonds"><did>{did}</did>{inside}</archdesc></ead>'


def part(document, name):
    return etree.fromstring(transcript(document)).find(f".//{{*}}{name}")


def test_an_internal_acqinfo_is_in_no_download(build):
    site = build(ead(note("Bought from zqx", "acqinfo", INTERNAL), note("Ledgers")), "base_url = 'https://a.example/'")
    assert all("Ledgers" in download(site, name) for name in ("ead.xml", "records.csv", "dc.xml"))
    assert not site.has("zqx")


def test_markup_and_attributes_that_pages_do_not_show_are_kept():
    words = '<p>The <emph render="bold">Tern</emph> &amp; <persname source="local">A. Reed</persname>, 1 &lt; 2</p>'
    written = transcript(ead(f'<scopecontent encodinganalog="520"><!-- zqx --><?zqx?>{words}</scopecontent>'))
    assert f'<scopecontent encodinganalog="520">{words}</scopecontent>' in written


def test_staff_details_go_unless_the_config_shows_them(build):
    header = "<filedesc><titlestmt><titleproper>A</titleproper><author>Cataloguer</author></titlestmt></filedesc>"
    price = "<acqinfo><head>Price</head><p>Guineas</p></acqinfo>"
    source = ead(price, header=header, did="<physloc>Vault</physloc>")
    for config, shown in (("", False), ('[access]\nshow = ["locations", "cataloguers", "prices"]', True)):
        written = download(build(source, config), "ead.xml")
        assert [word in written for word in ("Cataloguer", "Vault", "Guineas")] == [shown] * 3


def test_a_record_that_a_rule_withholds_goes_with_every_pointer_to_it(build):
    refs = note('<ref target="gone">See</ref> <ref href="#gone">also</ref> <ref target="kept">this</ref>')
    site = build(ead(refs, c("Kept", at='id="kept"'), c("zqx", at='id="gone"')), rule("withheld", identifier="gone"))
    assert [dict(one.attrib) for one in ead_in(site).iter("{*}ref")] == [{}, {}, {"target": "kept"}]
    assert not site.has("zqx")


def test_a_locator_keeps_the_attribute_that_the_schema_demands():
    group = '<daogrp><daoloc href="https://a.example/"/><daoloc href="#gone"/><daoloc href="data:,x"/></daogrp>'
    assert [one.get(HREF) for one in part(ead(group), "daogrp")] == ["https://a.example/", "", ""]


def test_only_open_records_keep_their_digital_objects_and_no_local_path_stays():
    document = ead(
        c("Open", dao="https://example.org/open"),
        c("Local", dao="file:///C:/zqx/scan.tif"),
        c("Script", dao="javascript:zqx()"),
        c("Closed", '<daogrp><daoloc href="https://example.org/zqx"/></daogrp>', access="Closed"),
        root='xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="C:/zqx/ead.xsd"',
    )
    links = [one.get(HREF) for one in part(document, "archdesc").iter("{*}dao")]
    assert links == ["https://example.org/open", "scan.tif"]
    assert "zqx" not in transcript(document)


def test_an_internal_header_leaves_a_minimal_one():
    header = f"<control {INTERNAL}><recordid>MS 1</recordid><filedesc>zqx</filedesc></control>"
    control = part(ead3("<unittitle>Tides</unittitle>", control=header), "control")
    assert shape(control) == (
        "recordid filedesc(titlestmt(titleproper)) maintenancestatus maintenanceagency(agencyname) "
        "maintenancehistory(maintenanceevent(eventtype eventdatetime agenttype agent))"
    )
    assert list(control.itertext()) == ["MS 1", "Tides", "fondsite"]


@pytest.mark.parametrize(
    ("inside", "left"),
    [
        ("<odd><head>H</head><list><item {}>x</item></list></odd>", ""),
        (
            "<odd><list><defitem><label {}>x</label><item>y</item></defitem></list></odd>",
            "odd(list(defitem(label item)))",
        ),
        ("<dsc><thead><row><entry>H</entry></row></thead><c {}><did/></c></dsc>", ""),
        ("<dsc><c><did><unittitle {}>x</unittitle></did></c></dsc>", "dsc(c(did(unittitle)))"),
        ("<odd><dateset><datesingle>1</datesingle><datesingle {}>2</datesingle></dateset></odd>", "odd(datesingle)"),
    ],
)
def test_what_a_held_part_leaves_incomplete_is_mended(inside, left):
    assert shape(part(ead3("<unittitle>A</unittitle>", inside.format(INTERNAL)), "archdesc")[1:]) == left


def test_the_form_of_the_dtd_becomes_that_of_the_schema():
    dates = '<unitdate normal="1901-02-03 / 1905">1901-05</unitdate><dao href="https://a.example/" actuate="onload"/>'
    did = part(ead(did=dates), "did")
    assert did.tag == "{urn:isbn:1-931666-22-9}did"
    assert did[1].get("normal") == "1901-02-03/1905-12-31"
    assert {etree.QName(key).text: value for key, value in did[2].items()} == {
        HREF: "https://a.example/",
        HREF.replace("href", "actuate"): "onLoad",
    }


def test_a_package_points_at_its_published_files_and_keeps_held_data_back(build):
    address = '<odd localtype="address"><p>{}</p></odd>'
    records = (
        c("Open", address.format("Quay"), dao=data("a.txt")),
        c("Shut", address.format("zqx"), dao=data("zqx.txt"), access="Closed"),
    )
    site = build(package(ead(*records, at=f'level="fonds" base="{data("")}"'), [data("a.txt"), data("zqx.txt")]))
    (href,) = (one.get(HREF) for one in ead_in(site).iter("{*}dao"))
    assert site.record("Open")["files"][0]["url"].endswith(f"/{href}")
    assert "Quay" in download(site, "ead.xml")
    assert "representations" not in download(site, "ead.xml")
    assert not site.has("zqx")


@pytest.mark.parametrize("name", ["saltmere-harbour-trust.xml", "qinglan-harbour-bureau.xml"])
@settings(max_examples=40)
@given(chance=st.builds(random.Random, st.integers()))
def test_an_internal_element_leaves_no_trace_not_even_white_space(name, chance):
    root = xml.parse((ROOT / "content" / "finding-aids" / name).read_bytes(), name)
    # These bind, or lend an identifier, or tell the profile, even when they are internal.
    telling = {
        one
        for kept in root.iter("{*}accessrestrict", "{*}userestrict")
        for one in (*kept.iter(), *kept.iterancestors())
    }
    top = root.find("{*}archdesc/{*}did")
    telling |= {*root, *root.iter("{*}did"), top.find("{*}unitid")}
    for element in chance.sample([one for one in root.iter() if one not in telling], 12):
        element.set("audience", "internal")
    marked = transcript(etree.tostring(root, encoding="unicode"))
    for element in root.xpath("//*[@audience='internal']"):
        element.tag = element.tag if element in telling else "deleted"
    etree.strip_elements(root, "deleted", with_tail=False)
    assert transcript(etree.tostring(root, encoding="unicode")) == marked
    assert transcript(marked) == marked
