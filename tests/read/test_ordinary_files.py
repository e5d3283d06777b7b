"""Files as people save them give the same site as clean ones."""

import bz2
import gzip
import lzma
import os
import re
import subprocess
import sys
import unicodedata
import zipfile

import pytest

from fondsite.config.load import load_config
from fondsite.read.discover import Address, discover
from fondsite.read.source import open_source
from tests.support.saving import declared, harvested, zipped_in
from tests.support.sites import build_in, differences
from tests.support.sources import c, data, ead, package, rule, tarred, write, zipped

TITLE = "Société – 臺灣鐵路 新幹線"
AID = ead(c("Letter", access="不開放"), title=TITLE)
LETTER = package(ead(c("Letter", dao=data("letter.txt"))), [data("letter.txt")])


def saved(text, encoding):
    return text.encode(encoding, "xmlcharrefreplace")


def said(tmp_path, sources):
    """What is read of each source, without its place. Cheaper than a site, which is made of nothing else."""

    def without_place(record):
        return re.sub(r"\b(file='[^']*'|line=\d+)", "", repr(record))

    found, problems = [], []
    for address in discover([write(tmp_path, sources)]).sources:
        with open_source(address, "auto", problems) as source:
            if source:
                files = {path: file.open().read() for path, file in source.files.items()}
                found.append((source.identifiers, without_place(source.root), files))
    assert [str(one) for one in problems if one.severity != "note"] == []
    assert found
    return found


@pytest.fixture
def same(tmp_path):
    return lambda one, other: said(tmp_path / "one", one) == said(tmp_path / "other", other)


_FORMS = {
    "a byte-order mark": AID.encode("utf-8-sig"),
    "two byte-order marks": ("\ufeff" + declared("UTF-8", AID)).encode("utf-8-sig"),
    "UTF-16": declared("UTF-16", AID).encode("utf-16"),
    "UTF-16 with no mark": declared("UTF-16", AID).encode("utf-16-be"),
    "Latin-1": saved(declared("ISO-8859-1", AID), "latin-1"),
    "Windows-1252 declared as Latin-1": saved(declared("ISO-8859-1", AID), "cp1252"),
    "Big5": saved(declared("Big5", AID), "big5"),
    "Shift-JIS": saved(declared("Shift_JIS", AID), "shift_jis"),
    "UTF-8 declared as Latin-1": declared("ISO-8859-1", AID),
    "UTF-8 declared as Big5": declared("Big5", AID),
    "UTF-8 declared as UTF-16": declared("utf-16", AID),
    "UTF-16 declared as UTF-8": declared("UTF-8", AID).encode("utf-16"),
    "blank lines first": "\n \r\n" + declared("UTF-8", AID),
    "Windows line ends and end mark": AID.replace("\n", "\r\n") + "\x1a",
    "a prefix": re.sub(r"<(/?)(?=\w)", r"<\1e:", AID).replace("<e:ead ", '<e:ead xmlns:e="urn:isbn:1-931666-22-9" '),
    "a style sheet that is named": f'<?xml-stylesheet href="a.xsl" title="<b>"?>{AID}',
    "entities of a public DTD": '<!DOCTYPE ead PUBLIC "-//x" "http://x.invalid/ead.dtd">'
    + AID.replace("é", "&eacute;"),
    "entities under a bare DOCTYPE": "<!-- x --><!DOCTYPE ead>" + AID.replace("é", "&eacute;"),
    "entities beside its own": '<!DOCTYPE ead [<!ENTITY s "Soci&eacute;t&eacute;">]>' + AID.replace("Société", "&s;"),
    "an OAI-PMH response": harvested(AID),
    "one OAI-PMH record": f"<record><header/><metadata>{AID}</metadata></record>",
}


@pytest.mark.parametrize("form", _FORMS)
def test_a_finding_aid_reads_the_same_with(same, form):
    assert same({"ead.xml": _FORMS[form]}, {"ead.xml": AID})


def test_a_name_in_capitals_is_found(same):
    assert same({"EAD.XML": AID}, {"ead.xml": AID})


def test_the_entities_of_every_latin_alphabet_are_known(same):
    assert same(
        {"a.xml": "<!DOCTYPE ead>" + ead(title="&Lstrok;&oacute;d&zacute; &LT;")}, {"a.xml": ead(title="Łódź &lt;")}
    )


@pytest.mark.parametrize("written", ["parts/第 1.ent", "parts\\第 1.ent", "./parts/%E7%AC%AC%201.ent"])
@pytest.mark.parametrize("packed", [False, True])
def test_an_entity_is_found_however_its_path_is_written_and_is_in_its_documents_encoding(same, written, packed):
    text = declared("Big5", f'<!DOCTYPE ead [<!ENTITY part SYSTEM "{written}">]>' + ead("&part;"))
    files = {"a/ead.xml": text.encode("big5"), "a/parts/第 1.ent": c("臺灣鐵路 &eacute;").encode("big5")}
    assert same({"a.zip": zipped(files)} if packed else files, {"ead.xml": ead(c("臺灣鐵路 é"))})


