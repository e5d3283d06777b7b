"""Whatever is done to a valid sample, the outcome is a result or a clear error."""

import gzip
import shutil
from datetime import date
from itertools import count
from xml.sax.saxutils import escape, quoteattr

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from fondsite.config.load import load_config
from fondsite.config.options import Config
from fondsite.dates.dating import days_covered
from fondsite.gate.gate import pass_gate
from fondsite.problems import Fault
from fondsite.publish.own_pages import read_own_pages
from fondsite.read import xml
from fondsite.read.discover import discover
from fondsite.read.ead.finding_aid import read_finding_aid
from fondsite.read.source import open_source
from tests.support import documents as make
from tests.support import premis as said
from tests.support.formats import CASES
from tests.support.mutations import with_damaged_bytes, with_odd_markup, with_odd_words
from tests.support.saving import declared, harvested, zipped_in
from tests.support.sites import TODAY, build_in
from tests.support.sources import INTERNAL, c, data, ead, listed, note, package, rule, tarred, write, zipped

AID = ead(
    note('See <extref href="https://example.org/">this</extref> and <ref target="a">that</ref>.'),
    '<bioghist><list type="ordered"><item>One</item></list><table><tgroup cols="1"><tbody><row><entry morerows="1">Two'
    "</entry></row></tbody></tgroup></table></bioghist>",
    '<accessrestrict type="open"><chronlist><chronitem><date normal="1990/2000">1990-2000</date><event>Closed</event>'
    "</chronitem></chronlist></accessrestrict>",
    '<controlaccess><persname authfilenumber="n1">Quill</persname><geogname>Tainan</geogname></controlaccess>',
    c("信", c("Copy", at=INTERNAL), at='id="a" level="file" lang="zh"', code="F 1", dao=data("信.txt"), date="1901"),
    c("Wages", did='<unitdate normal="1950/1960"/><container type="box">1</container>', access="Closed for 99 years"),
)
PREMIS = said.premis(
    said.premis_object(data("信.txt"), said.significant("Pages", "1"), said.related("requires", "Reader")),
    said.program("Reader", said.related("requires", "Reader")),
    said.event("migration", data("信.txt"), by="tool", note="Done"),
    said.agent("Tool", "software"),
    "<rights><rightsStatement><rightsGranted><act>disseminate</act><restriction>disallow</restriction>"
    "<termOfRestriction><startDate>1990-01-01</startDate><endDate>2000</endDate></termOfRestriction>"
    "</rightsGranted></rightsStatement></rights>",
)
_METS = (
    '<metsHdr CREATEDATE="2020-01-01T00:00:00"><agent ROLE="CREATOR"><name>Office</name></agent></metsHdr>'
    "<amdSec><mdWrap><binData>PHByZW1pcy8+</binData></mdWrap></amdSec>"
    '<structMap><div LABEL="a"><mptr LOCTYPE="URL" xlink:href="METS.xml"/></div></structMap>'
)
PACKAGE = package(
    AID,
    {data("信.txt"): "x", **PREMIS},
    inside=_METS + listed(data("信.txt"), 'SIZE="1" CHECKSUMTYPE="MD5" CHECKSUM="9dd4e461268c8034f5c8564e155c67a6"'),
)
FILES = {
    "ead.xml": declared("Big5", '<!DOCTYPE ead SYSTEM "a.dtd" [<!ENTITY a "&eacute;">]>' + AID).encode("big5"),
    "oai.xml": harvested(AID, ead()).encode("utf-16"),
    "p.zip": zipped(PACKAGE),
    "big5.zip": zipped_in("big5", package(ead(), [data("信.txt")])),
    "loose.zip": zipped({"a.xml": ead(), "b.xml": harvested(ead())}),
    "p.tar": tarred(PACKAGE).rstrip(b"\0") + bytes(1024),
    "p.tgz": gzip.compress(tarred(PACKAGE), mtime=0),
}
STATEMENTS = ["Closed until 30 June 2040.", "Open for research.", "Closed for 75 years from creation", "限制開放"]
STATEMENTS += ["民國120年12月31日以前不開放", "Communicable à partir de 2050", "Gesperrt bis 31.12.2040", "Openbaar"]
DATES = [
    "1901-02-03/1950",
    "ca. 1920s-1931",
    "3 March 1901",
    "民國三十八年十二月",
    "昭和20年",
    "19th century",
    "19680320",
]


