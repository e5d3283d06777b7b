"""Looks into the exports of a site."""

import csv
import io
from datetime import date

from lxml import etree

from fondsite.config.options import Config
from fondsite.gate.gate import pass_gate
from fondsite.read import xml
from fondsite.read.ead.finding_aid import read_finding_aid
from tests.support.sites import TODAY

DC = "{http://purl.org/dc/elements/1.1/}"


def transcript(document):
    source = read_finding_aid(xml.parse(document.encode(), "ead.xml"), "ead.xml", "auto")
    collection = pass_gate(source, Config(), date.fromisoformat(TODAY), None, []).collection
    return collection and "".join(collection.root.transcript.parts)


def download(site, name):
    (path,) = site.folder.glob(f"collections/*/{name}")
    return path.read_bytes().decode("utf-8-sig")


def ead_in(site):
    return etree.fromstring(download(site, "ead.xml").encode())


def rows_in(site):
    return list(csv.DictReader(io.StringIO(download(site, "records.csv"), newline="")))


def dublin_core_in(site):
    """Each record as its pairs of element and value."""
    records = etree.fromstring(download(site, "dc.xml").encode())
    return [[(one.tag.removeprefix(DC), one.text) for one in record] for record in records]


def shape(element):
    """Its children by name, with theirs in brackets."""
    return " ".join(etree.QName(one).localname + (f"({shape(one)})" if len(one) else "") for one in element)