def test_entities_may_be_declared_in_a_file_and_outrank_those_of_html(same):
    text = '<!DOCTYPE ead [<!ENTITY % a SYSTEM "gone.ent"> %a; <!ENTITY % b SYSTEM "our set/b.ent"> %b;]>' + ead(
        "&sect;"
    )
    files = {"ead.xml": text, "our set/b.ent": '<!ENTITY sect SYSTEM "c.ent">', "our set/c.ent": c("Caf&eacute;")}
    assert same(files, {"ead.xml": ead(c("Café"))})


def test_the_files_that_were_looked_for_as_entities_are_told(tmp_path):
    text = '<!DOCTYPE ead [<!ENTITY % set SYSTEM "gone.ent"> %set; <!ENTITY part SYSTEM "part.ent">]>' + ead("&part;")
    write(tmp_path, {"ead.xml": text, "part.ent": c("Included")})
    with open_source(Address(tmp_path / "ead.xml"), "auto", [], beside := []):
        assert beside == [tmp_path / "gone.ent", tmp_path / "part.ent"]


def _with_file(name, described=True):
    return package(ead(c("Letter", dao=data(name))) if described else None, [data(name)])


@pytest.mark.parametrize("separator", "/\\")
@pytest.mark.parametrize(
    ("encoding", "name", "described"),
    [
        ("cp950", "許功蓋.txt", True),  # The second byte of each is a backslash.
        ("cp950", "函.txt", True),
        ("cp950", "會議紀錄/臺灣鐵路.txt", False),
        ("gbk", "会议记录/档案目录.txt", False),
        ("cp932", "新幹線の記録表.txt", False),
        ("cp437", "Société Müller.txt", True),
        ("cp437", "Société Müller.txt", False),
        ("cp850", "São Tomé.txt", True),
        ("utf-8", "臺灣 é.txt", False),
    ],
)
def test_names_in_a_zip_are_read_in_their_code_page(same, encoding, name, described, separator):
    members = _with_file(name, described)
    assert same({"p.zip": zipped_in(encoding, members, separator)}, {"p": members})


def test_a_zip_may_give_its_names_in_unicode_as_well(same):
    members = _with_file("Łódź 臺.txt", False)
    assert same({"p.zip": zipped_in("ascii", members, unicode_field=True)}, {"p": members})


def test_a_zip_from_macos(same):
    members = _with_file("Société.txt")
    packed = {unicodedata.normalize("NFD", f"p/{path}"): content for path, content in members.items()}
    litter = {"__MACOSX/p/._METS.xml": b"\0\5\x16\7", f"p/{data('.DS_Store')}": b"\0", "p/representations/": ""}
    assert same({"p.zip": zipped_in("utf-8", packed | litter)}, {"p": members})


def test_zip64(same, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(zipfile, "ZIP64_LIMIT", 10)
        packed = zipped(LETTER)
    assert b"PK\6\6" in packed
    assert same({"p.zip": packed}, {"p": LETTER})


@pytest.mark.parametrize(
    ("name", "module"), [("p.tar.gz", gzip), ("P.TGZ", gzip), ("p.tar.xz", lzma), ("p.tar.bz2", bz2)]
)
def test_a_compressed_tar(same, name, module):
    assert same({name: module.compress(tarred(LETTER, "./p/"))}, {"p": LETTER})


def test_a_compressed_tar_is_unpacked_a_fixed_number_of_times(tmp_path, monkeypatch):
    members = package(files={data(f"{n:03}.txt"): bytes(20_000) for n in reversed(range(100))})
    starts = []
    rewind = gzip._GzipReader._rewind
    monkeypatch.setattr(gzip._GzipReader, "_rewind", lambda self: (starts.append(1), rewind(self)))
    assert len(said(tmp_path, {"p.tar.gz": gzip.compress(tarred(members))})[0][2]) == 100
    assert len(starts) <= 3


def test_the_sources_may_be_read_only_at_a_path_with_spaces_and_chinese_on_an_ascii_console(tmp_path):
    sources = {"全宗 1.xml": ead(c(""), title=TITLE), "移交 包": _with_file("信 件.txt")}
    clean = build_in(tmp_path, dict(zip(("a.xml", "b"), sources.values(), strict=True)))
    folder = write(tmp_path / "國家 檔案", sources)
    paths = [folder, *folder.rglob("*")]
    for path in paths:
        path.chmod(0o555 if path.is_dir() else 0o444)
    before = [path.stat().st_mtime_ns for path in paths]
    command = [sys.executable, "-m", "fondsite", "build", folder, "-o", tmp_path / "網 站", "--as-of", "2026-12-21"]
    done = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "ascii"})
    assert done.returncode == 0, done.stderr
    assert b" 1.xml:4: warning" in done.stderr
    assert differences(clean, type(clean)(tmp_path / "網 站")) == []
    assert [path.stat().st_mtime_ns for path in paths] == before


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be"])
def test_the_config_and_pages_as_notepad_saves_them(build, tmp_path, encoding):
    config, page = 'title = "臺灣 é"\n' + rule("closed", statement="不開放"), "# 參觀\n\nOne\ntwo.\n\n- é\n"
    as_saved = [text.replace("\n", "\r\n").encode(encoding) for text in (config, page)]
    site = build({"ead.xml": AID, "visit.MD": as_saved[1]}, as_saved[0])
    assert differences(site, build({"ead.xml": AID, "visit.md": page}, config)) == []
    assert load_config(site.sources / "fondsite.toml").access.rules[0].line == 2
