"""The wordings here are invented, and their right answers are model-labelled."""

import pytest

from tests.support.sites import build_in
from tests.support.sources import c, ead, note

OPEN = [
    "Open for research.",
    "OPEN",
    "No restrictions.",
    "There are no restrictions on access to these records.",
    "This collection is open to the public.",
    "Access is unrestricted.",
    "These papers are available for research. Stored off-site.",
    "The records are open. Advance notice is required.",
    "Communication libre",
    "Les documents sont librement communicables.",
    "Frei zugänglich",
    "Der Bestand ist uneingeschränkt benutzbar.",
    "Openbaar",
    "Het archief is volledig openbaar.",
    "公開",
    "開放應用",
    "Closed until 1999.",
    "Restricted until 31 December 2020",
    "Closed for 30 years from creation",
]
CLOSED = {
    "Closed.": None,
    "Closed permanently": None,
    "Not open to the public": None,
    "Incommunicable": None,
    "Gesperrt": None,
    "不开放": None,
    "Closed until 30 June 2040": "2040-07-01",
    "Closed until June 2040": "2040-07-01",
    "Restricted until 2040-06-30.": "2040-07-01",
    "Sealed until 2051": "2052-01-01",
    "Closed until 21 December 2026": "2026-12-22",
    "Opens on 22 December 2026": "2026-12-22",
    "Closed for one hundred years from the date of creation": "2051-01-01",
    "Non communicable jusqu'au 1er mars 2050": "2050-03-02",
    "Gesperrt bis 2050": "2051-01-01",
    "Niet openbaar tot 2050": "2051-01-01",
    "民國一百三十年前不開放": "2042-01-01",
    "Closed until 03/04/2040": "2041-01-01",
}
NOT_OPEN = [
    "Not open",
    "Never open",
    "Open?",
    "Open to members of the family.",
    "Open with permission",
    "Open, but box 3 is sealed.",
    "Open unless marked otherwise.",
    "Mostly open.",
    "Partly open",
    "Open after review by an archivist.",
    "Open in the reading room only.",
    "Open for research. Zebra clause 9 applies.",
    "Open for research. Contact the donor before reading.",
    "Open until 2020.",
    "No access",
    "No longer open",
    "No restrictions, apart from the diaries.",
    "None of it may be seen.",
    "The Smith papers are open.",
    "Closed until the donor's death.",
    "Closed until 2020 or the donor's death, whichever is later.",
    "Closed for 20 years after the death of the author.",
    "Closed until further notice",
    "Communicable sur dérogation",
    "Pas librement communicable",
    "Librement communicable, sauf les dossiers médicaux.",
    "Nicht frei zugänglich",
    "Nur mit Genehmigung",
    "Gedeeltelijk openbaar",
    "Openbaar na toestemming",
    "部分開放",
    "暫不開放",
    "未開放",
    "經申請核准後開放",
    "Avoin vain tutkijoille",
]


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    records = (c(text, date="1950", access=text) for text in (*OPEN, *CLOSED, *NOT_OPEN))
    return build_in(tmp_path_factory.mktemp("statements"), ead(*records))


@pytest.mark.parametrize("text", OPEN)
def test_open(site, text):
    assert site.record(text)["access"] == "open"


@pytest.mark.parametrize(("text", "opens"), CLOSED.items())
def test_closed(site, text, opens):
    assert (site.record(text)["access"], site.record(text)["opens"]) == ("closed", opens)


@pytest.mark.parametrize("text", NOT_OPEN)
def test_a_keyword_never_opens(site, text):
    assert site.record(text)["access"] != "open"


@pytest.mark.parametrize("text", ["", "Stored off-site.", "Closed until 1999"])
def test_what_says_nothing_does_not_lift_a_restriction_from_above(build, text):
    assert build(ead(c("File", note(text, "accessrestrict")), access="Restricted")).access["File"] == "restricted"


def chronology(end, normal=None):
    days = f'<fromdate>2016-01-01</fromdate><todate standarddate="{normal or end}">{end}</todate>'
    item = f"<chronitem><daterange>{days}</daterange><event>Personal data</event></chronitem>"
    return f"<accessrestrict><chronlist>{item}</chronlist></accessrestrict>"


@pytest.mark.parametrize(
    ("markup", "access", "opens"),
    [
        (chronology("2036-05-31"), "closed", "2036-06-01"),
        (chronology("2020-05-31"), "open", None),
        (chronology("2020-05-31", "2036-05-31"), "closed", "2036-06-01"),
        (chronology("2036-05-31", "2020-05-31"), "closed", "2036-06-01"),
        (note("Open", "accessrestrict", 'type="closed"'), "closed", None),
        ('<accessrestrict localtype="restricted"/>', "restricted", None),
        (note('Closed until <date normal="2045">2020</date>', "accessrestrict"), "closed", "2046-01-01"),
        (note("Open", "accessrestrict") + note("Restricted", "accessrestrict"), "restricted", None),
        (
            note("Closed until 2030", "accessrestrict") + note("Closed until 2040", "accessrestrict"),
            "closed",
            "2041-01-01",
        ),
        ("<accessrestrict><head>Closed</head><p>Stored off-site.</p></accessrestrict>", "closed", None),
        (f"<descgrp>{note('Closed', 'accessrestrict')}</descgrp>", "closed", None),
        (f"<scopecontent>{note('Closed', 'ACCESSRESTRICT')}</scopecontent>", "closed", None),
        (note("No copies may be made.", "userestrict"), "open", None),
    ],
)
def test_the_strictest_status_and_the_latest_day_apply(build, markup, access, opens):
    record = build(ead(c("File", markup))).record("File")
    assert (record["access"], record["opens"]) == (access, opens)


def test_a_closure_ends_on_its_day(build):
    source = ead(access="Closed until 2040")
    assert build(source, as_of="2040-12-31").access == {"Fonds": "closed"}
    assert build(source, as_of="2041-01-01").access == {"Fonds": "open"}