def fewer(share):
    """For examples that each cost a build, which makes shrinking them take minutes."""
    return settings(max_examples=max(settings.default.max_examples // share, 1), phases=[Phase.generate])


@pytest.fixture
def folder(tmp_path):
    """A new one for each example."""
    numbers = count()

    def new():
        shutil.rmtree(tmp_path / "example", ignore_errors=True)
        return tmp_path / "example" / str(next(numbers))

    return new


def is_clear(problem, folder):
    return problem.file.startswith(str(folder)) and len(problem.message) > 10 and "fondsite-" not in problem.message


def read_all(folder):
    problems = (found := discover([folder])).problems
    for address in found.sources:
        try:
            with open_source(address, "auto", problems) as source:
                assert source or problems or address.number
                if source:
                    pass_gate(source, Config(), date.fromisoformat(TODAY), None, problems)
        except Fault as fault:
            problems.append(fault.problem)
    assert found.sources or problems
    assert [one for one in problems if not is_clear(one, folder)] == []


@pytest.mark.parametrize("name", FILES)
def test_damaged_bytes(folder, name):
    given(with_damaged_bytes(FILES[name]))(lambda content: read_all(write(folder(), {name: content})))()


@pytest.mark.parametrize("name", [name for name in PACKAGE if name.endswith(".xml")])
def test_odd_markup_is_read(folder, name):
    given(with_odd_markup(PACKAGE[name]))(lambda content: read_all(write(folder(), {**PACKAGE, name: content})))()


def test_odd_markup_is_published(folder):
    parts = {name: with_odd_markup(text) for name, text in PACKAGE.items() if name.endswith(".xml")}

    @fewer(30)
    @given(st.lists(st.fixed_dictionaries(parts), min_size=8, max_size=8))
    def builds(packages):
        sources = {f"p{n}": PACKAGE | changed for n, changed in enumerate(packages)}
        site = build_in(place := folder(), {"sound.xml": ead(title="Sound"), **sources}, keep_going=True)
        assert "Sound" in site.titles
        assert [one for one in site.report.problems if not is_clear(one, place)] == []

    builds()


def test_a_damaged_deposit_costs_only_its_own_text(folder):
    samples = {name: content for name, (content, _) in CASES.items() if not name.endswith(".txt")}
    samples |= {f"a.{kind}": make.image(kind) for kind in ("tiff", "jpeg", "png")}

    @fewer(30)
    @given(
        st.fixed_dictionaries(
            {data(f"{n}/{name}"): with_damaged_bytes(samples[name]) for n, name in enumerate(samples)}
        )
    )
    def builds(files):
        site = build_in(place := folder(), package(files={**files, data("sound.txt"): "Whole"}))
        assert site.page_texts("sound.txt") == ["Whole"]
        assert len(site.files) + site.report.counts["held_files"] == len(files) + 1
        assert [one for one in site.report.problems if not is_clear(one, place)] == []

    builds()


def test_a_damaged_config(folder):
    text = 'title = "Archives"\nbase_url = "https://example.org/"\n[access]\ndefault = "open"\n'
    text += rule("closed", pattern="a{2}(b|c)") + "until = 2040-12-31\n"

    @given(with_damaged_bytes(text) | with_odd_words([text]))
    def loads(content):
        path = write(folder(), {"fondsite.toml": content}) / "fondsite.toml"
        try:
            assert load_config(path).file == str(path)
        except Fault as fault:
            assert is_clear(fault.problem, path)
            assert fault.problem.line

    loads()


def test_a_damaged_page(folder):
    text = "# A &amp; *b*\n\n[c](a.md#d) [e](search.html?q=f) ![g](h.png)\n\n> - i\n\n| j |\n|---|\n| <script> |\n"

    @given(with_damaged_bytes(text) | with_odd_words([text]))
    def reads(content):
        top = write(folder(), {"a.md": content, "h.png": "x"})
        (page,) = read_own_pages([(top / "a.md", top)], problems := [])
        assert "<script" not in page.html
        assert all(is_clear(one, top) and one.line for one in problems)

    reads()


@given(with_odd_words(DATES))
def test_any_date_gives_periods_in_order_or_none(text):
    assert all(period.first <= period.last for period in (*days_covered("", text), *days_covered(text, "")))


@given(with_odd_words(STATEMENTS), with_odd_words(DATES))
def test_any_statement_gives_a_status_and_none_lifts_a_closure_beside_it(text, day):
    words, dated = escape(text), f"<unitdate normal={quoteattr(day)}>{escape(day)}</unitdate>"
    aid = ead(c("Alone", access=words, did=dated), c("Beside", note("Closed.", "accessrestrict"), access=words))
    source = read_finding_aid(xml.parse(aid.encode(), "a.xml"), "a.xml", "auto")
    alone, beside = pass_gate(source, Config(), date.fromisoformat(TODAY), None, []).collection.root.children
    assert alone.access.status in ("open", "restricted", "closed", "unclassified")
    assert beside.access.status == "closed"
