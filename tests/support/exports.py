"""Looks into the exports of a site."""

import csv
import io

from lxml import etree

DC = "{http://purl.org/dc/elements/1.1/}"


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
