import base64
import bz2
import gzip
import json
import random
import zlib
from html import escape

import pytest

from tests.support.authorities import eac
from tests.support.documents import word
from tests.support.formats import CASES
from tests.support.sites import TODAY
from tests.support.sources import INTERNAL, c, data, ead, note, package, rule, tarred, write, zipped

SCAN = random.Random(1).randbytes(5000)
DESCRIPTION = ead(
    c("Minutes", note("Étudiants and librarians", at=""), note("Bought from Quillfeather", "acqinfo", INTERNAL)),
    c("Marmaduke 懲處名冊", at=INTERNAL),
    c("Named by a rule: Ottoline", code="R 1"),
    c("Letter", access="Closed", dao=data("diagnosis.txt")),
    c("Scan", access="Restricted", dao=data("x1.bin")),
    c("Guide", dao=data("guide.txt")),
)
FILES = {data("diagnosis.txt"): "The patient has xerophthalmia.", data("x1.bin"): SCAN, data("guide.txt"): "A guide"}


@pytest.fixture
def site(build):
    return build(package(DESCRIPTION, FILES), rule("withheld", reference="R 1"))


def test_a_clean_site_passes(run, site, sample):
    for one in (site, sample):
        status, output = run("audit", one.folder, one.sources, "--as-of", TODAY)
        assert (status, output.splitlines()[-1]) == (0, "Nothing held was found.")


def test_tags_authority_records_and_the_archives_own_words_are_no_finds_but_an_internal_paragraph_is(build, run):
    held = c("An emph of Trevanion in the Fishmarket at Zennor", at=INTERNAL)
    history = f"<biogHist><p>Known.</p><p {INTERNAL}>Smuggler</p></biogHist>"
    theme = {"assets/extra.css": ".zennor {}"}
    sources = {"a.xml": ead(c("<emph>Tide</emph>"), held), "n.xml": eac("Trevanion", "t1", history), "theme": theme}
    site = build(sources, "look.footer = 'Fishmarket 1'")
    assert run("audit", site.folder, site.sources, "--as-of", TODAY)[0] == 0
    (site.folder / "stale.html").write_text("A smuggler")
    assert 'stale.html: has "smuggler"' in run("audit", site.folder, site.sources, "--as-of", TODAY)[1]


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.html", "<p>MARMADUKE</p>"),
        ("a.html", "<p>Quill&#102;eather</p>"),
        ("a.html", "<p>Ottoline</p>"),
        ("a.csv", "title\nxerophthalmia"),
        ("a.txt", "Marmaduke".encode("utf-16")),
        ("a.json", json.dumps("懲處名冊")),
        ("a.html", '<a href="?q=%E6%87%B2%E8%99%95%E5%90%8D">'),
        ("marmaduke/a.txt", ""),
        ("files/diagnosis.txt", ""),
        ("index/a.bin", gzip.compress(b"\0\1\2\nmarmaduke\t=\n\3")),
        ("a.bin", zlib.compress(b"Marmaduke " * 9)),
        ("a.bz2", bz2.compress(b"Marmaduke")),
        ("a.zip", zipped({"marmaduke.txt": ""})),
        ("a.dat", SCAN),
        ("a.dat", b"odd" + SCAN + b"tail"),
        ("a.dat", SCAN[:2500]),
        ("a.tgz", gzip.compress(tarred({"inner.zip": zipped({"b": SCAN})}))),
        ("a.html", b'<img src="data:image/png;base64,' + base64.b64encode(SCAN) + b'">'),
    ],
    ids=lambda value: value if isinstance(value, str) else "bytes",
)
def test_a_planted_leak_is_found(run, site, name, content):
    write(site.folder, {name: content})
    status, output = run("audit", site.folder, site.sources, "--as-of", TODAY)
    assert status == 1
    assert f"{site.folder / name}: " in output


def test_a_site_built_before_a_record_was_withheld_fails(run, build, site):
    earlier = build(package(DESCRIPTION.replace(INTERNAL, ""), FILES))
    status, output = run("audit", earlier.folder, site.sources)
    assert status == 1
    assert '"marmaduke", which occurs only in held material' in output


def test_the_day_decides_what_is_held(run, build):
    members = package(ead(access="Closed until 2040", dao=data("diagnosis.txt")), FILES)
    site = build(members, as_of="2041-01-01")
    assert run("audit", site.folder, site.sources, "--as-of", "2041-01-01")[0] == 0
    assert run("audit", site.folder, site.sources, "--as-of", "2040-12-31")[0] == 1


def test_a_part_of_a_public_word_is_no_leak(run, build):
    site = build(ead(c("Étudiants l'établissement"), c("tudiants tablissement", at=INTERNAL)))
    write(site.folder, {"a.bin": b"\0\1" + "Étudiants\0".encode()})
    assert run("audit", site.folder, site.sources)[0] == 0


@pytest.mark.parametrize("name", CASES)
def test_the_words_of_an_open_file_are_no_leak_though_held_material_has_them_too(run, build, name):
    content, pages = CASES[name]
    description = ead(c("Open", dao=data(name)), c(escape(" ".join(pages)), at=INTERNAL))
    site = build(package(description, {data(name): content}))
    assert run("audit", site.folder, site.sources)[1].endswith("Nothing held was found.\n")


def test_the_text_that_was_taken_from_a_file_before_it_was_closed_is_found(run, build):
    files = {data("a.docx"): word("Xerophthalmia", "Marmaduke")}
    earlier, now = (build(package(ead(access=one, dao=data("a.docx")), files)) for one in ("Open", "Closed"))
    (earlier.folder / earlier.records[0]["files"][0]["url"]).unlink()
    assert '/text/0.bin: has "xerophthalmia"' in run("audit", earlier.folder, now.sources)[1]


def test_a_source_that_cannot_be_read_makes_the_audit_incomplete(run, site):
    write(site.sources, {"broken.xml": "<ead>"})
    status, output = run("audit", site.folder, site.sources)
    assert status == 1
    assert "the audit is incomplete" in output
