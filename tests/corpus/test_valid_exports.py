"""The exports against their schemas, and the union catalogue's own worked example."""

import copy
from functools import cache

import pytest
from lxml import etree

from tests.corpus.test_real_guarantees import ROUNDS, written
from tests.support.exports import dublin_core_in, transcript
from tests.support.sites import differences
from tests.support.sources import data, package

OAI = "http://www.openarchives.org/OAI/2.0/"


class _Beside(etree.Resolver):
    def __init__(self, folder):
        self.folder = folder

    def resolve(self, url, _, context):
        return self.resolve_filename(str(self.folder / url.rpartition("/")[2]), context)


@cache
def schema(corpus, *names):
    parser = etree.XMLParser()
    parser.resolvers.add(_Beside(corpus / "schemas"))
    roots = {name: etree.parse(corpus / "schemas" / f"{name}.xsd").getroot() for name in names}
    imports = "".join(
        f'<import namespace="{root.get("targetNamespace")}" schemaLocation="{name}.xsd"/>'
        for name, root in roots.items()
    )
    return etree.XMLSchema(
        etree.fromstring(f'<schema xmlns="http://www.w3.org/2001/XMLSchema">{imports}</schema>', parser)
    )


def ead_schema(corpus, root):
    return schema(corpus, "ead3" if "ead3" in root.tag else "ead2002")


@cache
def valid_sources(corpus):
    parser = etree.XMLParser(recover=True, resolve_entities="internal")
    roots = {path: etree.parse(path, parser).getroot() for path in sorted(corpus.glob("ead/*/*.xml"))}
    return [path for path, root in roots.items() if root.tag[0] == "{" and ead_schema(corpus, root).validate(root)]


@pytest.mark.parametrize("seed", range(ROUNDS))
def test_a_valid_finding_aid_stays_valid_whatever_is_held(corpus, seed):
    paths = [path for path in valid_sources(corpus) if path.stat().st_size < 400_000]
    path = paths[seed % len(paths)]
    for marked in (False, True):
        if xml := transcript(written(path, seed, marked=marked).decode()):
            root = etree.fromstring(xml)
            assert root.tag == etree.fromstring(written(path, seed, marked=False)).tag
            ead_schema(corpus, root).assertValid(root)


def test_the_other_exports_are_valid(corpus, build):
    loose = [
        *corpus.glob("other/vra*.xml"),
        corpus / "ead/ehri/YV_m19_heb.xml",
        corpus.parent / "cases/taiwan-fonds.xml",
    ]
    bare = package(files=[data("a/b c.txt")])
    site = build(
        {path.name: path.read_bytes() for path in loose} | {"bare": bare}, "base_url = 'https://example.org/a/'"
    )
    schema(corpus, "siteindex").assertValid(etree.parse(site.folder / "sitemap.xml"))
    schema(corpus, "sitemap").assertValid(etree.parse(site.folder / "sitemap-pages.xml"))
    made_anew = 0
    for folder in site.folder.glob("collections/*"):
        schema(corpus, "sitemap").assertValid(etree.parse(folder / "sitemap.xml"))
        for record in etree.parse(folder / "dc.xml").getroot():
            schema(corpus, "oai_dc").assertValid(record)
        if "ead3" in (root := etree.parse(folder / "ead.xml").getroot()).tag:
            schema(corpus, "ead3").assertValid(root)
            made_anew += 1
    assert made_anew == 4
    # A gateway answers each verb with one part of the static repository.
    for part in etree.parse(site.folder / "oai.xml").getroot():
        opening = "<responseDate>2026-01-01T00:00:00Z</responseDate><request>https://example.org/</request>"
        response = etree.fromstring(f'<OAI-PMH xmlns="{OAI}">{opening}</OAI-PMH>')
        etree.SubElement(response, f"{{{OAI}}}{etree.QName(part).localname}").extend(map(copy.deepcopy, part))
        schema(corpus, "OAI-PMH", "oai_dc").assertValid(response)


def test_the_worked_example_comes_out_field_for_field_in_utf_8_and_big5(corpus, build):
    text = (corpus.parent / "cases" / "taiwan-fonds.xml").read_text("utf-8")
    site = build(text)
    assert len(site.records) == 7
    assert differences(site, build(text.replace("UTF-8", "Big5").encode("cp950"))) == []
    table = (corpus.parent / "DOMAIN.md").read_text("utf-8").partition("which must come out as:")[2]
    rows = [line.strip("|").split("|") for line in table.strip().splitlines()[2:]]
    expected = [(name.strip(), "\n".join(value.split("`")[1::2])) for name, _, value in rows]
    scope = etree.fromstring(text.encode()).findtext(".//scopecontent/p")
    assert dublin_core_in(site)[0] == [(name, value or scope) for name, value in expected]
